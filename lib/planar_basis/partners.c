/* Finds an open face's partner: the nearest longer face of its region, by Dijkstra's algorithm in the dual.
 *
 * A heavy link leaves little of the limit for its search, so crossing an edge costs more the lighter it is
 * beside the face's boundary. Any path would give the right cycle, so the costs need not be exact. They are
 * small whole numbers, and the search keeps a bucket for each distance, as Dial's does. The last few faces of
 * a region search most of it, so what a search reads for each face is kept to a bit. */
#include "lib/planar_basis/pairs.h"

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

/* An edge that is so many grades lighter than the boundary costs 1, and a quarter of the ratio of the two. */
static uint32_t crossing_cost(int grades)
{
    static const uint8_t cost[] = {1, 1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 13, 17, 25, 33, 49, PG_BUCKETS - 1};
    return cost[PG_MIN(PG_MAX(grades, 0), (int)sizeof cost - 1)];
}

/* One search. */
typedef struct {
    pg_face face;
    pg_scope scope;
    int grade;          /* That of the face's boundary. */
    uint32_t best_cost; /* Of the ways to a partner that have been seen. */
    pg_dart best_dart;  /* The last of that way. */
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
        if (pg_has_bit(is_open, head) && open->region[head] == open->region[e->face] &&
            pg_is_longer(map, head, e->face)) {
            e->best_cost = onward;
            e->best_dart = d;
        } else if (e->scope.zones->of_face[head] - e->scope.zone < e->scope.size) {
            PG_PUSH(cx, s->bucket[onward % PG_BUCKETS], d);
            s->filled |= (uint64_t)1 << onward % PG_BUCKETS;
        }
    }
    return count;
}

/* Forgets the faces, latest first, and so meets those of the path from its far end. */
static void trace_links(pg_context *cx, pg_partner_search *s, pg_dart last)
{
    const pg_face *const face = s->open->regions->map->face;
    s->links.count = 0;
    PG_PUSH(cx, s->links, last);
    for (size_t i = s->reached.count; i-- > 0;) {
        const pg_dart d = s->reached.at[i];
        pg_flip_bit(s->is_reached, face[d ^ 1]);
        if (i > 0 && face[d ^ 1] == face[last])
            PG_PUSH(cx, s->links, last = d);
    }
    PG_EMPTY(cx, s->reached);
}

uint64_t pg_find_partner(pg_context *cx, pg_partner_search *s, pg_face f, pg_weight boundary, pg_scope scope)
{
    const pg_map *const map = s->open->regions->map;
    errand e = {f, scope, grade_of(boundary), PG_NONE, PG_NONE};
    uint64_t work = 0;
    PG_PUSH(cx, s->bucket[0], map->entry[f] ^ 1);
    s->filled = 1;
    for (uint32_t cost = 0; s->filled != 0;) {
        const uint32_t turn =
            cost % PG_BUCKETS; /* The buckets form a ring, in which the next filled one is sought. */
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
