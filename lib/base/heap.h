/* A binary heap of numbers, least key first. There is no way to lower a key: push the number again, and
 * ignore its older entry when that comes up. */
#ifndef PG_BASE_HEAP_H
#define PG_BASE_HEAP_H

#include "lib/base/context.h"

typedef struct {
    pg_weight key;
    uint32_t item;
} pg_heap_entry;

typedef PG_LIST(pg_heap_entry) pg_heap;

/* Puts an entry in the empty place `hole`, or as far above it as its key belongs. */
static inline void pg_heap_rise(pg_heap *heap, size_t hole, pg_heap_entry entry)
{
    for (; hole > 0 && entry.key < heap->at[(hole - 1) / 2].key; hole = (hole - 1) / 2)
        heap->at[hole] = heap->at[(hole - 1) / 2];
    heap->at[hole] = entry;
}

static inline void pg_heap_push(pg_context *cx, pg_heap *heap, pg_weight key, uint32_t item)
{
    PG_RESERVE(cx, *heap, 1);
    pg_heap_rise(heap, heap->count++, (pg_heap_entry){key, item});
}

/* Removes and returns the least entry, which must exist. The hole that it leaves sinks to the bottom, and the
 * last entry rises from there. That entry usually belongs near the bottom, so this saves comparisons. */
static inline pg_heap_entry pg_heap_pop(pg_heap *heap)
{
    const pg_heap_entry least = heap->at[0];
    const size_t count = --heap->count;
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        __builtin_prefetch(&heap->at[PG_MIN(4 * child + 3, count)]);
        child += heap->at[child + 1].key < heap->at[child].key;
        heap->at[hole] = heap->at[child];
        hole = child;
    }
    pg_heap_rise(heap, hole, heap->at[count]);
    return least;
}

/* The same heap for keys of 32 bits, in a quarter of the space. An entry is one word, with the key in its
 * upper half and the number in its lower. */
typedef PG_LIST(uint64_t) pg_word_heap;

static inline void pg_word_rise(uint64_t *heap, size_t hole, uint64_t word)
{
    for (; hole > 0 && word < heap[(hole - 1) / 2]; hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = word;
}

static inline void pg_word_push(pg_context *cx, pg_word_heap *heap, uint64_t word)
{
    PG_RESERVE(cx, *heap, 1);
    pg_word_rise(heap->at, heap->count++, word);
}

static inline uint64_t pg_word_pop(pg_word_heap *heap)
{
    uint64_t *const at = heap->at;
    const uint64_t least = at[0];
    const size_t count = --heap->count;
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        child += at[child + 1] < at[child];
        at[hole] = at[child];
        hole = child;
    }
    pg_word_rise(at, hole, at[count]);
    return least;
}

/* The same for keys of 96 bits, which hold any weight. */
typedef PG_LIST(pg_weight) pg_wide_heap;

static inline void pg_wide_rise(pg_weight *heap, size_t hole, pg_weight word)
{
    for (; hole > 0 && word < heap[(hole - 1) / 2]; hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = word;
}

static inline void pg_wide_push(pg_context *cx, pg_wide_heap *heap, pg_weight word)
{
    PG_RESERVE(cx, *heap, 1);
    pg_wide_rise(heap->at, heap->count++, word);
}

static inline pg_weight pg_wide_pop(pg_wide_heap *heap)
{
    pg_weight *const at = heap->at;
    const pg_weight least = at[0];
    const size_t count = --heap->count;
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        child += at[child + 1] < at[child];
        at[hole] = at[child];
        hole = child;
    }
    pg_wide_rise(at, hole, at[count]);
    return least;
}

#endif
