/* The paper's way to find the cycles: a search from every root, and the greedy rule. */
#ifndef PG_PLANAR_BASIS_ROOTS_H
#define PG_PLANAR_BASIS_ROOTS_H

#include "lib/planar_basis/regions.h"
#include "lib/planar_basis/sieve.h"

/* How far each root's search needs to go. */
typedef struct {
    const pg_length *limit; /* per root; 0 if it needs no search */
    uint64_t most_work;     /* the steps that the searches would take without limits */
} pg_bounds;

pg_bounds pg_bounds_of(pg_context *cx, const pg_atlas *atlas);

/* Returns every basis cycle up to length `limit`; none if that takes more steps than the budget. */
pg_batch pg_search_roots(pg_context *cx, const pg_atlas *atlas, const pg_bounds *bounds, pg_length limit,
                         uint64_t budget);

/* Estimates the steps of that from a sample, or returns some figure above `most` if they are more. */
uint64_t pg_estimate_roots(pg_search *search, const pg_bounds *bounds, pg_length limit, uint64_t most);

/* Adds those cycles to regions that have none yet. */
void pg_add_chosen(pg_context *cx, pg_regions *regions, const pg_batch *cycles);

#endif
