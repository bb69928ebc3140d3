/* The basis of any graph. A simple cycle lies within one block, so the blocks' bases together are a basis. */
#include "lib/methods/blocks.h"
#include "lib/methods/chains.h"

typedef struct {
    PG_LIST(pg_cycle) cycles;
    pg_steps steps;
} joined_basis;

static uint32_t shifted(uint32_t step, uint32_t by)
{
    return step == PG_NONE ? PG_NONE : step + by;
}

static void add_basis(pg_context *cx, joined_basis *joined, const pg_subgraph *blocks, const pg_basis *basis)
{
    const uint32_t first = (uint32_t)joined->steps.count;
    PG_RESERVE(cx, joined->steps, basis->step_count);
    for (uint32_t i = 0; i < basis->step_count; i++) {
        const pg_step step = basis->step[i];
        const pg_dart dart = 2 * blocks->edge[step.dart / 2] + step.dart % 2;
        pg_add_step(cx, &joined->steps, dart, shifted(step.previous, first));
    }
    PG_RESERVE(cx, joined->cycles, basis->cycle_count);
    for (uint32_t i = 0; i < basis->cycle_count; i++) {
        const pg_cycle cycle = basis->cycle[i];
        PG_PUSH(cx, joined->cycles,
                (pg_cycle){cycle.weight, blocks->vertex[cycle.root], blocks->edge[cycle.edge],
                           .step = {shifted(cycle.step[0], first), shifted(cycle.step[1], first)}});
    }
}

static void add_blocks(pg_context *cx, joined_basis *joined, const pg_graph *graph, bool seeks_planar,
                       pg_weight max_weight)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_blocks blocks = pg_blocks_of(cx, graph, seeks_planar);
    for (size_t i = 0; i < blocks.lone.count; i++) {
        const pg_edge e = blocks.lone.at[i];
        if (graph->tail[2 * e] == graph->tail[2 * e + 1])
            PG_PUSH(cx, joined->cycles,
                    (pg_cycle){graph->weight[e], graph->tail[2 * e], e, .step = {PG_NONE, PG_NONE}});
    }
    if (blocks.planar.graph.edge_count > 0) {
        const pg_mark planar = pg_take_mark(cx);
        cx->hides_progress = blocks.general.graph.edge_count > 0;
        const pg_basis *regions = pg_planar_basis(cx, pg_embed(cx, &blocks.planar.graph, NULL), NULL);
        cx->hides_progress = false;
        add_basis(cx, joined, &blocks.planar, pg_basis_trees(cx, regions));
        pg_release(cx, planar);
    }
    if (blocks.general.graph.edge_count > 0) {
        pg_phase(cx, "general basis");
        add_basis(cx, joined, &blocks.general, pg_basis_by_chains(cx, &blocks.general.graph, max_weight));
    }
    pg_release(cx, mark);
}

static const pg_basis *basis_up_to(pg_context *cx, const pg_graph *graph, bool seeks_planar,
                                   pg_weight max_weight)
{
    joined_basis joined = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    add_blocks(cx, &joined, graph, seeks_planar, max_weight);

    const uint32_t count = (uint32_t)joined.cycles.count;
    const uint32_t *order = pg_lightest_first(cx, &joined.cycles.at->weight, sizeof(pg_cycle), count);
    pg_cycle *cycle = PG_NEW(cx, pg_cycle, count);
    for (uint32_t i = 0; i < count; i++)
        cycle[i] = joined.cycles.at[order[i]];
    pg_free(cx, order);
    pg_free(cx, joined.cycles.at);
    pg_basis *basis = PG_NEW(cx, pg_basis, 1);
    *basis = (pg_basis){count, cycle, NULL, (uint32_t)joined.steps.count, joined.steps.at};
    return basis;
}

const pg_basis *pg_basis_by_blocks(pg_context *cx, const pg_graph *graph, bool seeks_planar)
{
    return basis_up_to(cx, graph, seeks_planar, PG_MAX_TOTAL);
}

const pg_basis *pg_minimum_basis(pg_context *cx, pg_stages *stages)
{
    if (pg_takes_planar_method(cx, stages))
        return pg_planar_basis(cx, stages->plane, stages);
    if (stages->method == PG_SEPARATOR)
        return NULL;
    return basis_up_to(cx, stages->graph, stages->method == PG_AUTO,
                       stages->max_weight ? *stages->max_weight : PG_MAX_TOTAL);
}
