/* Elementary operations on graphs and forests. */
#ifndef PG_GRAPH_H
#define PG_GRAPH_H

#include "lib/base/base.h"
#include "lib/graph/chains.h"

typedef PG_LIST(pg_edge) pg_edges;

/* Returns, per vertex, the lowest vertex of its component. O(n + m log n) at worst, and linear in practice.
 */
pg_vertex *pg_components(pg_context *cx, const pg_graph *graph);
uint32_t pg_count_components(pg_context *cx, const pg_graph *graph);
uint32_t pg_count_isolated(pg_context *cx, const pg_graph *graph);

typedef struct {
    pg_dart dart;
    pg_vertex head;
} pg_neighbour;

/* The darts of v are at[first[v]] up to at[first[v + 1]]. */
typedef struct {
    const pg_graph *graph;
    uint32_t *first;
    pg_neighbour *at;
} pg_adjacency;

/* The darts of each vertex ascend. O(n + m). */
pg_adjacency pg_adjacency_of(pg_context *cx, const pg_graph *graph);

/* Lists the vertices in patches of up to PG_PATCH neighbouring ones. Each patch grows breadth first from the
 * border of an earlier one. If a graph is numbered in this order, a local search reads few pages of memory.
 * O(n + m). */
enum { PG_PATCH = 512 }; /* The darts of this many vertices about fill the first-level cache. */
pg_vertex *pg_patch_order(pg_context *cx, const pg_adjacency *adjacency);

/* Returns each vertex's place in that order. */
pg_vertex *pg_patch_numbers(pg_context *cx, const pg_graph *graph);

/* Contracts a graph for finding cuts: each vertex v becomes image[v], which is below `count`. Loops and edges
 * of weight 0 are dropped, and parallel edges become one with the sum of their weights, none of which changes
 * the weight of a cut. O(n + m). */
pg_graph pg_contracted(pg_context *cx, const pg_graph *graph, const pg_vertex *image, uint32_t count);

/* Roots each tree of a forest at its marked vertex, or else at its lowest. Returns each vertex's dart to its
 * parent, or PG_NONE for a root. `marked` may be NULL. O(n), plus the cost of pg_components. */
pg_dart *pg_root_forest(pg_context *cx, const pg_graph *forest, const bool *marked);

typedef struct {
    uint32_t vertex_count;
    pg_vertex *parent; /* PG_NONE for a root. */
    pg_weight *weight; /* Per vertex, of the edge to its parent; 0 for a root. */
} pg_weighted_forest;

/* Returns a forest without edges, for the caller to fill in. */
static inline pg_weighted_forest pg_lone_roots(pg_context *cx, uint32_t count)
{
    return (pg_weighted_forest){count, PG_NONES(cx, pg_vertex, count), PG_ZEROS(cx, pg_weight, count)};
}

/* A forest in preorder: v's subtree is vertex[place[v]] and the size[v] - 1 that follow. */
typedef struct {
    const pg_vertex *vertex;
    const uint32_t *place, *size;
} pg_preorder;

/* Fails with PG_BAD_INPUT if `parent` has a cycle. O(n). */
pg_preorder pg_preorder_of(pg_context *cx, const pg_vertex *parent, uint32_t vertex_count);

static inline bool pg_in_subtree(const pg_preorder *forest, pg_vertex top, pg_vertex v)
{
    return forest->place[v] - forest->place[top] < forest->size[top];
}

/* Finds lowest common ancestors in O(1), after O(n) of preparation. */
typedef struct {
    pg_minima parents;
} pg_ancestors;

pg_ancestors pg_ancestors_of(pg_context *cx, const pg_preorder *forest, const pg_vertex *parent,
                             uint32_t vertex_count);

/* The arguments and the result are places in preorder, not vertices. a and b must be in one tree. */
uint32_t pg_common_ancestor(const pg_ancestors *ancestors, uint32_t a, uint32_t b);

/* Returns, per vertex of any forest, the weight of the edges that leave its subtree. Each edge of the graph
 * must lie within one tree. O(n + m). */
pg_weight *pg_subtree_cuts(pg_context *cx, const pg_graph *graph, const pg_vertex *parent);

/* Lists the cuts of a forest's subtrees, after O(n + m) of preparation. */
typedef struct pg_cut_lister pg_cut_lister;
pg_cut_lister *pg_cut_lister_of(pg_context *cx, const pg_graph *graph, pg_preorder forest);

/* Returns the darts that leave top's subtree, in no set order; valid until the next call. O(their count). */
pg_darts pg_list_cut(pg_cut_lister *lister, pg_vertex top);

#endif
