/* Finds a place where segments meet other than at a common end, by the sweep of Shamos and Hoey, "Geometric
 * Intersection Problems".
 *
 * A vertical line moves to the right, stops at each point, and keeps the segments that it cuts in order from
 * the bottom. Just before the first crossing, two segments that cross there are neighbours in that order. So
 * only segments that become neighbours are compared. Of points with the same x the lower comes first, as if
 * the line leant a little, and then a vertical segment is no special case. */
#include "formats/drawing/segments.h"

#include <math.h>

/* The order is a skip list, in which a quarter of the nodes of each level are on the next too. */
enum { LEVELS = 11, HEAD = 0 };

enum { AHEAD = 16 };

typedef struct {
    pg_point from, to;
    pg_dart dart;
    double bottom, top;
    uint32_t above[LEVELS]; /* per level that the node is on, the next node; HEAD follows the last */
} node;

typedef struct {
    pg_context *cx;
    const segments *all;
    swept_segments *result;
    PG_LIST(node) node;
    uint32_t unused;         /* the nodes that are free, as a list on the lowest level */
    uint32_t before[LEVELS]; /* per level, the last node below the place of the present point */
    int levels;              /* in use */
    uint64_t random;
} sweep_line;

/* Returns a number that is ordered as the coordinates are. */
static uint64_t key_of(double coordinate)
{
    uint64_t bits;
    coordinate += 0.0; /* never -0 */
    memcpy(&bits, &coordinate, sizeof bits);
    return bits >> 63 ? ~bits : bits | (uint64_t)1 << 63;
}

/* Numbers the distinct positions from left to right, and makes them the ends of the segments. */
static swept_segments in_order(pg_context *cx, const segments *all)
{
    const uint32_t count = all->graph.vertex_count;
    pg_weight *const key = PG_NEW(cx, pg_weight, count);
    for (uint32_t p = 0; p < count; p++)
        key[p] = (pg_weight)key_of(all->point[p].x) << 64 | key_of(all->point[p].y);
    const uint32_t *const order = pg_lightest_first(cx, key, sizeof *key, count);
    pg_free(cx, key);
    pg_point *const point = PG_NEW(cx, pg_point, count);
    uint32_t *const place = PG_NEW(cx, uint32_t, count), distinct = 0;
    flaw found = {.kind = NO_FLAW};
    for (uint32_t i = 0; i < count; i++) {
        __builtin_prefetch(&all->point[order[PG_MIN(i + AHEAD, count - 1)]]);
        const pg_point p = all->point[order[i]];
        if (i == 0 || !same_point(p, point[distinct - 1]))
            point[distinct++] = p;
        else if (all->kin[order[i]] != all->kin[order[i - 1]])
            found = (flaw){POINTS_MEET, .at = p};
        place[order[i]] = distinct - 1;
    }
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * all->graph.edge_count);
    for (pg_dart d = 0; d < 2 * all->graph.edge_count; d++)
        tail[d] = place[all->graph.tail[d]];
    pg_free(cx, order);
    pg_free(cx, place);
    return (swept_segments){found, {distinct, all->graph.edge_count, tail, NULL}, point, NULL};
}

/* Returns 1 if the point is above the segment, 0 if it is on it, and -1 if it is below. It must lie between
 * the segment's ends in the order of the sweep, so that mostly its height tells. */
static inline int side_of(const node *segment, pg_point p)
{
    if (p.y > segment->top)
        return 1;
    if (p.y < segment->bottom)
        return -1;
    return same_point(p, segment->to) ? 0 : pg_orientation(segment->from, segment->to, p);
}

static void find_place(sweep_line *s, pg_point p)
{
    const node *const nodes = s->node.at;
    uint32_t below = HEAD, stop = HEAD;
    for (int level = s->levels - 1; level >= 0; level--) {
        uint32_t next;
        while ((next = nodes[below].above[level]) != stop && side_of(&nodes[next], p) > 0)
            below = next;
        s->before[level] = below;
        stop = next;
    }
}

/* Removes the segments that pass through the point. Each must end there. */
static void remove_ending(sweep_line *s, pg_point p)
{
    node *const nodes = s->node.at;
    for (uint32_t gone; (gone = nodes[s->before[0]].above[0]) != HEAD && side_of(&nodes[gone], p) == 0;) {
        if (!same_point(nodes[gone].to, p))
            s->result->flaw = (flaw){POINT_ON_EDGE, p, {s->all->edge[nodes[gone].dart / 2]}};
        for (int level = 0; level < s->levels && nodes[s->before[level]].above[level] == gone; level++)
            nodes[s->before[level]].above[level] = nodes[gone].above[level];
        nodes[gone].above[0] = s->unused;
        s->unused = gone;
    }
}

