/* Every odd cycle has an edge of the witness. So it is enough to search from roots that cover those edges,
 * and to remove each root once no shorter cycle passes through it.
 *
 * One search can clear a whole group of roots: if no odd walk between any two of them is shorter than the
 * best cycle, no cycle is. That holds where the group is small beside the margin by which its cycles are
 * longer, or lies flat across them, as a face of a crystal's box does. Groups grow while they pass and shrink
 * when they fail; a single root always passes, with the best cycle updated. Where that takes long, winding.h
 * may end it. */
#include "lib/general_basis/odd_cycle.h"

#include "lib/general_basis/winding.h"

#include <stdatomic.h>
#include <string.h>

enum {
    GROUPS_AT_ONCE = 8, /* are formed before any is searched, for however many threads */
    /* The size of a group is kept in such fractions of a root. It grows by one such fraction of itself on a
     * success and halves on a failure, so that few searches fail. */
    SIZE_UNIT = 16,
    /* Searches take so many steps per edge before a proof is tried, which costs about as much. */
    STEPS_BEFORE_PROOF = 16,
    PROOF_SPACING = 8, /* and so many times more before each further attempt */
};

typedef struct {
    uint32_t first, count; /* among the sources */
    pg_odd_walk found;
} group;

typedef struct {
    pg_context *cx;
    const pg_parity_graph *graph;
    const bool *may_be_root;
    pg_odd_walk best;
    uint64_t size;     /* of the next groups */
    pg_vertex suspect; /* the root to try alone next, or PG_NONE */
    bool *taken;       /* per vertex, whether it is in a group or removed */
    bool *seen;        /* per vertex; false between uses */
    pg_source *queue;
    PG_LIST(pg_source) sources;
    group groups[GROUPS_AT_ONCE];
    uint32_t group_count;
    pg_parity_search searches[GROUPS_AT_ONCE];
    atomic_uint workers_started;
    uint64_t work, work_at_proof; /* of the searches by now, and by the last attempt at a proof */
    pg_length unproved;           /* the length that this failed for */
} finder;

static bool is_needed(const finder *self, pg_vertex v)
{
    const pg_network *const network = &self->graph->network;
    if (!self->may_be_root[v] || self->taken[v])
        return false;
    for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++)
        if (self->graph->odd[i] && !self->taken[network->arc[i].head])
            return true;
    return false;
}

/* Makes a group of a root and the needed ones nearest to it. Each starts out with the parity of its path from
 * the first, so that the short walks between them are even. */
static void gather(finder *self, pg_vertex first, uint64_t size)
{
    const pg_network *const network = &self->graph->network;
    group made = {.first = (uint32_t)self->sources.count};
    uint32_t end = 0;
    self->queue[end++] = (pg_source){first, false};
    self->seen[first] = true;
    for (uint32_t next = 0; next < end && made.count < size; next++) {
        const pg_source at = self->queue[next];
        if (next == 0 || is_needed(self, at.vertex)) {
            PG_PUSH(self->cx, self->sources, at);
            self->taken[at.vertex] = true;
            made.count++;
        }
        for (uint32_t i = network->first[at.vertex]; i < network->first[at.vertex + 1]; i++) {
            const pg_vertex head = network->arc[i].head;
            if (!self->seen[head])
                self->queue[end++] = (pg_source){head, at.odd != self->graph->odd[i]};
            self->seen[head] = true;
        }
    }
    while (end > 0)
        self->seen[self->queue[--end].vertex] = false;
    self->groups[self->group_count++] = made;
}

static void search_groups(pg_context *cx, pg_tasks *tasks, void *data)
{
    finder *const self = data;
    pg_parity_search *const shared = &self->searches[atomic_fetch_add(&self->workers_started, 1)];
    pg_parity_search search = *shared; /* its count would share a cache line with those of other threads */
    for (size_t task; pg_next_task(tasks, &task);) {
        group *const next = &self->groups[task];
        next->found = pg_shortest_odd_walk(cx, &search, self->graph, &self->sources.at[next->first],
                                           next->count, self->best.length);
    }
    *shared = search;
}

/* The root at which a failed group had the shortest walk is likely to improve the best cycle. */
static void judge_groups(finder *self)
{
    pg_length shortest = PG_ENDLESS;
    self->suspect = PG_NONE;
    for (const group *next = self->groups; next < self->groups + self->group_count; next++) {
        const bool passed = next->found.source == PG_NONE || next->count == 1;
        for (uint32_t i = next->first; i < next->first + next->count; i++)
            self->taken[self->sources.at[i].vertex] = self->graph->removed[self->sources.at[i].vertex] =
                passed;
        if (passed && next->found.source != PG_NONE && next->found.length < self->best.length)
            self->best = next->found;
        if (!passed && next->found.length < shortest) {
            shortest = next->found.length;
            self->suspect = next->found.source;
        }
        self->size = passed ? self->size + self->size / SIZE_UNIT + 1
                            : PG_MIN(self->size, (uint64_t)next->count * SIZE_UNIT) / 2;
        self->size = PG_MIN(self->size, (uint64_t)PG_MAX_COUNT * SIZE_UNIT);
        self->work += next->found.work;
        pg_count(self->cx, "steps for long cycles", next->found.work);
    }
}

/* Attempts are ever further apart, so those that fail add little to the searches. */
static bool is_proved(finder *self)
{
    const uint64_t due =
        PROOF_SPACING * self->work_at_proof + (uint64_t)STEPS_BEFORE_PROOF * self->graph->network.edge_count;
    if (self->work < due || self->best.length == self->unproved)
        return false;
    self->work_at_proof = self->work;
    self->unproved = self->best.length;
    const bool proved = pg_proves_shortest(self->cx, self->graph, self->best.length);
    pg_count(self->cx, "long cycles proved by winding", proved);
    return proved;
}

pg_odd_walk pg_shortest_odd_cycle(pg_context *cx, const pg_parity_graph *graph, const bool *may_be_root,
                                  pg_odd_walk known)
{
    const uint32_t n = graph->network.vertex_count;
    const pg_mark mark = pg_take_mark(cx);
    finder self = {cx,
                   graph,
                   may_be_root,
                   known,
                   (uint64_t)n * SIZE_UNIT,
                   PG_NONE,
                   PG_ZEROS(cx, bool, n),
                   PG_ZEROS(cx, bool, n),
                   .queue = PG_NEW(cx, pg_source, n)};
    for (unsigned i = 0; i < PG_MIN(PG_MAX(cx->threads, 1), GROUPS_AT_ONCE); i++)
        self.searches[i] = pg_parity_search_in(cx, n);
    for (pg_vertex first = 0; !is_proved(&self);) {
        while (first < n && !is_needed(&self, first))
            first++;
        if (first == n)
            break;
        self.sources.count = self.group_count = 0;
        if (self.suspect != PG_NONE)
            gather(&self, self.suspect, 1);
        for (pg_vertex v = first; v < n && self.group_count < GROUPS_AT_ONCE; v++)
            if (is_needed(&self, v))
                gather(&self, v, PG_MAX(self.size / SIZE_UNIT, 1));
        atomic_store(&self.workers_started, 0);
        pg_parallel(cx, self.group_count, search_groups, &self);
        judge_groups(&self);
    }
    memset(graph->removed, 0, n * sizeof *graph->removed);
    pg_release(cx, mark);
    return self.best;
}
