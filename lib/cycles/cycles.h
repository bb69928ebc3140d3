/* A cycle basis in implicit form, since written out it can have a quadratic number of edges.
 *
 * Each cycle is a triple: its weight, a vertex on it called its root, and its closing edge. The rest of it is
 * told in one of two ways. With trees, each root has a tree of paths, which its cycles share. With regions,
 * the cycles of a plane graph are nested and cut the plane into regions, and the region tree says which lies
 * directly within which. */
#ifndef PG_CYCLES_H
#define PG_CYCLES_H

#include "lib/plane/plane.h"

/* A step is an edge of a root's tree, linked to the one before it on the path from the root. */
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
            pg_face inner, outer; /* with regions: the faces of the regions that it separates */
        };
        uint32_t step[2]; /* with trees: the steps that end at the edge's two ends; PG_NONE for the root */
    };
} pg_cycle;

typedef struct {
    uint32_t cycle_count;
    const pg_cycle *cycle; /* lightest first */
    /* The embedding if the basis has regions, and NULL if it has trees. Each region holds one face, which
     * names it, and every face but the outer ones is `inner` to exactly one cycle. */
    const pg_plane *plane;
    uint32_t step_count;
    const pg_step *step;
} pg_basis;

/* Returns the region tree of a basis with regions, a tree for each component. Its vertices are the faces, and
 * its edges the cycles. O(n). */
pg_weighted_forest pg_region_tree(pg_context *cx, const pg_basis *basis);

/* Returns the same cycles with trees. A basis with regions may have been read from a file. So this and
 * pg_trace fail with PG_BAD_INPUT if a region is not bounded by a simple cycle through its root and its
 * closing edge. */
const pg_basis *pg_basis_trees(pg_context *cx, const pg_basis *basis);

/* Writes cycles out, after O(n + m) of preparation. */
typedef struct pg_tracer pg_tracer;
pg_tracer *pg_tracer_of(pg_context *cx, const pg_graph *graph, const pg_basis *basis);

/* Returns a cycle's darts in order from its root, the closing edge forwards; valid until the next call.
 * O(its length). */
pg_darts pg_trace(pg_context *cx, pg_tracer *tracer, uint32_t cycle);

typedef PG_LIST(pg_step) pg_steps;

/* Appends a step and returns its number. */
uint32_t pg_add_step(pg_context *cx, pg_steps *steps, pg_dart dart, uint32_t previous);

/* The roots' trees, while they are being built. Paths are added to the tree of one root at a time, the
 * selected one. */
typedef struct {
    pg_context *cx;
    const pg_vertex *tail; /* per dart */
    pg_steps *steps;
    pg_vertex root;            /* the selected root */
    pg_dart *dart_to;          /* per vertex, the last dart of a path from that root; the caller sets it */
    uint32_t *step_to;         /* per vertex, the step of that root that ends there, or PG_NONE */
    uint32_t *latest;          /* per vertex, the last step that was made for it as a root */
    PG_LIST(uint32_t) earlier; /* per step, the one that was made before it for the same root */
    PG_LIST(pg_vertex) path;   /* scratch */
} pg_root_trees;

/* The trees go to `steps`, which must be empty. All else is scratch memory. */
pg_root_trees pg_root_trees_on(pg_context *cx, const pg_graph *graph, pg_steps *steps);

/* Makes a root the selected one. Unless it is already, that takes time in proportion to its tree and the tree
 * of the root selected before. */
void pg_select_root(pg_root_trees *trees, pg_vertex root);

/* Follows `dart_to` back from a vertex until it meets the selected root's tree, and adds that path to the
 * tree. Returns the step that ends at the vertex, or PG_NONE for the root. */
uint32_t pg_add_path(pg_root_trees *trees, pg_vertex end);

#endif
