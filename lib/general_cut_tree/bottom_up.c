/* Gomory and Hu's method from the bottom up, with the pairs chosen so that most flows stay local.
 *
 * Each terminal is separated from the nearest one of higher rank, lowest first. So a cut is mostly the
 * terminal alone or a few nodes round it. A flow that reaches far all the same is put off. Typically it runs
 * along a thin strand and back through large, heavy subgraphs, and so would the flow of every neighbour. The
 * terminals that were put off go last, in classes by capacity, heaviest class first. After each class, the
 * subgraphs that are too well connected for any later cut are contracted, which makes such flows short.
 *
 * Threads find a batch of cuts in the network as it stands. The splits follow one by one, and a cut that an
 * earlier split has spoilt, by parting its nodes, is sought again. No batch depends on the number of threads.
 */
#include "lib/general_cut_tree/orders.h"

enum {
    MOST_THREADS = 8,          /* Each thread needs memory for a flow on every arc. */
    ARCS_PER_THREAD = 1 << 12, /* On fewer arcs, a further thread costs more than it gains. */
    /* A batch is cut into so many tasks. Fewer would load the threads unevenly, and more would give
     * neighbouring terminals to different threads. */
    TASKS_PER_BATCH = 256,
    /* Cuts in one batch can spoil one another, so a batch takes at most one in BATCH_SHARE of the waiting
     * terminals. It may take SMALL_BATCH more, so that one long flow does not leave the other threads idle.
     */
    BATCH_SHARE = 8,
    SMALL_BATCH = 64,
    LARGEST_BATCH = 1 << 14, /* This bounds the work that is lost if a batch's cuts turn out to be nested. */
    LOST_SHARE = 8,          /* Batches shrink if more than one in so many steps went on spoilt cuts. */
    /* A flow that exceeds its budget is put off. The least budget is LOCAL_SCANS times the cost of scanning
     * two steps out from an average node. To that is added the useful work of the last batch, divided by the
     * number of flows that it put off, so that waste stays in proportion to progress. That number counts as
     * at least one in PUT_OFF_SHARE of the batch. */
    LOCAL_SCANS = 16,
    PUT_OFF_SHARE = 12,
    SIZE_CLASSES = 32, /* Sides are ordered by the highest bit of their size, of which there are so many. */
    CONTRACTION_WORK = 16, /* A contraction costs about so many steps of a flow for each node. */
    /* The sample of flows takes one vertex in SAMPLE_SHARE. A graph too small for the least is quick anyway.
     */
    SAMPLE_SHARE = 32,
    LEAST_SAMPLE = 32,
    LARGEST_SAMPLE = 128,
    /* A sampled flow is short below the first of these, long from the second on, and very long at the third.
     * They are steps, for each edge that the graph has per vertex. */
    SHORT_FLOW = 256,
    LONG_FLOW = 1024,
    VERY_LONG_FLOW = 8192,
};

/* A terminal's cut, before it is used. */
typedef struct {
    pg_vertex source, sink; /* The sink is PG_NONE if the supernode has no terminal of higher rank. */
    uint32_t turn;          /* Cuts are used in this order. */
    pg_flow_cut cut;
    const pg_numbers *sides; /* The cut's side stands in this list, from `first` on. */
    size_t first;
} proposal;

/* What one thread keeps. */
typedef struct {
    pg_flow_solver *solver;
    PG_LIST(bool) seen; /* Per node; false between searches. */
    pg_numbers queue;
    pg_numbers sides; /* Those of the cuts that it has found in the present batch. */
} workspace;

typedef struct {
    uint32_t count, task_size;
    proposal *proposals; /* By rank. */
    uint32_t *schedule;  /* Their places, sorted by source, which keeps neighbours together. */
} batch;

typedef struct {
    pg_supernodes supernodes;
    pg_team team;
    workspace *workspaces[MOST_THREADS]; /* Per worker; NULL until its first task. */
    batch batch;
    uint64_t local_work; /* The least budget of a flow. */
    uint64_t most_work;  /* The budget of a flow; UINT64_MAX once no more are put off. */
    uint64_t work_left;  /* The budget of all flows together; the order is given up when this is 0. */
    pg_numbers put_off;
} builder;

/* Returns the nearest terminal that outranks v, and of several the one over the widest arc; or PG_NONE. */
static pg_vertex nearest_sink(pg_context *cx, const pg_supernodes *supernodes, workspace *own, pg_vertex v)
{
    while (own->seen.count < supernodes->roles.count)
        PG_PUSH(cx, own->seen, false);
    const pg_node_role *const roles = supernodes->roles.at;
    pg_vertex sink = PG_NONE;
    PG_PUSH(cx, own->queue, v);
    own->seen.at[v] = true;
    for (size_t i = 0; i < own->queue.count && sink == PG_NONE; i++) {
        const pg_flow_node node = supernodes->network.nodes.at[own->queue.at[i]];
        pg_weight widest = 0;
        for (uint32_t a = node.first; a < node.first + node.degree; a++) {
            const pg_flow_arc *const arc = &supernodes->network.arcs.at[a];
            if (roles[arc->head].rank > roles[v].rank && arc->capacity > widest) {
                sink = arc->head;
                widest = arc->capacity;
            }
            if (!own->seen.at[arc->head])
                PG_PUSH(cx, own->queue, arc->head);
            own->seen.at[arc->head] = true;
        }
    }
    while (own->queue.count > 0)
        own->seen.at[own->queue.at[--own->queue.count]] = false;
    return sink;
}

