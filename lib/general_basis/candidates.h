/* One round of the general basis method: the greedy choice among the Horton cycles up to a length. */
#ifndef PG_GENERAL_BASIS_CANDIDATES_H
#define PG_GENERAL_BASIS_CANDIDATES_H

#include "lib/cycles/cycles.h"
#include "lib/general_basis/witnesses.h"
#include "lib/paths/paths.h"

typedef struct {
    const pg_witnesses *witnesses;
    uint32_t missing;    /* cycles that the basis still needs */
    pg_network network;  /* from pg_network_left */
    uint32_t root_count; /* the network's first vertices; every labelled edge has an end among them */
    pg_length done;      /* all cycles up to this length have label zero */
    pg_length limit;
    pg_length *detour; /* per edge; the round notes here the length of any shorter way round it */
} pg_round;

/* Vertices, edges and darts are the network's. */
typedef struct {
    pg_length length;
    pg_vertex root;
    pg_edge edge;     /* the closing one */
    uint32_t step[2]; /* those that end at its two ends */
} pg_candidate;

typedef struct {
    PG_LIST(pg_candidate) cycles;
    pg_vectors labels;      /* theirs */
    PG_LIST(pg_step) steps; /* in no set order */
    uint64_t work;          /* of the searches */
} pg_candidates;

/* Steps that are made from a search's nodes keep their numbers. The root, node 0, has none. */
static inline uint32_t pg_step_to(uint32_t node)
{
    return node == 0 ? PG_NONE : node;
}

static inline pg_step pg_step_of(const pg_node *node)
{
    return (pg_step){node->dart, pg_step_to(node->parent)};
}

/* Returns the shortest cycles with independent labels, as many as there are within the limit, and leaves
 * their labels in `span`, which must be empty. If they are all that are missing, then `work` and the detours
 * depend on the threads; else nothing does. Leaves its scratch memory. */
pg_candidates pg_choose_cycles(pg_context *cx, const pg_round *round, pg_span *span);

#endif
