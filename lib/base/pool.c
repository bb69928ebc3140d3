/* The system often lets a new or newly woken thread wait for milliseconds on the core of the thread that woke
 * it. So helpers live as long as the pool does, and spin through the usual short pause between two pieces of
 * work before they go to sleep. */
#include "lib/base/pool.h"

#include <signal.h>
#include <time.h>

enum {
    /* An idle thread polls this many times, for about 0.1 ms, before it sleeps. It does not yield instead, as
     * that would give a whole time slice to any other process. */
    LOOKS = 1 << 17,
    NAP_NANOSECONDS = 10000000, /* How often the owner, while it waits, asks whether to stop. */
};

struct pg_pool {
    pg_context *owner;
    pthread_mutex_t lock; /* Guards the counts of seats and of busy helpers. */
    pthread_cond_t posted, finished;
    pg_seated *run; /* NULL while the pool is idle. */
    void *data;
    unsigned taken_seats;
    atomic_uint free_seats, busy_helpers;
    atomic_bool closing;
    unsigned helper_count, most_helpers;
    pthread_t helper[];
};

static void *help(void *data)
{
    pg_pool *const pool = data;
    while (!pool->closing) {
        for (int i = 0; i < LOOKS && pool->free_seats == 0 && !pool->closing; i++)
            continue;
        pthread_mutex_lock(&pool->lock);
        if (pool->free_seats > 0) {
            const unsigned seat = ++pool->taken_seats;
            pool->free_seats--;
            pool->busy_helpers++;
            pthread_mutex_unlock(&pool->lock);
            pool->run(pool->data, seat);
            pthread_mutex_lock(&pool->lock);
            pool->free_seats = 0;
            if (--pool->busy_helpers == 0)
                pthread_cond_signal(&pool->finished);
        } else if (!pool->closing) {
            pthread_cond_wait(&pool->posted, &pool->lock);
        }
        pthread_mutex_unlock(&pool->lock);
    }
    return NULL;
}

static void close_pool(void *block)
{
    pg_pool *const pool = block;
    pthread_mutex_lock(&pool->lock);
    pool->closing = true;
    pthread_cond_broadcast(&pool->posted);
    pthread_mutex_unlock(&pool->lock);
    for (unsigned i = 0; i < pool->helper_count; i++)
        pthread_join(pool->helper[i], NULL);
    pthread_cond_destroy(&pool->posted);
    pthread_cond_destroy(&pool->finished);
    pthread_mutex_destroy(&pool->lock);
    pool->owner->pool = NULL;
}

pg_pool *pg_open_pool(pg_context *cx)
{
    if (cx->pool || cx->threads < 2)
        return NULL;
    pg_pool *const pool = pg_resize(cx, NULL, 1, sizeof *pool + cx->threads * sizeof(pthread_t));
    *pool = (pg_pool){cx, PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, PTHREAD_COND_INITIALIZER,
                      .most_helpers = cx->threads - 1};
    pg_call_when_freed(pool, close_pool);
    return cx->pool = pool;
}

/* Helpers block all signals but those of their own faults, so that the program's handlers run on its own
 * threads. If a helper cannot be started, the pool makes do with those that it has. */
static void start_helpers(pg_pool *pool, unsigned count)
{
    sigset_t blocked, before;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    while (pool->helper_count < PG_MIN(count, pool->most_helpers)) {
        pthread_sigmask(SIG_BLOCK, &blocked, &before);
        if (pthread_create(&pool->helper[pool->helper_count], NULL, help, pool) == 0)
            pool->helper_count++;
        else
            pool->most_helpers = pool->helper_count;
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    }
}

/* Only this thread may ask the program whether to stop, so it wakes now and then to ask for the helpers. */
static void wait_for_helpers(const pg_context *cx, pg_pool *pool)
{
    for (int i = 0; i < LOOKS && pool->busy_helpers > 0; i++)
        continue;
    while (pool->busy_helpers > 0) {
        pg_must_stop(cx);
        struct timespec end;
        clock_gettime(CLOCK_REALTIME, &end);
        end.tv_sec += (end.tv_nsec + NAP_NANOSECONDS) / 1000000000;
        end.tv_nsec = (end.tv_nsec + NAP_NANOSECONDS) % 1000000000;
        pthread_mutex_lock(&pool->lock);
        if (pool->busy_helpers > 0)
            pthread_cond_timedwait(&pool->finished, &pool->lock, &end);
        pthread_mutex_unlock(&pool->lock);
    }
}

void pg_run_seats(const pg_context *cx, unsigned seats, pg_seated *run, void *data)
{
    pg_pool *const pool = cx->pool;
    if (seats < 2 || pool->run) {
        run(data, 0);
        return;
    }
    start_helpers(pool, seats - 1);
    pthread_mutex_lock(&pool->lock);
    pool->run = run;
    pool->data = data;
    pool->taken_seats = 0;
    pool->free_seats = seats - 1;
    pthread_cond_broadcast(&pool->posted);
    pthread_mutex_unlock(&pool->lock);
    run(data, 0);
    pthread_mutex_lock(&pool->lock);
    pool->free_seats = 0;
    pthread_mutex_unlock(&pool->lock);
    wait_for_helpers(cx, pool);
    pool->run = NULL;
}
