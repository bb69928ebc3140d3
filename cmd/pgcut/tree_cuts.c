/* The reports on the cuts of the cut tree. */
#include "cmd/pgcut/pgcut.h"

void report_all(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    pg_phase(j->cx, "oracle");
    const pg_preorder order = pg_preorder_of(j->cx, tree->parent, doc->graph.vertex_count);
    pg_cut_lister *const lister = pg_cut_lister_of(j->cx, &doc->graph, order);
    uint64_t *const edges = PG_NEW(j->cx, uint64_t, doc->graph.edge_count);
    output *const out = begin_table(j);
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++) {
        if (tree->parent[v] == PG_NONE)
            continue;
        const pg_darts darts = pg_list_cut(lister, v);
        for (uint32_t i = 0; i < darts.count; i++)
            edges[i] = darts.dart[i] / 2;
        pg_sort_words(j->cx, edges, darts.count);
        put_weight(out, tree->weight[v], doc->exponent);
        for (uint32_t i = 0; i < darts.count; i++) {
            put_char(out, '\t');
            put_edge(out, doc, (pg_edge)edges[i]);
        }
        put_char(out, '\n');
    }
}

decimal given_threshold(const job *j)
{
    const text number = text_of(given(j, "classes"));
    decimal threshold;
    const number_fault fault = parse_decimal(number, &threshold);
    if (fault != NUMBER_OK)
        usage_fail(j, "the weight '%s' %s", shown(number).string, number_fault_words(fault));
    return threshold;
}

/* Cuts weigh whole units, so rounding the threshold up to one changes no comparison. */
void report_classes(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    const uint32_t n = doc->graph.vertex_count;
    bool exact;
    const pg_weight threshold = in_units(given_threshold(j), doc->exponent, &exact);
    pg_vertex *const up = PG_NONES(j->cx, pg_vertex, n);
    for (pg_vertex v = 0; v < n; v++)
        if (tree->parent[v] != PG_NONE && tree->weight[v] >= threshold)
            pg_join(up, v, tree->parent[v]);
    const pg_vertex *const leader = pg_leaders(up, n);
    const pg_vertex *const member = pg_group(j->cx, leader, n, n).item;
    output *const out = begin_table(j);
    for (uint32_t i = 0; i < n; i++) {
        const bool last = i + 1 == n || leader[member[i + 1]] != leader[member[i]];
        put_vertex_then(out, doc, PRIMAL, member[i], last ? '\n' : '\t');
    }
}

/* Returns a cut tree for each component. The whole tree's edges of weight 0 may join any two vertices, so
 * edges of the graph take their place. */
static pg_cut_tree trees_of_components(pg_context *cx, const pg_graph *graph, const pg_cut_tree *whole)
{
    const uint32_t n = graph->vertex_count;
    pg_tree_edges edges = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    pg_vertex *const up = PG_NONES(cx, pg_vertex, n);
    for (pg_vertex v = 0; v < n; v++)
        if (whole->parent[v] != PG_NONE && whole->weight[v] > 0 && pg_join(up, v, whole->parent[v]))
            pg_add_tree_edge(cx, &edges, v, whole->parent[v], whole->weight[v]);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (pg_join(up, graph->tail[2 * e], graph->tail[2 * e + 1]))
            pg_add_tree_edge(cx, &edges, graph->tail[2 * e], graph->tail[2 * e + 1], 0);
    const pg_weighted_forest trees = pg_forest_of_edges(cx, edges, n);
    return (pg_cut_tree){trees.parent, trees.weight};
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
