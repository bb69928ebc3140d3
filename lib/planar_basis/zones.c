/* Takes a snapshot of the region tree, in a form that tells in O(1) whether an edge touches a region. */
#include "lib/planar_basis/between.h"

typedef struct {
    const pg_map *map;
    pg_zone *of_face, *side, *above;
    const uint32_t *size;
    pg_ancestors ancestors;
    bool *on_border;
    const uint32_t *place; /* Per zone as list_zones numbers them, its final number. */
} snapshot;

static void place_edges(void *data, uint32_t begin, uint32_t end)
{
    const snapshot *s = data;
    for (pg_edge e = begin; e < end; e++) {
        const pg_zone a = s->side[2 * e] = s->place[s->of_face[s->map->face[2 * e]]];
        const pg_zone b = s->side[2 * e + 1] = s->place[s->of_face[s->map->face[2 * e + 1]]];
        const bool nested = PG_MAX(a, b) - PG_MIN(a, b) < s->size[PG_MIN(a, b)];
        s->above[e] = nested ? PG_MIN(a, b) : pg_common_ancestor(&s->ancestors, a, b);
    }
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

/* Numbers the zones in preorder, and leaves their sizes and ancestors by those numbers. */
static void order_zones(pg_context *cx, const pg_regions *regions, snapshot *s, uint32_t **size)
{
    uint32_t *const parent = PG_NEW(cx, uint32_t, s->map->face_count);
    const uint32_t count = list_zones(cx, regions, s->of_face, parent);
    const pg_preorder tree = pg_preorder_of(cx, parent, count);
    s->ancestors = pg_ancestors_of(cx, &tree, parent, count);
    s->place = tree.place;
    s->size = *size = pg_resize(cx, *size, count, sizeof **size);
    for (uint32_t i = 0; i < count; i++)
        (*size)[tree.place[i]] = tree.size[i];
    pg_free(cx, parent);
}

pg_zones pg_zones_for(pg_context *cx, const pg_map *map)
{
    const uint32_t m = map->network.edge_count;
    return (pg_zones){PG_NEW(cx, pg_zone, 2 * m), PG_NEW(cx, pg_zone, m),
                      PG_NEW(cx, bool, map->network.vertex_count), PG_NEW(cx, uint32_t, 0)};
}

void pg_update_zones(pg_context *cx, const pg_regions *regions, pg_zones *zones)
{
    const pg_map *map = regions->map;
    const pg_mark mark = pg_take_mark(cx);
    snapshot s = {map, PG_NEW(cx, pg_zone, map->face_count), zones->side, zones->above,
                  .on_border = zones->on_border};
    order_zones(cx, regions, &s, &zones->size);
    pg_in_slices(cx, map->network.edge_count, place_edges, &s);
    pg_in_slices(cx, map->network.vertex_count, mark_vertices, &s);
    pg_release(cx, mark);
}
