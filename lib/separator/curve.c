/* The best separator among the fundamental cycles of a breadth-first tree of the radial graph.
 *
 * On an Euler tour of a plane tree, the two ends of the links outside it match like brackets. What the tour
 * meets between them lies within the link's cycle, so one tour measures every cycle and both of its sides. */
#include "lib/separator/radial.h"

/* Adds root's component to the queue, a face at a time, and returns the queue's new length. */
static uint32_t search_component(pg_radial *piece, pg_vertex root, pg_vertex *queue, uint32_t count)
{
    pg_corner *corner = piece->corner;
    piece->vertex[root].level = 0;
    queue[count++] = root;
    for (uint32_t i = count - 1; i < count; i++) {
        const pg_radial_vertex *from = &piece->vertex[queue[i]];
        for (uint32_t entry = from[0].first; entry < from[1].first; entry++) {
            for (uint32_t c = entry; !corner[c].reached; c = corner[c].along) {
                pg_radial_vertex *to = &piece->vertex[corner[c].vertex];
                const bool is_new = to->level == PG_NONE;
                corner[c].reached = true;
                corner[c].in_tree = is_new || c == entry;
                if (is_new) {
                    to->level = from->level + 1;
                    queue[count++] = corner[c].vertex;
                }
            }
        }
    }
    return count;
}

/* Most cycles pass through the root. So a vertex of degree above 2 sqrt(n), which is best removed early,
 * becomes the root in place of the first. */
pg_vertices pg_search_radial(pg_radial *piece, pg_vertex *queue)
{
    const uint32_t n = piece->vertex_count;
    pg_vertex root = 0;
    for (pg_vertex v = 1; v < n; v++) {
        const uint64_t degree = pg_corner_count(piece, v);
        if (degree * degree > 4 * (uint64_t)n && degree > pg_corner_count(piece, root))
            root = v;
    }
    pg_vertices largest = {queue, 0};
    for (uint32_t count = 0, untried = 0; count < n; root = untried++) {
        const uint32_t begin = count;
        if (piece->vertex[root].level == PG_NONE)
            count = search_component(piece, root, queue, count);
        if (count - begin > largest.count)
            largest = (pg_vertices){queue + begin, count - begin};
    }
    return largest;
}

/* The state of the tour at one step. Vertices lie at even depths and faces at odd ones. */
typedef struct {
    pg_vertex vertex; /* where it is, or the vertex above that face */
    uint32_t depth;
    uint32_t seen;    /* the number of vertices so far */
    uint32_t highest; /* the least depth since the latest open bracket */
} position;

typedef struct {
    position from, to;
    pg_curve_sizes sizes;
    uint64_t cost; /* UINT64_MAX until a cycle is within the bounds of pg_separate */
} fundamental_cycle;

/* A short cycle with even sides costs least, and one with a side above two thirds is a last resort. */
static inline void keep_if_better(fundamental_cycle *best, position from, position to, uint32_t n)
{
    const uint32_t length = (from.depth + to.depth) / 2 - to.highest + 1;
    const uint32_t inside = to.seen - from.seen - (to.depth / 2 - to.highest / 2);
    const uint64_t larger = PG_MAX(inside, n - length - inside);
    if (4 * larger > 3 * (uint64_t)n || (uint64_t)length * length > 25 * (uint64_t)n)
        return;
    const uint64_t cost = (length + 1) * (larger + length) * (3 * larger > 2 * (uint64_t)n ? 3 : 1);
    if (cost < best->cost)
        *best = (fundamental_cycle){from, to, {{inside, n - length - inside}, length}, cost};
}

/* Tours the tree, and gives each vertex its `up` and `place` on the way. */
static fundamental_cycle best_cycle(pg_context *cx, pg_radial *piece, pg_vertices component)
{
    position now = {.vertex = component.vertex[0], .seen = 1};
    const uint32_t start = piece->vertex[now.vertex].first;
    fundamental_cycle best = {.cost = UINT64_MAX};
    keep_if_better(&best, now, now, component.count); /* The root alone may have to separate a tiny graph. */
    piece->vertex[now.vertex].place = 0;
    if (pg_corner_count(piece, now.vertex) == 0)
        return best;

    PG_LIST(position) open = {0};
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
            const position from = open.at[--open.count];
            keep_if_better(&best, from, now, component.count);
            now.highest = PG_MIN(now.highest, from.highest);
        }
        c = now.depth % 2 ? corner->along : pg_around(piece, c);
    } while (c != start || now.depth > 0);
    pg_free(cx, open.at);
    return best;
}

/* Lists a cycle of the latest tour, and sets the sides. */
static void trace_curve(pg_radial *piece, pg_vertices component, const fundamental_cycle *best,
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

/* Whether the levels round the middle hold under half as many vertices as a cycle of `length`, as in a long
 * tube. A second tree is then worth its time, unless the cycle is short anyway. */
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
    const fundamental_cycle first = best_cycle(cx, piece, component);
    if (first.cost != UINT64_MAX) {
        trace_curve(piece, component, &first, curve);
        if (!is_narrow(piece, component, first.sizes.length))
            return first.sizes;
    }
    pg_shorten_tree(cx, piece, component);
    const fundamental_cycle second = best_cycle(cx, piece, component);
    if (second.cost >= first.cost)
        return first.sizes;
    trace_curve(piece, component, &second, curve);
    return second.sizes;
}
