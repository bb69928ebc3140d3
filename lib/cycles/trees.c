/* Collects the roots' trees of a basis from the paths of its cycles. A root has one step at most to each
 * vertex, so the cycles of one root share their paths as far as they can. */
#include "lib/cycles/cycles.h"

uint32_t pg_add_step(pg_context *cx, pg_steps *steps, pg_dart dart, uint32_t previous)
{
    /* The roots' trees overlap, so the size of the graph does not bound their steps. */
    if (steps->count + 1 == PG_NONE)
        pg_fail(cx, PG_NO_MEMORY, "the trees of the basis have too many edges");
    PG_PUSH(cx, *steps, (pg_step){dart, previous});
    return (uint32_t)steps->count - 1;
}

pg_root_trees pg_root_trees_on(pg_context *cx, const pg_graph *graph, pg_steps *steps)
{
    return (pg_root_trees){.cx = cx,
                           .tail = graph->tail,
                           .steps = steps,
                           .dart_to = PG_NEW(cx, pg_dart, graph->vertex_count),
                           .step_to = PG_NONES(cx, uint32_t, graph->vertex_count),
                           .latest = PG_NONES(cx, uint32_t, graph->vertex_count),
                           .earlier = PG_NEW_LIST(cx),
                           .path = PG_NEW_LIST(cx)};
}

void pg_select_root(pg_root_trees *trees, pg_vertex root)
{
    if (root == trees->root)
        return;
    for (uint32_t step = trees->latest[trees->root]; step != PG_NONE; step = trees->earlier.at[step])
        trees->step_to[trees->tail[trees->steps->at[step].dart ^ 1]] = PG_NONE;
    trees->root = root;
    for (uint32_t step = trees->latest[root]; step != PG_NONE; step = trees->earlier.at[step])
        trees->step_to[trees->tail[trees->steps->at[step].dart ^ 1]] = step;
}

uint32_t pg_add_path(pg_root_trees *trees, pg_vertex end)
{
    pg_vertex v = end;
    for (; v != trees->root && trees->step_to[v] == PG_NONE; v = trees->tail[trees->dart_to[v]])
        PG_PUSH(trees->cx, trees->path, v);
    uint32_t step = trees->step_to[v];
    while (trees->path.count > 0) {
        v = trees->path.at[--trees->path.count];
        step = pg_add_step(trees->cx, trees->steps, trees->dart_to[v], step);
        PG_PUSH(trees->cx, trees->earlier, trees->latest[trees->root]);
        trees->latest[trees->root] = trees->step_to[v] = step;
    }
    return step;
}
