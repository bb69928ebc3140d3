/* The relevant cycles. A cycle is relevant just if, written as a sum of the cycles of a minimum basis, it
 * takes one of its own weight. So the basis tells which weights to look for, and how far to search.
 *
 * The weights are taken in rounds. Witnesses label the edges so that the cycles of earlier rounds, and their
 * sums, have label zero. A round's cycles then all hold a labelled edge, and are found from roots that cover
 * those edges. A long edge is relevant just with the shortest paths between its ends. It gets a search of its
 * own, which reaches half way along those and not to half the edge's weight.
 *
 * Both halves of a relevant cycle are shortest paths from any point of it, or a shorter one would split it
 * into two lighter cycles. The halves meet within an edge, or at a vertex with two arrivals. Two shortest
 * paths to a vertex short of there differ by lighter cycles, so those of a search's tree decide for all. */
#include "lib/general_basis/families.h"
#include "lib/general_basis/witnesses.h"

#include <stdlib.h>

/* A round's heaviest cycle weighs at most this many times its lightest, which bounds the wasted searching. */
enum { ROUND_SPREAD = 2 };

/* The end of some shortest paths: those to a node, and then a dart of the graph unless that is PG_NONE. */
typedef struct {
    uint32_t node;
    pg_dart dart;
} arrival;

/* What has been worked out for a node of the latest search. */
typedef struct {
    uint32_t paths; /* the set of its shortest paths; PG_NONE until that is needed */
    bool met;       /* whether the cycles whose halves meet here have been tried */
} node_note;

typedef struct {
    pg_context *cx;
    const pg_basis *basis;
    pg_tracer *tracer;
    pg_witnesses witnesses;
    pg_families *families;
    uint64_t limit;
    /* The present round. Row i of the span is its i-th cycle of the basis, reduced by the earlier ones. */
    pg_subspace span;
    pg_weight *row_weight; /* NULL in the searches from long edges */
    pg_sum residue;
    /* The latest search, and the place in it where halves meet. */
    pg_search search;
    PG_LIST(node_note) notes;
    PG_LIST(arrival) arrivals;
    pg_vectors residues; /* per arrival */
    PG_LIST(uint32_t) stack, order;
} finder;

static void require_minimum(const finder *self, bool holds)
{
    if (!holds)
        pg_fail(self->cx, PG_BAD_INPUT, "the basis in the input is no minimum one; run pgcheck on it");
}

/* The search settles ties by the number of edges, but here all paths of the least weight are shortest. */
static bool is_arrival(const pg_search *search, uint32_t from, pg_dart dart, uint32_t to)
{
    const pg_node *const nodes = search->nodes.at;
    return (nodes[from].distance + pg_edge_length(search->network, dart / 2)) >> 32 ==
           nodes[to].distance >> 32;
}

/* Appends the arrivals at a settled node to the list, and returns where they begin. */
static size_t list_arrivals(finder *self, uint32_t node)
{
    const pg_search *const search = &self->search;
    const pg_network *const network = search->network;
    const pg_vertex v = search->nodes.at[node].vertex;
    const size_t first = self->arrivals.count;
    for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++) {
        const pg_neighbour arc = network->arc[i];
        const uint32_t from = search->node_of[arc.head];
        if (from != PG_NONE && is_arrival(search, from, arc.dart, node))
            PG_PUSH(self->cx, self->arrivals, (arrival){from, pg_given_dart(network, arc.dart ^ 1)});
    }
    return first;
}

/* Returns the set of all shortest paths to a node, after making those of the nodes on them, depth first. */
static uint32_t paths_to(finder *self, uint32_t end)
{
    node_note *const notes = self->notes.at;
    PG_PUSH(self->cx, self->stack, end);
    while (self->stack.count > 0) {
        const size_t height = self->stack.count;
        const uint32_t node = self->stack.at[height - 1];
        if (notes[node].paths != PG_NONE) {
            self->stack.count--;
            continue;
        }
        const size_t first = list_arrivals(self, node);
        for (size_t i = first; i < self->arrivals.count; i++)
            if (notes[self->arrivals.at[i].node].paths == PG_NONE)
                PG_PUSH(self->cx, self->stack, self->arrivals.at[i].node);
        for (size_t i = first; i < self->arrivals.count && self->stack.count == height; i++) {
            const arrival in = self->arrivals.at[i];
            notes[node].paths =
                pg_add_paths(self->families, in.dart, notes[in.node].paths, notes[node].paths);
        }
        self->arrivals.count = first;
    }
    return notes[end].paths;
}

