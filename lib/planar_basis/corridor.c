/* Bidirectional Dijkstra between the two sides of some links, which finds where the lightest cycles run.
 *
 * It is built for speed, and is only a filter. It ignores the count of edges, rounds weights down where they
 * do not fit 32 bits, and settles no tie. Mostly its corridor is a single path.
 *
 * The end that has done less work grows next, not the one with the smaller radius. So an end that falls into
 * a flat area, or meets a hub, waits while the other finishes.
 *
 * Where the links run along a wall between two flat areas, the search uses reduced weights: to each edge's
 * weight is added the potential that it gains, which leaves the weight of a cycle as it is. An end must then
 * pay for the whole wall before it enters a flat area, and the search stops before both do. */
#include "lib/planar_basis/between.h"

enum {
    MOST_LIMIT = 1 << 30, /* This leaves a distance space for its slack and its flag. */
    LIGHTEST_BITS = 4,    /* The lightest weight keeps so many bits at the finest scale. */
    SCALE_BITS = 8,       /* Each further scale drops so many. */
    LEAD = 4,             /* An end goes on until it is ahead by one step in so many, as turns cost time. */
};

static const pg_distance IN_CORRIDOR = (pg_distance)1 << 31;

pg_corridor pg_corridor_in(pg_context *cx, const pg_network *network, pg_landmark landmark)
{
    const size_t labels = 4 * (size_t)network->vertex_count;
    pg_corridor c = {.cx = cx, .network = network, .landmark = landmark};
    c.role = PG_ZEROS(cx, uint8_t, network->edge_count);
    c.at_link = PG_ZEROS(cx, bool, network->vertex_count);
    c.distance = PG_NEW(cx, pg_distance, labels);
    for (size_t i = 0; i < labels; i++)
        c.distance[i] = PG_FAR;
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
    return (pg_distance)PG_MIN(weight >> c->shift, PG_FAR);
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

/* Takes the nearest label out of the frontier, as the next to scan; the radius is PG_FAR if there is none. */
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
            end->next = (uint64_t)PG_FAR << 32;
            return;
        }
    } while (next >> 32 != c->distance[(pg_label)next]);
    const pg_vertex v = vertex_of(c, (pg_label)next);
    const uint32_t first = c->network->first[v], degree = c->network->first[v + 1] - first;
    const pg_neighbour *arcs = c->network->arc + first;
    end->next = next;
    end->vertex = v;
    end->arcs = arcs;
    end->last_arc = arcs + degree;
    end->work += degree + 1;
}

static inline uint32_t potential_for(const pg_corridor *c, const pg_frontier *end, pg_vertex v)
{
    const uint32_t potential = c->landmark.potential ? c->landmark.potential[v] : 0;
    return end->inverted ? PG_TOP_POTENTIAL - potential : potential;
}

/* A lower bound on the rest of the way, from a vertex to where the other end set out. */
static inline uint64_t bound_from(const pg_corridor *c, const pg_frontier *end, pg_vertex v)
{
    const uint32_t potential = potential_for(c, end, v), up = PG_MAX(potential, end->lowest) - potential;
    return (uint64_t)up + (c->reduced ? up : potential - PG_MIN(potential, end->highest));
}

/* Follows the arcs of an end's next label. This is the inner loop, and is compiled apart for the `plain`
 * case: away from the links, and with the weights as they are. */
static inline __attribute__((always_inline)) void scan(pg_corridor *c, pg_frontier *end,
                                                       pg_distance other_radius, bool plain)
{
    const pg_network *network = c->network;
    const pg_label from = (pg_label)end->next;
    const pg_vertex v = end->vertex;
    const bool on_border = c->scope.zones->on_border[v];
    const bool rounded = !plain && c->shift > 0;
    const uint64_t radius = radius_of(end), slack = rounded ? slack_of(c) : 0;
    const pg_label same = from - 2 * v, flipped = same < 2 ? same + first_odd(c) : same % 2;
    const pg_distance *const distance = c->distance;
    const uint32_t *const small_weight = network->small_weight;
    for (const pg_neighbour *arc = end->arcs, *last = end->last_arc; arc < last; arc++) {
        const uint8_t role = plain ? PG_ORDINARY : c->role[arc->dart / 2];
        uint64_t weight =
            rounded ? scaled(c, pg_edge_length(network, arc->dart / 2) >> 32) : small_weight[arc->dart / 2];
        if (!plain && c->reduced)
            weight = weight + potential_for(c, end, arc->head) - potential_for(c, end, v);
        const pg_label to = 2 * arc->head + (role == PG_LINK ? flipped : same);
        const uint64_t onward = radius + weight;
        if (onward > distance[to] + slack || onward + PG_MIN(distance[to ^ 1], other_radius) > c->limit)
            continue;
        if (c->landmark.potential && !rounded && onward + bound_from(c, end, arc->head) > c->limit)
            continue;
        if (role == PG_BANNED || (on_border && pg_is_out_of_scope(&c->scope, arc->dart / 2)))
            continue;
        if (weight <= slack)
            c->in_order = false;
        __builtin_prefetch(&network->arc[network->first[arc->head] + 1]);
        arrive(c, end, (pg_arrival){from, to, arc->dart, (pg_distance)onward}, weight == c->lightest);
    }
}

