/* pggomoryhu: adds the graph's cut tree, or reports on it. */
#include "cmd/common/stages.h"

/* The copy is taken first, so the stream gains only the tree, and not the sections that led to it. */
static void add_cut_tree(job *j, document *doc)
{
    document result = *doc;
    result.cut_tree = need_cut_tree(j, doc);
    write_document(j, &result);
}

static void report_edges(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    output *const out = begin_table(j);
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++) {
        if (tree->parent[v] == PG_NONE)
            continue;
        put_vertex_then(out, doc, PRIMAL, v, '\t');
        put_vertex_then(out, doc, PRIMAL, tree->parent[v], '\t');
        put_weight_then(out, doc, tree->weight[v], '\n');
    }
}

static void report_total(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    pg_weight total = 0;
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++)
        total += tree->weight[v];
    put_weight_then(begin_line(j), doc, total, '\n');
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"edges", NULL, "print the tree's edges: two vertices and a weight", report_edges},
        {"total", NULL, "print the sum of the tree's weights", report_total},
        METHOD_OPTION,
        {0},
    };
    static const tool pggomoryhu = {
        .name = "pggomoryhu",
        .operands = "[FILE]",
        .purpose =
            "Find a Gomory-Hu tree, which holds a minimum cut for every two vertices, and add it to the stream.",
        .example = "pggomoryhu --binary -o graph.pg graph.txt && pgcut a b graph.pg",
        .traits = READS | REPORTS | STREAMS | THREADED | CUTS,
        .options = options,
        .start = check_method,
        .action = add_cut_tree,
    };
    return run_tool(&pggomoryhu, argc, argv);
}
