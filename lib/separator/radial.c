/* Makes pieces, with neighbours close in memory and a vertex of the rim first: from there, fundamental cycles
 * run straight across. */
#include "lib/separator/radial.h"

enum { AHEAD = 8 }; /* of the queue, for prefetching */

static pg_vertex on_longest_face(pg_context *cx, const pg_plane *plane)
{
    uint32_t *sides = PG_ZEROS(cx, uint32_t, plane->face_count), most = 0;
    pg_vertex rim = 0;
    for (pg_dart d = 0; d < 2 * plane->graph.edge_count; d++) {
        if (++sides[plane->face[d]] > most) {
            most++;
            rim = plane->graph.tail[d];
        }
    }
    pg_free(cx, sides);
    return rim;
}

/* Numbers the vertices breadth first, and returns each dart's corner, with the dart left in its `around`. The
 * input's numbers may be at random, so no read here waits for the one before. */
static uint32_t *seat_darts(pg_context *cx, const pg_plane *plane, pg_radial *radial)
{
    const uint32_t n = plane->graph.vertex_count, darts = 2 * plane->graph.edge_count;
    uint32_t *seat = PG_NEW(cx, uint32_t, darts), count = 0, used = 0;
    const pg_mark mark = pg_take_mark(cx);
    const pg_groups at = pg_group(cx, plane->graph.tail, darts, n);
    pg_vertex *head = PG_NEW(cx, pg_vertex, darts), *queue = PG_NEW(cx, pg_vertex, n + 1);
    bool *queued = PG_ZEROS(cx, bool, n);
    for (uint32_t i = 0; i < darts; i++)
        head[i] = plane->graph.tail[at.item[i] ^ 1];
    for (pg_vertex v = 0, root = on_longest_face(cx, plane), untried = 0; v < n; v++) {
        for (; count == v; root = untried++) {
            queue[count] = root;
            count += !queued[root];
            queued[root] = true;
        }
        if (v + 2 * AHEAD < count) {
            __builtin_prefetch(&at.start[queue[v + 2 * AHEAD]]);
            __builtin_prefetch(&at.item[at.start[queue[v + AHEAD]]]);
            __builtin_prefetch(&head[at.start[queue[v + AHEAD]]]);
        }
        radial->site[v] = (pg_site){.name = queue[v], .first = used, .level = PG_NONE};
        for (uint32_t i = at.start[queue[v]]; i < at.start[queue[v] + 1]; i++) {
            radial->corner[used] = (pg_corner){.vertex = v, .around = at.item[i]};
            used++;
            queue[count] = head[i];
            count += !queued[head[i]];
            queued[head[i]] = true;
        }
    }
    radial->site[n].first = darts;
    for (uint32_t c = 0; c < darts; c++)
        seat[radial->corner[c].around] = c;
    pg_release(cx, mark);
    return seat;
}

pg_radial pg_radial_of(pg_context *cx, const pg_plane *plane)
{
    const uint32_t n = plane->graph.vertex_count, darts = 2 * plane->graph.edge_count;
    pg_radial radial = {n, PG_NEW(cx, pg_site, n + 1), PG_NEW(cx, pg_corner, darts)};
    pg_corner *const corner = radial.corner;
    const uint32_t *seat = seat_darts(cx, plane, &radial);
    for (uint32_t c = 0; c < darts; c++)
        corner[c].around = plane->next[corner[c].around];
    for (uint32_t c = 0; c < darts; c++) {
        const pg_dart next = corner[c].around;
        if (c + 4 * AHEAD < darts)
            __builtin_prefetch(&seat[corner[c + 4 * AHEAD].around]);
        corner[c].around = seat[next];
        corner[seat[next ^ 1]].along = c;
    }
    pg_free(cx, seat);
    return radial;
}

pg_radial pg_copy_side(pg_context *cx, const pg_radial *from, const pg_vertex *queue, uint32_t side,
                       uint32_t count)
{
    uint32_t room = 0, used = 0;
    for (pg_vertex v = 0; v < from->vertex_count; v++)
        room += from->site[v].side == side ? from->site[v + 1].first - from->site[v].first : 0;
    const pg_radial to = {count, PG_NEW(cx, pg_site, count + 1), PG_NEW(cx, pg_corner, room)};
    /* Per old corner, the new one before it. `along` leads to the corner before the twin. */
    uint32_t *before = PG_NEW(cx, uint32_t, from->site[from->vertex_count].first);
    for (uint32_t i = 0, v = 0; v < count; i++) {
        const pg_site *site = &from->site[queue[i]];
        if (site->side != side)
            continue;
        const uint32_t first = used;
        uint32_t first_kept = PG_NONE;
        for (uint32_t c = site[0].first, left = site[1].first - c; left > 0;
             left--, c = from->corner[c].around) {
            const pg_corner *across = &from->corner[from->corner[c].along];
            if (from->site[across->vertex].side != side)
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
        to.site[v++] = (pg_site){.name = site->name, .first = first, .level = PG_NONE};
    }
    to.site[count].first = used;
    for (uint32_t c = 0; c < used; c++)
        to.corner[c].along = before[to.corner[c].along];
    pg_free(cx, before);
    return to;
}
