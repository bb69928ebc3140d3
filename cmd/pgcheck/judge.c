#include "cmd/pgcheck/judge.h"

#include <stdarg.h>
#include <stdio.h>

/* The steps allowed to a claim. One trial gets a share of them, so that a dear one cannot crowd out the rest.
 */
enum { LEAST_WORK = 1 << 25, WORK_PER_EDGE = 16, SHARES = 4 };

void refute(const judge *j, const char *format, ...)
{
    char words[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    j->job->reader->wrong_section = true;
    graph_fail(j->job, PG_BAD_INPUT, "section %s: %s", j->section, words);
}

void proved(const judge *j, const char *claim)
{
    put_format(j->job->out, "%s\tproved\t%s\n", j->section, claim);
}

shown_text vertex_shown(const judge *j, pg_vertex v)
{
    if (j->side == PRIMAL)
        return shown(name_of(&j->doc->names, v));
    char digits[MOST_DIGITS];
    return shown((text){digits, format_digits(digits, v + 1)});
}

shown_text weight_shown(const judge *j, pg_weight weight)
{
    output *const out = output_to_memory(j->cx);
    put_weight(out, weight, j->doc->exponent);
    return shown(output_text(out));
}

void sample(judge *j, const char *claim, uint32_t count, trial *try_case, void *data)
{
    const uint64_t allowed = LEAST_WORK + WORK_PER_EDGE * (uint64_t)j->doc->graph.edge_count;
    uint32_t *const untried = PG_NEW(j->cx, uint32_t, count), done = 0;
    for (uint32_t i = 0; i < count; i++)
        untried[i] = i;
    uint64_t state = j->seed, spent = 0;
    j->most = j->full ? UINT64_MAX : allowed / SHARES;
    for (uint32_t left = count; left > 0 && (j->full || spent < allowed); spent += j->work) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        uint32_t *const drawn = &untried[(state >> 32) * left >> 32];
        if (j->full)
            pg_progress(j->cx, count - left, count);
        j->work = 0;
        done += try_case(j, data, *drawn);
        *drawn = untried[--left];
    }
    pg_free(j->cx, untried);
    if (done == count)
        proved(j, claim);
    else
        put_format(j->job->out, "%s\tsampled\t%s: %u of %u\n", j->section, claim, done, count);
}
