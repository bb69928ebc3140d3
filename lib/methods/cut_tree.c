/* The cut tree of any graph. A minimum cut of a block extends to the whole graph at no cost, as all that
 * hangs from a cut vertex can go with it. So the blocks' cut trees together are a cut tree. */
#include "lib/methods/blocks.h"
#include "lib/methods/chains.h"

/* Edges of weight 0 are left for pg_join_trees to add. */
static void add_trees(pg_context *cx, pg_tree_edges *edges, const pg_subgraph *blocks,
                      pg_weighted_forest trees)
{
    for (pg_vertex v = 0; v < trees.vertex_count; v++)
        if (trees.weight[v] > 0)
            pg_add_tree_edge(cx, edges, blocks->vertex[v], blocks->vertex[trees.parent[v]], trees.weight[v]);
}

const pg_cut_tree *pg_cut_tree_by_blocks(pg_context *cx, const pg_graph *graph, bool seeks_planar)
{
    pg_tree_edges edges = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    const pg_mark mark = pg_take_mark(cx);
    const pg_blocks blocks = pg_blocks_of(cx, graph, seeks_planar);
    for (size_t i = 0; i < blocks.lone.count; i++) {
        const pg_edge e = blocks.lone.at[i];
        if (graph->tail[2 * e] != graph->tail[2 * e + 1])
            pg_add_tree_edge(cx, &edges, graph->tail[2 * e], graph->tail[2 * e + 1], graph->weight[e]);
    }
    if (blocks.planar.graph.edge_count > 0) {
        const pg_mark planar = pg_take_mark(cx);
        cx->hides_progress = blocks.general.graph.edge_count > 0;
        const pg_plane *dual = pg_dual(cx, pg_embed(cx, &blocks.planar.graph, NULL));
        add_trees(cx, &edges, &blocks.planar, pg_region_tree(cx, pg_planar_basis(cx, dual, NULL)));
        cx->hides_progress = false;
        pg_release(cx, planar);
    }
    if (blocks.general.graph.edge_count > 0) {
        pg_phase(cx, "general cut tree");
        add_trees(cx, &edges, &blocks.general, pg_cut_tree_by_chains(cx, &blocks.general.graph));
    }
    pg_release(cx, mark);
    return pg_join_trees(cx, pg_forest_of_edges(cx, edges, graph->vertex_count));
}

/* The dual shares all its arrays with the graph but for `next`, which either has from the other. */
static const pg_basis *basis_of_dual(pg_context *cx, pg_stages *stages)
{
    if (!stages->dual)
        stages->dual = pg_dual(cx, stages->plane);
    if (!stages->in_place)
        return pg_planar_basis(cx, stages->dual, stages);
    pg_dart *const next = (pg_dart *)stages->plane->next;
    const uint32_t darts = 2 * stages->graph->edge_count;
    pg_vacate(next, darts * sizeof *next);
    const pg_basis *const basis = pg_planar_basis(cx, stages->dual, stages);
    for (pg_dart d = 0; d < darts; d++)
        next[d] = stages->dual->next[d ^ 1];
    return basis;
}

/* A cycle of the dual is a cut of the graph, and the dual's minimum basis has a lightest cycle between any
 * two faces. Its cycles are nested with one face in each region, so the region tree is the cut tree. */
const pg_cut_tree *pg_gomory_hu_tree(pg_context *cx, pg_stages *stages)
{
    if (!stages->dual_basis) {
        if (!pg_takes_planar_method(cx, stages))
            return stages->method == PG_SEPARATOR
                       ? NULL
                       : pg_cut_tree_by_blocks(cx, stages->graph, stages->method == PG_AUTO);
        stages->dual_basis = basis_of_dual(cx, stages);
    }
    pg_phase(cx, "cut tree");
    return pg_join_trees(cx, pg_region_tree(cx, stages->dual_basis));
}
