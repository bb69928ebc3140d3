/* Graph algorithms read memory in no order, so large pages avoid most page faults and TLB misses. That saves
 * a sixth of the time.
 *
 * Linux aligns a mapping to large pages only if its size is a multiple of theirs, so a large block is rounded
 * up. The mapping's first large page is always made of small ones, because malloc writes to it before madvise
 * can be called. So padding at the start moves the block out of that page. Padding is never touched, and
 * costs no memory. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise, where there is one */

#include "lib/base/pages.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    SMALL_PAGE = 4096,
    LARGE_PAGE = 2 << 20,
    LARGE_BLOCK = 2 * LARGE_PAGE, /* On a smaller block, rounding up would waste too much. */
    SMALLEST_SPARE = 256,         /* Most lists of a small graph never outgrow this. */
    MALLOC_OVERHEAD = 64,         /* The allocator keeps no more than this beside a block. */
};

static void prefer_large_pages(char *start, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t offset = (uintptr_t)start % SMALL_PAGE;
    if (bytes >= LARGE_PAGE)
        madvise(start - offset, bytes + offset, MADV_HUGEPAGE);
#else
    (void)start, (void)bytes;
#endif
}

/* Returns the padding for a block. Rounding up would waste memory if the block's last large page were less
 * than half full. In that case the padding is shortened, so that the odd part lies in the small pages at the
 * start. */
static size_t padding_for(size_t bytes)
{
    const size_t remainder = (bytes + 2 * MALLOC_OVERHEAD) % LARGE_PAGE / MALLOC_OVERHEAD * MALLOC_OVERHEAD;
    return bytes < LARGE_BLOCK ? 0 : LARGE_PAGE - (remainder < LARGE_PAGE / 2 ? remainder : 0);
}

/* Rounds the size up to a power of two, and takes a spare block of that size if there is one. */
static pg_extent *reallocate_small(pg_spares *spares, pg_extent *old, size_t bytes)
{
    const uint32_t size_class = 64 - (uint32_t)__builtin_clzll((bytes - 1) | SMALLEST_SPARE / 2);
    pg_extent *block = old;
    if (!old || old->size_class != size_class) {
        unsigned *const count = &spares->count[size_class];
        block = *count > 0 ? spares->block[size_class][--*count] : realloc(NULL, (size_t)1 << size_class);
        if (!block)
            return NULL;
        if (old) {
            memcpy(block, old, old->bytes < bytes ? old->bytes : bytes);
            pg_deallocate(spares, old);
        }
    }
    *block = (pg_extent){bytes, 0, size_class};
    return block;
}

pg_extent *pg_reallocate(pg_spares *spares, pg_extent *old, size_t bytes)
{
    if (spares && bytes <= 1 << PG_LARGEST_CLASS)
        return reallocate_small(spares, old, bytes);
    const bool keeps_padding = old && (old->bytes < LARGE_BLOCK) == (bytes < LARGE_BLOCK);
    const size_t padding = keeps_padding ? old->padding : padding_for(bytes);
    const size_t pages = (padding + bytes + MALLOC_OVERHEAD - 1) / LARGE_PAGE + 1;
    const size_t total = padding > 0 ? pages * LARGE_PAGE - MALLOC_OVERHEAD : bytes;
    char *const start = realloc(keeps_padding ? (char *)old - padding : NULL, total);
    if (!start)
        return NULL;
    prefer_large_pages(start, total);
    pg_extent *const block = (pg_extent *)(start + padding);
    if (old && !keeps_padding) {
        memcpy(block, old, old->bytes < bytes ? old->bytes : bytes);
        pg_deallocate(spares, old);
    }
    *block = (pg_extent){bytes, (uint32_t)padding, 0};
    return block;
}

void pg_deallocate(pg_spares *spares, pg_extent *block)
{
    if (spares && block->size_class > 0 && spares->count[block->size_class] < PG_SPARES_PER_CLASS)
        spares->block[block->size_class][spares->count[block->size_class]++] = block;
    else
        free((char *)block - block->padding);
}

void pg_free_spares(pg_spares *spares)
{
    for (int size_class = 0; size_class <= PG_LARGEST_CLASS; size_class++)
        while (spares->count[size_class] > 0)
            free(spares->block[size_class][--spares->count[size_class]]);
}

void pg_vacate(const void *array, size_t bytes)
{
#ifdef MADV_DONTNEED
    const size_t page = (size_t)sysconf(_SC_PAGESIZE), skipped = -(uintptr_t)array % page;
    if (bytes >= skipped + page)
        madvise((char *)array + skipped, (bytes - skipped) / page * page, MADV_DONTNEED);
#else
    (void)array, (void)bytes;
#endif
}
