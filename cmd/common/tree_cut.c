/* The cut of one pair, read off the cut tree. */
#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"

/* A graph whose tree has no cut of weight 0 is connected, which saves looking for its components. */
static bool has_cut_of_zero(const pg_cut_tree *tree, uint32_t vertex_count)
{
    for (pg_vertex v = 0; v < vertex_count; v++)
        if (tree->weight[v] == 0 && tree->parent[v] != PG_NONE)
            return true;
    return false;
}

pg_bipartition need_tree_cut(job *j, document *doc, pg_vertex s, pg_vertex t)
{
    pg_context *const cx = j->cx;
    const uint32_t n = doc->graph.vertex_count;
    const pg_cut_tree *const whole = need_cut_tree(j, doc);
    pg_phase(cx, "oracle");
    const pg_vertex *const component = has_cut_of_zero(whole, n) ? pg_components(cx, &doc->graph) : NULL;
    if (!component || component[s] != component[t] || pg_count_components(cx, &doc->graph) == 1)
        return pg_tree_cut_between(cx, whole, n, s, t);
    const pg_weighted_forest forest = pg_trees_of_components(cx, &doc->graph, whole);
    const pg_bipartition cut = pg_tree_cut_between(cx, pg_join_trees(cx, forest), n, s, t);
    bool *const with_s = PG_NEW(cx, bool, n);
    for (pg_vertex v = 0; v < n; v++)
        with_s[v] = cut.side[v] && component[v] == component[s];
    return (pg_bipartition){cut.weight, with_s};
}
