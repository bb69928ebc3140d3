/* De Pina's method: take any witness, add the shortest cycle that is odd for it, and make the other witnesses
 * even on that cycle.
 *
 * The witnesses are given a shape that suits the search for such a cycle. Their edges lie outside a forest of
 * shortest paths, so they are where its branches meet, which is far from its root and flat across the cycles.
 * And each is even on all but one of the shortest independent cycles of that forest, so it has one such face.
 */
#include "lib/general_basis/long_cycles.h"

#include "lib/general_basis/odd_cycle.h"

#include <string.h>

/* An edge outside the forest whose label is not zero, and the closed walk that it makes with the forest. */
typedef struct {
    pg_length length;
    pg_vertex root;
    pg_edge edge;
} chord;

/* An edge is in a witness if its label has an odd number of the witness's bits. */
typedef struct {
    uint64_t bits[PG_MOST_LONG_CYCLES];
    uint32_t count;
} witness_list;

typedef struct {
    pg_context *cx;
    pg_parity_graph graph; /* its numbers are the graph's */
    pg_parity_search search;
    uint64_t *label;     /* per edge */
    pg_length *distance; /* per vertex, from its root in the forest */
    PG_LIST(chord) chords;
    const uint32_t *shortest_first; /* the chords */
} completion;

static bool is_odd(uint64_t witness, uint64_t label)
{
    return __builtin_parityll(witness & label);
}

/* Drops one witness that is odd on a label, if there is one, and adds it to the others that are. */
static void make_even(witness_list *list, uint64_t label)
{
    uint64_t dropped = 0;
    for (uint32_t i = list->count; i-- > 0;) {
        if (!is_odd(list->bits[i], label))
            continue;
        if (dropped) {
            list->bits[i] ^= dropped;
        } else {
            dropped = list->bits[i];
            list->bits[i] = list->bits[--list->count];
        }
    }
}

/* Grows one tree of the forest, notes the labels of its paths, and lists its vertices' root. */
static void grow_tree(completion *self, pg_vertex root, pg_vertex *root_of, uint64_t *path_label)
{
    const pg_vertex *const tail = self->graph.network.tail;
    const pg_parity_node *const nodes = self->search.nodes;
    pg_shortest_odd_walk(self->cx, &self->search, &self->graph, &(pg_source){root, false}, 1, PG_ENDLESS);
    root_of[root] = root;
    for (uint32_t i = 0; i < self->search.reached_count; i++) {
        const pg_vertex v = self->search.reached[i];
        self->distance[v] = nodes[v].distance;
        /* Climb to the first vertex that has its label, and then again to hand the labels out. */
        uint64_t label = 0;
        pg_vertex u = v;
        for (; root_of[u] == PG_NONE; u = tail[nodes[u].dart])
            label ^= self->label[nodes[u].dart / 2];
        label ^= path_label[u];
        for (u = v; root_of[u] == PG_NONE; u = tail[nodes[u].dart]) {
            root_of[u] = root;
            path_label[u] = label;
            label ^= self->label[nodes[u].dart / 2];
        }
    }
}

/* Adding one word to all edges at a vertex changes no cycle's label. This clears the forest's edges so. */
static void find_chords(completion *self, const pg_witnesses *witnesses)
{
    const pg_network *const network = &self->graph.network;
    pg_vertex *const root_of = PG_NONES(self->cx, pg_vertex, network->vertex_count);
    uint64_t *const path_label = PG_ZEROS(self->cx, uint64_t, network->vertex_count);
    for (pg_vertex v = 0; v < network->vertex_count; v++)
        if (root_of[v] == PG_NONE)
            grow_tree(self, v, root_of, path_label);
    PG_RESERVE(self->cx, self->chords, 1);
    for (pg_edge e = 0; e < network->edge_count; e++) {
        const pg_vertex u = network->tail[2 * e], v = network->tail[2 * e + 1];
        self->label[e] = witnesses->state[e] == PG_ASIDE ? 0 : self->label[e] ^ path_label[u] ^ path_label[v];
        if (self->label[e] != 0)
            PG_PUSH(self->cx, self->chords,
                    (chord){self->distance[u] + network->length[e] + self->distance[v], root_of[u], e});
    }
    self->shortest_first =
        pg_lightest_first(self->cx, &self->chords.at->length, sizeof(chord), (uint32_t)self->chords.count);
}

