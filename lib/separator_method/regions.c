#include "lib/separator_method/regions.h"

/* A leaf of the segment tree stands for so many faces, which spares it most of its memory. */
enum { BLOCK = 8 };

static uint32_t block_count(const pg_map *map)
{
    return map->face_count / BLOCK + 1;
}

static void keep_smallest(pg_enclosing *node, pg_cycle_key key)
{
    if (key != node->smallest[0]) {
        node->smallest[1] = PG_MIN(node->smallest[1], PG_MAX(node->smallest[0], key));
        node->smallest[0] = PG_MIN(node->smallest[0], key);
    }
}

void pg_enclose(const pg_regions *regions, pg_interval faces, pg_cycle_key key)
{
    for (; faces.begin < faces.end && faces.begin % BLOCK != 0; faces.begin++)
        keep_smallest(&regions->of_face[faces.begin], key);
    while (faces.begin < faces.end && faces.end % BLOCK != 0)
        keep_smallest(&regions->of_face[--faces.end], key);
    const uint32_t leaves = block_count(regions->map);
    for (uint32_t begin = faces.begin / BLOCK + leaves, end = faces.end / BLOCK + leaves; begin < end;
         begin /= 2, end /= 2) {
        if (begin % 2)
            keep_smallest(&regions->tree[begin++], key);
        if (end % 2)
            keep_smallest(&regions->tree[--end], key);
    }
}

void pg_add_cycle(pg_regions *regions, pg_cycle cycle, const pg_interval *inside, uint32_t count)
{
    const pg_cycle_key key = (pg_cycle_key)pg_count_faces(inside, count) << 32 | regions->cycle_count;
    for (uint32_t i = 0; i < count; i++)
        pg_enclose(regions, inside[i], key);
    regions->cycle[regions->cycle_count++] = cycle;
}

/* Components are found by their first faces, which are the only ones that the map's tour does not enter from
 * an earlier face. */
pg_regions pg_regions_of(pg_context *cx, const pg_map *map, pg_cycle *space)
{
    const uint32_t count = map->face_count;
    pg_regions regions = {map, space, .of_face = PG_NONES(cx, pg_enclosing, count),
                          .tree = PG_NONES(cx, pg_enclosing, 2 * block_count(map))};
    for (pg_face f = count, end = count; f-- > 0;) {
        if (map->face[map->entry[f] ^ 1] >= f) {
            regions.component_count++;
            pg_enclose(&regions, (pg_interval){f, end},
                       (pg_cycle_key)(end - f) << 32 | (count - regions.component_count));
            end = f;
        }
    }
    return regions;
}

uint32_t pg_region_of(const pg_regions *regions, pg_face f)
{
    pg_cycle_key least = regions->of_face[f].smallest[0];
    for (uint32_t node = f / BLOCK + block_count(regions->map); node > 0 && least >> 32 > 1; node /= 2)
        least = PG_MIN(least, regions->tree[node].smallest[0]);
    return (uint32_t)least;
}

static void inherit(pg_enclosing *node, const pg_enclosing *above)
{
    keep_smallest(node, above->smallest[0]);
    keep_smallest(node, above->smallest[1]);
}

static void inherit_from_blocks(void *data, uint32_t begin, uint32_t end)
{
    const pg_regions *const regions = data;
    const pg_enclosing *const block = regions->tree + block_count(regions->map);
    for (pg_face f = begin; f < end; f++)
        inherit(&regions->of_face[f], &block[f / BLOCK]);
}

const pg_enclosing *pg_enclosing_cycles(pg_context *cx, const pg_regions *regions)
{
    for (uint32_t node = 2; node < 2 * block_count(regions->map); node++)
        inherit(&regions->tree[node], &regions->tree[node / 2]);
    pg_in_slices(cx, regions->map->face_count, inherit_from_blocks, (void *)regions);
    return regions->of_face;
}

static void give_inner_faces(void *data, uint32_t begin, uint32_t end)
{
    const pg_regions *const regions = data;
    for (pg_face f = begin; f < end; f++)
        regions->cycle[(uint32_t)regions->of_face[f].smallest[0]].inner = regions->map->given_face[f];
}

static void give_outer_faces(void *data, uint32_t begin, uint32_t end)
{
    const pg_regions *const regions = data;
    for (const pg_enclosing *round = regions->of_face + begin; round < regions->of_face + end; round++)
        if (round->smallest[1] != PG_NO_CYCLE)
            regions->cycle[(uint32_t)round->smallest[0]].outer =
                regions->cycle[(uint32_t)round->smallest[1]].inner;
}

static void translate_triples(void *data, uint32_t begin, uint32_t end)
{
    const pg_regions *const regions = data;
    for (pg_cycle *cycle = regions->cycle + begin; cycle < regions->cycle + end; cycle++) {
        cycle->edge = regions->map->network.given[cycle->edge] / 2;
        cycle->root = pg_given_vertex(regions->map, cycle->root);
    }
}

void pg_translate_regions(pg_context *cx, const pg_regions *regions)
{
    pg_phase(cx, "regions");
    pg_enclosing_cycles(cx, regions);
    pg_in_slices(cx, regions->map->face_count, give_inner_faces, (void *)regions);
    pg_in_slices(cx, regions->map->face_count, give_outer_faces, (void *)regions);
    pg_in_slices(cx, regions->cycle_count, translate_triples, (void *)regions);
}
