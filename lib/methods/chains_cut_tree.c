/* A cut tree of the graph in which each chain is one edge, with the least of its weights, becomes one of the
 * whole graph when the chains' inner vertices are hung into it. */
#include "lib/general_cut_tree/general_cut_tree.h"
#include "lib/methods/chains.h"

static uint32_t lightest_along(const pg_chains *shorter, pg_edge chain)
{
    uint32_t lightest = 0;
    for (uint32_t i = 1; i < pg_chain_size(shorter, chain); i++)
        if (pg_weight_along(shorter, chain, i) < pg_weight_along(shorter, chain, lightest))
            lightest = i;
    return lightest;
}

/* Makes tree edges of the first `count` edges along a dart, each heavier by `more`. */
static void hang(pg_weighted_forest tree, const pg_chains *shorter, pg_dart dart, uint32_t count,
                 pg_weight more)
{
    const pg_graph *whole = shorter->whole;
    for (uint32_t i = 0; i < count; i++) {
        const pg_dart down = pg_dart_along(shorter, dart, i);
        tree.parent[whole->tail[down ^ 1]] = whole->tail[down];
        tree.weight[whole->tail[down ^ 1]] = whole->weight[down / 2] + more;
    }
}

/* Hangs a chain's inner vertices into the tree. A cut between the ends of one of the chain's edges has that
 * edge, and must also cut the other way round. That takes either the chain's lightest edge, or a cut of all
 * the other ways between the chain's ends. If the second is cheaper, the chain carries more than half of the
 * minimum cut between its ends. Those are then neighbours in every cut tree, and the chain takes the place of
 * the tree edge between them. Otherwise the chain breaks at its lightest edge, and each part hangs from its
 * own end. */
static void put_back(pg_weighted_forest tree, const pg_chains *shorter, const pg_weighted_forest *found,
                     pg_edge chain)
{
    const pg_weight least = shorter->graph.weight[chain];
    const uint32_t size = pg_chain_size(shorter, chain);
    for (pg_dart dart = 2 * chain; dart <= 2 * chain + 1; dart++) {
        const pg_vertex head = shorter->graph.tail[dart ^ 1];
        if (found->parent[head] == shorter->graph.tail[dart] && found->weight[head] < 2 * least) {
            hang(tree, shorter, dart, size, found->weight[head] - least);
            return;
        }
    }
    const uint32_t before = lightest_along(shorter, chain);
    hang(tree, shorter, 2 * chain, before, least);
    hang(tree, shorter, 2 * chain + 1, size - 1 - before, least);
}

pg_weighted_forest pg_cut_tree_by_chains(pg_context *cx, const pg_graph *graph)
{
    const pg_weighted_forest tree = pg_lone_roots(cx, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    pg_chains shorter = pg_chains_of(cx, graph);
    pg_weight *least = PG_NEW(cx, pg_weight, shorter.graph.edge_count);
    for (pg_edge e = 0; e < shorter.graph.edge_count; e++)
        least[e] = pg_weight_along(&shorter, e, lightest_along(&shorter, e));
    shorter.graph.weight = least;
    const pg_weighted_forest found = pg_cut_tree_by_flows(cx, &shorter.graph);

    for (pg_vertex v = 0; v < shorter.graph.vertex_count; v++) {
        if (found.parent[v] != PG_NONE)
            tree.parent[shorter.vertex[v]] = shorter.vertex[found.parent[v]];
        tree.weight[shorter.vertex[v]] = found.weight[v];
    }
    for (pg_edge e = 0; e < shorter.graph.edge_count; e++)
        put_back(tree, &shorter, &found, e);
    pg_release(cx, mark);
    return tree;
}
