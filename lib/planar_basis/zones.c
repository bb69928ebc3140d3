#include "lib/planar_basis/zones.h"
#include "lib/graph/graph.h"

pg_zones pg_zones_for(pg_context *cx, const pg_atlas *atlas)
{
    return (pg_zones){PG_NEW(cx, pg_zone, atlas->face_count),
                      PG_NEW(cx, pg_border, atlas->network.edge_count),
                      PG_NEW(cx, bool, atlas->network.vertex_count), PG_NEW(cx, uint32_t, atlas->face_count)};
}

typedef struct {
    const pg_zones *zones;
    const pg_network *network;
    const pg_face *face;
    pg_minima parents; /* per zone */
} drawing;

/* In preorder, the common ancestor of two zones is the highest parent of those after the one, up to the
 * other.
 */
static void draw_borders(void *data, uint32_t begin, uint32_t end)
{
    const drawing *d = data;
    for (pg_edge e = begin; e < end; e++) {
        const pg_zone a = d->zones->of_face[d->face[2 * e]], b = d->zones->of_face[d->face[2 * e + 1]];
        pg_zone ancestor = PG_MIN(a, b);
        if (PG_MAX(a, b) - ancestor >= d->zones->size[ancestor])
            ancestor = d->parents.key[pg_least(&d->parents, ancestor + 1, PG_MAX(a, b))];
        d->zones->border[e] = (pg_border){{a, b}, ancestor};
    }
}

static void mark_vertices(void *data, uint32_t begin, uint32_t end)
{
    const drawing *d = data;
    for (pg_vertex v = begin; v < end; v++) {
        bool on_border = false;
        for (uint32_t i = d->network->first[v]; i < d->network->first[v + 1]; i++) {
            const pg_border *border = &d->zones->border[d->network->arc[i].dart / 2];
            on_border |= border->side[0] != border->side[1];
        }
        d->zones->on_border[v] = on_border;
    }
}

/* Numbers the cycles that make zones as they are met. Sets each face's and each one's parent by those
 * numbers, and returns their count. */
static uint32_t list_zones(pg_context *cx, const pg_regions *regions, uint32_t *of_face, uint32_t *parent)
{
    const uint32_t face_count = regions->atlas->face_count;
    const pg_colours *leaf = pg_face_colours(regions);
    uint32_t *number = PG_NONES(cx, uint32_t, face_count), count = 0;
    for (pg_face f = 0; f < face_count; f++) {
        const pg_colour *colour = leaf[f].smallest;
        const bool has_parent = colour[1] != PG_BLANK, skipped = has_parent && pg_is_alone(regions, f);
        for (int i = skipped; i <= has_parent; i++) {
            if (number[(uint32_t)colour[i]] == PG_NONE) {
                parent[count] = PG_NONE;
                number[(uint32_t)colour[i]] = count++;
            }
        }
        of_face[f] = number[(uint32_t)colour[skipped]];
        if (has_parent && !skipped)
            parent[of_face[f]] = number[(uint32_t)colour[1]];
    }
    pg_free(cx, number);
    return count;
}

void pg_draw_zones(pg_context *cx, const pg_regions *regions, const pg_zones *zones)
{
    const pg_atlas *atlas = regions->atlas;
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *parent = PG_NEW(cx, uint32_t, atlas->face_count);
    const uint32_t count = list_zones(cx, regions, zones->of_face, parent);
    const pg_preorder tree = pg_preorder_of(cx, parent, count);
    pg_zone *above = PG_NEW(cx, pg_zone, count);
    for (uint32_t i = 0; i < count; i++) {
        zones->size[tree.place[i]] = tree.size[i];
        above[tree.place[i]] = parent[i] == PG_NONE ? 0 : tree.place[parent[i]];
    }
    for (pg_face f = 0; f < atlas->face_count; f++)
        zones->of_face[f] = tree.place[zones->of_face[f]];
    drawing d = {zones, &atlas->network, atlas->face, pg_minima_of(cx, above, count)};
    pg_in_slices(cx, atlas->network.edge_count, draw_borders, &d);
    pg_in_slices(cx, atlas->network.vertex_count, mark_vertices, &d);
    pg_release(cx, mark);
}
