/* The parts that a cut tree's lightest cuts leave. */
#include "lib/cut_tree/cut_tree.h"
#include "lib/methods/methods.h"
#include "tests/support/test.h"

static uint32_t smaller_side(const pg_cut_tree *tree, uint32_t n, pg_vertex top)
{
    uint32_t below = 0;
    for (pg_vertex v = 0; v < n; v++)
        below += descends(tree->parent, v, top);
    return PG_MIN(below, n - below);
}

/* Returns the vertex under the first cut that has not been tried; PG_NONE if all have. */
static pg_vertex next_cut(const pg_cut_tree *tree, uint32_t n, const bool *tried)
{
    pg_vertex best = PG_NONE;
    for (pg_vertex v = 0; v < n; v++)
        if (!tried[v] && tree->parent[v] != PG_NONE &&
            (best == PG_NONE || tree->weight[v] < tree->weight[best] ||
             (tree->weight[v] == tree->weight[best] &&
              smaller_side(tree, n, v) > smaller_side(tree, n, best))))
            best = v;
    return best;
}

/* Numbers the parts by their first vertex, and returns the size of the smallest. */
static uint32_t number_parts(pg_context *cx, const pg_cut_tree *tree, uint32_t n, const bool *cut,
                             uint32_t *part)
{
    uint32_t *const number = PG_NONES(cx, uint32_t, n), *const size = PG_ZEROS(cx, uint32_t, n);
    uint32_t count = 0, smallest = n;
    for (pg_vertex v = 0; v < n; v++) {
        pg_vertex top = v;
        while (!cut[top] && tree->parent[top] != PG_NONE)
            top = tree->parent[top];
        if (number[top] == PG_NONE)
            number[top] = count++;
        part[v] = number[top];
        size[part[v]]++;
    }
    for (uint32_t i = 0; i < count; i++)
        smallest = PG_MIN(smallest, size[i]);
    return smallest;
}

/* Any tree will do, from a path to a bush. */
static void greedy(pg_context *cx)
{
    const uint32_t n = random_below(40), reach = 1 + random_below(40);
    const uint32_t wanted = 1 + random_below(n + 2), min_size = 1 + random_below(6);
    const pg_vertex *const name = random_order(cx, n);
    pg_vertex *const parent = PG_NONES(cx, pg_vertex, n);
    for (uint32_t i = 1; i < n; i++)
        parent[name[i]] = name[i - 1 - random_below(PG_MIN(i, reach))];
    const pg_cut_tree tree = {parent, random_weights(cx, n)};
    bool *const tried = PG_ZEROS(cx, bool, n), *const cut = PG_ZEROS(cx, bool, n);
    uint32_t *const part = PG_NEW(cx, uint32_t, n), count = n > 0;
    for (pg_vertex v; count < wanted && (v = next_cut(&tree, n, tried)) != PG_NONE; count += cut[v]) {
        tried[v] = cut[v] = true;
        cut[v] = number_parts(cx, &tree, n, cut, part) >= min_size;
    }
    number_parts(cx, &tree, n, cut, part);
    const pg_parts parts = pg_parts_of(cx, &tree, n, wanted, min_size);
    EXPECT(parts.count == count);
    for (pg_vertex v = 0; v < n; v++)
        EXPECT(parts.part[v] == part[v]);
}

static pg_weight weight_between(const pg_graph *graph, const uint32_t *part)
{
    pg_weight sum = 0;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (part[graph->tail[2 * e]] != part[graph->tail[2 * e + 1]])
            sum += graph->weight[e];
    return sum;
}

/* Returns, for each k, the least weight between k parts. The divisions are counted through like numbers in
 * which vertex v is a digit from 0 to v. */
static pg_weight *best_divisions(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    pg_weight *const best = PG_NONES(cx, pg_weight, n + 1);
    uint32_t *const part = PG_ZEROS(cx, uint32_t, n);
    for (pg_vertex v = 0; v < n;) {
        unsigned used = 0;
        for (pg_vertex u = 0; u < n; u++)
            used |= 1U << part[u];
        const int k = __builtin_popcount(used);
        best[k] = PG_MIN(best[k], weight_between(graph, part));
        for (v = 0; v < n && ++part[v] > v; v++)
            part[v] = 0;
    }
    return best;
}

static void bound(pg_context *cx)
{
    const pg_graph graph = random_graph(cx, 7);
    const uint32_t n = graph.vertex_count;
    const pg_cut_tree *const tree = pg_cut_tree_by_blocks(cx, &graph, true);
    const pg_weight *const best = best_divisions(cx, &graph);
    for (uint32_t k = 2; k <= n; k++) {
        const pg_parts parts = pg_parts_of(cx, tree, n, k, 1);
        EXPECT(parts.count == k);
        EXPECT(k * weight_between(&graph, parts.part) <= (2 * k - 2) * best[k]);
    }
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"greedy", greedy}, {"bound", bound}, {0}};
    return test_main(argc, argv, cases);
}
