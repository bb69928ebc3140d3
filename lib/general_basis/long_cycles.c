/* The last few cycles of a basis, where they are long: those round a handle, or through a periodic box.
 *
 * This is de Pina's method: take any witness, add the shortest cycle that is odd for it, and make the other
 * witnesses even on that cycle.
 *
 * The witnesses are given a shape that suits the search for such a cycle. Their edges lie outside a forest of
 * shortest paths, so they are where its branches meet, which is far from its root and flat across the cycles.
 * And the next witness is always even on all but the longest of the forest's shortest independent cycles, so
 * it tends to be a single such cross-section. */
#include "lib/general_basis/odd_cycle.h"
#include "lib/general_basis/partial_basis.h"

typedef struct {
    pg_context *cx;
    pg_partial_basis *basis;
    pg_parity_graph graph;       /* its numbers are those of the graph itself */
    pg_parity_path *forest;      /* per vertex */
    PG_LIST(pg_odd_walk) chords; /* the closed walks that the labelled edges make with the forest */
    uint64_t *label;             /* per edge, with a bit for each witness */
} completion;

/* Grows the forest from one vertex of each component, and returns its darts, parents first. */
static pg_darts grow_forest(const completion *self)
{
    const pg_graph *const graph = self->basis->witnesses.graph;
    const uint32_t n = graph->vertex_count;
    const pg_vertex *const lowest = pg_components(self->cx, graph);
    PG_LIST(pg_source) roots = {0};
    for (pg_vertex v = 0; v < n; v++)
        if (lowest[v] == v)
            PG_PUSH(self->cx, roots, (pg_source){v, false});
    pg_shortest_odd_walk(self->cx, &self->graph, roots.at, roots.count, PG_ENDLESS, self->forest);
    uint32_t *const order = pg_lightest_first(self->cx, &self->forest->distance, sizeof *self->forest, n);
    for (uint32_t i = 0; i < n; i++)
        order[i] = self->forest[order[i]].dart;
    return (pg_darts){order + roots.count, n - (uint32_t)roots.count};
}

/* Extends a span by a label, and returns a word with a bit for each of the rows that add up to that. */
static uint64_t rows_in(pg_subspace *span, pg_vector label)
{
    pg_add_vector(&span->sum, label);
    pg_extend(span);
    uint64_t rows = 0;
    for (pg_add_vector(&span->sum, label); !pg_is_zero(&span->sum);) {
        const uint32_t row = span->row_of[pg_take_highest(&span->sum)];
        pg_add_vector(&span->sum, pg_vector_at(&span->rows, row));
        rows |= (uint64_t)1 << row;
    }
    return rows;
}

/* With the forest's labels zero, those of the chords span the same space as those of all cycles. Its rows are
 * made shortest chord first, and each becomes a witness. */
static void label_chords(completion *self)
{
    const pg_network *const network = &self->graph.network;
    const pg_mark mark = pg_take_mark(self->cx);
    const pg_vectors labels = pg_labels_off_forest(&self->basis->witnesses, grow_forest(self));
    for (pg_edge e = 0; e < network->edge_count; e++) {
        const pg_parity_path *u = &self->forest[network->tail[2 * e]],
                             *v = &self->forest[network->tail[2 * e + 1]];
        if (pg_vector_at(&labels, e).count > 0)
            PG_PUSH(self->cx, self->chords,
                    (pg_odd_walk){u->distance + network->length[e] + v->distance, u->source, e, 0});
    }
    const uint32_t count = (uint32_t)self->chords.count;
    const uint32_t *const order =
        pg_lightest_first(self->cx, &self->chords.at->length, sizeof(pg_odd_walk), count);
    pg_subspace span = pg_zero_subspace(self->cx, self->basis->witnesses.count);
    for (uint32_t i = 0; i < count; i++) {
        const pg_edge e = self->chords.at[order[i]].edge;
        self->label[e] = rows_in(&span, pg_vector_at(&labels, e));
    }
    pg_release(self->cx, mark);
}

/* Of an edge's two ends, the one that is farther from the forest's root serves as a root of searches. */
static pg_odd_walk shortest_odd_cycle(const completion *self, uint64_t witness)
{
    const pg_network *const network = &self->graph.network;
    for (uint32_t i = 0; i < network->first[network->vertex_count]; i++)
        self->graph.odd[i] = self->label[network->arc[i].dart / 2] & witness;
    bool *const may_be_root = PG_ZEROS(self->cx, bool, network->vertex_count);
    pg_odd_walk known = {.length = PG_ENDLESS};
    for (const pg_odd_walk *chord = self->chords.at; chord < self->chords.at + self->chords.count; chord++) {
        if (!(self->label[chord->edge] & witness))
            continue;
        const pg_vertex u = network->tail[2 * chord->edge], v = network->tail[2 * chord->edge + 1];
        may_be_root[u] |= self->forest[u].distance >= self->forest[v].distance;
        may_be_root[v] |= self->forest[v].distance >= self->forest[u].distance;
        if (chord->length < known.length)
            known = *chord;
    }
    return pg_shortest_odd_cycle(self->cx, self->graph, may_be_root, known);
}

/* Traces a cycle, adds it and returns its label. Its root may have paths already. Those of other long cycles
 * are the ones that the search finds again, and those of the rounds differ from them by label zero. */
static uint64_t add_cycle(const completion *self, pg_odd_walk cycle)
{
    const pg_network *const network = &self->graph.network;
    const pg_source root = {cycle.source, false};
    pg_parity_path *const path_to = PG_NEW(self->cx, pg_parity_path, network->vertex_count);
    const pg_edge edge =
        pg_shortest_odd_walk(self->cx, &self->graph, &root, 1, cycle.length + 1, path_to).edge;
    uint64_t label = self->label[edge];
    for (uint32_t end = 0; end < 2; end++) {
        for (pg_vertex v = network->tail[2 * edge + end]; v != root.vertex;
             v = network->tail[path_to[v].dart]) {
            pg_set_path_dart(self->basis, network, path_to[v].dart);
            label ^= self->label[path_to[v].dart / 2];
        }
    }
    pg_close_cycle(self->basis, network, root.vertex, edge, cycle.length);
    return label;
}

void pg_add_long_cycles(pg_partial_basis *basis)
{
    pg_context *const cx = basis->witnesses.cx;
    const uint32_t n = basis->witnesses.graph->vertex_count, m = basis->witnesses.graph->edge_count;
    const pg_mark mark = pg_take_mark(cx);
    completion self = {cx, basis, .forest = PG_NEW(cx, pg_parity_path, n), .chords = PG_NEW_LIST(cx),
                       .label = PG_ZEROS(cx, uint64_t, m)};
    self.graph = (pg_parity_graph){pg_network_left(&basis->witnesses, NULL), PG_ZEROS(cx, bool, 2 * m), NULL};
    label_chords(&self);
    pg_count(cx, "long cycles", basis->missing);
    while (basis->missing > 0) {
        const pg_mark cycle_mark = pg_take_mark(cx);
        const uint64_t witness = (uint64_t)1 << --basis->missing;
        const uint64_t label = add_cycle(&self, shortest_odd_cycle(&self, witness));
        for (size_t i = 0; i < self.chords.count; i++)
            if (self.label[self.chords.at[i].edge] & witness)
                self.label[self.chords.at[i].edge] ^= label;
        pg_release(cx, cycle_mark);
    }
    pg_release(cx, mark);
}
