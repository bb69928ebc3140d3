/* The reports on the cuts of the cut tree. */
#include "cmd/pgcut/pgcut.h"

typedef PG_LIST(uint64_t) word_list;

/* Lists the darts that leave top's subtree. */
static void list_in_input_order(pg_context *cx, pg_cut_lister *lister, pg_vertex top, word_list *darts)
{
    const pg_darts cut = pg_list_cut(lister, top);
    darts->count = 0;
    for (uint32_t i = 0; i < cut.count; i++)
        PG_PUSH(cx, *darts, cut.dart[i]);
    pg_sort_words(cx, darts->at, darts->count);
}

void report_all(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    pg_phase(j->cx, "oracle");
    const pg_preorder order = pg_preorder_of(j->cx, tree->parent, doc->graph.vertex_count);
    pg_cut_lister *const lister = pg_cut_lister_of(j->cx, &doc->graph, order);
    word_list darts = PG_NEW_LIST(j->cx);
    output *const out = begin_table(j);
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++) {
        if (tree->parent[v] == PG_NONE)
            continue;
        list_in_input_order(j->cx, lister, v, &darts);
        put_weight(out, tree->weight[v], doc->exponent);
        for (size_t i = 0; i < darts.count; i++) {
            put_char(out, '\t');
            put_edge(out, doc, (pg_edge)darts.at[i] / 2);
        }
        put_char(out, '\n');
    }
}

/* Cuts weigh whole units, so rounding the threshold up to a whole unit changes no comparison. */
void report_classes(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    const uint32_t n = doc->graph.vertex_count;
    bool exact;
    const pg_weight threshold = in_units(given_weight(j, "classes"), doc->exponent, &exact);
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

static void put_bottleneck(output *out, const document *doc, const pg_cut_tree *trees, pg_ranked_cut cut,
                           bool smaller_below)
{
    const pg_vertex parent = trees->parent[cut.top];
    put_weight_then(out, doc, trees->weight[cut.top], '\t');
    put_number(out, cut.smaller_side);
    put_char(out, '\t');
    put_vertex_then(out, doc, PRIMAL, smaller_below ? cut.top : parent, '\t');
    put_vertex_then(out, doc, PRIMAL, smaller_below ? parent : cut.top, '\n');
}

void report_bottlenecks(job *j, document *doc)
{
    const ranking r = need_ranking(j, doc);
    pg_cut_lister *const lister = given(j, "edges") ? pg_cut_lister_of(j->cx, &doc->graph, r.forest) : NULL;
    word_list darts = PG_NEW_LIST(j->cx);
    output *const out = begin_table(j);
    for (size_t rank = 0; rank < r.cuts.count; rank++) {
        const pg_ranked_cut cut = r.cuts.at[rank];
        const bool smaller_below = r.forest.size[cut.top] == cut.smaller_side;
        if (lister)
            list_in_input_order(j->cx, lister, cut.top, &darts);
        else
            put_bottleneck(out, doc, &r.trees, cut, smaller_below);
        for (size_t i = 0; i < darts.count; i++) {
            put_number(out, rank + 1);
            put_char(out, '\t');
            put_dart_row(out, doc, (pg_dart)darts.at[i] ^ !smaller_below);
        }
    }
}

void report_parts(job *j, document *doc)
{
    const uint32_t *const part = need_parts(j, doc).part;
    const pg_graph *const graph = &doc->graph;
    output *const out = begin_table(j);
    if (given(j, "edges")) {
        for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2)
            if (part[graph->tail[d]] != part[graph->tail[d + 1]])
                put_dart_row(out, doc, d);
        return;
    }
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        put_vertex_then(out, doc, PRIMAL, v, '\t');
        put_number(out, part[v] + 1);
        put_char(out, '\n');
    }
}
