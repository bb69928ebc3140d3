/* A numbering of the vertices under which a local search reads few pages of memory. */
#ifndef PG_PATCHES_H
#define PG_PATCHES_H

#include "lib/base/context.h"

/* Returns each vertex's new number. Numbers go a patch at a time, and each patch is grown breadth first from
 * the edge of the one before. O(n + m). */
pg_vertex *pg_patch_numbers(pg_context *cx, const pg_graph *graph);

#endif
