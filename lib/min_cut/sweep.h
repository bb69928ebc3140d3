/* A search for the lightest cut that grows one set of vertices until it is the whole graph. */
#ifndef PG_MIN_CUT_SWEEP_H
#define PG_MIN_CUT_SWEEP_H

#include "lib/graph/graph.h"

typedef struct {
    pg_weight weight;   /* No cut that separates two of `joined` is lighter. */
    pg_vertices side;   /* The side of a cut of that weight; empty if the weight is still `bound`. */
    pg_vertices joined; /* All the vertices, unless the steps ran out. */
} pg_swept;

/* Looks for the lightest cut below `bound` in a connected graph, for about `most_steps` steps at most. Leaves
 * its scratch memory. */
pg_swept pg_sweep(pg_context *cx, const pg_graph *graph, pg_weight bound, uint64_t most_steps);

/* pg_lightest_cut, with so many steps for each edge in a sweep. With 0, a cut tree does the sweeps' work. */
pg_bipartition pg_lightest_cut_within(pg_context *cx, const pg_graph *graph, uint32_t sweep_steps);

#endif
