/* Gomory-Hu trees, and the oracle that answers for all minimum cuts from one. */
#ifndef PG_CUT_TREE_H
#define PG_CUT_TREE_H

#include "lib/cycles/cycles.h"

/* One tree on all the vertices; edges of weight 0 join the components. */
typedef struct {
    const pg_vertex *parent; /* PG_NONE for the root. */
    const pg_weight *weight; /* Per vertex, of the edge to its parent; 0 for the root. */
} pg_cut_tree;

/* Makes a tree of a forest's arrays, by hanging the other roots from the lowest. The region tree of a minimum
 * basis of the dual becomes a cut tree of the graph in this way (corollary 6 of the paper). O(n). */
const pg_cut_tree *pg_join_trees(pg_context *cx, pg_weighted_forest forest);

/* Returns a forest with a cut tree for each component. Its edges are those of the whole tree wherever that is
 * possible, and so always if the graph is connected. O(n + m). */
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
    uint32_t smaller_side; /* This counts vertices. */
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

/* Makes the cuts in that order until there are `wanted` parts, and passes over each that would leave a part
 * of fewer than `min_size` vertices. Where none is passed over, the edges between the parts weigh at most
 * 2 - 2/k times the least possible for k parts (Saran and Vazirani). O(n log n). */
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

/* Return a minimum cut between two different vertices, with the side of s, and a lightest of all cuts, with
 * the side of vertex 0. O(n). */
pg_bipartition pg_tree_cut_between(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count,
                                   pg_vertex s, pg_vertex t);
pg_bipartition pg_lightest_tree_cut(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count);

#endif
