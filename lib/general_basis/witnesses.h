/* What a basis still lacks, as de Pina's witnesses.
 *
 * A witness is a set of edges, and a cycle is odd for it if it holds an odd number of them. The witnesses are
 * such that a cycle is a sum of the chosen cycles just if it is odd for none. They are kept by edge: an
 * edge's label is the vector of the witnesses that hold it, and a cycle's label is the sum of its edges'.
 *
 * An edge is long if some other path between its ends is shorter. It is then on no shortest path, and a
 * minimum basis has it in just one cycle, so it can be set aside once that is known. */
#ifndef PG_GENERAL_BASIS_WITNESSES_H
#define PG_GENERAL_BASIS_WITNESSES_H

#include "lib/general_basis/vectors.h"
#include "lib/paths/paths.h"

/* Returns the greatest length that a cycle of this weight can have. */
static inline pg_length pg_lengths_up_to(pg_weight weight)
{
    return weight << 32 | UINT32_MAX;
}

/* An edge is used once a chosen cycle holds it. One that is aside counts as no part of the graph. */
typedef enum { PG_UNUSED, PG_USED, PG_ASIDE } pg_edge_state;

typedef struct {
    pg_context *cx;
    const pg_graph *graph;
    pg_groups darts;      /* by their tails */
    const pg_edge *order; /* the edges, lightest first */
    uint32_t count;
    pg_edges labelled;  /* the edges whose labels are not zero, ascending */
    pg_vectors labels;  /* zero, and then the labels of those edges */
    uint32_t *label_of; /* per edge, the number of its label */
    uint8_t *state;     /* per edge, a pg_edge_state */
} pg_witnesses;

/* With no cycle chosen, each edge outside a minimum spanning forest is a witness by itself. */
pg_witnesses pg_witnesses_of(pg_context *cx, const pg_graph *graph);

static inline pg_vector pg_dart_label(const pg_witnesses *witnesses, pg_dart dart)
{
    return pg_vector_at(&witnesses->labels, witnesses->label_of[dart / 2]);
}

static inline uint32_t pg_degree_in(const pg_witnesses *witnesses, pg_vertex v)
{
    return witnesses->darts.start[v + 1] - witnesses->darts.start[v];
}

/* Whether a vertex has so many edges that searches from other vertices should be kept away from it. */
bool pg_is_hub(const pg_witnesses *witnesses, pg_vertex v);

/* As pg_network_of, but the edges aside have no arcs. */
pg_network pg_network_left(const pg_witnesses *witnesses, const pg_vertex *order);

/* Returns such a network whose first *root_count vertices meet every labelled edge. Searching from each of
 * them, in the graph without the ones before it, then meets every cycle whose label is not zero. */
pg_network pg_network_of_roots(const pg_witnesses *witnesses, uint32_t *root_count);

/* Keeps only the witnesses that are even on some newly chosen cycles, whose labels span `chosen`. The order
 * is that of pg_quotient. Takes time for the labelled edges alone. */
void pg_narrow_witnesses(pg_witnesses *witnesses, pg_subspace *chosen, const uint32_t *order);

/* Returns a label per edge, such that every cycle has its present label and a spanning forest has zeros. The
 * forest's darts lead away from its roots, and parents come first. Leaves its scratch memory. */
pg_vectors pg_labels_off_forest(const pg_witnesses *witnesses, pg_darts forest);

/* Tries to label fewer edges, with every cycle's label as it is. That takes a step per edge and word of a
 * label, so it is done only if the latest searches took more `work`. `missing` cycles are still to come. */
void pg_tighten_witnesses(pg_witnesses *witnesses, uint64_t work, uint64_t missing);

#endif
