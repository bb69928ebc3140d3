/* The least key of any range, in O(1) after O(n) of preparation. */
#ifndef PG_BASE_MINIMA_H
#define PG_BASE_MINIMA_H

#include "lib/base/context.h"

typedef struct {
    const uint32_t *key;
    const uint32_t *lows;  /* per place, a bit for each place of its block that no key up to here undercuts */
    const uint32_t *table; /* row r has, per block, the least place of the 2^r blocks from there on */
    uint32_t block_count;
} pg_minima;

/* The keys are not copied. */
pg_minima pg_minima_of(pg_context *cx, const uint32_t *key, uint32_t count);

/* Returns a place of the least key from `first` to `last`, both included. */
uint32_t pg_least(const pg_minima *minima, uint32_t first, uint32_t last);

#endif
