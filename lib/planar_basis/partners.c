/* Finds an open face's partner: the nearest longer face of its region, by Dijkstra's algorithm in the dual.
 *
 * Crossing an edge costs the inverse of its weight, because a heavy link leaves little of the limit for its
 * search. Any path would give the right cycle, so the costs need not be exact. */
#include "lib/planar_basis/pairs.h"

typedef union {
    float value;
    uint32_t bits;
} cost;

/* The weight is converted in two halves, which is much quicker than all 128 bits at once. */
const float *pg_crossing_costs(pg_context *cx, const pg_map *map)
{
    float *costs = PG_NEW(cx, float, map->network.edge_count);
    for (pg_edge e = 0; e < map->network.edge_count; e++) {
        const pg_length length = pg_edge_length(&map->network, e);
        const float weight = (float)(int64_t)(length >> 64) * 0x1p32F + (float)(uint32_t)(length >> 32);
        costs[e] = 1 / (weight + 0.5F);
    }
    return costs;
}

static void reach(pg_context *cx, pg_partner_search *s, pg_face g, pg_dual_label label)
{
    PG_PUSH(cx, s->reached, g);
    s->label[g] = label;
    pg_word_push(cx, &s->heap, (uint64_t)label.cost << 32 | g);
}

uint64_t pg_find_partner(pg_context *cx, pg_partner_search *s, pg_face f, pg_scope scope)
{
    const pg_map *map = s->open->regions->map;
    const uint32_t *region = s->open->region;
    uint64_t work = 0;
    pg_dual_label partner = {PG_NONE, PG_NONE};
    s->heap.count = s->reached.count = s->links.count = 0;
    reach(cx, s, f, (pg_dual_label){0, PG_NONE});
    while (s->heap.count > 0 && s->heap.at[0] >> 32 < partner.cost) {
        const uint64_t entry = pg_word_pop(&s->heap);
        const pg_face g = (pg_face)entry;
        const cost here = {.bits = (uint32_t)(entry >> 32)};
        if (here.bits != s->label[g].cost)
            continue;
        pg_dart d = map->entry[g];
        do {
            const pg_face head = map->face[d ^ 1];
            const cost onward = {here.value + s->cost[d / 2]};
            if (onward.bits < PG_MIN(partner.cost, s->label[head].cost)) {
                if (region[head] == region[f] && pg_is_longer(map, head, f))
                    partner = (pg_dual_label){onward.bits, d};
                else if (scope.zones->of_face[head] - scope.zone < scope.size)
                    reach(cx, s, head, (pg_dual_label){onward.bits, d});
            }
            work++;
            d = map->along[d];
        } while (d != map->entry[g]);
    }
    for (pg_dart d = partner.dart; d != PG_NONE; d = s->label[map->face[d]].dart)
        PG_PUSH(cx, s->links, d);
    for (size_t i = 0; i < s->reached.count; i++)
        s->label[s->reached.at[i]].cost = PG_NONE;
    return work;
}
