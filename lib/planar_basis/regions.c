#include "lib/planar_basis/regions.h"

static void offer_colour(pg_colour smallest[2], pg_colour colour)
{
    if (colour != smallest[0]) {
        smallest[1] = PG_MIN(smallest[1], PG_MAX(smallest[0], colour));
        smallest[0] = PG_MIN(smallest[0], colour);
    }
}

void pg_paint(const pg_regions *regions, pg_span faces, pg_colour colour)
{
    const uint32_t leaves = regions->atlas->face_count;
    for (uint32_t begin = faces.begin + leaves, end = faces.end + leaves; begin < end; begin /= 2, end /= 2) {
        if (begin % 2)
            offer_colour(regions->tree[begin++].smallest, colour);
        if (end % 2)
            offer_colour(regions->tree[--end].smallest, colour);
    }
}

pg_regions pg_regions_of(pg_context *cx, const pg_atlas *atlas)
{
    const uint32_t count = atlas->face_count;
    pg_regions regions = {.atlas = atlas, .cycle = PG_NEW(cx, pg_cycle, count)};
    regions.tree = PG_NONES(cx, pg_colours, 2 * (size_t)count);
    for (pg_face f = count, end = count; f-- > 0;) {
        if (pg_starts_component(atlas, f)) {
            pg_paint(&regions, (pg_span){f, end}, pg_colour_of(end - f, count - ++regions.component_count));
            end = f;
        }
    }
    return regions;
}

uint32_t pg_region_of(const pg_regions *regions, pg_face f)
{
    pg_colour least = PG_BLANK;
    for (uint32_t node = f + regions->atlas->face_count; node > 0 && least >> 32 > 1; node /= 2)
        least = PG_MIN(least, regions->tree[node].smallest[0]);
    return (uint32_t)least;
}

const pg_colours *pg_face_colours(const pg_regions *regions)
{
    for (uint32_t node = 2; node < 2 * regions->atlas->face_count; node++) {
        offer_colour(regions->tree[node].smallest, regions->tree[node / 2].smallest[0]);
        offer_colour(regions->tree[node].smallest, regions->tree[node / 2].smallest[1]);
    }
    return regions->tree + regions->atlas->face_count;
}

typedef struct {
    const pg_regions *regions;
    const pg_plane *plane;
    const pg_colours *leaf;
    const pg_face *inner; /* per cycle written out, in the atlas's numbers */
    pg_cycle *cycles;
} reader;

static pg_dart given_dart(const pg_atlas *atlas, pg_dart d)
{
    return atlas->network.given[d / 2] ^ (d % 2);
}

static void name_faces(void *data, uint32_t begin, uint32_t end)
{
    const reader *r = data;
    const pg_atlas *atlas = r->regions->atlas;
    for (pg_face f = begin; f < end; f++)
        r->regions->cycle[(uint32_t)r->leaf[f].smallest[0]].inner =
            r->plane->face[given_dart(atlas, atlas->entry[f])];
}

static void write_cycles(void *data, uint32_t begin, uint32_t end)
{
    const reader *r = data;
    const pg_network *network = &r->regions->atlas->network;
    for (uint32_t c = begin; c < end; c++) {
        const pg_colour *colour = r->leaf[r->inner[c]].smallest;
        pg_cycle cycle = r->regions->cycle[(uint32_t)colour[0]];
        cycle.outer = r->regions->cycle[(uint32_t)colour[1]].inner;
        cycle.edge = network->given[cycle.edge] / 2;
        cycle.root = r->plane->graph
                         .tail[given_dart(r->regions->atlas, network->arc[network->first[cycle.root]].dart)];
        r->cycles[c] = cycle;
    }
}

void pg_read_regions(pg_context *cx, const pg_regions *regions, const pg_plane *plane, pg_cycle *cycles)
{
    const uint32_t count = regions->atlas->face_count;
    pg_face *inner = PG_NEW(cx, pg_face, count);
    reader r = {regions, plane, pg_face_colours(regions), inner, cycles};
    for (uint32_t f = 0, c = 0; f < count; f++)
        if (r.leaf[f].smallest[1] != PG_BLANK)
            inner[c++] = f;
    pg_in_slices(cx, count, name_faces, &r);
    pg_in_slices(cx, regions->cycle_count, write_cycles, &r);
    pg_free(cx, inner);
}
