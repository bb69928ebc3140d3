/* The shortest cycle that is odd for one witness. */
#ifndef PG_GENERAL_BASIS_ODD_CYCLE_H
#define PG_GENERAL_BASIS_ODD_CYCLE_H

#include "lib/general_basis/odd_search.h"

/* Improves on a closed odd walk, and returns the length and a vertex of a shortest odd cycle, the same for
 * any number of threads. Each edge of the witness must have an end that may be a root. No vertex may be
 * removed, before or after. At worst a few searches for each of those edges. */
pg_odd_walk pg_shortest_odd_cycle(pg_context *cx, const pg_parity_graph *graph, const bool *may_be_root,
                                  pg_odd_walk known);

#endif
