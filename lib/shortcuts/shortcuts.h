/* The default way to the minimum cycle basis of a plane graph. On most graphs the searches stay local without
 * any separators, so these shortcuts are several times as fast as the separator method:
 *
 *   zeros.c     contracts the edges of weight 0;
 *   order.c     orders the vertices more cheaply than separators would;
 *   estimate.c  finds up to which length the searches from roots are cheap in that order;
 *   pairs.c     finds each longer cycle as the shortest between two faces, as in Gomory and Hu's method.
 *
 * They have no good bound of their own, so turns.c lets the separator method take turns with them. */
#ifndef PG_SHORTCUTS_H
#define PG_SHORTCUTS_H

#include "lib/cycles/cycles.h"

/* When each strategy runs. A step is the scan of a vertex or an arc. Tests change these to force a strategy.
 */
typedef struct {
    uint32_t edges_per_zero; /* Edges of weight 0 are contracted if more than one in so many edges is such. */
    uint32_t whole_round; /* The roots find the whole basis if that takes at most so many steps per dart. */
    uint32_t first_round; /* Otherwise they may take so many for each face whose cycle they find. */

    /* The pairs take between so many steps per dart before the separator method joins in. */
    uint32_t least_head_start, most_head_start;

    /* Saves memory: the arrays of the plane graph and of its graph are given back to the system during the
     * searches, and written again afterwards. They must be writable and no other thread's, and a failure
     * spoils them. */
    bool in_place;
} pg_policy;

pg_policy pg_usual_policy(bool in_place);

/* Returns a minimum cycle basis, with regions, within the time bound of pg_basis_by_separators. `order` may
 * be NULL. If it is not, the bound holds for an order of separators only, and a cycle's root is its last
 * vertex in the order, except that vertices joined by weight 0 may be moved together. */
const pg_basis *pg_basis_by_shortcuts(pg_context *cx, const pg_plane *plane, const pg_vertex *order,
                                      pg_policy policy);

#endif
