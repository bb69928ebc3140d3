/* Gomory and Hu's method, with the pairs chosen so that most flows stay local.
 *
 * Each terminal is separated from the nearest one of higher rank, lowest first. So a cut is mostly the
 * terminal alone or a few nodes round it. A flow that spreads all the same is put off: typically it runs
 * along a thin strand and back through large, heavy regions, and so would the flow of every neighbour. These
 * terminals go heaviest first, in classes. After each class, the regions that are too well connected for any
 * later cut are contracted.
 *
 * Threads find a batch of cuts in the network as it stands. The splits follow one by one, and a cut that
 * an earlier split has spoilt is sought again. Nothing about a batch depends on the threads. */
#include "lib/general_cut_tree/general_cut_tree.h"
#include "lib/general_cut_tree/pieces.h"

#include <stdatomic.h>

enum {
    MOST_WORKERS = 8,          /* each needs memory for a flow on every arc */
    ARCS_PER_WORKER = 1 << 12, /* on fewer, starting threads for each batch costs more than it gains */
    BATCH_SHARE = 8,           /* of the waiting terminals; in a larger batch, more cuts spoil one another */
    LOST_SHARE = 8,            /* of a batch's work may go into spoilt cuts before batches shrink */
    LARGEST_BATCH = 1 << 14,   /* bounds the harm of a batch whose cuts turn out to be nested */
    TASKS_PER_BATCH = 128,     /* enough to even out the threads; more would scatter neighbours among them */
    LOCAL_WORK = 1 << 12, /* arcs that a flow may look at before it is put off; few in a hundred need more */
};

/* A terminal's cut, before it is used. */
typedef struct {
    pg_vertex source, sink; /* the sink is PG_NONE if the piece has no terminal of higher rank */
    pg_flow_cut cut;
    const pg_numbers *sides; /* its side stands in this list, from `first` on */
    size_t first;
} proposal;

typedef struct {
    pg_flow_memory memory;
    PG_LIST(bool) seen; /* per node; false between searches */
} workspace;

typedef struct {
    pg_pieces pieces;
    workspace workspaces[MOST_WORKERS];
    unsigned worker_count;
    uint32_t vertex_count;
    uint64_t most_work; /* for one flow */
    pg_numbers put_off;
} builder;

typedef struct {
    const builder *builder;
    uint32_t count, task_size;
    proposal *proposals; /* by rank */
    uint64_t *schedule;  /* their sources above their places, sorted to keep neighbours together */
    atomic_uint workers_started;
} batch;

/* Returns the nearest terminal that outranks v, and of several the one over the widest arc; or PG_NONE. */
static pg_vertex nearest_sink(pg_context *cx, const pg_pieces *pieces, bool *seen, pg_numbers *queue,
                              pg_vertex v)
{
    const pg_node_role *const roles = pieces->roles.at;
    pg_vertex sink = PG_NONE;
    queue->count = 0;
    PG_PUSH(cx, *queue, v);
    seen[v] = true;
    for (size_t i = 0; i < queue->count && sink == PG_NONE; i++) {
        const pg_flow_node node = pieces->network.nodes.at[queue->at[i]];
        pg_weight widest = 0;
        for (uint32_t a = node.first; a < node.first + node.degree; a++) {
            const pg_flow_arc *const arc = &pieces->network.arcs.at[a];
            if (roles[arc->head].rank > roles[v].rank && arc->capacity > widest) {
                sink = arc->head;
                widest = arc->capacity;
            }
            if (!seen[arc->head])
                PG_PUSH(cx, *queue, arc->head);
            seen[arc->head] = true;
        }
    }
    for (size_t i = 0; i < queue->count; i++)
        seen[queue->at[i]] = false;
    return sink;
}

static void propose_cuts(pg_context *cx, pg_tasks *tasks, void *data)
{
    batch *const all = data;
    const pg_pieces *const pieces = &all->builder->pieces;
    const workspace *const own = &all->builder->workspaces[atomic_fetch_add(&all->workers_started, 1)];
    pg_flow_solver *const solver = pg_flow_solver_in(cx, &pieces->network, &own->memory);
    pg_numbers queue = {0}, *const sides = PG_ZEROS(cx, pg_numbers, 1);
    for (size_t task; pg_next_task(tasks, &task);) {
        for (size_t i = task * all->task_size; i < PG_MIN((task + 1) * all->task_size, all->count); i++) {
            const pg_vertex source = (pg_vertex)(all->schedule[i] >> 32);
            proposal found = {source, PG_NONE, .sides = sides, .first = sides->count};
            if (pieces->roles.at[source].rank > 0)
                found.sink = nearest_sink(cx, pieces, own->seen.at, &queue, source);
            if (found.sink != PG_NONE) {
                pg_start_flow(solver, source, found.sink);
                pg_raise_flow(solver, all->builder->most_work);
                found.cut = pg_end_flow(solver);
            }
            for (uint32_t k = 0; k < found.cut.side_count; k++)
                PG_PUSH(cx, *sides, found.cut.side[k]);
            all->proposals[(uint32_t)all->schedule[i]] = found;
        }
    }
}

static void fit_workspaces(builder *self)
{
    const pg_pieces *const pieces = &self->pieces;
    for (workspace *own = self->workspaces; own < self->workspaces + self->worker_count; own++) {
        pg_fit_flow_memory(pieces->cx, &own->memory, &pieces->network);
        PG_RESERVE(pieces->cx, own->seen, pieces->network.nodes.capacity - own->seen.count);
        while (own->seen.count < pieces->network.nodes.count)
            PG_PUSH(pieces->cx, own->seen, false);
    }
}

