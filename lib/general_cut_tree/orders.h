/* Two orders in which Gomory and Hu's method can choose its pairs. Each is quick where the other is slow. */
#ifndef PG_GENERAL_CUT_TREE_ORDERS_H
#define PG_GENERAL_CUT_TREE_ORDERS_H

#include "lib/general_cut_tree/supernodes.h"

/* Separates each vertex from a near one, lightest first, and adds the tree's edges. Returns false, with none
 * added, if a sample of the flows does not stay local, or after about `most_work` steps. */
bool pg_cut_tree_bottom_up(pg_context *cx, const pg_graph *graph, uint64_t most_work, pg_tree_edges *edges);

/* Separates each vertex from a root, heaviest first, and adds the tree's edges. It starts again with a draft
 * once flows have reached `most_waste` nodes for want of one; 0 asks for a draft at once. */
void pg_cut_tree_top_down(pg_context *cx, const pg_graph *graph, uint64_t most_waste, pg_tree_edges *edges);

#endif
