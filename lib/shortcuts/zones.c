/* Takes a snapshot of the region tree, in a form that tells in O(1) whether an edge touches a region. */
#include "lib/shortcuts/zones.h"

typedef struct {
    const pg_zones *zones;
    const pg_network *network;
    pg_ancestors ancestors;
} snapshot;

static void place_edges(void *data, uint32_t begin, uint32_t end)
{
    const snapshot *s = data;
    for (pg_edge e = begin; e < end; e++) {
        const pg_zone a = pg_zone_beside(s->zones, 2 * e), b = pg_zone_beside(s->zones, 2 * e + 1);
        const bool nested = PG_MAX(a, b) - PG_MIN(a, b) < s->zones->size[PG_MIN(a, b)];
        s->zones->above[e] = nested ? PG_MIN(a, b) : pg_common_ancestor(&s->ancestors, a, b);
    }
}

/* Marks the vertices on a border, which are those whose darts are not all beside the same zone. */
static void mark_vertices(void *data, uint32_t begin, uint32_t end)
{
    const snapshot *s = data;
    const pg_network *network = s->network;
    for (pg_vertex v = begin; v < end; v++) {
        bool on_border = false;
        for (uint32_t i = network->first[v] + 1; i < network->first[v + 1]; i++)
            on_border |= pg_zone_beside(s->zones, network->arc[i].dart) !=
                         pg_zone_beside(s->zones, network->arc[i - 1].dart);
        s->zones->on_border[v] = on_border;
    }
}

/* Numbers the zones in the order in which the faces meet them. Sets each face's zone and each zone's parent
 * by those numbers, and returns their count. */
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

pg_zones pg_zones_for(pg_context *cx, const pg_map *map)
{
    return (pg_zones){map->face, PG_NEW(cx, pg_zone, map->face_count),
                      PG_NEW(cx, pg_zone, map->network.edge_count),
                      PG_NEW(cx, bool, map->network.vertex_count), PG_NEW(cx, uint32_t, 0)};
}

void pg_update_zones(pg_context *cx, const pg_regions *regions, pg_zones *zones)
{
    const pg_map *map = regions->map;
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *parent = PG_NEW(cx, uint32_t, map->face_count);
    const uint32_t count = list_zones(cx, regions, zones->of_face, parent);
    const pg_preorder tree = pg_preorder_of(cx, parent, count);
    zones->size = pg_resize(cx, zones->size, count, sizeof *zones->size);
    for (uint32_t i = 0; i < count; i++)
        zones->size[tree.place[i]] = tree.size[i];
    for (pg_face f = 0; f < map->face_count; f++)
        zones->of_face[f] = tree.place[zones->of_face[f]];
    snapshot s = {zones, &map->network, pg_ancestors_of(cx, &tree, parent, count)};
    pg_in_slices(cx, map->network.edge_count, place_edges, &s);
    pg_in_slices(cx, map->network.vertex_count, mark_vertices, &s);
    pg_release(cx, mark);
}
