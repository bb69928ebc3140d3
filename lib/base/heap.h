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

/* The same heap in less space, where key and number fit one word together: the number is its low 32 bits, and
 * the key the rest. This defines the type NAME_heap, and NAME_push and NAME_pop. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `word` is a type */
#define PG_DEFINE_WORD_HEAP(name, word)                                                                      \
    typedef PG_LIST(word) name##_heap;                                                                       \
                                                                                                             \
    static inline void name##_rise(word *heap, size_t hole, word entry)                                      \
    {                                                                                                        \
        for (; hole > 0 && entry < heap[(hole - 1) / 2]; hole = (hole - 1) / 2)                              \
            heap[hole] = heap[(hole - 1) / 2];                                                               \
        heap[hole] = entry;                                                                                  \
    }                                                                                                        \
                                                                                                             \
    static inline void name##_push(pg_context *cx, name##_heap *heap, word entry)                            \
    {                                                                                                        \
        PG_RESERVE(cx, *heap, 1);                                                                            \
        name##_rise(heap->at, heap->count++, entry);                                                         \
    }                                                                                                        \
                                                                                                             \
    static inline word name##_pop(name##_heap *heap)                                                         \
    {                                                                                                        \
        word *const at = heap->at;                                                                           \
        const word least = at[0];                                                                            \
        const size_t count = --heap->count;                                                                  \
        size_t hole = 0;                                                                                     \
        for (size_t child = 1; child < count; child = 2 * hole + 1) {                                        \
            child += at[child + 1] < at[child];                                                              \
            at[hole] = at[child];                                                                            \
            hole = child;                                                                                    \
        }                                                                                                    \
        name##_rise(at, hole, at[count]);                                                                    \
        return least;                                                                                        \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* pg_word_heap has keys of 32 bits. pg_wide_heap has keys of 96 bits, which hold any weight. */
PG_DEFINE_WORD_HEAP(pg_word, uint64_t)
PG_DEFINE_WORD_HEAP(pg_wide, pg_weight)

#endif
