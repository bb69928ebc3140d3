/* The reports on one cut. */
#include "cmd/pgcut/pgcut.h"
#include "lib/min_cut/min_cut.h"

/* A tree costs far more than one cut. So it is used only if the input has it, or has the dual's regions from
 * which it follows at once, or if --method asks for one. */
static bool uses_tree(const job *j, const document *doc)
{
    return doc->cut_tree || (doc->basis[DUAL] && doc->basis[DUAL]->plane) || given(j, "method");
}

void find_operands(const job *j, const document *doc, pg_vertex end[2])
{
    for (int i = 0; i < 2; i++)
        end[i] = vertex_named(j, doc, PRIMAL, j->operands.at[i]);
    if (end[0] == end[1])
        graph_fail(j, PG_BAD_INPUT, "no cut separates '%s' from itself; name two vertices",
                   shown(text_of(j->operands.at[0])).string);
}

static pg_bipartition cut_between_operands(job *j, document *doc)
{
    pg_vertex end[2];
    find_operands(j, doc, end);
    return uses_tree(j, doc)
               ? need_tree_cut(j, doc, end[0], end[1])
               : pg_cut_between(j->cx, &doc->graph, (pg_vertices){end, 1}, (pg_vertices){end + 1, 1});
}

bool has_a_cut(const job *j, const document *doc)
{
    if (doc->graph.vertex_count < 2)
        message("%s: warning: a graph of fewer than two vertices has no cut, so its answer is empty",
                graph_place(j));
    return doc->graph.vertex_count >= 2;
}

/* Returns a cut without a side if the graph has none. */
static pg_bipartition lightest_cut(job *j, document *doc)
{
    if (!has_a_cut(j, doc))
        return (pg_bipartition){0};
    return uses_tree(j, doc) ? pg_lightest_tree_cut(j->cx, need_cut_tree(j, doc), doc->graph.vertex_count)
                             : pg_lightest_cut(j->cx, &doc->graph);
}

static pg_bipartition cut_asked_for(job *j, document *doc)
{
    announce("finding the cut");
    if (j->state) {
        const terminals sets = terminals_in(j, j->state, doc);
        return pg_cut_between(j->cx, &doc->graph, sets.sources, sets.sinks);
    }
    return given(j, "global") ? lightest_cut(j, doc) : cut_between_operands(j, doc);
}

static void report_weight(job *j, document *doc)
{
    const pg_bipartition cut = cut_asked_for(j, doc);
    output *const out = begin_line(j);
    if (cut.side)
        put_weight(out, cut.weight, doc->exponent);
    put_char(out, '\n');
}

void put_dart_row(output *out, const document *doc, pg_dart d)
{
    put_vertex_then(out, doc, PRIMAL, doc->graph.tail[d], '\t');
    put_vertex_then(out, doc, PRIMAL, doc->graph.tail[d ^ 1], '\t');
    put_weight(out, doc->graph.weight[d / 2], doc->exponent);
    if (doc->edge_ids.end.count > 0) {
        put_char(out, '\t');
        put_edge(out, doc, d / 2);
    }
    put_char(out, '\n');
}

static void report_edges(job *j, document *doc)
{
    const pg_bipartition cut = cut_asked_for(j, doc);
    const pg_graph *const graph = &doc->graph;
    output *const out = begin_table(j);
    for (pg_dart d = 0; cut.side && d < 2 * graph->edge_count; d++)
        if (cut.side[graph->tail[d]] && !cut.side[graph->tail[d ^ 1]])
            put_dart_row(out, doc, d);
}

void report_one_cut(job *j, document *doc)
{
    if (given(j, "edges"))
        report_edges(j, doc);
    else
        report_weight(j, doc);
}

void report_side(job *j, document *doc)
{
    const pg_bipartition cut = cut_asked_for(j, doc);
    output *const out = begin_table(j);
    for (pg_vertex v = 0; cut.side && v < doc->graph.vertex_count; v++)
        if (cut.side[v])
            put_vertex_then(out, doc, PRIMAL, v, '\n');
}
