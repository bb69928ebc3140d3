#include "lib/planar_basis/partners.h"

typedef union {
    float value;
    uint32_t bits;
} cost;

typedef struct {
    const pg_atlas *atlas;
    pg_sides sides;
} listing;

static void count_sides(void *data, uint32_t begin, uint32_t end)
{
    const listing *l = data;
    for (pg_face f = begin; f < end; f++) {
        uint32_t count = 1;
        for (pg_dart d = l->atlas->entry[f]; (d = l->atlas->along[d]) != l->atlas->entry[f];)
            count++;
        l->sides.first[f + 1] = count;
    }
}

static void list_sides(void *data, uint32_t begin, uint32_t end)
{
    const listing *l = data;
    for (pg_face f = begin; f < end; f++) {
        pg_dart d = l->atlas->entry[f];
        for (uint32_t i = l->sides.first[f]; i < l->sides.first[f + 1]; i++, d = l->atlas->along[d]) {
            const pg_length length = l->atlas->network.length[d / 2];
            const float weight = (float)(int64_t)(length >> 64) * 0x1p32F + (float)(uint32_t)(length >> 32);
            l->sides.at[i] = (pg_side){l->atlas->face[d ^ 1], 1 / (weight + 0.5F)};
        }
    }
}

pg_sides pg_sides_of(pg_context *cx, const pg_atlas *atlas)
{
    listing l = {.atlas = atlas};
    l.sides.first = PG_ZEROS(cx, uint32_t, atlas->face_count + 1);
    l.sides.at = PG_NEW(cx, pg_side, 2 * atlas->network.edge_count);
    pg_in_slices(cx, atlas->face_count, count_sides, &l);
    for (pg_face f = 0; f < atlas->face_count; f++)
        l.sides.first[f + 1] += l.sides.first[f];
    pg_in_slices(cx, atlas->face_count, list_sides, &l);
    return l.sides;
}

static void reach(pg_context *cx, pg_partner_search *s, pg_face g, pg_way way)
{
    __builtin_prefetch(&s->sides.at[s->sides.first[g] + 1]);
    PG_PUSH(cx, s->reached, g);
    s->way[g] = way;
    pg_word_push(cx, &s->heap, (uint64_t)way.cost << 32 | g);
}

/* Returns the dart of the heaviest edge from one face to the next. */
static pg_dart link_between(const pg_partner_search *s, pg_face from, pg_face to)
{
    const pg_atlas *atlas = s->open->regions->atlas;
    const pg_side *best = NULL, *const end = &s->sides.at[s->sides.first[from + 1]];
    pg_dart link = PG_NONE, d = atlas->entry[from];
    for (const pg_side *side = &s->sides.at[s->sides.first[from]]; side < end; side++, d = atlas->along[d]) {
        if (side->across == to && (!best || side->cost < best->cost)) {
            best = side;
            link = d;
        }
    }
    return link;
}

uint64_t pg_find_partner(pg_context *cx, pg_partner_search *s, pg_face f, pg_fence fence)
{
    const pg_open_faces *open = s->open;
    uint64_t work = 0;
    uint32_t least = PG_NONE;
    pg_face partner = PG_NONE, last = PG_NONE;
    s->heap.count = s->reached.count = s->links.count = 0;
    reach(cx, s, f, (pg_way){0, PG_NONE});
    while (s->heap.count > 0 && s->heap.at[0] >> 32 < least) {
        const uint64_t entry = pg_word_pop(&s->heap);
        const pg_face g = (pg_face)entry;
        const cost here = {.bits = (uint32_t)(entry >> 32)};
        if (here.bits != s->way[g].cost)
            continue;
        work += s->sides.first[g + 1] - s->sides.first[g];
        for (uint32_t i = s->sides.first[g]; i < s->sides.first[g + 1]; i++) {
            const pg_face across = s->sides.at[i].across;
            const cost onward = {here.value + s->sides.at[i].cost};
            if (onward.bits >= PG_MIN(least, s->way[across].cost))
                continue;
            if (open->region[across] == open->region[f] && pg_is_longer(open->regions->atlas, across, f)) {
                least = onward.bits;
                partner = across;
                last = g;
            } else if (pg_is_within(&fence, fence.zones->of_face[across])) {
                reach(cx, s, across, (pg_way){onward.bits, g});
            }
        }
    }
    for (; last != PG_NONE; partner = last, last = s->way[last].from)
        PG_PUSH(cx, s->links, link_between(s, last, partner));
    for (size_t i = 0; i < s->reached.count; i++)
        s->way[s->reached.at[i]].cost = PG_NONE;
    return work;
}
