/* The end that has done less work grows next, not the one with the smaller radius. So an end that falls into
 * a web of light edges, or meets a hub, waits while the other finishes.
 *
 * Where the links run along a wall between two webs, the search is tilted: to each edge's weight is added the
 * height that it gains, which leaves the weight of a cycle as it is. An end must then pay for the whole wall
 * before it enters a web, and the search stops before both do. */
#include "lib/planar_basis/corridor.h"

enum {
    MOST_LIMIT = 1 << 30, /* leaves a distance room for its slack and its flag */
    LIGHTEST_BITS = 4,    /* that the lightest weight keeps at the finest scale */
    SCALE_BITS = 8,       /* from one scale to the next */
    LEAD = 4,             /* an end goes on until it is ahead by one step in so many, as turns cost time */
};

static const pg_distance FAR = INT32_MAX, IN_CORRIDOR = (pg_distance)1 << 31;

pg_corridor pg_corridor_in(pg_context *cx, const pg_network *network, pg_webs webs)
{
    const size_t labels = 4 * (size_t)network->vertex_count;
    pg_corridor c = {.cx = cx, .network = network, .webs = webs};
    c.role = PG_ZEROS(cx, uint8_t, network->edge_count);
    c.at_link = PG_ZEROS(cx, bool, network->vertex_count);
    c.distance = PG_NEW(cx, pg_distance, labels);
    for (size_t i = 0; i < labels; i++)
        c.distance[i] = FAR;
    return c;
}

/* The labels of odd parity follow all those of even parity, which most searches never leave. */
static pg_label first_odd(const pg_corridor *c)
{
    return 2 * c->network->vertex_count;
}

static pg_vertex vertex_of(const pg_corridor *c, pg_label label)
{
    return (label < first_odd(c) ? label : label - first_odd(c)) / 2;
}

static pg_distance radius_of(const pg_frontier *end)
{
    return (pg_distance)(end->next >> 32);
}

/* How much longer the lightest path may seem than another. Rounding takes less than 1 from each edge, and no
 * path found so far has more edges than there are arrivals. */
static pg_distance slack_of(const pg_corridor *c)
{
    return c->shift > 0 ? (pg_distance)PG_MIN(c->arrivals.count + 2, MOST_LIMIT) : 0;
}

static pg_distance scaled(const pg_corridor *c, pg_weight weight)
{
    return (pg_distance)PG_MIN(weight >> c->shift, FAR);
}

/* Notes an arrival that is as near as any so far, and if it is the nearest, puts it in the frontier. */
static inline __attribute__((always_inline)) void arrive(pg_corridor *c, pg_frontier *end, pg_arrival arrival,
                                                         bool in_turn)
{
    PG_PUSH(c->cx, c->arrivals, arrival);
    if (arrival.distance >= c->distance[arrival.to])
        return;
    c->distance[arrival.to] = arrival.distance;
    const pg_distance through = arrival.distance + c->distance[arrival.to ^ 1];
    if (through <= c->limit) {
        c->least = PG_MIN(c->least, through);
        c->limit = PG_MIN(c->limit, through + slack_of(c));
        PG_PUSH(c->cx, c->meetings, arrival.to);
    }
    const uint64_t entry = (uint64_t)arrival.distance << 32 | arrival.to;
    if (in_turn)
        PG_PUSH(c->cx, end->queue, entry);
    else
        pg_word_push(c->cx, &end->heap, entry);
}

/* Takes the nearest label out of the frontier, as the next to scan; the radius is FAR if there is none. */
static inline __attribute__((always_inline)) void advance(const pg_corridor *c, pg_frontier *end)
{
    uint64_t next;
    do {
        next = end->taken < end->queue.count ? end->queue.at[end->taken] : UINT64_MAX;
        if (end->heap.count > 0 && end->heap.at[0] < next) {
            next = pg_word_pop(&end->heap);
        } else if (next < UINT64_MAX) {
            end->taken++;
        } else {
            end->next = (uint64_t)FAR << 32;
            return;
        }
    } while (next >> 32 != c->distance[(pg_label)next]);
    const pg_vertex v = vertex_of(c, (pg_label)next);
    const uint32_t first = c->network->first[v], degree = c->network->first[v + 1] - first;
    const pg_arc *arcs = c->network->arc + first;
    end->next = next;
    end->vertex = v;
    end->arcs = arcs;
    end->last_arc = arcs + degree;
    end->work += degree + 1;
}

static inline uint32_t height_for(const pg_corridor *c, const pg_frontier *end, pg_vertex v)
{
    const uint32_t height = c->webs.height ? c->webs.height[v] : 0;
    return end->inverted ? PG_TOP_HEIGHT - height : height;
}

/* A lower bound on the rest of the way, from a vertex to where the other end set out. */
static inline uint64_t climb_from(const pg_corridor *c, const pg_frontier *end, pg_vertex v)
{
    const uint32_t height = height_for(c, end, v), up = PG_MAX(height, end->lowest) - height;
    return (uint64_t)up + (c->tilted ? up : height - PG_MIN(height, end->highest));
}

