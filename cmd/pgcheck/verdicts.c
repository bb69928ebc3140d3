/* Reports what is proved or refuted, and samples the claims that cost too much to prove in full. */
#include "cmd/pgcheck/pgcheck.h"

#include <stdarg.h>
#include <stdio.h>

enum {
    /* Each claim may take this many steps: under a second, and enough to prove it on a small graph. */
    LEAST_WORK = 1 << 25,
    /* It may take this many more for each edge, which is about what reading the edge has cost. */
    WORK_PER_EDGE = 16,
    /* One trial may use only a quarter of the steps, so that it cannot crowd out the rest. */
    SHARES = 4,
};

void report_proved(const checker *c, const char *claim)
{
    put_format(c->job->out, "%s\tproved\t%s\n", c->section, claim);
}

void refute(const checker *c, const char *format, ...)
{
    char words[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    c->job->reader->wrong_section = true;
    graph_fail(c->job, PG_BAD_INPUT, "section %s: %s", c->section, words);
}

void refute_minimum(const checker *c, uint32_t cycle, pg_weight lighter)
{
    const pg_weight given = c->doc->basis[c->side]->cycle[cycle].weight;
    refute(c, "it is not minimum: cycle %u weighs %s, and one of at most %s belongs before it", cycle + 1,
           weight_shown(c, given).string, weight_shown(c, lighter).string);
}

void check_cycle_weight(const checker *c, uint32_t cycle, pg_weight edges)
{
    const pg_weight given = c->doc->basis[c->side]->cycle[cycle].weight;
    if (given != edges)
        refute(c, "cycle %u is given the weight %s, but its edges weigh %s", cycle + 1,
               weight_shown(c, given).string, weight_shown(c, edges).string);
}

shown_text vertex_shown(const checker *c, pg_vertex v)
{
    return c->side == DUAL ? shown_number(c->cx, v + 1, 0) : shown(name_of(&c->doc->names, v));
}

shown_text weight_shown(const checker *c, pg_weight weight)
{
    return shown_number(c->cx, weight, c->doc->exponent);
}

/* The order is a Fisher-Yates shuffle, drawn from Knuth's linear congruential generator. */
void try_cases(checker *c, const char *claim, uint32_t count, trial *try_case, void *data)
{
    const uint64_t allowed = LEAST_WORK + WORK_PER_EDGE * (uint64_t)c->doc->graph.edge_count;
    uint32_t *const untried = PG_NEW(c->cx, uint32_t, count), done = 0;
    for (uint32_t i = 0; i < count; i++)
        untried[i] = i;
    uint64_t state = c->seed, spent = 0;
    c->work_limit = c->full ? UINT64_MAX : allowed / SHARES;
    for (uint32_t left = count; left > 0 && (c->full || spent < allowed); spent += c->work) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        uint32_t *const drawn = &untried[(state >> 32) * left >> 32];
        if (c->full)
            pg_progress(c->cx, count - left, count);
        c->work = 0;
        c->abandoned = false;
        try_case(c, data, *drawn);
        done += !c->abandoned;
        *drawn = untried[--left];
    }
    pg_free(c->cx, untried);
    if (done == count)
        report_proved(c, claim);
    else
        put_format(c->job->out, "%s\tsampled\t%s: %u of %u; --full tests all\n", c->section, claim, done,
                   count);
}
