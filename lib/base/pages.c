/* Graphs are read at random, so large pages spare most page faults and TLB misses: a sixth of the time.
 *
 * Linux aligns a mapping to large pages only if it fills whole ones. And the first of those is always made of
 * small pages, because malloc writes to it before any advice can be given. So a large block is rounded up,
 * and padding keeps it out of most of that first page. Padding is never touched, and costs no memory. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise, where there is one */

#include "lib/base/pages.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    SMALL_PAGE = 4096,
    LARGE_PAGE = 2 << 20,
    LARGE_BLOCK = 2 * LARGE_PAGE, /* On a smaller block, rounding up would waste too much. */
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

/* A remainder that would leave most of a large page empty goes to the small pages. */
static size_t padding_for(size_t bytes)
{
    const size_t remainder = (bytes + 2 * MALLOC_OVERHEAD) % LARGE_PAGE / MALLOC_OVERHEAD * MALLOC_OVERHEAD;
    return bytes < LARGE_BLOCK ? 0 : LARGE_PAGE - (remainder < LARGE_PAGE / 2 ? remainder : 0);
}

pg_extent *pg_reallocate(pg_extent *old, size_t bytes)
{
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
        pg_deallocate(old);
    }
    *block = (pg_extent){bytes, padding};
    return block;
}

void pg_deallocate(pg_extent *block)
{
    free((char *)block - block->padding);
}
