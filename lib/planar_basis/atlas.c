#include "lib/planar_basis/atlas.h"

typedef struct {
    const pg_network *network;
    pg_face *face;
    pg_dart *along, *entry;
    pg_length *boundary;
    uint32_t *crossing, *entered;
    uint32_t face_count, time;
} tour;

static void link_darts(void *data, uint32_t begin, uint32_t end)
{
    const tour *t = data;
    const uint32_t *first = t->network->first;
    for (pg_vertex v = begin; v < end; v++) {
        for (uint32_t i = first[v]; i < first[v + 1]; i++) {
            const pg_dart d = t->network->arc[i].dart ^ 1;
            t->along[d] = t->network->arc[i + 1 < first[v + 1] ? i + 1 : first[v]].dart;
            t->face[d] = t->crossing[d] = PG_NONE;
        }
    }
}

static void enter_face(tour *t, pg_dart entry)
{
    for (pg_dart d = entry; t->face[d] == PG_NONE; d = t->along[d])
        t->face[d] = t->face_count;
    t->entry[t->face_count++] = entry;
}

static void cross_to(tour *t, pg_dart d)
{
    t->entered[t->time] = t->face_count;
    t->crossing[d] = t->time++;
}

/* Walks along each face, and crosses an edge where that leads to a new face, or back from one. */
static void tour_component(tour *t, pg_dart start)
{
    enter_face(t, start);
    pg_dart d = start;
    do {
        if (t->face[d ^ 1] == PG_NONE) {
            cross_to(t, d ^= 1);
            enter_face(t, d);
        } else if (t->crossing[d] != PG_NONE) {
            cross_to(t, d ^= 1);
        }
        d = t->along[d];
    } while (d != start);
}

static void measure_faces(void *data, uint32_t begin, uint32_t end)
{
    const tour *t = data;
    for (pg_face f = begin; f < end; f++) {
        pg_length boundary = 0;
        pg_dart d = t->entry[f];
        do
            boundary += t->face[d ^ 1] != f ? t->network->length[d / 2] : 0;
        while ((d = t->along[d]) != t->entry[f]);
        t->boundary[f] = boundary;
    }
}

pg_atlas pg_atlas_of(pg_context *cx, pg_network network, uint32_t most_faces)
{
    const uint32_t darts = 2 * network.edge_count;
    tour t = {.network = &network};
    t.face = PG_NEW(cx, pg_face, darts);
    t.along = PG_NEW(cx, pg_dart, darts);
    t.crossing = PG_NEW(cx, uint32_t, darts);
    t.entry = PG_NEW(cx, pg_dart, most_faces);
    t.entered = PG_NEW(cx, uint32_t, 2 * most_faces);
    pg_in_slices(cx, network.vertex_count, link_darts, &t);
    for (pg_dart d = 0; d < darts; d++)
        if (t.face[d] == PG_NONE)
            tour_component(&t, d);
    t.boundary = PG_NEW(cx, pg_length, t.face_count);
    pg_in_slices(cx, t.face_count, measure_faces, &t);
    return (pg_atlas){network, t.face_count, t.face, t.along, t.entry, t.boundary, t.crossing, t.entered};
}

uint32_t pg_find_inside(pg_context *cx, const pg_atlas *atlas, pg_darts cycle, pg_inside *inside)
{
    inside->spans.count = 0;
    PG_RESERVE(cx, inside->bounds, 2 * cycle.count);
    uint64_t *bound = inside->bounds.at;
    uint32_t count = 0, faces = 0;
    for (const pg_dart *d = cycle.dart; d < cycle.dart + cycle.count; d++) {
        if (atlas->crossing[*d] != PG_NONE) {
            bound[count++] = atlas->entered[atlas->crossing[*d]];
            bound[count++] = atlas->entered[atlas->crossing[*d ^ 1]];
        }
    }
    pg_sort_words(cx, bound, count);
    for (uint32_t i = 0; i < count; i += 2) {
        pg_add_span(cx, &inside->spans, (pg_span){(uint32_t)bound[i], (uint32_t)bound[i + 1]});
        faces += (uint32_t)(bound[i + 1] - bound[i]);
    }
    return faces;
}
