/* An order of the roots for graphs whose light edges form a tree, such as a comb or a maze.
 *
 * The searches of such a graph spread along the tree, and cross few other edges. A separator of the whole
 * graph has many vertices that each search most of the tree, whereas a single vertex cuts the tree in two. So
 * this order dissects a minimum spanning tree instead. */
#include "lib/shortcuts/steps.h"

/* Returns each vertex's parent in a minimum spanning forest, by Kruskal's algorithm. */
static pg_vertex *lightest_forest(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    const pg_edge *const edge =
        pg_lightest_first(cx, graph->weight, sizeof *graph->weight, graph->edge_count);
    pg_vertex *const up = PG_NONES(cx, pg_vertex, n), *const tail = PG_NEW(cx, pg_vertex, 2 * n);
    uint32_t count = 0;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        tail[2 * count] = graph->tail[2 * edge[i]];
        tail[2 * count + 1] = graph->tail[2 * edge[i] + 1];
        count += pg_join(up, tail[2 * count], tail[2 * count + 1]);
    }
    const pg_dart *const upward = pg_root_forest(cx, &(pg_graph){n, count, tail, NULL}, NULL);
    for (pg_vertex v = 0; v < n; v++)
        up[v] = upward[v] == PG_NONE ? PG_NONE : tail[upward[v] ^ 1];
    return up;
}

/* A vertex's rank is the highest bit in which the size of its subtree differs from that of its largest
 * child's. Without the vertices of rank k or more, the tree falls into parts of at most 2^k vertices, and
 * each part has O(1) vertices of the next lower rank. So searches that keep to the tree take O(n log n) steps
 * in all. */
pg_vertex *pg_tree_order(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    pg_vertex *const order = PG_NEW(cx, pg_vertex, n);
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const parent = lightest_forest(cx, graph);
    const pg_preorder tree = pg_preorder_of(cx, parent, n);
    uint32_t *const largest_child = PG_ZEROS(cx, uint32_t, n), *const rank = PG_NEW(cx, uint32_t, n);
    for (pg_vertex v = 0; v < n; v++)
        if (parent[v] != PG_NONE)
            largest_child[parent[v]] = PG_MAX(largest_child[parent[v]], tree.size[v]);
    for (pg_vertex v = 0; v < n; v++) {
        rank[v] = pg_bits_of(tree.size[v] ^ largest_child[v]);
        order[tree.place[v]] = v;
    }
    pg_sort_by_key(cx, order, n, rank, sizeof *rank);
    pg_release(cx, mark);
    return order;
}
