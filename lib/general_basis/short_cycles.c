/* One round: the greedy choice among the roots' Horton cycles up to a length.
 *
 * The greedy choice from two sets together is the choice from their two choices. So a thread thins its own
 * candidates out whenever they pile up, and once they complete the basis it looks only for shorter ones.
 * Vertices, edges and darts are those of the round's network. */
#include "lib/general_basis/rounds.h"

#include <stdatomic.h>

enum {
    /* Neighbouring roots share a task, and so a cache, as long as that leaves tasks enough to share out. */
    MOST_ROOTS_IN_A_TASK = 64,
    ENOUGH_TASKS = 256,
    FEW_CANDIDATES = 256, /* are not worth thinning out */
};

typedef struct {
    pg_length length;
    pg_vertex root;
    pg_edge edge; /* the closing one */
} candidate;

typedef struct {
    PG_LIST(candidate) cycles;
    pg_vectors labels; /* per cycle */
} candidates;

/* The part of a root's tree that its candidates need. It is freed with the last of them. */
typedef struct {
    PG_LIST(pg_dart) darts;
    uint32_t candidate_count;
} candidate_paths;

typedef struct {
    pg_partial_basis *basis;
    pg_length limit;
    pg_network network;
    uint32_t root_count, roots_in_a_task;
    candidate_paths *paths; /* per root */
    candidates *found;      /* per thread */
    atomic_uint thread_count;
    _Atomic uint64_t work;
} round_state;

static void add_candidate(pg_context *cx, candidates *to, const candidates *from, size_t i)
{
    PG_PUSH(cx, to->cycles, from->cycles.at[i]);
    pg_append_vector(cx, &to->labels, pg_vector_at(&from->labels, i));
}

/* Replaces candidates by the greedy choice from them, shortest first, and returns the span of its labels.
 * Ties go by root and then by edge, whichever thread found them. Leaves its scratch memory. */
static pg_subspace choose(pg_context *cx, const round_state *round, candidates *found)
{
    const uint32_t count = (uint32_t)found->cycles.count;
    uint32_t *const order = pg_ascending(cx, count);
    pg_sort_by_key(cx, order, count, &found->cycles.at->edge, sizeof(candidate));
    pg_sort_by_key(cx, order, count, &found->cycles.at->root, sizeof(candidate));
    pg_sort_by_weight(cx, order, count, &found->cycles.at->length, sizeof(candidate));
    pg_subspace span = pg_zero_subspace(cx, round->basis->witnesses.count);
    candidates chosen = {.labels = pg_no_vectors(cx)};
    for (size_t i = 0; i < count; i++) {
        candidate_paths *const paths = &round->paths[found->cycles.at[order[i]].root];
        if (span.rank < round->basis->missing)
            pg_add_vector(&span.sum, pg_vector_at(&found->labels, order[i]));
        if (pg_extend(&span))
            add_candidate(cx, &chosen, found, order[i]);
        else if (--paths->candidate_count == 0)
            pg_free(cx, paths->darts.at);
    }
    found->cycles.count = 0;
    pg_clear_vectors(&found->labels);
    for (size_t i = 0; i < chosen.cycles.count; i++)
        add_candidate(cx, found, &chosen, i);
    return span;
}

/* What a thread has worked out for a node of its latest search. */
typedef struct {
    uint32_t label; /* the number of its path's label; PG_NONE until that is needed */
    bool kept;      /* whether its path is among those of the candidates */
} node_note;

/* One thread's work. */
typedef struct {
    pg_context *cx;
    const round_state *round;
    pg_search search;
    candidates found;
    pg_sum sum;
    pg_vectors path_labels;
    PG_LIST(node_note) notes;
    PG_LIST(uint32_t) climbed; /* nodes that wait for their parents' labels */
} worker;

static pg_vector label_of(const round_state *round, pg_dart dart)
{
    return pg_dart_label(&round->basis->witnesses, round->network.given[dart / 2]);
}

/* Returns the number in `path_labels` of the label of a node's path. */
static uint32_t label_path(worker *self, uint32_t node)
{
    const pg_node *const nodes = self->search.nodes.at;
    for (; self->notes.at[node].label == PG_NONE; node = nodes[node].parent)
        PG_PUSH(self->cx, self->climbed, node);
    uint32_t path = self->notes.at[node].label;
    while (self->climbed.count > 0) {
        node = self->climbed.at[--self->climbed.count];
        const pg_vector label = label_of(self->round, nodes[node].dart);
        if (label.count > 0) {
            pg_add_vector(&self->sum, pg_vector_at(&self->path_labels, path));
            pg_add_vector(&self->sum, label);
            path = pg_append_sum(&self->sum, &self->path_labels);
        }
        self->notes.at[node].label = path;
    }
    return path;
}

/* Makes a chord's cycle a candidate, unless its label is zero. */
static void try_chord(worker *self, pg_vertex root, const pg_chord *chord)
{
    const pg_node *const nodes = self->search.nodes.at;
    const uint32_t out = label_path(self, chord->node[0]), back = label_path(self, chord->node[1]);
    if (out != back) {
        pg_add_vector(&self->sum, pg_vector_at(&self->path_labels, out));
        pg_add_vector(&self->sum, pg_vector_at(&self->path_labels, back));
    }
    pg_add_vector(&self->sum, label_of(self->round, chord->dart));
    if (pg_is_zero(&self->sum))
        return;
    PG_PUSH(self->cx, self->found.cycles, (candidate){chord->length, root, chord->dart / 2});
    pg_append_sum(&self->sum, &self->found.labels);
    self->round->paths[root].candidate_count++;
    for (int end = 0; end < 2; end++) {
        for (uint32_t node = chord->node[end]; !self->notes.at[node].kept; node = nodes[node].parent) {
            self->notes.at[node].kept = true;
            PG_PUSH(self->cx, self->round->paths[root].darts, nodes[node].dart);
        }
    }
}