/* Follows the arcs of an end's next label. This is the inner loop, and is compiled apart for the `plain`
 * case: away from the links, and with the weights as they are. */
static inline __attribute__((always_inline)) void scan(pg_corridor *c, pg_frontier *end,
                                                       pg_distance other_radius, bool plain)
{
    const pg_network *network = c->network;
    const pg_label from = (pg_label)end->next;
    const pg_vertex v = end->vertex;
    const bool on_border = c->fence.zones->on_border[v];
    const bool rounded = !plain && c->shift > 0;
    const uint64_t radius = radius_of(end), slack = rounded ? slack_of(c) : 0;
    const pg_label same = from - 2 * v, flipped = same < 2 ? same + first_odd(c) : same % 2;
    const pg_distance *const distance = c->distance;
    for (const pg_arc *arc = end->arcs, *last = end->last_arc; arc < last; arc++) {
        const uint8_t role = plain ? PG_ORDINARY : c->role[arc->dart / 2];
        uint64_t weight = rounded ? scaled(c, network->length[arc->dart / 2] >> 32) : arc->weight;
        if (!plain && c->tilted)
            weight = weight + height_for(c, end, arc->head) - height_for(c, end, v);
        const pg_label to = 2 * arc->head + (role == PG_LINK ? flipped : same);
        const uint64_t onward = radius + weight;
        if (onward > distance[to] + slack || onward + PG_MIN(distance[to ^ 1], other_radius) > c->limit)
            continue;
        if (c->webs.height && !rounded && onward + climb_from(c, end, arc->head) > c->limit)
            continue;
        if (role == PG_BANNED || (on_border && pg_is_fenced_off(&c->fence, arc->dart / 2)))
            continue;
        if (weight <= slack)
            c->in_order = false;
        __builtin_prefetch(&network->arc[network->first[arc->head] + 1]);
        arrive(c, end, (pg_arrival){from, to, arc->dart, (pg_distance)onward}, weight == c->queued);
    }
}

/* Scans from one end until it is somewhat ahead of the other in work, or the two radii pass the limit. */
static void grow(pg_corridor *c, pg_frontier *end, const pg_frontier *other)
{
    const pg_distance other_radius = radius_of(other);
    const uint64_t most = other->work + other->work / LEAD;
    do {
        if (c->shift > 0 || c->tilted || c->at_link[end->vertex])
            scan(c, end, other_radius, false);
        else
            scan(c, end, other_radius, true);
        end->done = end->work;
        advance(c, end);
    } while (end->work <= most && radius_of(end) + other_radius <= c->limit);
}

/* Goes back from the meetings over the arrivals that are tight, latest first. */
static void trace_back(pg_corridor *c)
{
    pg_distance *const distance = c->distance;
    const pg_distance slack = slack_of(c);
    for (const pg_label *label = c->meetings.at; label < c->meetings.at + c->meetings.count; label++) {
        if ((uint64_t)distance[*label] + distance[*label ^ 1] <= c->limit) {
            distance[*label] |= IN_CORRIDOR;
            distance[*label ^ 1] |= IN_CORRIDOR;
        }
    }
    for (size_t i = c->arrivals.count; i-- > 0;) {
        const pg_arrival *arrival = &c->arrivals.at[i];
        if (distance[arrival->to] >= IN_CORRIDOR &&
            arrival->distance <= distance[arrival->to] - IN_CORRIDOR + slack) {
            distance[arrival->from] |= IN_CORRIDOR;
            PG_PUSH(c->cx, c->darts, arrival->dart ^ arrival->to % 2);
        }
    }
}

/* End 0 sets out from the heads of the darts, and end 1 from their tails. */
static pg_vertex start_of(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return c->network->tail[d ^ end ^ 1];
}

/* Where the two ends count heights the opposite way, those of a dart's ends add up to this and its rise. */
static pg_weight bias_of(const pg_corridor *c)
{
    return c->tilted ? PG_TOP_HEIGHT : 0;
}

static pg_weight start_height(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return c->tilted ? height_for(c, &c->end[end], start_of(c, d, end)) : 0;
}

/* What a dart weighs beyond its rise. */
static pg_weight excess_of(const pg_corridor *c, pg_dart d)
{
    return (c->network->length[d / 2] >> 32) + bias_of(c) - start_height(c, d, 0) - start_height(c, d, 1);
}

/* The two ends share a dart's weight, unless the cycle is to have several. With a tilt, they also pay for the
 * heights at which they start, since a cycle that leaves by one dart and comes back by another has to make up
 * the difference. */
static pg_weight toll_of(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return (c->thrice ? excess_of(c, d) : (excess_of(c, d) + end) / 2) + 2 * start_height(c, d, end);
}

