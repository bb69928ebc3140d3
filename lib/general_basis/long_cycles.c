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

/* A labelled edge outside the forest, and the closed walk that it makes with the forest. */
typedef struct {
    pg_length length;
    pg_edge edge;
    pg_vertex root;
    pg_vertex far_end[2]; /* its end that is farther from the root, twice; or both ends, if they tie */
} chord;

typedef struct {
    pg_context *cx;
    pg_partial_basis *basis;
    pg_double_cover cover; /* its numbers are those of the graph itself */
    PG_LIST(chord) chords;
    uint64_t *label; /* per edge, with a bit for each witness */
} completion;

/* Grows the forest from the lowest vertex of each component, lists its chords, and returns labels that are
 * zero on all other edges. No arc is odd yet, so the search keeps to the even nodes. */
static pg_vectors find_chords(completion *self)
{
    const pg_graph *const graph = self->basis->witnesses.graph;
    const uint32_t n = graph->vertex_count;
    const pg_vertex *const lowest = pg_components(self->cx, graph);
    pg_cover_nodes roots = {0};
    for (pg_vertex v = 0; v < n; v++)
        if (lowest[v] == v)
            PG_PUSH(self->cx, roots, 2 * v);
    const pg_cover_search forest = pg_search_cover(self->cx, &self->cover, roots, PG_ENDLESS);
    uint32_t *const order = pg_lightest_first(self->cx, forest.distance, 2 * sizeof *forest.distance, n);
    for (uint32_t i = 0; i < n; i++)
        order[i] = forest.dart[2 * order[i]];
    const pg_darts darts = {order + roots.count, n - (uint32_t)roots.count};
    const pg_vectors labels = pg_labels_off_forest(&self->basis->witnesses, darts);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        if (pg_vector_at(&labels, e).count == 0)
            continue;
        const pg_vertex u = graph->tail[2 * e], v = graph->tail[2 * e + 1];
        const pg_length to_u = forest.distance[2 * u], to_v = forest.distance[2 * v];
        const pg_length length = to_u + pg_edge_length(&self->cover.network, e) + to_v;
        PG_PUSH(self->cx, self->chords,
                (chord){length, e, lowest[u], {to_u < to_v ? v : u, to_v < to_u ? u : v}});
    }
    return labels;
}

/* The chords' labels span the same space as those of all cycles. Its rows are made shortest chord first, and
 * each becomes a witness, which holds the chords whose labels take that row. */
static void label_chords(completion *self)
{
    const pg_mark mark = pg_take_mark(self->cx);
    const pg_vectors labels = find_chords(self);
    const uint32_t count = (uint32_t)self->chords.count;
    const uint32_t *const order = pg_lightest_first(self->cx, &self->chords.at->length, sizeof(chord), count);
    pg_subspace span = pg_zero_subspace(self->cx, self->basis->witnesses.count);
    for (uint32_t i = 0; i < count; i++) {
        const pg_edge e = self->chords.at[order[i]].edge;
        pg_add_vector(&span.sum, pg_vector_at(&labels, e));
        pg_extend(&span);
        for (pg_add_vector(&span.sum, pg_vector_at(&labels, e)); !pg_is_zero(&span.sum);) {
            const uint32_t row = span.row_of[pg_take_highest(&span.sum)];
            pg_add_vector(&span.sum, pg_vector_at(&span.rows, row));
            self->label[e] |= (uint64_t)1 << row;
        }
    }
    pg_release(self->cx, mark);
}

/* The farther ends of the chords serve as roots, as they lie on a flatter cross-section than both ends do. */
static pg_odd_walk shortest_odd_cycle(const completion *self, uint64_t witness)
{
    const pg_network *const network = &self->cover.network;
    for (uint32_t i = 0; i < network->first[network->vertex_count]; i++)
        self->cover.odd[i] = self->label[network->arc[i].dart / 2] & witness;
    bool *const may_be_root = PG_ZEROS(self->cx, bool, network->vertex_count);
    pg_odd_walk known = {.length = PG_ENDLESS};
    for (const chord *next = self->chords.at; next < self->chords.at + self->chords.count; next++) {
        if (!(self->label[next->edge] & witness))
            continue;
        may_be_root[next->far_end[0]] = may_be_root[next->far_end[1]] = true;
        if (next->length < known.length)
            known = (pg_odd_walk){next->length, .root = next->root};
    }
    return pg_shortest_odd_cycle(self->cx, self->cover, may_be_root, known);
}

/* Returns the label of the path of the basis that ends with a step. */
static uint64_t label_up_to(const completion *self, uint32_t step)
{
    uint64_t label = 0;
    for (; step != PG_NONE; step = self->basis->steps.at[step].previous)
        label ^= self->label[self->basis->steps.at[step].dart / 2];
    return label;
}

/* Adds a shortest odd cycle and returns its label. The root's tree may have paths already. Short of the
 * opposite vertex they have the parity of the cycle's own, or there would be a shorter odd cycle. So the
 * cycle takes the tree's path to that vertex, and comes back by the half that has the other parity. */
static uint64_t add_cycle(const completion *self, uint64_t witness, pg_odd_walk cycle)
{
    const pg_network *const network = &self->cover.network;
    pg_root_trees *const trees = &self->basis->trees;
    pg_cover_search search = pg_search_cover(self->cx, &self->cover, (pg_cover_nodes){0}, PG_ENDLESS);
    const pg_vertex opposite = pg_shortest_odd_walk(&search, 2 * cycle.root, cycle.length + 1).opposite;
    for (const uint32_t *node = search.reached.at; node < search.reached.at + search.reached.count; node++)
        if (search.distance[*node] <= search.distance[*node ^ 1])
            trees->dart_to[*node / 2] = search.dart[*node];
    pg_select_root(trees, cycle.root);
    const uint64_t out = label_up_to(self, pg_add_path(trees, opposite));
    const pg_dart closing = search.dart[2 * opposite + !(out & witness)];
    pg_close_cycle(self->basis, cycle.root, closing / 2, cycle.length);
    return out ^ self->label[closing / 2] ^ label_up_to(self, trees->step_to[network->tail[closing]]);
}

void pg_add_long_cycles(pg_partial_basis *basis)
{
    pg_context *const cx = basis->witnesses.cx;
    const uint32_t m = basis->witnesses.graph->edge_count;
    const pg_mark mark = pg_take_mark(cx);
    const pg_double_cover cover = {pg_network_left(&basis->witnesses, NULL), PG_ZEROS(cx, bool, 2 * m), NULL};
    completion self = {cx, basis, cover, PG_NEW_LIST(cx), PG_ZEROS(cx, uint64_t, m)};
    label_chords(&self);
    pg_count(cx, "long cycles", basis->witnesses.count);
    while (basis->witnesses.count > 0) {
        const pg_mark cycle_mark = pg_take_mark(cx);
        const uint64_t witness = (uint64_t)1 << --basis->witnesses.count;
        const uint64_t label = add_cycle(&self, witness, shortest_odd_cycle(&self, witness));
        for (size_t i = 0; i < self.chords.count; i++)
            if (self.label[self.chords.at[i].edge] & witness)
                self.label[self.chords.at[i].edge] ^= label;
        pg_release(cx, cycle_mark);
    }
    pg_release(cx, mark);
}
