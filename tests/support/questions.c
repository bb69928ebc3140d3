#include "tests/support/questions.h"

pg_status ask_question(pg_context *cx, pg_problem *problem, uint32_t question, pg_answer **answer)
{
    typedef pg_status plain_question(pg_context * cx, pg_problem * problem, pg_answer * *answer);
    static plain_question *const plain[] = {pg_get_witness, pg_get_embedding,  pg_get_faces,
                                            pg_get_dual,    pg_get_separators, pg_get_cut_tree};
    static const pg_vertex pair[] = {0, 1};
    switch (question) {
    case 6:
        return pg_get_basis(cx, problem, 1, answer);
    case 7:
        return pg_get_relevant_cycles(cx, problem, PG_NONE, answer);
    case 8:
        return pg_get_cuts(cx, problem, 1, pair, 1, answer);
    case 9:
        return pg_get_cut_between(cx, problem, 1, pair, 1, pair + 1, answer);
    case 10:
        return pg_get_lightest_cut(cx, problem, answer);
    default:
        return plain[question](cx, problem, answer);
    }
}

void expect_cut(pg_context *cx, const pg_graph *graph, pg_darts cut, pg_vertex s, pg_vertex t,
                pg_weight weight)
{
    bool *blocked = PG_ZEROS(cx, bool, 2 * graph->edge_count),
         *reached = PG_ZEROS(cx, bool, graph->vertex_count);
    for (uint32_t i = 0; i < cut.count; i++) {
        blocked[cut.dart[i]] = true;
        weight -= graph->weight[cut.dart[i] / 2];
    }
    reached[s] = true;
    for (uint32_t pass = 0; pass < graph->vertex_count; pass++)
        for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
            reached[graph->tail[d ^ 1]] |= reached[graph->tail[d]] && !blocked[d];
    EXPECT(weight == 0 && !reached[t]);
}
