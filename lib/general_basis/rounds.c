/* One round: the greedy choice among the roots' Horton cycles up to a length.
 *
 * A cycle that the basis lacks has a labelled edge, so a round searches only from vertices that cover those
 * edges, each in the graph without the ones before it. The shortest cycle that is odd for a witness is then a
 * Horton cycle of its first root.
 *
 * The greedy choice from two sets together is the choice from their two choices. So a thread thins its own
 * candidates out whenever they pile up. Vertices, edges and darts are those of the round's network. */
#include "lib/general_basis/partial_basis.h"

#include <stdatomic.h>

enum {
    /* Neighbouring roots share a task, and so a cache, as long as that leaves tasks enough to share out. */
    MOST_ROOTS_IN_A_TASK = 64,
    ENOUGH_TASKS = 256,
    FEW_CANDIDATES = 256, /* So few are not worth thinning out. */
    BATCH_GROWTH = 3,     /* Each batch of roots is so many times as large as all before it. */
    SAMPLE_SHARE = 64,    /* The work of a round is estimated from one root in so many. */
    CHORD_STEPS = 4,      /* Finding the label of a chord and trying it costs about so many steps. */
    OVERRUN = 4,          /* A round is abandoned once it has taken so many times what it is worth. */
};

typedef struct {
    pg_length length;
    pg_vertex root;
    pg_edge edge; /* the closing one, by its number in the graph itself */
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
    uint64_t most_work;
    pg_length limit;
    pg_network network;
    uint32_t root_count;
    candidate_paths *paths; /* per root */
    _Atomic uint64_t work;
    /* The present batch of roots. */
    pg_vertex first_root, end_root;
    uint32_t roots_in_a_task;
    candidates *found; /* per thread */
    atomic_uint thread_count;
} round_state;

/* Returns what a root is in the graph itself. */
static pg_vertex given_vertex(const round_state *round, pg_vertex v)
{
    const pg_network *const network = &round->network;
    return round->basis->trees.tail[pg_given_dart(network, network->arc[network->first[v]].dart)];
}

static void add_candidate(pg_context *cx, candidates *to, const candidates *from, size_t i)
{
    PG_PUSH(cx, to->cycles, from->cycles.at[i]);
    pg_append_vector(cx, &to->labels, pg_vector_at(&from->labels, i));
}

/* Replaces candidates by the greedy choice from them, shortest first, and returns the span of its labels.
 * Ties go by root and then by edge, whichever thread found them. Edges of one weight have their coordinates
 * in that order too, which keeps the elimination short. Leaves its scratch memory. */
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
        if (span.rank < round->basis->witnesses.count &&
            pg_extend_by(&span, pg_vector_at(&found->labels, order[i])))
            add_candidate(cx, &chosen, found, order[i]);
        else if (--paths->candidate_count == 0)
            pg_free(cx, paths->darts.at);
    }
    found->cycles.count = 0;
    pg_keep_vectors(&found->labels, 0);
    for (size_t i = 0; i < chosen.cycles.count; i++)
        add_candidate(cx, found, &chosen, i);
    return span;
}

/* The same, without the span. Returns how many candidates are left. */
static size_t thin_out(pg_context *cx, const round_state *round, candidates *found)
{
    const pg_mark mark = pg_take_mark(cx);
    choose(cx, round, found);
    pg_release(cx, mark);
    return found->cycles.count;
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
    bool *in_tree;             /* per dart of the graph, whether the present root has a step along it */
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
    PG_PUSH(self->cx, self->found.cycles,
            (candidate){chord->length, root, self->round->network.given[chord->dart / 2] / 2});
    pg_append_sum(&self->sum, &self->found.labels);
    self->round->paths[root].candidate_count++;
    for (int end = 0; end < 2; end++) {
        for (uint32_t node = chord->node[end]; !self->notes.at[node].kept; node = nodes[node].parent) {
            self->notes.at[node].kept = true;
            PG_PUSH(self->cx, self->round->paths[root].darts, nodes[node].dart);
        }
    }
}

