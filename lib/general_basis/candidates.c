/* The greedy choice from two sets together is the choice from their two choices. So a thread thins its own
 * candidates out whenever they pile up, and once they complete the basis it looks only for shorter ones. */
#include "lib/general_basis/candidates.h"

#include "lib/cycles/cycles.h"

#include <stdatomic.h>

enum { MOST_ROOTS_IN_A_TASK = 64, FEW_CANDIDATES = 256 };

static pg_candidates no_candidates(pg_context *cx)
{
    pg_candidates found = {.labels = pg_no_vectors(cx)};
    PG_RESERVE(cx, found.cycles, 1);
    PG_RESERVE(cx, found.steps, 1);
    return found;
}

/* Steps to copy from, and the numbers of the copies made so far. */
typedef struct {
    const pg_step *step;
    uint32_t *copy;
} source;

static uint32_t copy_of(source from, uint32_t step)
{
    return step == PG_NONE ? PG_NONE : from.copy[step];
}

/* Adds a cycle and the steps that it lacks, but not its label. */
static void add_cycle(pg_context *cx, pg_candidates *to, source from, pg_candidate cycle)
{
    const size_t first = to->steps.count;
    for (int end = 0; end < 2; end++) {
        for (uint32_t s = cycle.step[end]; s != PG_NONE && from.copy[s] == PG_NONE;
             s = from.step[s].previous) {
            from.copy[s] = (uint32_t)to->steps.count;
            PG_PUSH(cx, to->steps, from.step[s]);
        }
        cycle.step[end] = copy_of(from, cycle.step[end]);
    }
    pg_limit_steps(cx, to->steps.count);
    for (size_t s = first; s < to->steps.count; s++)
        to->steps.at[s].previous = copy_of(from, to->steps.at[s].previous);
    PG_PUSH(cx, to->cycles, cycle);
}

static void free_candidates(pg_context *cx, const pg_candidates *found)
{
    pg_free(cx, found->cycles.at);
    pg_free(cx, found->steps.at);
    pg_free_vectors(cx, &found->labels);
}

/* A candidate, and which list it is in. */
typedef struct {
    const pg_candidate *cycle;
    uint32_t list;
} entry;

static bool shorter(const void *entries, uint32_t a, uint32_t b)
{
    const pg_candidate *x = ((const entry *)entries)[a].cycle, *y = ((const entry *)entries)[b].cycle;
    if (x->length != y->length)
        return x->length < y->length;
    return x->root != y->root ? x->root < y->root : x->edge < y->edge;
}

/* Returns the greedy choice from some lists, shortest first. */
static pg_candidates choose(pg_context *cx, const pg_candidates *lists, uint32_t list_count, uint32_t missing,
                            pg_span *span)
{
    pg_candidates kept = no_candidates(cx);
    const pg_mark mark = pg_take_mark(cx);
    source *sources = PG_NEW(cx, source, list_count);
    PG_LIST(entry) entries = {0};
    for (uint32_t list = 0; list < list_count; list++) {
        sources[list] = (source){lists[list].steps.at, PG_NONES(cx, uint32_t, lists[list].steps.count)};
        for (size_t i = 0; i < lists[list].cycles.count; i++)
            PG_PUSH(cx, entries, (entry){&lists[list].cycles.at[i], list});
        kept.work += lists[list].work;
    }
    uint32_t *order = PG_NEW(cx, uint32_t, entries.count);
    for (uint32_t i = 0; i < entries.count; i++)
        order[i] = i;
    pg_sort(cx, order, entries.count, shorter, entries.at);
    for (size_t i = 0; i < entries.count && span->rank < missing; i++) {
        const entry next = entries.at[order[i]];
        const pg_candidates *list = &lists[next.list];
        const pg_vector label = pg_vector_at(&list->labels, (size_t)(next.cycle - list->cycles.at));
        if (pg_widen_span(span, label)) {
            add_cycle(cx, &kept, sources[next.list], *next.cycle);
            pg_append_vector(cx, &kept.labels, label);
        }
    }
    pg_release(cx, mark);
    return kept;
}

/* One thread's work. */
typedef struct {
    pg_context *cx;
    const pg_round *round;
    pg_search search;
    pg_length limit;
    pg_candidates found;
    pg_sum sum;
    pg_vectors paths;           /* labels of paths from the root; number 0 is zero */
    PG_LIST(uint32_t) path_of;  /* per node; PG_NONE until it is needed */
    PG_LIST(pg_step) steps;     /* per node, the one that ends there */
    PG_LIST(uint32_t) copies;   /* theirs in `found` */
    PG_LIST(uint32_t) climbing; /* nodes that wait for their parents' labels */
} finder;

static pg_vector label_of(const pg_round *round, pg_dart dart)
{
    return pg_vector_at(&round->witnesses->labels, round->network.given[dart / 2] / 2);
}

