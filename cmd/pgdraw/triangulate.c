/* A mesh round given points: Delaunay's triangulation, built point by point, into which the segments are then
 * forced by flipping the edges that cross them. A point that lies on another is left out, and so is a segment
 * that meets a point or an earlier segment. */
#include "cmd/pgdraw/figure.h"

typedef struct {
    pg_context *cx;
    figure *f;
    mesh *m;
    PG_LIST(pg_dart) darts;
    uint64_t patience; /* steps left, which bounds the time on contrived points */
} builder;

/* Returns the points in the low halves of words: a sparse sample, then ever denser ones, each along a Z
 * curve. */
static const uint64_t *insertion_order(pg_context *cx, const figure *f, box b, double extent)
{
    uint64_t *order = PG_NEW(cx, uint64_t, f->point_count);
    for (uint32_t p = 0; p < f->point_count; p++) {
        const uint32_t x = (uint32_t)(16383 * (f->point[p].x - b.low.x) / extent);
        const uint32_t y = (uint32_t)(16383 * (f->point[p].y - b.low.y) / extent);
        uint64_t key = 15 - (uint64_t)__builtin_ctz(p | 1U << 30) / 2;
        for (int bit = 13; bit >= 0; bit--)
            key = key << 2 | (x >> bit & 1) << 1 | (y >> bit & 1);
        order[p] = key << 32 | p;
    }
    pg_sort_words(cx, order, f->point_count);
    return order;
}

/* Walks to a dart that has the point in its left triangle. */
static pg_dart locate(builder *b, pg_dart d, pg_point p)
{
    for (int inside = 0; inside < 3 && b->patience > 0; b->patience--) {
        const bool beyond = pg_orientation(tail_point(b->m, d), head_point(b->m, d), p) < 0;
        inside = beyond ? 1 : inside + 1;
        d = ahead(b->m, d ^ beyond);
    }
    return d;
}

static bool insert_point(builder *b, uint32_t p, pg_dart near)
{
    mesh *m = b->m;
    const pg_dart d = locate(b, near, m->point[p]), sides[] = {d, ahead(m, d), ahead(m, ahead(m, d))};
    for (int i = 0; i < 3; i++)
        if (b->patience == 0 || distance(tail_point(m, sides[i]), m->point[p]) == 0)
            return false;
    for (int i = 0; i < 3; i++) {
        const pg_dart spoke = new_edge(m);
        attach(m, spoke, p, m->first[p]);
        attach(m, spoke ^ 1, m->tail[sides[i]], sides[i]);
        PG_PUSH(b->cx, b->darts, sides[i]);
    }
    while (b->darts.count > 0) {
        const pg_dart side = b->darts.at[--b->darts.count], beyond = m->previous[side];
        const pg_dart other = ahead(m, beyond);
        const bool flat = pg_orientation(tail_point(m, side), head_point(m, side), m->point[p]) == 0;
        if (flat ? flip(m, side) : flip_if_better(m, side)) {
            PG_PUSH(b->cx, b->darts, beyond);
            PG_PUSH(b->cx, b->darts, other);
        }
    }
    return true;
}

/* Lists the edges that the segment crosses; false if it meets a point or a wall. */
static bool list_crossed(builder *b, uint32_t from, uint32_t to)
{
    const mesh *m = b->m;
    const pg_point start = m->point[from], end = m->point[to];
    pg_dart d = m->first[from];
    while (d != PG_NONE && (pg_orientation(start, end, head_point(m, d)) >= 0 ||
                            pg_orientation(start, end, head_point(m, m->next[d])) <= 0))
        d = onward(m, d);
    if (d == PG_NONE)
        return false;
    /* From here on, d runs from the right of the segment to its left. */
    for (d = ahead(m, d); m->wall[d] == PG_NONE && b->patience > 0; b->patience--) {
        PG_PUSH(b->cx, b->darts, d);
        const pg_dart right = m->previous[d];
        const int side = pg_orientation(start, end, head_point(m, right));
        if (side == 0)
            return head_of(m, right) == to;
        d = side > 0 ? right : ahead(m, right);
    }
    if (m->wall[d] != PG_NONE)
        blame(b->f, m->wall[d]);
    return false;
}

/* Some crossing edge can always be flipped. Those that cannot, or that cross again, go round once more. */
static pg_dart force_segment(builder *b, uint32_t from, uint32_t to)
{
    mesh *m = b->m;
    const pg_point start = m->point[from], end = m->point[to];
    b->darts.count = 0;
    if (dart_between(m, from, to) == PG_NONE && !list_crossed(b, from, to))
        return PG_NONE;
    while (b->darts.count > 0 && b->patience >= b->darts.count) {
        b->patience -= b->darts.count;
        size_t kept = 0;
        for (size_t i = 0; i < b->darts.count; i++) {
            const pg_dart d = b->darts.at[i];
            if (!flip(m, d) ||
                pg_orientation(start, end, tail_point(m, d)) * pg_orientation(start, end, head_point(m, d)) <
                    0)
                b->darts.at[kept++] = d;
        }
        b->darts.count = kept;
    }
    return b->darts.count ? PG_NONE : dart_between(m, from, to);
}

/* Edges are taken from the end with fewer, so that no hub is searched again and again. */
static void force_edges(builder *b, figure *f)
{
    const pg_graph *graph = f->graph;
    uint32_t *degree = PG_ZEROS(b->cx, uint32_t, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        degree[graph->tail[d]]++;
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const pg_dart d = 2 * e + (degree[graph->tail[2 * e]] > degree[graph->tail[2 * e + 1]]);
        const course c = course_of(f, d);
        for (uint32_t i = 1; i < c.count; i++) {
            const pg_dart segment = force_segment(b, c.at[i - 1], c.at[i]);
            if (segment == PG_NONE)
                blame(f, d);
            for (pg_dart k = 0; k < 2 && segment != PG_NONE; k++)
                b->m->wall[segment ^ k] = d ^ k;
        }
    }
}

void triangulate(pg_context *cx, figure *f)
{
    f->mesh = new_mesh(cx, f->point, f->point_count);
    f->cramped = PG_ZEROS(cx, bool, f->graph->vertex_count);
    builder b = {cx, f, f->mesh, .patience = 1000 * ((uint64_t)f->point_count + 1000)};
    const pg_mark mark = pg_take_mark(cx);
    const box bounds = box_round(f->point, f->point_count);
    const double extent = distance(bounds.low, bounds.high) + 1e-9;
    const uint64_t *order = insertion_order(cx, f, bounds, extent);
    pg_dart near = add_frame(b.m, between(bounds.low, bounds.high, 0.5), 64 * extent);
    for (uint32_t i = 0; i < f->point_count; i++) {
        const bool inserted = insert_point(&b, (uint32_t)order[i], near);
        near = inserted ? b.m->first[(uint32_t)order[i]] : near;
        f->embedded &= inserted;
    }
    force_edges(&b, f);
    pg_release(cx, mark);
}
