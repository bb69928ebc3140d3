/* Gomory-Hu trees, and the oracle that answers for all minimum cuts from one. */
#ifndef PG_CUT_TREE_H
#define PG_CUT_TREE_H

#include "lib/cycles/cycles.h"

/* One tree on all the vertices; edges of weight 0 join the components. */
typedef struct {
    const pg_vertex *parent; /* PG_NONE for the root. */
    const pg_weight *weight; /* Per vertex, of the edge to its parent; 0 for the root. */
} pg_cut_tree;

/* Turns a forest into one tree, in the forest's own arrays, by hanging the other roots from the lowest with
 * edges of weight 0. This is all that it takes to make a cut tree of the graph from the region tree of a
 * minimum basis of its dual (corollary 6 of the paper). O(n). */
const pg_cut_tree *pg_join_trees(pg_context *cx, pg_weighted_forest forest);

/* The reverse: returns a forest with a cut tree for each component. It keeps all edges of the whole tree that
 * lie within a component, and so all of them if the graph is connected. O(n + m). */
pg_weighted_forest pg_trees_of_components(pg_context *cx, const pg_graph *graph, const pg_cut_tree *whole);

/* Finds the lightest edge on a tree path, after O(n) of preparation. */
typedef struct pg_bottlenecks pg_bottlenecks;
const pg_bottlenecks *pg_bottlenecks_of(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count);

/* Returns the vertex whose edge to its parent is a lightest between s and t, which must differ. The vertices
 * of its subtree are one side of a minimum cut between the two. O(1). */
pg_vertex pg_bottleneck(const pg_bottlenecks *bottlenecks, pg_vertex s, pg_vertex t);

/* The same for `count` pairs at once, which overlaps their cache misses. */
void pg_many_bottlenecks(const pg_bottlenecks *bottlenecks, const pg_vertex *pairs, uint32_t count,
                         pg_vertex *found);

/* The cut between a vertex's subtree and the rest of its tree. */
typedef struct {
    pg_vertex top;
    uint32_t smaller_side; /* The number of its vertices. */
} pg_ranked_cut;

typedef PG_LIST(pg_ranked_cut) pg_ranked_cuts;

/* Lists the cuts with at least `min_size` vertices on either side, lightest first, and of equal ones the most
 * even first. The tree may be a forest, and `forest` is its preorder. O(n). */
pg_ranked_cuts pg_rank_cuts(pg_context *cx, const pg_cut_tree *tree, const pg_preorder *forest,
                            uint32_t vertex_count, uint32_t min_size);

typedef struct {
    uint32_t count;
    const uint32_t *part; /* Per vertex; parts are numbered from 0 by their first vertex. */
} pg_parts;

/* Cuts the tree's edges in the order of pg_rank_cuts until there are `wanted` parts, and skips each that
 * would leave a part of fewer than `min_size` vertices. If none is skipped, the graph's edges between the k
 * parts weigh at most 2 - 2/k times the least possible (Saran and Vazirani). O(n log n). */
pg_parts pg_parts_of(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count, uint32_t wanted,
                     uint32_t min_size);

/* The edges of a forest, in any order. Both lists must start as PG_NEW_LIST. */
typedef struct {
    PG_LIST(pg_vertex) tail;
    PG_LIST(pg_weight) weight;
} pg_tree_edges;

void pg_add_tree_edge(pg_context *cx, pg_tree_edges *edges, pg_vertex u, pg_vertex v, pg_weight weight);

/* Roots each tree at its lowest vertex, and frees the edges. O(n). */
pg_weighted_forest pg_forest_of_edges(pg_context *cx, pg_tree_edges edges, uint32_t vertex_count);

/* The first returns a minimum cut between two different vertices, with the side of s. The second returns a
 * lightest of all cuts, with the side of vertex 0. O(n). */
pg_bipartition pg_tree_cut_between(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count,
                                   pg_vertex s, pg_vertex t);
pg_bipartition pg_lightest_tree_cut(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count);

#endif
