/* Closed curves round sets of vertices.
 *
 * The curve has a knot on each dart of the mesh that leaves the set. A triangle has two such darts or none,
 * so they line up into closed curves. These keep to the triangles, and so cross nothing else. */
#include "cmd/pgdraw/views.h"

typedef enum { OUTSIDE, INSIDE, ON } place;

void enclose(canvas *c, const pg_vertex *vertex, uint32_t count, bool on)
{
    for (uint32_t i = 0; i < count; i++) {
        c->place[vertex[i]] = on ? ON : INSIDE;
        PG_PUSH(c->cx, c->set, vertex[i]);
    }
}

/* The bends of an edge belong to the set if both its ends do. Only even darts count, and PG_NONE is odd. */
static void enclose_bends(canvas *c)
{
    const mesh *m = c->figure->mesh;
    for (size_t i = 0, vertices = c->set.count; i < vertices; i++) {
        for (pg_dart d = m->first[c->set.at[i]]; d != PG_NONE; d = onward(m, d)) {
            const course path = m->wall[d] % 2 ? (course){0} : course_of(c->figure, m->wall[d]);
            if (path.count > 2 && c->place[path.at[path.count - 1]] != OUTSIDE)
                enclose(c, path.at + 1, path.count - 2, false);
        }
    }
}

/* Adds a knot at up to `share` of the way out of the set. Its rounding reaches neither end of the way. */
static void pass_by(canvas *c, pg_point from, pg_point out, double share, double stretch)
{
    const double most = 2 * share * stretch * fmin(fmax(0.6 * c->figure->spacing, 4), 22);
    add_knot(c, toward(from, out, share, most), fmin(share * distance(from, out), most));
}

/* A dart to the frame may run nearly along the set's rim, and then is followed further to get clear. */
static double stretch_along(const canvas *c, pg_dart d, pg_dart rim)
{
    const mesh *m = c->figure->mesh;
    const pg_point here = tail_point(m, d);
    const double cosine = dot(heading(here, head_point(m, d)), heading(here, head_point(m, rim)));
    const bool aslant = head_of(m, d) >= m->frame && c->place[head_of(m, rim)] != OUTSIDE && cosine > 0;
    return aslant ? 1 / sqrt(fmax(1 - cosine * cosine, 0.2)) : 1;
}

static void trace(canvas *c, pg_dart d, double share)
{
    const mesh *m = c->figure->mesh;
    while (!c->passed[d]) {
        c->passed[d] = true;
        const place own = c->place[m->tail[d]], corner = c->place[head_of(m, m->next[d])];
        const double stretch = fmax(stretch_along(c, d, m->next[d]), stretch_along(c, d, m->previous[d]));
        const pg_point here = tail_point(m, d), a = head_point(m, d), b = head_point(m, m->next[d]);
        if (own == INSIDE)
            pass_by(c, here, a, share, stretch);
        else if (corner != OUTSIDE)
            add_knot(c, here, 0);
        /* A wide angle gets a knot on its bisector, and between neighbours on it the curve bows outward. */
        if (own == INSIDE && corner == OUTSIDE && dot(heading(here, a), heading(here, b)) < 0.3)
            pass_by(c, here, between(a, b, 1 / (1 + distance(here, b) / distance(here, a))), share, 1);
        if (own == ON && corner == ON && m->wall[m->next[d]] != PG_NONE)
            pass_by(c, between(here, b, 0.5), a, share / 2, 1);
        d = corner != OUTSIDE ? ahead(m, d) ^ 1 : m->next[d];
    }
}

pg_point draw_outline(canvas *c, double share)
{
    const mesh *m = c->figure->mesh;
    pg_point start = origin;
    enclose_bends(c);
    for (size_t i = 0; i < c->set.count; i++)
        for (pg_dart d = m->first[c->set.at[i]]; d != PG_NONE; d = onward(m, d)) {
            if (c->place[head_of(m, d)] == OUTSIDE)
                trace(c, d, share);
            if (c->knots.count > 0 && dot(start, start) == 0)
                start = c->knots.at[0].at;
            draw_line(c, HOLED);
        }
    while (c->set.count > 0) {
        const uint32_t p = c->set.at[--c->set.count];
        c->place[p] = OUTSIDE;
        for (pg_dart d = m->first[p]; d != PG_NONE; d = onward(m, d))
            c->passed[d] = false;
    }
    draw_line(c, CLOSED);
    return start;
}
