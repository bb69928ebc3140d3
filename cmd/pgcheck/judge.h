/* Findings, and the sampling of claims that are too dear to prove in full.
 *
 * pgcheck takes from the library its types, memory, sorting and disjoint sets, and nothing else. So a fault
 * in what computes a section cannot hide itself here. */
#ifndef JUDGE_H
#define JUDGE_H

#include "cmd/common/tool.h"

typedef struct {
    pg_context *cx;
    job *job;
    const document *doc;
    uint64_t seed;
    bool full;           /* nothing is to be sampled */
    const char *section; /* the one being checked */
    side side;           /* and whose vertices it speaks of */
    pg_plane sides[2];   /* as trace_faces finds them; without an embedding, only the graph itself */
    uint64_t work, most; /* steps taken by the present trial, and allowed to it */
} judge;

/* Ends the run, because the section is wrong. */
_Noreturn void refute(const judge *j, const char *format, ...) __attribute__((format(printf, 2, 3)));

void proved(const judge *j, const char *claim);

/* For messages. */
shown_text vertex_shown(const judge *j, pg_vertex v);
shown_text weight_shown(const judge *j, pg_weight weight);

/* Proves one case of a claim or refutes it, or returns false once it may not go on. */
typedef bool trial(judge *j, void *data, uint32_t number);

/* Counts a trial's steps. */
static inline bool may_go_on(judge *j, uint64_t steps)
{
    return (j->work += steps) <= j->most;
}

/* Tries the cases 0 to count - 1 in random order: all, or as many as O(n + m) steps allow. Says which. */
void sample(judge *j, const char *claim, uint32_t count, trial *try_case, void *data);

#endif
