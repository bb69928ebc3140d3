/* The fundamental cycles of a piece's spanning tree, and which of them makes the best separator. */
#ifndef PG_SEPARATOR_CYCLE_H
#define PG_SEPARATOR_CYCLE_H

#include "lib/separator/radial.h"

/* The state of an Euler tour of the tree at one step. Vertices lie at even depths and faces at odd ones. */
typedef struct {
    pg_vertex vertex; /* where it is, or the vertex above that face */
    uint32_t depth;
    uint32_t seen;    /* the number of vertices so far */
    uint32_t highest; /* the least depth since the latest bracket was opened, where the two paths meet */
} pg_tour_state;

typedef struct {
    pg_tour_state from, to;
    pg_curve_sizes sizes;
    uint64_t cost; /* UINT64_MAX until a cycle is within the bounds of pg_separate */
} pg_radial_cycle;

/* Measures the fundamental cycle whose brackets a tour opens at `from` and closes at `to`, and keeps it if it
 * is the best so far. The cost favours short cycles with even sides. It is tripled where a side has more than
 * two thirds of the vertices, and a cycle outside the bounds of pg_separate is not taken at all. */
static inline void pg_keep_if_better(pg_radial_cycle *best, pg_tour_state from, pg_tour_state to, uint32_t n)
{
    const uint32_t length = (from.depth + to.depth) / 2 - to.highest + 1;
    const uint32_t inside = to.seen - from.seen - (to.depth / 2 - to.highest / 2);
    const uint64_t larger = PG_MAX(inside, n - length - inside);
    if (4 * larger > 3 * (uint64_t)n || (uint64_t)length * length > 25 * (uint64_t)n)
        return;
    const uint64_t cost = (length + 1) * (larger + length) * (3 * larger > 2 * (uint64_t)n ? 3 : 1);
    if (cost < best->cost)
        *best = (pg_radial_cycle){from, to, {{inside, n - length - inside}, length}, cost};
}

/* Returns a good cycle without a tour, and gives the vertices their places; or returns none. */
pg_radial_cycle pg_guess_cycle(pg_context *cx, pg_radial *piece, pg_vertices component);

#endif
