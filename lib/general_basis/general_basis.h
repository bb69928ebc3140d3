/* The general method for cycle bases. */
#ifndef PG_GENERAL_BASIS_H
#define PG_GENERAL_BASIS_H

#include "lib/cycles/cycles.h"
#include "lib/general_basis/vectors.h"
#include "lib/general_basis/witnesses.h"

/* Returns a minimum cycle basis, with trees, its cycles in no set order. */
pg_basis pg_basis_by_rounds(pg_context *cx, const pg_graph *graph);

#endif
