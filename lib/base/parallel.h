/* Threads. Results must not depend on how many there are, or on which does what. */
#ifndef PG_BASE_PARALLEL_H
#define PG_BASE_PARALLEL_H

#include "lib/base/context.h"

/* The tasks 0 to count - 1, which workers take in turn. */
typedef struct pg_tasks pg_tasks;

/* A worker has a context of its own, and may resize or free only blocks of that. */
typedef void pg_worker(pg_context *cx, pg_tasks *tasks, void *data);

/* Runs `worker` on up to cx->threads threads, this one included; on fewer if some cannot be started.
 * Then cx owns the blocks that the workers left. If a worker fails, so does this call. */
void pg_parallel(pg_context *cx, size_t count, pg_worker *worker, void *data);

/* Takes the next task; false when there are none left. */
bool pg_next_task(pg_tasks *tasks, size_t *task);

/* Shares a loop whose turns are independent among the threads. A slice takes the turns from `begin` up to
 * `end`, and can neither allocate nor fail. */
typedef void pg_slice(void *data, uint32_t begin, uint32_t end);
void pg_in_slices(pg_context *cx, uint32_t count, pg_slice *slice, void *data);

#endif
