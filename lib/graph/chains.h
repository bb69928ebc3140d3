/* A chain is a path whose inner vertices have degree 2. A cycle takes all of a chain or none of it, and a cut
 * between other vertices takes at most its lightest edge, so one edge can stand for it. */
#ifndef PG_GRAPH_CHAINS_H
#define PG_GRAPH_CHAINS_H

#include "lib/base/base.h"

/* A graph in which each maximal chain of another, the whole, is shortened to one edge. */
typedef struct {
    const pg_graph *whole;
    pg_graph graph;    /* its weights are left to the caller */
    pg_vertex *vertex; /* per vertex of `graph`, what it is in the whole */
    /* Edge e of `graph` stands for dart[start[e]] up to dart[start[e + 1]] of the whole. */
    uint32_t *start;
    pg_dart *dart;
} pg_chains;

/* Shortens the chains, and numbers what is left so that neighbours are close in memory. A component that is
 * one cycle keeps one vertex, with a loop. O(n + m). */
pg_chains pg_chains_of(pg_context *cx, const pg_graph *whole);

static inline uint32_t pg_chain_size(const pg_chains *chains, pg_edge chain)
{
    return chains->start[chain + 1] - chains->start[chain];
}

/* Returns the i-th dart of the whole that is met along a dart of the shorter graph. */
static inline pg_dart pg_dart_along(const pg_chains *chains, pg_dart dart, uint32_t i)
{
    const uint32_t *start = &chains->start[dart / 2];
    return dart & 1 ? chains->dart[start[1] - 1 - i] ^ 1 : chains->dart[start[0] + i];
}

static inline pg_weight pg_weight_along(const pg_chains *chains, pg_edge chain, uint32_t i)
{
    return chains->whole->weight[pg_dart_along(chains, 2 * chain, i) / 2];
}

#endif
