/* The public interface and the lex-shortest path trees, on graphs planar or not. */
#include "lib/paths/paths.h"
#include "tests/support/questions.h"

#include <string.h>

static pg_graph any_graph(pg_context *cx, uint32_t size)
{
    return random_below(2) ? random_graph(cx, size) : random_plane(cx, size)->graph;
}

static void cycles(pg_context *cx)
{
    const pg_graph graph = any_graph(cx, 14);
    pg_context *own = pg_open(random_below(3));
    pg_cycles *found;
    uint32_t count;
    const pg_weight *weights = horton_weights(cx, &graph, &count);
    EXPECT(pg_find_cycles(own, &graph, &found) == PG_OK && pg_cycle_count(found) == count);
    bool **pivot = PG_ZEROS(cx, bool *, graph.edge_count);
    for (uint32_t c = 0; c < count; c++) {
        const pg_darts walk = pg_cycle_darts(found, c);
        EXPECT(pg_cycle_weight(found, c) == weights[c]);
        uint32_t forward = 0;
        while (walk.dart[forward] % 2)
            forward++;
        const pg_cycle cycle = {
            .weight = weights[c], .root = graph.tail[walk.dart[0]], .edge = walk.dart[forward] / 2};
        EXPECT(add_if_independent(pivot, cycle_edges(cx, &graph, &cycle, walk), graph.edge_count));
    }
    pg_close(own);
}

static void cuts(pg_context *cx)
{
    const pg_graph graph = any_graph(cx, test_seed() % 16 ? 14 : 150);
    pg_context *own = pg_open(1);
    pg_cuts *found;
    EXPECT(pg_find_cuts(own, &graph, &found) == PG_OK);
    pg_vertex *parent = PG_NEW(cx, pg_vertex, graph.vertex_count);
    pg_weight *weight = PG_NEW(cx, pg_weight, graph.vertex_count);
    for (pg_vertex s = 0; s < graph.vertex_count; s++) {
        parent[s] = pg_cut_parent(found, s);
        weight[s] = parent[s] == PG_NONE ? 0 : pg_cut_weight(found, s, parent[s]);
        const pg_vertex t = random_below(graph.vertex_count);
        if (s == t)
            continue;
        const pg_weight flow = max_flow(cx, &graph, s, t);
        EXPECT(pg_cut_weight(found, s, t) == flow);
        expect_cut(cx, &graph, pg_cut_darts(found, s, t), s, t, flow);
    }
    expect_cut_tree(cx, &graph, &(pg_cut_tree){parent, weight});
    pg_close(own);
}

static void refusals(pg_context *cx)
{
    (void)cx;
    const pg_vertex tail[] = {0, 1, 1, 0};
    const pg_weight most[] = {PG_MAX_TOTAL - 1, 1}, more[] = {PG_MAX_TOTAL, 1};
    pg_context *own = pg_open(1);
    pg_cuts *good, *bad;
    pg_cycles *cycle;
    EXPECT(pg_find_cuts(own, &(pg_graph){2, 2, tail, most}, &good) == PG_OK);
    EXPECT(pg_find_cuts(own, &(pg_graph){2, 2, tail, more}, &bad) == PG_BAD_INPUT && !bad);
    EXPECT(pg_find_cycles(own, &(pg_graph){1, 2, tail, most}, &cycle) == PG_BAD_INPUT && !cycle);
    EXPECT(strcmp(pg_message(own), "edge 0 has an end that is no vertex") == 0);
    EXPECT(pg_cut_weight(good, 0, 1) == PG_MAX_TOTAL);

    const pg_graph graph = {2, 2, tail, most};
    const pg_vertices first = {tail, 1}, second = {tail + 1, 1};
    const pg_graph *const wrong[] = {NULL, &(pg_graph){2, 2, NULL, most}, &(pg_graph){2, 2, tail, NULL},
                                     &(pg_graph){2, PG_NONE, tail, most}};
    pg_bipartition cut;
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++) {
        EXPECT(pg_find_cuts(own, wrong[i], &bad) == PG_BAD_INPUT && !bad);
        EXPECT(pg_find_cycles(own, wrong[i], &cycle) == PG_BAD_INPUT && !cycle);
        EXPECT(pg_find_cut_between(own, wrong[i], first, second, &cut) == PG_BAD_INPUT && !cut.side);
    }
    EXPECT(pg_find_cuts(NULL, &graph, &bad) == PG_BAD_INPUT &&
           pg_find_cuts(own, &graph, NULL) == PG_BAD_INPUT);
    EXPECT(pg_find_cut_between(own, &graph, first, second, NULL) == PG_BAD_INPUT);
    EXPECT(pg_find_cut_between(own, &graph, first, (pg_vertices){NULL, 1}, &cut) == PG_BAD_INPUT);
    pg_close(own);
}

