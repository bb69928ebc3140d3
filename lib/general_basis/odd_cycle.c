/* Every odd cycle has an edge of the witness. So it is enough to search from roots that cover those edges,
 * and to remove each root once no shorter cycle passes through it.
 *
 * One search can clear a whole group of roots: if no odd walk between any two of them is shorter than the
 * best cycle, no cycle is. That holds where the group is small beside the margin by which its cycles are
 * longer, or lies flat across them, as a face of a crystal's box does. Groups grow while they pass and shrink
 * when they fail; a single root always passes, with the best cycle updated. Where that takes long, a proof by
 * winding numbers may end it. */
#include "lib/general_basis/odd_cycle.h"

#include <string.h>

enum {
    /* So many groups are formed before any is searched, so that the threads do not affect the result. */
    GROUPS_AT_ONCE = 8,
    /* The size of a group is kept in such fractions of a root. It grows by one such fraction of itself on a
     * success and halves on a failure, so that few searches fail. */
    SIZE_UNIT = 16,
    /* Searches take so many steps per edge before a proof is tried, which costs about as much. */
    STEPS_BEFORE_PROOF = 16,
    /* They take so many times more before each further attempt, so that failures add little. */
    PROOF_SPACING = 8,
};

typedef struct {
    uint32_t first, count; /* among the sources */
    pg_odd_walk found;
} root_group;

typedef struct {
    pg_context *cx;
    const pg_parity_graph *graph;
    const bool *may_be_root;
    pg_odd_walk best;
    uint64_t size;     /* of the next groups */
    pg_vertex suspect; /* the root to try alone next, or PG_NONE */
    bool *taken;       /* per vertex, whether it is in a group or removed */
    bool *seen;        /* per vertex; false between uses */
    pg_source *nearby; /* the vertices that are seen */
    pg_word_heap heap; /* of their places in that list */
    PG_LIST(pg_source) sources;
    PG_LIST(root_group) groups;
    uint64_t work, proof_due; /* in steps of the searches */
    pg_length unproved;       /* the length that the last attempt at a proof failed for */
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
 * the first, so that the short walks between them are even. These paths go from one root to the next by the
 * fewest edges, so they keep close to the witness and never go the long way round. */
static void form_group(finder *self, pg_vertex first, uint64_t size)
{
    const pg_network *const network = &self->graph->network;
    root_group group = {.first = (uint32_t)self->sources.count};
    uint32_t count = 0;
    self->nearby[count++] = (pg_source){first, false};
    self->seen[first] = true;
    for (pg_word_push(self->cx, &self->heap, 0); self->heap.count > 0 && group.count < size;) {
        const uint64_t next = pg_word_pop(&self->heap), edges_since_root = next >> 32;
        const pg_source at = self->nearby[(uint32_t)next];
        if (at.vertex == first || is_needed(self, at.vertex)) {
            PG_PUSH(self->cx, self->sources, at);
            self->taken[at.vertex] = true;
            group.count++;
        }
        for (uint32_t i = network->first[at.vertex]; i < network->first[at.vertex + 1]; i++) {
            const pg_vertex head = network->arc[i].head;
            if (self->seen[head])
                continue;
            self->seen[head] = true;
            pg_word_push(self->cx, &self->heap,
                         (self->may_be_root[head] ? 0 : edges_since_root + 1) << 32 | count);
            self->nearby[count++] = (pg_source){head, at.odd != self->graph->odd[i]};
        }
    }
    self->heap.count = 0;
    while (count > 0)
        self->seen[self->nearby[--count].vertex] = false;
    PG_PUSH(self->cx, self->groups, group);
}

static void search_groups(pg_context *cx, pg_tasks *tasks, void *data)
{
    const finder *const self = data;
    pg_parity_path *const path_to = PG_NEW(cx, pg_parity_path, self->graph->network.vertex_count);
    for (size_t task; pg_next_task(tasks, &task);) {
        root_group *const group = &self->groups.at[task];
        group->found = pg_shortest_odd_walk(cx, self->graph, &self->sources.at[group->first], group->count,
                                            self->best.length, path_to);
    }
    pg_free(cx, path_to);
}

/* The root at which a failed group had the shortest walk is likely to improve the best cycle. */
static void judge_groups(finder *self)
{
    pg_length shortest = PG_ENDLESS;
    self->suspect = PG_NONE;
    for (const root_group *group = self->groups.at; group < self->groups.at + self->groups.count; group++) {
        const bool passed = group->found.source == PG_NONE || group->count == 1;
        for (uint32_t i = group->first; i < group->first + group->count; i++) {
            const pg_vertex root = self->sources.at[i].vertex;
            self->taken[root] = self->graph->removed[root] = passed;
        }
        if (passed && group->found.length < self->best.length)
            self->best = group->found;
        if (!passed && group->found.length < shortest) {
            shortest = group->found.length;
            self->suspect = group->found.source;
        }
        self->size = passed
                         ? PG_MIN(self->size + self->size / SIZE_UNIT + 1, (uint64_t)PG_MAX_COUNT * SIZE_UNIT)
                         : PG_MIN(self->size, (uint64_t)group->count * SIZE_UNIT) / 2;
        self->work += group->found.work;
    }
    self->sources.count = self->groups.count = 0;
}

static bool is_proved(finder *self)
{
    const pg_network *const network = &self->graph->network;
    if (self->work < self->proof_due || self->best.length == self->unproved)
        return false;
    self->proof_due = PROOF_SPACING * self->work;
    self->unproved = self->best.length;
    for (pg_vertex v = 0; v < network->vertex_count; v++)
        if (is_needed(self, v))
            form_group(self, v, network->vertex_count);
    const bool proved =
        pg_proves_shortest(self->cx, self->graph, self->sources.at, self->sources.count, self->best.length);
    memcpy(self->taken, self->graph->removed, network->vertex_count * sizeof *self->taken);
    self->sources.count = self->groups.count = 0;
    pg_count(self->cx, "long cycles proved by winding", proved);
    return proved;
}

pg_odd_walk pg_shortest_odd_cycle(pg_context *cx, const pg_parity_graph *graph, const bool *may_be_root,
                                  pg_odd_walk known)
{
    const uint32_t n = graph->network.vertex_count;
    const pg_mark mark = pg_take_mark(cx);
    finder self = {cx, graph, may_be_root, known, .size = (uint64_t)n * SIZE_UNIT, .suspect = PG_NONE};
    self.taken = PG_ZEROS(cx, bool, n);
    self.seen = PG_ZEROS(cx, bool, n);
    self.nearby = PG_NEW(cx, pg_source, n);
    self.proof_due = (uint64_t)STEPS_BEFORE_PROOF * graph->network.edge_count;
    for (pg_vertex first = 0; !is_proved(&self);) {
        while (first < n && !is_needed(&self, first))
            first++;
        if (first == n)
            break;
        if (self.suspect != PG_NONE)
            form_group(&self, self.suspect, 1);
        for (pg_vertex v = first; v < n && self.groups.count < GROUPS_AT_ONCE; v++)
            if (is_needed(&self, v))
                form_group(&self, v, PG_MAX(self.size / SIZE_UNIT, 1));
        pg_parallel(cx, self.groups.count, search_groups, &self);
        judge_groups(&self);
    }
    pg_count(cx, "steps for long cycles", self.work);
    memset(graph->removed, 0, n * sizeof *graph->removed);
    pg_release(cx, mark);
    return self.best;
}
