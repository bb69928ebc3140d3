/* Lays a graph out for searching: neighbours in the order become neighbours in memory. */
#include "lib/paths/paths.h"

enum { AHEAD = 16 }; /* for prefetching */

typedef struct {
    const pg_adjacency *from;
    const pg_vertex *order;
    pg_vertex *rank;      /* per given vertex, its new number */
    uint32_t *first_edge; /* per vertex, of the edges that have their forward dart there */
    pg_dart *renamed;     /* per given edge, what its forward dart becomes */
    uint32_t *first;
    pg_arc *arc;
    pg_vertex *tail;
    pg_length *length;
    pg_dart *given;
} layout;

static pg_vertex given_vertex(const layout *l, pg_vertex v)
{
    return l->order ? l->order[l->from->graph->vertex_count - 1 - v] : v;
}

/* The arc still has its given dart. */
static bool is_forward(const layout *l, pg_vertex v, pg_arc arc)
{
    return l->order && arc.head != v ? arc.head > v : arc.dart % 2 == 0;
}

static void copy_arcs(void *data, uint32_t begin, uint32_t end)
{
    const layout *l = data;
    for (pg_vertex v = begin; v < end; v++) {
        if (v + 2 * AHEAD < end) {
            __builtin_prefetch(&l->from->first[given_vertex(l, v + 2 * AHEAD)]);
            __builtin_prefetch(&l->from->at[l->from->first[given_vertex(l, v + AHEAD)] + 1]);
        }
        const pg_neighbour *from = &l->from->at[l->from->first[given_vertex(l, v)]];
        uint32_t forward = 0;
        for (uint32_t i = l->first[v]; i < l->first[v + 1]; i++, from++) {
            l->arc[i] = (pg_arc){.head = l->rank[from->head], .dart = from->dart};
            forward += is_forward(l, v, l->arc[i]);
        }
        l->first_edge[v + 1] = forward;
    }
}

static void number_edges(void *data, uint32_t begin, uint32_t end)
{
    const layout *l = data;
    for (pg_vertex v = begin; v < end; v++) {
        for (uint32_t i = l->first[v], next = l->first_edge[v]; i < l->first[v + 1]; i++) {
            const pg_arc arc = l->arc[i];
            if (!is_forward(l, v, arc))
                continue;
            const pg_edge e = l->order ? next++ : arc.dart / 2;
            l->given[e] = arc.dart;
            l->tail[2 * e] = v;
            l->tail[2 * e + 1] = arc.head;
        }
    }
}

static void weigh_edges(void *data, uint32_t begin, uint32_t end)
{
    const layout *l = data;
    for (pg_edge e = begin; e < end; e++) {
        l->length[e] = pg_length_of(l->from->graph->weight[l->given[e] / 2]);
        l->renamed[l->given[e] / 2] = 2 * e + l->given[e] % 2;
    }
}

static void rename_arcs(void *data, uint32_t begin, uint32_t end)
{
    const layout *l = data;
    for (pg_arc *arc = l->arc + begin; arc < l->arc + end; arc++) {
        if (arc + 2 * AHEAD < l->arc + end)
            __builtin_prefetch(&l->renamed[arc[2 * AHEAD].dart / 2]);
        arc->dart = l->renamed[arc->dart / 2] ^ (arc->dart % 2);
        arc->weight = (uint32_t)PG_MIN(l->length[arc->dart / 2] >> 32, UINT32_MAX);
    }
}

pg_network pg_lay_out(pg_context *cx, const pg_adjacency *adjacency, const pg_vertex *order)
{
    const uint32_t n = adjacency->graph->vertex_count, m = adjacency->graph->edge_count;
    layout l = {.from = adjacency, .order = order};
    l.first = PG_NEW(cx, uint32_t, n + 1);
    l.arc = PG_NEW(cx, pg_arc, 2 * m);
    l.tail = PG_NEW(cx, pg_vertex, 2 * m);
    l.length = PG_NEW(cx, pg_length, m);
    l.given = PG_NEW(cx, pg_dart, m);
    const pg_mark mark = pg_take_mark(cx);
    l.rank = PG_NEW(cx, pg_vertex, n);
    l.first_edge = PG_NEW(cx, uint32_t, n + 1);
    l.renamed = PG_NEW(cx, pg_dart, m);
    l.first[0] = l.first_edge[0] = 0;
    for (uint32_t v = 0, arcs = 0; v < n; v++) {
        const pg_vertex given = given_vertex(&l, v);
        l.rank[given] = v;
        l.first[v + 1] = arcs += adjacency->first[given + 1] - adjacency->first[given];
    }
    pg_in_slices(cx, n, copy_arcs, &l);
    for (pg_vertex v = 0; v < n; v++)
        l.first_edge[v + 1] += l.first_edge[v];
    pg_in_slices(cx, n, number_edges, &l);
    pg_in_slices(cx, m, weigh_edges, &l);
    pg_in_slices(cx, 2 * m, rename_arcs, &l);
    pg_release(cx, mark);
    return (pg_network){n, m, l.first, l.arc, l.tail, l.length, l.given};
}

pg_network pg_network_of(pg_context *cx, const pg_graph *graph, const pg_vertex *order)
{
    const pg_adjacency adjacency = pg_adjacency_of(cx, graph, NULL);
    const pg_network network = pg_lay_out(cx, &adjacency, order);
    pg_free(cx, adjacency.first);
    pg_free(cx, adjacency.at);
    return network;
}
