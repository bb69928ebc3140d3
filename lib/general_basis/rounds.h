/* What the rounds work on: the witnesses, and the basis so far.
 *
 * De Pina's witnesses are sets of edges such that a cycle is a sum of the chosen cycles just if it has an
 * even number of edges from each. They are kept by edge: an edge's label is the vector of the witnesses that
 * hold it, and a cycle's label is the sum of its edges' labels.
 *
 * An edge is long if some other path between its ends is shorter. It is then on no shortest path, and a
 * minimum basis needs it in just one cycle, so it can be set aside and treated on its own. */
#ifndef PG_GENERAL_BASIS_ROUNDS_H
#define PG_GENERAL_BASIS_ROUNDS_H

#include "lib/general_basis/general_basis.h"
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
    pg_groups darts; /* by their tails */
    uint32_t count;
    pg_vectors labels; /* per edge */
    uint8_t *state;    /* per edge, a pg_edge_state */
} pg_witnesses;

/* With no cycle chosen, there is one witness for each edge outside a minimum spanning forest. */
pg_witnesses pg_witnesses_of(pg_context *cx, const pg_graph *graph);

static inline pg_vector pg_dart_label(const pg_witnesses *witnesses, pg_dart dart)
{
    return pg_vector_at(&witnesses->labels, dart / 2);
}

static inline bool pg_is_labelled(const pg_witnesses *witnesses, pg_edge e)
{
    return witnesses->state[e] != PG_ASIDE && pg_dart_label(witnesses, 2 * e).count > 0;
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

/* Keeps only the witnesses that are even on some newly chosen cycles, whose labels span `chosen`. */
void pg_narrow_witnesses(pg_witnesses *witnesses, pg_subspace *chosen);

/* Returns labels that give every cycle its present label, and are zero on a spanning forest. The forest's
 * darts lead away from its roots, and parents come first. Leaves its scratch memory. */
pg_vectors pg_labels_off_forest(const pg_witnesses *witnesses, pg_darts forest);

/* Tries to label fewer edges, with every cycle's label as it is. That takes a pass over the edges for each
 * word of a label, so it is done only if a round's `work` was more. `missing` cycles are still to come. */
void pg_tighten_witnesses(pg_witnesses *witnesses, uint64_t work, uint64_t missing);

/* A minimum basis while it is being found. */
typedef struct {
    PG_LIST(pg_cycle) cycles;
    pg_steps steps;
    pg_root_trees trees;
    pg_witnesses witnesses;
    uint32_t missing;  /* the cycles that it still needs, besides those of the edges aside */
    pg_length done;    /* all cycles up to this length have label zero */
    pg_length *detour; /* per edge, the length of a shorter path between its ends; 0 if none is known */
} pg_partial_basis;

/* Takes a dart of a network as the last of the path to its head, for the cycles that are added next. */
static inline void pg_set_path_dart(pg_partial_basis *basis, const pg_network *network, pg_dart dart)
{
    const pg_dart given = pg_given_dart(network, dart);
    basis->trees.dart_to[basis->trees.tail[given ^ 1]] = given;
}

/* Adds the cycle that an edge of a network closes with the paths from a root. Where the root's tree has a
 * vertex already, the cycle takes the tree's path there. The cycles of one root are best added together. */
void pg_close_cycle(pg_partial_basis *basis, const pg_network *network, pg_vertex root, pg_edge edge,
                    pg_length length);

/* Runs one round, which adds the cycles up to length `limit` and notes the detours that it sees. Returns the
 * work of its searches. That and the detours depend on the threads only if the round completes the basis. */
uint64_t pg_add_short_cycles(pg_partial_basis *basis, pg_length limit, uint32_t *root_count);

/* Adds all missing cycles one at a time. So few must be missing that a label fits in one word. */
enum { PG_MOST_LONG_CYCLES = 64 };
void pg_add_long_cycles(pg_partial_basis *basis);

/* Adds the shortest cycle through each edge that is aside. */
void pg_add_detours(pg_partial_basis *basis);

#endif
