/* Which method takes the whole graph, or else each of its biconnected blocks. */
#ifndef PG_METHODS_BLOCKS_H
#define PG_METHODS_BLOCKS_H

#include "lib/methods/methods.h"

/* Whether the separator method takes the whole graph. If so, the stages have an embedding afterwards. */
bool pg_takes_separator_method(pg_context *cx, pg_stages *stages);

/* Blocks side by side, each with its own copies of the cut vertices. Edges keep their direction. */
typedef struct {
    pg_graph graph;
    const pg_vertex *vertex; /* Per vertex, what it is in the whole graph. */
    const pg_edge *edge;     /* Per edge, likewise. */
} pg_subgraph;

typedef struct {
    pg_subgraph planar, general; /* The blocks of two edges or more. */
    pg_edges lone;               /* The loops and the bridges. */
} pg_blocks;

/* Without `separators`, no block counts as planar. O(n + m). */
pg_blocks pg_blocks_of(pg_context *cx, const pg_graph *graph, bool separators);

#endif
