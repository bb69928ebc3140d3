/* Every light cut of small multigraphs with many ties, against trying every set of vertices. */
#include "lib/light_cuts/light_cuts.h"
#include "lib/methods/methods.h"
#include "tests/support/test.h"

#include <stdlib.h>

enum { MOST_VERTICES = 12, MOST_EDGES = 64 };

typedef uint32_t vertex_set;
typedef uint64_t edge_set;

typedef struct {
    pg_weight weight;
    uint32_t smaller_side;
    edge_set edges;
} cut;

typedef PG_LIST(cut) cut_list;

typedef struct {
    pg_graph graph;
    vertex_set sources, sinks; /* Both empty, or neither. */
} instance;

static bool has(uint64_t set, uint32_t member)
{
    return set >> member & 1;
}

static uint32_t size_of(vertex_set set)
{
    return (uint32_t)__builtin_popcount(set);
}

/* A ring with a few chords has many cuts of two edges. */
static pg_graph ring_with_chords(pg_context *cx)
{
    const uint32_t n = 2 + random_below(MOST_VERTICES - 1), m = n + random_below(n);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * m);
    for (pg_edge e = 0; e < m; e++) {
        tail[2 * e] = e < n ? e : random_below(n);
        tail[2 * e + 1] = e + 1 < n ? e + 1 : e < n ? 0 : random_below(n);
    }
    return (pg_graph){n, m, tail, NULL};
}

static pg_graph any_graph(pg_context *cx)
{
    pg_graph graph = {0};
    while (graph.vertex_count < 2 || graph.vertex_count > MOST_VERTICES || graph.edge_count > MOST_EDGES) {
        const uint32_t kind = random_below(4);
        graph = kind == 0   ? random_graph(cx, MOST_VERTICES)
                : kind == 1 ? random_plane(cx, MOST_VERTICES)->graph
                : kind == 2 ? random_lattice(cx, 1 + random_below(4), 2 + random_below(4))->graph
                            : ring_with_chords(cx);
    }
    pg_weight *const weight = PG_NEW(cx, pg_weight, graph.edge_count);
    const uint32_t spread = random_below(4) ? 1 + random_below(3) : 100, scale = random_below(8) ? 0 : 70;
    for (pg_edge e = 0; e < graph.edge_count; e++)
        weight[e] = (pg_weight)(1 + random_below(spread)) << scale;
    graph.weight = weight;
    return graph;
}

/* Returns all that paths reach from a set without some edges. The sources count as joined, as do the sinks.
 */
static vertex_set reach(const instance *of, vertex_set from, edge_set without)
{
    for (vertex_set before = 0; from != before;) {
        before = from;
        from |= (from & of->sources ? of->sources : 0) | (from & of->sinks ? of->sinks : 0);
        for (pg_dart d = 0; d < 2 * of->graph.edge_count; d++)
            if (has(from, of->graph.tail[d]) && !has(without, d / 2))
                from |= 1U << of->graph.tail[d ^ 1];
    }
    return from;
}

/* A set is a side of a minimal cut if it is connected, and so is the rest of its component. Each cut is
 * listed for the side with the sources, or else for that with the lower number as a set. */
static cut_list minimal_cuts(pg_context *cx, const instance *of)
{
    cut_list cuts = PG_NEW_LIST(cx);
    for (vertex_set side = 1; side < 1U << of->graph.vertex_count; side++) {
        cut next = {0};
        for (pg_edge e = 0; e < of->graph.edge_count; e++) {
            if (has(side, of->graph.tail[2 * e]) != has(side, of->graph.tail[2 * e + 1])) {
                next.weight += of->graph.weight[e];
                next.edges |= (edge_set)1 << e;
            }
        }
        if (reach(of, side & -side, next.edges) != side)
            continue;
        const vertex_set rest = reach(of, side, 0) & ~side;
        const bool is_wanted = of->sources ? side & of->sources && rest & of->sinks : side < rest;
        next.smaller_side = PG_MIN(size_of(side), size_of(rest));
        if (is_wanted && reach(of, rest & -rest, next.edges) == rest)
            PG_PUSH(cx, cuts, next);
    }
    return cuts;
}

/* Returns the size of the smaller side of the cut without edges, or 0 if the sets or all vertices are joined.
 */
static uint32_t side_without_edges(const instance *of)
{
    if (of->sources) {
        const vertex_set one = reach(of, of->sources, 0), other = reach(of, of->sinks, 0);
        return one == other ? 0 : PG_MIN(size_of(one), size_of(other));
    }
    uint32_t least = MOST_VERTICES;
    for (pg_vertex v = 0; v < of->graph.vertex_count; v++)
        least = PG_MIN(least, size_of(reach(of, 1U << v, 0)));
    return least == of->graph.vertex_count ? 0 : least;
}

static int compare_cuts(const void *first, const void *second)
{
    const cut *const a = first, *const b = second;
    const edge_set differ = a->edges ^ b->edges;
    return a->weight != b->weight ? PG_COMPARE(a->weight, b->weight)
           : a->smaller_side != b->smaller_side
               ? PG_COMPARE(b->smaller_side, a->smaller_side)
               : PG_COMPARE(b->edges & differ & -differ, a->edges & differ & -differ);
}

static void expect_cuts(pg_context *cx, const pg_graph *graph, pg_cut_question question, cut_list expected)
{
    pg_light_cuts found;
    question.limit = expected.count;
    EXPECT(pg_find_light_cuts(cx, graph, &question, &found) && found.count == expected.count);
    for (size_t c = 0; c < found.count; c++) {
        edge_set edges = 0;
        for (uint32_t i = 0; i < found.at[c].edge_count; i++) {
            EXPECT(edges >> found.at[c].edge[i] == 0);
            edges |= (edge_set)1 << found.at[c].edge[i];
        }
        EXPECT(compare_cuts(&(cut){found.at[c].weight, found.at[c].smaller_side, edges}, &expected.at[c]) ==
               0);
    }
    question.limit = random_below((uint32_t)expected.count);
    EXPECT(expected.count == 0 || !pg_find_light_cuts(cx, graph, &question, &found));
}

