#include "lib/general_basis/root_trees.h"

#include "lib/cycles/cycles.h"

pg_root_trees pg_root_trees_on(pg_context *cx, const pg_graph *graph)
{
    pg_root_trees trees = {cx, graph, .latest = PG_NONES(cx, uint32_t, graph->vertex_count),
                           .step_to = PG_NONES(cx, uint32_t, graph->vertex_count)};
    PG_RESERVE(cx, trees.cycles, 1);
    PG_RESERVE(cx, trees.steps, 1);
    PG_RESERVE(cx, trees.earlier, 1);
    PG_RESERVE(cx, trees.path, 1);
    return trees;
}

static pg_vertex head_of(const pg_root_trees *trees, pg_dart dart)
{
    return trees->graph->tail[dart ^ 1];
}

void pg_turn_to_root(pg_root_trees *trees, pg_vertex root)
{
    if (root == trees->root)
        return;
    for (uint32_t step = trees->latest[trees->root]; step != PG_NONE; step = trees->earlier.at[step])
        trees->step_to[head_of(trees, trees->steps.at[step].dart)] = PG_NONE;
    trees->root = root;
    for (uint32_t step = trees->latest[root]; step != PG_NONE; step = trees->earlier.at[step])
        trees->step_to[head_of(trees, trees->steps.at[step].dart)] = step;
}

static pg_dart given(const pg_network *network, pg_dart dart)
{
    return network->given[dart / 2] ^ (dart & 1);
}

static void add_path(pg_root_trees *trees, const pg_network *network, const pg_step *steps, uint32_t last)
{
    for (uint32_t step = last; step != PG_NONE; step = steps[step].previous) {
        const pg_dart dart = given(network, steps[step].dart);
        if (trees->step_to[head_of(trees, dart)] != PG_NONE)
            break;
        PG_PUSH(trees->cx, trees->path, dart);
    }
    pg_limit_steps(trees->cx, trees->steps.count + trees->path.count);
    while (trees->path.count > 0) {
        const pg_dart dart = trees->path.at[--trees->path.count];
        PG_PUSH(trees->cx, trees->earlier, trees->latest[trees->root]);
        trees->latest[trees->root] = trees->step_to[head_of(trees, dart)] = (uint32_t)trees->steps.count;
        PG_PUSH(trees->cx, trees->steps, (pg_step){dart, trees->step_to[trees->graph->tail[dart]]});
    }
}

void pg_add_rooted_cycle(pg_root_trees *trees, const pg_network *network, const pg_step *steps,
                         pg_candidate cycle)
{
    const pg_vertex *tail = trees->graph->tail;
    pg_turn_to_root(trees, tail[given(network, network->arc[network->first[cycle.root]].dart)]);
    add_path(trees, network, steps, cycle.step[0]);
    add_path(trees, network, steps, cycle.step[1]);
    const pg_edge edge = network->given[cycle.edge] / 2;
    PG_PUSH(trees->cx, trees->cycles,
            (pg_cycle){cycle.length >> 32, trees->root, edge,
                       .step = {trees->step_to[tail[2 * edge]], trees->step_to[tail[2 * edge + 1]]}});
}
