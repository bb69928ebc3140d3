/* Stable sorts. Most order an array of indices, and leave the things that these stand for where they are. */
#ifndef PG_BASE_SORT_H
#define PG_BASE_SORT_H

#include "lib/base/context.h"

/* Group k is item[start[k]] up to item[start[k + 1]], ascending. */
typedef struct {
    uint32_t *start, *item;
} pg_groups;

/* Groups the numbers 0 to count - 1 by key, leaving out those whose key is PG_NONE.
 * pg_group(cx, graph->tail, 2 * m, n) lists the darts of each vertex. O(count + key_count). */
pg_groups pg_group(pg_context *cx, const uint32_t *key, uint32_t count, uint32_t key_count);

/* The counting step of pg_group, for a caller that fills the groups itself. Returns where each group ends,
 * and then the last end again. Placing each item at --end[key] turns the ends into the starts. */
uint32_t *pg_group_ends(pg_context *cx, const uint32_t *key, uint32_t count, uint32_t key_count);

/* Returns the numbers 0 to count - 1. */
uint32_t *pg_ascending(pg_context *cx, uint32_t count);

/* Sorts indices by their keys. The key of index i lies i * stride bytes after `key`, so it may be a member of
 * an array of structs. Radix sort, O(count). */
void pg_sort_by_key(pg_context *cx, uint32_t *items, uint32_t count, const uint32_t *key, size_t stride);

/* The same with weights as keys. */
void pg_sort_by_weight(pg_context *cx, uint32_t *items, uint32_t count, const pg_weight *weight,
                       size_t stride);

/* Returns the numbers 0 to count - 1, lightest first. */
uint32_t *pg_lightest_first(pg_context *cx, const pg_weight *weight, size_t stride, uint32_t count);

/* Sorts numbers in place by a comparison that gets `data`. Merge sort, O(count log count). */
typedef bool pg_before(const void *data, uint32_t a, uint32_t b);
void pg_sort(pg_context *cx, uint32_t *items, size_t count, pg_before *before, const void *data);

/* Sorts words in place by their bits from `low` up. O(count). */
void pg_sort_high_bits(pg_context *cx, uint64_t *words, size_t count, int low);

static inline void pg_sort_words(pg_context *cx, uint64_t *words, size_t count)
{
    pg_sort_high_bits(cx, words, count, 0);
}

#endif
