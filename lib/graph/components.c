/* Connected components, by union-find. */
#include "lib/graph/graph.h"

enum { AHEAD = 16 };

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
