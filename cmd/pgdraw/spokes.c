/* A point in every face, and ways to it from the rim that cross no edge.
 *
 * Most faces can be seen whole from the mean of their rim. In the others the centre is put in the
 * roomiest triangle of the mesh, and a spoke passes each triangle on the way as near to its aim as it can. */
#include "cmd/pgdraw/views.h"

enum { MOST_STEPS = 200 };

/* The next dart round the triangle on d's right. */
static pg_dart behind(const mesh *m, pg_dart d)
{
    return m->next[d ^ 1];
}

/* A point a little to the right of a dart's middle, in the triangle there. */
static pg_point beside(const spokes *s, pg_dart d)
{
    const mesh *m = s->canvas->figure->mesh;
    const pg_point a = tail_point(m, d), b = head_point(m, d), c = head_point(m, behind(m, d));
    const pg_point middle = between(a, b, 0.5);
    const double reach = fmin(0.4 * s->canvas->figure->spacing, 18);
    const pg_point p =
        moved(middle, left_of(heading(b, a)), fmin(reach, 0.5 * area(b, a, c) / distance(a, b)));
    return area(b, c, p) < 0 && area(c, a, p) < 0 ? p : toward(middle, c, 0.5, reach);
}

static void survey_faces(spokes *s)
{
    const mesh *m = s->canvas->figure->mesh;
    for (int pass = 0; pass < 2; pass++) {
        for (pg_dart d = 0; d < m->dart_count; d++) {
            if (m->wall[d] == PG_NONE)
                continue;
            hub *h = &s->hub[s->plane->face[m->wall[d]]];
            const pg_point a = tail_point(m, d), b = head_point(m, d), middle = between(a, b, 0.5);
            if (pass == 0) {
                h->rim += distance(a, b);
                *h = (hub){true, false,  true, between(h->centre, middle, distance(a, b) / (h->rim + 1e-300)),
                           d,    h->rim, 0};
                continue;
            }
            h->seat = a.y + b.y < tail_point(m, h->seat).y + head_point(m, h->seat).y ? d : h->seat;
            h->area += area(h->centre, b, a);
            h->outside = h->area < 1e-7;
            h->open &= area(h->centre, b, a) > 0.1 * distance(a, b) * distance(h->centre, middle);
        }
    }
}

/* Searches the triangles of a face breadth first. Returns the count of sides in `queue`, one per triangle. */
static uint32_t spread(spokes *s, pg_dart seat, pg_dart *queue)
{
    const mesh *m = s->canvas->figure->mesh;
    uint32_t count = 0;
    queue[count++] = seat;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t steps = i ? s->steps[queue[i] ^ 1] + 1 : 0;
        for (pg_dart k = 0, d = queue[i]; k < 3; k++, d = behind(m, d)) {
            s->exit[d] = queue[i];
            s->steps[d] = steps;
            const pg_dart over = d ^ 1, second = behind(m, over);
            if (m->wall[d] == PG_NONE && s->exit[over] == PG_NONE &&
                PG_MAX(m->tail[d], m->tail[over]) < m->frame)
                s->exit[behind(m, second)] = s->exit[second] = s->exit[over] = queue[count++] = over;
        }
    }
    return count;
}

/* Moves the centre to the triangle with the largest incircle, and forgets the search. */
static pg_dart reseat(spokes *s, hub *h, const pg_dart *queue, uint32_t count)
{
    const mesh *m = s->canvas->figure->mesh;
    pg_dart seat = queue[0];
    double room = 0;
    for (uint32_t i = 0; i < count; i++) {
        const pg_dart d = queue[i], second = behind(m, d);
        const pg_point a = tail_point(m, d), b = head_point(m, d), c = head_point(m, second);
        const double radius = area(b, a, c) / (distance(a, b) + distance(b, c) + distance(c, a));
        if (radius > room) {
            room = radius;
            seat = d;
            h->centre = between(between(a, b, 0.5), c, 1.0 / 3);
        }
        s->exit[d] = s->exit[second] = s->exit[behind(m, second)] = PG_NONE;
    }
    return seat;
}

spokes *new_spokes(canvas *c)
{
    const mesh *m = c->figure->mesh;
    spokes *s = PG_NEW(c->cx, spokes, 1);
    *s = (spokes){c, c->doc->plane[PRIMAL], PG_ZEROS(c->cx, hub, c->doc->plane[PRIMAL]->face_count),
                  PG_NONES(c->cx, pg_dart, m->dart_count), PG_NONES(c->cx, uint32_t, m->dart_count)};
    pg_dart *queue = PG_NEW(c->cx, pg_dart, m->dart_count);
    survey_faces(s);
    for (hub *h = s->hub; h < s->hub + s->plane->face_count; h++) {
        if (h->outside)
            h->centre = beside(s, h->seat);
        else if (h->exists && !h->open)
            spread(s, reseat(s, h, queue, spread(s, h->seat, queue)), queue);
    }
    return s;
}

/* Adds the knots from the middle of a dart toward its face's centre, straight or else by the shorter way. */
static void add_spoke(spokes *s, pg_dart d)
{
    const figure *f = s->canvas->figure;
    const hub *h = &s->hub[s->plane->face[d]];
    const course c = course_of(f, d & ~1U);
    const pg_dart segment = dart_between(f->mesh, c.at[c.count / 2 - 1], c.at[c.count / 2]) ^ (d & 1);
    const bool whole = !h->outside && (h->open || s->steps[segment] <= MOST_STEPS);
    pg_point a = tail_point(f->mesh, segment), b = head_point(f->mesh, segment), at = between(a, b, 0.5);
    add_knot(s->canvas, at, 0.2 * distance(a, b));
    for (pg_dart in = segment; whole && !h->open && s->steps[in] > 0; in = s->exit[in] ^ 1) {
        a = tail_point(f->mesh, s->exit[in]);
        b = head_point(f->mesh, s->exit[in]);
        const double clear = fmin(fmin(0.4 * f->spacing, 18) / distance(a, b), 0.4);
        const double left = fabs(area(at, h->centre, a)), right = fabs(area(at, h->centre, b));
        const bool through = area(at, h->centre, a) * area(at, h->centre, b) < 0 && area(a, b, h->centre) > 0;
        const double share =
            through ? left / (left + right)
                    : distance(b, h->centre) + distance(at, b) < distance(a, h->centre) + distance(at, a);
        at = between(a, b, fmin(fmax(share, clear), 1 - clear));
        add_knot(s->canvas, at, fmin(distance(at, a), distance(at, b)));
    }
    add_knot(s->canvas, whole ? h->centre : beside(s, segment), 0);
}

void draw_dual_edge(spokes *s, pg_edge e)
{
    canvas *c = s->canvas;
    add_spoke(s, 2 * e);
    for (size_t i = 0, last = c->knots.count - 1; i < last; i++, last--) {
        const knot k = c->knots.at[i];
        c->knots.at[i] = c->knots.at[last];
        c->knots.at[last] = k;
    }
    c->knots.count--;
    add_spoke(s, 2 * e + 1);
    draw_line(c, OPEN);
}

void fill_face(spokes *s, pg_face f)
{
    if (s->hub[f].exists && !s->hub[f].outside) {
        const pg_dart first = s->canvas->figure->mesh->wall[s->hub[f].seat];
        for (pg_dart d = first; d != first || s->canvas->knots.count == 0; d = s->plane->next[d ^ 1])
            add_dart(s->canvas, d);
    }
    draw_line(s->canvas, CLOSED);
}
