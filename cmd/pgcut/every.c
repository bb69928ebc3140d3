/* pgcut --every: all minimum cuts, or all minimal cuts up to a weight. */
#include "cmd/pgcut/pgcut.h"
#include "lib/light_cuts/light_cuts.h"

#include <inttypes.h>

/* The default limit on cuts grows with the graph, so that no graph is refused just for being large. */
enum { LEAST_LIMIT = 1000000, LIMIT_PER_VERTEX = 10 };

uint64_t given_max_cuts(const job *j, uint64_t otherwise)
{
    return given_number(j, "max-cuts", 0, UINT64_MAX, otherwise);
}

static void require_positive_weights(const job *j, const pg_graph *graph)
{
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (graph->weight[e] == 0 && graph->tail[2 * e] != graph->tail[2 * e + 1])
            graph_fail(
                j, PG_BAD_INPUT,
                "edge %u weighs 0, and --every needs positive weights; give it a small one, or use --unweighted",
                e + 1);
}

static _Noreturn void refuse_count(const job *j, uint64_t limit, const char *remark)
{
    graph_fail(j, PG_BAD_INPUT, "there are more than %" PRIu64 " cuts%s; raise the limit with --max-cuts%s",
               limit, remark, given(j, "max-weight") ? ", or lower --max-weight" : "");
}

/* Returns the cuts that reach --min-size, and fails if they are more than --max-cuts. The smaller cuts must
 * be found too before they can be dropped, so the count of all cuts has a limit as well: the default one, or
 * --max-cuts if that is higher. */
static pg_light_cuts cuts_within_limit(job *j, const pg_graph *graph, pg_cut_question question)
{
    const uint32_t min_size = given_min_size(j);
    const uint64_t usual = PG_MAX(LEAST_LIMIT, LIMIT_PER_VERTEX * (uint64_t)graph->vertex_count);
    const uint64_t limit = given_max_cuts(j, usual);
    question.limit = min_size > 1 ? PG_MAX(limit, usual) : limit;
    pg_light_cuts cuts;
    announce("listing the cuts");
    if (!pg_find_light_cuts(j->cx, graph, &question, &cuts))
        refuse_count(j, question.limit, min_size > 1 ? ", with those below --min-size" : "");
    const size_t found = cuts.count;
    cuts.count = 0;
    for (size_t i = 0; i < found; i++)
        if (cuts.at[i].smaller_side >= min_size)
            cuts.at[cuts.count++] = cuts.at[i];
    if (cuts.count > limit)
        refuse_count(j, limit, "");
    if (cuts.count == 0 && found > 0)
        message("%s: warning: none of these cuts has %u vertices on each side; lower --min-size",
                graph_place(j), min_size);
    return cuts;
}

static pg_light_cuts cuts_asked_for(job *j, document *doc)
{
    require_positive_weights(j, &doc->graph);
    const pg_weight max_weight = given_max_weight(j, doc);
    pg_cut_question question = {.max_weight = given(j, "max-weight") ? &max_weight : NULL};
    pg_vertex end[2];
    terminals sets = {0};
    if (j->state) {
        sets = terminals_in(j, j->state, doc);
    } else if (j->operands_taken >= 2) {
        find_operands(j, doc, end);
        sets = (terminals){{end, 1}, {end + 1, 1}};
    } else if (!question.max_weight && !has_a_cut(j, doc)) {
        return (pg_light_cuts){0};
    }
    question.sources = sets.sources;
    question.sinks = sets.sinks;
    if (question.max_weight || sets.sources.count == 0)
        question.tree = need_cut_tree(j, doc);
    return cuts_within_limit(j, &doc->graph, question);
}

void report_every(job *j, document *doc)
{
    const pg_light_cuts cuts = cuts_asked_for(j, doc);
    output *const out = begin_table(j);
    for (size_t c = 0; c < cuts.count; c++) {
        const pg_light_cut *const cut = &cuts.at[c];
        put_weight_then(out, doc, cut->weight, '\t');
        put_number(out, cut->smaller_side);
        for (uint32_t i = 0; i < cut->edge_count; i++) {
            put_char(out, '\t');
            put_edge(out, doc, cut->edge[i]);
        }
        put_char(out, '\n');
    }
}