/* Sets or clears `in_tree` for the darts of the tree that a root has so far. */
static void mark_tree(const worker *self, pg_vertex root, bool mark)
{
    const pg_root_trees *const trees = &self->round->basis->trees;
    for (uint32_t step = trees->latest[given_vertex(self->round, root)]; step != PG_NONE;
         step = trees->earlier.at[step])
        self->in_tree[trees->steps->at[step].dart] = mark;
}

/* A root may have a tree from earlier cycles, which those of this round will follow; see pg_close_cycle. So
 * where the tree's path to a vertex ends with a chord, the search takes that path, and its own is the chord.
 */
static void follow_tree(worker *self, pg_vertex root)
{
    const pg_network *const network = &self->round->network;
    mark_tree(self, root, true);
    for (size_t i = 0; i < self->search.chords.count; i++) {
        pg_chord *const chord = &self->search.chords.at[i];
        pg_node *const node = &self->search.nodes.at[chord->node[0]];
        if (chord->length == 2 * node->distance && self->in_tree[pg_given_dart(network, chord->dart ^ 1)]) {
            const pg_chord displaced = {chord->length, node->dart ^ 1, {chord->node[0], node->parent}};
            node->dart = chord->dart ^ 1;
            node->parent = chord->node[1];
            *chord = displaced;
        }
    }
    mark_tree(self, root, false);
}

static void collect_candidates(worker *self, pg_vertex root)
{
    const pg_search *const search = &self->search;
    pg_keep_vectors(&self->path_labels, 0);
    self->notes.count = 0;
    PG_PUSH(self->cx, self->notes, (node_note){pg_append_sum(&self->sum, &self->path_labels), true});
    while (self->notes.count < search->nodes.count)
        PG_PUSH(self->cx, self->notes, (node_note){PG_NONE, false});
    for (size_t i = 0; i < search->chords.count; i++)
        if (search->chords.at[i].length > self->round->basis->done)
            try_chord(self, root, &search->chords.at[i]);
}

/* Finds a root's chords, and returns the work for that and for trying those that may be new. */
static uint64_t search_root(const round_state *round, pg_search *search, pg_vertex root, pg_length limit)
{
    search->work = 0;
    pg_search_vertex(search, root, limit);
    uint64_t work = search->work;
    for (size_t i = 0; i < search->chords.count; i++)
        work += search->chords.at[i].length > round->basis->done ? CHORD_STEPS : 0;
    return work;
}

static void search_roots(pg_context *cx, pg_tasks *tasks, void *data)
{
    round_state *const round = data;
    const size_t missing = round->basis->witnesses.count;
    worker self = {cx, round, pg_search_in(cx, &round->network), .path_labels = pg_no_vectors(cx)};
    self.found = (candidates){PG_NEW_LIST(cx), pg_no_vectors(cx)};
    self.sum = pg_sum_in(cx, round->basis->witnesses.count);
    self.in_tree = PG_ZEROS(cx, bool, 2 * round->network.edge_count);
    for (size_t task; pg_next_task(tasks, &task);) {
        const pg_vertex first = round->first_root + (pg_vertex)task * round->roots_in_a_task,
                        end = PG_MIN(first + round->roots_in_a_task, round->end_root);
        for (pg_vertex root = first; root < end && round->work <= round->most_work; root++) {
            round->work += search_root(round, &self.search, root, round->limit);
            if (self.search.chords.count == 0)
                continue;
            follow_tree(&self, root);
            collect_candidates(&self, root);
            if (self.found.cycles.count > 2 * missing + FEW_CANDIDATES)
                thin_out(cx, round, &self.found);
        }
    }
    pg_free(cx, self.in_tree);
    pg_free(cx, self.search.node_of);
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
            pg_set_path_dart(round->basis,
                             pg_given_dart(&round->network, paths->darts.at[--paths->darts.count]));
        pg_close_cycle(round->basis, given_vertex(round, cycle.root), cycle.edge, cycle.length);
    }
}

/* Estimates, from evenly spaced roots, whether a round up to a limit keeps to a budget. A trial that is far
 * over its share early on is not finished. */
