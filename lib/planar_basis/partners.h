/* Finds an open face's partner: the nearest longer face of its region, by Dijkstra's algorithm in the dual.
 *
 * Crossing an edge costs the inverse of its weight, because a heavy link leaves little of the limit for its
 * search. Any path would give the right cycle, so the costs need not be exact. */
#ifndef PG_PLANAR_BASIS_PARTNERS_H
#define PG_PLANAR_BASIS_PARTNERS_H

#include "lib/planar_basis/corridor.h"
#include "lib/planar_basis/open.h"

typedef struct {
    pg_face across;
    float cost;
} pg_side;

/* The sides of face f, from its entry on, are at[first[f]] up to at[first[f + 1]]. */
typedef struct {
    uint32_t *first;
    pg_side *at;
} pg_sides;

pg_sides pg_sides_of(pg_context *cx, const pg_atlas *atlas);

typedef struct {
    uint32_t cost; /* the bits of a float, which sort as it does; PG_NONE between searches */
    pg_face from;
} pg_way;

/* One thread's workspace. Its lists are made as they are needed. */
typedef struct {
    const pg_open_faces *open;
    pg_sides sides;
    pg_way *way; /* per face */
    pg_word_heap heap;
    PG_LIST(pg_face) reached;
    pg_dart_list links; /* the result, as pg_find_between takes it */
} pg_partner_search;

/* Finds the way from f to its partner, and returns the steps that this took. */
uint64_t pg_find_partner(pg_context *cx, pg_partner_search *search, pg_face f, pg_fence fence);

#endif
