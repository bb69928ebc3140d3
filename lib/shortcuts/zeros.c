/* Contracts the edges of weight 0, which let a search of any radius flood all that they join.
 *
 * A spanning forest of them is contracted, and its trees are called clusters. A cycle of what is left becomes
 * one of the graph by the forest's paths, at no cost. Every loop that is left is in the basis and on no other
 * cycle, so the loops are set aside as well. In the dual both steps just delete edges. */
#include "lib/shortcuts/steps.h"

#include <string.h>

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
    return pg_trace_faces(cx, &(pg_graph){plane->face_count, count, face, weight}, along);
}

pg_zero_contraction pg_contract_zeros(pg_context *cx, const pg_plane *plane)
{
    pg_phase(cx, "zeros");
    const pg_graph *graph = &plane->graph;
    bool *in_forest = PG_NEW(cx, bool, graph->edge_count);
    pg_vertex *up = PG_NONES(cx, pg_vertex, graph->vertex_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        in_forest[e] = graph->weight[e] == 0 && pg_join(up, graph->tail[2 * e], graph->tail[2 * e + 1]);
    pg_zero_contraction c = {.whole = plane, .cluster = pg_leaders(up, graph->vertex_count)};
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

/* Orders the vertices so that each cluster has few roots. Many cycles may share a long path of the forest,
 * and that path is stored once for each of their roots. Vertices of high degree come last, since they lie on
 * the most cycles, and a hash orders the rest, so that a stretch of a path is unlikely to have a last vertex
 * of its own. */
static void order_by_degree(pg_context *cx, const pg_graph *graph, pg_vertex *order)
{
    enum { HASH_BITS = 14, MOST_DEGREE = 255 }; /* Together they take two passes of a radix sort. */
    uint32_t *key = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        key[graph->tail[d]]++;
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        key[v] = PG_MIN(key[v], MOST_DEGREE) << HASH_BITS | v * 0x9e3779b9 >> (32 - HASH_BITS);
        order[v] = v;
    }
    pg_sort_by_key(cx, order, graph->vertex_count, key, sizeof *key);
}

static void sort_by_cluster(pg_context *cx, pg_vertex *order, uint32_t count, const pg_vertex *cluster,
                            const uint32_t *place)
{
    uint32_t *key = PG_NEW(cx, uint32_t, count);
    for (pg_vertex v = 0; v < count; v++)
        key[v] = place[cluster[v]];
    pg_sort_by_key(cx, order, count, key, sizeof *key);
}

pg_vertex *pg_order_clusters(pg_context *cx, const pg_zero_contraction *c, const pg_vertex *order,
                             pg_vertex *whole)
{
    const uint32_t n = c->whole->graph.vertex_count, rest_count = c->rest.graph.vertex_count;
    pg_vertex *of_rest = order ? pg_ascending(cx, rest_count) : pg_root_order(cx, &c->rest.graph);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *place = PG_ZEROS(cx, uint32_t, n);
    if (order) {
        memcpy(whole, order, n * sizeof *order);
        for (uint32_t i = 0; i < n; i++)
            place[c->cluster[order[i]]] = i;
    } else {
        order_by_degree(cx, &c->whole->graph, whole);
        for (uint32_t i = 0; i < rest_count; i++)
            place[c->rest_cluster[of_rest[i]]] = i;
    }
    sort_by_cluster(cx, whole, n, c->cluster, place);
    sort_by_cluster(cx, of_rest, rest_count, c->rest_cluster, place);
    pg_release(cx, mark);
    return of_rest;
}

uint32_t pg_expand_cycles(const pg_zero_contraction *c, pg_cycle *cycles, uint32_t count)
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

/* The cycles through an edge are those on the path between its two faces in the region tree. So the edges are
 * taken by their later ends, last first, and each gives that end to the cycles of its path that have no root
 * yet. A union-find skips those that have one. */
void pg_set_roots(pg_context *cx, pg_basis *basis, const pg_vertex *order)
{
    const pg_plane *const plane = basis->plane;
    const uint32_t n = plane->graph.vertex_count, m = plane->graph.edge_count;
    const pg_mark mark = pg_take_mark(cx);
    pg_cycle *const cycles = (pg_cycle *)basis->cycle;
    pg_face *parent = PG_NONES(cx, pg_face, plane->face_count),
            *up = PG_NONES(cx, pg_face, plane->face_count);
    uint32_t *cycle_round = PG_NEW(cx, uint32_t, plane->face_count);
    for (uint32_t i = 0; i < basis->cycle_count; i++) {
        parent[cycles[i].inner] = cycles[i].outer;
        cycle_round[cycles[i].inner] = i;
    }
    const uint32_t *in_preorder = pg_preorder_of(cx, parent, plane->face_count).place;
    uint32_t *place = PG_NEW(cx, uint32_t, n), *later = PG_NEW(cx, uint32_t, m);
    for (uint32_t i = 0; i < n; i++)
        place[order[i]] = i;
    for (pg_edge e = 0; e < m; e++)
        later[e] = PG_MAX(place[plane->graph.tail[2 * e]], place[plane->graph.tail[2 * e + 1]]);
    const pg_groups edges = pg_group(cx, later, m, n);
    for (uint32_t i = m; i-- > 0;) {
        const pg_edge e = edges.item[i];
        pg_face a = plane->face[2 * e], b = plane->face[2 * e + 1];
        while ((a = pg_find(up, a)) != (b = pg_find(up, b))) {
            const pg_face lower = in_preorder[a] > in_preorder[b] ? a : b;
            cycles[cycle_round[lower]].root = order[later[e]];
            up[lower] = parent[lower];
        }
    }
    pg_release(cx, mark);
}