/* Puts a segment that starts at the present point above those that have been put there so far. */
static void insert(sweep_line *s, pg_dart d)
{
    uint32_t new = s->unused;
    if (new == HEAD) {
        new = (uint32_t)s->node.count;
        PG_PUSH(s->cx, s->node, (node){.dart = d});
    }
    node *const nodes = s->node.at;
    const pg_vertex *const tail = s->result->graph.tail;
    s->unused = nodes[new].above[0];
    nodes[new].from = s->result->point[tail[d]];
    nodes[new].to = s->result->point[tail[d ^ 1]];
    nodes[new].bottom = PG_MIN(nodes[new].from.y, nodes[new].to.y);
    nodes[new].top = PG_MAX(nodes[new].from.y, nodes[new].to.y);
    nodes[new].dart = d;
    s->random = s->random * 6364136223846793005 + 1442695040888963407;
    const int levels = PG_MIN(1 + __builtin_clzll(s->random | 1) / 2, LEVELS);
    s->levels = PG_MAX(s->levels, levels);
    for (int level = 0; level < levels; level++) {
        nodes[new].above[level] = nodes[s->before[level]].above[level];
        s->before[level] = nodes[s->before[level]].above[level] = new;
    }
}

/* Returns about where two segments cross. */
static pg_point crossing_of(const node *a, const node *b)
{
    const pg_point u = {a->to.x - a->from.x, a->to.y - a->from.y},
                   v = {b->to.x - b->from.x, b->to.y - b->from.y};
    const double along =
        ((b->from.x - a->from.x) * v.y - (b->from.y - a->from.y) * v.x) / (u.x * v.y - u.y * v.x);
    const double share = fmin(fmax(along, 0), 1);
    return (pg_point){a->from.x + share * u.x, a->from.y + share * u.y};
}

/* Compares a node with the one above it. Of two segments that cross, the one that ends first ends on the
 * wrong side of the other. */
static void compare_with_next(sweep_line *s, uint32_t lower)
{
    const uint32_t upper = s->node.at[lower].above[0];
    if (lower == HEAD || upper == HEAD)
        return;
    const node *const a = &s->node.at[lower], *const b = &s->node.at[upper];
    const bool crossed = pg_point_before(a->to, b->to) ? side_of(b, a->to) > 0 : side_of(a, b->to) < 0;
    if (crossed && s->result->flaw.kind == NO_FLAW)
        s->result->flaw =
            (flaw){EDGES_CROSS, crossing_of(a, b), {s->all->edge[a->dart / 2], s->all->edge[b->dart / 2]}};
}

/* Orders two darts that go to the right from one point. */
static bool runs_lower(const void *data, pg_dart a, pg_dart b)
{
    const swept_segments *const s = data;
    const pg_vertex *const tail = s->graph.tail;
    return pg_orientation(s->point[tail[a]], s->point[tail[a ^ 1]], s->point[tail[b ^ 1]]) > 0;
}

/* Returns the darts that go to the right, by their tails. */
static pg_groups rightward_darts(pg_context *cx, const pg_graph *graph)
{
    pg_vertex *const key = PG_NEW(cx, pg_vertex, 2 * graph->edge_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        key[d] = graph->tail[d] < graph->tail[d ^ 1] ? graph->tail[d] : PG_NONE;
    const pg_groups darts = pg_group(cx, key, 2 * graph->edge_count, graph->vertex_count);
    pg_free(cx, key);
    return darts;
}

swept_segments sweep(pg_context *cx, const segments *all)
{
    swept_segments result = in_order(cx, all);
    pg_dart *const below = PG_NEW(cx, pg_dart, result.graph.vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_groups starting = rightward_darts(cx, &result.graph);
    sweep_line s = {cx, all, &result, .levels = 1, .random = (uintptr_t)cx};
    PG_PUSH(cx, s.node, (node){.dart = PG_NONE});
    for (pg_vertex v = 0; v < result.graph.vertex_count && result.flaw.kind == NO_FLAW; v++) {
        for (uint32_t i = starting.start[v];
             i < starting.start[v + 1] && i + AHEAD < starting.start[result.graph.vertex_count]; i++)
            __builtin_prefetch(&result.graph.tail[starting.item[i + AHEAD]]);
        find_place(&s, result.point[v]);
        remove_ending(&s, result.point[v]);
        const uint32_t lower = s.before[0], count = starting.start[v + 1] - starting.start[v];
        pg_dart *const darts = starting.item + starting.start[v];
        below[v] = s.node.at[lower].dart;
        pg_sort(cx, darts, count, runs_lower, &result);
        for (uint32_t i = 0; i < count; i++)
            insert(&s, darts[i]);
        compare_with_next(&s, lower);
        if (count > 0)
            compare_with_next(&s, s.before[0]);
    }
    pg_release(cx, mark);
    result.below = below;
    return result;
}
