#include "lib/planar_basis/map.h"

enum { AHEAD = 16 }; /* Prefetching looks so many edges ahead. */

typedef struct {
    const pg_plane *plane;
    pg_network network;
    pg_dart *new_dart; /* Per given edge, what its forward dart is in the network. */
    pg_dart *along, *entry;
    pg_face *face;
    pg_length *boundary;
    uint32_t *crossing, *entered;
    uint32_t face_count, time;
} tour;

static void note_new_darts(void *data, uint32_t begin, uint32_t end)
{
    const tour *t = data;
    for (pg_edge e = begin; e < end; e++)
        t->new_dart[t->network.given[e] / 2] = 2 * e + t->network.given[e] % 2;
}

static void link_darts(void *data, uint32_t begin, uint32_t end)
{
    const tour *t = data;
    for (pg_dart d = begin; d < end; d++) {
        if (d + 2 * AHEAD < end)
            __builtin_prefetch(&t->plane->next[t->network.given[d / 2 + AHEAD]]);
        const pg_dart next = t->plane->next[pg_given_dart(&t->network, d ^ 1)];
        t->along[d] = t->new_dart[next / 2] ^ (next % 2);
        t->face[d] = t->crossing[d] = PG_NONE;
    }
}

static void enter_face(tour *t, pg_dart entry)
{
    for (pg_dart d = entry; t->face[d] == PG_NONE; d = t->along[d])
        t->face[d] = t->face_count;
    t->entry[t->face_count++] = entry;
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
        pg_dart d = t->entry[f];
        do {
            boundary += t->face[d ^ 1] != f ? pg_edge_length(&t->network, d / 2) : 0;
            d = t->along[d];
        } while (d != t->entry[f]);
        t->boundary[f] = boundary;
    }
}

pg_map pg_map_of(pg_context *cx, const pg_plane *plane, const pg_vertex *order)
{
    const uint32_t darts = 2 * plane->graph.edge_count;
    tour t = {plane, .network = pg_network_of(cx, &plane->graph, order)};
    t.new_dart = PG_NEW(cx, pg_dart, darts / 2);
    t.along = PG_NEW(cx, pg_dart, darts);
    t.face = PG_NEW(cx, pg_face, darts);
    t.crossing = PG_NEW(cx, uint32_t, darts);
    t.entry = PG_NEW(cx, pg_dart, plane->face_count);
    t.entered = PG_NEW(cx, uint32_t, 2 * plane->face_count);
    pg_in_slices(cx, darts / 2, note_new_darts, &t);
    pg_in_slices(cx, darts, link_darts, &t);
    pg_free(cx, t.new_dart);
    for (pg_dart d = 0; d < darts; d++)
        if (t.face[d] == PG_NONE)
            tour_component(&t, d);
    t.boundary = PG_NEW(cx, pg_length, t.face_count);
    pg_in_slices(cx, t.face_count, measure_faces, &t);
    return (pg_map){t.network, t.face_count, t.face, t.along, t.entry, t.boundary, t.crossing, t.entered};
}
