/* A minimum cycle basis by the greedy rule, in rounds with a growing limit on the length of a cycle.
 *
 * A cycle that the basis still lacks has a labelled edge, so a round searches only from vertices that cover
 * those edges, each in the graph without the ones before it. The shortest cycle that is odd for a witness is
 * then a Horton cycle of its first root. As the searches grow long the witnesses grow few, and so do the
 * roots.
 *
 * A root may be searched in several rounds, and ties may fall differently in each. But two paths to a vertex
 * that an earlier round reached differ by cycles that the basis has spanned since, so either will do.
 *
 * A long edge is set aside when a round sees a detour for it, so that the limit need not grow to its length.
 * When a few cycles are missing and a round costs more than seeking each on its own would, the rounds end. */
#include "lib/general_basis/rounds.h"

enum {
    /* The limit grows by so many sixteenths of itself. The least growth keeps the rounds few. */
    LEAST_GROWTH = 2,
    DOUBLING = 16,
    /* Seeking a cycle on its own costs at least so many steps for each edge of the graph. */
    STEPS_PER_LONG_CYCLE = 4,
};

void pg_close_cycle(pg_partial_basis *basis, const pg_network *network, pg_vertex root, pg_edge edge,
                    pg_length length)
{
    const pg_vertex *const tail = basis->trees.tail;
    const pg_dart from_root = pg_given_dart(network, network->arc[network->first[root]].dart);
    pg_cycle cycle = {.weight = length >> 32, .root = tail[from_root], .edge = network->given[edge] / 2};
    const size_t old_steps = basis->steps.count;
    pg_select_root(&basis->trees, cycle.root);
    for (uint32_t end = 0; end < 2; end++)
        cycle.step[end] = pg_add_path(&basis->trees, tail[2 * cycle.edge + end]);
    PG_PUSH(basis->trees.cx, basis->cycles, cycle);
    basis->witnesses.state[cycle.edge] = PG_USED;
    for (size_t i = old_steps; i < basis->steps.count; i++)
        basis->witnesses.state[basis->steps.at[i].dart / 2] = PG_USED;
}

/* No cycle is missing that is shorter than the shortest labelled edge, so the limit may start from there. */
static pg_length next_limit(const pg_partial_basis *basis, uint64_t growth)
{
    const pg_graph *const graph = basis->witnesses.graph;
    pg_length shortest = PG_ENDLESS;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (pg_is_labelled(&basis->witnesses, e))
            shortest = PG_MIN(shortest, pg_length_of(graph->weight[e]));
    const pg_length from = PG_MAX(basis->done, shortest);
    return from + from / DOUBLING * growth + DOUBLING;
}

/* Aims at searches three times as large in each round, given their mean work in the last two. A smaller
 * factor repeats too much work, and a larger one overshoots. */
static uint64_t next_growth(uint64_t growth, uint64_t before, uint64_t now)
{
    if (before == 0 || now <= before)
        return DOUBLING;
    return PG_MAX(LEAST_GROWTH, PG_MIN(growth * 2 * before / (now - before), DOUBLING));
}

static void run_rounds(pg_context *cx, pg_partial_basis *basis, pg_length longest)
{
    const uint64_t m = basis->witnesses.graph->edge_count, cycle_count = basis->missing;
    for (uint64_t growth = DOUBLING, work_per_root = 0; basis->missing > 0;) {
        uint32_t root_count;
        const pg_length limit = next_limit(basis, growth);
        const uint64_t work = pg_add_short_cycles(basis, PG_MIN(limit, longest), &root_count);
        pg_count(cx, "rounds", 1);
        pg_progress(cx, cycle_count - basis->missing, cycle_count);
        if (basis->missing == 0 || limit >= longest)
            return;
        /* Within a doubling of the longest length wanted, the rounds are nearly over anyway. */
        if (limit < longest / 2 && basis->missing <= PG_MOST_LONG_CYCLES &&
            work > STEPS_PER_LONG_CYCLE * m * basis->missing) {
            pg_add_long_cycles(basis);
            return;
        }
        growth = next_growth(growth, work_per_root, work / root_count);
        work_per_root = work / root_count;
        pg_tighten_witnesses(&basis->witnesses, work, basis->missing);
    }
}

pg_basis pg_basis_by_rounds(pg_context *cx, const pg_graph *graph, pg_weight max_weight)
{
    pg_partial_basis basis = {.cycles = PG_NEW_LIST(cx), .steps = PG_NEW_LIST(cx)};
    const pg_mark mark = pg_take_mark(cx);
    basis.trees = pg_root_trees_on(cx, graph, &basis.steps);
    basis.witnesses = pg_witnesses_of(cx, graph);
    basis.missing = basis.witnesses.count;
    basis.detour = PG_ZEROS(cx, pg_length, graph->edge_count);
    run_rounds(cx, &basis, pg_lengths_up_to(max_weight));
    pg_add_detours(&basis);
    pg_release(cx, mark);
    return (pg_basis){(uint32_t)basis.cycles.count, basis.cycles.at, NULL, (uint32_t)basis.steps.count,
                      basis.steps.at};
}
