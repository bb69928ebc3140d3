#include "lib/planar_basis/regions.h"

static void keep_smallest(pg_enclosing *node, pg_cycle_key key)
{
    if (key != node->smallest[0]) {
        node->smallest[1] = PG_MIN(node->smallest[1], PG_MAX(node->smallest[0], key));
        node->smallest[0] = PG_MIN(node->smallest[0], key);
    }
}

void pg_enclose(const pg_regions *regions, pg_interval faces, pg_cycle_key key)
{
    const uint32_t leaves = regions->map->face_count;
    for (uint32_t begin = faces.begin + leaves, end = faces.end + leaves; begin < end; begin /= 2, end /= 2) {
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

/* The tour enters each face from an earlier one, except for the first of a component. */
pg_regions pg_regions_of(pg_context *cx, const pg_map *map, pg_cycle *space)
{
    const uint32_t count = map->face_count;
    pg_regions regions = {map, space, .tree = PG_NONES(cx, pg_enclosing, 2 * count)};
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
    pg_cycle_key least = PG_NO_CYCLE;
    for (uint32_t node = f + regions->map->face_count; node > 0 && least >> 32 > 1; node /= 2)
        least = PG_MIN(least, regions->tree[node].smallest[0]);
    return (uint32_t)least;
}

const pg_enclosing *pg_enclosing_cycles(const pg_regions *regions)
{
    for (uint32_t node = 2; node < 2 * regions->map->face_count; node++) {
        keep_smallest(&regions->tree[node], regions->tree[node / 2].smallest[0]);
        keep_smallest(&regions->tree[node], regions->tree[node / 2].smallest[1]);
    }
    return regions->tree + regions->map->face_count;
}

typedef struct {
    const pg_regions *regions;
    const pg_plane *plane;
    const pg_enclosing *leaf;
} translation;

static void translate_faces(void *data, uint32_t begin, uint32_t end)
{
    const translation *t = data;
    const pg_map *map = t->regions->map;
    for (pg_face f = begin; f < end; f++)
        t->regions->cycle[(uint32_t)t->leaf[f].smallest[0]].inner =
            t->plane->face[pg_given_dart(&map->network, map->entry[f])];
}

static void translate_cycles(void *data, uint32_t begin, uint32_t end)
{
    const translation *t = data;
    const pg_network *network = &t->regions->map->network;
    for (const pg_enclosing *leaf = t->leaf + begin; leaf < t->leaf + end; leaf++) {
        if (leaf->smallest[1] == PG_NO_CYCLE)
            continue;
        pg_cycle *const cycle = &t->regions->cycle[(uint32_t)leaf->smallest[0]];
        const pg_dart at_root = network->arc[network->first[cycle->root]].dart;
        cycle->outer = t->regions->cycle[(uint32_t)leaf->smallest[1]].inner;
        cycle->edge = network->given[cycle->edge] / 2;
        cycle->root = t->plane->graph.tail[pg_given_dart(network, at_root)];
    }
}

void pg_translate_regions(pg_context *cx, const pg_regions *regions, const pg_plane *plane)
{
    translation t = {regions, plane, pg_enclosing_cycles(regions)};
    pg_in_slices(cx, regions->map->face_count, translate_faces, &t);
    pg_in_slices(cx, regions->map->face_count, translate_cycles, &t);
}