/* Scans from one end until it is somewhat ahead of the other in work, or the two radii pass the limit. */
static void grow(pg_corridor *c, pg_frontier *end, const pg_frontier *other)
{
    const pg_distance other_radius = radius_of(other);
    const uint64_t most = other->work + other->work / LEAD;
    do {
        if (c->shift > 0 || c->reduced || c->at_link[end->vertex])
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

/* The two ends count potentials in opposite ways, so those at a dart's ends add up to this plus the dart's
 * gain in potential. */
static pg_weight bias_of(const pg_corridor *c)
{
    return c->reduced ? PG_TOP_POTENTIAL : 0;
}

static pg_weight start_potential(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return c->reduced ? potential_for(c, &c->end[end], start_of(c, d, end)) : 0;
}

/* Returns a dart's weight less its gain in potential. */
static pg_weight excess_of(const pg_corridor *c, pg_dart d)
{
    return (pg_edge_length(c->network, d / 2) >> 32) + bias_of(c) - start_potential(c, d, 0) -
           start_potential(c, d, 1);
}

/* The two ends share a dart's weight, unless the cycle is to have several. With reduced weights, they also
 * pay for the potentials at which they start, since a cycle that leaves by one dart and comes back by another
 * has to make up the difference. */
static pg_weight start_cost(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return (c->three_links ? excess_of(c, d) : (excess_of(c, d) + end) / 2) + 2 * start_potential(c, d, end);
}

/* Reduces the weights if the links run along a wall, which is when half their weight is a gain in
 * potential, all in one direction. */
static void choose_reduction(pg_corridor *c, pg_darts from, pg_weight limit)
{
    pg_weight weight = 0, potentials[2] = {0, 0};
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
        weight += pg_edge_length(c->network, *d / 2) >> 32;
        for (uint32_t end = 0; end < 2; end++)
            potentials[end] += c->landmark.potential[start_of(c, *d, end)];
    }
    const bool falling = potentials[0] < potentials[1];
    c->reduced = (from.count > 1 || c->long_path) && limit < MOST_LIMIT / 2 &&
                 2 * (potentials[falling] - potentials[!falling]) >= weight;
    for (uint32_t end = 0; end < 2; end++) {
        pg_frontier *frontier = &c->end[end];
        frontier->inverted = end != falling;
        frontier->lowest = PG_TOP_POTENTIAL;
        frontier->highest = 0;
        for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
            const uint32_t potential = potential_for(c, frontier, start_of(c, *d, !end));
            frontier->lowest = PG_MIN(frontier->lowest, potential);
            frontier->highest = PG_MAX(frontier->highest, potential);
        }
    }
}

static void start_end(pg_corridor *c, pg_darts from, pg_weight least_cost, uint32_t end)
{
    pg_frontier *frontier = &c->end[end];
    frontier->heap.count = frontier->queue.count = frontier->taken = frontier->work = frontier->done = 0;
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
        const pg_label to = 2 * start_of(c, *d, end) + end;
        const pg_distance cost = scaled(c, start_cost(c, *d, end) - least_cost);
        if (cost <= c->limit && !pg_is_out_of_scope(&c->scope, *d / 2))
            arrive(c, frontier, (pg_arrival){to, to, *d ^ end, cost}, false);
    }
    advance(c, frontier);
}

static bool search_to_scale(pg_corridor *c, pg_darts from, const pg_weight least_cost[2])
{
    c->in_order = true;
    c->least = PG_FAR;
    c->lightest = scaled(c, c->landmark.lightest);
    c->darts.count = c->arrivals.count = c->meetings.count = 0;
    for (uint32_t end = 0; end < 2; end++)
        start_end(c, from, least_cost[end], end);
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
        c->distance[c->arrivals.at[i].to] = PG_FAR;
    return c->meetings.count > 0;
}

pg_outcome pg_find_corridor(pg_corridor *c, pg_darts from, pg_weight limit, bool three_links)
{
    c->three_links = three_links;
    if (c->landmark.potential)
        choose_reduction(c, from, limit);
    pg_weight least_cost[2] = {PG_ENDLESS, PG_ENDLESS}, least_excess = PG_ENDLESS;
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
        least_excess = PG_MIN(least_excess, excess_of(c, *d));
        for (uint32_t end = 0; end < 2; end++)
            least_cost[end] = PG_MIN(least_cost[end], start_cost(c, *d, end));
    }
    const pg_weight costs = least_cost[0] + least_cost[1] + (three_links ? least_excess : 0);
    if (costs > limit + 2 * bias_of(c))
        return (pg_outcome){0};
    const pg_weight rest = limit + 2 * bias_of(c) - costs;

    /* The limit may be far above the lightest path, which would be lost in rounding. So the scale starts
     * fine. A path at the very limit of a scale may hide a lighter one just beyond. */
    c->shift = 0;
    while (rest >> c->shift >= MOST_LIMIT && c->landmark.lightest >> c->shift >> LIGHTEST_BITS > 1)
        c->shift++;
    for (;; c->shift += SCALE_BITS) {
        const bool whole = rest >> c->shift < MOST_LIMIT;
        c->limit = whole ? scaled(c, rest) : MOST_LIMIT;
        const bool met = search_to_scale(c, from, least_cost);
        if (whole && !met)
            return (pg_outcome){0};
        if (met && c->limit < MOST_LIMIT)
            break;
    }
    /* Beside its path, a cycle with three of the darts has the other halves of two, and the third. */
    const pg_weight bias = 2 * bias_of(c), beyond = costs + (((pg_weight)c->limit + 1) << c->shift),
                    three = costs + ((pg_weight)c->least << c->shift) + 2 * least_excess;
    return (pg_outcome){true, PG_MAX(beyond, bias) - bias, PG_MAX(three, bias) - bias};
}
