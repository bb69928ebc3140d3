#include "lib/base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

enum { SLICE = 1 << 14 }; /* So many turns of a loop outweigh starting a thread. */

struct pg_tasks {
    atomic_size_t next;
    size_t count;
    pg_worker *worker;
    void *data;
};

typedef struct {
    pg_context cx;
    pg_tasks *tasks;
    pthread_t id;
} thread;

bool pg_next_task(pg_tasks *tasks, size_t *task)
{
    *task = atomic_fetch_add(&tasks->next, 1);
    return *task < tasks->count;
}

static void work(pg_context *cx, void *data)
{
    pg_tasks *tasks = data;
    tasks->worker(cx, tasks, tasks->data);
}

static void *run(void *data)
{
    thread *self = data;
    if (pg_try(&self->cx, work, self->tasks) != PG_OK)
        atomic_store(&self->tasks->next, self->tasks->count);
    return NULL;
}

void pg_parallel(pg_context *cx, size_t count, pg_worker *worker, void *data)
{
    pg_tasks tasks = {.count = count, .worker = worker, .data = data};
    const size_t wanted = PG_MAX(PG_MIN(cx->threads, count), 1);
    thread *threads = PG_NEW(cx, thread, wanted);
    for (size_t i = 0; i < wanted; i++)
        threads[i] = (thread){.cx.stopper = cx->stopper, .tasks = &tasks};
    threads[0].cx.observer = cx->observer;
    threads[0].cx.hides_progress = cx->hides_progress;

    size_t started = 1;
    while (started < wanted && pthread_create(&threads[started].id, NULL, run, &threads[started]) == 0)
        started++;
    run(&threads[0]);
    for (size_t i = 1; i < started; i++)
        pthread_join(threads[i].id, NULL);

    for (size_t i = 0; i < started; i++)
        pg_adopt(cx, &threads[i].cx);
    for (size_t i = 0; i < started; i++)
        if (threads[i].cx.status != PG_OK)
            pg_fail(cx, threads[i].cx.status, "%s", threads[i].cx.message);
    pg_free(cx, threads);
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
