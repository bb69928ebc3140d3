/* Single cuts: between two vertices, between two sets, and the lightest of all. */
#include "lib/min_cut/min_cut.h"
#include "tests/support/test.h"

#include <string.h>

/* A closed band, whose rungs are heavy; twisted, it is not planar. */
static pg_graph band(pg_context *cx, uint32_t width, uint32_t length, bool twisted)
{
    const uint32_t n = width * length;
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 4 * n);
    pg_weight *const weight = PG_NEW(cx, pg_weight, 2 * n);
    uint32_t m = 0;
    for (pg_vertex v = 0; v < n; v++) {
        tail[2 * m] = v;
        tail[2 * m + 1] = twisted && v + width >= n ? n - 1 - v : (v + width) % n;
        weight[m++] = 1000000 + random_below(1000000);
        if ((v + 1) % width > 0) {
            tail[2 * m] = v;
            tail[2 * m + 1] = v + 1;
            weight[m++] = 10000000 + random_below(1000000);
        }
    }
    return (pg_graph){n, m, tail, weight};
}

/* Random graphs seldom have a cut lighter than their lightest vertex. These are dense clusters in which all
 * vertices are alike, with a few edges between them. */
static pg_graph clusters(pg_context *cx)
{
    const uint32_t count = 1 + random_below(3), size = 5 + random_below(14), reach = 1 + random_below(3);
    const uint32_t n = count * size, m = n * reach + random_below(2 * reach * count);
    const pg_vertex *const name = random_order(cx, n);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * m);
    pg_weight *const weight = PG_NEW(cx, pg_weight, m);
    const uint32_t spread = 1 + random_below(3);
    for (pg_edge e = 0; e < m; e++) {
        const pg_vertex v = e / reach;
        tail[2 * e] = name[v < n ? v : random_below(n)];
        tail[2 * e + 1] = name[v < n ? v - v % size + (v + 1 + e % reach * 2) % size : random_below(n)];
        weight[e] = 20 + random_below(spread);
    }
    return (pg_graph){n, m, tail, weight};
}

static pg_graph any_graph(pg_context *cx)
{
    for (;;) {
        const uint32_t kind = random_below(4), size = test_seed() % 16 ? 14 : 80;
        const pg_graph graph = kind == 0   ? random_graph(cx, size)
                               : kind == 1 ? random_plane(cx, size)->graph
                               : kind == 2
                                   ? random_lattice(cx, 1 + random_below(6), 2 + random_below(8))->graph
                                   : clusters(cx);
        if (graph.vertex_count >= 2)
            return graph;
    }
}

static void expect_weight(const pg_graph *graph, pg_bipartition cut, pg_weight weight)
{
    EXPECT(cut.weight == weight);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (cut.side[graph->tail[2 * e]] != cut.side[graph->tail[2 * e + 1]])
            weight -= graph->weight[e];
    EXPECT(weight == 0);
}

/* The oracle gets a graph in which the first vertex of each set has the edges of all. */
static void check_sets(pg_context *cx, pg_graph graph, uint32_t most)
{
    const uint32_t n = graph.vertex_count;
    const pg_vertex *const order = random_order(cx, n);
    const pg_vertices sources = {order, 1 + random_below(PG_MIN(most, n - 1))};
    const pg_vertices sinks = {order + sources.count, 1 + random_below(PG_MIN(most, n - sources.count))};
    pg_context *const own = pg_open(1);
    pg_bipartition cut;
    EXPECT(pg_find_cut_between(own, &graph, sources, sinks, &cut) == PG_OK);

    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * graph.edge_count);
    for (pg_dart d = 0; d < 2 * graph.edge_count; d++)
        tail[d] = graph.tail[d];
    for (uint32_t i = 0; i < sources.count + sinks.count; i++) {
        EXPECT(cut.side[order[i]] == (i < sources.count));
        for (pg_dart d = 0; d < 2 * graph.edge_count; d++)
            if (tail[d] == order[i])
                tail[d] = i < sources.count ? sources.vertex[0] : sinks.vertex[0];
    }
    const pg_graph joined = {n, graph.edge_count, tail, graph.weight};
    expect_weight(&graph, cut, max_flow(cx, &joined, sources.vertex[0], sinks.vertex[0]));
    pg_close(own);
}

static void pairs(pg_context *cx)
{
    check_sets(cx, any_graph(cx), 1);
}

static void sets(pg_context *cx)
{
    check_sets(cx, any_graph(cx), 1 + random_below(10));
}

/* The flow outruns its budget on many of these; then it gives way to the planar tree, or goes on. */
static void bands(pg_context *cx)
{
    const uint32_t width = 3 + random_below(4), length = 60 + random_below(100);
    check_sets(cx, band(cx, width, length, random_below(2)), 1 + random_below(2));
}

static void lightest(pg_context *cx)
{
    const pg_graph graph = any_graph(cx);
    pg_weight least = PG_MAX_TOTAL;
    for (pg_vertex v = 1; v < graph.vertex_count; v++) {
        const pg_weight flow = max_flow(cx, &graph, 0, v);
        least = PG_MIN(least, flow);
    }
    const pg_bipartition cut = pg_lightest_cut(cx, &graph);
    expect_weight(&graph, cut, least);
    EXPECT(cut.side[0] && memchr(cut.side, false, graph.vertex_count));
}

static void refusals(pg_context *cx)
{
    (void)cx;
    pg_context *const own = pg_open(1);
    const pg_vertex tail[] = {0, 1, 1, 2}, vertex[] = {0, 0, 1, 2, 3};
    const pg_graph path = {3, 2, tail, (const pg_weight[]){PG_MAX_TOTAL - 1, 1}};
    pg_bipartition good, bad;
    EXPECT(pg_find_cut_between(own, &path, (pg_vertices){vertex, 2}, (pg_vertices){vertex + 2, 2}, &good) ==
           PG_OK);
    const struct {
        pg_vertices sources, sinks;
        const char *message;
    } wrong[] = {{{vertex, 0}, {vertex, 1}, "a cut needs a source and a sink"},
                 {{vertex, 1}, {NULL, 0}, "a cut needs a source and a sink"},
                 {{vertex, 1}, {vertex + 3, 2}, "there is no vertex 3"},
                 {{vertex, 3}, {vertex + 2, 2}, "vertex 1 is both a source and a sink"}};
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++) {
        EXPECT(pg_find_cut_between(own, &path, wrong[i].sources, wrong[i].sinks, &bad) == PG_BAD_INPUT);
        EXPECT(!bad.side && strcmp(pg_message(own), wrong[i].message) == 0);
    }
    expect_weight(&path, good, PG_MAX_TOTAL - 1);
    pg_close(own);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"pairs", pairs},       {"sets", sets},         {"bands", bands},
                                      {"lightest", lightest}, {"refusals", refusals}, {0}};
    return test_main(argc, argv, cases);
}
