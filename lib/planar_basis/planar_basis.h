/* The planar method under any policy, so that tests can force each of its ways. */
#ifndef PG_PLANAR_BASIS_H
#define PG_PLANAR_BASIS_H

#include "lib/cycles/cycles.h"

/* Returns a minimum cycle basis, with regions. A cycle's root is its last vertex in `order`, which may be
 * any, except that vertices joined by weight 0 may be moved together. With a separator tree's order, or with
 * NULL, which has separators found where they pay, O(n^1.5 log n) time; n counts vertices and edges. */
const pg_basis *pg_planar_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order);

/* When each way runs; greedy.c has the usual figures. A step is the scan of one arc. */
typedef struct {
    uint32_t edges_per_zero; /* zeros are taken out if there is one in so many edges */
    uint32_t whole_round;    /* the steps per dart that the roots may take to find the whole basis */
    uint32_t first_round;    /* otherwise, the steps that they may take for each face that they close */
    uint32_t pairs_unsplit;  /* the steps per dart that the pairs may take before separators are found */
    uint32_t pairs_percent;  /* what the pairs may take in all, of the roots' worst case */
} pg_policy;

const pg_basis *pg_greedy(pg_context *cx, const pg_plane *plane, const pg_vertex *order, pg_policy policy);

#endif
