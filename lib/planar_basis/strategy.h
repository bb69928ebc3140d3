/* The steps from which strategy.c makes a basis. */
#ifndef PG_PLANAR_BASIS_STRATEGY_H
#define PG_PLANAR_BASIS_STRATEGY_H

#include "lib/planar_basis/regions.h"

/* A plane graph without its edges of weight 0, as zeros.c makes it. Its faces keep their numbers. */
typedef struct {
    const pg_plane *whole;
    pg_plane rest;
    const pg_edge *edge;      /* Per edge of the rest, what it is in the whole. */
    const pg_vertex *cluster; /* Per vertex of the whole, the lowest that paths of weight 0 join it to. */
    const pg_vertex *rest_cluster; /* Per vertex of the rest. The two sides of a loop share a cluster. */
    pg_edges loops;
} pg_zero_contraction;

pg_zero_contraction pg_contract_zeros(pg_context *cx, const pg_plane *plane);

/* Fills in an order of the whole, and returns one of the rest, in which the vertices of a cluster stand
 * together. The clusters go by their last vertices in `order`, so that a separator order stays one, or else
 * by pg_root_order. O(n + m). */
pg_vertex *pg_order_clusters(pg_context *cx, const pg_zero_contraction *contraction, const pg_vertex *order,
                             pg_vertex *whole);

/* Takes the `count` cycles of the rest to the whole, adds the loops, and returns how many that makes. Their
 * roots are left to be set. */
uint32_t pg_expand_cycles(const pg_zero_contraction *contraction, pg_cycle *cycles, uint32_t count);

/* Returns an order that makes the roots' searches cheap on ordinary graphs. As in a separator order, the last
 * vertex is the first root. O(n + m). */
pg_vertex *pg_root_order(pg_context *cx, const pg_graph *graph);

/* Returns the steps that the roots would take in an order if their searches had no limit. */
uint64_t pg_steps_at_worst(pg_context *cx, const pg_graph *graph, const pg_vertex *order);

/* Returns regions with every basis cycle up to length `limit`; with none if that takes more steps than the
 * budget. */
pg_regions pg_search_roots(pg_context *cx, const pg_map *map, pg_cycle *space, pg_length limit,
                           uint64_t budget);

/* Estimates the steps of that from a sample, or returns some figure above `most` if they are more. */
uint64_t pg_estimate_roots(pg_search *search, pg_length limit, uint64_t most);

/* Prepares to complete the regions pair by pair. */
typedef struct pg_pairs pg_pairs;
pg_pairs *pg_pairs_of(pg_context *cx, pg_regions *regions);

/* Returns whether the regions could be completed within so many steps, those of earlier calls included. That
 * does not depend on the threads. After false, it may be called again with a larger budget. */
bool pg_search_pairs(pg_context *cx, pg_pairs *pairs, uint64_t budget);

/* Takes the cycles of a minimum basis, each with its two faces either way round, and writes them to `sorted`
 * with the region tree directed to the outer faces. Unless `order` is NULL, each gets its last vertex in that
 * for its root. O(n + m), and a union-find. */
void pg_finish_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order, pg_cycle *cycles,
                     uint32_t count, pg_cycle *sorted);

#endif
