/* What the two-ended searches know of webs: large sets of edges that all have the lightest weight, as the
 * flat areas of a picture do.
 *
 * A search would flood a web on each side of a heavy wall to learn that the wall must be crossed again. A
 * landmark tells it so at once, as in Goldberg and Harrelson's ALT. A vertex's height is its distance from
 * the landmark with the lightest weight taken off every edge. So a web is level, and no path weighs less than
 * the difference in height of its ends. */
#ifndef PG_PLANAR_BASIS_WEBS_H
#define PG_PLANAR_BASIS_WEBS_H

#include "lib/paths/paths.h"

enum { PG_TOP_HEIGHT = 1 << 28 }; /* heights go no further, so that sums of them fit 32 bits */

typedef struct {
    pg_weight lightest;     /* of the edges that weigh anything */
    const uint32_t *height; /* per vertex; NULL if too few edges have that weight to make webs */
} pg_webs;

/* O((n + m) log n). */
pg_webs pg_webs_of(pg_context *cx, const pg_network *network);

#endif
