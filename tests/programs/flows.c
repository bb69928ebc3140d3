/* The two orders of the general cut tree, each forced on graphs that would not choose it, and the drains and
 * slices of flows. */
#include "lib/general_cut_tree/general_cut_tree.h"
#include "lib/general_cut_tree/orders.h"
#include "tests/support/test.h"

#include <string.h>

typedef PG_LIST(pg_vertex) vertex_list;

static void add_edge(pg_context *cx, vertex_list *tail, pg_vertex u, pg_vertex v)
{
    PG_PUSH(cx, *tail, u);
    PG_PUSH(cx, *tail, v);
}

/* Joins a vertex to the next few, which makes a ring, a grid wound up or a chain of cliques. Some of these
 * edges go to a random vertex or to a hub instead. */
static vertex_list random_shape(pg_context *cx, uint32_t n)
{
    const uint32_t width = 2 + random_below(n / 8 + 2), kind = random_below(3), strays = random_below(3) * 8;
    const uint32_t hubs = random_below(2) ? n : PG_MIN(n, 3);
    vertex_list tail = PG_NEW_LIST(cx);
    for (pg_vertex v = 0; v < n; v++) {
        const uint32_t steps[][4] = {{1, 2}, {1, width, width + 1}, {1, 2, 3, 4}};
        for (uint32_t i = 0; i < 4 && steps[kind][i] > 0; i++) {
            const bool is_stray = strays > 0 && random_below(strays * strays) == 0;
            if (kind != 2 || v % 4 + steps[kind][i] <= 4)
                add_edge(cx, &tail, v, is_stray ? random_below(hubs) : (v + steps[kind][i]) % n);
        }
    }
    return tail;
}

/* The weights are random, or heavy along the ring, or heavy across it, or rising, or in waves. */
static pg_graph weighed_shape(pg_context *cx, uint32_t n)
{
    const vertex_list tail = random_shape(cx, n);
    const uint32_t m = (uint32_t)tail.count / 2, kind = random_below(8), heavy = 2 + random_below(20);
    pg_weight *const weight = random_weights(cx, m);
    for (pg_edge e = 0; e < m && kind < 5; e++) {
        const pg_vertex u = tail.at[2 * e];
        const bool is_along = tail.at[2 * e + 1] == u + 1;
        const uint32_t phase = u % (2 * heavy);
        const uint32_t kinds[] = {is_along ? heavy : 1, is_along ? 1 : heavy, 1 + u,
                                  1 + PG_MIN(phase, 2 * heavy - phase), 1 + random_below(3)};
        weight[e] = kinds[kind];
    }
    return (pg_graph){n, m, tail.at, weight};
}

static pg_graph small_graph(pg_context *cx)
{
    return random_below(3) ? weighed_shape(cx, 2 + random_below(test_seed() % 16 ? 40 : 150))
                           : random_graph(cx, 24);
}

static const pg_cut_tree *tree_of(pg_context *cx, const pg_graph *graph, pg_tree_edges edges)
{
    return pg_join_trees(cx, pg_forest_of_edges(cx, edges, graph->vertex_count));
}

static const pg_cut_tree *top_down_tree(pg_context *cx, const pg_graph *graph, uint64_t most_waste)
{
    pg_tree_edges edges = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    pg_cut_tree_top_down(cx, graph, most_waste, &edges);
    return tree_of(cx, graph, edges);
}

static void top_down(pg_context *cx)
{
    const pg_graph graph = small_graph(cx);
    expect_cut_tree(cx, &graph, top_down_tree(cx, &graph, UINT64_MAX));
}

static void drafted(pg_context *cx)
{
    const pg_graph graph = small_graph(cx);
    expect_cut_tree(cx, &graph, top_down_tree(cx, &graph, 0));
}

/* Wherever its budget ends, the bottom-up order gives a whole tree or nothing. */
static void bottom_up(pg_context *cx)
{
    const pg_graph graph = small_graph(cx);
    pg_tree_edges edges = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    for (uint64_t budget = 1 + random_below(100); !pg_cut_tree_bottom_up(cx, &graph, budget, &edges);
         budget *= 3)
        EXPECT(edges.weight.count == 0 && budget < 1 << 30);
    expect_cut_tree(cx, &graph, tree_of(cx, &graph, edges));
}

/* If each edge of two trees weighs what its cut does, and each tree has as light a cut between the ends of
 * the other's edges, they agree on all pairs. */
static void expect_no_lighter_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_tree *tree,
                                   const pg_cut_tree *other)
{
    const pg_weight *const cut = pg_subtree_cuts(cx, graph, tree->parent);
    const pg_bottlenecks *const bottlenecks = pg_bottlenecks_of(cx, other, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        EXPECT(cut[v] == tree->weight[v]);
        EXPECT(tree->parent[v] == PG_NONE ||
               cut[v] == other->weight[pg_bottleneck(bottlenecks, v, tree->parent[v])]);
    }
}

