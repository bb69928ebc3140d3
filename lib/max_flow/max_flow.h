/* A minimum cut between two nodes, at a cost that follows their distance and the cut's smaller side, and not
 * the size of the network. The network is only read, so threads can share it. */
#ifndef PG_MAX_FLOW_H
#define PG_MAX_FLOW_H

#include "lib/graph/graph.h"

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

/* Replaces a network, which may be all zero, by a graph, less its loops and edges of weight 0. If it has
 * none, the arcs go by their tails and then by their darts. O(n + m). */
void pg_lay_out_network(pg_context *cx, pg_flow_network *network, const pg_graph *graph);

/* Adds a node with space for so many arcs, and returns its number. */
uint32_t pg_add_flow_node(pg_context *cx, pg_flow_network *network, size_t space);

/* Both nodes must have space for one more arc. */
void pg_add_flow_edge(const pg_flow_network *network, uint32_t u, uint32_t v, pg_weight capacity);

/* Removes an arc of v, but not its twin. The last arc of v takes its place. */
void pg_remove_flow_arc(const pg_flow_network *network, uint32_t v, uint32_t arc);

typedef PG_LIST(uint32_t) pg_numbers;

/* Holds what one thread's flows need, in cx. The network may change between flows. */
typedef struct pg_flow_solver pg_flow_solver;
pg_flow_solver *pg_flow_solver_of(pg_context *cx, const pg_flow_network *network);

typedef struct {
    pg_weight weight;
    const uint32_t *side; /* the nodes of one side, the source or the sink first; valid until the next flow */
    uint32_t side_count;
    uint64_t work; /* Its steps, each of which looks at an arc or a node. */
} pg_flow_cut;

void pg_start_flow(pg_flow_solver *self, uint32_t source, uint32_t sink);

/* Returns true once the flow is maximum, or false once it has taken `most_work` steps since its start;
 * then it may be called again. O(m log U) augmenting paths in all, where U is the total capacity. */
bool pg_raise_flow(pg_flow_solver *self, uint64_t most_work);

/* Returns a minimum cut; its side is empty if the flow was not maximum. */
pg_flow_cut pg_end_flow(pg_flow_solver *self);

/* Returns the value of a maximum flow, and sets its amount on each arc. A twin has the negative, modulo
 * 2^128. */
pg_weight pg_maximum_flow(pg_context *cx, const pg_flow_network *network, uint32_t source, uint32_t sink,
                          pg_weight *flow);

#endif
