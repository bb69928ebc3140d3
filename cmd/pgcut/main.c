/* pgcut: reports on one minimum cut, or on the cuts of the cut tree. */
#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"
#include "cmd/pgcut/lightest.h"
#include "cmd/pgcut/one_cut.h"
#include "cmd/pgcut/operands.h"
#include "cmd/pgcut/pairs.h"

static void report_all(job *j, document *doc)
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

static decimal class_threshold(const job *j)
{
    const text number = text_of(given(j, "classes"));
    decimal threshold;
    const number_fault fault = parse_decimal(number, &threshold);
    if (fault != NUMBER_OK)
        usage_fail(j, "the weight '%s' %s", shown(number).string, number_fault_words(fault));
    return threshold;
}

/* Cuts weigh whole units, so rounding the threshold up to one changes no comparison. */
static void report_classes(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    const uint32_t n = doc->graph.vertex_count;
    bool exact;
    const pg_weight threshold = in_units(class_threshold(j), doc->exponent, &exact);
    pg_vertex *const up = PG_NONES(j->cx, pg_vertex, n), *const leader = PG_NEW(j->cx, pg_vertex, n);
    for (pg_vertex v = 0; v < n; v++)
        if (tree->parent[v] != PG_NONE && tree->weight[v] >= threshold)
            pg_join(up, v, tree->parent[v]);
    for (pg_vertex v = 0; v < n; v++)
        leader[v] = pg_find(up, v);
    const pg_vertex *const member = pg_group(j->cx, leader, n, n).item;
    output *const out = begin_table(j);
    for (uint32_t i = 0; i < n; i++) {
        const bool last = i + 1 == n || leader[member[i + 1]] != leader[member[i]];
        put_vertex_then(out, doc, PRIMAL, member[i], last ? '\n' : '\t');
    }
}

static void start(job *j)
{
    check_method(j);
    check_parts(j);
    const bool one_cut = !j->report || j->report->report == report_edges || j->report->report == report_side;
    const char *const sets = given(j, "sources") ? "sources" : given(j, "sinks") ? "sinks" : NULL;
    const char *const question = given(j, "global") ? "global" : sets;
    if (question && !one_cut)
        usage_fail(j, "--%s and --%s exclude each other", question, j->report->name);
    if (sets && given(j, "global"))
        usage_fail(j, "--global and --%s exclude each other", sets);
    if (one_cut && !question)
        take_two_vertices(j);
    if (sets)
        j->state = read_terminal_files(j);
    if (given(j, "classes"))
        class_threshold(j);
    if (given(j, "pairs"))
        j->state = open_second_input(j, "pairs");
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"edges", NULL, "print the cut's edges: the end on the side of S, the other, weight", report_edges},
        {"side", NULL, "print the vertices on the side of S", report_side},
        {"global", NULL, "in place of S and T: take the graph's lightest cut", NULL},
        TERMINAL_OPTIONS,
        {"pairs", "QUERIES", "print s, t and the weight for each line 's t' of QUERIES", report_pairs},
        {"all", NULL, "print the n-1 cuts that serve all pairs: weight, edge numbers", report_all},
        {"classes", "W", "print the groups that no cut lighter than W divides", report_classes},
        {"bottlenecks", NULL, "rank the tree's cuts: weight, size of the smaller side, s, t",
         report_bottlenecks},
        {"parts", "K", "print each vertex and its part, after the tree's K-1 lightest cuts", report_parts},
        {"min-size", "M", "with those two: pass over cuts that leave fewer than M vertices", NULL},
        METHOD_OPTION,
        {0},
    };
    static const tool pgcut = {
        .name = "pgcut",
        .operands = "[S T] [FILE]",
        .purpose = "Print the weight of a minimum cut between the vertices S and T, or report on other cuts.",
        .example = "printf 'a b 3\\nb c 1\\nc a 0.5\\n' | pgcut --edges a c",
        .traits = READS | REPORTS | THREADED,
        .options = options,
        .start = start,
        .action = report_weight,
    };
    return run_tool(&pgcut, argc, argv);
}
