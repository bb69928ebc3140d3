/* The families of relevant cycles through the root of a search. Weights must be positive.
 *
 * Both halves of a relevant cycle are shortest paths from any point of it, or a shorter one would split it
 * into two lighter cycles. The halves meet within an edge, or at a vertex with two ways in. Two shortest
 * paths to a vertex short of there differ by lighter cycles, so the paths in the search's tree decide for
 * all. */
#ifndef HARVEST_H
#define HARVEST_H

#include "cmd/pgmcb/families.h"
#include "lib/general_basis/general_basis.h"
#include "lib/paths/paths.h"

typedef struct {
    bool (*has_weight)(void *data, pg_weight weight); /* false if no relevant cycle has it */
    /* Appends to a list what is left of a closed walk once lighter cycles are taken out. So it is zero unless
     * the walk is relevant, and the same for walks that differ by lighter cycles. The darts may come in any
     * order. */
    void (*add_residue)(void *data, pg_weight weight, pg_darts walk, pg_vectors *list);
    void *data;
} cycle_test;

typedef struct {
    uint32_t paths; /* from add_way, once they are needed */
    bool met;       /* the cycles whose halves meet here have been tried */
} node_note;

/* A dart of the graph, and the node that it leaves. */
typedef struct {
    uint32_t node;
    pg_dart dart;
} arrival;

typedef struct {
    families *all;
    const pg_search *search;
    const cycle_test *test; /* NULL if every cycle over the search's root edge is relevant */
    pg_vectors residues;
    PG_LIST(node_note) notes;
    PG_LIST(uint32_t) stack, order;
    PG_LIST(arrival) arrivals;
    PG_LIST(pg_dart) walk;
} harvester;

/* Its lists grow in the search's context. */
harvester harvester_of(families *all, const pg_search *search, const cycle_test *test);

/* Adds the relevant families, after a pg_search_vertex or a pg_search_edge. They are no more than its chords.
 */
void harvest(harvester *self);

#endif