/* Large enough for the sample, for jumps and for several threads, and so too large for the oracle. */
static void larger(pg_context *cx)
{
    const pg_graph graph = weighed_shape(cx, 1024 + random_below(2000));
    const pg_cut_tree *const trees[] = {pg_join_trees(cx, pg_cut_tree_by_flows(cx, &graph)),
                                        top_down_tree(cx, &graph, UINT64_MAX), top_down_tree(cx, &graph, 0)};
    for (size_t i = 0; i < 9; i++)
        expect_no_lighter_cuts(cx, &graph, trees[i / 3], trees[i % 3]);
    for (uint32_t i = 0; i < 3; i++) {
        const pg_vertex v = random_below(graph.vertex_count), parent = trees[0]->parent[v];
        EXPECT(parent == PG_NONE || trees[0]->weight[v] == max_flow(cx, &graph, v, parent));
    }
    cx->threads = 2 + random_below(3);
    const pg_cut_tree *const again = pg_join_trees(cx, pg_cut_tree_by_flows(cx, &graph));
    EXPECT(memcmp(again->parent, trees[0]->parent, graph.vertex_count * sizeof *again->parent) == 0);
}

/* A drain is as good as an edge to the sink, with its room or with a weight that no cut takes. */
static void drains(pg_context *cx)
{
    const pg_graph graph = weighed_shape(cx, 3 + random_below(60));
    const uint32_t n = graph.vertex_count, count = random_below(PG_MIN(n - 1, 8));
    const pg_vertex *const order = random_order(cx, n), source = order[n - 1], sink = order[0];
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, &graph);
    pg_flow_solver *const solver = pg_flow_solver_in_place(cx, &network);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * (graph.edge_count + count)), *const next = PG_NEW(
                                                                                       cx, pg_vertex, n);
    pg_weight *const weight = PG_NEW(cx, pg_weight, graph.edge_count + count);
    memcpy(tail, graph.tail, 2 * graph.edge_count * sizeof *tail);
    memcpy(weight, graph.weight, graph.edge_count * sizeof *weight);
    pg_graph tied = {n, graph.edge_count, tail, weight};
    const pg_weight supply = network.capacity.at[source];
    for (uint32_t i = 1; i <= count; i++) {
        const pg_drain drain = {supply * random_below(8) / 16, random_below(4)};
        pg_make_drain(solver, order[i], drain);
        next[order[i - 1]] = order[i];
        tail[2 * tied.edge_count] = order[i];
        tail[2 * tied.edge_count + 1] = sink;
        weight[tied.edge_count++] = drain.height >= 3 ? supply + 1 : drain.room;
    }
    pg_start_flow_task(solver, (pg_flow_task){source, sink, supply, supply, 3, next, count, random_below(2)});
    EXPECT(pg_raise_flow(solver, UINT64_MAX));
    EXPECT(pg_end_flow(solver).weight == max_flow(cx, &tied, source, sink));
}

/* The flows of slices add up to a flow, which one more makes maximum. */
static void slices(pg_context *cx)
{
    const uint32_t n = 2 + random_below(80), source = random_below(n),
                   sink = (source + 1 + random_below(n - 1)) % n;
    vertex_list tail = random_shape(cx, n);
    for (uint32_t ties = random_below(2 * n); ties > 0; ties--)
        add_edge(cx, &tail, random_below(2) ? source : sink, random_below(n));
    const uint32_t m = (uint32_t)tail.count / 2;
    const pg_graph graph = {n, m, tail.at, random_weights(cx, m)};
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, &graph);
    cx->threads = 1 + random_below(3);
    const pg_weight first = pg_flow_within_slices(cx, &network, source, sink, 1 + random_below(n));
    pg_flow_solver *const solver = pg_flow_solver_in_place(cx, &network);
    const pg_weight supply = network.capacity.at[source] - first;
    pg_start_flow_task(solver, (pg_flow_task){source, sink, supply, .bound = supply});
    EXPECT(pg_raise_flow(solver, UINT64_MAX));
    EXPECT(first + pg_end_flow(solver).weight == max_flow(cx, &graph, source, sink));
}

int main(int argc, char **argv)
{
    const test_case cases[] = {{"top-down", top_down},
                               {"drafted", drafted},
                               {"bottom-up", bottom_up},
                               {"larger", larger},
                               {"drains", drains},
                               {"slices", slices},
                               {0}};
    return test_main(argc, argv, cases);
}