/* Returns a set of paths, enlarged by those of some arrivals. One without a dart comes alone. */
static uint32_t with_arrivals(finder *self, uint32_t set, const uint32_t *number, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const arrival in = self->arrivals.at[number[i]];
        const uint32_t paths = paths_to(self, in.node);
        set = in.dart == PG_NONE ? paths : pg_add_paths(self->families, in.dart, paths, set);
    }
    return set;
}

/* Adds the label of an arrival's path in the search's tree to the span's sum. */
static void add_label(finder *self, arrival in)
{
    const pg_node *const nodes = self->search.nodes.at;
    const pg_dart *const given = self->search.network->given;
    if (in.dart != PG_NONE)
        pg_add_vector(&self->span.sum, pg_dart_label(&self->witnesses, in.dart));
    for (uint32_t node = in.node; nodes[node].parent != PG_NONE; node = nodes[node].parent)
        pg_add_vector(&self->span.sum, pg_dart_label(&self->witnesses, given[nodes[node].dart / 2]));
}

/* Finds the residue of the cycle out by one arrival and back by another: what is left of its label once the
 * pivots of lighter rows are cleared. That is the same for cycles that differ by lighter ones, and zero
 * unless the cycle is relevant. From a long edge, the relevant cycles are those that take the edge: all whose
 * halves meet within an edge, and those whose arrivals come from different ends of it. */
static void find_residue(finder *self, pg_weight weight, arrival out, arrival back)
{
    if (!self->row_weight) {
        const pg_node *const nodes = self->search.nodes.at;
        if (out.dart == PG_NONE || nodes[out.node].branch != nodes[back.node].branch)
            pg_add_unit(&self->residue, 0);
        return;
    }
    add_label(self, out);
    add_label(self, back);
    while (!pg_is_zero(&self->span.sum)) {
        const uint32_t coordinate = pg_take_highest(&self->span.sum), row = self->span.row_of[coordinate];
        if (row != PG_NONE && self->row_weight[row] < weight) {
            pg_add_vector(&self->span.sum, pg_vector_at(&self->span.rows, row));
        } else {
            /* A residue begins with the pivot of a row of the cycle's own weight. */
            require_minimum(self, !pg_is_zero(&self->residue) ||
                                      (row != PG_NONE && self->row_weight[row] == weight));
            pg_add_unit(&self->residue, coordinate);
        }
    }
}

/* Any order will do that puts equal residues side by side. */
static bool residue_before(const void *residues, uint32_t first, uint32_t second)
{
    const pg_vector a = pg_vector_at(residues, first), b = pg_vector_at(residues, second);
    for (size_t i = 0; i < PG_MIN(a.count, b.count); i++) {
        if (a.word[i].place != b.word[i].place)
            return a.word[i].place < b.word[i].place;
        if (a.word[i].bits != b.word[i].bits)
            return a.word[i].bits < b.word[i].bits;
    }
    return a.count < b.count;
}

/* Two of the listed arrivals make relevant cycles just if their residues with the first differ. So each class
 * of equal residues makes one family with all the classes before it, and no pairs have to be tried. */
