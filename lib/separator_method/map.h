/* A plane graph laid out for searching: a combinatorial map.
 *
 * The faces are numbered along an Euler tour of the cotree, a depth-first forest of the dual. The tour enters
 * or leaves a cycle only where it crosses one of its edges, so the faces inside a cycle of k edges are at
 * most k intervals of numbers, however many they are. The inside of a cycle is the side without the first
 * face of its component. */
#ifndef PG_SEPARATOR_METHOD_MAP_H
#define PG_SEPARATOR_METHOD_MAP_H

#include "lib/paths/paths.h"
#include "lib/plane/plane.h"

/* A weight in 32 bits, like a floating-point number: its 25 highest bits, and an exponent. A greater weight
 * never has a smaller rough one. */
typedef uint32_t pg_rough_weight;

static inline uint32_t pg_bits_of(pg_weight weight)
{
    const uint64_t high = (uint64_t)(weight >> 64), low = (uint64_t)weight;
    return high ? 128 - (uint32_t)__builtin_clzll(high) : 64 - (uint32_t)__builtin_clzll(low | 1);
}

static inline pg_rough_weight pg_rough(pg_weight weight)
{
    const uint32_t dropped = PG_MAX(pg_bits_of(weight), 25) - 25;
    return (dropped << 24) + (uint32_t)(weight >> dropped);
}

typedef struct {
    pg_network network;
    uint32_t face_count;             /* The faces of isolated vertices are left out. */
    const pg_face *face;             /* Per dart. */
    const pg_dart *along;            /* Per dart, the next of its face. */
    const pg_dart *entry;            /* Per face, the dart at which the tour enters it. */
    const pg_face *beyond;           /* Per edge, see pg_faces_beyond; PG_NONE off the cotree. */
    const pg_rough_weight *boundary; /* Per face, the weight of pg_boundary_of. */
    const pg_vertex *order;          /* What it was laid out by. */
    const pg_face *given_face;       /* Per face, what it is in the plane graph that was laid out. */
} pg_map;

/* Numbers vertices and edges as pg_network_of does. The order must last as long as the map. O(n + m). */
pg_map pg_map_of(pg_context *cx, const pg_plane *plane, const pg_vertex *order);

static inline pg_vertex pg_given_vertex(const pg_map *map, pg_vertex v)
{
    return map->order[map->network.vertex_count - 1 - v];
}

/* Returns the length of the edges between a face and the others. */
pg_length pg_boundary_of(const pg_map *map, pg_face f);

/* Returns a length that no basis cycle exceeds. O(n). */
pg_length pg_longest_needed(const pg_map *map);

typedef struct {
    pg_face begin, end;
} pg_interval;

/* Returns the subtree of the cotree that one of its edges leads to. */
static inline pg_interval pg_faces_beyond(const pg_map *map, pg_edge e)
{
    return (pg_interval){PG_MAX(map->face[2 * e], map->face[2 * e + 1]), map->beyond[e]};
}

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