static void collect_candidates(worker *self, pg_vertex root)
{
    const pg_search *const search = &self->search;
    pg_clear_vectors(&self->path_labels);
    self->notes.count = 0;
    PG_PUSH(self->cx, self->notes, (node_note){pg_append_sum(&self->sum, &self->path_labels), true});
    while (self->notes.count < search->nodes.count)
        PG_PUSH(self->cx, self->notes, (node_note){PG_NONE, false});
    for (size_t i = 0; i < search->chords.count; i++)
        if (search->chords.at[i].length > self->round->basis->done)
            try_chord(self, root, &search->chords.at[i]);
}

static void note_detours(const pg_search *search, pg_vertex root, pg_length *detour)
{
    const pg_network *const network = search->network;
    for (uint32_t i = network->first[root]; i < network->first[root + 1]; i++) {
        const pg_neighbour arc = network->arc[i];
        const uint32_t node = search->node_of[arc.head];
        if (arc.head == root || node == PG_NONE)
            continue;
        if (search->nodes.at[node].distance < pg_edge_length(network, arc.dart / 2))
            detour[network->given[arc.dart / 2] / 2] = search->nodes.at[node].distance;
    }
}

static void search_roots(pg_context *cx, pg_tasks *tasks, void *data)
{
    round_state *const round = data;
    const size_t missing = round->basis->missing;
    worker self = {cx, round, pg_search_in(cx, &round->network), .path_labels = pg_no_vectors(cx)};
    self.found = (candidates){PG_NEW_LIST(cx), pg_no_vectors(cx)};
    self.sum = pg_sum_in(cx, round->basis->witnesses.count);
    pg_length limit = round->limit;
    for (size_t task; pg_next_task(tasks, &task);) {
        const pg_vertex first = (pg_vertex)task * round->roots_in_a_task;
        for (pg_vertex root = first; root < PG_MIN(first + round->roots_in_a_task, round->root_count);
             root++) {
            pg_search_vertex(&self.search, root, limit);
            collect_candidates(&self, root);
            note_detours(&self.search, root, round->basis->detour);
            if (self.found.cycles.count <= 2 * missing + FEW_CANDIDATES)
                continue;
            /* A thread's roots ascend, so its later candidates lose all ties. */
            const pg_mark mark = pg_take_mark(cx);
            if (choose(cx, round, &self.found).rank == missing)
                limit = self.found.cycles.at[missing - 1].length - 1;
            pg_release(cx, mark);
        }
    }
    round->work += self.search.work;
    round->found[round->thread_count++] = self.found;
}

static void add_chosen(pg_context *cx, const round_state *round, const candidates *chosen)
{
    const uint32_t count = (uint32_t)chosen->cycles.count;
    uint32_t *const by_root = pg_ascending(cx, count);
    pg_sort_by_key(cx, by_root, count, &chosen->cycles.at->root, sizeof(candidate));
    for (uint32_t i = 0; i < count; i++) {
        const candidate cycle = chosen->cycles.at[by_root[i]];
        candidate_paths *const paths = &round->paths[cycle.root];
        while (paths->darts.count > 0)
            pg_set_path_dart(round->basis, &round->network, paths->darts.at[--paths->darts.count]);
        pg_close_cycle(round->basis, &round->network, cycle.root, cycle.edge, cycle.length);
    }
    round->basis->missing -= count;
}

/* A long edge that a chosen cycle uses has had its one cycle. Any other will get it at the end. */
static void set_long_edges_aside(pg_partial_basis *basis)
{
    for (pg_edge e = 0; e < basis->witnesses.graph->edge_count; e++) {
        if (basis->witnesses.state[e] == PG_UNUSED && basis->detour[e] > 0) {
            basis->witnesses.state[e] = PG_ASIDE;
            basis->missing--;
        }
    }
}

uint64_t pg_add_short_cycles(pg_partial_basis *basis, pg_length limit, uint32_t *root_count)
{
    pg_context *const cx = basis->witnesses.cx;
    const pg_mark mark = pg_take_mark(cx);
    round_state round = {basis, limit, .network = pg_network_of_roots(&basis->witnesses, root_count)};
    round.root_count = *root_count;
    round.roots_in_a_task = PG_MIN(round.root_count / ENOUGH_TASKS + 1, MOST_ROOTS_IN_A_TASK);
    round.paths = PG_ZEROS(cx, candidate_paths, round.root_count);
    round.found = PG_NEW(cx, candidates, PG_MAX(cx->threads, 1));
    pg_parallel(cx, (round.root_count - 1) / round.roots_in_a_task + 1, search_roots, &round);
    for (const candidates *other = round.found + 1; other < round.found + round.thread_count; other++)
        for (size_t i = 0; i < other->cycles.count; i++)
            add_candidate(cx, round.found, other, i);
    pg_subspace span = choose(cx, &round, round.found);
    add_chosen(cx, &round, round.found);
    set_long_edges_aside(basis);
    if (basis->missing > 0 && span.rank > 0)
        pg_narrow_witnesses(&basis->witnesses, &span);
    basis->done = limit;
    pg_release(cx, mark);
    return round.work;
}
