/* Writes the cuts out, with the size of their smaller sides, and sorts them.
 *
 * A side is counted from the cut's edges alone. Let every vertex send one unit up a spanning tree to its
 * root. The net amount that crosses a cut is then the number of vertices on the side without the root. */
#include "lib/light_cuts/found.h"

#include <stdlib.h>

typedef struct {
    const pg_vertex *root;  /* per vertex */
    const uint32_t *size;   /* per vertex, of its subtree */
    const int32_t *carried; /* per edge, the units that go along its first dart */
} spanning_forest;

typedef struct {
    uint32_t *sets; /* The vertices that the edges join, as in sets.h. */
    pg_vertex *tail;
    pg_edge *edge; /* Per edge, what it is in the graph; PG_NONE if it only ties a set together. */
    uint32_t count;
} forest_edges;

static void try_edge(forest_edges *edges, pg_vertex u, pg_vertex v, pg_edge e)
{
    if (!pg_join(edges->sets, u, v))
        return;
    edges->tail[2 * edges->count] = u;
    edges->tail[2 * edges->count + 1] = v;
    edges->edge[edges->count++] = e;
}

/* The sources count as one vertex, and so do the sinks, so each set is tied together first. */
static spanning_forest span(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks)
{
    const uint32_t n = graph->vertex_count;
    forest_edges edges = {PG_NONES(cx, uint32_t, n), PG_NEW(cx, pg_vertex, 2 * n), PG_NEW(cx, pg_edge, n), 0};
    for (uint32_t i = 1; i < sources.count; i++)
        try_edge(&edges, sources.vertex[0], sources.vertex[i], PG_NONE);
    for (uint32_t i = 1; i < sinks.count; i++)
        try_edge(&edges, sinks.vertex[0], sinks.vertex[i], PG_NONE);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        try_edge(&edges, graph->tail[2 * e], graph->tail[2 * e + 1], e);
    const pg_dart *const upward = pg_root_forest(cx, &(pg_graph){n, edges.count, edges.tail, NULL}, NULL);
    pg_vertex *const parent = PG_NEW(cx, pg_vertex, n);
    for (pg_vertex v = 0; v < n; v++)
        parent[v] = upward[v] == PG_NONE ? PG_NONE : edges.tail[upward[v] ^ 1];
    const uint32_t *const size = pg_preorder_of(cx, parent, n).size;
    int32_t *const carried = PG_ZEROS(cx, int32_t, graph->edge_count);
    for (pg_vertex v = 0; v < n; v++)
        if (upward[v] != PG_NONE && edges.edge[upward[v] / 2] != PG_NONE)
            carried[edges.edge[upward[v] / 2]] = upward[v] % 2 ? -(int32_t)size[v] : (int32_t)size[v];
    return (spanning_forest){pg_leaders(edges.sets, n), size, carried};
}

static uint32_t component_size(const spanning_forest *forest, pg_vertex v)
{
    return forest->size[forest->root[v]];
}

/* Returns the size of the smaller side of the cut that has no edges. */
static uint32_t smallest_component(const spanning_forest *forest, const pg_cut_question *question,
                                   uint32_t vertex_count)
{
    if (question->sources.count > 0)
        return PG_MIN(component_size(forest, question->sources.vertex[0]),
                      component_size(forest, question->sinks.vertex[0]));
    uint32_t smallest = vertex_count;
    for (pg_vertex v = 0; v < vertex_count; v++)
        smallest = PG_MIN(smallest, component_size(forest, v));
    return smallest;
}

static int compare_edges(const void *a, const void *b)
{
    return PG_COMPARE(*(const pg_edge *)a, *(const pg_edge *)b);
}

/* No minimal cut is part of another, so two lists of edges differ before the shorter one ends. */
static int compare_cuts(const void *first, const void *second)
{
    const pg_light_cut *const a = first, *const b = second;
    if (a->weight != b->weight)
        return PG_COMPARE(a->weight, b->weight);
    if (a->smaller_side != b->smaller_side)
        return PG_COMPARE(b->smaller_side, a->smaller_side);
    uint32_t i = 0;
    while (i + 1 < a->edge_count && a->edge[i] == b->edge[i])
        i++;
    return PG_COMPARE(a->edge[i], b->edge[i]);
}

pg_light_cuts pg_write_out_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                                const pg_found_cuts *found)
{
    const pg_step *const step = found->steps.at;
    size_t total = 0;
    for (size_t c = 0; c < found->cuts.count; c++)
        for (uint32_t s = found->cuts.at[c].last; s != PG_NONE; s = step[s].previous)
            total++;
    pg_edge *edge = PG_NEW(cx, pg_edge, total);
    pg_light_cuts cuts = PG_NEW_LIST(cx);
    const pg_mark mark = pg_take_mark(cx);
    const spanning_forest forest = span(cx, graph, question->sources, question->sinks);
    for (size_t c = 0; c < found->cuts.count; c++) {
        uint32_t count = 0;
        int64_t crossing = 0;
        for (uint32_t s = found->cuts.at[c].last; s != PG_NONE; s = step[s].previous) {
            const pg_edge e = edge[count++] = step[s].dart / 2;
            crossing += step[s].dart % 2 ? -forest.carried[e] : forest.carried[e];
        }
        qsort(edge, count, sizeof *edge, compare_edges);
        const uint32_t side = (uint32_t)llabs(crossing);
        const uint32_t smaller = count == 0
                                     ? smallest_component(&forest, question, graph->vertex_count)
                                     : PG_MIN(side, component_size(&forest, graph->tail[2 * edge[0]]) - side);
        PG_PUSH(cx, cuts, (pg_light_cut){found->cuts.at[c].weight, smaller, count, edge});
        edge += count;
    }
    pg_release(cx, mark);
    qsort(cuts.at, cuts.count, sizeof *cuts.at, compare_cuts);
    return cuts;
}
