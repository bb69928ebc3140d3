/* Vertices that no light cut separates can be merged, even if no edge joins them. Each side of a minimal cut
 * is connected, so it stays minimal. Merging makes no other light cut minimal, because every light cut, and
 * so every part of one, already keeps those vertices connected. */
#include "lib/light_cuts/minor.h"

pg_minor pg_renamed(pg_context *cx, const pg_minor *old, const pg_vertex *image)
{
    const uint32_t m = old->graph.edge_count;
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * m);
    pg_weight *const weight = PG_NEW(cx, pg_weight, m);
    pg_edge *const edge = PG_NEW(cx, pg_edge, m), count = 0;
    for (pg_edge e = 0; e < m; e++) {
        tail[2 * count] = image[old->graph.tail[2 * e]];
        tail[2 * count + 1] = image[old->graph.tail[2 * e + 1]];
        weight[count] = old->graph.weight[e];
        edge[count] = old->edge[e];
        count += tail[2 * count] != tail[2 * count + 1];
    }
    const pg_graph graph = {old->graph.vertex_count, count, tail, weight};
    return old->source == PG_NONE ? (pg_minor){graph, edge, PG_NONE, PG_NONE}
                                  : (pg_minor){graph, edge, image[old->source], image[old->sink]};
}

/* Joins the vertices of a set. Returns its first vertex, or PG_NONE if it is empty. */
static pg_vertex join_all(uint32_t *up, pg_vertices set)
{
    for (uint32_t i = 1; i < set.count; i++)
        pg_join(up, set.vertex[0], set.vertex[i]);
    return set.count > 0 ? set.vertex[0] : PG_NONE;
}

pg_minor pg_first_minor(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                        pg_weight max_weight)
{
    uint32_t *const up = PG_NONES(cx, uint32_t, graph->vertex_count);
    const pg_vertex source = join_all(up, question->sources), sink = join_all(up, question->sinks);
    for (pg_vertex v = 0; question->tree && v < graph->vertex_count; v++)
        if (question->tree->weight[v] > max_weight)
            pg_join(up, v, question->tree->parent[v]);
    const pg_minor whole = {*graph, pg_ascending(cx, graph->edge_count), source, sink};
    return pg_renamed(cx, &whole, pg_leaders(up, graph->vertex_count));
}

const pg_dart *pg_darts_of_arcs(pg_context *cx, const pg_minor *minor)
{
    const uint32_t arc_count = 2 * minor->graph.edge_count;
    pg_dart *const dart = pg_group(cx, minor->graph.tail, arc_count, minor->graph.vertex_count).item;
    for (uint32_t a = 0; a < arc_count; a++)
        dart[a] = 2 * minor->edge[dart[a] / 2] + dart[a] % 2;
    return dart;
}

/* Each vertex gets a pseudorandom number, which is divided by the square of its degree, and the smallest
 * results come first. They are sorted only by their bit length, so that the order within a length is that of
 * memory, which is kind to the cache. */
const pg_vertex *pg_spread_order(pg_context *cx, const pg_flow_network *network)
{
    const uint32_t n = (uint32_t)network->nodes.count;
    uint32_t *const level = PG_NEW(cx, uint32_t, n);
    for (pg_vertex v = 0; v < n; v++) {
        const uint32_t lot =
            (v + 1) * 0x9e3779b9U; /* The fractional part of a multiple of the golden ratio. */
        level[v] = (uint32_t)(31 - __builtin_clz(lot) + 2 * __builtin_clz(network->nodes.at[v].degree | 1));
    }
    return pg_group(cx, level, n, 3 * 32).item;
}
