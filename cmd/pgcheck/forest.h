/* A rooted forest on a graph's vertices, and the cuts that its subtrees make. The cut tree is one, and the
 * region tree is one on the dual. */
#ifndef FOREST_H
#define FOREST_H

#include "lib/base/base.h"

typedef struct {
    pg_vertex parent;
    pg_vertex top;        /* of its heavy path; O(log n) of these lie between any vertex and its root */
    uint32_t place, size; /* its subtree is this range of the preorder */
} forest_node;

typedef struct {
    const forest_node *node;
    const pg_vertex *preorder;
    uint32_t count;
} forest;

/* The parents must not run in a circle. O(count). */
forest forest_of(pg_context *cx, const pg_vertex *parent, uint32_t count);

static inline bool is_below(const forest *f, pg_vertex v, pg_vertex top)
{
    return f->node[v].place - f->node[top].place < f->node[top].size;
}

/* The two must be in one tree. O(log n). */
pg_vertex common_ancestor(const forest *f, pg_vertex a, pg_vertex b);

/* Returns, per edge, the common ancestor of its ends. */
pg_vertex *edge_ancestors(pg_context *cx, const forest *f, const pg_graph *graph);

/* Returns, per vertex, the weight of the edges that leave its subtree. */
pg_weight *cut_weights(pg_context *cx, const forest *f, const pg_graph *graph, const pg_vertex *ancestor);

#endif