/* Several links run along a wall if half their weight is a rise, all in one direction. */
static void choose_tilt(pg_corridor *c, pg_darts from, pg_weight limit)
{
    pg_weight weight = 0, heights[2] = {0, 0};
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
        weight += c->network->length[*d / 2] >> 32;
        for (uint32_t end = 0; end < 2; end++)
            heights[end] += c->webs.height[start_of(c, *d, end)];
    }
    const bool falling = heights[0] < heights[1];
    c->tilted =
        from.count > 1 && limit < MOST_LIMIT / 2 && 2 * (heights[falling] - heights[!falling]) >= weight;
    for (uint32_t end = 0; end < 2; end++) {
        pg_frontier *frontier = &c->end[end];
        frontier->inverted = end != falling;
        frontier->lowest = PG_TOP_HEIGHT;
        frontier->highest = 0;
        for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
            const uint32_t height = height_for(c, frontier, start_of(c, *d, !end));
            frontier->lowest = PG_MIN(frontier->lowest, height);
            frontier->highest = PG_MAX(frontier->highest, height);
        }
    }
}

static void set_out(pg_corridor *c, pg_darts from, pg_weight least_toll, uint32_t end)
{
    pg_frontier *frontier = &c->end[end];
    frontier->heap.count = frontier->queue.count = frontier->taken = frontier->work = frontier->done = 0;
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
        const pg_label to = 2 * start_of(c, *d, end) + end;
        const pg_distance toll = scaled(c, toll_of(c, *d, end) - least_toll);
        if (toll <= c->limit && !pg_is_fenced_off(&c->fence, *d / 2))
            arrive(c, frontier, (pg_arrival){to, to, *d ^ end, toll}, false);
    }
    advance(c, frontier);
}

static bool search_to_scale(pg_corridor *c, pg_darts from, const pg_weight least_toll[2])
{
    c->in_order = true;
    c->least = FAR;
    c->queued = scaled(c, c->webs.lightest);
    c->darts.count = c->arrivals.count = c->meetings.count = 0;
    for (uint32_t end = 0; end < 2; end++)
        set_out(c, from, least_toll[end], end);
    while (radius_of(&c->end[0]) + radius_of(&c->end[1]) <= c->limit) {
        const bool second = c->end[1].work < c->end[0].work;
        grow(c, &c->end[second], &c->end[!second]);
    }
    c->work += c->end[0].done + c->end[1].done + from.count;
    if (c->meetings.count > 0 && c->in_order)
        trace_back(c);
    for (size_t i = 0; !c->in_order && i < c->arrivals.count; i++)
        PG_PUSH(c->cx, c->darts, c->arrivals.at[i].dart ^ c->arrivals.at[i].to % 2);
    for (size_t i = 0; i < c->arrivals.count; i++)
        c->distance[c->arrivals.at[i].to] = FAR;
    return c->meetings.count > 0;
}

pg_outcome pg_find_corridor(pg_corridor *c, pg_darts from, pg_weight limit, bool thrice)
{
    c->thrice = thrice;
    if (c->webs.height)
        choose_tilt(c, from, limit);
    pg_weight least_toll[2] = {PG_ENDLESS, PG_ENDLESS}, least_excess = PG_ENDLESS;
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
        least_excess = PG_MIN(least_excess, excess_of(c, *d));
        for (uint32_t end = 0; end < 2; end++)
            least_toll[end] = PG_MIN(least_toll[end], toll_of(c, *d, end));
    }
    const pg_weight tolls = least_toll[0] + least_toll[1] + (thrice ? least_excess : 0);
    if (tolls > limit + 2 * bias_of(c))
        return (pg_outcome){0};
    const pg_weight rest = limit + 2 * bias_of(c) - tolls;

    /* The limit may be far above the lightest path, which would be lost in rounding. So the scale starts
     * fine. A path at the very limit of a scale may hide a lighter one just beyond. */
    c->shift = 0;
    while (rest >> c->shift >= MOST_LIMIT && c->webs.lightest >> c->shift >> LIGHTEST_BITS > 1)
        c->shift++;
    for (;; c->shift += SCALE_BITS) {
        const bool whole = rest >> c->shift < MOST_LIMIT;
        c->limit = whole ? scaled(c, rest) : MOST_LIMIT;
        const bool met = search_to_scale(c, from, least_toll);
        if (whole && !met)
            return (pg_outcome){0};
        if (met && c->limit < MOST_LIMIT)
            break;
    }
    /* Beside its path, a cycle with three of the darts has the other halves of two, and the third. */
    const pg_weight bias = 2 * bias_of(c), beyond = tolls + (((pg_weight)c->limit + 1) << c->shift),
                    three = tolls + ((pg_weight)c->least << c->shift) + 2 * least_excess;
    return (pg_outcome){true, PG_MAX(beyond, bias) - bias, PG_MAX(three, bias) - bias};
}
