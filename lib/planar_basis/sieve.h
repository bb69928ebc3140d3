/* The greedy rule (section 4 of the paper): take the cycles shortest first, and keep each that parts two
 * faces which no earlier one parts.
 *
 * A candidate comes with a set of faces that splits the classes just as the cycle does, once the shorter
 * candidates have had their turn. The rule is then partition refinement. A candidate that fails among some of
 * the others fails among all, so the sieve may apply the rule early, to any part of what it holds, and stay
 * small. */
#ifndef PG_PLANAR_BASIS_SIEVE_H
#define PG_PLANAR_BASIS_SIEVE_H

#include "lib/planar_basis/atlas.h"

/* Candidates go by length, then root, then rank. */
typedef struct {
    pg_length length;
    pg_vertex root;
    pg_edge closing;
    uint32_t rank; /* among its root's; PG_NONE once it has failed */
    pg_face lone;  /* the one face inside, if that is known; else PG_NONE */
    uint32_t span_count,
        dart_count; /* in its batch: the spans' bounds in pairs, then its darts, if it has them */
    size_t first;
} pg_candidate;

typedef PG_LIST(uint32_t) pg_words;

typedef struct {
    PG_LIST(pg_candidate) candidates;
    pg_words words;
} pg_batch;

static inline const pg_dart *pg_darts_of(const pg_batch *batch, const pg_candidate *candidate)
{
    return batch->words.at + candidate->first + 2 * candidate->span_count;
}

enum { PG_SIEVE_LEVELS = 12 };

/* One thread's candidates. A narrow one has few faces for its spans, and is cheap to test whatever its
 * company. Wide ones are merged a few at a time, like the digits of a counter, which keeps a face in few
 * sets. */
typedef struct {
    const pg_atlas *atlas;
    pg_batch narrow, wide[PG_SIEVE_LEVELS];
    size_t merged;  /* families of wide candidates so far */
    size_t room;    /* the bytes of `narrow` at which it is sifted */
    size_t rested;  /* its bytes when the last family ended */
    bool has_fresh; /* wide candidates since the last pg_sieve_rest */
} pg_sieve;

/* Returns an empty sieve for each thread. */
pg_sieve *pg_sieves_for(pg_context *cx, const pg_atlas *atlas);

/* False if a glance at a candidate's set shows that it will fail. */
bool pg_sieve_wants(const pg_sieve *sieve, const pg_spans *spans, pg_length length);

void pg_sieve_add(pg_context *cx, pg_sieve *sieve, pg_candidate candidate, const pg_spans *spans,
                  const pg_dart *darts);

/* Ends a family: candidates in which a face belongs to O(log n) sets. */
void pg_sieve_rest(pg_context *cx, pg_sieve *sieve);

/* Empties the sieves and applies the rule. Returns the cycles chosen, in no set order. */
pg_batch pg_sieve_finish(pg_context *cx, pg_sieve *sieves, size_t count);

void pg_free_batch(pg_context *cx, pg_batch *batch);

#endif
