/* The source starts as one vertex. Each other vertex in turn is the sink of a flow, and then joins the
 * source. Any cut separates some vertex from all that came before it, so one of these flows finds the
 * lightest. A flow can stop once it is as large as the lightest cut so far.
 *
 * As in Hao and Orlin's method, one preflow serves all sinks. It fills every arc that leaves the source, and
 * what a vertex has not passed on is its excess. A sink only has to gather excess from round it, and flow
 * that came a long way, as round a ring, need not come again. Each sink is a neighbour of the one before if
 * that is possible, because the flow is then nearly right for it. */
#include "lib/min_cut/sweep.h"
#include "lib/max_flow/max_flow.h"

#include <string.h>

enum {
    HEAVY_SHARE = 16, /* An edge counts as heavy if this many like it weigh as much as the best cut. */
    STEPS_BETWEEN_CHECKS = 1 << 16,
};

typedef struct {
    pg_weight excess;
    uint32_t onward; /* If the present search has reached it, its arc towards the sink. */
    bool is_reached, is_joined;
} node_state;

typedef struct {
    pg_context *cx;
    pg_flow_network network; /* Its capacities are the residual ones. */
    node_state *state;
    pg_numbers sinks; /* A stack of the vertices beside the source, some of which may have joined since. */
    pg_numbers joined, reached;
    pg_weight best;  /* The weight of the lightest cut so far, or else the bound. */
    pg_numbers side; /* The side of that cut that is away from the source. */
    uint64_t steps;
    uint64_t heavy_wait; /* No search keeps to heavy edges until the steps have reached this. */
} sweep;

/* Adds v to the source, and fills its arcs. Its neighbours become the next sinks, that with most excess
 * first. */
static void join(sweep *self, pg_vertex v)
{
    self->state[v].is_joined = true;
    PG_PUSH(self->cx, self->joined, v);
    const pg_flow_node node = self->network.nodes.at[v];
    pg_vertex fullest = PG_NONE;
    for (uint32_t a = node.first; a < node.first + node.degree; a++) {
        const pg_flow_arc *const arc = &self->network.arcs.at[a];
        if (self->state[arc->head].is_joined)
            continue;
        self->state[arc->head].excess += arc->capacity;
        PG_PUSH(self->cx, self->sinks, arc->head);
        if (fullest == PG_NONE || self->state[arc->head].excess > self->state[fullest].excess)
            fullest = arc->head;
    }
    if (fullest != PG_NONE)
        PG_PUSH(self->cx, self->sinks, fullest);
}

/* Whether flow can come against an arc whose edge weighs at least `least_weight`. The residual capacities of
 * the two directions always add up to twice the weight. */
static bool can_come_back(const sweep *self, const pg_flow_arc *arc, pg_weight least_weight)
{
    const pg_weight back = self->network.arcs.at[arc->twin].capacity;
    return back > 0 && back + arc->capacity >= 2 * least_weight;
}

/* Lists vertices with a residual path to the sink over edges of some least weight, nearest first, and returns
 * their excess. That is less than the best cut only if all are listed. A search goes twice as far as it must,
 * so that after a long one there is excess to spare for many sinks. */
static pg_weight search_from(sweep *self, pg_vertex sink, pg_weight least_weight)
{
    while (self->reached.count > 0)
        self->state[self->reached.at[--self->reached.count]].is_reached = false;
    PG_PUSH(self->cx, self->reached, sink);
    self->state[sink].is_reached = true;
    pg_weight met = self->state[sink].excess;
    for (size_t i = 0, enough = 0; i < self->reached.count && (met < self->best || i < enough); i++) {
        if (met < self->best)
            enough = 2 * i;
        const pg_flow_node node = self->network.nodes.at[self->reached.at[i]];
        self->steps += node.degree;
        for (uint32_t a = node.first; a < node.first + node.degree; a++) {
            const pg_flow_arc *const arc = &self->network.arcs.at[a];
            node_state *const head = &self->state[arc->head];
            if (!head->is_joined && !head->is_reached && can_come_back(self, arc, least_weight)) {
                head->is_reached = true;
                head->onward = arc->twin;
                met += head->excess;
                PG_PUSH(self->cx, self->reached, arc->head);
            }
        }
    }
    return met;
}

/* Moves the excess that the search met as far towards the sink as its paths allow. */
static void gather(sweep *self)
{
    for (size_t i = self->reached.count; i-- > 1; self->steps++) {
        const pg_vertex v = self->reached.at[i];
        if (self->state[v].excess == 0)
            continue;
        pg_flow_arc *const arc = &self->network.arcs.at[self->state[v].onward];
        const pg_weight amount = PG_MIN(self->state[v].excess, arc->capacity);
        arc->capacity -= amount;
        self->network.arcs.at[arc->twin].capacity += amount;
        self->state[arc->head].excess += amount;
        self->state[v].excess -= amount;
    }
}

/* Gathers excess at the sink until it has as much as the best cut, which this may lower.
 *
 * Heavy edges are tried first: one long path along them can supply thousands of sinks, where light edges
 * would give each only what it lacks. After such a search has failed, searches over all edges get as many
 * steps as it took, so failures waste half the time at most. */
static void fill(sweep *self, pg_vertex sink, uint64_t most_steps)
{
    while (self->state[sink].excess < self->best && self->steps < most_steps) {
        const uint64_t before = self->steps;
        const pg_weight least_weight = before >= self->heavy_wait ? self->best / HEAVY_SHARE : 0;
        const pg_weight met = search_from(self, sink, least_weight);
        gather(self);
        if (before / STEPS_BETWEEN_CHECKS < self->steps / STEPS_BETWEEN_CHECKS)
            pg_check_stop(self->cx);
        if (met >= self->best)
            continue;
        if (least_weight > 0) {
            self->heavy_wait = self->steps + (self->steps - before);
        } else {
            /* All arcs into the reached vertices are full, so their excess is the weight of their cut. */
            self->best = met;
            PG_SET_COUNT(self->cx, self->side, self->reached.count);
            memcpy(self->side.at, self->reached.at, self->side.count * sizeof *self->side.at);
        }
    }
}

pg_swept pg_sweep(pg_context *cx, const pg_graph *graph, pg_weight bound, uint64_t most_steps)
{
    sweep self = {cx, .state = PG_ZEROS(cx, node_state, graph->vertex_count), .best = bound};
    pg_lay_out_network(cx, &self.network, graph);
    join(&self, 0);
    while (self.sinks.count > 0) {
        const pg_vertex sink = self.sinks.at[--self.sinks.count];
        if (self.state[sink].is_joined)
            continue;
        fill(&self, sink, most_steps);
        if (self.state[sink].excess < self.best)
            break;
        join(&self, sink);
    }
    pg_count(cx, "steps of sweeps", self.steps);
    return (pg_swept){
        self.best, {self.side.at, (uint32_t)self.side.count}, {self.joined.at, (uint32_t)self.joined.count}};
}
