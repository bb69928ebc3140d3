/* The cut between two sets is the cut between two vertices, once each set is contracted to one.
 *
 * Each of three methods is much the quickest on some graphs, and which it will be cannot be told beforehand.
 * So they take turns of about equal time until one has the cut, and each goes on where it paused.
 * Turns are measured in steps, so the same method wins with any number of threads. */
#include "lib/min_cut/attempt.h"
#include "lib/min_cut/min_cut.h"

/* A turn lasts about as long as it takes to lay the graph out for a flow. Turns need not grow, since a pause
 * loses nothing. Every graph counts as having this many more darts, so that a tiny one needs one method only.
 */
enum { FEW_DARTS = 1 << 10 };

enum { AUGMENTING_PATHS, PSEUDOFLOW, DUAL_PATHS, METHOD_COUNT };

static const struct {
    pg_cut_method *go_on;
    uint32_t steps_per_dart; /* In each round. The methods' steps differ in cost. */
    uint32_t first_round;    /* The dearer its preparation, the longer it waits for the others to succeed. */
    const char *steps_name, *wins_name;
} methods[METHOD_COUNT] = {
    [AUGMENTING_PATHS] = {pg_cut_by_augmenting_paths, 2, 0, "steps of flows", "cuts by augmenting paths"},
    [PSEUDOFLOW] = {pg_cut_by_pseudoflow, 6, 4, "steps of pseudoflow", "cuts by pseudoflow"},
    [DUAL_PATHS] = {pg_cut_by_dual_paths, 1, 8, "steps of dual paths", "cuts by dual paths"},
};

typedef struct {
    size_t method;
    pg_context *cx; /* Its own, as its turns may fall to different threads. */
    pg_attempt attempt;
    uint64_t most_steps;
} contestant;

/* Gives all of a set the number of its first vertex, and returns that. `other` is the other set's. */
static uint32_t contract(pg_context *cx, const pg_graph *graph, uint32_t *node_of, pg_vertices set,
                         uint32_t other)
{
    if (set.count == 0)
        pg_fail(cx, PG_BAD_INPUT, "a cut needs a source and a sink");
    for (uint32_t i = 0; i < set.count; i++) {
        const pg_vertex v = set.vertex[i];
        if (v >= graph->vertex_count)
            pg_fail(cx, PG_BAD_INPUT, "there is no vertex %u", v);
        if (node_of[v] == other)
            pg_fail(cx, PG_BAD_INPUT, "vertex %u is both a source and a sink", v);
        node_of[v] = node_of[set.vertex[0]];
    }
    return node_of[set.vertex[0]];
}

static void take_turn(pg_context *cx, void *data)
{
    contestant *const self = data;
    methods[self->method].go_on(cx, &self->attempt, self->most_steps);
}

static void take_turns(pg_context *cx, pg_tasks *tasks, void *data)
{
    contestant *const *const playing = data;
    for (size_t i; pg_next_task(tasks, &i);)
        if (pg_try(playing[i]->cx, take_turn, playing[i]) != PG_OK)
            pg_fail(cx, playing[i]->cx->status, "%s", playing[i]->cx->message);
}

static void play_round(pg_context *cx, contestant *all, uint64_t round)
{
    const uint64_t darts = FEW_DARTS + 2 * (uint64_t)all->attempt.graph->edge_count;
    contestant *playing[METHOD_COUNT];
    size_t count = 0;
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        if (round >= methods[i].first_round && !all[i].attempt.is_given_up) {
            all[i].most_steps += methods[i].steps_per_dart * darts;
            playing[count++] = &all[i];
        }
    }
    pg_parallel(cx, count, take_turns, playing);
    /* Once the dual paths have found the graph planar, their cost is bounded, and they take the pseudoflow's
     * place. So only two methods share the time. */
    if (all[DUAL_PATHS].attempt.state && !all[PSEUDOFLOW].attempt.cut.side) {
        all[PSEUDOFLOW].attempt.is_given_up = true;
        pg_release(all[PSEUDOFLOW].cx, 0);
    }
}

/* Returns either side of the cut. Leaves its scratch memory. */
static pg_bipartition cut_between_vertices(pg_context *cx, const pg_graph *graph, pg_vertex source,
                                           pg_vertex sink)
{
    pg_context *const own = pg_contexts_within(cx, METHOD_COUNT);
    own[AUGMENTING_PATHS].threads = cx->threads; /* It uses them in the first round, which it plays alone. */
    contestant all[METHOD_COUNT];
    for (size_t i = 0; i < METHOD_COUNT; i++)
        all[i] = (contestant){i, &own[i], {.graph = graph, .source = source, .sink = sink}, 0};
    const contestant *winner = NULL;
    for (uint64_t round = 0; !winner; round++) {
        play_round(cx, all, round);
        for (size_t i = 0; i < METHOD_COUNT && !winner; i++)
            if (all[i].attempt.cut.side)
                winner = &all[i];
    }
    for (size_t i = 0; i < METHOD_COUNT; i++)
        if (all[i].attempt.steps > 0 || &all[i] == winner)
            pg_count(cx, methods[i].steps_name, all[i].attempt.steps);
    pg_count(cx, methods[winner->method].wins_name, 1);
    return winner->attempt.cut;
}

pg_bipartition pg_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks)
{
    pg_phase(cx, "maximum flow");
    bool *const side = PG_NEW(cx, bool, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const node_of = pg_patch_numbers(cx, graph);
    const uint32_t source = contract(cx, graph, node_of, sources, PG_NONE);
    const uint32_t sink = contract(cx, graph, node_of, sinks, source);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * graph->edge_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        tail[d] = node_of[graph->tail[d]];
    const pg_graph contracted = {graph->vertex_count, graph->edge_count, tail, graph->weight};
    const pg_bipartition cut = cut_between_vertices(cx, &contracted, source, sink);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        side[v] = cut.side[node_of[v]] == cut.side[source];
    pg_release(cx, mark);
    return (pg_bipartition){cut.weight, side};
}
