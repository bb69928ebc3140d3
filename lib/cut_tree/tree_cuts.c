/* A cut of a cut tree is named by the vertex whose subtree is one of its sides. */
#include "lib/cut_tree/cut_tree.h"

static pg_bipartition cut_above(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count, pg_vertex top,
                                pg_vertex s)
{
    bool *const side = PG_NEW(cx, bool, vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_preorder order = pg_preorder_of(cx, tree->parent, vertex_count);
    for (pg_vertex v = 0; v < vertex_count; v++)
        side[v] = pg_in_subtree(&order, top, v) == pg_in_subtree(&order, top, s);
    pg_release(cx, mark);
    return (pg_bipartition){tree->weight[top], side};
}

pg_bipartition pg_tree_cut_between(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count,
                                   pg_vertex s, pg_vertex t)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex top = pg_bottleneck(pg_bottlenecks_of(cx, tree, vertex_count), s, t);
    pg_release(cx, mark);
    return cut_above(cx, tree, vertex_count, top, s);
}

pg_bipartition pg_lightest_tree_cut(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count)
{
    pg_vertex top = PG_NONE;
    for (pg_vertex v = 0; v < vertex_count; v++)
        if (tree->parent[v] != PG_NONE && (top == PG_NONE || tree->weight[v] < tree->weight[top]))
            top = v;
    return cut_above(cx, tree, vertex_count, top, 0);
}
