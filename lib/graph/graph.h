/* Operations on any graph or forest, which need neither weights in order nor an embedding. */
#ifndef PG_GRAPH_H
#define PG_GRAPH_H

#include "lib/base/base.h"
#include "lib/graph/chains.h"

typedef PG_LIST(pg_edge) pg_edges;

/* Returns, per vertex, the lowest vertex of its component. O(n + m log n) at worst, and linear in practice.
 */
pg_vertex *pg_components(pg_context *cx, const pg_graph *graph);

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

/* Darts follow the embedding `next`, or ascend if that is NULL. O(n + m). */
pg_adjacency pg_adjacency_of(pg_context *cx, const pg_graph *graph, const pg_dart *next);

/* Sweeps the graph breadth first, patch by patch. Returns the vertices in the reverse of that order, except
 * that hubs come last, by degree. O(n + m). */
pg_vertex *pg_sweep_order(pg_context *cx, const pg_adjacency *adjacency);

/* Returns each vertex's new number. Numbers go a patch at a time, and each patch is grown breadth first from
 * the edge of the one before. O(n + m). */
pg_vertex *pg_patch_numbers(pg_context *cx, const pg_graph *graph);

/* Returns the graph on `count` vertices in which v has become image[v]. Loops and edges of weight 0 are
 * dropped, and parallel edges become one with the sum of their weights. O(n + m). */
pg_graph pg_contracted(pg_context *cx, const pg_graph *graph, const pg_vertex *image, uint32_t count);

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

/* Returns, per vertex of any forest, the weight of the edges that leave its subtree. Each edge of the graph
 * must lie within one tree. O(n + m). */
pg_weight *pg_subtree_cuts(pg_context *cx, const pg_graph *graph, const pg_vertex *parent);

/* Lists the cuts of a forest's subtrees, after O(n + m) of preparation. */
typedef struct pg_cut_lister pg_cut_lister;
pg_cut_lister *pg_cut_lister_of(pg_context *cx, const pg_graph *graph, pg_preorder forest);

/* Returns the darts that leave top's subtree, in no set order; valid until the next call. O(their count). */
pg_darts pg_list_cut(pg_cut_lister *lister, pg_vertex top);

#endif
