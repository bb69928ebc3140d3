/* Vector arithmetic on points. It uses only the operations that IEEE 754 rounds correctly, so that a picture
 * does not depend on the C library. */
#ifndef GEOMETRY_H
#define GEOMETRY_H

#include "lib/plane/plane.h"

#include <math.h>

#ifdef __clang__ /* gcc does not fuse operations in ISO C, and does not know the pragma */
#pragma STDC FP_CONTRACT OFF
#endif

static const pg_point origin = {0, 0};

static inline double clamp(double x, double least, double most)
{
    return fmin(fmax(x, least), most);
}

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

/* Returns twice the area of a triangle, negative if it runs clockwise. */
static inline double area(pg_point a, pg_point b, pg_point c)
{
    return dot(left_of(minus(b, a)), minus(c, a));
}

static inline double distance(pg_point a, pg_point b)
{
    return sqrt(dot(minus(a, b), minus(a, b)));
}

/* Returns a unit vector, or the zero vector if the points coincide. */
static inline pg_point direction(pg_point from, pg_point to)
{
    const double length = distance(from, to);
    return length > 0 ? (pg_point){(to.x - from.x) / length, (to.y - from.y) / length} : origin;
}

/* Returns the point that lies `share` of the way to `to`, but no further from `from` than `most`. */
static inline pg_point toward(pg_point from, pg_point to, double share, double most)
{
    return moved(from, direction(from, to), fmin(share * distance(from, to), most));
}

/* Halves the counterclockwise angle from the unit vector a to b, which is a full turn if they are equal. */
static inline pg_point bisector(pg_point a, pg_point b)
{
    return a.x == b.x && a.y == b.y ? minus(origin, a) : direction(origin, left_of(minus(a, b)));
}

typedef struct {
    pg_point low, high;
} rectangle;

static inline rectangle bounding_box(const pg_point *point, uint32_t count)
{
    rectangle b = count ? (rectangle){point[0], point[0]} : (rectangle){origin, origin};
    for (uint32_t i = 1; i < count; i++)
        b = (rectangle){{PG_MIN(b.low.x, point[i].x), PG_MIN(b.low.y, point[i].y)},
                        {PG_MAX(b.high.x, point[i].x), PG_MAX(b.high.y, point[i].y)}};
    return b;
}

#endif
