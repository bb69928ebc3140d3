/* A constrained Delaunay triangulation of a figure's points. Points are inserted one by one with Lawson's
 * flips, and each segment is then forced in by flipping the edges that cross it, as Sloan does. A point that
 * lies on another is left out, and so is a segment that meets a point or an earlier segment. */
#include "cmd/pgdraw/figure.h"

/* Ordinary points take a few dozen steps each. The limit bounds the time on contrived ones. */
enum { STEPS_PER_POINT = 1000 };

typedef struct {
    pg_context *cx;
    mesh *m;
    PG_LIST(pg_dart) darts; /* that may have to be flipped */
    int64_t steps_left;
} triangulator;

/* Returns the order in which to insert the points, which are the low halves of the words. A sparse sample
 * comes first, and then ever denser ones, which keeps the flips few. Each sample runs along a Z-order curve,
 * which keeps the walks from point to point short. */
static const uint64_t *insertion_order(pg_context *cx, const figure *f, pg_point low, double extent)
{
    uint64_t *order = PG_NEW(cx, uint64_t, f->point_count);
    for (uint32_t p = 0; p < f->point_count; p++) {
        const pg_point cell = moved(origin, minus(f->point[p], low), 16383 / extent);
        uint64_t key = 15 - (uint64_t)__builtin_ctz(p | 1U << 30) / 2;
        for (int bit = 13; bit >= 0; bit--)
            key = key << 2 | ((uint32_t)cell.x >> bit & 1) << 1 | ((uint32_t)cell.y >> bit & 1);
        order[p] = key << 32 | p;
    }
    pg_sort_words(cx, order, f->point_count);
    return order;
}

/* Flips the listed diagonals, and those that this disturbs, until all keep Delaunay's rule. */
static void restore_delaunay(triangulator *t)
{
    mesh *m = t->m;
    while (t->darts.count > 0 && t->steps_left-- > 0) {
        const pg_dart d = t->darts.at[--t->darts.count];
        if (m->graph_dart[d] != PG_NONE || !flip_if_better(m, d))
            continue;
        for (pg_dart end = 0; end < 2; end++) {
            PG_PUSH(t->cx, t->darts, m->next[d ^ end]);
            PG_PUSH(t->cx, t->darts, m->previous[d ^ end]);
        }
    }
    t->darts.count = 0;
}

/* Walks from the triangle of d to the one that holds the point, and splits that. */
static bool insert_point(triangulator *t, uint32_t p, pg_dart d)
{
    mesh *m = t->m;
    for (int inside = 0; inside < 3;) {
        const pg_point tail = m->point[m->tail[d]];
        if (t->steps_left-- < 0 || distance(tail, m->point[p]) == 0)
            return false;
        const bool beyond = pg_orientation(tail, m->point[head_of(m, d)], m->point[p]) < 0;
        inside = beyond ? 0 : inside + 1;
        d = ahead(m, d ^ beyond);
    }
    const pg_dart sides[] = {d, ahead(m, d), ahead(m, ahead(m, d))};
    for (int i = 0; i < 3; i++) {
        const pg_dart inward = new_edge(m);
        attach(m, inward, m->tail[sides[i]], sides[i]);
        attach(m, inward ^ 1, p, PG_NONE);
        PG_PUSH(t->cx, t->darts, sides[i]);
    }
    restore_delaunay(t);
    return true;
}

static int side_of(const mesh *m, uint32_t from, uint32_t to, uint32_t p)
{
    return pg_orientation(m->point[from], m->point[to], m->point[p]);
}

/* Lists the diagonals that a new segment crosses. Returns false if it meets a point or another segment. */
static bool list_crossed(triangulator *t, uint32_t from, uint32_t to)
{
    const mesh *m = t->m;
    pg_dart d = m->first[from];
    while (d != PG_NONE &&
           (side_of(m, from, to, head_of(m, d)) >= 0 || side_of(m, from, to, head_of(m, m->next[d])) <= 0))
        d = onward(m, d);
    if (d == PG_NONE)
        return false;
    /* From here on, d runs from the right of the segment to its left. */
    for (d = ahead(m, d); m->graph_dart[d] == PG_NONE && t->steps_left-- > 0;) {
        PG_PUSH(t->cx, t->darts, d);
        const pg_dart right = m->previous[d];
        const int turn = side_of(m, from, to, head_of(m, right));
        if (turn == 0)
            return head_of(m, right) == to;
        d = turn > 0 ? right : ahead(m, right);
    }
    return false;
}

/* Makes a segment an edge of the mesh, or returns false. The diagonals that cross it are tried in turn until
 * none does; one of them can always be flipped. Those that still cross are kept at the front of the list. */
static bool force_segment(triangulator *t, uint32_t from, uint32_t to, pg_dart graph_dart)
{
    mesh *m = t->m;
    t->darts.count = 0;
    if (from == to || (dart_between(m, from, to) == PG_NONE && !list_crossed(t, from, to)))
        return false;
    for (size_t i = 0, crossing = t->darts.count; crossing > 0 && t->steps_left-- > 0; i++) {
        const pg_dart d = t->darts.at[i %= crossing];
        if (flip(m, d) && side_of(m, from, to, m->tail[d]) * side_of(m, from, to, head_of(m, d)) >= 0) {
            t->darts.at[i] = t->darts.at[--crossing];
            t->darts.at[crossing] = d;
        }
    }
    const pg_dart segment = dart_between(m, from, to);
    if (segment == PG_NONE)
        return false;
    m->graph_dart[segment] = graph_dart;
    m->graph_dart[segment ^ 1] = graph_dart ^ 1;
    restore_delaunay(t);
    return true;
}

bool triangulate(pg_context *cx, figure *f)
{
    f->mesh = new_mesh(cx, f->point, f->point_count);
    triangulator t = {cx, f->mesh, .steps_left = STEPS_PER_POINT * ((int64_t)f->point_count + 1000)};
    const pg_mark mark = pg_take_mark(cx);
    const rectangle bounds = bounding_box(f->point, f->point_count);
    const double extent = distance(bounds.low, bounds.high) + 1e-9;
    const uint64_t *order = insertion_order(cx, f, bounds.low, extent);
    pg_dart near = add_frame(t.m, between(bounds.low, bounds.high, 0.5), 64 * extent);
    bool complete = true;
    for (uint32_t i = 0; i < f->point_count; i++) {
        if (insert_point(&t, (uint32_t)order[i], near))
            near = t.m->first[(uint32_t)order[i]];
        else
            complete = false;
    }
    /* An edge is taken from its end of lower degree, so that no hub is searched again and again. */
    const pg_vertex *tail = f->graph->tail;
    uint32_t *degree = PG_ZEROS(cx, uint32_t, f->graph->vertex_count);
    for (pg_dart d = 0; d < 2 * f->graph->edge_count; d++)
        degree[tail[d]]++;
    for (pg_edge e = 0; e < f->graph->edge_count; e++) {
        const pg_dart d = 2 * e + (degree[tail[2 * e]] > degree[tail[2 * e + 1]]);
        for (uint32_t i = 0; i <= bend_count(f, d); i++)
            complete &= force_segment(&t, point_along(f, d, i), point_along(f, d, i + 1), d);
    }
    pg_release(cx, mark);
    return complete;
}
