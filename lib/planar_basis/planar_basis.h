/* The minimum cycle basis of a plane graph (theorem 2 of the paper). strategy.c says how it is found. */
#ifndef PG_PLANAR_BASIS_H
#define PG_PLANAR_BASIS_H

#include "lib/cycles/cycles.h"

/* Returns a minimum cycle basis, with regions. A cycle's root is its last vertex in `order`, which may be
 * any, except that vertices joined by weight 0 may be moved together. With a separator tree's order, or with
 * NULL, which has separators found where they pay, O(n^1.5 log n) time; n counts vertices and edges. */
const pg_basis *pg_planar_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order);

/* The same in less memory. The arrays of the plane graph and of its graph must be writable, and no other
 * thread's. They are given back to the system during the searches, and written again afterwards; a failure
 * spoils them. */
const pg_basis *pg_planar_basis_in_place(pg_context *cx, const pg_plane *plane, const pg_vertex *order);

/* The thresholds that decide when each strategy runs. A step is the scan of one arc. */
typedef struct {
    uint32_t edges_per_zero; /* Edges of weight 0 are contracted if there is one in so many edges. */
    uint32_t whole_round;    /* The roots may take so many steps per dart to find the whole basis, */
    uint32_t first_round;    /* or else so many for each face that they separate from all others. */
    uint32_t pairs_unsplit;  /* The pairs may take so many steps per dart before separators are found, */
    uint32_t pairs_percent;  /* and in all this share of the roots' worst case. */
    bool vacates;            /* As pg_planar_basis_in_place does. */
} pg_policy;

/* The same under any policy, so that tests can force each strategy. */
const pg_basis *pg_planar_basis_by(pg_context *cx, const pg_plane *plane, const pg_vertex *order,
                                   pg_policy policy);

#endif
