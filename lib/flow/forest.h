/* A cut tree, collected an edge at a time. */
#ifndef PG_FLOW_FOREST_H
#define PG_FLOW_FOREST_H

#include "lib/cut/cut.h"

/* A vertex holds the exclusive or of all its edges, which is the edge itself when only one is left. */
typedef struct {
    uint32_t vertex_count;
    uint32_t *degree;
    pg_vertex *other;
    pg_weight *weight;
    pg_cut_tree *tree;
} pg_forest;

/* Allocates all that the tree will need. */
pg_forest pg_forest_on(pg_context *cx, uint32_t vertex_count);

/* The edges must form a forest. */
void pg_add_tree_edge(const pg_forest *forest, pg_vertex u, pg_vertex v, pg_weight weight);

/* Turns the forest into a tree, in which edges of weight 0 join its trees. O(n). */
const pg_cut_tree *pg_cut_tree_of_forest(pg_context *cx, const pg_forest *forest);

#endif
