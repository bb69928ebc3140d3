/* A cycle is relevant just if, written as a sum of the cycles of a minimum basis, it takes one of its own
 * weight. So the basis tells which weights to look for, and how far to search.
 *
 * The weights are taken in rounds. Witnesses label the edges so that the cycles of earlier rounds, and their
 * sums, have label zero. A round's cycles then all hold a labelled edge, and are found from roots that cover
 * those edges, each searched in the graph without the ones before it. As the searches grow long, the roots
 * grow few.
 *
 * A long edge, one that is heavier than some way round it, is relevant just with the shortest such ways. It
 * gets a search of its own, which reaches half way round and not half its weight. */
#include "cmd/pgmcb/relevant.h"

#include "cmd/pgmcb/harvest.h"
#include "lib/general_basis/general_basis.h"

/* A round's heaviest cycle weighs at most this many times its lightest. */
enum { ROUND_SPREAD = 2 };

typedef struct {
    pg_context *cx;
    const pg_graph *graph;
    const pg_basis *basis;
    pg_tracer *tracer;
    uint32_t *degree;
    pg_weight *long_cycle;  /* per edge that is set aside as long, the weight of its cycles */
    PG_LIST(uint32_t) rest; /* the cycles of the basis without such an edge, lightest first */
    pg_witnesses witnesses;
    families all;
} finder;

/* The labels of some cycles of the basis, reduced lightest first, so that row i takes cycle i and no later.
 */
typedef struct {
    const finder *finder;
    const uint32_t *cycle;
    uint32_t count;
    pg_span span;
    pg_sum residue;
} basis_round;

static void require_minimum(const finder *self, bool holds)
{
    if (!holds)
        pg_fail(self->cx, PG_BAD_INPUT, "the basis in the input is no minimum one; run pgcheck on it");
}

static pg_length lengths_up_to(pg_weight weight)
{
    return weight << 32 | UINT32_MAX;
}

/* A hub is searched before all other roots, so that no other search has to scan its edges. */
static bool is_hub(const finder *self, pg_vertex v)
{
    return (uint64_t)self->degree[v] * self->degree[v] > 2 * (uint64_t)self->graph->edge_count;
}

/* Each long edge is in one cycle of the basis. Where that passes a hub, the edge is left to the rounds. */
static void set_long_edges_aside(finder *self)
{
    for (uint32_t c = 0; c < self->basis->cycle_count; c++) {
        const pg_weight weight = self->basis->cycle[c].weight;
        const pg_darts walk = pg_trace(self->cx, self->tracer, c);
        pg_edge long_edge = PG_NONE;
        bool passes_hub = false;
        for (uint32_t i = 0; i < walk.count; i++) {
            if (2 * self->graph->weight[walk.dart[i] / 2] > weight)
                long_edge = walk.dart[i] / 2;
            passes_hub |= is_hub(self, self->graph->tail[walk.dart[i]]);
        }
        if (long_edge == PG_NONE || passes_hub) {
            PG_PUSH(self->cx, self->rest, c);
        } else {
            self->witnesses.state[long_edge] = PG_ASIDE;
            self->long_cycle[long_edge] = weight;
        }
    }
}

/* No cycle through a long edge is lighter than the one in the basis, and its search finds no heavier. */
static void search_long_edges(finder *self)
{
    const pg_mark mark = pg_take_mark(self->cx);
    const pg_network network = pg_network_left(self->cx, &self->witnesses, NULL);
    pg_search search = pg_search_in(self->cx, &network);
    harvester found = harvester_of(&self->all, &search, NULL);
    for (pg_edge e = 0; e < self->graph->edge_count; e++) {
        if (self->witnesses.state[e] == PG_ASIDE) {
            pg_search_edge(&search, e, lengths_up_to(self->long_cycle[e]));
            harvest(&found);
        }
    }
    pg_release(self->cx, mark);
}

static pg_weight weight_of_row(const basis_round *round, uint32_t row)
{
    return round->finder->basis->cycle[round->cycle[row]].weight;
}

static bool has_weight(void *data, pg_weight weight)
{
    const basis_round *const round = data;
    uint32_t low = 0;
    for (uint32_t high = round->count - 1; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (weight_of_row(round, middle) < weight)
            low = middle + 1;
        else
            high = middle;
    }
    return weight_of_row(round, low) == weight;
}

static void add_labels(basis_round *round, pg_darts walk)
{
    for (uint32_t i = 0; i < walk.count; i++)
        pg_add_vector(&round->span.sum, pg_vector_at(&round->finder->witnesses.labels, walk.dart[i] / 2));
}

/* The rows of lighter cycles have distinct pivots, so clearing those leaves a unique residue. Its lowest
 * coordinate is then the pivot of a row of the walk's own weight. */
