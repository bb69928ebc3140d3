/* Closed curves round sets of vertices.
 *
 * The curve has a knot on each dart of the mesh that leaves the set. A triangle has two such darts or none,
 * so they line up into closed curves. These keep to the triangles, and so cross nothing else. */
#include "cmd/pgdraw/views.h"

/* Adds a knot on the way from a point of the set to a point outside, at up to `share` of that way. Its radius
 * is so small that the rounded corner reaches neither point. */
static void pass_by(canvas *c, pg_point from, pg_point out, double share)
{
    const double most = 2 * share * clamp(0.6 * c->figure->spacing, 4, 22);
    add_knot(c, toward(from, out, share, most), fmin(share * distance(from, out), most));
}

/* Follows one closed curve from a dart that leaves the set, and adds its knots. A wide angle gets an extra
 * knot on its bisector, for a smoother curve. If two vertices on the curve are joined by a segment, the curve
 * passes outside that. */
static void trace(canvas *c, pg_dart d, double share)
{
    const mesh *m = c->figure->mesh;
    while (!c->passed[d]) {
        c->passed[d] = true;
        const triangle t = triangle_of(m, d);
        const curve_side tail = c->member[m->tail[d]], apex = c->member[head_of(m, m->next[d])];
        const double to_head = distance(t.tail, t.head), to_apex = distance(t.tail, t.apex);
        if (tail == INSIDE) {
            pass_by(c, t.tail, t.head, share);
            if (apex == OUTSIDE &&
                dot(minus(t.head, t.tail), minus(t.apex, t.tail)) < 0.3 * to_head * to_apex)
                pass_by(c, t.tail, between(t.head, t.apex, to_head / (to_head + to_apex)), share);
        } else if (apex != OUTSIDE) {
            add_knot(c, t.tail, 0);
            if (apex == ON_CURVE && m->graph_dart[m->next[d]] != PG_NONE)
                pass_by(c, between(t.tail, t.apex, 0.5), t.head, share / 2);
        }
        d = apex != OUTSIDE ? ahead(m, d) ^ 1 : m->next[d];
    }
}

pg_point draw_outline(canvas *c, pg_vertices inside, pg_vertices through, double share)
{
    const mesh *m = c->figure->mesh;
    PG_LIST(uint32_t) set = {0};
    for (uint32_t i = 0; i < inside.count + through.count; i++) {
        PG_PUSH(c->cx, set, i < inside.count ? inside.vertex[i] : through.vertex[i - inside.count]);
        c->member[set.at[i]] = i < inside.count ? INSIDE : ON_CURVE;
    }
    /* The bends of an edge belong to the set if both its ends do. */
    for (size_t i = 0; i < set.count; i++) {
        for (pg_dart d = m->first[set.at[i]]; d != PG_NONE; d = onward(m, d)) {
            c->passed[d] = false;
            if (m->graph_dart[d] != PG_NONE && c->member[head_of(m, d)] == OUTSIDE &&
                c->member[c->figure->graph->tail[m->graph_dart[d] ^ 1]] != OUTSIDE) {
                c->member[head_of(m, d)] = INSIDE;
                PG_PUSH(c->cx, set, head_of(m, d));
            }
        }
    }
    pg_point start = origin;
    for (size_t i = 0; i < set.count; i++) {
        for (pg_dart d = m->first[set.at[i]]; d != PG_NONE; d = onward(m, d)) {
            if (c->member[head_of(m, d)] == OUTSIDE)
                trace(c, d, share);
            start = c->knots.count > 0 && !c->in_path ? c->knots.at[0].at : start;
            add_subpath(c, CLOSED);
        }
    }
    for (size_t i = 0; i < set.count; i++)
        c->member[set.at[i]] = OUTSIDE;
    pg_free(c->cx, set.at);
    draw_path(c, CLOSED);
    return start;
}