static void propose_cut(pg_context *cx, const builder *self, workspace *own, proposal *found,
                        uint64_t most_work)
{
    if (self->supernodes.roles.at[found->source].rank > 0)
        found->sink = nearest_sink(cx, &self->supernodes, own, found->source);
    if (found->sink == PG_NONE)
        return;
    pg_start_flow(own->solver, found->source, found->sink);
    pg_raise_flow(own->solver, most_work);
    found->cut = pg_end_flow(own->solver);
    found->sides = &own->sides;
    found->first = own->sides.count;
    for (uint32_t k = 0; k < found->cut.side_count; k++)
        PG_PUSH(cx, own->sides, found->cut.side[k]);
    /* Large sides go first, as a side that is nested in one survives its split, but not the other way round.
     * Single nodes go last and by rank, so that a sink is still a terminal when its source comes. */
    if (found->cut.side_count > 1)
        found->turn = (uint32_t)__builtin_clz(found->cut.side_count);
}

static void propose_cuts(pg_context *cx, pg_tasks *tasks, void *data)
{
    builder *const self = data;
    const batch *const all = &self->batch;
    workspace *own = self->workspaces[tasks->worker];
    if (!own) {
        own = self->workspaces[tasks->worker] = PG_ZEROS(cx, workspace, 1);
        own->solver = pg_flow_solver_of(cx, &self->supernodes.network);
    }
    own->sides.count = 0;
    /* If one thread uses up the budget, so does the batch, however its tasks are shared. */
    uint64_t left = self->work_left;
    for (size_t task; pg_next_task(tasks, &task);) {
        for (size_t i = task * all->task_size;
             i < PG_MIN((task + 1) * all->task_size, all->count) && left > 0; i++) {
            proposal *const found = &all->proposals[all->schedule[i]];
            propose_cut(cx, self, own, found, PG_MIN(self->most_work, left));
            left -= PG_MIN(found->cut.work, left);
        }
    }
}

static void find_batch(builder *self, const pg_vertex *sources, uint32_t count)
{
    pg_context *const cx = self->supernodes.cx;
    batch *const all = &self->batch;
    *all = (batch){count, count / TASKS_PER_BATCH + 1, PG_NEW(cx, proposal, count), pg_ascending(cx, count)};
    for (uint32_t i = 0; i < count; i++)
        all->proposals[i] = (proposal){sources[i], PG_NONE, .turn = SIZE_CLASSES + i};
    pg_sort_by_key(cx, all->schedule, count, sources, sizeof *sources);
    pg_share_tasks(&self->team, (count + all->task_size - 1) / all->task_size, propose_cuts, self);
    uint64_t work = 0;
    for (uint32_t i = 0; i < count; i++)
        work = PG_MIN(work + all->proposals[i].cut.work, self->work_left);
    self->work_left -= work;
    pg_count(cx, "steps of flows", work);
}

/* Judges the graph by the flows of vertices of evenly spaced ranks, and uses none of their cuts. If most
 * flows are long, little would ever be contracted. If some are very long with few of middling length, they go
 * round a ring, which contraction does not shorten. */
static bool flows_are_local(builder *self, const pg_graph *graph)
{
    pg_context *const cx = self->supernodes.cx;
    const uint64_t n = graph->vertex_count, m = graph->edge_count;
    const uint32_t count = PG_MIN(graph->vertex_count / SAMPLE_SHARE, LARGEST_SAMPLE);
    if (count < LEAST_SAMPLE)
        return true;
    const pg_mark mark = pg_take_mark(cx);
    pg_vertex *const sample = PG_NEW(cx, pg_vertex, count);
    for (uint32_t i = 0; i < count; i++)
        sample[i] = self->supernodes.by_rank[n * i / count];
    self->most_work = VERY_LONG_FLOW * m / n;
    find_batch(self, sample, count);
    uint32_t short_flows = 0, long_flows = 0, very_long_flows = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint64_t work = self->batch.proposals[i].cut.work;
        short_flows += work < SHORT_FLOW * m / n;
        long_flows += work >= LONG_FLOW * m / n;
        very_long_flows += work >= self->most_work;
    }
    pg_release(cx, mark);
    const bool most_are_long = short_flows <= count / 7 || long_flows >= count * 5 / 8;
    const bool go_round = very_long_flows >= PG_MAX(4, long_flows * 3 / 4);
    return !most_are_long && !go_round;
}

