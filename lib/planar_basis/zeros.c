#include "lib/planar_basis/zeros.h"
#include "lib/plane/plane.h"

static pg_vertex *find_clusters(pg_context *cx, const pg_graph *graph, bool *in_forest)
{
    pg_vertex *up = PG_NONES(cx, pg_vertex, graph->vertex_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        in_forest[e] = graph->weight[e] == 0 && pg_join(up, graph->tail[2 * e], graph->tail[2 * e + 1]);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        up[v] = up[v] == PG_NONE ? v : up[up[v]];
    return up;
}

/* Returns the dual without the edges that have no new number. */
static const pg_plane *thin_dual(pg_context *cx, const pg_plane *plane, const pg_edge *edge, uint32_t count,
                                 const pg_edge *renamed)
{
    pg_face *face = PG_NEW(cx, pg_face, 2 * count);
    pg_dart *along = PG_NEW(cx, pg_dart, 2 * count);
    pg_weight *weight = PG_NEW(cx, pg_weight, count);
    for (pg_dart d = 0; d < 2 * count; d++) {
        const pg_dart given = 2 * edge[d / 2] + d % 2;
        pg_dart next = plane->next[given ^ 1];
        while (renamed[next / 2] == PG_NONE)
            next = plane->next[next ^ 1];
        along[d] = 2 * renamed[next / 2] + next % 2;
        face[d] = plane->face[given];
        weight[d / 2] = plane->graph.weight[given / 2];
    }
    bool *unmarked;
    return pg_trace_faces(cx, &(pg_graph){plane->face_count, count, face, weight}, along, &unmarked);
}

pg_contraction pg_contract_zeros(pg_context *cx, const pg_plane *plane)
{
    pg_phase(cx, "zeros");
    const pg_graph *graph = &plane->graph;
    bool *in_forest = PG_NEW(cx, bool, graph->edge_count);
    pg_contraction c = {.whole = plane, .cluster = find_clusters(cx, graph, in_forest)};
    pg_edge *renamed = PG_NONES(cx, pg_edge, graph->edge_count);
    pg_edges kept = {0};
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        if (c.cluster[graph->tail[2 * e]] != c.cluster[graph->tail[2 * e + 1]]) {
            renamed[e] = (pg_edge)kept.count;
            PG_PUSH(cx, kept, e);
        } else if (!in_forest[e]) {
            PG_PUSH(cx, c.loops, e);
        }
    }
    c.edge = kept.at;
    const pg_plane *dual = thin_dual(cx, plane, kept.at, (uint32_t)kept.count, renamed);
    pg_free(cx, in_forest);
    pg_free(cx, renamed);
    c.rest = *pg_dual(cx, dual);
    pg_free(cx, dual->next);

    /* This leaves out the isolated vertices, which have the highest numbers. */
    PG_LIST(pg_vertex) cluster = {0};
    for (pg_dart d = 0; d < 2 * kept.count; d++)
        if (c.rest.graph.tail[d] == cluster.count)
            PG_PUSH(cx, cluster, c.cluster[graph->tail[2 * kept.at[d / 2] + d % 2]]);
    c.rest.graph.vertex_count = (uint32_t)cluster.count;
    c.rest_cluster = cluster.at;
    pg_count(cx, "edges left by zeros", kept.count);
    return c;
}

/* Many cycles may share a long path of the forest. Their roots' trees stay small if the roots are few, and so
 * within a cluster the vertices go by degree, and otherwise as if at random. */
static pg_vertex *scattered_order(pg_context *cx, const pg_graph *graph)
{
    enum { RANDOM_BITS = 14, MOST_DEGREE = 255 }; /* together two passes of a radix sort */
    const uint32_t n = graph->vertex_count;
    pg_vertex *order = PG_ZEROS(cx, pg_vertex, n);
    uint32_t *degree = order;
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        degree[graph->tail[d]]++;
    uint64_t *words = PG_NEW(cx, uint64_t, n);
    for (pg_vertex v = 0; v < n; v++) {
        const uint64_t key =
            PG_MIN(degree[v], MOST_DEGREE) << RANDOM_BITS | v * 0x9e3779b9 >> (32 - RANDOM_BITS);
        words[v] = key << 32 | v;
    }
    pg_sort_high_bits(cx, words, n, 32);
    for (uint32_t i = 0; i < n; i++)
        order[i] = (pg_vertex)words[i];
    pg_free(cx, words);
    return order;
}

/* Sorts `count` vertices by their clusters' places, which are below `places`. Ties keep the order, if any. */
static pg_vertex *by_cluster(pg_context *cx, const pg_vertex *order, uint32_t count, const pg_vertex *cluster,
                             const uint32_t *place, uint32_t places)
{
    uint32_t *key = PG_NEW(cx, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        key[i] = place[cluster[order ? order[i] : i]];
    const pg_groups groups = pg_group(cx, key, count, places);
    for (uint32_t i = 0; order && i < count; i++)
        groups.item[i] = order[groups.item[i]];
    pg_free(cx, groups.start);
    pg_free(cx, key);
    return groups.item;
}

pg_cluster_orders pg_order_clusters(pg_context *cx, const pg_contraction *c, const pg_vertex *order,
                                    const pg_adjacency *rest)
{
    const uint32_t n = c->whole->graph.vertex_count, rest_count = c->rest.graph.vertex_count;
    const uint32_t places = order ? n : rest_count;
    const pg_vertex *leading = order ? order : pg_sweep_order(cx, rest);
    uint32_t *place = PG_ZEROS(cx, uint32_t, n);
    for (uint32_t i = 0; i < places; i++)
        place[(order ? c->cluster : c->rest_cluster)[leading[i]]] = i;
    const pg_vertex *within = order ? order : scattered_order(cx, &c->whole->graph);
    const pg_cluster_orders orders = {by_cluster(cx, within, n, c->cluster, place, places + 1),
                                      by_cluster(cx, NULL, rest_count, c->rest_cluster, place, places + 1)};
    pg_free(cx, place);
    if (!order) {
        pg_free(cx, leading);
        pg_free(cx, within);
    }
    return orders;
}

uint32_t pg_expand_cycles(const pg_contraction *c, pg_cycle *cycles, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        cycles[i].edge = c->edge[cycles[i].edge];
    for (size_t i = 0; i < c->loops.count; i++) {
        const pg_edge e = c->loops.at[i];
        cycles[count++] = (pg_cycle){.weight = c->whole->graph.weight[e],
                                     .edge = e,
                                     .inner = c->whole->face[2 * e],
                                     .outer = c->whole->face[2 * e + 1]};
    }
    return count;
}
