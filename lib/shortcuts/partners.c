/* Finds an open face's partner: the nearest longer face of its region, by Dijkstra's algorithm in the dual.
 *
 * The cycle between the two is no heavier than the face's boundary, so a heavy link leaves little of that
 * weight for its search to spread with. Crossing an edge therefore costs more the lighter it is beside the
 * boundary. Any path would give the right cycle, so the costs need not be exact. They are small whole
 * numbers, and the search keeps a bucket for each distance, as Dial's does. */
#include "lib/shortcuts/pairs.h"

enum { AHEAD = 8 }; /* Prefetching looks so many places down a bucket. */

/* Returns about twice the logarithm of a weight to the base 2. */
static uint8_t grade_of(pg_weight weight)
{
    const uint32_t bits = pg_bits_of(weight);
    return (uint8_t)(2 * bits + (2 * weight >> (bits - 1) & 1));
}

const uint8_t *pg_grade_edges(pg_context *cx, const pg_network *network)
{
    uint8_t *const grade = PG_NEW(cx, uint8_t, network->edge_count);
    for (pg_edge e = 0; e < network->edge_count; e++)
        grade[e] = grade_of(pg_edge_length(network, e) >> 32);
    return grade;
}

/* Returns the cost of an edge that is so many grades lighter than the boundary. That is about 1 plus a
 * quarter of the ratio of the two weights. */
static uint32_t crossing_cost(int grades)
{
    static const uint8_t cost[] = {1, 1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 13, 17, 25, 33, 49, PG_BUCKETS - 1};
    return cost[PG_MIN(PG_MAX(grades, 0), (int)sizeof cost - 1)];
}

/* One search. */
typedef struct {
    pg_face face;
    pg_scope scope;
    int grade;            /* That of the face's boundary. */
    uint32_t best_cost;   /* Of the ways to a partner that have been seen. */
    bool keeps_to_region; /* It enters no longer face of the same zone and another region. */
    pg_dart best_dart;    /* The last of that way. */
} errand;

/* Offers the neighbours of the face of a dart, which was reached at this cost, and returns how many it has.
 */
static inline uint32_t scan_face(pg_context *cx, pg_partner_search *s, errand *e, pg_dart start,
                                 uint32_t cost)
{
    const pg_open_faces *const open = s->open;
    const pg_map *const map = open->regions->map;
    const pg_face *const face = map->face;
    const pg_dart *const along = map->along;
    const uint64_t *const is_open = open->is_open, *const is_reached = s->is_reached;
    uint32_t count = 0;
    for (pg_dart d = start; count == 0 || d != start; d = along[d], count++) {
        const pg_face head = face[d ^ 1];
        if (pg_has_bit(is_reached, head))
            continue;
        const uint32_t onward = cost + crossing_cost(e->grade - s->grade[d / 2]);
        if (onward >= e->best_cost)
            continue;
        const bool is_longer = pg_has_bit(is_open, head) && pg_is_longer(map, head, e->face);
        const pg_zone below = e->scope.zones->of_face[head] - e->scope.zone;
        if (is_longer && open->region[head] == open->region[e->face]) {
            e->best_cost = onward;
            e->best_dart = d;
        } else if (below < e->scope.size && !(e->keeps_to_region && is_longer && below == 0)) {
            PG_PUSH(cx, s->bucket[onward % PG_BUCKETS], d);
            s->filled |= (uint64_t)1 << onward % PG_BUCKETS;
        }
    }
    return count;
}

/* Clears the marks of the faces, latest first. That meets the links of the path, if there is one, from its
 * far end, so they are turned round afterwards. */
static void trace_links(pg_context *cx, pg_partner_search *s, pg_dart last)
{
    const pg_face *const face = s->open->regions->map->face;
    s->links.count = 0;
    if (last != PG_NONE)
        PG_PUSH(cx, s->links, last);
    for (size_t i = s->reached.count; i-- > 0;) {
        const pg_dart d = s->reached.at[i];
        pg_flip_bit(s->is_reached, face[d ^ 1]);
        if (i > 0 && last != PG_NONE && face[d ^ 1] == face[last])
            PG_PUSH(cx, s->links, last = d);
    }
    PG_EMPTY(cx, s->reached);
    for (size_t i = 0, k = s->links.count; i + 1 < k; i++, k--) {
        const pg_dart d = s->links.at[i];
        s->links.at[i] = s->links.at[k - 1];
        s->links.at[k - 1] = d;
    }
}

/* Returns the steps of the search, and leaves no links if it finds no partner. */
static uint64_t run_errand(pg_context *cx, pg_partner_search *s, errand e)
{
    const pg_map *const map = s->open->regions->map;
    uint64_t work = 0;
    PG_PUSH(cx, s->bucket[0], map->entry[e.face] ^ 1);
    s->filled = 1;
    for (uint32_t cost = 0; s->filled != 0;) {
        /* The buckets form a ring, in which the next filled one is sought. */
        const uint32_t turn = cost % PG_BUCKETS;
        cost += (uint32_t)__builtin_ctzll(s->filled >> turn | s->filled << (PG_BUCKETS - turn) % PG_BUCKETS);
        pg_dart_list *const bucket = &s->bucket[cost % PG_BUCKETS];
        for (size_t i = 0; i < bucket->count && cost + 1 < e.best_cost; i++) {
            const pg_dart d = bucket->at[i], ahead = bucket->at[PG_MIN(i + AHEAD, bucket->count - 1)];
            __builtin_prefetch(&map->face[ahead]);
            __builtin_prefetch(&map->along[ahead]);
            if (pg_has_bit(s->is_reached, map->face[d ^ 1]))
                continue;
            pg_flip_bit(s->is_reached, map->face[d ^ 1]);
            PG_PUSH(cx, s->reached, d);
            work += scan_face(cx, s, &e, d ^ 1, cost);
        }
        bucket->count = 0;
        s->filled &= ~((uint64_t)1 << cost % PG_BUCKETS);
    }
    trace_links(cx, s, e.best_dart);
    return work;
}

/* The zones may lag behind the regions. A longer open face that is in this zone but in another region then
 * often lies outside this one, and may have a huge boundary. So the search goes through such faces only if it
 * has to. */
uint64_t pg_find_partner(pg_context *cx, pg_partner_search *s, pg_face f, pg_weight boundary, pg_scope scope)
{
    uint64_t work = 0;
    s->links.count = 0;
    for (bool strict = true; s->links.count == 0; strict = false)
        work += run_errand(cx, s, (errand){f, scope, grade_of(boundary), PG_NONE, strict, PG_NONE});
    return work;
}
