/* A graph in the making, and the arithmetic that shapes it.
 *
 * All of it is in whole numbers, so that a seed gives the same bytes everywhere. For the same reason no
 * expression draws two random numbers: C leaves their order open. */
#ifndef SKETCH_H
#define SKETCH_H

#include "lib/base/base.h"

typedef struct {
    int64_t x, y;
} spot;

typedef struct {
    pg_context *cx;
    uint64_t state; /* of the random numbers */
    PG_LIST(spot) spot;
    PG_LIST(pg_vertex) tail;
    PG_LIST(pg_weight) weight;
} sketch;

/* Vertices are numbered from 0 as they are added. */
void add_vertex(sketch *s, int64_t x, int64_t y);
void add_edge(sketch *s, pg_vertex u, pg_vertex v, pg_weight weight);

/* Renumbers the vertices and the edges at random. */
void shuffle(sketch *s);

uint32_t random_below(sketch *s, uint32_t bound);

/* Fixed-point numbers count in units of 1 / ONE. */
enum { ONE = 1 << 16 };

/* Nearly normal, with mean 0 and deviation ONE, and within six deviations. */
int64_t random_normal(sketch *s);

/* 2^(exponent / ONE) within 0.3%, rounded down; the exponent is less than 46 * ONE. */
uint64_t power_of_two(int64_t exponent);

/* Rounded down. */
uint32_t square_root(uint64_t number);

#endif
