/* A plane graph laid out for searching: a combinatorial map.
 *
 * The faces are numbered along an Euler tour of the cotree, a depth-first forest of the dual. The tour enters
 * or leaves a cycle only where it crosses one of its edges, so the faces inside a cycle of k edges are at
 * most k intervals of numbers, however many they are. The inside of a cycle is the side without the first
 * face of its component. */
#ifndef PG_PLANAR_BASIS_MAP_H
#define PG_PLANAR_BASIS_MAP_H

#include "lib/paths/paths.h"
#include "lib/plane/plane.h"

typedef struct {
    pg_network network;
    uint32_t face_count;       /* The faces of isolated vertices are left out. */
    const pg_face *face;       /* Per dart. */
    const pg_dart *along;      /* Per dart, the next of its face. */
    const pg_dart *entry;      /* Per face, the dart at which the tour enters it. */
    const pg_length *boundary; /* Per face, the length of the edges between it and other faces. */
    const uint32_t *crossing;  /* Per dart, when the tour crosses over to its face; PG_NONE off the cotree. */
    const uint32_t *entered;   /* Per time of the tour, how many faces it has entered before. */
} pg_map;

/* Numbers vertices and edges as pg_network_of does. O(n + m). */
pg_map pg_map_of(pg_context *cx, const pg_plane *plane, const pg_vertex *order);

typedef struct {
    pg_face begin, end;
} pg_interval;

typedef PG_LIST(pg_interval) pg_intervals;

/* Adds an interval that lies past the others, or extends the last if the two touch. */
static inline void pg_add_interval(pg_context *cx, pg_intervals *list, pg_interval faces)
{
    if (list->count > 0 && list->at[list->count - 1].end == faces.begin)
        list->at[list->count - 1].end = faces.end;
    else if (faces.begin < faces.end)
        PG_PUSH(cx, *list, faces);
}

static inline uint32_t pg_count_faces(const pg_interval *interval, size_t count)
{
    uint32_t faces = 0;
    for (size_t i = 0; i < count; i++)
        faces += interval[i].end - interval[i].begin;
    return faces;
}

#endif
