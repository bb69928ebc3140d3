/* The graph is first made smaller, by contracting what no light cut divides (minor.c). Either kind of
 * question is then split into simpler ones (of_components.c, between_sets.c). Each of those asks for the cuts
 * that separate one vertex from a fixed set of others, the anchors, and branching.c answers it. */
#include "lib/light_cuts/minor.h"

bool pg_find_light_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                        pg_light_cuts *cuts)
{
    pg_phase(cx, "contraction");
    pg_found_cuts found = {PG_NEW_LIST(cx), PG_NEW_LIST(cx), question->limit};
    const pg_mark mark = pg_take_mark(cx);
    if (question->sources.count > 0)
        pg_list_between_sets(cx, graph, question, &found);
    else
        pg_list_of_components(cx, graph, question, &found);
    pg_release(cx, mark);
    if (!pg_are_too_many(&found))
        *cuts = pg_write_out_cuts(cx, graph, question, &found);
    pg_free(cx, found.steps.at);
    pg_free(cx, found.cuts.at);
    return !pg_are_too_many(&found);
}
