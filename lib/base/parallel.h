/* Shares tasks among threads. A caller must make sure that its results depend neither on the number of
 * threads nor on which thread gets which task. */
#ifndef PG_BASE_PARALLEL_H
#define PG_BASE_PARALLEL_H

#include "lib/base/pool.h"

/* The tasks 0 to count - 1, as one worker sees them. */
typedef struct {
    struct pg_task_queue *queue;
    /* The worker's number. Worker 0 runs on the calling thread; the others may never start. */
    unsigned worker;
    pg_context *cx; /* The worker's own context. */
} pg_tasks;

/* Takes the next task; false when there are none left. Fails if the computation is to stop. */
bool pg_next_task(pg_tasks *tasks, size_t *task);

/* A worker takes tasks until there are none left. It has a context of its own, and may resize or free only
 * the blocks that it has allocated there. */
typedef void pg_worker(pg_context *cx, pg_tasks *tasks, void *data);

/* Runs `worker` on up to cx->threads threads, this one included, to do `count` tasks. Afterwards cx owns the
 * blocks that the workers have not freed. If a worker fails, so does this call. */
void pg_parallel(pg_context *cx, size_t count, pg_worker *worker, void *data);

/* A team is a set of workers that keep their contexts, and so their scratch memory, from one list of tasks to
 * the next. */
typedef struct {
    pg_context *cx;
    unsigned size;
    pg_context *worker;
} pg_team;

/* Returns a team of at most `most` workers, and no more than cx has threads. It is allocated in cx, and a
 * pg_release there frees its workers' memory too. */
pg_team pg_team_of(pg_context *cx, size_t most);

/* Does what pg_parallel does, with the workers of a team, which go on owning their blocks. */
void pg_share_tasks(const pg_team *team, size_t count, pg_worker *worker, void *data);

/* Runs two independent steps. `items` is the size of their input: they get a thread each only if it is large
 * enough to repay waking one. */
void pg_at_once(pg_context *cx, size_t items, pg_body *first, pg_body *second, void *data);

/* Shares a loop of `count` independent iterations among the threads. A slice does the iterations from `begin`
 * up to `end`, and can neither allocate nor fail. */
typedef void pg_slice(void *data, uint32_t begin, uint32_t end);
void pg_in_slices(pg_context *cx, uint32_t count, pg_slice *slice, void *data);

#endif
