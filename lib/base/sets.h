/* Disjoint sets of numbers (union-find). Following up[x] leads from x to its set's leader, whose own entry is
 * PG_NONE. So an array of PG_NONE has each number in a set of its own. */
#ifndef PG_BASE_SETS_H
#define PG_BASE_SETS_H

#include "lib/pgraph.h"

#include <stdbool.h>

/* Returns the leader of x's set, and halves the path to it. O(log n) amortised. */
static inline uint32_t pg_find(uint32_t *up, uint32_t x)
{
    while (up[x] != PG_NONE) {
        if (up[up[x]] != PG_NONE)
            up[x] = up[up[x]];
        x = up[x];
    }
    return x;
}

/* Joins two sets under the lower leader; false if they were one already. */
static inline bool pg_join(uint32_t *up, uint32_t a, uint32_t b)
{
    a = pg_find(up, a);
    b = pg_find(up, b);
    if (a != b)
        up[a < b ? b : a] = a < b ? a : b;
    return a != b;
}

/* Overwrites `up` with the leader of each number, which is the lowest of its set. One ascending pass is
 * enough, because pg_join lets every number point to a lower one. */
static inline uint32_t *pg_leaders(uint32_t *up, uint32_t count)
{
    for (uint32_t x = 0; x < count; x++)
        up[x] = up[x] == PG_NONE ? x : up[up[x]];
    return up;
}

#endif
