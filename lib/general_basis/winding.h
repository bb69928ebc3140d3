/* A proof, where there is one, that no odd cycle is shorter than some length. */
#ifndef PG_GENERAL_BASIS_WINDING_H
#define PG_GENERAL_BASIS_WINDING_H

#include "lib/general_basis/odd_search.h"

/* Returns true only if every odd cycle without a removed vertex is at least so long; false proves nothing.
 * A fixed number of passes of Dijkstra's algorithm. */
bool pg_proves_shortest(pg_context *cx, const pg_parity_graph *graph, pg_length length);

#endif
