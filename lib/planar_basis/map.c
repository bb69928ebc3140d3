#include "lib/planar_basis/map.h"

typedef struct {
    const pg_network *network;
    pg_dart *along; /* Per dart, the next of its face. */
    pg_face *face;
    pg_groups darts;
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
    uint32_t end = t->darts.start[t->face_count];
    for (pg_dart d = entry; t->face[d] == PG_NONE; d = t->along[d]) {
        t->face[d] = t->face_count;
        t->darts.item[end++] = d;
    }
    t->darts.start[++t->face_count] = end;
}

/* Walks along each face, and crosses an edge where that leads to a new face, or back from one. */
static void tour_component(tour *t, pg_dart start)
{
    enter_face(t, start);
    pg_dart d = start;
    do {
        const bool is_new = t->face[d ^ 1] == PG_NONE;
        if (is_new || t->crossing[d] != PG_NONE) {
            d ^= 1;
            t->entered[t->time] = t->face_count;
            t->crossing[d] = t->time++;
        }
        if (is_new)
            enter_face(t, d);
        d = t->along[d];
    } while (d != start);
}

static void measure_faces(void *data, uint32_t begin, uint32_t end)
{
    const tour *t = data;
    for (pg_face f = begin; f < end; f++) {
        pg_length boundary = 0;
        for (const pg_dart *d = t->darts.item + t->darts.start[f]; d < t->darts.item + t->darts.start[f + 1]; d++)
            boundary += t->face[*d ^ 1] != f ? t->network->length[*d / 2] : 0;
        t->boundary[f] = boundary;
    }
}

pg_map pg_map_of(pg_context *cx, pg_network network, uint32_t most_faces)
{
    const uint32_t darts = 2 * network.edge_count;
    tour t = {.network = &network};
    t.along = PG_NEW(cx, pg_dart, darts);
    t.face = PG_NEW(cx, pg_face, darts);
    t.darts = (pg_groups){PG_ZEROS(cx, uint32_t, most_faces + 1), PG_NEW(cx, pg_dart, darts)};
    t.crossing = PG_NEW(cx, uint32_t, darts);
    t.entered = PG_NEW(cx, uint32_t, 2 * most_faces);
    pg_in_slices(cx, network.vertex_count, link_darts, &t);
    for (pg_dart d = 0; d < darts; d++)
        if (t.face[d] == PG_NONE)
            tour_component(&t, d);
    pg_free(cx, t.along);
    t.boundary = PG_NEW(cx, pg_length, t.face_count);
    pg_in_slices(cx, t.face_count, measure_faces, &t);
    return (pg_map){network, t.face_count, t.face, t.darts, t.boundary, t.crossing, t.entered};
}
