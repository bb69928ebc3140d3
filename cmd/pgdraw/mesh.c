/* The mesh of figure.h: its rings of darts, flips, and the search of a region. */
#include "cmd/pgdraw/figure.h"

mesh *new_mesh(pg_context *cx, pg_point *point, uint32_t count)
{
    const size_t darts = 6 * (size_t)count + 6;
    mesh *m = PG_NEW(cx, mesh, 1);
    *m = (mesh){.frame = count, .point = point};
    m->first = PG_NONES(cx, pg_dart, count + 3);
    m->tail = PG_NEW(cx, uint32_t, darts);
    m->next = PG_NEW(cx, pg_dart, darts);
    m->previous = PG_NEW(cx, pg_dart, darts);
    m->graph_dart = PG_NONES(cx, pg_dart, darts);
    return m;
}

pg_dart add_frame(mesh *m, pg_point centre, double radius)
{
    static const pg_point corner[] = {{-1.75, -1.0625}, {1.8125, -1}, {-0.0625, 2.125}};
    const pg_dart first = m->dart_count;
    for (uint32_t i = 0; i < 3; i++) {
        m->point[m->frame + i] = moved(centre, corner[i], radius);
        const pg_dart d = new_edge(m);
        attach(m, d, m->frame + i, PG_NONE);
        attach(m, d ^ 1, m->frame + (i + 1) % 3, PG_NONE);
    }
    return first;
}

pg_dart new_edge(mesh *m)
{
    m->dart_count += 2;
    return m->dart_count - 2;
}

void attach(mesh *m, pg_dart d, uint32_t point, pg_dart after)
{
    after = after == PG_NONE ? m->first[point] : after;
    m->tail[d] = point;
    m->first[point] = d;
    m->previous[d] = after == PG_NONE ? d : after;
    m->next[d] = after == PG_NONE ? d : m->next[after];
    m->next[m->previous[d]] = m->previous[m->next[d]] = d;
}

void detach(mesh *m, pg_dart d)
{
    m->first[m->tail[d]] = m->next[m->previous[d]] = m->next[d];
    m->previous[m->next[d]] = m->previous[d];
}

pg_dart dart_between(const mesh *m, uint32_t a, uint32_t b)
{
    for (pg_dart out = m->first[a], back = m->first[b]; out != PG_NONE && back != PG_NONE;
         out = onward(m, out), back = onward(m, back)) {
        if (head_of(m, out) == b)
            return out;
        if (head_of(m, back) == a)
            return back ^ 1;
    }
    return PG_NONE;
}

bool flip(mesh *m, pg_dart d)
{
    const pg_dart left = m->next[d] ^ 1, right = m->next[d ^ 1] ^ 1;
    const triangle t = triangle_of(m, d);
    const pg_point opposite = m->point[m->tail[right]];
    if (PG_MIN(m->tail[d], head_of(m, d)) >= m->frame || pg_orientation(opposite, t.apex, t.tail) <= 0 ||
        pg_orientation(opposite, t.apex, t.head) >= 0)
        return false;
    detach(m, d);
    detach(m, d ^ 1);
    attach(m, d, m->tail[right], right);
    attach(m, d ^ 1, m->tail[left], left);
    return true;
}

/* An edge breaks Delaunay's rule if the two angles that face it add up to more than a half turn, that is, if
 * the sine of their sum is negative. It must be so by more than rounding can explain, or the edges among
 * points on one circle could be flipped for ever. */
bool flip_if_better(mesh *m, pg_dart d)
{
    const triangle l = triangle_of(m, d), r = triangle_of(m, d ^ 1);
    const pg_point a = minus(l.tail, l.apex), b = minus(l.head, l.apex);
    const pg_point u = minus(r.tail, r.apex), v = minus(r.head, r.apex);
    const double sine = area(origin, a, b) * dot(u, v) + area(origin, u, v) * dot(a, b);
    return sine < 0 && sine * sine > 1e-28 * dot(a, a) * dot(b, b) * dot(u, u) * dot(v, v) && flip(m, d);
}

uint32_t search_region(const mesh *m, pg_dart start, uint32_t *depth, pg_dart *found)
{
    uint32_t count = 0;
    for (pg_dart d = start; depth[d] == PG_NONE; d = ahead(m, d))
        depth[found[count++] = d] = 0;
    for (uint32_t i = 0; i < count; i++)
        for (pg_dart d = found[i] ^ 1; m->graph_dart[found[i]] == PG_NONE && depth[d] == PG_NONE;
             d = ahead(m, d))
            depth[found[count++] = d] = depth[found[i]] + 1;
    return count;
}
