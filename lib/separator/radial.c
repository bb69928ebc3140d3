/* Makes pieces. Their vertices are numbered breadth first, which keeps neighbours close in memory. The first
 * lies on a long face, because from there fundamental cycles run straight across. */
#include "lib/separator/radial.h"

enum { AHEAD = 8 }; /* places of the queue that are prefetched, as the input may be numbered at random */

static pg_vertex on_longest_face(pg_context *cx, const pg_plane *plane)
{
    uint32_t *length = PG_ZEROS(cx, uint32_t, plane->face_count), longest = 0;
    pg_vertex found = 0;
    for (pg_dart d = 0; d < 2 * plane->graph.edge_count; d++) {
        if (++length[plane->face[d]] > longest) {
            longest++;
            found = plane->graph.tail[d];
        }
    }
    return found;
}

/* Fills in the vertices, and gives each dart a corner, which for now holds that dart in `around`. */
static void number_breadth_first(pg_context *cx, const pg_plane *plane, pg_radial *piece)
{
    const pg_mark mark = pg_take_mark(cx);
    const uint32_t n = plane->graph.vertex_count;
    const pg_adjacency darts = pg_adjacency_of(cx, &plane->graph);
    pg_vertex *queue = PG_NEW(cx, pg_vertex, n + 1), root = on_longest_face(cx, plane), untried = 0;
    bool *queued = PG_ZEROS(cx, bool, n);
    for (uint32_t v = 0, count = 0, corners = 0; v < n; v++) {
        for (; count == v; root = untried++) {
            queue[count] = root;
            count += !queued[root];
            queued[root] = true;
        }
        if (v + 2 * AHEAD < count) {
            __builtin_prefetch(&darts.first[queue[v + 2 * AHEAD]]);
            __builtin_prefetch(&darts.at[darts.first[queue[v + AHEAD]]]);
        }
        piece->vertex[v] = (pg_radial_vertex){.name = queue[v], .first = corners, .level = PG_NONE};
        for (uint32_t i = darts.first[queue[v]]; i < darts.first[queue[v] + 1]; i++) {
            piece->corner[corners++] = (pg_corner){.vertex = v, .around = darts.at[i].dart};
            queue[count] = darts.at[i].head;
            count += !queued[darts.at[i].head];
            queued[darts.at[i].head] = true;
        }
    }
    pg_release(cx, mark);
}

pg_radial pg_radial_of(pg_context *cx, const pg_plane *plane)
{
    const uint32_t n = plane->graph.vertex_count, darts = 2 * plane->graph.edge_count;
    pg_radial piece = {n, PG_NEW(cx, pg_radial_vertex, n + 1), PG_NEW(cx, pg_corner, darts)};
    number_breadth_first(cx, plane, &piece);
    piece.vertex[n].first = darts;
    uint32_t *corner_of = PG_NEW(cx, uint32_t, darts);
    for (uint32_t c = 0; c < darts; c++)
        corner_of[piece.corner[c].around] = c;
    for (pg_dart d = 0; d < darts; d++) {
        piece.corner[corner_of[d]].around = corner_of[plane->next[d]];
        piece.corner[corner_of[plane->next[d] ^ 1]].along = corner_of[d];
    }
    pg_free(cx, corner_of);
    return piece;
}

/* `along` leads to the corner just before the twin dart. So a new corner first holds its old twin there, and
 * `before` has, for each old corner that is kept, the new one that comes before it round its vertex. */
pg_radial pg_copy_side(pg_context *cx, const pg_radial *from, const pg_vertex *queue, uint32_t side,
                       uint32_t count)
{
    uint32_t most = 0, used = 0;
    for (pg_vertex v = 0; v < from->vertex_count; v++)
        most += from->vertex[v].side == side ? pg_corner_count(from, v) : 0;
    const pg_radial to = {count, PG_NEW(cx, pg_radial_vertex, count + 1), PG_NEW(cx, pg_corner, most)};
    uint32_t *before = PG_NEW(cx, uint32_t, from->vertex[from->vertex_count].first);
    for (uint32_t i = 0, v = 0; v < count; i++) {
        const pg_radial_vertex *old = &from->vertex[queue[i]];
        if (old->side != side)
            continue;
        const uint32_t first = used;
        uint32_t first_kept = PG_NONE;
        for (uint32_t c = old->first, left = old[1].first - c; left > 0; left--, c = from->corner[c].around) {
            const pg_corner *across = &from->corner[from->corner[c].along];
            if (from->vertex[across->vertex].side != side)
                continue;
            first_kept = used == first ? c : first_kept;
            before[c] = used - 1;
            to.corner[used] = (pg_corner){.vertex = v, .around = used + 1, .along = across->around};
            used++;
        }
        if (used > first) {
            to.corner[used - 1].around = first;
            before[first_kept] = used - 1;
        }
        to.vertex[v++] = (pg_radial_vertex){.name = old->name, .first = first, .level = PG_NONE};
    }
    to.vertex[count].first = used;
    for (uint32_t c = 0; c < used; c++)
        to.corner[c].along = before[to.corner[c].along];
    pg_free(cx, before);
    return to;
}
