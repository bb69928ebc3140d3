#include "cmd/pgcheck/forest.h"

static pg_vertex *preorder_of(pg_context *cx, const pg_vertex *parent, uint32_t count)
{
    pg_vertex *const preorder = PG_ZEROS(cx, pg_vertex, count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_groups children = pg_group(cx, parent, count, count);
    pg_vertex *const waiting = PG_NEW(cx, pg_vertex, count);
    uint32_t depth = 0;
    for (pg_vertex v = 0; v < count; v++)
        if (parent[v] == PG_NONE)
            waiting[depth++] = v;
    for (uint32_t place = 0; depth > 0; place++) {
        const pg_vertex v = preorder[place] = waiting[--depth];
        for (uint32_t i = children.start[v]; i < children.start[v + 1]; i++)
            waiting[depth++] = children.item[i];
    }
    pg_release(cx, mark);
    return preorder;
}

forest forest_of(pg_context *cx, const pg_vertex *parent, uint32_t count)
{
    const pg_vertex *const preorder = preorder_of(cx, parent, count);
    forest_node *const node = PG_ZEROS(cx, forest_node, count);
    for (uint32_t place = count; place-- > 0;) {
        const pg_vertex v = preorder[place];
        node[v] = (forest_node){parent[v], v, place, node[v].size + 1};
        if (parent[v] != PG_NONE)
            node[parent[v]].size += node[v].size;
    }
    for (uint32_t place = 0; place < count; place++) {
        forest_node *const at = &node[preorder[place]];
        if (at->parent != PG_NONE && 2 * at->size > node[at->parent].size)
            at->top = node[at->parent].top;
    }
    return (forest){node, preorder, count};
}

pg_vertex common_ancestor(const forest *f, pg_vertex a, pg_vertex b)
{
    const forest_node *const node = f->node;
    while (node[a].top != node[b].top) {
        if (node[node[a].top].place > node[node[b].top].place)
            a = node[node[a].top].parent;
        else
            b = node[node[b].top].parent;
    }
    return node[a].place < node[b].place ? a : b;
}

pg_vertex *edge_ancestors(pg_context *cx, const forest *f, const pg_graph *graph)
{
    pg_vertex *const ancestor = PG_NEW(cx, pg_vertex, graph->edge_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        ancestor[e] = common_ancestor(f, graph->tail[2 * e], graph->tail[2 * e + 1]);
    return ancestor;
}

/* Each dart counts from its tail upwards, and stops counting where its head joins the subtree. */
pg_weight *cut_weights(pg_context *cx, const forest *f, const pg_graph *graph, const pg_vertex *ancestor)
{
    pg_weight *const sum = PG_ZEROS(cx, pg_weight, f->count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        sum[graph->tail[d]] += graph->weight[d / 2];
        sum[ancestor[d / 2]] -= graph->weight[d / 2];
    }
    for (uint32_t place = f->count; place-- > 0;) {
        const pg_vertex v = f->preorder[place];
        if (f->node[v].parent != PG_NONE)
            sum[f->node[v].parent] += sum[v];
    }
    return sum;
}
