/* The greedy basis, in rounds with a growing limit on the length of a cycle.
 *
 * A cycle that the basis still lacks has a labelled edge, so a round searches only from vertices that cover
 * those edges, each in the graph without the ones before it. The shortest cycle that is odd for a witness is
 * then a Horton cycle of its first root. As the searches grow long the witnesses grow few, and so do the
 * roots.
 *
 * A root may be searched in several rounds, and ties may fall differently in each. But two paths to a vertex
 * that an earlier round reached differ by cycles that the basis has spanned since, so either will do.
 *
 * An edge that is longer than some way round it is in one basis cycle, with the shortest such way. Where a
 * round sees that, the edge is set aside, so that the limit need not grow to its length.
 *
 * When a few cycles are missing and a round costs more than seeking each on its own would, the rounds end. */
#include "lib/general_basis/general_basis.h"

#include "lib/general_basis/candidates.h"
#include "lib/general_basis/detours.h"
#include "lib/general_basis/long_cycles.h"

enum { LEAST_GROWTH = 2, DOUBLING = 16 };

/* Seeking a cycle on its own costs at least so many steps for each edge of the graph. */
enum { STEPS_PER_LONG_CYCLE = 4 };

/* Returns the vertices by rising degree. Roots go from the end: no search after a hub's has to cross it. */
static pg_vertex *hubs_last(pg_context *cx, const pg_graph *graph, pg_groups darts)
{
    uint64_t *words = PG_NEW(cx, uint64_t, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        words[v] = (uint64_t) ~(darts.start[v + 1] - darts.start[v]) << 32 | v;
    pg_sort_words(cx, words, graph->vertex_count);
    pg_vertex *order = PG_NEW(cx, pg_vertex, graph->vertex_count);
    for (uint32_t i = 0; i < graph->vertex_count; i++)
        order[graph->vertex_count - 1 - i] = (pg_vertex)words[i];
    pg_free(cx, words);
    return order;
}

typedef struct {
    const pg_graph *graph;
    pg_groups darts;
    const pg_vertex *by_degree;
    pg_witnesses witnesses;
    pg_round round;
    pg_root_trees trees;
    uint64_t growth;        /* the limit grows by growth / DOUBLING of itself */
    uint64_t work_per_root; /* in the last round */
} progress;

/* Returns the roots and then the other vertices, from the end backwards, as pg_network_of takes them. */
static pg_vertex *pick_roots(pg_context *cx, progress *self)
{
    const uint32_t n = self->graph->vertex_count;
    pg_vertex *order = PG_NEW(cx, pg_vertex, n), *next = order + n;
    bool *is_root = PG_ZEROS(cx, bool, n);
    for (uint32_t i = n; i-- > 0;) {
        const pg_vertex v = self->by_degree[i];
        for (uint32_t j = self->darts.start[v]; j < self->darts.start[v + 1] && !is_root[v]; j++) {
            const pg_dart dart = self->darts.item[j];
            is_root[v] = pg_is_labelled(&self->witnesses, dart / 2) && !is_root[self->graph->tail[dart ^ 1]];
        }
        if (is_root[v])
            *--next = v;
    }
    self->round.root_count = (uint32_t)(order + n - next);
    for (pg_vertex v = 0; v < n; v++)
        if (!is_root[v])
            *--next = v;
    return order;
}

/* Moves the chosen cycles to the basis, and marks their edges as used. */
static void keep_cycles(pg_context *cx, progress *self, const pg_candidates *chosen)
{
    pg_root_trees *const trees = &self->trees;
    const uint32_t count = (uint32_t)chosen->cycles.count;
    pg_vertex *root = PG_NEW(cx, pg_vertex, count);
    for (uint32_t i = 0; i < count; i++)
        root[i] = chosen->cycles.at[i].root;
    const uint32_t *by_root = pg_group(cx, root, count, self->round.root_count).item;
    const size_t old_steps = trees->steps.count;
    for (uint32_t i = 0; i < count; i++) {
        pg_add_rooted_cycle(trees, &self->round.network, chosen->steps.at, chosen->cycles.at[by_root[i]]);
        self->witnesses.state[trees->cycles.at[trees->cycles.count - 1].edge] = PG_USED;
    }
    for (size_t i = old_steps; i < trees->steps.count; i++)
        self->witnesses.state[trees->steps.at[i].dart / 2] = PG_USED;
    self->round.missing -= count;
}

/* The cycle of an edge that is set aside is found at the end, so it is not missing for the rounds. */
static void set_aside(progress *self)
{
    for (pg_edge e = 0; e < self->graph->edge_count; e++) {
        if (self->witnesses.state[e] == PG_UNUSED && self->round.detour[e] > 0) {
            self->witnesses.state[e] = PG_ASIDE;
            self->round.missing--;
        }
    }
}

/* Returns the work of its searches. */
static uint64_t run_round(pg_context *cx, progress *self)
{
    const pg_mark mark = pg_take_mark(cx);
    self->round.network = pg_network_left(cx, &self->witnesses, pick_roots(cx, self));
    pg_span span = pg_span_in(cx, self->witnesses.count);
    const pg_candidates chosen = pg_choose_cycles(cx, &self->round, &span);
    keep_cycles(cx, self, &chosen);
    set_aside(self);
    if (self->round.missing > 0 && span.rank > 0)
        pg_narrow_witnesses(cx, &self->witnesses, &span);
    pg_release(cx, mark);
    pg_count(cx, "rounds", 1);
    return chosen.work;
}

/* Aims at searches three times as large in each round: less repeats too much, and more overshoots. */
static void set_growth(progress *self, uint64_t work)
{
    const uint64_t before = self->work_per_root, now = work / PG_MAX(self->round.root_count, 1);
    if (before > 0 && now > before)
        self->growth = self->growth * 2 * before / (now - before);
    else
        self->growth = DOUBLING;
    self->growth = PG_MAX(LEAST_GROWTH, PG_MIN(self->growth, DOUBLING));
    self->work_per_root = now;
}

/* No cycle is missing that is shorter than the shortest labelled edge. */
static void raise_limit(progress *self)
{
    pg_length shortest = PG_ENDLESS;
    for (pg_edge e = 0; e < self->graph->edge_count; e++)
        if (pg_is_labelled(&self->witnesses, e))
            shortest = PG_MIN(shortest, pg_length_of(self->graph->weight[e]));
    self->round.done = self->round.limit;
    const pg_length from = PG_MAX(self->round.limit, shortest);
    self->round.limit = from + from / DOUBLING * self->growth + DOUBLING;
}

pg_basis pg_basis_by_rounds(pg_context *cx, const pg_graph *graph)
{
    const uint32_t m = graph->edge_count;
    progress self = {graph, .trees = pg_root_trees_on(cx, graph), .growth = DOUBLING};
    const pg_mark mark = pg_take_mark(cx);
    self.darts = pg_group(cx, graph->tail, 2 * m, graph->vertex_count);
    self.by_degree = hubs_last(cx, graph, self.darts);
    self.witnesses = pg_witnesses_of(cx, graph);
    self.round = (pg_round){&self.witnesses, self.witnesses.count, .detour = PG_ZEROS(cx, pg_length, m)};
    while (self.round.missing > 0) {
        raise_limit(&self);
        const uint64_t work = run_round(cx, &self);
        const uint32_t missing = self.round.missing;
        if (missing > 0 && missing <= PG_MOST_LONG_CYCLES &&
            work > (uint64_t)STEPS_PER_LONG_CYCLE * missing * m) {
            pg_add_long_cycles(cx, &self.trees, &self.witnesses, missing);
            break;
        }
        set_growth(&self, work);
        /* Tightening is tried only where it costs less than the searches did. */
        const uint64_t words = PG_MIN(self.witnesses.count / 64 + 1, self.round.missing);
        if (words > 0 && work > m * words)
            pg_tighten_witnesses(cx, &self.witnesses);
    }
    pg_add_detours(cx, &self.trees, &self.witnesses, self.by_degree, self.round.detour);
    pg_release(cx, mark);
    return (pg_basis){(uint32_t)self.trees.cycles.count, self.trees.cycles.at, NULL,
                      (uint32_t)self.trees.steps.count, self.trees.steps.at};
}
