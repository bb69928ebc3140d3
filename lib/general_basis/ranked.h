/* A graph laid out by weight, so that a search can pass over heavy edges and keep out of light areas.
 *
 * The barrier between two vertices is the heaviest edge between them in a minimum spanning forest. Every path
 * from one to the other has an edge that is at least so heavy, so it is a lower bound on their distance. */
#ifndef PG_GENERAL_BASIS_RANKED_H
#define PG_GENERAL_BASIS_RANKED_H

#include "lib/paths/paths.h"

typedef struct {
    uint64_t low_weight; /* The weight is in two parts, so that an arc takes less space. */
    uint32_t high_weight;
    uint32_t rank; /* the edge's place in the order of weight */
    pg_dart dart;
    pg_vertex head;
} pg_ranked_arc;

typedef struct {
    const pg_graph *graph;
    const pg_edge *order; /* the edges, lightest first */
    /* The arcs of v are arc[first[v]] up to arc[first[v + 1]], lightest first. */
    uint32_t *first;
    pg_ranked_arc *arc;
    /* The vertices stand in a row, in which the barrier between any two is the highest between neighbours. */
    const uint32_t *place; /* per vertex */
    pg_minima gaps;        /* per place, the complement of the rank of the barrier just before it */
} pg_ranked_graph;

/* O(n + m), and a union-find. */
pg_ranked_graph pg_ranked_graph_of(pg_context *cx, const pg_graph *graph, const pg_edge *order);

static inline pg_length pg_arc_length(const pg_ranked_arc *arc)
{
    return pg_length_of((pg_weight)arc->high_weight << 64 | arc->low_weight);
}

/* Returns the length of the barrier between two vertices of one component; 0 if they are the same. O(1). */
pg_length pg_barrier(const pg_ranked_graph *ranked, pg_vertex u, pg_vertex v);

/* A vertex that one of two searches has reached. The vertices of the other search are the targets. */
typedef struct {
    pg_length distance;
    pg_vertex vertex;
    bool parity, is_target;
} pg_frontier_point;

/* Returns, per point, the least sum of its barrier to a target of its own parity and that target's distance,
 * or PG_ENDLESS if there is no such target. O(count). Leaves its scratch memory. */
pg_length *pg_bounds_over_barriers(pg_context *cx, const pg_ranked_graph *ranked,
                                   const pg_frontier_point *point, uint32_t count);

#endif
