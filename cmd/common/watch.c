/* Observes the phases of a run, for --stats and for the progress line. */
#include "cmd/common/runner.h"

#include <inttypes.h>
#include <unistd.h>

enum {
    MOST_NAMES = 64
}; /* of phases, and of counts; the code has fewer, and any more would share the last */

/* A count has an amount, and a phase has the other two. */
typedef struct {
    const char *name;
    uint64_t amount;
    double seconds;
    long peak; /* the process's greatest size, in KiB, when the phase first ended or last raised it */
} statistic;

static struct {
    bool wanted;
    statistic phases[MOST_NAMES], counts[MOST_NAMES], *phase;
    double began, phase_began;
    long peak;
} stats;

static statistic *statistic_named(statistic *all, const char *name)
{
    statistic *f = all;
    while (f->name && strcmp(f->name, name) != 0 && f + 2 < all + MOST_NAMES)
        f++;
    f->name = name;
    return f;
}

static void end_phase(void)
{
    const double now = seconds_now();
    const long peak = peak_memory();
    if (stats.phase) {
        stats.phase->seconds += now - stats.phase_began;
        if (stats.phase->peak == 0 || peak > stats.peak)
            stats.phase->peak = peak;
    }
    stats.peak = peak;
    stats.phase_began = now;
}

static void hear_phase(void *data, const char *name)
{
    (void)data;
    pause_progress(strcmp(name, PHASE_READ) == 0 || strcmp(name, PHASE_WRITE) == 0);
    if (stats.wanted) {
        end_phase();
        stats.phase = statistic_named(stats.phases, name);
    }
}

static void hear_count(void *data, const char *name, uint64_t amount)
{
    (void)data;
    statistic_named(stats.counts, name)->amount += amount;
}

static void hear_progress(void *data, uint64_t done, uint64_t total)
{
    (void)data;
    raise_progress((unsigned)(100 * (double)PG_MIN(done, total) / (double)PG_MAX(total, 1)));
}

void start_watching(pg_context *cx, bool with_stats)
{
    static const pg_observer observer = {.phase = hear_phase, .count = hear_count, .progress = hear_progress};
    stats.wanted = with_stats;
    stats.began = seconds_now();
    if (with_stats || isatty(STDERR_FILENO))
        cx->observer = &observer;
    if (isatty(STDERR_FILENO))
        start_progress();
}

static void print_phase(const char *name, double seconds, long peak)
{
    message("%-32s %10.3f s %9.1f MiB", name, seconds, (double)peak / 1024);
}

void stop_watching(void)
{
    pause_progress(true);
    if (!stats.wanted)
        return;
    end_phase();
    for (const statistic *f = stats.counts; f->name; f++)
        message("%-32s %10" PRIu64, f->name, f->amount);
    for (const statistic *f = stats.phases; f->name; f++)
        print_phase(f->name, f->seconds, f->peak);
    print_phase("total", seconds_now() - stats.began, stats.peak);
}
