/* A minimum basis of the graph in which each chain is one edge, with the sum of its weights, becomes one of
 * the whole graph when the chains are written out again. */
#include "lib/general_basis/general_basis.h"
#include "lib/methods/chains.h"

/* Where a step of the shorter graph ends in the whole, and how far that is from the root. */
typedef struct {
    pg_weight distance;
    uint32_t step;
} path_end;

static path_end end_of(const path_end *ends, uint32_t step)
{
    return step == PG_NONE ? (path_end){0, PG_NONE} : ends[step];
}

/* Adds `count` steps along a dart after the step `previous`, and returns the last. */
static uint32_t add_steps(pg_context *cx, pg_steps *steps, const pg_chains *shorter, pg_dart dart,
                          uint32_t count, uint32_t previous)
{
    for (uint32_t i = 0; i < count; i++)
        previous = pg_add_step(cx, steps, pg_dart_along(shorter, dart, i), previous);
    return previous;
}

/* The closing edge is the one opposite the root, so that the paths to both its ends are shortest. */
static pg_cycle lengthen(pg_context *cx, pg_steps *steps, const pg_chains *shorter, const path_end *ends,
                         pg_cycle cycle)
{
    const path_end from = end_of(ends, cycle.step[0]), to = end_of(ends, cycle.step[1]);
    const uint32_t last = pg_chain_size(shorter, cycle.edge) - 1;
    uint32_t before = 0;
    for (pg_weight distance = from.distance; before < last; before++) {
        distance += pg_weight_along(shorter, cycle.edge, before);
        if (2 * distance > cycle.weight)
            break;
    }
    const pg_dart closing = pg_dart_along(shorter, 2 * cycle.edge, before);
    pg_cycle longer = {.weight = cycle.weight, .root = shorter->vertex[cycle.root], .edge = closing / 2};
    longer.step[closing & 1] = add_steps(cx, steps, shorter, 2 * cycle.edge, before, from.step);
    longer.step[~closing & 1] = add_steps(cx, steps, shorter, 2 * cycle.edge + 1, last - before, to.step);
    return longer;
}

const pg_basis *pg_basis_by_chains(pg_context *cx, const pg_graph *graph, pg_weight max_weight)
{
    pg_chains shorter = pg_chains_of(cx, graph);
    pg_weight *sum = PG_ZEROS(cx, pg_weight, shorter.graph.edge_count);
    for (pg_edge e = 0; e < shorter.graph.edge_count; e++)
        for (uint32_t i = 0; i < pg_chain_size(&shorter, e); i++)
            sum[e] += pg_weight_along(&shorter, e, i);
    shorter.graph.weight = sum;
    const pg_basis found = pg_general_basis(cx, &shorter.graph, max_weight);

    pg_steps steps = {0};
    path_end *ends = PG_NEW(cx, path_end, found.step_count);
    for (uint32_t i = 0; i < found.step_count; i++) {
        const pg_dart dart = found.step[i].dart;
        const path_end from = end_of(ends, found.step[i].previous);
        ends[i] =
            (path_end){from.distance + sum[dart / 2],
                       add_steps(cx, &steps, &shorter, dart, pg_chain_size(&shorter, dart / 2), from.step)};
    }
    pg_cycle *cycle = PG_NEW(cx, pg_cycle, found.cycle_count);
    for (uint32_t i = 0; i < found.cycle_count; i++)
        cycle[i] = lengthen(cx, &steps, &shorter, ends, found.cycle[i]);
    pg_free(cx, ends);
    pg_basis *basis = PG_NEW(cx, pg_basis, 1);
    *basis = (pg_basis){found.cycle_count, cycle, NULL, (uint32_t)steps.count, steps.at};
    return basis;
}
