/* An undirected graph laid out for flows, which its owner may change between one flow and the next. */
#ifndef PG_FLOW_NETWORK_H
#define PG_FLOW_NETWORK_H

#include "lib/base/context.h"

/* One direction of an edge. Packing spares a quarter of the memory that a flow reads. */
typedef struct __attribute__((packed, aligned(8))) {
    pg_weight capacity; /* positive, and the same as its twin's */
    uint32_t head, twin;
} pg_flow_arc;

/* A node's arcs are arcs.at[first] and the degree - 1 that follow. */
typedef struct {
    uint32_t first, degree;
} pg_flow_node;

typedef struct {
    PG_LIST(pg_flow_node) nodes;
    PG_LIST(pg_weight) capacity; /* per node, the sum over its arcs */
    PG_LIST(pg_flow_arc) arcs;
} pg_flow_network;

/* Replaces a network, which may be all zero, by a graph without its loops and its edges of weight 0. O(n +
 * m). */
void pg_lay_out_network(pg_context *cx, pg_flow_network *network, const pg_graph *graph);

/* Adds a node with space for so many arcs, and returns its number. */
uint32_t pg_add_flow_node(pg_context *cx, pg_flow_network *network, size_t space);

/* Both nodes must have space for one more arc. */
void pg_add_flow_edge(const pg_flow_network *network, uint32_t u, uint32_t v, pg_weight capacity);

/* Removes an arc of v, but not its twin. The last arc of v takes its place. */
void pg_remove_flow_arc(const pg_flow_network *network, uint32_t v, uint32_t arc);

#endif
