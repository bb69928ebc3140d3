/* The maximum flow of lib/max_flow, as a method that takes turns. */
#include "lib/max_flow/max_flow.h"
#include "lib/min_cut/attempt.h"

void pg_cut_by_augmenting_paths(pg_context *cx, pg_attempt *attempt, uint64_t most_steps)
{
    if (!attempt->state) {
        pg_flow_network *const network = PG_ZEROS(cx, pg_flow_network, 1);
        pg_lay_out_network(cx, network, attempt->graph);
        attempt->state = pg_flow_solver_in_place(cx, network);
        pg_start_flow(attempt->state, attempt->source, attempt->sink);
    }
    attempt->steps = most_steps;
    if (!pg_raise_flow(attempt->state, most_steps))
        return;
    const pg_flow_cut cut = pg_end_flow(attempt->state);
    bool *const side = PG_ZEROS(cx, bool, attempt->graph->vertex_count);
    for (uint32_t i = 0; i < cut.side_count; i++)
        side[cut.side[i]] = true;
    attempt->steps = cut.work;
    attempt->cut = (pg_bipartition){cut.weight, side};
}
