#include "lib/base/context.h"
#include "lib/base/pages.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { NANOSECONDS_BETWEEN_ASKINGS = 10000000 }; /* wants_stop may enter an interpreter, which is slow. */

/* Every block starts with a header. Those of a context form a list, in the order in which they were
 * allocated. */
typedef struct pg_block {
    _Alignas(max_align_t) pg_extent extent;
    struct pg_block *older, *newer;
    pg_mark born;
    void (*end)(void *block); /* See pg_call_when_freed; mostly NULL. */
} header;

pg_status pg_try(pg_context *cx, pg_body *body, void *data)
{
    jmp_buf escape;
    jmp_buf *const outer = cx->escape;
    const pg_mark mark = pg_take_mark(cx);
    cx->escape = &escape;
    if (setjmp(escape) == 0) {
        body(cx, data);
        cx->status = PG_OK;
    } else {
        pg_release(cx, mark);
    }
    cx->escape = outer;
    return cx->status;
}

void pg_fail(pg_context *cx, pg_status status, const char *format, ...)
{
    char message[sizeof cx->message]; /* an argument may be cx->message */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    memcpy(cx->message, message, sizeof message);
    cx->status = status;
    longjmp(*cx->escape, 1);
}

bool pg_must_stop(const pg_context *cx)
{
    pg_stopper *const stopper = cx->stopper;
    if (!stopper)
        return false;
    if (!stopper->stopped && pthread_equal(pthread_self(), stopper->caller)) {
        struct timespec time;
        clock_gettime(CLOCK_MONOTONIC, &time);
        const int64_t now = (int64_t)time.tv_sec * 1000000000 + time.tv_nsec;
        if (now >= stopper->next_asking) {
            stopper->next_asking = now + NANOSECONDS_BETWEEN_ASKINGS;
            stopper->stopped = stopper->wants_stop(stopper->data) != 0;
        }
    }
    return stopper->stopped;
}

void pg_check_stop(pg_context *cx)
{
    if (pg_must_stop(cx))
        pg_fail(cx, PG_STOPPED, "the computation was stopped");
}

static void link_neighbours(pg_context *cx, header *block)
{
    if (block->older)
        block->older->newer = block;
    *(block->newer ? &block->newer->older : &cx->newest) = block;
}

static void link_as_newest(pg_context *cx, header *block)
{
    block->older = cx->newest;
    block->newer = NULL;
    block->born = cx->clock;
    link_neighbours(cx, block);
}

void *pg_resize(pg_context *cx, void *block, size_t count, size_t size)
{
    if (cx->stopper)
        pg_check_stop(cx);
    size_t bytes;
    const bool fits = !__builtin_mul_overflow(count, size, &bytes) && bytes <= SIZE_MAX / 2;
    pg_extent *const old = block ? &((header *)block - 1)->extent : NULL;
    header *const moved = fits ? (header *)pg_reallocate(cx->spares, old, sizeof(header) + bytes) : NULL;
    if (!moved)
        pg_fail(cx, PG_NO_MEMORY, "out of memory");
    if (block) {
        link_neighbours(cx, moved);
    } else {
        moved->end = NULL;
        link_as_newest(cx, moved);
    }
    return moved + 1;
}

void *pg_filled(pg_context *cx, size_t count, size_t size, int byte)
{
    return memset(pg_resize(cx, NULL, count, size), byte, count * size);
}

void *pg_grow(pg_context *cx, void *block, size_t *capacity, size_t need, size_t size)
{
    const size_t wider = PG_MAX(need, *capacity + *capacity / 2 + 16);
    block = pg_resize(cx, block, wider, size);
    *capacity = wider;
    return block;
}

static void destroy(pg_context *cx, header *block)
{
    if (block->end)
        block->end(block + 1);
    pg_deallocate(cx->spares, &block->extent);
}

void pg_call_when_freed(void *block, void (*end)(void *block))
{
    ((header *)block - 1)->end = end;
}

static void release_contexts(void *block)
{
    const size_t count = (((header *)block - 1)->extent.bytes - sizeof(header)) / sizeof(pg_context);
    for (size_t i = 0; i < count; i++)
        pg_release((pg_context *)block + i, 0);
}

pg_context *pg_contexts_within(pg_context *cx, size_t count)
{
    pg_context *const all = PG_ZEROS(cx, pg_context, count);
    for (size_t i = 0; i < count; i++)
        all[i].stopper = cx->stopper;
    pg_call_when_freed(all, release_contexts);
    return all;
}

typedef struct {
    pg_spares spares;
    pg_context *owner;
} kept_spares;

static void end_spares(void *block)
{
    kept_spares *const kept = block;
    pg_free_spares(&kept->spares);
    kept->owner->spares = NULL;
}

void pg_keep_spares(pg_context *cx)
{
    kept_spares *const kept = PG_ZEROS(cx, kept_spares, 1);
    kept->owner = cx;
    cx->spares = &kept->spares;
    pg_call_when_freed(kept, end_spares);
}

void pg_free(pg_context *cx, const void *block)
{
    if (!block)
        return;
    header *gone = (header *)block - 1;
    if (gone->older)
        gone->older->newer = gone->newer;
    *(gone->newer ? &gone->newer->older : &cx->newest) = gone->older;
    destroy(cx, gone);
}

pg_mark pg_take_mark(pg_context *cx)
{
    return ++cx->clock;
}

void pg_release(pg_context *cx, pg_mark mark)
{
    header *block = cx->newest;
    while (block && block->born >= mark) {
        header *const older = block->older;
        destroy(cx, block);
        block = older;
    }
    cx->newest = block;
    if (block)
        block->newer = NULL;
}

void pg_adopt_since(pg_context *cx, pg_context *other, pg_mark mark)
{
    while (other->newest && other->newest->born >= mark) {
        header *const block = other->newest;
        other->newest = block->older;
        link_as_newest(cx, block);
    }
    if (other->newest)
        other->newest->newer = NULL;
}

void pg_phase(const pg_context *cx, const char *name)
{
    if (cx->observer && cx->observer->phase)
        cx->observer->phase(cx->observer->data, name);
}

void pg_count(const pg_context *cx, const char *name, uint64_t amount)
{
    if (cx->observer)
        cx->observer->count(cx->observer->data, name, amount);
}

void pg_progress(pg_context *cx, uint64_t done, uint64_t total)
{
    pg_check_stop(cx);
    if (cx->observer && cx->observer->progress && !cx->hides_progress)
        cx->observer->progress(cx->observer->data, done, total);
}
