/* Takes a snapshot of the region tree, in a form that tells in O(1) whether an edge touches a region. */
#include "lib/planar_basis/between.h"

typedef struct {
    const pg_map *map;
    pg_zone *of_face, *side;
    bool *on_border;
    const uint32_t *place; /* Per zone as list_zones numbers them, its final number. */
} snapshot;

static void place_darts(void *data, uint32_t begin, uint32_t end)
{
    const snapshot *s = data;
    for (pg_dart d = begin; d < end; d++)
        s->side[d] = s->place[s->of_face[s->map->face[d]]];
}

static void mark_vertices(void *data, uint32_t begin, uint32_t end)
{
    const snapshot *s = data;
    const pg_network *network = &s->map->network;
    for (pg_vertex v = begin; v < end; v++) {
        bool on_border = false;
        for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++)
            on_border |= s->side[network->arc[i].dart] != s->side[network->arc[i].dart ^ 1];
        s->on_border[v] = on_border;
    }
}

/* Numbers the cycles that make zones as they are met. Sets each face's and each one's parent by those
 * numbers, and returns their count. */
static uint32_t list_zones(pg_context *cx, const pg_regions *regions, uint32_t *of_face, uint32_t *parent)
{
    const uint32_t face_count = regions->map->face_count;
    const pg_enclosing *leaf = pg_enclosing_cycles(cx, regions);
    uint32_t *number = PG_NONES(cx, uint32_t, face_count), count = 0;
    for (pg_face f = 0; f < face_count; f++) {
        const pg_cycle_key *key = leaf[f].smallest;
        const bool has_parent = key[1] != PG_NO_CYCLE, skipped = has_parent && pg_is_alone(regions, f);
        for (int i = skipped; i <= has_parent; i++) {
            if (number[(uint32_t)key[i]] == PG_NONE) {
                parent[count] = PG_NONE;
                number[(uint32_t)key[i]] = count++;
            }
        }
        of_face[f] = number[(uint32_t)key[skipped]];
        if (has_parent && !skipped)
            parent[of_face[f]] = number[(uint32_t)key[1]];
    }
    pg_free(cx, number);
    return count;
}

pg_zones pg_zones_of(pg_context *cx, const pg_regions *regions)
{
    const pg_map *map = regions->map;
    snapshot s = {map, .of_face = PG_NEW(cx, pg_zone, map->face_count)};
    uint32_t *const parent = PG_NEW(cx, uint32_t, map->face_count);
    const uint32_t count = list_zones(cx, regions, s.of_face, parent);
    const pg_preorder tree = pg_preorder_of(cx, parent, count);
    const pg_ancestors ancestors = pg_ancestors_of(cx, &tree, parent, count);
    pg_free(cx, parent);
    uint32_t *const size = PG_NEW(cx, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        size[tree.place[i]] = tree.size[i];
    pg_free(cx, tree.vertex);
    pg_free(cx, tree.size);
    s.place = tree.place;
    s.side = PG_NEW(cx, pg_zone, 2 * map->network.edge_count);
    s.on_border = PG_NEW(cx, bool, map->network.vertex_count);
    pg_in_slices(cx, 2 * map->network.edge_count, place_darts, &s);
    pg_in_slices(cx, map->network.vertex_count, mark_vertices, &s);
    pg_free(cx, s.of_face);
    pg_free(cx, tree.place);
    return (pg_zones){s.side, s.on_border, size, ancestors};
}
