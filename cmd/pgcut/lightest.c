#include "cmd/pgcut/lightest.h"

#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"
#include "lib/cut_tree/cut_tree.h"

/* Returns a cut tree for each component. The whole tree's edges of weight 0 may join any two vertices, so
 * edges of the graph take their place. */
static pg_cut_tree trees_of_components(pg_context *cx, const pg_graph *graph, const pg_cut_tree *whole)
{
    const uint32_t n = graph->vertex_count;
    const pg_forest forest = pg_forest_on(cx, n);
    pg_vertex *const up = PG_NONES(cx, pg_vertex, n), *const parent = PG_NONES(cx, pg_vertex, n);
    for (pg_vertex v = 0; v < n; v++)
        if (whole->parent[v] != PG_NONE && whole->weight[v] > 0 && pg_join(up, v, whole->parent[v]))
            pg_add_tree_edge(&forest, v, whole->parent[v], whole->weight[v]);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (pg_join(up, graph->tail[2 * e], graph->tail[2 * e + 1]))
            pg_add_tree_edge(&forest, graph->tail[2 * e], graph->tail[2 * e + 1], 0);
    const pg_cut_tree *const joined = pg_cut_tree_of_forest(cx, &forest);
    for (pg_vertex v = 0; v < n; v++)
        if (joined->parent[v] != PG_NONE && pg_find(up, v) == pg_find(up, joined->parent[v]))
            parent[v] = joined->parent[v];
    return (pg_cut_tree){parent, joined->weight};
}

void report_bottlenecks(job *j, document *doc)
{
    const uint32_t n = doc->graph.vertex_count;
    const pg_cut_tree *const whole = need_cut_tree(j, doc);
    pg_phase(j->cx, "bottlenecks");
    const pg_cut_tree trees = trees_of_components(j->cx, &doc->graph, whole);
    const pg_preorder forest = pg_preorder_of(j->cx, trees.parent, n);
    const pg_ranked_cuts cuts = pg_rank_cuts(j->cx, &trees, &forest, n, given_min_size(j));
    output *const out = begin_table(j);
    for (size_t i = 0; i < cuts.count; i++) {
        const pg_vertex top = cuts.at[i].top, parent = trees.parent[top];
        const bool smaller_below = forest.size[top] == cuts.at[i].smaller_side;
        put_weight_then(out, doc, trees.weight[top], '\t');
        put_number(out, cuts.at[i].smaller_side);
        put_char(out, '\t');
        put_vertex_then(out, doc, PRIMAL, smaller_below ? top : parent, '\t');
        put_vertex_then(out, doc, PRIMAL, smaller_below ? parent : top, '\n');
    }
}

void report_parts(job *j, document *doc)
{
    const pg_parts parts = need_parts(j, doc);
    output *const out = begin_table(j);
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++) {
        put_vertex_then(out, doc, PRIMAL, v, '\t');
        put_number(out, parts.part[v] + 1);
        put_char(out, '\n');
    }
}
