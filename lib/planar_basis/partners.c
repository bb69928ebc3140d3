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

/* The best way to a partner that a search has seen. */
typedef struct {
    uint32_t cost;
    pg_crossing crossing;
} way;

static bool is_partner(const pg_partner_search *s, pg_face g)
{
    const pg_map *const map = s->open->regions->map;
    const pg_face f = map->face[s->reached.at[0].dart ^ 1];
    return s->open->region[g] == s->open->region[f] && pg_is_longer(map, g, f);
}

/* Offers the neighbours of a face that was reached at this cost, and returns how many it has. The walk along
 * the face starts at the dart by which it was reached, which for the first face is any. */
static inline uint32_t scan_face(pg_context *cx, pg_partner_search *s, pg_scope scope, uint32_t cost,
                                 uint32_t boundary_grade, way *best)
{
    const pg_map *const map = s->open->regions->map;
    const uint32_t index = (uint32_t)s->reached.count - 1;
    const pg_dart start = s->reached.at[index].dart ^ 1;
    const pg_face *const face = map->face;
    const uint64_t *const is_open = s->open->is_open, *const is_reached = s->is_reached;
    const pg_dart *const along = map->along;
    const uint8_t *const grade = s->grade;
    uint32_t count = 0;
    for (pg_dart d = start; count == 0 || d != start; d = along[d], count++) {
        const pg_face head = face[d ^ 1];
        if (pg_has_bit(is_reached, head))
            continue;
        const int lighter = (int)boundary_grade - grade[d / 2];
        const uint32_t onward = cost + 1 + (uint32_t)PG_MIN(PG_MAX(lighter, 0), PG_BUCKETS - 2);
        if (onward >= best->cost)
            continue;
        if (pg_has_bit(is_open, head) && is_partner(s, head)) {
            *best = (way){onward, {d, index}};
        } else if (scope.zones->of_face[head] - scope.zone < scope.size) {
            PG_PUSH(cx, s->bucket[onward % PG_BUCKETS], (pg_crossing){d, index});
            s->filled |= (uint64_t)1 << onward % PG_BUCKETS;
        }
    }
    return count;
}

uint64_t pg_find_partner(pg_context *cx, pg_partner_search *s, pg_face f, pg_weight boundary, pg_scope scope)
{
    const pg_map *const map = s->open->regions->map;
    const uint32_t boundary_grade = grade_of(boundary);
    uint64_t work = 0;
    way best = {.cost = PG_NONE};
    s->reached.count = s->links.count = 0;
    PG_PUSH(cx, s->bucket[0], (pg_crossing){map->entry[f] ^ 1, PG_NONE});
    s->filled = 1;
    for (uint32_t cost = 0; s->filled != 0;) {
        const uint32_t turn = cost % PG_BUCKETS;
        cost += (uint32_t)__builtin_ctzll(s->filled >> turn | s->filled << (PG_BUCKETS - turn) % PG_BUCKETS);
        pg_crossings *const bucket = &s->bucket[cost % PG_BUCKETS];
        for (size_t i = 0; i < bucket->count && cost + 1 < best.cost; i++) {
            const pg_dart ahead = bucket->at[PG_MIN(i + AHEAD, bucket->count - 1)].dart;
            __builtin_prefetch(&map->face[ahead]);
            __builtin_prefetch(&map->along[ahead]);
            const pg_face g = map->face[bucket->at[i].dart ^ 1];
            if (pg_has_bit(s->is_reached, g))
                continue;
            pg_flip_bit(s->is_reached, g);
            PG_PUSH(cx, s->reached, bucket->at[i]);
            work += scan_face(cx, s, scope, cost, boundary_grade, &best);
        }
        bucket->count = 0;
        s->filled &= ~((uint64_t)1 << cost % PG_BUCKETS);
    }
    for (pg_crossing c = best.crossing; c.previous != PG_NONE; c = s->reached.at[c.previous])
        PG_PUSH(cx, s->links, c.dart);
    for (size_t i = 0; i < s->reached.count; i++)
        pg_flip_bit(s->is_reached, map->face[s->reached.at[i].dart ^ 1]);
    return work;
}
