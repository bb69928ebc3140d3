/* Range minima: finds the least key in any range of an array in O(1), after O(n) of preparation.
 *
 * The array is cut into blocks of 32. A sparse table answers for the whole blocks of a range, and is small
 * because the blocks are few. A bit mask answers for the part of a block at either end. */
#ifndef PG_BASE_MINIMA_H
#define PG_BASE_MINIMA_H

#include "lib/base/context.h"

typedef struct {
    const uint32_t *key;
    /* lows[i] has a bit for each place p <= i of i's block that holds a least key of the range from p to i.
     * So the lowest such bit from `first` on marks a least key from `first` to i. */
    const uint32_t *lows;
    /* Row r has, for each block, the place of the least key in the 2^r blocks that start with it. */
    const uint32_t *table;
    uint32_t block_count;
} pg_minima;

/* The keys are not copied. */
pg_minima pg_minima_of(pg_context *cx, const uint32_t *key, uint32_t count);

/* Returns a place of the least key from `first` to `last`, both included. */
uint32_t pg_least(const pg_minima *minima, uint32_t first, uint32_t last);

#endif
