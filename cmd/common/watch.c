#include "cmd/common/watch.h"

#include "cmd/common/message.h"
#include "cmd/common/system.h"

#include <inttypes.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { MOST_NAMES = 64, UNKNOWN_SHARE = -1, NANOSECONDS = 1000000000 };

typedef struct {
    const char *name;
    uint64_t amount; /* of a phase, its nanoseconds */
    long peak;       /* the process's greatest size, in KiB, when the phase last raised it or first ended */
} figure;

typedef struct {
    figure at[MOST_NAMES];
    size_t count;
} figures;

/* The atomic members are shared with the thread that writes the progress line. */
static struct {
    bool stats;
    figures phases, counts;
    figure *phase;
    uint64_t began, phase_began;
    long peak;
    bool told_progress; /* the phase tells its own share, so that of a batch of tasks is passed over */
    _Atomic(const char *) activity;
    atomic_uint step;   /* counts the times that the share has started again within the activity */
    atomic_int percent; /* of the step */
} watch;

static uint64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (uint64_t)time.tv_sec * NANOSECONDS + (uint64_t)time.tv_nsec;
}

static figure *figure_named(figures *all, const char *name)
{
    for (size_t i = 0; i < all->count; i++)
        if (strcmp(all->at[i].name, name) == 0)
            return &all->at[i];
    if (all->count < MOST_NAMES)
        all->at[all->count++].name = name;
    return &all->at[all->count - 1];
}

static void end_phase(void)
{
    const uint64_t time = now();
    const long peak = peak_memory();
    if (watch.phase) {
        watch.phase->amount += time - watch.phase_began;
        if (watch.phase->peak == 0 || peak > watch.peak)
            watch.phase->peak = peak;
    }
    watch.peak = peak;
    watch.phase_began = time;
}

void announce(const char *activity)
{
    watch.activity = activity;
    watch.step = 0;
    watch.percent = UNKNOWN_SHARE;
}

static void hear_phase(void *data, const char *name)
{
    (void)data;
    const bool working = strcmp(name, PHASE_READ) != 0 && strcmp(name, PHASE_WRITE) != 0;
    watch.percent = UNKNOWN_SHARE;
    watch.told_progress = false;
    allow_progress(working);
    if (!working)
        announce(NULL);
    if (watch.stats) {
        end_phase();
        watch.phase = figure_named(&watch.phases, name);
    }
}

static void hear_count(void *data, const char *name, uint64_t amount)
{
    (void)data;
    if (watch.stats)
        figure_named(&watch.counts, name)->amount += amount;
}

static void set_share(uint64_t done, uint64_t total)
{
    const int percent = (int)(100 * (double)PG_MIN(done, total) / (double)PG_MAX(total, 1));
    if (watch.percent == UNKNOWN_SHARE || percent < watch.percent)
        watch.step++;
    watch.percent = percent;
}

static void hear_progress(void *data, uint64_t done, uint64_t total)
{
    (void)data;
    watch.told_progress = true;
    set_share(done, total);
}

static void hear_tasks(void *data, uint64_t done, uint64_t total)
{
    (void)data;
    if (!watch.told_progress)
        set_share(done, total);
}

/* Writes the like of "finding the cut tree, 12 s, 40% of step 3". */
static void show_work(unsigned seconds)
{
    const char *const activity = watch.activity;
    const int percent = watch.percent;
    const unsigned step = watch.step;
    char share[32] = "", words[128];
    if (percent != UNKNOWN_SHARE && step > 1)
        snprintf(share, sizeof share, ", %d%% of step %u", percent, step);
    else if (percent != UNKNOWN_SHARE)
        snprintf(share, sizeof share, ", %d%%", percent);
    snprintf(words, sizeof words, "%s, %u s%s", activity ? activity : "working", seconds, share);
    show_progress(words);
}

/* A job in the background must not write over what its user is typing. */
static bool in_background(void)
{
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

static void *tick(void *data)
{
    (void)data;
    for (;;) {
        sleep(1);
        if (!in_background())
            show_work((unsigned)((now() - watch.began) / NANOSECONDS));
    }
    return NULL;
}

/* A thread, because a timer's signal would be taken from whoever means to end the tool with it. The thread
 * blocks all signals, so that they wait when the main thread blocks them. */
static void start_ticking(void)
{
    sigset_t all, before;
    pthread_t ticker;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    if (pthread_create(&ticker, NULL, tick, NULL) == 0)
        pthread_detach(ticker);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void start_watching(pg_context *cx, bool stats)
{
    static const pg_observer observer = {hear_phase, hear_count, hear_progress, hear_tasks, NULL};
    const bool terminal = isatty(STDERR_FILENO);
    watch.stats = stats;
    watch.began = now();
    if (stats || terminal)
        cx->observer = &observer;
    if (terminal)
        start_ticking();
}

static void print_phase(const char *name, uint64_t nanoseconds, long peak)
{
    message("%-32s %10.3f s %9.1f MiB", name, (double)nanoseconds / NANOSECONDS, (double)peak / 1024);
}

void stop_watching(pg_context *cx)
{
    cx->observer = NULL;
    allow_progress(false);
    if (!watch.stats)
        return;
    end_phase();
    for (const figure *f = watch.counts.at; f < watch.counts.at + watch.counts.count; f++)
        message("%-32s %10" PRIu64, f->name, f->amount);
    for (const figure *f = watch.phases.at; f < watch.phases.at + watch.phases.count; f++)
        print_phase(f->name, f->amount, f->peak);
    print_phase("total", now() - watch.began, watch.peak);
}
