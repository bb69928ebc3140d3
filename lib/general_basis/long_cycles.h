/* The last few cycles of a basis, where they are long: those round a handle, or through a periodic box. */
#ifndef PG_GENERAL_BASIS_LONG_CYCLES_H
#define PG_GENERAL_BASIS_LONG_CYCLES_H

#include "lib/general_basis/root_trees.h"

enum { PG_MOST_LONG_CYCLES = 64 }; /* a label is one word */

/* Adds the `missing` cycles that complete the basis of the graph without the edges aside. */
void pg_add_long_cycles(pg_context *cx, pg_root_trees *trees, const pg_witnesses *witnesses,
                        uint32_t missing);

#endif
