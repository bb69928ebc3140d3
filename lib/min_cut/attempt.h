/* The methods for a minimum cut between two vertices. Each can pause and go on, so they can take turns. */
#ifndef PG_MIN_CUT_ATTEMPT_H
#define PG_MIN_CUT_ATTEMPT_H

#include "lib/graph/graph.h"

/* What one method has done about one cut. The caller sets the first three fields, and the rest start as 0. */
typedef struct {
    const pg_graph *graph;
    pg_vertex source, sink;
    void *state;        /* The method's own, from one turn to the next; NULL if it does not apply. */
    uint64_t steps;     /* Those of all its turns. A step looks at an arc or a vertex. */
    pg_bipartition cut; /* The answer, with either of its sides. Until it is found, the side is NULL. */
    bool is_given_up;   /* It gets no more turns. A method sets this if it does not apply to the graph. */
} pg_attempt;

/* Goes on until the cut is found or `steps` reaches `most_steps`, which it may pass by about one search of
 * the graph. All turns of an attempt need the same context, and leave their memory in it. */
typedef void pg_cut_method(pg_context *cx, pg_attempt *attempt, uint64_t most_steps);

/* The maximum flow of lib/max_flow. Quick if the cut is near one end, or needs few paths. */
void pg_cut_by_augmenting_paths(pg_context *cx, pg_attempt *attempt, uint64_t most_steps);

/* Hochbaum's pseudoflow. Quick where paths would be many and long, as across a mesh or round a ring. */
void pg_cut_by_pseudoflow(pg_context *cx, pg_attempt *attempt, uint64_t most_steps);

/* Reif's shortest paths in the dual. O(n + m log^2 m) whatever the weights, but only for a planar graph. */
void pg_cut_by_dual_paths(pg_context *cx, pg_attempt *attempt, uint64_t most_steps);

#endif
