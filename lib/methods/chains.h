/* The general methods, run on a graph whose chains are shortened to single edges. */
#ifndef PG_METHODS_CHAINS_H
#define PG_METHODS_CHAINS_H

#include "lib/cut_tree/cut_tree.h"

/* Returns what pg_general_basis would. Leaves its scratch memory. */
const pg_basis *pg_basis_by_chains(pg_context *cx, const pg_graph *graph, pg_weight max_weight);

pg_weighted_forest pg_cut_tree_by_chains(pg_context *cx, const pg_graph *graph);

#endif