static void add_families(finder *self, pg_weight weight)
{
    const size_t count = self->arrivals.count;
    pg_keep_vectors(&self->residues, 0);
    self->order.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0)
            find_residue(self, weight, self->arrivals.at[0], self->arrivals.at[i]);
        PG_PUSH(self->cx, self->order, pg_append_sum(&self->residue, &self->residues));
    }
    if (self->residues.words.count == 0)
        return;
    uint32_t *const order = self->order.at, earlier = PG_NONE;
    pg_sort(self->cx, order, count, residue_before, &self->residues);
    for (size_t begin = 0, end = 0; begin < count; begin = end) {
        while (end < count && !residue_before(&self->residues, order[begin], order[end]))
            end++;
        if (begin > 0) {
            const uint32_t alike = with_arrivals(self, PG_NONE, order + begin, end - begin);
            pg_add_family(self->families, (pg_family){weight, alike, earlier});
        }
        if (end < count)
            earlier = with_arrivals(self, earlier, order + begin, end - begin);
    }
}

static int compare_weights(const void *a, const void *b)
{
    return PG_COMPARE(*(const pg_weight *)a, *(const pg_weight *)b);
}

/* Adds the families whose halves meet at a chord. Of two arrivals from different branches at least one is a
 * chord, so the chords miss no family. */
static void try_chord(finder *self, pg_chord chord)
{
    const pg_weight weight = chord.length >> 32;
    if (self->row_weight &&
        !bsearch(&weight, self->row_weight, self->span.rank, sizeof weight, compare_weights))
        return;
    self->arrivals.count = 0;
    const bool at_head = is_arrival(&self->search, chord.node[0], chord.dart, chord.node[1]);
    if (at_head || is_arrival(&self->search, chord.node[1], chord.dart, chord.node[0])) {
        if (self->notes.at[chord.node[at_head]].met)
            return;
        self->notes.at[chord.node[at_head]].met = true;
        list_arrivals(self, chord.node[at_head]);
    } else {
        PG_PUSH(self->cx, self->arrivals, (arrival){chord.node[1], PG_NONE});
        PG_PUSH(self->cx, self->arrivals,
                (arrival){chord.node[0], pg_given_dart(self->search.network, chord.dart)});
    }
    add_families(self, weight);
}

/* Adds the families of the latest search. If that was from an edge, all paths start at its first end. */
static void try_chords(finder *self)
{
    const pg_search *const search = &self->search;
    if (self->families->cycle_count > self->limit)
        pg_clear_families(self->families);
    self->notes.count = 0;
    PG_PUSH(self->cx, self->notes, (node_note){PG_AT_ROOT, false});
    while (self->notes.count < search->nodes.count)
        PG_PUSH(self->cx, self->notes, (node_note){PG_NONE, false});
    if (search->root_edge != PG_NONE && search->chords.count > 0)
        self->notes.at[1].paths =
            pg_add_paths(self->families, search->network->given[search->root_edge], PG_AT_ROOT, PG_NONE);
    for (size_t i = 0; i < search->chords.count; i++)
        try_chord(self, search->chords.at[i]);
}

/* Returns the long edge of a cycle of the basis, or PG_NONE. A cycle that passes a hub is left to the rounds,
 * which scan the hub's edges only once. */
static pg_edge long_edge_of(const finder *self, uint32_t c)
{
    const pg_graph *const graph = self->witnesses.graph;
    const pg_darts walk = pg_trace(self->cx, self->tracer, c);
    pg_edge long_edge = PG_NONE;
    for (uint32_t i = 0; i < walk.count; i++) {
        if (pg_is_hub(&self->witnesses, graph->tail[walk.dart[i]]))
            return PG_NONE;
        if (2 * graph->weight[walk.dart[i] / 2] > self->basis->cycle[c].weight)
            long_edge = walk.dart[i] / 2;
    }
    return long_edge;
}

/* No cycle through a long edge is lighter than its one in the basis, and its search finds no heavier. */
static void search_long_edges(finder *self, const uint32_t *cycle_of)
{
    const pg_mark mark = pg_take_mark(self->cx);
    const pg_network network = pg_network_left(&self->witnesses, NULL);
    self->search = pg_search_in(self->cx, &network);
    for (pg_edge e = 0; e < network.edge_count; e++) {
        if (self->witnesses.state[e] == PG_ASIDE) {
            pg_check_stop(self->cx);
            pg_search_edge(&self->search, e, pg_lengths_up_to(self->basis->cycle[cycle_of[e]].weight));
            try_chords(self);
        }
    }
    pg_release(self->cx, mark);
}

