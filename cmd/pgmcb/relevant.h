/* The relevant cycles: those that are no sum of lighter ones, and so are in some minimum basis. */
#ifndef RELEVANT_H
#define RELEVANT_H

#include "cmd/pgmcb/families.h"
#include "lib/cycles/cycles.h"

/* Weights must be positive. Fails with PG_BAD_INPUT on noticing that the basis is no minimum one. */
families relevant_cycles(pg_context *cx, const pg_graph *graph, const pg_basis *basis, uint64_t limit);

#endif