static uint64_t pick_witness(const completion *self, witness_list list)
{
    for (size_t i = 0; list.count > 1; i++)
        make_even(&list, self->label[self->chords.at[self->shortest_first[i]].edge]);
    return list.bits[0];
}

/* Of an edge's two ends, the one that is farther from the forest's root serves as a root of searches. */
static pg_odd_walk shortest_odd_cycle(const completion *self, uint64_t witness)
{
    const pg_network *const network = &self->graph.network;
    for (uint32_t i = 0; i < network->first[network->vertex_count]; i++)
        self->graph.odd[i] = is_odd(witness, self->label[network->arc[i].dart / 2]);
    bool *const may_be_root = PG_ZEROS(self->cx, bool, network->vertex_count);
    pg_odd_walk known = {.length = PG_ENDLESS};
    for (const chord *next = self->chords.at; next < self->chords.at + self->chords.count; next++) {
        if (!is_odd(witness, self->label[next->edge]))
            continue;
        const pg_vertex u = network->tail[2 * next->edge], v = network->tail[2 * next->edge + 1];
        may_be_root[u] |= self->distance[u] >= self->distance[v];
        may_be_root[v] |= self->distance[v] >= self->distance[u];
        if (next->length < known.length)
            known = (pg_odd_walk){next->length, next->root, next->edge, 0};
    }
    return pg_shortest_odd_cycle(self->cx, &self->graph, may_be_root, known);
}

/* Traces the cycle and returns its label. The root may have paths from earlier cycles, and one that is as
 * short may differ in parity, so the search keeps to them. */
static uint64_t add_cycle(completion *self, pg_root_trees *trees, pg_odd_walk cycle)
{
    pg_parity_graph graph = self->graph;
    const pg_vertex root = cycle.source, *const tail = graph.network.tail;
    pg_dart *const preferred = PG_NEW(self->cx, pg_dart, graph.network.vertex_count);
    pg_turn_to_root(trees, root);
    for (pg_vertex v = 0; v < graph.network.vertex_count; v++)
        preferred[v] = trees->step_to[v] == PG_NONE ? PG_NONE : trees->steps.at[trees->step_to[v]].dart;
    graph.preferred = preferred;
    const pg_edge edge =
        pg_shortest_odd_walk(self->cx, &self->search, &graph, &(pg_source){root, false}, 1, cycle.length + 1)
            .edge;

    pg_step *const steps = PG_NEW(self->cx, pg_step, graph.network.vertex_count); /* by their heads */
    pg_candidate found = {cycle.length, root, edge, {PG_NONE, PG_NONE}};
    uint64_t label = self->label[edge];
    for (uint32_t end = 0; end < 2; end++) {
        uint32_t *later = &found.step[end];
        for (pg_vertex v = tail[2 * edge + end]; v != root; v = tail[steps[v].dart]) {
            steps[v] = (pg_step){self->search.nodes[v].dart, PG_NONE};
            label ^= self->label[steps[v].dart / 2];
            *later = v;
            later = &steps[v].previous;
        }
    }
    pg_add_rooted_cycle(trees, &graph.network, steps, found);
    return label;
}

void pg_add_long_cycles(pg_context *cx, pg_root_trees *trees, const pg_witnesses *witnesses, uint32_t missing)
{
    const uint32_t n = witnesses->graph->vertex_count, m = witnesses->graph->edge_count;
    const pg_mark mark = pg_take_mark(cx);
    completion self = {
        cx,
        {pg_network_left(cx, witnesses, NULL), PG_ZEROS(cx, bool, 2 * m), PG_ZEROS(cx, bool, n), NULL},
        pg_parity_search_in(cx, n),
        pg_label_words(cx, witnesses),
        .distance = PG_NEW(cx, pg_length, n)};
    find_chords(&self, witnesses);
    witness_list list = {.count = missing};
    for (uint32_t i = 0; i < missing; i++)
        list.bits[i] = (uint64_t)1 << i;
    while (list.count > 0) {
        const pg_mark cycle_mark = pg_take_mark(cx);
        make_even(&list, add_cycle(&self, trees, shortest_odd_cycle(&self, pick_witness(&self, list))));
        pg_release(cx, cycle_mark);
    }
    pg_count(cx, "long cycles", missing);
    pg_release(cx, mark);
}
