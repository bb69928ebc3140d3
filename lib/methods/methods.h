/* Bases and cut trees of any graph, block by block. */
#ifndef PG_METHODS_H
#define PG_METHODS_H

#include "lib/cut_tree/cut_tree.h"
#include "lib/planar_basis/planar_basis.h"

/* Both split the graph into biconnected blocks and join the blocks' results. Planar blocks go to the
 * separator method if `separators` is set; the others go to a general method. */

/* Returns a minimum cycle basis, with trees of shortest paths. */
const pg_basis *pg_basis_by_blocks(pg_context *cx, const pg_graph *graph, bool separators);

const pg_cut_tree *pg_cut_tree_by_blocks(pg_context *cx, const pg_graph *graph, bool separators);

/* The separator method alone, on the dual. Leaves its scratch memory. */
const pg_cut_tree *pg_planar_cut_tree(pg_context *cx, const pg_plane *plane);

#endif