static bool is_affordable(const round_state *round, pg_search *search, pg_length limit, uint64_t budget)
{
    const uint64_t count = round->root_count / SAMPLE_SHARE + 1, per_root = budget / round->root_count;
    for (uint64_t i = 0, work = 0; i < count; i++) {
        const uint64_t allowed = per_root * PG_MIN(count, OVERRUN * i + SAMPLE_SHARE);
        search->most_work = allowed - work;
        work += search_root(round, search, (pg_vertex)((2 * i + 1) * round->root_count / (2 * count)), limit);
        if (work > allowed)
            return false;
    }
    return true;
}

/* Raises the limit by large factors first and small ones last, so a few trials cover any range of weights. */
static pg_length affordable_limit(const round_state *round, pg_search *search, pg_length limit,
                                  uint64_t budget)
{
    static const uint32_t SIXTEENTHS[] = {16 << 16, 16 << 8, 16 << 4, 64, 32, 24, 20, 18, 17};
    const pg_length longest = round->basis->longest;
    for (size_t i = 0; i < sizeof SIXTEENTHS / sizeof *SIXTEENTHS; i++) {
        while (limit < longest) {
            const pg_length part = limit / 16 + 1;
            const pg_length more = part < longest / SIXTEENTHS[i] ? part * SIXTEENTHS[i] : longest;
            if (!is_affordable(round, search, more, budget))
                break;
            limit = more;
        }
    }
    return limit;
}

/* Returns the candidates of all roots, unless that takes too much work. The roots go in batches, because in a
 * dense graph the first few complete the basis, and then the others need only look for shorter cycles. */
static candidates search_all_roots(pg_context *cx, round_state *round)
{
    const size_t missing = round->basis->witnesses.count;
    candidates all = {PG_NEW_LIST(cx), pg_no_vectors(cx)};
    while (round->end_root < round->root_count && round->work <= round->most_work) {
        if (all.cycles.count >= missing && thin_out(cx, round, &all) == missing)
            round->limit = all.cycles.at[missing - 1].length - 1;
        round->first_root = round->end_root;
        const uint32_t count = (uint32_t)PG_MIN(BATCH_GROWTH * (uint64_t)round->first_root + 1,
                                                round->root_count - round->first_root);
        round->end_root += count;
        round->roots_in_a_task = PG_MIN(count / ENOUGH_TASKS + 1, MOST_ROOTS_IN_A_TASK);
        round->thread_count = 0;
        pg_parallel(cx, (count - 1) / round->roots_in_a_task + 1, search_roots, round);
        for (const candidates *found = round->found; found < round->found + round->thread_count; found++) {
            for (size_t i = 0; i < found->cycles.count; i++)
                add_candidate(cx, &all, found, i);
            pg_free(cx, found->labels.words.at);
        }
    }
    return all;
}

static void add_up_to_limit(pg_context *cx, round_state *round)
{
    round->paths = PG_ZEROS(cx, candidate_paths, round->root_count);
    round->found = PG_NEW(cx, candidates, PG_MAX(cx->threads, 1));
    candidates found = search_all_roots(cx, round);
    if (round->work > round->most_work)
        return;
    pg_subspace span = choose(cx, round, &found);
    round->basis->usual = round->limit;
    add_chosen(cx, round, &found);
    pg_narrow_witnesses(&round->basis->witnesses, &span, NULL);
    pg_count(cx, "cycles by rounds", span.rank);
    round->basis->done = round->limit;
}

bool pg_run_round(pg_partial_basis *basis, pg_length goal, uint64_t worth, uint64_t budget, uint64_t *work)
{
    pg_context *const cx = basis->witnesses.cx;
    const pg_mark mark = pg_take_mark(cx);
    round_state round = {basis, .most_work = OVERRUN * worth};
    round.network = pg_network_of_roots(&basis->witnesses, &round.root_count);
    pg_search trial = pg_search_in(cx, &round.network);
    const bool pays = goal <= basis->done || is_affordable(&round, &trial, goal, worth);
    round.limit = pays ? affordable_limit(&round, &trial, PG_MAX(goal, basis->done), budget) : 0;
    if (round.limit > basis->done)
        add_up_to_limit(cx, &round);
    pg_release(cx, mark);
    *work = PG_MIN(round.work, round.most_work);
    pg_count(cx, "steps of rounds", *work);
    return pays;
}
