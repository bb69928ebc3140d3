/* The biconnected blocks of a graph, sorted by the method that each needs. */
#ifndef PG_METHODS_BLOCKS_H
#define PG_METHODS_BLOCKS_H

#include "lib/plane/plane.h"

/* Blocks side by side, each with copies of its cut vertices. Edges keep their direction. */
typedef struct {
    pg_graph graph;
    const pg_vertex *vertex; /* per vertex, what it is in the whole graph */
    const pg_edge *edge;     /* per edge, likewise */
} pg_part;

typedef struct {
    pg_part planar, general; /* the blocks of two edges or more */
    pg_edges lone;           /* the loops and the bridges */
} pg_blocks;

/* Without `separators`, no block counts as planar. O(n + m). */
pg_blocks pg_blocks_of(pg_context *cx, const pg_graph *graph, bool separators);

#endif