/* Returns whether a larger batch would pay: little work was lost, and the sides were not nested deeply. */
static bool apply_batch(builder *self)
{
    pg_supernodes *const supernodes = &self->supernodes;
    const batch *const all = &self->batch;
    pg_sort_by_key(supernodes->cx, all->schedule, all->count, &all->proposals->turn, sizeof(proposal));
    uint64_t work = 0, useful = 0, put_off = 0, lost = 0, side_total = 0;
    for (uint32_t i = 0; i < all->count; i++) {
        proposal *const found = &all->proposals[all->schedule[i]];
        work += found->cut.work;
        side_total += found->cut.side_count;
        put_off += found->cut.side_count == 0 && found->sink != PG_NONE;
        if (found->cut.side_count == 0)
            continue;
        useful += found->cut.work;
        found->cut.side = found->sides->at + found->first;
        if (!pg_split_supernode(supernodes, found->source, found->sink, found->cut))
            lost += found->cut.work;
    }
    if (self->most_work < UINT64_MAX)
        self->most_work = self->local_work + useful / PG_MAX(put_off, all->count / PUT_OFF_SHARE + 1);
    return lost <= work / LOST_SHARE && side_total <= supernodes->network.nodes.count;
}

/* Goes on until each of some terminals, listed by rank, is cut off alone, is the top of its supernode, or is
 * put off. */
static void separate(builder *self, pg_vertex *waiting, uint32_t count)
{
    pg_context *const cx = self->supernodes.cx;
    for (uint32_t size = 2; count > 0 && self->work_left > 0;) {
        size = PG_MIN(PG_MIN(size, LARGEST_BATCH), PG_MIN(count / BATCH_SHARE + SMALL_BATCH, count));
        const pg_mark mark = pg_take_mark(cx);
        find_batch(self, waiting, size);
        if (self->work_left == 0)
            return;
        const bool paid = apply_batch(self);
        uint32_t done = size;
        for (uint32_t i = size; i-- > 0;) {
            const proposal *const found = &self->batch.proposals[i];
            if (found->sink == PG_NONE || self->supernodes.roles.at[waiting[i]].rank == 0)
                continue;
            if (found->cut.side_count == 0)
                PG_PUSH(cx, self->put_off, waiting[i]);
            else
                waiting[--done] = waiting[i];
        }
        pg_release(cx, mark);
        pg_progress(cx, self->supernodes.splits.count, self->supernodes.vertex_count);
        waiting += done;
        count -= done;
        size = paid ? 2 * size : size / 2 + 1;
    }
}

/* Separates all terminals, and then those that were put off, a class at a time. A class holds those whose
 * capacity reaches the median weight of the splits below the last class, so each contraction about halves the
 * network. Once too few are left to pay for a contraction, they make one last class. */
static void separate_all(builder *self)
{
    pg_supernodes *const supernodes = &self->supernodes;
    separate(self, supernodes->by_rank, supernodes->vertex_count);
    pg_vertex *const waiting = self->put_off.at;
    uint32_t count = (uint32_t)self->put_off.count;
    pg_sort_by_key(supernodes->cx, waiting, count, &supernodes->roles.at->rank, sizeof(pg_node_role));
    pg_count(supernodes->cx, "flows put off", count);
    self->most_work = UINT64_MAX;
    for (pg_weight limit = PG_MAX_TOTAL + 1; count > 0 && self->work_left > 0;) {
        const bool few = (uint64_t)count * supernodes->network.arcs.count <=
                         (uint64_t)CONTRACTION_WORK * supernodes->roles.count;
        limit = few ? 0 : pg_median_split(supernodes, limit);
        uint32_t lighter = count;
        while (lighter > 0 && supernodes->capacity[waiting[lighter - 1]] >= limit)
            lighter--;
        separate(self, waiting + lighter, count - lighter);
        count = lighter;
        if (count > 0 && self->work_left > 0)
            pg_shrink_supernodes(supernodes, limit);
    }
}

bool pg_cut_tree_bottom_up(pg_context *cx, const pg_graph *graph, uint64_t most_work, pg_tree_edges *edges)
{
    const pg_mark mark = pg_take_mark(cx);
    builder self = {pg_supernodes_of(cx, graph), .work_left = most_work, .put_off = PG_NEW_LIST(cx)};
    const size_t worth_starting = self.supernodes.network.arcs.count / ARCS_PER_THREAD + 1;
    self.team = pg_team_of(cx, PG_MIN(worth_starting, MOST_THREADS));
    if (!flows_are_local(&self, graph))
        self.work_left = 0;
    const uint64_t degree = self.supernodes.network.arcs.count / (graph->vertex_count + 1) + 1;
    self.most_work = self.local_work = LOCAL_SCANS * degree * degree;
    separate_all(&self);
    pg_free(cx, self.team.worker);
    if (self.work_left > 0)
        pg_link_terminals(&self.supernodes, edges);
    pg_release(cx, mark);
    return self.work_left > 0;
}
