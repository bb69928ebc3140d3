/* Divides a graph's edges at their bends. */
#include "formats/drawing/segments.h"

#include "formats/common/pairing.h"

typedef struct {
    pg_context *cx;
    PG_LIST(pg_point) point;
    PG_LIST(uint32_t) up; /* the disjoint sets of points that are kin */
    PG_LIST(pg_vertex) tail;
    PG_LIST(pg_edge) edge;
} segment_lists;

static uint32_t add_point(segment_lists *l, pg_point p)
{
    PG_PUSH(l->cx, l->point, p);
    PG_PUSH(l->cx, l->up, PG_NONE);
    return (uint32_t)l->point.count - 1;
}

static void add_segment(segment_lists *l, uint32_t from, uint32_t to, pg_edge e)
{
    PG_PUSH(l->cx, l->tail, from);
    PG_PUSH(l->cx, l->tail, to);
    PG_PUSH(l->cx, l->edge, e);
}

/* Points are kin if they may share a position without that being a flaw. The two ends of a segment without
 * length are, and so are all bends of parallel edges, since a table may have both directions of a street. */
segments segments_of(pg_context *cx, const document *doc, const bool *wanted)
{
    const pg_graph *const graph = &doc->graph;
    const pg_point *const position = positions_of(doc);
    const pg_edge *const parallel = doc->shapes.first_bend ? first_parallels(cx, graph, false) : NULL;
    uint32_t *const a_bend =
        PG_NONES(cx, uint32_t, parallel ? graph->edge_count : 0); /* per first parallel */
    uint32_t *const point_of = PG_NONES(cx, uint32_t, graph->vertex_count);
    segment_lists l = {.cx = cx};
    for (pg_dart d = 0; wanted && d < 2 * graph->edge_count; d++)
        if (wanted[d / 2])
            point_of[graph->tail[d]] = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        if (!wanted || point_of[v] != PG_NONE)
            point_of[v] = add_point(&l, position[v]);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        if (wanted && !wanted[e])
            continue;
        const pg_vertex *const end = &graph->tail[2 * e];
        const polyline bends = bends_of(&doc->shapes, e);
        uint32_t from = point_of[end[0]];
        for (size_t i = 0; parallel && i < bends.count; i++) {
            const uint32_t bend = add_point(&l, bends.at[i]);
            a_bend[parallel[e]] = PG_MIN(a_bend[parallel[e]], bend);
            pg_join(l.up.at, a_bend[parallel[e]], bend);
            add_segment(&l, from, bend, e);
            from = bend;
        }
        add_segment(&l, from, point_of[end[1]], e);
    }
    for (pg_dart d = 0; d < l.tail.count; d += 2)
        if (same_point(l.point.at[l.tail.at[d]], l.point.at[l.tail.at[d + 1]]))
            pg_join(l.up.at, l.tail.at[d], l.tail.at[d + 1]);
    pg_free(cx, parallel);
    pg_free(cx, a_bend);
    pg_free(cx, point_of);
    const uint32_t count = (uint32_t)l.point.count;
    return (segments){
        {count, (uint32_t)l.edge.count, l.tail.at, NULL}, l.point.at, l.edge.at, pg_leaders(l.up.at, count)};
}

/* Embeds the segments, and keeps the order of those at the vertices. A segment's dart runs as its edge's
 * does. */
const pg_plane *embed_as_shaped(pg_context *cx, const document *doc)
{
    const pg_graph *const graph = &doc->graph;
    if (!doc->point || !doc->shapes.first_bend)
        return pg_embed(cx, graph, doc->point);
    pg_dart *const next = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    pg_edges outer = PG_NEW_LIST(cx);
    const pg_mark mark = pg_take_mark(cx);
    const segments all = segments_of(cx, doc, NULL);
    const pg_plane *const plane = pg_embed(cx, &all.graph, all.point);
    const bool planar = plane != NULL;
    for (pg_dart d = 0, unseen = 0; planar && d < 2 * all.graph.edge_count; d++) {
        const pg_dart own = 2 * all.edge[d / 2] + d % 2, after = plane->next[d];
        if (all.graph.tail[d] < graph->vertex_count)
            next[own] = 2 * all.edge[after / 2] + after % 2;
        if (plane->face[d] == unseen && plane->outer[unseen++])
            PG_PUSH(cx, outer, own);
    }
    pg_release(cx, mark);
    return planar ? pg_plane_of(cx, graph, next, outer.at, outer.count) : NULL;
}
