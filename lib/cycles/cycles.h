/* A cycle basis in implicit form: a triple per cycle, and either the region tree or the roots' trees. */
#ifndef PG_CYCLES_H
#define PG_CYCLES_H

#include "lib/plane/plane.h"

/* An edge of a root's tree. */
typedef struct {
    pg_dart dart;      /* away from the root */
    uint32_t previous; /* the earlier step that ends at the dart's tail; PG_NONE at the root */
} pg_step;

/* A cycle runs from its root down the root's tree, over its closing edge, and back up the tree. */
typedef struct {
    pg_weight weight;
    pg_vertex root;
    pg_edge edge;
    union {
        struct {
            pg_face inner, outer; /* with regions: the faces of the regions that it parts */
        };
        uint32_t step[2]; /* with trees: the steps that end at the edge's two ends; PG_NONE for the root */
    };
} pg_cycle;

typedef struct {
    uint32_t cycle_count;
    const pg_cycle *cycle; /* lightest first */
    /* With regions, the embedding: the cycles are nested, each region holds one face, and every face but the
     * outer ones is `inner` to one cycle. NULL with trees. */
    const pg_plane *plane;
    uint32_t step_count;
    const pg_step *step;
} pg_basis;

/* Returns the same cycles with trees. Here and below, a basis from elsewhere whose regions are not bounded by
 * simple cycles through their roots and closing edges fails with PG_BAD_INPUT. */
const pg_basis *pg_basis_trees(pg_context *cx, const pg_basis *basis);

/* Writes cycles out, after O(n + m) of preparation. */
typedef struct pg_tracer pg_tracer;
pg_tracer *pg_tracer_of(pg_context *cx, const pg_graph *graph, const pg_basis *basis);

/* Returns a cycle's darts in order from its root, the closing edge forwards; valid until the next call.
 * O(its length). */
pg_darts pg_trace(pg_context *cx, pg_tracer *tracer, uint32_t cycle);

/* Fails unless so many steps can be numbered. The roots' trees overlap, so the input does not bound them. */
static inline void pg_limit_steps(pg_context *cx, size_t count)
{
    if (count >= PG_NONE)
        pg_fail(cx, PG_NO_MEMORY, "the trees of the basis have too many edges");
}

#endif
