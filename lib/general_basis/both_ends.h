/* The shortest cycle through an edge that is odd for a witness, by a search from both ends of the edge. */
#ifndef PG_GENERAL_BASIS_BOTH_ENDS_H
#define PG_GENERAL_BASIS_BOTH_ENDS_H

#include "lib/general_basis/ranked.h"

/* The flags of an edge. */
enum {
    PG_ODD = 1,     /* It is in the witness. */
    PG_REMOVED = 2, /* The cycles through it have been searched. */
};

/* The state of the searches for one witness. A thread uses it for one witness after another. */
typedef struct {
    pg_context *cx;
    const pg_ranked_graph *ranked;
    uint8_t *flags;     /* per edge */
    bool *has_flags;    /* per vertex; false only if none of its edges has any */
    pg_edges flagged;   /* the edges with flags */
    const pg_edge *odd; /* the edges of the witness */
    uint32_t odd_count;
    uint32_t odd_left;      /* how many of them are not removed */
    pg_length lightest_odd; /* the length of its lightest edge */
    pg_length best;         /* the length of the shortest odd cycle so far, or else the limit */
    PG_LIST(pg_dart) walk;  /* its darts in order; empty if there is none yet */
    uint64_t work;          /* the steps for this witness so far */
    struct pg_two_trees *trees;
} pg_odd_search;

pg_odd_search pg_odd_search_in(pg_context *cx, const pg_ranked_graph *ranked);

/* Starts on a witness, for cycles up to length `limit`. */
void pg_begin_witness(pg_odd_search *search, const pg_edge *edge, uint32_t count, pg_length limit);

/* Improves on the best cycle by those through an edge, and then removes the edge. Returns false, with the
 * edge still there, if `work` would exceed `most_work`. */
bool pg_search_both_ends(pg_odd_search *search, pg_edge e, uint64_t most_work);

#endif
