/* The pool of threads, on which parallel.c runs its tasks. */
#ifndef PG_BASE_POOL_H
#define PG_BASE_POOL_H

#include "lib/base/context.h"

/* Gives a context a pool of cx->threads threads, the calling one included, and returns it. Returns NULL if
 * the context has a pool already or needs none, so the result can always go to pg_free. The other threads,
 * called helpers, start when they are first needed, and end when the pool is freed or released. */
pg_pool *pg_open_pool(pg_context *cx);

/* Runs a function on several threads at once, and gives each call a number, its seat. This thread takes seat
 * 0, and idle helpers take those from 1 to seats - 1. Once any call has returned the work is taken to be used
 * up, and no further seat is filled. This function returns when all calls have.
 *
 * `run` must not fail. If it calls pg_run_seats itself, only the inner seat 0 runs. */
typedef void pg_seated(void *data, unsigned seat);
void pg_run_seats(const pg_context *cx, unsigned seats, pg_seated *run, void *data);

#endif
