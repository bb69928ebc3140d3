/* Minimum cycle bases and relevant cycles of graphs that need not be planar. */
#ifndef PG_GENERAL_BASIS_H
#define PG_GENERAL_BASIS_H

#include "lib/cycles/cycles.h"

/* Returns a minimum cycle basis, with trees. Its cycles are in no set order, but are the same for any number
 * of threads. It may lack those that weigh more than `max_weight`, which must be at most PG_MAX_TOTAL. */
pg_basis pg_general_basis(pg_context *cx, const pg_graph *graph, pg_weight max_weight);

/* The relevant cycles are those that are no sum of lighter ones, and so are in some minimum basis. */
typedef struct pg_families pg_families;

/* Their number can be exponential, and a count stops at this. */
#define PG_MANY (~(pg_weight)0)

/* Finds and counts those up to `max_weight`, without writing them out, from the cycles of a minimum basis up
 * to that weight. Weights must be positive. Fails with PG_BAD_INPUT on noticing that the basis is no minimum
 * one. Returns NULL if they are more than `limit`. */
const pg_families *pg_relevant_cycles(pg_context *cx, const pg_graph *graph, const pg_basis *basis,
                                      pg_weight max_weight, uint64_t limit, pg_weight *count);

/* Calls `visit` with each cycle's darts in order round it, lightest cycle first. O(their total length). */
typedef void pg_cycle_visitor(void *data, pg_weight weight, pg_darts walk);
void pg_visit_cycles(const pg_families *families, pg_cycle_visitor *visit, void *data);

#endif
