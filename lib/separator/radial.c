/* Makes pieces. Their vertices are numbered breadth first, which keeps neighbours close in memory. The first
 * lies on a long face, because from there fundamental cycles run straight across. */
#include "lib/separator/radial.h"

enum { AHEAD = 8 }; /* places of the queue that are prefetched, as the input may be numbered at random */

typedef struct {
    const pg_plane *plane;
    pg_adjacency darts;
    pg_vertex on_longest_face;
} survey;

static void list_darts(pg_context *cx, void *data)
{
    survey *const s = data;
    s->darts = pg_adjacency_of(cx, &s->plane->graph);
}

static void find_longest_face(pg_context *cx, void *data)
{
    survey *const s = data;
    const pg_plane *const plane = s->plane;
    uint32_t *length = PG_ZEROS(cx, uint32_t, plane->face_count), longest = 0;
    for (pg_dart d = 0; d < 2 * plane->graph.edge_count; d++) {
        if (++length[plane->face[d]] > longest) {
            longest++;
            s->on_longest_face = plane->graph.tail[d];
        }
    }
}

/* Fills in the vertices, each with one of its darts for its `place`. */
static void number_breadth_first(pg_context *cx, const pg_plane *plane, pg_radial *piece)
{
    const pg_mark mark = pg_take_mark(cx);
    const uint32_t n = plane->graph.vertex_count;
    survey s = {.plane = plane};
    pg_at_once(cx, n, list_darts, find_longest_face, &s);
    const pg_adjacency darts = s.darts;
    pg_vertex *queue = PG_NEW(cx, pg_vertex, n + 1), root = s.on_longest_face, untried = 0;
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
        for (uint32_t i = darts.first[queue[v] + 1]; i-- > darts.first[queue[v]]; corners++) {
            piece->vertex[v].place = darts.at[i].dart;
            queue[count] = darts.at[i].head;
            count += !queued[darts.at[i].head];
            queued[darts.at[i].head] = true;
        }
    }
    pg_release(cx, mark);
}

typedef struct {
    const pg_plane *plane;
    pg_radial piece;
    uint32_t *before; /* Per dart, the corner before it. */
} cornering;

/* Makes the corners of some vertices. Each gets its dart in `along`, until link_corners replaces that. The
 * darts round a vertex form a linked list, so those of later vertices are prefetched one link further at each
 * step. */
static void list_corners(void *data, uint32_t begin, uint32_t end)
{
    const cornering *const self = data;
    const pg_dart *const next = self->plane->next;
    for (const pg_radial_vertex *v = self->piece.vertex + begin; v < self->piece.vertex + end; v++) {
        if (v + 3 * AHEAD < self->piece.vertex + end && self->plane->graph.edge_count > 0) {
            __builtin_prefetch(&next[v[3 * AHEAD].place]);
            __builtin_prefetch(&next[next[v[2 * AHEAD].place]]);
            __builtin_prefetch(&next[next[next[v[AHEAD].place]]]);
        }
        pg_dart d = v->place;
        for (uint32_t c = v[0].first; c < v[1].first; c++) {
            self->piece.corner[c] = (pg_corner){(uint32_t)(v - self->piece.vertex) % PG_MAX_COUNT,
                                                .is_last = c + 1 == v[1].first, .along = d};
            d = next[d];
            self->before[d] = c;
        }
    }
}

static void link_corners(void *data, uint32_t begin, uint32_t end)
{
    const cornering *const self = data;
    for (pg_corner *c = self->piece.corner + begin; c < self->piece.corner + end; c++)
        c->along = self->before[c->along ^ 1];
}

pg_radial pg_radial_of(pg_context *cx, const pg_plane *plane)
{
    const uint32_t n = plane->graph.vertex_count, darts = 2 * plane->graph.edge_count;
    cornering self = {plane, .piece = {n, .vertex = PG_NEW(cx, pg_radial_vertex, n + 1)}};
    number_breadth_first(cx, plane, &self.piece);
    self.piece.vertex[n].first = darts;
    self.piece.corner = PG_NEW(cx, pg_corner, darts);
    self.before = PG_NEW(cx, uint32_t, darts);
    pg_in_slices(cx, n, list_corners, &self);
    pg_in_slices(cx, darts, link_corners, &self);
    pg_free(cx, self.before);
    return self.piece;
}

/* Marks the darts that lead to the curve, and counts the corners of each side. */
static void drop_curve(const pg_radial *piece, uint32_t corners[PG_ON_CURVE + 1])
{
    for (const pg_radial_vertex *v = piece->vertex; v < piece->vertex + piece->vertex_count; v++) {
        corners[v->side] += v[1].first - v[0].first;
        for (uint32_t c = v[0].first; v->side == PG_ON_CURVE && c < v[1].first; c++)
            piece->corner[pg_around(piece, piece->corner[c].along)].marked = true;
    }
}

/* Adds a vertex to a side. Where a dart is dropped, the corners on either side of it become one. Each old
 * corner's `along` is overwritten with the new corner that it has become part of. The new corners keep the
 * old values, which pg_copy_sides then translates by that. */
static inline void copy_vertex(const pg_radial *from, const pg_radial_vertex *old, pg_radial *to)
{
    const pg_vertex v = to->vertex_count++;
    const uint32_t first = to->vertex[v].first;
    pg_corner *const begin = from->corner + old[0].first, *const end = from->corner + old[1].first;
    uint32_t used = first;
    for (pg_corner *c = begin; c < end; c++) {
        to->corner[used] = (pg_corner){v % PG_MAX_COUNT, .along = c->along};
        used += !c->marked;
        c->along = used - 1;
    }
    for (pg_corner *c = begin; c < end && c->marked; c++)
        c->along = used - 1;
    if (used > first)
        to->corner[used - 1].is_last = true;
    to->vertex[v] = (pg_radial_vertex){.name = old->name, .first = first, .level = PG_NONE};
    to->vertex[v + 1].first = used;
}

void pg_copy_sides(pg_context *cx, const pg_radial *from, const pg_vertex *queue, pg_radial sides[2])
{
    uint32_t corners[PG_ON_CURVE + 1] = {0};
    drop_curve(from, corners);
    pg_radial to[PG_ON_CURVE + 1] = {0};
    for (int side = 0; side < 2; side++) {
        if (sides[side].vertex_count > 0) {
            to[side].vertex = PG_NEW(cx, pg_radial_vertex, sides[side].vertex_count + 1);
            to[side].corner = PG_NEW(cx, pg_corner, corners[side]);
            to[side].vertex[0].first = 0;
        }
    }
    for (uint32_t i = 0; i < from->vertex_count; i++) {
        const pg_radial_vertex *const old = &from->vertex[queue[i]];
        if (to[old->side].vertex)
            copy_vertex(from, old, &to[old->side]);
    }
    for (int side = 0; side < 2; side++) {
        sides[side] = to[side];
        for (uint32_t c = to[side].vertex ? to[side].vertex[to[side].vertex_count].first : 0; c-- > 0;)
            to[side].corner[c].along = from->corner[to[side].corner[c].along].along;
    }
}
