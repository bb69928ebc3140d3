/* De Pina's witnesses: sets of edges such that a cycle is a sum of the chosen cycles just if it has an even
 * number of edges from each. They are kept by edge: an edge's label is the vector of the witnesses that hold
 * it, and a cycle's label is the sum of its edges'. */
#ifndef PG_GENERAL_BASIS_WITNESSES_H
#define PG_GENERAL_BASIS_WITNESSES_H

#include "lib/general_basis/vectors.h"
#include "lib/paths/paths.h"

typedef enum { PG_UNUSED, PG_USED, PG_ASIDE } pg_edge_state; /* used: by a chosen cycle */

typedef struct {
    const pg_graph *graph;
    uint32_t count;
    pg_vectors labels; /* per edge */
    uint8_t *state;    /* per edge, a pg_edge_state; an edge aside is no part of the graph */
} pg_witnesses;

/* With no cycle chosen: one witness for each edge outside a minimum spanning forest. */
pg_witnesses pg_witnesses_of(pg_context *cx, const pg_graph *graph);

static inline bool pg_is_labelled(const pg_witnesses *witnesses, pg_edge e)
{
    return witnesses->state[e] != PG_ASIDE && pg_vector_at(&witnesses->labels, e).count > 0;
}

/* As pg_network_of, but the edges aside have no arcs. */
pg_network pg_network_left(pg_context *cx, const pg_witnesses *witnesses, const pg_vertex *order);

/* Leaves the witnesses that are even on the span of some cycles' labels. */
void pg_narrow_witnesses(pg_context *cx, pg_witnesses *witnesses, pg_span *chosen);

/* Tries to label fewer edges, with every cycle's label as it is. O((n + m) count / 64). */
void pg_tighten_witnesses(pg_context *cx, pg_witnesses *witnesses);

/* Returns a word for each edge, such that cycles are independent just if the sums of their words are. At most
 * 64 cycles may be missing, and the words use as many of the lowest bits as there are. */
uint64_t *pg_label_words(pg_context *cx, const pg_witnesses *witnesses);

#endif
