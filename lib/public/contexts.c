/* The contexts that users open, and the results that these own.
 *
 * A hash table lists the live results, so a pointer that is not one of them is refused without being
 * followed. Passing a wrong or stale pointer is the commonest mistake in a language that has no types for
 * them. */
#include "lib/public/public.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    BUCKETS = 1021,      /* This is a prime, since the keys are aligned addresses. */
    MOST_THREADS = 1024, /* A greater number is a slip, such as -1. */
};

typedef struct entry {
    const void *result;
    pg_result_kind kind;
    pg_context memory; /* This owns the result's blocks, and the entry's. */
    struct entry *next;
} entry;

typedef struct {
    pg_context cx; /* This comes first, so a pointer to it can be cast to the whole. */
    pg_stopper stopper;
    entry *bucket[BUCKETS];
} open_context;

/* Returns the link that leads to the result's entry, or else the NULL at the end of its bucket. */
static entry **link_to(pg_context *cx, const void *result)
{
    entry **link = &((open_context *)cx)->bucket[(uintptr_t)result % BUCKETS];
    while (*link && (*link)->result != result)
        link = &(*link)->next;
    return link;
}

static void free_entry(entry **link)
{
    pg_context memory = (*link)->memory;
    *link = (*link)->next;
    pg_release(&memory, 0);
}

pg_context *pg_open(unsigned threads)
{
    open_context *const self = calloc(1, sizeof *self);
    if (!self)
        return NULL;
    self->cx.threads = PG_MIN(threads, MOST_THREADS);
    return &self->cx;
}

void pg_close(pg_context *cx)
{
    open_context *const self = (open_context *)cx;
    if (!self)
        return;
    for (size_t i = 0; i < BUCKETS; i++)
        while (self->bucket[i])
            free_entry(&self->bucket[i]);
    free(self);
}

const char *pg_message(const pg_context *cx)
{
    return cx ? cx->message : "the context is NULL";
}

pg_status pg_refuse(pg_context *cx, const char *message)
{
    if (cx)
        snprintf(cx->message, sizeof cx->message, "%s", message);
    return PG_BAD_INPUT;
}

/* An interpreter may run any code within wants_stop, even another call on the same context. Such a call is
 * refused; the context has an escape only while a computation is running. */
static pg_status check_idle(pg_context *cx)
{
    return cx && !cx->escape ? PG_OK : pg_refuse(cx, "the context is busy with another call");
}

pg_status pg_discard(pg_context *cx, const void *result)
{
    if (check_idle(cx) != PG_OK)
        return PG_BAD_INPUT;
    entry **const link = link_to(cx, result);
    if (*link)
        free_entry(link);
    else if (result)
        return pg_refuse(cx, "this is no result of the context, or was discarded before");
    return PG_OK;
}

void pg_stop_when(pg_context *cx, int (*wants_stop)(void *data), void *data)
{
    if (check_idle(cx) == PG_OK)
        ((open_context *)cx)->stopper = (pg_stopper){.wants_stop = wants_stop, .data = data};
}

pg_context *pg_memory_of(pg_context *cx, const pg_problem *problem)
{
    entry *const found = *link_to(cx, problem);
    if (!found || found->kind != PG_PROBLEM)
        pg_fail(cx, PG_BAD_INPUT, "this is no problem of the context, or was discarded");
    return &found->memory;
}

typedef struct {
    pg_result_kind kind;
    pg_maker *make;
    const void *arguments;
    void *result;
} call;

/* Makes a result, and moves its memory to a new entry of the table. The threads end with each call, so that a
 * program may fork, or unload the library, while a context is open. */
static void make_entry(pg_context *cx, void *data)
{
    const call *const c = data;
    const pg_pool *const pool = pg_open_pool(cx);
    const pg_mark mark = pg_take_mark(cx);
    entry *const made = PG_NEW(cx, entry, 1);
    *made = (entry){.result = c->make(cx, c->arguments), .kind = c->kind};
    pg_check_stop(cx); /* A stop may have been asked for since the last check. */
    pg_adopt_since(&made->memory, cx, mark);
    pg_free(cx, pool);
    *link_to(cx, made->result) = made;
    memcpy(c->result, &made->result, sizeof made->result);
}

pg_status pg_make(pg_context *cx, pg_result_kind kind, pg_maker *make, const void *arguments, void *result)
{
    if (!result)
        return pg_refuse(cx, "the place for the result is NULL");
    memcpy(result, &(void *){NULL}, sizeof(void *));
    if (check_idle(cx) != PG_OK)
        return PG_BAD_INPUT;
    pg_stopper *const stopper = &((open_context *)cx)->stopper;
    *stopper = (pg_stopper){stopper->wants_stop, stopper->data, .caller = pthread_self()};
    cx->stopper = stopper->wants_stop ? stopper : NULL;
    const pg_status status = pg_try(cx, make_entry, &(call){kind, make, arguments, result});
    cx->stopper = NULL;
    return status;
}