static void add_residue(void *data, pg_weight weight, pg_darts walk, pg_vectors *list)
{
    basis_round *const round = data;
    add_labels(round, walk);
    bool relevant = false;
    for (uint32_t lowest; (lowest = pg_lowest(&round->span.sum)) != PG_NONE;) {
        const uint32_t row = round->span.row_of[lowest];
        if (row != PG_NONE && weight_of_row(round, row) < weight) {
            pg_add_vector(&round->span.sum, pg_vector_at(&round->span.rows, row));
            continue;
        }
        require_minimum(round->finder, relevant || (row != PG_NONE && weight_of_row(round, row) == weight));
        relevant = true;
        pg_add_unit(&round->span.sum, lowest);
        pg_add_unit(&round->residue, lowest);
    }
    pg_append_sum(&round->residue, list);
}

/* Returns the network whose first *root_count vertices are the roots, by falling degree. */
static pg_network roots_first(const finder *self, uint32_t *root_count)
{
    const uint32_t n = self->graph->vertex_count, m = self->graph->edge_count;
    uint32_t *const rank = PG_NEW(self->cx, uint32_t, n); /* a root's degree; 0 for the others */
    for (pg_vertex v = 0; v < n; v++)
        rank[v] = is_hub(self, v) ? self->degree[v] : 0;
    for (pg_edge e = 0; e < m; e++) {
        const pg_vertex u = self->graph->tail[2 * e], v = self->graph->tail[2 * e + 1];
        const pg_vertex busier = self->degree[u] < self->degree[v] ? v : u;
        if (pg_is_labelled(&self->witnesses, e) && rank[u] == 0 && rank[v] == 0)
            rank[busier] = self->degree[busier];
    }
    const pg_groups order = pg_group(self->cx, rank, n, 2 * m + 1);
    *root_count = n - order.start[1];
    return pg_network_left(self->cx, &self->witnesses, order.item);
}

/* Finds the relevant cycles that weigh as much as one of `count` cycles of the rest, from `first` on. */
static void run_round(finder *self, uint32_t first, uint32_t count)
{
    pg_context *const cx = self->cx;
    const pg_mark mark = pg_take_mark(cx);
    basis_round round = {self, self->rest.at + first, count, pg_span_in(cx, self->witnesses.count),
                         pg_sum_in(cx, self->witnesses.count)};
    for (uint32_t i = 0; i < count; i++) {
        const pg_darts walk = pg_trace(cx, self->tracer, round.cycle[i]);
        add_labels(&round, walk); /* to the span's own sum, which widening takes in */
        require_minimum(self, pg_widen_span(&round.span, (pg_vector){NULL, 0}));
        for (uint32_t k = 0; k < walk.count; k++)
            self->witnesses.state[walk.dart[k] / 2] = PG_USED;
    }
    uint32_t root_count;
    const pg_network network = roots_first(self, &root_count);
    pg_search search = pg_search_in(cx, &network);
    const cycle_test test = {has_weight, add_residue, &round};
    harvester found = harvester_of(&self->all, &search, &test);
    for (pg_vertex root = 0; root < root_count; root++) {
        pg_search_vertex(&search, root, lengths_up_to(weight_of_row(&round, count - 1)));
        harvest(&found);
    }
    pg_count(cx, "steps to relevant cycles", search.work);
    const uint64_t missing = self->rest.count - first - count;
    if (missing > 0) {
        pg_narrow_witnesses(cx, &self->witnesses, &round.span);
        /* Tightening takes a pass over the edges for each word of a label, so it waits until they are few. */
        const uint64_t words = PG_MIN(self->witnesses.count / 64 + 1, missing);
        if (search.work >= self->graph->edge_count * (words - 1))
            pg_tighten_witnesses(cx, &self->witnesses);
    }
    pg_release(cx, mark);
}

families relevant_cycles(pg_context *cx, const pg_graph *graph, const pg_basis *basis, uint64_t limit)
{
    finder self = {cx, graph, basis, .all = no_families(cx, limit)};
    const pg_mark mark = pg_take_mark(cx);
    self.tracer = pg_tracer_of(cx, graph, basis);
    self.witnesses = pg_witnesses_of(cx, graph);
    self.long_cycle = PG_NEW(cx, pg_weight, graph->edge_count);
    self.degree = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        self.degree[graph->tail[d]]++;
    set_long_edges_aside(&self);
    if (self.rest.count < basis->cycle_count)
        search_long_edges(&self);
    for (uint32_t first = 0, end = 0; first < self.rest.count; first = end) {
        const pg_weight heaviest = ROUND_SPREAD * basis->cycle[self.rest.at[first]].weight;
        while (end < self.rest.count && basis->cycle[self.rest.at[end]].weight <= heaviest)
            end++;
        run_round(&self, first, end - first);
        pg_progress(cx, end, self.rest.count);
    }
    pg_release(cx, mark);
    return self.all;
}
