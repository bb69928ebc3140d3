/* Gomory and Hu's way to find the cycles: one for each pair of faces that no cycle separates yet. */
#ifndef PG_PLANAR_BASIS_PAIRS_H
#define PG_PLANAR_BASIS_PAIRS_H

#include "lib/planar_basis/regions.h"

typedef struct pg_pairs pg_pairs;

/* Prepares to complete the regions. */
pg_pairs *pg_pairs_of(pg_context *cx, pg_regions *regions);

/* Returns whether the regions could be completed within so many steps, those of earlier calls included. That
 * does not depend on the threads. After false, it may be called again with a larger budget. */
bool pg_search_pairs(pg_context *cx, pg_pairs *pairs, uint64_t budget);

#endif
