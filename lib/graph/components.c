/* Connected components, by union-find. */
#include "lib/graph/graph.h"

enum { AHEAD = 16 }; /* Prefetching looks this many edges ahead. */

pg_vertex *pg_components(pg_context *cx, const pg_graph *graph)
{
    pg_vertex *up = PG_NONES(cx, pg_vertex, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        if (d + 2 * AHEAD < 2 * graph->edge_count) {
            __builtin_prefetch(&up[graph->tail[d + 2 * AHEAD]]);
            __builtin_prefetch(&up[graph->tail[d + 2 * AHEAD + 1]]);
        }
        pg_join(up, graph->tail[d], graph->tail[d + 1]);
    }
    return pg_leaders(up, graph->vertex_count);
}

uint32_t pg_count_components(pg_context *cx, const pg_graph *graph)
{
    const pg_vertex *lowest = pg_components(cx, graph);
    uint32_t count = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        count += lowest[v] == v;
    pg_free(cx, lowest);
    return count;
}

uint32_t pg_count_isolated(pg_context *cx, const pg_graph *graph)
{
    bool *touched = PG_ZEROS(cx, bool, graph->vertex_count);
    uint32_t count = 0;
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        touched[graph->tail[d]] = true;
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        count += !touched[v];
    pg_free(cx, touched);
    return count;
}
