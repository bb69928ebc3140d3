#include "lib/base/parallel.h"

enum { SLICE = 1 << 14 }; /* A loop must be this long to repay waking a thread. */

typedef struct pg_task_queue {
    atomic_size_t next;
    size_t count;
    const pg_team *team;
    pg_worker *worker;
    void *data;
} task_queue;

bool pg_next_task(pg_tasks *tasks, size_t *task)
{
    pg_check_stop(tasks->cx);
    *task = atomic_fetch_add(&tasks->queue->next, 1);
    return *task < tasks->queue->count;
}

static void work(pg_context *cx, void *data)
{
    pg_tasks *const tasks = data;
    tasks->queue->worker(cx, tasks, tasks->queue->data);
}

/* A worker that fails empties the queue, so that the others stop soon. Its context keeps the failure, which
 * pg_share_tasks passes on once all have returned. */
static void run_worker(void *data, unsigned number)
{
    task_queue *const queue = data;
    pg_context *const cx = &queue->team->worker[number];
    if (pg_try(cx, work, &(pg_tasks){queue, number, cx}) != PG_OK)
        queue->next = queue->count;
}

pg_team pg_team_of(pg_context *cx, size_t most)
{
    const unsigned size = (unsigned)PG_MAX(PG_MIN(cx->threads, most), 1);
    if (size > 1)
        pg_open_pool(cx);
    const pg_team team = {cx, size, pg_contexts_within(cx, size)};
    /* Spares and observers are not safe on other threads, so only the worker on this one gets them. */
    team.worker[0].spares = cx->spares;
    team.worker[0].observer = cx->observer;
    team.worker[0].hides_progress = cx->hides_progress;
    return team;
}

void pg_share_tasks(const pg_team *team, size_t count, pg_worker *worker, void *data)
{
    pg_run_seats(team->cx, (unsigned)PG_MIN(team->size, count), run_worker,
                 &(task_queue){0, count, team, worker, data});
    for (const pg_context *each = team->worker; each < team->worker + team->size; each++)
        if (each->status != PG_OK)
            pg_fail(team->cx, each->status, "%s", each->message);
}

void pg_parallel(pg_context *cx, size_t count, pg_worker *worker, void *data)
{
    if (cx->threads < 2 || count < 2) {
        worker(cx, &(pg_tasks){&(task_queue){.count = count}, 0, cx}, data);
        return;
    }
    const pg_pool *const opened = pg_open_pool(cx);
    const pg_team team = pg_team_of(cx, count);
    pg_share_tasks(&team, count, worker, data);
    for (unsigned i = 0; i < team.size; i++)
        pg_adopt_since(cx, &team.worker[i], 0);
    pg_free(cx, team.worker);
    pg_free(cx, opened);
}

typedef struct {
    pg_body *step[2];
    void *data;
} two_steps;

static void take_steps(pg_context *cx, pg_tasks *tasks, void *data)
{
    const two_steps *const both = data;
    for (size_t task; pg_next_task(tasks, &task);)
        both->step[task](cx, both->data);
}

void pg_at_once(pg_context *cx, size_t items, pg_body *first, pg_body *second, void *data)
{
    if (items > SLICE) {
        pg_parallel(cx, 2, take_steps, &(two_steps){{first, second}, data});
    } else {
        first(cx, data);
        second(cx, data);
    }
}

typedef struct {
    uint32_t count;
    pg_slice *slice;
    void *data;
} loop;

static void take_slices(pg_context *cx, pg_tasks *tasks, void *data)
{
    (void)cx;
    const loop *l = data;
    for (size_t task; pg_next_task(tasks, &task);)
        l->slice(l->data, (uint32_t)task * SLICE, PG_MIN((uint32_t)(task + 1) * SLICE, l->count));
}

void pg_in_slices(pg_context *cx, uint32_t count, pg_slice *slice, void *data)
{
    if (count <= SLICE)
        slice(data, 0, count);
    else
        pg_parallel(cx, (count - 1) / SLICE + 1, take_slices, &(loop){count, slice, data});
}
