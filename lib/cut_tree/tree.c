/* The Gomory-Hu tree of a plane graph (corollary 6 of the paper).
 *
 * A cycle of the dual is a cut of the graph, and the dual's minimum basis has a lightest cycle between any
 * two faces. Its cycles are nested with one face in each region, so the region tree is the cut tree. */
#include "lib/cut_tree/cut_tree.h"

const pg_cut_tree *pg_cut_tree_of_parents(pg_context *cx, pg_vertex *parent, const pg_weight *weight,
                                          uint32_t vertex_count)
{
    pg_vertex root = PG_NONE;
    for (pg_vertex v = 0; v < vertex_count; v++) {
        if (parent[v] == PG_NONE) {
            parent[v] = root;
            root = PG_MIN(root, v);
        }
    }
    pg_cut_tree *tree = PG_NEW(cx, pg_cut_tree, 1);
    *tree = (pg_cut_tree){parent, weight};
    return tree;
}

const pg_cut_tree *pg_cut_tree_of_regions(pg_context *cx, const pg_basis *dual_basis)
{
    const uint32_t n = dual_basis->plane->face_count;
    pg_vertex *parent = PG_NONES(cx, pg_vertex, n);
    pg_weight *weight = PG_ZEROS(cx, pg_weight, n);
    for (uint32_t c = 0; c < dual_basis->cycle_count; c++) {
        const pg_cycle *cycle = &dual_basis->cycle[c];
        parent[cycle->inner] = cycle->outer;
        weight[cycle->inner] = cycle->weight;
    }
    return pg_cut_tree_of_parents(cx, parent, weight, n);
}
