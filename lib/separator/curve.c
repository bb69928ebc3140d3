/* The best separator among the fundamental cycles of a breadth-first tree of the radial graph.
 *
 * On an Euler tour of a plane tree, the two ends of the corners outside it match like brackets. What the tour
 * meets between them lies within the corner's cycle, so one tour measures every cycle and both of its sides.
 */
#include "lib/separator/cycle.h"

/* Tours the tree, and gives each vertex its `up` and `place` on the way. */
static pg_radial_cycle best_cycle(pg_context *cx, pg_radial *piece, pg_vertices component)
{
    pg_tour_state now = {.vertex = component.vertex[0], .seen = 1};
    const uint32_t start = piece->vertex[now.vertex].first;
    pg_radial_cycle best = {.cost = UINT64_MAX};
    pg_keep_if_better(&best, now, now,
                      component.count); /* The root alone may have to separate a tiny graph. */
    piece->vertex[now.vertex].place = 0;
    if (pg_corner_count(piece, now.vertex) == 0)
        return best;

    PG_LIST(pg_tour_state) open = {0};
    uint32_t c = start;
    do {
        pg_corner *corner = &piece->corner[c];
        corner->marked = !corner->marked;
        if (corner->in_tree && corner->marked) {
            if (++now.depth % 2 == 0) {
                piece->vertex[corner->vertex].up = now.vertex;
                piece->vertex[corner->vertex].place = now.seen++;
                now.vertex = corner->vertex;
            }
        } else if (corner->in_tree) {
            if (now.depth-- % 2 == 0)
                now.vertex = piece->vertex[now.vertex].up;
            now.highest = PG_MIN(now.highest, now.depth);
        } else if (corner->marked) {
            PG_PUSH(cx, open, now);
            now.highest = now.depth;
        } else {
            const pg_tour_state from = open.at[--open.count];
            pg_keep_if_better(&best, from, now, component.count);
            now.highest = PG_MIN(now.highest, from.highest);
        }
        c = now.depth % 2 ? corner->along : pg_around(piece, c);
    } while (c != start || now.depth > 0);
    pg_free(cx, open.at);
    return best;
}

/* Lists a cycle of the latest tour, and sets the sides. */
static void trace_curve(pg_radial *piece, pg_vertices component, const pg_radial_cycle *best,
                        pg_vertex *curve)
{
    for (uint32_t i = 0; i < component.count; i++) {
        pg_radial_vertex *v = &piece->vertex[component.vertex[i]];
        v->side = v->place < best->from.seen || v->place >= best->to.seen;
    }
    const uint32_t length = best->sizes.length, descent = best->to.depth / 2 - best->to.highest / 2;
    for (uint32_t i = 0; i < length - descent; i++)
        curve[i] = i == 0 ? best->from.vertex : piece->vertex[curve[i - 1]].up;
    for (uint32_t i = length; i-- > length - descent;)
        curve[i] = i + 1 == length ? best->to.vertex : piece->vertex[curve[i + 1]].up;
    for (uint32_t i = 0; i < length; i++)
        piece->vertex[curve[i]].side = PG_ON_CURVE;
}

/* Whether the graph is so narrow, as a long tube is, that a cycle across it would be much shorter than
 * `length`. The sign of that is that the breadth-first levels round the middle have under half as many
 * vertices. A second tree is then worth its time, unless the cycle is short anyway. */
static bool is_narrow(const pg_radial *piece, pg_vertices component, uint32_t length)
{
    enum { SHORT = 8, LEVELS = 4 };
    const uint32_t reach = length + LEVELS, middle = component.count / 2;
    if (length < SHORT || middle + reach >= component.count)
        return false;
    const pg_vertex near = component.vertex[middle - reach], far = component.vertex[middle + reach];
    return piece->vertex[far].level - piece->vertex[near].level > LEVELS;
}

pg_curve_sizes pg_find_curve(pg_context *cx, pg_radial *piece, pg_vertices component, pg_vertex *curve)
{
    pg_radial_cycle first = pg_guess_cycle(cx, piece, component);
    if (first.cost == UINT64_MAX)
        first = best_cycle(cx, piece, component);
    if (first.cost != UINT64_MAX) {
        trace_curve(piece, component, &first, curve);
        if (!is_narrow(piece, component, first.sizes.length))
            return first.sizes;
    }
    pg_shorten_tree(cx, piece, component);
    const pg_radial_cycle second = best_cycle(cx, piece, component);
    if (second.cost >= first.cost)
        return first.sizes;
    trace_curve(piece, component, &second, curve);
    return second.sizes;
}