/* Returns the number in `paths` of the label of a node's path. */
static uint32_t label_path(finder *self, uint32_t node)
{
    const pg_node *nodes = self->search.nodes.at;
    for (; self->path_of.at[node] == PG_NONE; node = nodes[node].parent)
        PG_PUSH(self->cx, self->climbing, node);
    uint32_t path = self->path_of.at[node];
    while (self->climbing.count > 0) {
        node = self->climbing.at[--self->climbing.count];
        const pg_vector label = label_of(self->round, nodes[node].dart);
        if (label.count > 0) {
            pg_add_vector(&self->sum, pg_vector_at(&self->paths, path));
            pg_add_vector(&self->sum, label);
            path = pg_append_sum(&self->sum, &self->paths);
        }
        self->path_of.at[node] = path;
    }
    return path;
}

/* Which way the search met a chord can depend on the limit, and so on the thread. */
static pg_candidate forwards(const pg_chord *chord, pg_vertex root)
{
    const uint32_t turned = chord->dart & 1;
    return (pg_candidate){chord->length, root, chord->dart / 2,
                          .step = {pg_step_to(chord->node[turned]), pg_step_to(chord->node[!turned])}};
}

static void collect_chords(finder *self, pg_vertex root)
{
    const pg_search *search = &self->search;
    self->paths.words.count = self->path_of.count = self->steps.count = self->copies.count = 0;
    self->paths.start.count = 2;
    for (size_t i = 0; i < search->nodes.count && search->chords.count > 0; i++) {
        PG_PUSH(self->cx, self->path_of, i == 0 ? 0 : PG_NONE);
        PG_PUSH(self->cx, self->steps, pg_step_of(&search->nodes.at[i]));
        PG_PUSH(self->cx, self->copies, PG_NONE);
    }
    for (size_t i = 0; i < search->chords.count; i++) {
        const pg_chord *chord = &search->chords.at[i];
        if (chord->length <= self->round->done)
            continue;
        const uint32_t there = label_path(self, chord->node[0]), back = label_path(self, chord->node[1]);
        pg_add_vector(&self->sum, pg_vector_at(&self->paths, there));
        pg_add_vector(&self->sum, pg_vector_at(&self->paths, back));
        pg_add_vector(&self->sum, label_of(self->round, chord->dart));
        if (pg_lowest(&self->sum) != PG_NONE) {
            add_cycle(self->cx, &self->found, (source){self->steps.at, self->copies.at},
                      forwards(chord, root));
            pg_append_sum(&self->sum, &self->found.labels);
        }
    }
}

static void note_detours(const finder *self, pg_vertex root)
{
    const pg_network *network = &self->round->network;
    for (uint32_t i = network->first[root]; i < network->first[root + 1]; i++) {
        const pg_arc arc = network->arc[i];
        const uint32_t node = self->search.node_of[arc.head];
        if (arc.head == root || node == PG_NONE)
            continue;
        const pg_length distance = self->search.nodes.at[node].distance;
        if (distance < network->length[arc.dart / 2])
            self->round->detour[network->given[arc.dart / 2] / 2] = distance;
    }
}

/* A thread's roots ascend, so its later candidates lose all ties. */
static void thin_out(finder *self)
{
    const uint32_t missing = self->round->missing;
    pg_span span = pg_span_in(self->cx, self->round->witnesses->count);
    const pg_candidates kept = choose(self->cx, &self->found, 1, missing, &span);
    pg_free_span(&span);
    free_candidates(self->cx, &self->found);
    self->found = kept;
    if (kept.cycles.count == missing)
        self->limit = kept.cycles.at[missing - 1].length - 1;
}

typedef struct {
    const pg_round *round;
    uint32_t roots_in_a_task;
    pg_candidates *found; /* per thread */
    atomic_uint threads;
} shared;

static void find_candidates(pg_context *cx, pg_tasks *tasks, void *data)
{
    shared *const all = data;
    const pg_round *round = all->round;
    finder self = {cx, round, pg_search_in(cx, &round->network), round->limit, .found = no_candidates(cx)};
    self.sum = pg_sum_in(cx, round->witnesses->count);
    self.paths = pg_no_vectors(cx);
    pg_append_sum(&self.sum, &self.paths);
    for (size_t task; pg_next_task(tasks, &task);) {
        const pg_vertex first = (pg_vertex)task * all->roots_in_a_task;
        for (pg_vertex root = first; root < PG_MIN(first + all->roots_in_a_task, round->root_count); root++) {
            pg_search_vertex(&self.search, root, self.limit);
            collect_chords(&self, root);
            note_detours(&self, root);
            if (self.found.cycles.count > 2 * (size_t)round->missing + FEW_CANDIDATES)
                thin_out(&self);
        }
    }
    self.found.work = self.search.work;
    all->found[atomic_fetch_add(&all->threads, 1)] = self.found;
}

pg_candidates pg_choose_cycles(pg_context *cx, const pg_round *round, pg_span *span)
{
    shared all = {round, PG_MIN(round->root_count / 256 + 1, MOST_ROOTS_IN_A_TASK),
                  PG_NEW(cx, pg_candidates, PG_MAX(cx->threads, 1)), 0};
    pg_parallel(cx, (round->root_count + all.roots_in_a_task - 1) / all.roots_in_a_task, find_candidates,
                &all);
    return choose(cx, all.found, all.threads, round->missing, span);
}
