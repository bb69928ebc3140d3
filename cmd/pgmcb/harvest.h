/* The families of cycles through the root of a search.
 *
 * Both halves of a relevant cycle are shortest paths from any point of it, or a shorter one would split it
 * into two lighter cycles. The halves meet within an edge, or at a vertex with two ways in. Two shortest
 * paths to a vertex short of there differ by lighter cycles, so a family is relevant as a whole or not at
 * all, and its one cycle in the search's tree decides. Weights must be positive. */
#ifndef HARVEST_H
#define HARVEST_H

#include "cmd/pgmcb/families.h"
#include "lib/basis/search.h"

/* The count is given up once there are more families than this and than the limit: two hubs can make
 * quadratically many, and this many take about a second. */
enum { MOST_FAMILIES = 10000000 };

static inline bool count_is_given_up(const families *all)
{
    return all->family_count > PG_MAX(all->limit, MOST_FAMILIES);
}

/* Tells the relevant cycles from the others. A walk has the graph's darts, in no set order. */
typedef struct {
    bool (*has_weight)(void *data, pg_weight weight); /* false if no relevant cycle has it */
    bool (*is_relevant)(void *data, pg_weight weight, pg_darts walk);
    void *data;
} cycle_test;

typedef struct {
    uint32_t paths; /* from add_way, once they are needed */
    bool paired;    /* the cycles whose halves meet here have been tried */
} node_note;

/* A dart of the graph, and the node that it leaves. */
typedef struct {
    uint32_t node;
    pg_dart dart;
} arrival;

typedef struct {
    families *all;
    const pg_search *search;
    const cycle_test *test; /* NULL if all that the search finds are relevant */
    PG_LIST(node_note) notes;
    PG_LIST(uint32_t) stack;
    PG_LIST(arrival) arrivals;
    PG_LIST(pg_dart) walk;
} harvester;

/* Adds the families that pass the test, after a pg_search_vertex or a pg_search_edge. The lists may be all
 * zero at first, and grow in the search's context. */
void harvest(harvester *self);

#endif
