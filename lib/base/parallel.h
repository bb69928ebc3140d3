/* Tasks shared among threads. Results must not depend on how many there are, or on which does what. */
#ifndef PG_BASE_PARALLEL_H
#define PG_BASE_PARALLEL_H

#include "lib/base/pool.h"

/* The tasks 0 to count - 1, as one worker sees them. */
typedef struct {
    struct pg_task_queue *queue;
    unsigned
        worker; /* Its number. Worker 0 runs on the calling thread, and is the only one that is sure to. */
    pg_context *cx; /* Its context. */
} pg_tasks;

/* Takes the next task; false when there are none left. Fails if the computation is to stop. */
bool pg_next_task(pg_tasks *tasks, size_t *task);

/* A worker takes tasks until there are none left. It has a context of its own, and may resize or free only
 * blocks of that. */
typedef void pg_worker(pg_context *cx, pg_tasks *tasks, void *data);

/* Runs `worker` on up to cx->threads threads, this one included. Then cx owns the blocks that the workers
 * left. If a worker fails, so does this call. */
void pg_parallel(pg_context *cx, size_t count, pg_worker *worker, void *data);

/* Workers that keep their contexts, and so their memory, from one list of tasks to the next. They last as
 * long as a block that cx allocates here. There are at most `most`, and no more than cx has threads. */
typedef struct {
    pg_context *cx;
    unsigned size;
    pg_context *worker;
} pg_team;

pg_team pg_team_of(pg_context *cx, size_t most);

/* The same as pg_parallel, except that the workers keep their blocks. */
void pg_share_tasks(const pg_team *team, size_t count, pg_worker *worker, void *data);

/* Runs two steps that are independent, at the same time if they deal with enough `items` to gain by it. */
void pg_at_once(pg_context *cx, size_t items, pg_body *first, pg_body *second, void *data);

/* Shares a loop whose turns are independent among the threads. A slice takes the turns from `begin` up to
 * `end`, and can neither allocate nor fail. */
typedef void pg_slice(void *data, uint32_t begin, uint32_t end);
void pg_in_slices(pg_context *cx, uint32_t count, pg_slice *slice, void *data);

#endif
