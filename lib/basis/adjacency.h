/* The darts of each vertex, side by side, and an order that keeps neighbours together. */
#ifndef PG_ADJACENCY_H
#define PG_ADJACENCY_H

#include "lib/base/context.h"

typedef struct {
    pg_dart dart;
    pg_vertex head;
} pg_neighbour;

/* The darts of v are at[first[v]] up to at[first[v + 1]]. */
typedef struct {
    const pg_graph *graph;
    uint32_t *first;
    pg_neighbour *at;
} pg_adjacency;

/* Darts follow the embedding `next`, or ascend if that is NULL. O(n + m). */
pg_adjacency pg_adjacency_of(pg_context *cx, const pg_graph *graph, const pg_dart *next);

/* Sweeps the graph breadth first, patch by patch. Returns the vertices in the reverse of that order, except
 * that hubs come last, by degree. O(n + m). */
pg_vertex *pg_sweep_order(pg_context *cx, const pg_adjacency *adjacency);

#endif
