/* A minimum cut between two nodes, at a cost that follows their distance and the cut's smaller side, and not
 * the size of the network. The network is only read, so threads can share it. */
#ifndef PG_MAX_FLOW_H
#define PG_MAX_FLOW_H

#include "lib/flow/network.h"

typedef PG_LIST(uint32_t) pg_numbers;

/* What one thread's flows keep per node and per arc. It is all zero between flows. */
typedef struct {
    PG_LIST(struct pg_tree_node) nodes;
    PG_LIST(pg_weight) flow; /* per arc; its twin has the negative, modulo 2^128 */
} pg_flow_memory;

/* Extends the memory, which may be all zero, to the present size of a network. */
void pg_fit_flow_memory(pg_context *cx, pg_flow_memory *memory, const pg_flow_network *network);

/* A solver's lists grow in cx. It never resizes the memory, which may belong to another context. */
typedef struct pg_flow_solver pg_flow_solver;
pg_flow_solver *pg_flow_solver_in(pg_context *cx, const pg_flow_network *network,
                                  const pg_flow_memory *memory);

typedef struct {
    pg_weight weight;
    const uint32_t *side; /* the nodes of one side, the source or the sink first; valid until the next flow */
    uint32_t side_count;
    uint64_t work; /* arcs looked at */
} pg_flow_cut;

void pg_start_flow(pg_flow_solver *self, uint32_t source, uint32_t sink);

/* Returns true once the flow is maximum, or false once it has looked at `most_work` arcs since its start;
 * then it may be called again. O(m log U) augmenting paths in all, where U is the total capacity. */
bool pg_raise_flow(pg_flow_solver *self, uint64_t most_work);

/* Clears the memory, and returns a minimum cut; its side is empty if the flow was not maximum. */
pg_flow_cut pg_end_flow(pg_flow_solver *self);

#endif
