/* A minimum cut between two nodes, at a cost that follows their distance and the cut's smaller side, and not
 * the size of the network. */
#ifndef PG_MAX_FLOW_H
#define PG_MAX_FLOW_H

#include "lib/graph/graph.h"

/* One direction of an edge. Packing spares a quarter of the memory that a flow reads. */
typedef struct __attribute__((packed, aligned(8))) {
    pg_weight capacity; /* Positive, and the same as its twin's, until a flow is made in place. */
    uint32_t head, twin;
} pg_flow_arc;

/* A node's arcs are arcs.at[first] and the degree - 1 that follow. */
typedef struct {
    uint32_t first, degree;
} pg_flow_node;

typedef struct {
    PG_LIST(pg_flow_node) nodes;
    PG_LIST(pg_weight) capacity; /* Per node, the sum over its arcs before any flow. */
    PG_LIST(pg_flow_arc) arcs;
} pg_flow_network;

/* Replaces a network, which may be all zero, by a graph, less its loops and edges of weight 0. If it has
 * none, the arcs go by their tails and then by their darts. O(n + m). */
void pg_lay_out_network(pg_context *cx, pg_flow_network *network, const pg_graph *graph);

/* Adds a node with space for so many arcs, and returns its number. */
uint32_t pg_add_flow_node(pg_context *cx, pg_flow_network *network, size_t space);

/* Adds an arc from u to v and its twin. Both nodes must have space for one more arc. Neither this nor the
 * next function changes the capacities of nodes. */
void pg_add_flow_edge(const pg_flow_network *network, uint32_t u, uint32_t v, pg_weight forth,
                      pg_weight back);

/* Removes an arc of v, but not its twin. The last arc of v takes its place. */
void pg_remove_flow_arc(const pg_flow_network *network, uint32_t v, uint32_t arc);

typedef PG_LIST(uint32_t) pg_numbers;

/* Holds what one thread's flows need, in cx. The network may change between flows. */
typedef struct pg_flow_solver pg_flow_solver;

/* Returns a solver that only reads the network, which threads can therefore share. */
pg_flow_solver *pg_flow_solver_of(pg_context *cx, const pg_flow_network *network);

/* Returns a solver that needs less memory, because its flows change the capacities of the arcs to what they
 * can still carry. So each flow goes on from what the earlier ones have left. */
pg_flow_solver *pg_flow_solver_in_place(pg_context *cx, const pg_flow_network *network);

typedef struct {
    pg_weight weight;
    const uint32_t *side; /* the nodes of one side, the source or the sink first; valid until the next flow */
    uint32_t side_count;
    uint64_t work;  /* Its steps, each of which looks at an arc or a node. */
    uint32_t reach; /* The number of nodes that it came to. */
} pg_flow_cut;

void pg_start_flow(pg_flow_solver *self, uint32_t source, uint32_t sink);

/* A node at which flow may end, as it does at the sink. */
typedef struct {
    pg_weight room;   /* It takes so much, over all flows together. */
    pg_weight height; /* In a flow whose level is not above this, it takes any amount. */
} pg_drain;

/* The solver must be in place. */
void pg_make_drain(pg_flow_solver *self, uint32_t v, pg_drain drain);

/* A flow from a source to a sink and to drains. */
typedef struct {
    uint32_t source, sink;
    pg_weight supply; /* The flow ends at this value, with the source alone as its side. */
    pg_weight bound;  /* The value that is expected at most. It only steers the scaling, which 0 turns off. */
    pg_weight level;
    /* Per node. It leads from the sink through all the drains that the source might reach. */
    const uint32_t *next;
    uint32_t drain_count;
    bool wants_source_side; /* Asks for the smallest side round the source, even if the sink's is smaller. */
} pg_flow_task;

void pg_start_flow_task(pg_flow_solver *self, pg_flow_task task);

/* Returns true once the flow is maximum, or false once it has taken `most_work` steps since its start;
 * then it may be called again. O(m log U) augmenting paths in all, where U is the total capacity. */
bool pg_raise_flow(pg_flow_solver *self, uint64_t most_work);

/* Returns a minimum cut; its side is empty if the flow was not maximum. */
pg_flow_cut pg_end_flow(pg_flow_solver *self);

/* Makes a flow in place whose paths each stay within `size` consecutive nodes between their ends, and returns
 * its value. The network must have had no flow. O(n + m), shared among threads. */
pg_weight pg_flow_within_slices(pg_context *cx, const pg_flow_network *network, uint32_t source,
                                uint32_t sink, uint32_t size);

/* Returns the value of a maximum flow, and sets its amount on each arc. A twin has the negative, modulo
 * 2^128. */
pg_weight pg_maximum_flow(pg_context *cx, const pg_flow_network *network, uint32_t source, uint32_t sink,
                          pg_weight *flow);

#endif
