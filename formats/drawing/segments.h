/* A drawing as straight segments, and the sweep that finds where they meet. For the files of this folder. */
#ifndef DRAWING_SEGMENTS_H
#define DRAWING_SEGMENTS_H

#include "formats/drawing/drawing.h"

/* The graph's vertices are the points, and its edges the segments, in the order of the drawn graph's edges
 * and along each. It has no weights. */
typedef struct {
    pg_graph graph;
    const pg_point *point;
    const pg_edge *edge; /* per segment, of the drawn graph */
    const uint32_t *kin; /* per point; two may share a position only if they have the same value here */
} segments;

/* segments.c. Returns those of the edges that are `wanted`. For NULL it returns all, and then the first
 * points are the vertices, isolated ones included. */
segments segments_of(pg_context *cx, const document *doc, const bool *wanted);

/* The same segments, between the distinct positions from left to right. Unless there is a flaw, `below` has,
 * per position, the rightward dart of the nearest segment that passes below it, or PG_NONE. */
typedef struct {
    flaw flaw;
    pg_graph graph;
    const pg_point *point;
    const pg_dart *below;
} swept_segments;

/* sweep.c. O(m log m), expected. */
swept_segments sweep(pg_context *cx, const segments *all);

#endif
