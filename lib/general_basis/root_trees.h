/* A basis with trees, collected a cycle at a time, with one step at most from a root to a vertex. */
#ifndef PG_GENERAL_BASIS_ROOT_TREES_H
#define PG_GENERAL_BASIS_ROOT_TREES_H

#include "lib/general_basis/candidates.h"

typedef struct {
    pg_context *cx;
    const pg_graph *graph;
    PG_LIST(pg_cycle) cycles;
    PG_LIST(pg_step) steps;
    PG_LIST(uint32_t) earlier; /* per step, the one made before it for its root */
    uint32_t *latest;          /* per vertex, the last made for it as a root */
    pg_vertex root;
    uint32_t *step_to;     /* per vertex, from that root */
    PG_LIST(pg_dart) path; /* the darts that need steps, the last first */
} pg_root_trees;

pg_root_trees pg_root_trees_on(pg_context *cx, const pg_graph *graph);

/* Makes `step_to` hold the steps of that root. */
void pg_turn_to_root(pg_root_trees *trees, pg_vertex root);

/* Adds a cycle of a network made from the same graph. Where the root has a step to a vertex already, the
 * cycle takes that way there instead of its own. Cycles with one root are best added together. */
void pg_add_rooted_cycle(pg_root_trees *trees, const pg_network *network, const pg_step *steps,
                         pg_candidate cycle);

#endif
