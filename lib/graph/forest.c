/* Rooted forests, given as the parent of each vertex. */
#include "lib/graph/graph.h"

/* Lists the vertices, each after its children. */
static pg_vertex *leaves_first(pg_context *cx, const pg_vertex *parent, uint32_t n)
{
    pg_vertex *order = PG_NEW(cx, pg_vertex, n);
    uint32_t *children = PG_ZEROS(cx, uint32_t, n), count = 0;
    for (pg_vertex v = 0; v < n; v++)
        if (parent[v] != PG_NONE)
            children[parent[v]]++;
    for (pg_vertex v = 0; v < n; v++)
        if (children[v] == 0)
            order[count++] = v;
    for (uint32_t i = 0; i < count; i++)
        if (parent[order[i]] != PG_NONE && --children[parent[order[i]]] == 0)
            order[count++] = parent[order[i]];
    if (count < n)
        pg_fail(cx, PG_BAD_INPUT, "a tree's parents run in a circle");
    return order;
}

pg_preorder pg_preorder_of(pg_context *cx, const pg_vertex *parent, uint32_t vertex_count)
{
    pg_vertex *vertex = PG_NEW(cx, pg_vertex, vertex_count);
    uint32_t *place = PG_NEW(cx, uint32_t, vertex_count), *size = PG_ZEROS(cx, uint32_t, vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *order = leaves_first(cx, parent, vertex_count);
    /* Places count from the parent's at first. */
    for (uint32_t i = 0, in_trees = 0; i < vertex_count; i++) {
        const pg_vertex v = order[i];
        uint32_t *before = parent[v] == PG_NONE ? &in_trees : &size[parent[v]];
        place[v] = *before;
        *before += ++size[v];
    }
    for (uint32_t i = vertex_count; i-- > 0;) {
        const pg_vertex v = order[i];
        place[v] += parent[v] == PG_NONE ? 0 : place[parent[v]] + 1;
        vertex[place[v]] = v;
    }
    pg_release(cx, mark);
    return (pg_preorder){vertex, place, size};
}

/* An edge leaves the subtrees on the way from either end up to their common ancestor. That is the highest
 * parent of the vertices after the first end, up to the second, in preorder. */
pg_weight *pg_subtree_cuts(pg_context *cx, const pg_graph *graph, const pg_vertex *parent)
{
    const uint32_t n = graph->vertex_count;
    pg_weight *cut = PG_ZEROS(cx, pg_weight, n);
    const pg_mark mark = pg_take_mark(cx);
    const pg_preorder forest = pg_preorder_of(cx, parent, n);
    uint32_t *above = PG_NEW(cx, uint32_t, n);
    for (pg_vertex v = 0; v < n; v++)
        above[forest.place[v]] = forest.place[parent[v] == PG_NONE ? v : parent[v]];
    const pg_minima highest = pg_minima_of(cx, above, n);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const pg_vertex u = graph->tail[2 * e], v = graph->tail[2 * e + 1];
        const uint32_t a = forest.place[u], b = forest.place[v];
        if (u == v)
            continue;
        cut[u] += graph->weight[e];
        cut[v] += graph->weight[e];
        cut[forest.vertex[above[pg_least(&highest, PG_MIN(a, b) + 1, PG_MAX(a, b))]]] -= 2 * graph->weight[e];
    }
    for (uint32_t i = n; i-- > 0;)
        if (above[i] != i)
            cut[forest.vertex[above[i]]] += cut[forest.vertex[i]];
    pg_release(cx, mark);
    return cut;
}