static void find_batch(builder *self, batch *all, const pg_vertex *sources, uint32_t count)
{
    pg_context *const cx = self->pieces.cx;
    *all = (batch){.builder = self, .count = count, .task_size = count / TASKS_PER_BATCH + 1};
    all->proposals = PG_NEW(cx, proposal, count);
    all->schedule = PG_NEW(cx, uint64_t, count);
    for (uint32_t i = 0; i < count; i++)
        all->schedule[i] = (uint64_t)sources[i] << 32 | i;
    pg_sort_high_bits(cx, all->schedule, count, 32);
    fit_workspaces(self);
    const unsigned threads = cx->threads;
    cx->threads = self->worker_count;
    pg_parallel(cx, (count + all->task_size - 1) / all->task_size, propose_cuts, all);
    cx->threads = threads;
}

/* Returns the work that was lost, if any. */
static uint64_t apply(pg_pieces *pieces, const proposal *found)
{
    pg_flow_cut cut = found->cut;
    cut.side = found->sides->at + found->first;
    return pg_split_piece(pieces, found->source, found->sink, cut) ? 0 : cut.work;
}

/* Cuts of several nodes go by place, so that new stand-ins that are neighbours are so in memory. Those of one
 * node go by rank, so that a sink is still a terminal when its source comes.
 *
 * Returns whether a larger batch would pay: little work was lost, and the sides were not nested deeply. */
static bool apply_batch(pg_pieces *pieces, const batch *all)
{
    uint64_t work = 0, lost = 0, side_total = 0;
    for (uint32_t i = 0; i < all->count; i++) {
        const proposal *const found = &all->proposals[(uint32_t)all->schedule[i]];
        work += found->cut.work;
        side_total += found->cut.side_count;
        if (found->cut.side_count > 1)
            lost += apply(pieces, found);
    }
    for (uint32_t i = 0; i < all->count; i++)
        if (all->proposals[i].cut.side_count == 1)
            lost += apply(pieces, &all->proposals[i]);
    pg_count(pieces->cx, "steps of flows", work);
    return lost <= work / LOST_SHARE && side_total <= pieces->network.nodes.count;
}

/* Goes on until each of some terminals, listed by rank, is cut off alone, is the top of its piece, or is put
 * off. */
static void separate(builder *self, pg_vertex *waiting, uint32_t count)
{
    pg_context *const cx = self->pieces.cx;
    for (uint32_t size = 2; count > 0;) {
        size = PG_MIN(PG_MIN(size, LARGEST_BATCH), PG_MIN(count / BATCH_SHARE + 2, count));
        const pg_mark mark = pg_take_mark(cx);
        batch found;
        find_batch(self, &found, waiting, size);
        const bool paid = apply_batch(&self->pieces, &found);
        uint32_t done = size;
        for (uint32_t i = size; i-- > 0;) {
            if (self->pieces.roles.at[waiting[i]].rank == 0 || found.proposals[i].sink == PG_NONE)
                continue;
            if (found.proposals[i].cut.side_count == 0)
                PG_PUSH(cx, self->put_off, waiting[i]);
            else
                waiting[--done] = waiting[i];
        }
        pg_release(cx, mark);
        pg_progress(cx, self->pieces.splits.count, self->vertex_count);
        waiting += done;
        count -= done;
        size = paid ? 2 * size : size / 2 + 1;
    }
}

static bool ranks_lower(const void *roles, uint32_t a, uint32_t b)
{
    return ((const pg_node_role *)roles)[a].rank < ((const pg_node_role *)roles)[b].rank;
}

/* The terminals that were put off. A class is all that have at least the median weight of the lighter splits,
 * so that each contraction about halves the network. */
static void separate_by_classes(builder *self)
{
    pg_pieces *const pieces = &self->pieces;
    pg_vertex *const waiting = self->put_off.at;
    uint32_t count = (uint32_t)self->put_off.count;
    pg_sort(pieces->cx, waiting, count, ranks_lower, pieces->roles.at);
    pg_count(pieces->cx, "flows put off", count);
    self->most_work = UINT64_MAX;
    for (pg_weight limit = PG_MAX_TOTAL + 1; count > 0;) {
        limit = pg_median_split(pieces, limit);
        uint32_t lighter = count;
        while (lighter > 0 && pieces->capacity[waiting[lighter - 1]] >= limit)
            lighter--;
        separate(self, waiting + lighter, count - lighter);
        count = lighter;
        if (count > 0)
            pg_shrink_pieces(pieces, limit);
    }
}

const pg_cut_tree *pg_cut_tree_by_flows(pg_context *cx, const pg_graph *graph)
{
    const pg_forest forest = pg_forest_on(cx, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    builder self = {pg_pieces_of(cx, graph), .vertex_count = graph->vertex_count,
                    .most_work = PG_MIN(LOCAL_WORK, 2 * (uint64_t)graph->edge_count)};
    const size_t worth_starting = self.pieces.network.arcs.count / ARCS_PER_WORKER + 1;
    self.worker_count = (unsigned)PG_MIN(PG_MIN(PG_MAX(cx->threads, 1), MOST_WORKERS), worth_starting);
    /* The lists must be older than the marks that the batches take. */
    PG_RESERVE(cx, self.put_off, 1);
    fit_workspaces(&self);
    separate(&self, self.pieces.by_rank, graph->vertex_count);
    separate_by_classes(&self);
    pg_link_terminals(&self.pieces, &forest);
    pg_count(cx, "maximum flows", self.pieces.splits.count);
    pg_release(cx, mark);
    return pg_cut_tree_of_forest(cx, &forest);
}
