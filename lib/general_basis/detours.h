/* The cycles of the edges that the rounds set aside. */
#ifndef PG_GENERAL_BASIS_DETOURS_H
#define PG_GENERAL_BASIS_DETOURS_H

#include "lib/general_basis/root_trees.h"

/* Adds, for each edge aside, the shortest cycle through it, rooted at its later end in `order`. `detour` has
 * the length of some other way between its ends, which must be shorter than the edge. */
void pg_add_detours(pg_context *cx, pg_root_trees *trees, const pg_witnesses *witnesses,
                    const pg_vertex *order, const pg_length *detour);

#endif
