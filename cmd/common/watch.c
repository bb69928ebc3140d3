#include "cmd/common/watch.h"

#include "formats/text/decimal.h"
#include "formats/text/message.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum { MOST_NAMES = 64, UNKNOWN_SHARE = -1 };

typedef struct {
    const char *name;
    uint64_t amount; /* of a phase, its nanoseconds */
    long peak;       /* the process's greatest size, in KiB, when the phase last raised it or first ended */
} figure;

typedef struct {
    figure at[MOST_NAMES];
    size_t count;
} figures;

/* A signal handler reads some of this, so it cannot be handed round. */
static struct {
    bool stats;
    figures phases, counts;
    figure *phase;
    uint64_t began, phase_began;
    long peak;
    bool told_progress; /* the phase tells its own share, so that of a batch of tasks is passed over */
    atomic_bool working;
    _Atomic(const char *) activity;
    atomic_uint step;   /* counts the times that the share has started again within the activity */
    atomic_int percent; /* of the step */
    atomic_uint seconds;
} watch;

static uint64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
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
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    if (watch.phase) {
        watch.phase->amount += time - watch.phase_began;
        if (watch.phase->peak == 0 || usage.ru_maxrss > watch.peak)
            watch.phase->peak = usage.ru_maxrss;
    }
    watch.peak = usage.ru_maxrss;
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
    watch.working = strcmp(name, PHASE_READ) != 0 && strcmp(name, PHASE_WRITE) != 0;
    watch.percent = UNKNOWN_SHARE;
    watch.told_progress = false;
    if (!watch.working) {
        announce(NULL);
        clear_progress();
    }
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

/* A signal handler may not call snprintf. */
static char *append_figure(char *end, const char *before, unsigned number, const char *after)
{
    end = stpcpy(end, before);
    return stpcpy(end + format_digits(end, number), after);
}

/* Writes the like of "finding the cut tree, 12 s, 40% of step 3". */
static void tick(int number)
{
    (void)number;
    const int error = errno, percent = watch.percent;
    const char *const activity = watch.activity;
    char line[256];
    char *end = append_figure(stpcpy(line, activity ? activity : "working"), ", ", ++watch.seconds, " s");
    if (percent != UNKNOWN_SHARE)
        end = append_figure(end, ", ", (unsigned)percent, "%");
    if (percent != UNKNOWN_SHARE && watch.step > 1)
        append_figure(end, " of step ", watch.step, "");
    if (watch.working)
        show_progress(line);
    alarm(1);
    errno = error;
}

void start_watching(pg_context *cx, bool stats)
{
    static const pg_observer observer = {hear_phase, hear_count, hear_progress, hear_tasks, NULL};
    const bool terminal = isatty(STDERR_FILENO);
    watch.stats = stats;
    watch.began = now();
    if (stats || terminal)
        cx->observer = &observer;
    if (terminal) {
        struct sigaction action = {.sa_handler = tick, .sa_flags = SA_RESTART};
        sigemptyset(&action.sa_mask);
        sigaction(SIGALRM, &action, NULL);
        alarm(1);
    }
}

static void print_phase(const char *name, uint64_t nanoseconds, long peak)
{
    message("%-32s %10.3f s %9.1f MiB", name, (double)nanoseconds / 1e9, (double)peak / 1024);
}

void stop_watching(pg_context *cx)
{
    cx->observer = NULL;
    watch.working = false;
    clear_progress();
    if (!watch.stats)
        return;
    end_phase();
    for (const figure *f = watch.counts.at; f < watch.counts.at + watch.counts.count; f++)
        message("%-32s %10" PRIu64, f->name, f->amount);
    for (const figure *f = watch.phases.at; f < watch.phases.at + watch.phases.count; f++)
        print_phase(f->name, f->amount, f->peak);
    print_phase("total", now() - watch.began, watch.peak);
}
