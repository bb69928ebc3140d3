/* Finds the edges that have the same ends, and which of them are the two directions of one.
 *
 * Between two vertices, edges of opposite directions are paired: first those of equal weight, then those that
 * differ by rounding noise, then the others, lightest with lightest. A loop is the reverse of its equal. */
#ifndef FORMATS_PAIRING_H
#define FORMATS_PAIRING_H

#include "lib/base/base.h"

typedef struct {
    pg_graph graph;
    int exponent;
    const bool *one_way; /* per edge, whether it is never paired; or NULL */
} listed_edges;

/* The counts leave loops aside. */
typedef struct {
    pg_edge *mate; /* per edge, its reverse, or PG_NONE */
    uint32_t pairs, singles;
    uint32_t joined;        /* pairs of vertices with a pair between them */
    uint32_t repeated;      /* edges that share their ends and their direction with another */
    uint32_t repeated_ends; /* the pairs of vertices that those are between */
    bool noisy;             /* some pair differs by noise */
    /* The first edge whose mate differs in weight, the first without one, and the first that is repeated. */
    pg_edge unequal, single, repeat;
} pairing;

/* O(n + m log m). */
pairing pairing_of(pg_context *cx, const listed_edges *edges);

/* Returns, per edge, the first with the same ends, in the same order if `ordered`. O(n + m). */
pg_edge *first_parallels(pg_context *cx, const pg_graph *graph, bool ordered);
bool has_parallel_edges(pg_context *cx, const pg_graph *graph);

/* Whether a quarter of some evenly spaced edges are listed again, in either direction. One quick pass. */
bool seems_listed_twice(const pg_graph *graph);

/* Whether two weights differ by no more than the rounding of floating point explains. */
bool nearly_equal(const listed_edges *edges, pg_edge e, pg_edge f);

/* Whether a table of these edges is more likely a list of arcs than a multigraph. */
static inline bool is_all_paired(const pairing *p)
{
    return p->singles == 0 && p->joined > 1;
}

/* A hash of an arc that its reverse cancels, so that a sum over arcs is 0 if all are paired. */
static inline uint64_t imbalance_of(uint64_t u, uint64_t v)
{
    const uint64_t mixed = (PG_MIN(u, v) << 32 | PG_MAX(u, v)) * 0x9e3779b97f4a7c15;
    const uint64_t hash = (mixed ^ mixed >> 29) * 0xd6e8feb86659fd93;
    return u < v ? hash : u > v ? -hash : 0;
}

#endif
