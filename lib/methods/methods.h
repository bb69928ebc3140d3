/* The choice of method, and the sequence of its stages.
 *
 * A planar graph is embedded, and its dual is taken if cuts are wanted. The basis of that comes from
 * lib/shortcuts, or on request from lib/separator_method alone, and the cut tree is read off its regions. Any
 * other graph is split into its biconnected blocks. The planar blocks are treated as above and the rest by a
 * general method, and their results are joined. */
#ifndef PG_METHODS_H
#define PG_METHODS_H

#include "lib/cut_tree/cut_tree.h"
#include "lib/separator/separator.h"

/* PG_GENERAL treats no graph or block as planar. PG_SEPARATOR takes planar graphs only, and no shortcuts. */
typedef enum { PG_AUTO, PG_SEPARATOR, PG_GENERAL } pg_method;

/* A graph and the results of the earlier stages, each NULL if it is not known. A computation uses those that
 * it is given, and adds those that it has to compute, except for separators. */
typedef struct {
    const pg_graph *graph;
    pg_method method;
    const pg_point *point; /* A drawing, whose embedding is preferred. */
    const pg_plane *plane, *dual;
    const pg_separators *separators; /* Of the graph for a basis, and of the dual for a cut tree. */
    const pg_basis *dual_basis;      /* With regions. */
    const pg_weight *max_weight;     /* If set, a basis may lack the cycles that are heavier. */
    bool in_place; /* The graph and its embeddings may be vacated; see lib/shortcuts/shortcuts.h. */
} pg_stages;

/* Both return NULL if the method is PG_SEPARATOR and the graph is not planar. */
const pg_basis *pg_minimum_basis(pg_context *cx, pg_stages *stages);
const pg_cut_tree *pg_gomory_hu_tree(pg_context *cx, pg_stages *stages);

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

/* Without `seeks_planar`, no block counts as planar. O(n + m). */
pg_blocks pg_blocks_of(pg_context *cx, const pg_graph *graph, bool seeks_planar);

/* The basis and the cut tree block by block, with planar blocks going to the shortcuts if `seeks_planar`
 * is set. The basis has trees of shortest paths, and no regions. */
const pg_basis *pg_basis_by_blocks(pg_context *cx, const pg_graph *graph, bool seeks_planar);
const pg_cut_tree *pg_cut_tree_by_blocks(pg_context *cx, const pg_graph *graph, bool seeks_planar);

#endif