/* Each set gets up to `most` vertices. The weight asked for is that of some cut, or just below it. */
static void check(pg_context *cx, uint32_t most, bool up_to_weight)
{
    instance of = {.graph = any_graph(cx)};
    const uint32_t n = of.graph.vertex_count;
    const pg_vertex *const order = random_order(cx, n);
    pg_cut_question question = {0};
    if (most > 0) {
        question.sources = (pg_vertices){order, 1 + random_below(PG_MIN(most, n - 1))};
        const uint32_t taken = question.sources.count;
        question.sinks = (pg_vertices){order + taken, 1 + random_below(PG_MIN(most, n - taken))};
    }
    for (uint32_t i = 0; i < question.sources.count + question.sinks.count; i++)
        *(i < question.sources.count ? &of.sources : &of.sinks) |= 1U << order[i];
    cut_list cuts = minimal_cuts(cx, &of);
    if ((most > 0 || !up_to_weight) && side_without_edges(&of) > 0)
        PG_PUSH(cx, cuts, (cut){0, side_without_edges(&of), 0});
    qsort(cuts.at, cuts.count, sizeof *cuts.at, compare_cuts);
    const uint32_t last = up_to_weight ? random_below((uint32_t)cuts.count) >> random_below(4) : 0;
    pg_weight max_weight = cuts.count > 0 ? cuts.at[last].weight : 0;
    if (up_to_weight && max_weight > 0)
        max_weight -= random_below(4) == 0;
    while (cuts.count > 0 && cuts.at[cuts.count - 1].weight > max_weight)
        cuts.count--;
    question.max_weight = up_to_weight ? &max_weight : NULL;
    if (up_to_weight || most == 0)
        question.tree = pg_gomory_hu_tree(cx, &(pg_stages){.graph = &of.graph});
    expect_cuts(cx, &of.graph, question, cuts);
}

static void pairs(pg_context *cx)
{
    check(cx, 1, test_seed() % 2);
}

static void sets(pg_context *cx)
{
    check(cx, 3, test_seed() % 2);
}

static void whole(pg_context *cx)
{
    check(cx, 0, test_seed() % 2);
}

/* Returns the vertices of the smaller side if the edges are a minimal cut, and otherwise 0. They are one if
 * they all run between the same two components of what is left without them. */
static uint32_t smaller_side_of(pg_context *cx, const pg_graph *graph, const pg_edge edge[3])
{
    uint32_t *const up = PG_NONES(cx, uint32_t, graph->vertex_count), size[2] = {0};
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (e != edge[0] && e != edge[1] && e != edge[2])
            pg_join(up, graph->tail[2 * e], graph->tail[2 * e + 1]);
    const pg_vertex a = pg_find(up, graph->tail[2 * edge[0]]), b = pg_find(up, graph->tail[2 * edge[0] + 1]);
    bool is_cut = a != b;
    for (int i = 1; i < 3; i++) {
        const pg_vertex u = pg_find(up, graph->tail[2 * edge[i]]),
                        v = pg_find(up, graph->tail[2 * edge[i] + 1]);
        is_cut &= (u == a && v == b) || (u == b && v == a);
    }
    for (pg_vertex v = 0; is_cut && v < graph->vertex_count; v++) {
        size[0] += pg_find(up, v) == a;
        size[1] += pg_find(up, v) == b;
    }
    pg_free(cx, up);
    return PG_MIN(size[0], size[1]);
}

/* A sparse graph with too many vertices for sets of them, and weights of 1. An edge may come twice in a
 * triple. */
static void triples(pg_context *cx)
{
    const uint32_t n = 20 + random_below(25), m = n + random_below(MOST_EDGES - n),
                   span = 2 + random_below(n);
    EXPECT(n > 0);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * m);
    pg_weight *const weight = PG_NEW(cx, pg_weight, m), three = 3;
    for (pg_edge e = 0; e < m; e++) {
        tail[2 * e] = e < n ? e : random_below(n);
        tail[2 * e + 1] = (tail[2 * e] + 1 + (e < n ? random_below(8) == 0 : random_below(span))) % n;
        weight[e] = 1;
    }
    const pg_graph graph = {n, m, tail, weight};
    cut_list cuts = PG_NEW_LIST(cx);
    for (pg_edge a = 0; a < m; a++) {
        for (pg_edge b = a; b < m; b++) {
            for (pg_edge c = b; c < (a == b ? b + 1 : m); c++) {
                const uint32_t smaller = smaller_side_of(cx, &graph, (pg_edge[]){a, b, c});
                const edge_set edges = (edge_set)1 << a | (edge_set)1 << b | (edge_set)1 << c;
                if (smaller > 0)
                    PG_PUSH(cx, cuts, (cut){(uint32_t)__builtin_popcountll(edges), smaller, edges});
            }
        }
    }
    qsort(cuts.at, cuts.count, sizeof *cuts.at, compare_cuts);
    const pg_cut_tree *const tree = pg_gomory_hu_tree(cx, &(pg_stages){.graph = &graph});
    expect_cuts(cx, &graph, (pg_cut_question){.max_weight = &three, .tree = tree}, cuts);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {
        {"pairs", pairs}, {"sets", sets}, {"whole", whole}, {"triples", triples}, {0}};
    return test_main(argc, argv, cases);
}
