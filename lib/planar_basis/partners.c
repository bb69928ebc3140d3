/* Finds an open face's partner: the nearest longer face of its region, by Dijkstra's algorithm in the dual.
 *
 * Crossing an edge costs the inverse of its weight, because a heavy link leaves little of the limit for its
 * search. Any path would give the right cycle, so the costs need not be exact. */
#include "lib/planar_basis/pairs.h"

typedef union {
    float value;
    uint32_t bits;
} cost;

typedef struct {
    const pg_map *map;
    pg_dual_arc *arc;
} dual;

/* The weight is converted in two halves, which is much quicker than all 128 bits at once. */
static void list_arcs(void *data, uint32_t begin, uint32_t end)
{
    const dual *g = data;
    for (uint32_t i = begin; i < end; i++) {
        const pg_dart d = g->map->darts.item[i];
        const pg_length length = g->map->network.length[d / 2];
        const float weight = (float)(int64_t)(length >> 64) * 0x1p32F + (float)(uint32_t)(length >> 32);
        g->arc[i] = (pg_dual_arc){g->map->face[d ^ 1], 1 / (weight + 0.5F)};
    }
}

const pg_dual_arc *pg_dual_arcs_of(pg_context *cx, const pg_map *map)
{
    dual g = {map, PG_NEW(cx, pg_dual_arc, 2 * map->network.edge_count)};
    pg_in_slices(cx, 2 * map->network.edge_count, list_arcs, &g);
    return g.arc;
}

static void reach(pg_context *cx, pg_partner_search *s, pg_face g, pg_dual_label label)
{
    __builtin_prefetch(&s->arc[s->open->regions->map->darts.start[g] + 1]);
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
        work += map->darts.start[g + 1] - map->darts.start[g];
        for (uint32_t i = map->darts.start[g]; i < map->darts.start[g + 1]; i++) {
            const pg_face head = s->arc[i].head;
            const cost onward = {here.value + s->arc[i].cost};
            if (onward.bits >= PG_MIN(partner.cost, s->label[head].cost))
                continue;
            if (region[head] == region[f] && pg_is_longer(map, head, f))
                partner = (pg_dual_label){onward.bits, i};
            else if (scope.zones->of_face[head] - scope.zone < scope.size)
                reach(cx, s, head, (pg_dual_label){onward.bits, i});
        }
    }
    for (uint32_t i = partner.arc; i != PG_NONE; i = s->label[map->face[map->darts.item[i]]].arc)
        PG_PUSH(cx, s->links, map->darts.item[i]);
    for (size_t i = 0; i < s->reached.count; i++)
        s->label[s->reached.at[i]].cost = PG_NONE;
    return work;
}