static void absences(pg_context *cx)
{
    (void)cx;
    const pg_graph graph = {2, 2, (const pg_vertex[]){0, 1, 1, 0}, (const pg_weight[]){3, 4}};
    pg_context *own = pg_open(1);
    pg_cycles *cycles;
    pg_cuts *cuts;
    EXPECT(pg_find_cycles(own, &graph, &cycles) == PG_OK && pg_find_cuts(own, &graph, &cuts) == PG_OK);
    EXPECT(pg_cycle_weight(cycles, 1) == PG_NO_WEIGHT && pg_cycle_darts(cycles, PG_NONE).count == 0);
    EXPECT(strcmp(pg_message(own), "there is no such cycle") == 0);
    EXPECT(pg_cut_weight(cuts, 1, 1) == PG_NO_WEIGHT && pg_cut_darts(cuts, 0, 0).count == 0);
    EXPECT(strcmp(pg_message(own), "no cut separates a vertex from itself") == 0);
    EXPECT(pg_cut_weight(cuts, 0, 2) == PG_NO_WEIGHT && pg_cut_darts(cuts, PG_NONE, 0).count == 0);
    EXPECT(pg_cut_parent(cuts, 2) == PG_NONE);
    EXPECT(pg_cycle_count(NULL) == 0 && pg_cycle_weight(NULL, 0) == PG_NO_WEIGHT &&
           !pg_cycle_darts(NULL, 0).count);
    EXPECT(pg_cut_parent(NULL, 0) == PG_NONE && pg_cut_weight(NULL, 0, 1) == PG_NO_WEIGHT);
    EXPECT(pg_cut_darts(NULL, 0, 1).count == 0);
    EXPECT(pg_discard(own, cycles) == PG_OK && pg_cut_weight(cuts, 0, 1) == 7);
    pg_close(own);
}

/* A path, with a mark for each of its edges. */
typedef struct {
    pg_length length;
    char *has;
} path;

/* Bellman and Ford's algorithm, comparing whole paths by the definition. */
static void paths(pg_context *cx)
{
    const pg_graph graph = any_graph(cx, test_seed() % 8 ? 20 : 200);
    const uint32_t m = graph.edge_count;
    if (m == 0)
        return;
    const pg_vertex root = graph.tail[0];
    path *best = PG_NEW(cx, path, graph.vertex_count);
    pg_dart *last = PG_NONES(cx, pg_dart, graph.vertex_count);
    for (pg_vertex v = 0; v < graph.vertex_count; v++)
        best[v] = (path){v == root ? 0 : PG_ENDLESS, PG_ZEROS(cx, char, m)};
    char *has = PG_NEW(cx, char, m);
    for (bool changed = true; changed;) {
        changed = false;
        for (pg_dart d = 0; d < 2 * m; d++) {
            path *to = &best[graph.tail[d ^ 1]];
            const pg_length length = best[graph.tail[d]].length + pg_length_of(graph.weight[d / 2]);
            memcpy(has, best[graph.tail[d]].has, m);
            has[d / 2] = 1;
            if (length < to->length || (length == to->length && memcmp(has, to->has, m) > 0)) {
                to->length = length;
                memcpy(to->has, has, m);
                last[graph.tail[d ^ 1]] = d;
                changed = true;
            }
        }
    }
    const pg_network network = pg_network_of(cx, &graph, NULL);
    pg_search search = pg_search_in(cx, &network);
    pg_search_all(&search, root);
    for (pg_vertex v = 0; v < graph.vertex_count; v++) {
        EXPECT((search.node_of[v] == PG_NONE) == (best[v].length == PG_ENDLESS));
        const pg_node *node = search.node_of[v] == PG_NONE ? NULL : &search.nodes.at[search.node_of[v]];
        EXPECT(!node || (node->distance == best[v].length && node->dart == last[v]));
    }
}

/* Sizes lie on both sides of where a block gets padding, and at any distance from a large page's end. */
static void resizing(pg_context *cx)
{
    uint32_t *block = NULL, count = 0;
    for (int turn = 0; turn < 6; turn++) {
        const uint32_t new_count = random_below(2) ? random_below(100) : random_below(3 << 20);
        block = pg_resize(cx, block, new_count, sizeof *block);
        EXPECT((uintptr_t)block % _Alignof(max_align_t) == 0);
        for (uint32_t i = 0; i < new_count; i++) {
            EXPECT(i >= count || block[i] == ~i);
            block[i] = ~i;
        }
        count = new_count;
    }
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"cycles", cycles},
                                      {"cuts", cuts},
                                      {"refusals", refusals},
                                      {"absences", absences},
                                      {"paths", paths},
                                      {"resizing", resizing},
                                      {0}};
    return test_main(argc, argv, cases);
}
