/* Every odd cycle has an edge of the witness. So it is enough to search from roots that cover those edges,
 * and to remove each root once it has been searched.
 *
 * This is done by branch and bound. A cycle through a root comes back to it with the other parity, so one
 * search from all roots together bounds each root's cycles from below, and what is left of a cycle from any
 * vertex on. The roots go in the order of their bounds, and each search keeps to a band round the shortest
 * cycles. The bounds are tight where the witness lies flat across the cycles. Where many cycles tie and the
 * bounds fall just short, a proof by winding numbers may end the search. */
#include "lib/general_basis/odd_cycle.h"

enum {
    /* So many roots are searched with the same bound, so that the threads do not affect the result. */
    ROOTS_AT_ONCE = 8,
    /* Searches take so many steps per edge before a proof is tried, which costs about as much. */
    STEPS_BEFORE_PROOF = 8,
    /* They take so many times more before each further attempt, so that failures add little. */
    PROOF_SPACING = 4,
};

typedef struct {
    pg_context *cx;
    const pg_parity_graph *graph;
    const bool *may_be_root;
    bool *seen, *is_root; /* per vertex */
    pg_sources reached, roots;
} root_lister;

static bool has_uncovered_edge(const root_lister *self, pg_vertex v)
{
    const pg_network *const network = &self->graph->network;
    for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++)
        if (self->graph->odd[i] && !self->is_root[network->arc[i].head])
            return true;
    return false;
}

/* Lists the roots of one component. Each starts out with the parity of its path from the first, so that the
 * short walks between them are even. These paths go from one root to the next by the fewest edges, so they
 * keep close to the witness and never go the long way round. */
static void list_roots(root_lister *self, pg_vertex first)
{
    const pg_network *const network = &self->graph->network;
    pg_word_heap heap = {0}; /* of places in `reached`, by the edges since the last root */
    pg_word_push(self->cx, &heap, self->reached.count);
    PG_PUSH(self->cx, self->reached, (pg_source){first, false});
    self->seen[first] = true;
    while (heap.count > 0) {
        const uint64_t next = pg_word_pop(&heap);
        const pg_source at = self->reached.at[(uint32_t)next];
        if (self->may_be_root[at.vertex] && has_uncovered_edge(self, at.vertex)) {
            self->is_root[at.vertex] = true;
            PG_PUSH(self->cx, self->roots, at);
        }
        for (uint32_t i = network->first[at.vertex]; i < network->first[at.vertex + 1]; i++) {
            const pg_vertex head = network->arc[i].head;
            if (self->seen[head])
                continue;
            self->seen[head] = true;
            const uint64_t edges = self->may_be_root[head] ? 0 : (next >> 32) + 1;
            pg_word_push(self->cx, &heap, edges << 32 | self->reached.count);
            PG_PUSH(self->cx, self->reached, (pg_source){head, at.odd != self->graph->odd[i]});
        }
    }
}

typedef struct {
    const pg_parity_graph *graph;
    pg_odd_walk best;
    uint32_t count;
    pg_source root[ROOTS_AT_ONCE];
    pg_odd_walk found[ROOTS_AT_ONCE];
} root_batch;

static void search_roots(pg_context *cx, pg_tasks *tasks, void *data)
{
    root_batch *const batch = data;
    pg_parity_path *const path_to = PG_NEW(cx, pg_parity_path, batch->graph->network.vertex_count);
    for (size_t i; pg_next_task(tasks, &i);)
        batch->found[i] =
            pg_shortest_odd_walk(cx, batch->graph, &batch->root[i], 1, batch->best.length, path_to);
    pg_free(cx, path_to);
}

/* Searches from the roots of a batch and removes them. Returns the work. */
static uint64_t run_batch(pg_context *cx, root_batch *batch)
{
    uint64_t work = 0;
    pg_parallel(cx, batch->count, search_roots, batch);
    for (uint32_t i = 0; i < batch->count; i++) {
        pg_length *const at_least = &batch->graph->at_least[2 * batch->root[i].vertex];
        at_least[0] = at_least[1] = PG_ENDLESS;
        if (batch->found[i].length < batch->best.length)
            batch->best = batch->found[i];
        work += batch->found[i].work;
    }
    pg_count(cx, "steps for long cycles", work);
    return work;
}

pg_odd_walk pg_shortest_odd_cycle(pg_context *cx, pg_parity_graph graph, const bool *may_be_root,
                                  pg_odd_walk known)
{
    const uint32_t n = graph.network.vertex_count;
    root_lister lister = {cx, &graph, may_be_root, PG_ZEROS(cx, bool, n), .is_root = PG_ZEROS(cx, bool, n)};
    for (pg_vertex v = 0; v < n; v++)
        if (may_be_root[v] && !lister.seen[v])
            list_roots(&lister, v);
    const pg_sources roots = lister.roots;
    graph.at_least = pg_parity_distances(cx, &graph, roots, known.length);
    pg_heap waiting = {0};
    for (uint32_t i = 0; i < roots.count; i++)
        pg_heap_push(cx, &waiting, graph.at_least[2 * roots.at[i].vertex + !roots.at[i].odd], i);

    root_batch batch = {&graph, .best = known};
    uint64_t work = 0, proof_due = (uint64_t)STEPS_BEFORE_PROOF * graph.network.edge_count;
    for (;;) {
        for (batch.count = 0;
             batch.count < ROOTS_AT_ONCE && waiting.count > 0 && waiting.at[0].key < batch.best.length;)
            batch.root[batch.count++] = roots.at[pg_heap_pop(&waiting).item];
        if (batch.count == 0)
            return batch.best;
        work += run_batch(cx, &batch);
        if (work < proof_due)
            continue;
        if (pg_proves_shortest(cx, &graph, roots, batch.best.length)) {
            pg_count(cx, "long cycles proved by winding", 1);
            return batch.best;
        }
        proof_due = PROOF_SPACING * work;
    }
}
