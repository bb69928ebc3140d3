/* The light cuts of a whole graph. A minimal cut lies within one block, so the blocks are set side by side.
 *
 * The vertices get a turn each. A cut's far side is that of its block's first vertex. It is listed in the
 * turn of the first vertex on its other side, with all earlier ones as anchors. Those are spread out, so a
 * search in turn i meets one after about n/i vertices, and the turns together take about n log n steps for
 * each path. */
#include "lib/light_cuts/branching.h"
#include "lib/light_cuts/minor.h"
#include "lib/methods/methods.h"

/* Where the cuts are too many, a ring shows that soonest in the first turns, and a grid in the last. So two
 * takers start from the two ends, and they change over after so many steps. */
enum { STEPS_IN_A_SPELL = 1 << 16 };

typedef struct {
    const pg_vertex *order;
    const bool *is_first; /* per vertex, whether it comes first in its block */
    uint32_t low, high;   /* The turns from low up to high are left. */
    const pg_found_cuts *found;
} turns;

typedef struct {
    pg_division division;
    pg_brancher *brancher;
    bool goes_backwards;
} taker;

static turns turns_of(pg_context *cx, const pg_graph *graph, const pg_flow_network *network,
                      const pg_found_cuts *found)
{
    const uint32_t n = graph->vertex_count;
    const pg_vertex *const order = pg_spread_order(cx, network), *const block = pg_components(cx, graph);
    bool *const is_first = PG_NEW(cx, bool, n), *const is_begun = PG_ZEROS(cx, bool, n);
    for (uint32_t i = 0; i < n; i++) {
        is_first[order[i]] = !is_begun[block[order[i]]];
        is_begun[block[order[i]]] = true;
    }
    return (turns){order, is_first, 0, n, found};
}

/* Returns true once the taker has nothing left to do, or false once its work reaches `most_work`. */
static bool take_turns(taker *self, turns *left, uint64_t most_work)
{
    while (pg_branch(self->brancher, most_work)) {
        if (left->low == left->high || pg_are_too_many(left->found))
            return true;
        const uint32_t turn = self->goes_backwards ? --left->high : left->low++;
        if (self->goes_backwards)
            pg_set_anchor(&self->division, left->order[turn], false);
        else if (turn > 0)
            pg_set_anchor(&self->division, left->order[turn - 1], true);
        if (!left->is_first[left->order[turn]])
            pg_start_branching(self->brancher, left->order[turn]);
    }
    return false;
}

static void list_in_turns(pg_context *cx, const pg_minor *blocks, pg_weight max_weight, bool all_are_minimal,
                          pg_found_cuts *found)
{
    const uint32_t n = blocks->graph.vertex_count;
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, &blocks->graph);
    const pg_dart *const dart = pg_darts_of_arcs(cx, blocks);
    taker takers[] = {{.goes_backwards = false}, {.goes_backwards = true}};
    for (int i = 0; i < 2; i++) {
        takers[i].division = pg_division_of(cx, &network, max_weight);
        takers[i].brancher = pg_brancher_of(&takers[i].division, dart, all_are_minimal, found);
        for (pg_vertex v = 0; v < n; v++)
            pg_set_anchor(&takers[i].division, v, takers[i].goes_backwards);
    }
    turns left = turns_of(cx, &blocks->graph, &network, found);
    for (uint64_t most_work = STEPS_IN_A_SPELL, done = 0; done < 2; most_work += STEPS_IN_A_SPELL) {
        done = take_turns(&takers[0], &left, most_work);
        done += take_turns(&takers[1], &left, most_work);
        pg_progress(cx, n - (left.high - left.low), n);
    }
    pg_count(cx, "steps to light cuts", takers[0].division.work + takers[1].division.work);
}

/* Adds the bridges, each of which is a light cut or would have been contracted. Returns the other blocks. */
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
