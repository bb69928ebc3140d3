/* The pool of threads, on which parallel.c runs its tasks. */
#ifndef PG_BASE_POOL_H
#define PG_BASE_POOL_H

#include "lib/base/context.h"

/* Gives a context that has no pool one of cx->threads threads, its own included, and returns it; else returns
 * NULL. The others start when they are first needed, and end when the pool's block is freed or released. */
pg_pool *pg_open_pool(pg_context *cx);

/* Calls `run` with seat 0 on this thread. While no call has returned, idle threads of cx's pool take the
 * seats from 1 up to seats - 1. Returns when all calls have. `run` must not fail. A call from within seat 0
 * finds no thread idle. */
typedef void pg_seated(void *data, unsigned seat);
void pg_run_seats(const pg_context *cx, unsigned seats, pg_seated *run, void *data);

#endif
