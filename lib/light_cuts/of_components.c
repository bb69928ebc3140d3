/* The light cuts of a whole graph. A minimal cut lies within one biconnected block, so each block is made a
 * component of its own.
 *
 * The vertices are put in an order, and each gets a turn, in which all earlier ones are anchors. The turn
 * lists the cuts that separate its vertex from all anchors. Each cut is thus listed once: in the turn of the
 * first vertex that it separates from the first of its block. The anchors of turn i are spread over the
 * graph, so a search meets one after about n/i vertices. One search in each turn therefore takes about n log
 * n steps in all. */
#include "lib/light_cuts/branching.h"
#include "lib/light_cuts/minor.h"
#include "lib/methods/methods.h"

/* The turns are taken from the last to the first. The last have the most anchors and so the cheapest cuts,
 * which shows soonest if there are too many. */
static void list_in_turns(pg_context *cx, const pg_minor *blocks, pg_weight max_weight, bool all_are_minimal,
                          pg_found_cuts *found)
{
    const uint32_t n = blocks->graph.vertex_count;
    pg_division division = pg_division_of(cx, &blocks->graph, max_weight);
    pg_brancher *const brancher =
        pg_brancher_of(&division, pg_darts_of_arcs(cx, blocks), all_are_minimal, found);
    const pg_vertex *const order = pg_spread_order(cx, &division.network);
    const pg_vertex *const block = pg_components(cx, &blocks->graph);
    uint32_t *const anchor_count = PG_ZEROS(cx, uint32_t, n); /* per block */
    for (pg_vertex v = 0; v < n; v++) {
        pg_set_anchor(&division, v, true);
        anchor_count[block[v]]++;
    }
    for (uint32_t turn = n; turn-- > 0 && !pg_are_too_many(found);) {
        pg_set_anchor(&division, order[turn], false);
        if (--anchor_count[block[order[turn]]] > 0)
            pg_list_cuts_round(brancher, order[turn]);
        pg_progress(cx, n - turn, n);
    }
    pg_count(cx, "steps to light cuts", division.work);
}

/* Adds each bridge as a cut; it is light, or the cut tree would have had it contracted. Returns the other
 * blocks. */
static pg_minor split_into_blocks(pg_context *cx, const pg_minor *minor, pg_found_cuts *found)
{
    const pg_blocks blocks = pg_blocks_of(cx, &minor->graph, false);
    for (const pg_edge *bridge = blocks.lone.at; bridge < blocks.lone.at + blocks.lone.count; bridge++) {
        const uint32_t step = pg_add_step(cx, &found->steps, 2 * minor->edge[*bridge], PG_NONE);
        PG_PUSH(cx, found->cuts, (pg_found_cut){minor->graph.weight[*bridge], step});
    }
    const pg_graph *const graph = &blocks.general.graph;
    pg_edge *const edge = PG_NEW(cx, pg_edge, graph->edge_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        edge[e] = minor->edge[blocks.general.edge[e]];
    return pg_renamed(cx, &(pg_minor){*graph, edge, PG_NONE, PG_NONE}, pg_patch_numbers(cx, graph));
}

void pg_list_of_components(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                           pg_found_cuts *found)
{
    pg_weight least = PG_MAX_TOTAL;
    uint32_t component_count = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        if (question->tree->weight[v] == 0)
            component_count++;
        else
            least = PG_MIN(least, question->tree->weight[v]);
    }
    if (!question->max_weight && component_count > 1) {
        PG_PUSH(cx, found->cuts, (pg_found_cut){0, PG_NONE});
        return;
    }
    const pg_weight max_weight = question->max_weight ? *question->max_weight : least;
    const pg_minor minor = pg_first_minor(cx, graph, question, max_weight);
    const pg_minor blocks = split_into_blocks(cx, &minor, found);
    pg_phase(cx, "light cuts");
    /* A cut that is not minimal is made of several others, so it weighs at least twice the least. */
    list_in_turns(cx, &blocks, max_weight, max_weight < 2 * least, found);
}
