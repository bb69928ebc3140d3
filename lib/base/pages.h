/* The layer between contexts and malloc. It lays large blocks out for the system's large pages, and can keep
 * small blocks that were freed for the next request. */
#ifndef PG_BASE_PAGES_H
#define PG_BASE_PAGES_H

#include <stddef.h>
#include <stdint.h>

/* This stands at the start of each block. */
typedef struct {
    size_t bytes;        /* The block's size. */
    uint32_t padding;    /* The number of unused bytes before it. */
    uint32_t size_class; /* If not 0, the block has space for 2^size_class bytes. */
} pg_extent;

enum { PG_LARGEST_CLASS = 12, PG_SPARES_PER_CLASS = 64 };

/* Spares are small blocks that were freed, kept by size for use again. That is quicker than malloc, and saves
 * a third of the time on a graph of ten vertices. A struct of all zeros has no spares. */
typedef struct pg_spares {
    unsigned count[PG_LARGEST_CLASS + 1];
    pg_extent *block[PG_LARGEST_CLASS + 1][PG_SPARES_PER_CLASS];
} pg_spares;

/* These work as realloc and free do. `spares` may be NULL. */
pg_extent *pg_reallocate(pg_spares *spares, pg_extent *old, size_t bytes);
void pg_deallocate(pg_spares *spares, pg_extent *block);

void pg_free_spares(pg_spares *spares);

/* Gives the pages within an array back to the system, where that can be done. The array stays where it is,
 * and must be written before it is read again. */
void pg_vacate(const void *array, size_t bytes);

#endif
