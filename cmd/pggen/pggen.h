/* The families of graphs, and the arithmetic that shapes them.
 *
 * Users repeat figures with them, so a seed must give the same bytes everywhere and for ever. All arithmetic
 * is therefore exact, and no expression draws two random numbers, because C leaves their order open. */
#ifndef PGGEN_H
#define PGGEN_H

#include "lib/base/base.h"

typedef struct {
    int64_t x, y;
} int_point;

/* The state of the random numbers, and the graph so far. */
typedef struct {
    pg_context *cx;
    uint64_t state;
    PG_LIST(int_point) point;
    PG_LIST(pg_vertex) tail;
    PG_LIST(pg_weight) weight;
} generator;

typedef struct {
    const char *name, *summary;
    void (*make)(generator *g, uint32_t n); /* adds about n vertices and their edges to an empty graph */
} family;

extern const family families[]; /* The last has no name. */

/* Vertices are numbered from 0 as they are added. */
void add_vertex(generator *g, int64_t x, int64_t y);
void add_edge(generator *g, pg_vertex u, pg_vertex v, pg_weight weight);

static inline int_point point_of(const generator *g, pg_dart d)
{
    return g->point.at[g->tail.at[d]];
}

/* Gives a graph without edges those of a Delaunay triangulation, of weight 0. It must have two or more
 * vertices, distinct, ascending by x and then y, with coordinates from 0 to 2^30. O(n log n) on average for
 * uniform points. */
void triangulate(generator *g);

/* Renumbers the vertices and the edges at random. */
void shuffle(generator *g);

uint32_t uniform_below(generator *g, uint32_t bound);

#endif
