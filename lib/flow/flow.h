/* Cut trees of any graph, by maximum flows. */
#ifndef PG_FLOW_H
#define PG_FLOW_H

#include "lib/cut/cut.h"

/* Returns a Gomory-Hu tree, the same one for any number of threads. O(n) maximum flows that are used, and a
 * bounded number for each that are not. Vertices with near numbers should be near in the graph. */
const pg_cut_tree *pg_cut_tree_by_flows(pg_context *cx, const pg_graph *graph);

#endif
