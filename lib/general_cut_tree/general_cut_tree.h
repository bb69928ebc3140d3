/* Cut trees of any graph, by maximum flows. */
#ifndef PG_GENERAL_CUT_TREE_H
#define PG_GENERAL_CUT_TREE_H

#include "lib/cut_tree/cut_tree.h"

/* Returns a Gomory-Hu tree of each part that positive weights connect, the same for any number of threads. It
 * takes n - 1 maximum flows, and up to three times as many if it has to start again. It is quickest if the
 * vertices are numbered by pg_patch_numbers. */
pg_weighted_forest pg_cut_tree_by_flows(pg_context *cx, const pg_graph *graph);

#endif
