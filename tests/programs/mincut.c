/* Single cuts: between two vertices, between two sets, and the lightest of all. */
#include "lib/min_cut/attempt.h"
#include "lib/min_cut/min_cut.h"
#include "lib/min_cut/sweep.h"
#include "lib/plane/plane.h"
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

/* Augmenting paths are slow on many of these, so the other methods get turns. */
static void bands(pg_context *cx)
{
    const uint32_t width = 3 + random_below(4), length = 60 + random_below(100);
    check_sets(cx, band(cx, width, length, random_below(2)), 1 + random_below(2));
}

/* One method by itself, in turns so short that it pauses wherever it can. */
static void check_method(pg_context *cx, pg_cut_method *method, pg_graph graph)
{
    if (graph.vertex_count < 2)
        return;
    const pg_vertex *const end = random_order(cx, graph.vertex_count);
    pg_attempt attempt = {.graph = &graph, .source = end[0], .sink = end[1]};
    for (uint64_t most_steps = 0; !attempt.cut.side && !attempt.is_given_up; most_steps += random_below(20))
        method(cx, &attempt, most_steps);
    if (attempt.is_given_up) {
        EXPECT(method == pg_cut_by_dual_paths && !pg_is_planar(cx, &graph));
        return;
    }
    EXPECT(attempt.cut.side[end[0]] != attempt.cut.side[end[1]]);
    expect_weight(&graph, attempt.cut, max_flow(cx, &graph, end[0], end[1]));
}

/* The lattices and bands are large enough for many halvings of the dual, and for many searches from the sink.
 */
static void check_method_on_all_kinds(pg_context *cx, pg_cut_method *method)
{
    check_method(cx, method, any_graph(cx));
    if (test_seed() % 4 == 0)
        check_method(cx, method, random_lattice(cx, 3 + random_below(12), 3 + random_below(30))->graph);
    if (test_seed() % 50 == 0)
        check_method(cx, method, band(cx, 2 + random_below(4), 20 + random_below(60), random_below(2)));
}

static void augmenting_paths(pg_context *cx)
{
    check_method_on_all_kinds(cx, pg_cut_by_augmenting_paths);
}

static void pseudoflow(pg_context *cx)
{
    check_method_on_all_kinds(cx, pg_cut_by_pseudoflow);
}

static void dual_paths(pg_context *cx)
{
    check_method_on_all_kinds(cx, pg_cut_by_dual_paths);
}

/* Returns the weight of the lightest cut that separates two of the vertices. */
static pg_weight lightest_among(pg_context *cx, const pg_graph *graph, pg_vertices set)
{
    pg_weight least = PG_MAX_TOTAL;
    for (uint32_t i = 1; i < set.count; i++) {
        const pg_weight flow = max_flow(cx, graph, set.vertex[0], set.vertex[i]);
        least = PG_MIN(least, flow);
    }
    return least;
}

static pg_vertices all_vertices(pg_context *cx, const pg_graph *graph)
{
    return (pg_vertices){pg_ascending(cx, graph->vertex_count), graph->vertex_count};
}

/* With few steps for the sweeps, or none, they are broken off and a cut tree ends the search. */
static void lightest(pg_context *cx)
{
    const pg_graph graph = any_graph(cx);
    const pg_weight least = lightest_among(cx, &graph, all_vertices(cx, &graph));
    const pg_bipartition cut[] = {pg_lightest_cut(cx, &graph),
                                  pg_lightest_cut_within(cx, &graph, random_below(3))};
    for (int i = 0; i < 2; i++) {
        expect_weight(&graph, cut[i], least);
        EXPECT(cut[i].side[0] && memchr(cut[i].side, false, graph.vertex_count));
    }
}

/* The sweep by itself, with any bound, and half the time with too few steps. */
static void sweeps(pg_context *cx)
{
    pg_graph graph;
    pg_weight least;
    do {
        graph = any_graph(cx);
        least = lightest_among(cx, &graph, all_vertices(cx, &graph));
    } while (least == 0);
    const pg_weight bound = random_below(2) ? PG_MAX_TOTAL : least + random_below(3);
    const bool is_hurried = random_below(2);
    const pg_swept swept = pg_sweep(cx, &graph, bound, is_hurried ? random_below(200) : UINT64_MAX);
    EXPECT(is_hurried || swept.joined.count == graph.vertex_count);
    EXPECT(swept.weight <= lightest_among(cx, &graph, swept.joined));
    EXPECT(swept.side.count > 0 ? swept.weight < bound : swept.weight == bound);
    bool *const side = PG_ZEROS(cx, bool, graph.vertex_count);
    for (uint32_t i = 0; i < swept.side.count; i++)
        side[swept.side.vertex[i]] = true;
    if (swept.side.count > 0)
        expect_weight(&graph, (pg_bipartition){swept.weight, side}, swept.weight);
    EXPECT(swept.weight >= least);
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
    static const test_case cases[] = {{"pairs", pairs},
                                      {"sets", sets},
                                      {"bands", bands},
                                      {"lightest", lightest},
                                      {"refusals", refusals},
                                      {"sweeps", sweeps},
                                      {"augmenting-paths", augmenting_paths},
                                      {"pseudoflow", pseudoflow},
                                      {"dual-paths", dual_paths},
                                      {0}};
    return test_main(argc, argv, cases);
}
