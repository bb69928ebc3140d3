/* Taking out the edges of weight 0, which let a search of any radius flood all that they join.
 *
 * Contract a spanning forest of them; call its trees clusters. A cycle of what is left becomes one of the
 * graph by the forest's paths, at no cost. Every loop that is left is in the basis and on no other cycle, so
 * the loops are set aside as well. In the dual both steps just delete edges, so the faces keep their numbers.
 */
#ifndef PG_PLANAR_BASIS_ZEROS_H
#define PG_PLANAR_BASIS_ZEROS_H

#include "lib/cycles/cycles.h"
#include "lib/graph/graph.h"

typedef struct {
    const pg_plane *whole;
    pg_plane rest;
    const pg_edge *edge;      /* per edge of the rest, what it is in the whole */
    const pg_vertex *cluster; /* per vertex of the whole, the lowest of its cluster */
    pg_edges loops;
    /* Per vertex of the rest, its cluster. The two sides of a loop are two vertices with one cluster. */
    const pg_vertex *rest_cluster;
} pg_contraction;

/* O(n + m), and a union-find. */
pg_contraction pg_contract_zeros(pg_context *cx, const pg_plane *plane);

/* Orders in which the vertices of a cluster stand together, and the clusters follow one another alike. */
typedef struct {
    const pg_vertex *whole, *rest;
} pg_cluster_orders;

/* A cluster takes the place of its last vertex in `order`, so a separator order of the whole gives one of the
 * rest. With order NULL, the rest is swept. O(n + m). */
pg_cluster_orders pg_order_clusters(pg_context *cx, const pg_contraction *contraction, const pg_vertex *order,
                                    const pg_adjacency *rest);

/* Takes the `count` cycles of the rest to the whole, adds the loops, and returns how many that makes. Their
 * roots are left to be set. */
uint32_t pg_expand_cycles(const pg_contraction *contraction, pg_cycle *cycles, uint32_t count);

#endif
