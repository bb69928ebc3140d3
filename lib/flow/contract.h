/* Contraction of sets of vertices. */
#ifndef PG_CONTRACT_H
#define PG_CONTRACT_H

#include "lib/base/context.h"

/* Returns the graph on `count` vertices in which v has become image[v]. Loops and edges of weight 0 are
 * dropped, and parallel edges become one with the sum of their weights. O(n + m). */
pg_graph pg_contracted(pg_context *cx, const pg_graph *graph, const pg_vertex *image, uint32_t count);

#endif
