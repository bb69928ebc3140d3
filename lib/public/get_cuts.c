/* The questions about cuts. A problem keeps its cut tree, and all that is built to query it. */
#include "lib/methods/methods.h"
#include "lib/min_cut/min_cut.h"
#include "lib/public/public.h"

#include <string.h>

enum { BATCH = 64 }; /* So many pairs are looked up at once. */

/* Gives the problem the blocks allocated since the mark, so that they last even if this question fails. */
static void keep(pg_context *cx, const pg_problem *problem, pg_mark mark)
{
    pg_adopt_since(pg_memory_of(cx, problem), cx, mark);
}

/* The tree is copied, so that the stages that led to it can be freed. */
static const pg_cut_tree *need_tree(pg_context *cx, pg_problem *problem)
{
    if (problem->cuts.tree)
        return problem->cuts.tree;
    const uint32_t n = problem->graph.vertex_count;
    const pg_mark stages = pg_take_mark(cx);
    const pg_cut_tree *const found =
        pg_gomory_hu_tree(cx, &(pg_stages){.graph = &problem->graph, .point = problem->point});
    const pg_mark copy = pg_take_mark(cx);
    pg_cut_tree *const tree = PG_NEW(cx, pg_cut_tree, 1);
    tree->parent = memcpy(PG_NEW(cx, pg_vertex, n), found->parent, n * sizeof(pg_vertex));
    tree->weight = memcpy(PG_NEW(cx, pg_weight, n), found->weight, n * sizeof(pg_weight));
    keep(cx, problem, copy);
    pg_release(cx, stages);
    return problem->cuts.tree = tree;
}

static pg_cuts *need_cuts(pg_context *cx, pg_problem *problem, bool with_darts)
{
    pg_cuts *const cuts = &problem->cuts;
    const pg_cut_tree *const tree = need_tree(cx, problem);
    const pg_mark mark = pg_take_mark(cx);
    if (!cuts->bottlenecks) {
        cuts->bottlenecks = pg_bottlenecks_of(cx, tree, problem->graph.vertex_count);
        keep(cx, problem, mark);
    }
    if (with_darts && !cuts->lister) {
        pg_prepare_cut_darts(cx, cuts);
        keep(cx, problem, mark);
    }
    return cuts;
}

static void cut_tree(pg_context *cx, pg_problem *problem, const void *unused, pg_rows *rows)
{
    (void)unused;
    const pg_cut_tree *const tree = need_tree(cx, problem);
    for (pg_vertex v = 0; v < problem->graph.vertex_count; v++)
        pg_add_row(rows, NULL, 0, tree->weight[v], tree->parent[v]);
}

typedef struct {
    uint32_t count;
    const pg_vertex *vertex; /* two per pair */
    bool with_darts;
} pair_list;

static void check_pairs(pg_context *cx, const pair_list *pairs, uint32_t vertex_count)
{
    pg_check_array(cx, pairs->vertex, pairs->count, "pairs");
    for (uint32_t i = 0; i < pairs->count; i++) {
        const pg_vertex s = pairs->vertex[2 * i], t = pairs->vertex[2 * i + 1];
        if (PG_MAX(s, t) >= vertex_count)
            pg_fail(cx, PG_BAD_INPUT, "pair %u: there is no vertex %u", i, PG_MAX(s, t));
        if (s == t)
            pg_fail(cx, PG_BAD_INPUT, "pair %u: no cut separates vertex %u from itself", i, s);
    }
}

static void cuts_of_pairs(pg_context *cx, pg_problem *problem, const void *arguments, pg_rows *rows)
{
    const pair_list *const pairs = arguments;
    check_pairs(cx, pairs, problem->graph.vertex_count);
    pg_cuts *const cuts = need_cuts(cx, problem, pairs->with_darts);
    pg_vertex top[BATCH];
    for (uint32_t i = 0; i < pairs->count; i++) {
        const pg_vertex *const pair = &pairs->vertex[2 * i];
        if (i % BATCH == 0)
            pg_many_bottlenecks(cuts->bottlenecks, pair, PG_MIN(pairs->count - i, BATCH), top);
        const pg_darts cut = pairs->with_darts ? pg_cut_darts(cuts, pair[0], pair[1]) : (pg_darts){0};
        pg_add_row(rows, cut.dart, cut.count, cuts->tree->weight[top[i % BATCH]], PG_NONE);
    }
}

static void add_side(pg_context *cx, const pg_graph *graph, pg_bipartition cut, pg_rows *rows)
{
    PG_LIST(pg_vertex) side = {0};
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        if (cut.side[v])
            PG_PUSH(cx, side, v);
    pg_add_row(rows, side.at, (uint32_t)side.count, cut.weight, PG_NONE);
}

static void cut_between(pg_context *cx, pg_problem *problem, const void *arguments, pg_rows *rows)
{
    const pg_vertices *const set = arguments;
    add_side(cx, &problem->graph, pg_checked_cut_between(cx, &problem->graph, set[0], set[1]), rows);
}

static void lightest_cut(pg_context *cx, pg_problem *problem, const void *unused, pg_rows *rows)
{
    (void)unused;
    if (problem->graph.vertex_count < 2)
        pg_fail(cx, PG_BAD_INPUT, "a graph of fewer than two vertices has no cut");
    add_side(cx, &problem->graph, pg_lightest_cut(cx, &problem->graph), rows);
}

pg_status pg_get_cut_tree(pg_context *cx, pg_problem *problem, pg_answer **answer)
{
    return pg_ask(cx, problem, cut_tree, NULL, answer);
}

pg_status pg_get_cuts(pg_context *cx, pg_problem *problem, uint32_t pair_count, const pg_vertex *pairs,
                      int with_darts, pg_answer **answer)
{
    return pg_ask(cx, problem, cuts_of_pairs, &(pair_list){pair_count, pairs, with_darts != 0}, answer);
}

pg_status pg_get_cut_between(pg_context *cx, pg_problem *problem, uint32_t source_count,
                             const pg_vertex *sources, uint32_t sink_count, const pg_vertex *sinks,
                             pg_answer **answer)
{
    const pg_vertices sets[] = {{sources, source_count}, {sinks, sink_count}};
    return pg_ask(cx, problem, cut_between, sets, answer);
}

pg_status pg_get_lightest_cut(pg_context *cx, pg_problem *problem, pg_answer **answer)
{
    return pg_ask(cx, problem, lightest_cut, NULL, answer);
}
