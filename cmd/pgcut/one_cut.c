/* The reports on one cut. */
#include "cmd/pgcut/pgcut.h"
#include "lib/min_cut/min_cut.h"

/* A tree costs far more than one cut, so it is used only if most of it is there or a method is named. */
static bool uses_tree(const job *j, const document *doc)
{
    return doc->cut_tree || (doc->basis[DUAL] && doc->basis[DUAL]->plane) || given(j, "method");
}

static pg_bipartition cut_between_operands(job *j, document *doc)
{
    const char *const *const name = j->operands.at;
    const pg_vertex s = vertex_named(j, doc, PRIMAL, name[0]), t = vertex_named(j, doc, PRIMAL, name[1]);
    if (s == t)
        graph_fail(j, PG_BAD_INPUT, "no cut separates '%s' from itself; name two vertices",
                   shown(text_of(name[0])).string);
    if (!uses_tree(j, doc))
        return pg_cut_between(j->cx, &doc->graph, (pg_vertices){&s, 1}, (pg_vertices){&t, 1});
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    pg_phase(j->cx, "oracle");
    return pg_tree_cut_between(j->cx, tree, doc->graph.vertex_count, s, t);
}

/* Returns a cut without a side if the graph has none. */
static pg_bipartition lightest_cut(job *j, document *doc)
{
    if (doc->graph.vertex_count < 2) {
        message("%s: warning: a graph of fewer than two vertices has no cut, so its answer is empty",
                graph_place(j));
        return (pg_bipartition){0};
    }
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

void report_weight(job *j, document *doc)
{
    const pg_bipartition cut = cut_asked_for(j, doc);
    output *const out = begin_line(j);
    if (cut.side)
        put_weight(out, cut.weight, doc->exponent);
    put_char(out, '\n');
}

void report_edges(job *j, document *doc)
{
    const pg_bipartition cut = cut_asked_for(j, doc);
    const pg_graph *const graph = &doc->graph;
    output *const out = begin_table(j);
    for (pg_dart d = 0; cut.side && d < 2 * graph->edge_count; d++) {
        if (!cut.side[graph->tail[d]] || cut.side[graph->tail[d ^ 1]])
            continue;
        put_vertex_then(out, doc, PRIMAL, graph->tail[d], '\t');
        put_vertex_then(out, doc, PRIMAL, graph->tail[d ^ 1], '\t');
        put_weight(out, graph->weight[d / 2], doc->exponent);
        if (doc->edge_ids.end.count > 0) {
            put_char(out, '\t');
            put_edge(out, doc, d / 2);
        }
        put_char(out, '\n');
    }
}

void report_side(job *j, document *doc)
{
    const pg_bipartition cut = cut_asked_for(j, doc);
    output *const out = begin_table(j);
    for (pg_vertex v = 0; cut.side && v < doc->graph.vertex_count; v++)
        if (cut.side[v])
            put_vertex_then(out, doc, PRIMAL, v, '\n');
}
