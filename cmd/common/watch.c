/* Observes the phases of a run, for --stats and for the progress line. */
#include "cmd/common/runner.h"

#include <inttypes.h>
#include <unistd.h>

static struct {
    bool wanted;
    tally counts;
    const char *phase_name[MOST_NAMES];
    struct phase {
        double seconds;
        long peak; /* the process's greatest size, in KiB, when the phase first ended or last raised it */
    } phases[MOST_NAMES], *phase;
    double began, phase_began;
    long peak;
} stats;

/* Returns the place of a name in a list that ends with NULL, to which it is added if it is new. */
static size_t place_of(const char **list, const char *name)
{
    size_t i = 0;
    while (list[i] && strcmp(list[i], name) != 0 && i + 2 < MOST_NAMES)
        i++;
    list[i] = name;
    return i;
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
        stats.phase = &stats.phases[place_of(stats.phase_name, name)];
    }
}

static void hear_count(void *data, const char *name, uint64_t amount)
{
    tally *const counts = data;
    counts->amount[place_of(counts->name, name)] += amount;
}

void count_into(pg_context *cx, tally *counts)
{
    *counts = (tally){.observer = {.count = hear_count, .data = counts}};
    cx->observer = stats.wanted ? &counts->observer : NULL;
}

void add_counts(const tally *counts)
{
    for (size_t i = 0; counts->name[i]; i++)
        hear_count(&stats.counts, counts->name[i], counts->amount[i]);
}

static void hear_progress(void *data, uint64_t done, uint64_t total)
{
    (void)data;
    raise_progress((unsigned)(100 * (double)PG_MIN(done, total) / (double)PG_MAX(total, 1)));
}

void start_watching(pg_context *cx, bool with_stats)
{
    stats.counts.observer = (pg_observer){hear_phase, hear_count, hear_progress, &stats.counts};
    stats.wanted = with_stats;
    stats.began = seconds_now();
    if (with_stats || isatty(STDERR_FILENO))
        cx->observer = &stats.counts.observer;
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
    for (size_t i = 0; stats.counts.name[i]; i++)
        message("%-32s %10" PRIu64, stats.counts.name[i], stats.counts.amount[i]);
    for (size_t i = 0; stats.phase_name[i]; i++)
        print_phase(stats.phase_name[i], stats.phases[i].seconds, stats.phases[i].peak);
    print_phase("total", seconds_now() - stats.began, stats.peak);
}
