/* Lays a graph out for searching, so that neighbours in the order become neighbours in memory. */
#include "lib/paths/paths.h"

enum { AHEAD = 16 }; /* Prefetching looks so many edges ahead. */

typedef struct {
    const pg_graph *graph;
    const pg_vertex *number; /* Per given vertex, its new number; NULL if all numbers stay. */
    pg_vertex *lower_end;    /* Per given edge. */
    pg_dart *given;
    pg_vertex *tail;
    uint32_t *small_weight;
    pg_weight *weight;
} renumbering;

static void find_lower_ends(void *data, uint32_t begin, uint32_t end)
{
    const renumbering *r = data;
    for (pg_edge e = begin; e < end; e++)
        r->lower_end[e] = PG_MIN(r->number[r->graph->tail[2 * e]], r->number[r->graph->tail[2 * e + 1]]);
}

/* `given` has edges before, and their darts from the lower end afterwards. */
static void copy_edges(void *data, uint32_t begin, uint32_t end)
{
    const renumbering *r = data;
    for (pg_edge e = begin; e < end; e++) {
        if (e + AHEAD < end) {
            __builtin_prefetch(&r->graph->tail[2 * r->given[e + AHEAD]]);
            __builtin_prefetch(&r->graph->weight[r->given[e + AHEAD]]);
        }
        const pg_vertex *ends = &r->graph->tail[2 * r->given[e]];
        const pg_vertex u = r->number ? r->number[ends[0]] : ends[0],
                        v = r->number ? r->number[ends[1]] : ends[1];
        const bool turned = r->number && v < u;
        r->tail[2 * e + turned] = u;
        r->tail[2 * e + !turned] = v;
        const pg_weight weight = r->graph->weight[r->given[e]];
        r->small_weight[e] = (uint32_t)PG_MIN(weight, UINT32_MAX);
        if (r->weight)
            r->weight[e] = weight;
        r->given[e] = 2 * r->given[e] + turned;
    }
}

/* Sorts the edges from a hub by their other ends, so that they too lie in memory as they do in the graph. */
static void sort_hub_edges(pg_context *cx, const renumbering *r, pg_edge *edge, uint32_t count)
{
    pg_vertex *const higher_end = r->lower_end; /* The lower ends are no longer needed. */
    for (uint32_t i = 0; i < count; i++)
        higher_end[edge[i]] =
            PG_MAX(r->number[r->graph->tail[2 * edge[i]]], r->number[r->graph->tail[2 * edge[i] + 1]]);
    pg_sort_by_key(cx, edge, count, higher_end, sizeof *higher_end);
}

static void sort_edges(pg_context *cx, renumbering *r, const pg_vertex *order)
{
    const uint32_t n = r->graph->vertex_count, m = r->graph->edge_count;
    pg_vertex *number = PG_NEW(cx, pg_vertex, n);
    for (uint32_t i = 0; i < n; i++)
        number[order[i]] = n - 1 - i;
    r->number = number;
    r->lower_end = r->tail; /* The tails are not known yet. */
    pg_in_slices(cx, m, find_lower_ends, r);
    const pg_groups edges = pg_group(cx, r->lower_end, m, n);
    for (pg_vertex v = 0; v < n; v++)
        if (edges.start[v + 1] - edges.start[v] > PG_PATCH)
            sort_hub_edges(cx, r, edges.item + edges.start[v], edges.start[v + 1] - edges.start[v]);
    pg_free(cx, edges.start);
    r->given = edges.item;
}

pg_network pg_edges_in_order(pg_context *cx, const pg_graph *graph, const pg_vertex *order)
{
    const uint32_t n = graph->vertex_count, m = graph->edge_count;
    renumbering r = {graph, .tail = PG_NEW(cx, pg_vertex, 2 * m)};
    pg_weight bits = 0;
    for (pg_edge e = 0; e < m; e++)
        bits |= graph->weight[e];
    if (bits > UINT32_MAX)
        r.weight = PG_NEW(cx, pg_weight, m);
    r.small_weight = PG_NEW(cx, uint32_t, m);
    if (order)
        sort_edges(cx, &r, order);
    else
        r.given = pg_ascending(cx, m);
    pg_in_slices(cx, m, copy_edges, &r);
    pg_free(cx, r.number);
    return (pg_network){
        n, m, .tail = r.tail, .given = r.given, .small_weight = r.small_weight, .weight = r.weight};
}

void pg_list_arcs(pg_context *cx, pg_network *network)
{
    const pg_graph graph = {network->vertex_count, network->edge_count, network->tail, NULL};
    const pg_adjacency darts = pg_adjacency_of(cx, &graph);
    network->first = darts.first;
    network->arc = darts.at;
}

pg_network pg_network_of(pg_context *cx, const pg_graph *graph, const pg_vertex *order)
{
    pg_network network = pg_edges_in_order(cx, graph, order);
    pg_list_arcs(cx, &network);
    return network;
}
