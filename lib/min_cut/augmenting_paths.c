/* The maximum flow of lib/max_flow, as a method that takes turns. */
#include "lib/max_flow/max_flow.h"
#include "lib/min_cut/attempt.h"

enum {
    TIED_SHARE = 8, /* Slices pay if the source and the sink each have arcs to one in so many of the nodes. */
    SLICE_SIZE = 1 << 15, /* Smaller slices leave more to do, and larger ones leave threads idle. */
};

typedef struct {
    pg_flow_network network;
    pg_flow_solver *solver;
    pg_weight head_start; /* The value of the flow that was found within slices. */
} flow;

/* The flow starts from the lighter end, so that it is over as soon as that end's arcs are full. */
static flow *start(pg_context *cx, const pg_attempt *attempt)
{
    flow *const self = PG_ZEROS(cx, flow, 1);
    pg_lay_out_network(cx, &self->network, attempt->graph);
    const pg_weight *const capacity = self->network.capacity.at;
    const bool is_lighter = capacity[attempt->source] <= capacity[attempt->sink];
    const uint32_t source = is_lighter ? attempt->source : attempt->sink,
                   sink = is_lighter ? attempt->sink : attempt->source;
    const pg_flow_node *const nodes = self->network.nodes.at;
    const uint32_t n = attempt->graph->vertex_count;
    if (n > 2 * SLICE_SIZE && PG_MIN(nodes[source].degree, nodes[sink].degree) > n / TIED_SHARE)
        self->head_start = pg_flow_within_slices(cx, &self->network, source, sink, SLICE_SIZE);
    self->solver = pg_flow_solver_in_place(cx, &self->network);
    const pg_weight supply = capacity[source] - self->head_start;
    pg_start_flow_task(self->solver, (pg_flow_task){source, sink, supply, .bound = supply});
    return self;
}

void pg_cut_by_augmenting_paths(pg_context *cx, pg_attempt *attempt, uint64_t most_steps)
{
    if (!attempt->state)
        attempt->state = start(cx, attempt);
    const flow *const self = attempt->state;
    attempt->steps = most_steps;
    if (!pg_raise_flow(self->solver, most_steps))
        return;
    const pg_flow_cut cut = pg_end_flow(self->solver);
    bool *const side = PG_ZEROS(cx, bool, attempt->graph->vertex_count);
    for (uint32_t i = 0; i < cut.side_count; i++)
        side[cut.side[i]] = true;
    attempt->steps = cut.work;
    attempt->cut = (pg_bipartition){self->head_start + cut.weight, side};
}
