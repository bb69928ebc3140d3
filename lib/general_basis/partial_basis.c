#include "lib/general_basis/partial_basis.h"

pg_mark pg_begin_basis(pg_context *cx, pg_partial_basis *basis, const pg_graph *graph, pg_weight max_weight)
{
    *basis = (pg_partial_basis){PG_NEW_LIST(cx), PG_NEW_LIST(cx), .longest = pg_lengths_up_to(max_weight)};
    const pg_mark mark = pg_take_mark(cx);
    basis->trees = pg_root_trees_on(cx, graph, &basis->steps);
    basis->witnesses = pg_witnesses_of(cx, graph);
    basis->ranked = pg_ranked_graph_of(cx, graph, basis->witnesses.order);
    return mark;
}

void pg_close_cycle(pg_partial_basis *basis, pg_vertex root, pg_edge edge, pg_length length)
{
    pg_cycle cycle = {.weight = length >> 32, .root = root, .edge = edge};
    const size_t old_steps = basis->steps.count;
    pg_select_root(&basis->trees, root);
    for (uint32_t end = 0; end < 2; end++)
        cycle.step[end] = pg_add_path(&basis->trees, basis->trees.tail[2 * edge + end]);
    PG_PUSH(basis->trees.cx, basis->cycles, cycle);
    if (length > basis->usual)
        return;
    basis->witnesses.state[edge] = PG_USED;
    for (size_t i = old_steps; i < basis->steps.count; i++)
        basis->witnesses.state[basis->steps.at[i].dart / 2] = PG_USED;
}
