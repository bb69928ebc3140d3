/* Puts a cut tree together. */
#include "lib/cut_tree/cut_tree.h"

void pg_add_tree_edge(pg_context *cx, pg_tree_edges *edges, pg_vertex u, pg_vertex v, pg_weight weight)
{
    PG_PUSH(cx, edges->tail, u);
    PG_PUSH(cx, edges->tail, v);
    PG_PUSH(cx, edges->weight, weight);
}

pg_weighted_forest pg_forest_of_edges(pg_context *cx, pg_tree_edges edges, uint32_t vertex_count)
{
    const pg_weighted_forest forest = pg_lone_roots(cx, vertex_count);
    const pg_graph graph = {vertex_count, (uint32_t)edges.weight.count, edges.tail.at, NULL};
    const pg_dart *const upward = pg_root_forest(cx, &graph, NULL);
    for (pg_vertex v = 0; v < vertex_count; v++) {
        if (upward[v] != PG_NONE) {
            forest.parent[v] = edges.tail.at[upward[v] ^ 1];
            forest.weight[v] = edges.weight.at[upward[v] / 2];
        }
    }
    pg_free(cx, upward);
    pg_free(cx, edges.tail.at);
    pg_free(cx, edges.weight.at);
    return forest;
}

const pg_cut_tree *pg_join_trees(pg_context *cx, pg_weighted_forest forest)
{
    pg_vertex root = PG_NONE;
    for (pg_vertex v = 0; v < forest.vertex_count; v++) {
        if (forest.parent[v] == PG_NONE) {
            forest.parent[v] = root;
            root = PG_MIN(root, v);
        }
    }
    pg_cut_tree *tree = PG_NEW(cx, pg_cut_tree, 1);
    *tree = (pg_cut_tree){forest.parent, forest.weight};
    return tree;
}

/* An edge of the tree between two components weighs 0, and is dropped. That may leave a component in several
 * pieces. But a cut of weight 0 separates any two of those, so the graph's edges between them weigh 0, and
 * can join them in the forest. */
pg_weighted_forest pg_trees_of_components(pg_context *cx, const pg_graph *graph, const pg_cut_tree *whole)
{
    const uint32_t n = graph->vertex_count;
    pg_tree_edges edges = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const component = pg_components(cx, graph);
    pg_vertex *const up = PG_NONES(cx, pg_vertex, n);
    for (pg_vertex v = 0; v < n; v++) {
        const pg_vertex parent = whole->parent[v];
        if (parent != PG_NONE && component[v] == component[parent] && pg_join(up, v, parent))
            pg_add_tree_edge(cx, &edges, v, parent, whole->weight[v]);
    }
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (pg_join(up, graph->tail[2 * e], graph->tail[2 * e + 1]))
            pg_add_tree_edge(cx, &edges, graph->tail[2 * e], graph->tail[2 * e + 1], 0);
    pg_release(cx, mark);
    return pg_forest_of_edges(cx, edges, n);
}
