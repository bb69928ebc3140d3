/* Points as vectors. Only the operations that IEEE 754 rounds correctly are used, so that a picture does not
 * depend on the C library. */
#ifndef GEOMETRY_H
#define GEOMETRY_H

#include "lib/plane/plane.h"

#include <math.h>

#ifdef __clang__ /* gcc does not fuse operations in ISO C, and does not know the pragma */
#pragma STDC FP_CONTRACT OFF
#endif

static const pg_point origin = {0, 0};

static inline pg_point minus(pg_point a, pg_point b)
{
    return (pg_point){a.x - b.x, a.y - b.y};
}

static inline pg_point moved(pg_point from, pg_point way, double times)
{
    return (pg_point){from.x + times * way.x, from.y + times * way.y};
}

static inline pg_point between(pg_point a, pg_point b, double share)
{
    return moved(a, minus(b, a), share);
}

static inline pg_point left_of(pg_point way)
{
    return (pg_point){-way.y, way.x};
}

static inline double dot(pg_point a, pg_point b)
{
    return a.x * b.x + a.y * b.y;
}

/* Twice the area of a triangle, negative if it runs clockwise. */
static inline double area(pg_point a, pg_point b, pg_point c)
{
    return dot(left_of(minus(b, a)), minus(c, a));
}

static inline double distance(pg_point a, pg_point b)
{
    return sqrt(dot(minus(a, b), minus(a, b)));
}

/* Of length 1, or 0 if the points coincide. */
static inline pg_point heading(pg_point from, pg_point to)
{
    const double length = distance(from, to);
    return length > 0 ? (pg_point){(to.x - from.x) / length, (to.y - from.y) / length} : (pg_point){0, 0};
}

/* The point that share of the way to `to`, but no further off than `most`. */
static inline pg_point toward(pg_point from, pg_point to, double share, double most)
{
    return moved(from, heading(from, to), fmin(share * distance(from, to), most));
}

/* The heading that halves the angle counterclockwise from heading a to heading b; a full turn if they are
 * one. */
static inline pg_point bisector(pg_point a, pg_point b)
{
    return a.x == b.x && a.y == b.y ? minus(origin, a) : heading(origin, left_of(minus(a, b)));
}

typedef struct {
    pg_point low, high;
} box;

static inline box box_round(const pg_point *point, uint32_t count)
{
    box b = count ? (box){point[0], point[0]} : (box){{0, 0}, {0, 0}};
    for (uint32_t i = 1; i < count; i++)
        b = (box){{PG_MIN(b.low.x, point[i].x), PG_MIN(b.low.y, point[i].y)},
                  {PG_MAX(b.high.x, point[i].x), PG_MAX(b.high.y, point[i].y)}};
    return b;
}

#endif