/* Finds the relevant cycles that weigh as much as one of some cycles of the basis. `later` more cycles of the
 * basis are left for later rounds. */
static void run_round(finder *self, const uint32_t *cycle, uint32_t count, uint64_t later)
{
    pg_context *const cx = self->cx;
    const pg_mark mark = pg_take_mark(cx);
    self->span = pg_zero_subspace(cx, self->witnesses.count);
    self->row_weight = PG_NEW(cx, pg_weight, count);
    for (uint32_t i = 0; i < count; i++) {
        pg_check_stop(cx);
        const pg_darts walk = pg_trace(cx, self->tracer, cycle[i]);
        for (uint32_t k = 0; k < walk.count; k++) {
            pg_add_vector(&self->span.sum, pg_dart_label(&self->witnesses, walk.dart[k]));
            self->witnesses.state[walk.dart[k] / 2] = PG_USED;
        }
        require_minimum(self, pg_extend(&self->span));
        self->row_weight[i] = self->basis->cycle[cycle[i]].weight;
    }
    uint32_t root_count;
    const pg_network network = pg_network_of_roots(&self->witnesses, &root_count);
    self->search = pg_search_in(cx, &network);
    for (pg_vertex root = 0; root < root_count; root++) {
        pg_check_stop(cx);
        pg_search_vertex(&self->search, root, pg_lengths_up_to(self->row_weight[count - 1]));
        try_chords(self);
    }
    pg_count(cx, "steps to relevant cycles", self->search.work);
    if (later > 0) {
        pg_narrow_witnesses(&self->witnesses, &self->span, NULL);
        pg_tighten_witnesses(&self->witnesses, self->search.work, later);
    }
    pg_release(cx, mark);
}

static void find_families(finder *self, pg_weight max_weight)
{
    const pg_basis *const basis = self->basis;
    uint32_t *const cycle_of = PG_NEW(self->cx, uint32_t, self->witnesses.graph->edge_count);
    uint32_t *const rest = PG_NEW(self->cx, uint32_t, basis->cycle_count), count = 0;
    bool has_long_edges = false;
    for (uint32_t c = 0; c < basis->cycle_count && basis->cycle[c].weight <= max_weight; c++) {
        const pg_edge long_edge = long_edge_of(self, c);
        if (long_edge == PG_NONE) {
            rest[count++] = c;
        } else {
            self->witnesses.state[long_edge] = PG_ASIDE;
            cycle_of[long_edge] = c;
            has_long_edges = true;
        }
    }
    if (has_long_edges)
        search_long_edges(self, cycle_of);
    for (uint32_t first = 0, end = 0; first < count; first = end) {
        while (end < count &&
               basis->cycle[rest[end]].weight <= ROUND_SPREAD * basis->cycle[rest[first]].weight)
            end++;
        run_round(self, rest + first, end - first, count - end);
        pg_progress(self->cx, end, count);
    }
}

const pg_families *pg_relevant_cycles(pg_context *cx, const pg_graph *graph, const pg_basis *basis,
                                      pg_weight max_weight, uint64_t limit, pg_weight *count)
{
    pg_families *const families = PG_NEW(cx, pg_families, 1);
    *families = (pg_families){cx, 0, PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    pg_clear_families(families);
    const pg_mark mark = pg_take_mark(cx);
    finder self = {.cx = cx,
                   .basis = basis,
                   .tracer = pg_tracer_of(cx, graph, basis),
                   .witnesses = pg_witnesses_of(cx, graph),
                   .families = families,
                   .limit = limit,
                   .residue = pg_sum_in(cx, graph->edge_count),
                   .notes = PG_NEW_LIST(cx),
                   .arrivals = PG_NEW_LIST(cx),
                   .residues = pg_no_vectors(cx),
                   .stack = PG_NEW_LIST(cx),
                   .order = PG_NEW_LIST(cx)};
    find_families(&self, max_weight);
    pg_release(cx, mark);
    *count = families->cycle_count;
    return *count <= limit ? families : NULL;
}
