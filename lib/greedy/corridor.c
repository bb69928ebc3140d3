/* The end that has done less work grows next, not the one with the smaller radius. So an end that falls into
 * a web of light edges, or meets a hub, waits while the other finishes. */
#include "lib/greedy/corridor.h"

enum {
    MOST_LIMIT = 1 << 30, /* leaves a distance room for its slack and its flag */
    LIGHTEST_BITS = 4,    /* that the lightest weight keeps at the finest scale */
    SCALE_BITS = 8,       /* from one scale to the next */
    LEAD = 4,             /* an end goes on until it is ahead by one step in so many, as turns cost time */
};

static const pg_distance FAR = INT32_MAX, IN_CORRIDOR = (pg_distance)1 << 31;

pg_corridor pg_corridor_in(pg_context *cx, const pg_network *network, pg_weight lightest)
{
    const size_t labels = 4 * (size_t)network->vertex_count;
    pg_corridor c = {.cx = cx, .network = network, .lightest = lightest};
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
static inline void arrive(pg_corridor *c, pg_frontier *end, pg_arrival arrival, bool in_turn)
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
static inline void advance(const pg_corridor *c, pg_frontier *end)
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
    const uint32_t *first = &c->network->first[vertex_of(c, (pg_label)next)];
    __builtin_prefetch(&c->network->arc[first[0] + 1]);
    end->next = next;
    end->work += first[1] - first[0] + 1;
}

/* Follows the arcs of an end's next label. This is the inner loop, and is compiled apart for the `plain`
 * case: away from the links, and with weights as they are. */
static inline __attribute__((always_inline)) void scan(pg_corridor *c, pg_frontier *end,
                                                       pg_distance other_radius, bool plain)
{
    const pg_network *network = c->network;
    const pg_label from = (pg_label)end->next;
    const pg_vertex v = vertex_of(c, from);
    const pg_arc *arc = &network->arc[network->first[v]], *const last = &network->arc[network->first[v + 1]];
    const uint64_t radius = radius_of(end), slack = plain ? 0 : slack_of(c);
    const pg_label same = from - 2 * v, flipped = same < 2 ? same + first_odd(c) : same % 2;
    const pg_distance *const distance = c->distance;
    for (; arc < last; arc++) {
        const uint8_t role = plain ? PG_ORDINARY : c->role[arc->dart / 2];
        const uint64_t weight =
            plain || c->shift == 0 ? arc->weight : scaled(c, network->length[arc->dart / 2] >> 32);
        const pg_label to = 2 * arc->head + (role == PG_LINK ? flipped : same);
        const uint64_t onward = radius + weight;
        if ((onward > distance[to] + slack) | (onward + PG_MIN(distance[to ^ 1], other_radius) > c->limit))
            continue;
        if (role == PG_BANNED || pg_is_fenced_off(&c->fence, arc->dart / 2))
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
        if (c->shift > 0 || c->at_link[vertex_of(c, (pg_label)end->next)])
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

/* End 0 sets out along the darts and end 1 along their twins, each with half of what they weigh above `base`.
 */
static void set_out(pg_corridor *c, pg_darts from, pg_weight base, uint32_t end)
{
    pg_frontier *frontier = &c->end[end];
    frontier->heap.count = frontier->queue.count = frontier->taken = frontier->work = frontier->done = 0;
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++) {
        const pg_label to = 2 * c->network->tail[*d ^ end ^ 1] + end;
        const pg_distance half = scaled(c, ((c->network->length[*d / 2] >> 32) - base + end) / 2);
        if (half <= c->limit && !pg_is_fenced_off(&c->fence, *d / 2))
            arrive(c, frontier, (pg_arrival){to, to, *d ^ end, half}, false);
    }
    advance(c, frontier);
}

static bool search_to_scale(pg_corridor *c, pg_darts from, pg_weight base)
{
    c->in_order = true;
    c->least = FAR;
    c->queued = scaled(c, c->lightest);
    c->darts.count = c->arrivals.count = c->meetings.count = 0;
    set_out(c, from, base, 0);
    set_out(c, from, base, 1);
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

/* The limit may be far above the lightest path, which would be lost in rounding. So the scale starts fine. */
pg_weight pg_find_corridor(pg_corridor *c, pg_darts from, pg_weight limit)
{
    pg_weight base = PG_MAX_TOTAL;
    for (const pg_dart *d = from.dart; d < from.dart + from.count; d++)
        base = PG_MIN(base, c->network->length[*d / 2] >> 32);
    if (base > limit)
        return PG_NO_PATH;
    limit -= base;
    c->shift = 0;
    while (limit >> c->shift >= MOST_LIMIT && c->lightest >> c->shift >> LIGHTEST_BITS > 1)
        c->shift++;
    for (;; c->shift += SCALE_BITS) {
        const bool whole = limit >> c->shift < MOST_LIMIT;
        c->limit = whole ? scaled(c, limit) : MOST_LIMIT;
        const bool met = search_to_scale(c, from, base);
        /* A path at the very limit of a scale may hide a lighter one just beyond. */
        if (whole || (met && c->limit < MOST_LIMIT))
            return met ? base + PG_MIN(((pg_weight)c->least << c->shift) + base, ((pg_weight)c->limit + 1)
                                                                                     << c->shift)
                       : PG_NO_PATH;
    }
}
