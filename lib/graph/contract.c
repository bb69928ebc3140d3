/* Contraction, in linear time. The edges are grouped by their lower new end. Within a group, an edge is
 * parallel to an earlier one just if the latest new edge at its higher end comes from that group too. */
#include "lib/graph/graph.h"

pg_graph pg_contracted(pg_context *cx, const pg_graph *graph, const pg_vertex *image, uint32_t count)
{
    uint32_t kept = 0;
    pg_vertex *const lower = PG_NEW(cx, pg_vertex, graph->edge_count);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const pg_vertex u = image[graph->tail[2 * e]], v = image[graph->tail[2 * e + 1]];
        lower[e] = u == v || graph->weight[e] == 0 ? PG_NONE : PG_MIN(u, v);
        kept += lower[e] != PG_NONE;
    }
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * (size_t)kept);
    pg_weight *const weight = PG_NEW(cx, pg_weight, kept);
    const pg_mark mark = pg_take_mark(cx);
    const pg_edge *const by_lower_end = pg_group(cx, lower, graph->edge_count, count).item;
    pg_edge *const latest = PG_NONES(cx, pg_edge, count); /* per vertex, the last new edge that ends there */
    uint32_t made = 0;
    for (uint32_t i = 0; i < kept; i++) {
        const pg_edge e = by_lower_end[i];
        const pg_vertex u = lower[e], v = PG_MAX(image[graph->tail[2 * e]], image[graph->tail[2 * e + 1]]);
        if (latest[v] == PG_NONE || tail[2 * latest[v]] != u) {
            tail[2 * made] = u;
            tail[2 * made + 1] = v;
            weight[made] = 0;
            latest[v] = made++;
        }
        weight[latest[v]] += graph->weight[e];
    }
    pg_release(cx, mark);
    pg_free(cx, lower);
    return (pg_graph){count, made, tail, weight};
}
