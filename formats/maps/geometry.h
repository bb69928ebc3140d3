/* The geometry of one feature of a map, as GeoJSON and WKT have it. */
#ifndef MAPS_GEOMETRY_H
#define MAPS_GEOMETRY_H

#include "formats/text/input.h"
#include "lib/plane/plane.h"

/* A polygon is a shell and the holes that follow it. */
typedef enum { PART_POINTS, PART_LINE, PART_SHELL, PART_HOLE } part_kind;

typedef struct {
    part_kind kind;
    size_t end; /* of its positions, which start where those of the part before it end */
} geometry_part;

/* All zero is empty. No part is without positions. */
typedef struct {
    PG_LIST(pg_point) position;
    PG_LIST(geometry_part) part;
} geometry;

typedef struct {
    const pg_point *at;
    size_t count;
} polyline;

static inline bool same_point(pg_point a, pg_point b)
{
    return a.x == b.x && a.y == b.y;
}

static inline size_t part_start(const geometry *g, size_t part)
{
    return part > 0 ? g->part.at[part - 1].end : 0;
}

static inline polyline part_of(const geometry *g, size_t part)
{
    return (polyline){g->position.at + part_start(g, part), g->part.at[part].end - part_start(g, part)};
}

static inline void clear_geometry(geometry *g)
{
    g->position.count = g->part.count = 0;
}

/* Makes a part of the positions that belong to none yet, if there are any. */
static inline void end_part(pg_context *cx, geometry *g, part_kind kind)
{
    if (g->position.count > part_start(g, g->part.count))
        PG_PUSH(cx, g->part, (geometry_part){kind, g->position.count});
}

/* A type of geometry that has positions of its own, as all have but a collection. */
typedef struct {
    const char *name; /* as GeoJSON spells it */
    part_kind kind;   /* of its parts; PART_SHELL stands for holes too */
    int depth;        /* of the brackets round a number in GeoJSON */
} geometry_type;

/* The last has no name. */
extern const geometry_type geometry_types[];

/* Returns the type with that name in any letter case, or NULL. */
const geometry_type *geometry_type_named(text name);

/* Reads a coordinate. It must be 0 or between 1e-100 and 1e100 in size, so that geometric tests are exact. */
bool parse_map_coordinate(text number, double *value);
#define COORDINATE_FAULT "expected a coordinate: a number that is 0, or between 1e-100 and 1e100 in size"

/* The rest is in wkt.c. Returns whether a cell is one whole geometry in Well-Known Text, judging by its first
 * word and its brackets. If so, it sets the kind of its parts; a collection counts as lines. */
bool is_wkt(text cell, part_kind *kind);

/* Returns the text from its first geometry on, or nothing. */
text find_wkt(text any);

/* Takes a geometry off `rest`, and adds its parts. Returns NULL, or what is wrong at the start of `rest`. */
const char *take_wkt(pg_context *cx, text *rest, geometry *g);

/* Takes the `SRID=4326;` of PostGIS off `rest`, and returns its digits, or nothing. */
text take_srid(text *rest);

#endif
