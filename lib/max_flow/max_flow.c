/* Boykov and Kolmogorov's maximum flow, with capacity scaling.
 *
 * One search tree grows from the source and one from the sink. Where they meet, flow is sent along the path,
 * and the nodes below the arcs that it uses up look for new parents, so the trees are repaired and not grown
 * again. The tree that has had less work grows next, and the first that cannot is a side of a minimum cut.
 *
 * The trees take only arcs whose residual capacity reaches a threshold, which falls when a tree can grow no
 * more. Without it, weights of many sizes make for thousands of paths that each carry next to nothing.
 *
 * A flow should not cost the whole degree of every hub that it meets. So a hub's arcs are scanned in turns,
 * and a tree is grown afresh when that is cheaper than its repair.
 *
 * Each drain is one more root of the sink's tree. There may be far more drains than a flow has steps, so one
 * joins when a search meets it, and the others only once the source's tree has had as many steps. */
#include "lib/max_flow/max_flow.h"

#include <string.h>

enum {
    /* The threshold is this many times smaller than the flow that may still come. A higher one sends paths on
     * long detours, and a lower one makes for more paths. */
    SCALE = 64,
    SHORT_QUEUE = 64, /* In a queue this short, the space of the scanned nodes is not worth reclaiming. */
    FEW_ARCS = 16,    /* A node with no more is not worth treating as a hub. */
    AHEAD = 4,        /* Prefetching looks so many places down the queue. */
};

typedef enum { FREE, SOURCE, SINK } tree_name;

typedef struct {
    uint32_t parent;  /* PG_NONE for an orphan; a root is its own. */
    uint32_t arc;     /* The arc to the parent. */
    uint32_t depth;   /* Its distance from the root, as it was at the time `checked`. */
    uint32_t checked; /* The number of the last path after which it was seen to hang from its root. */
    uint32_t lost;    /* The count of changes when it was last seen to hang from an orphan. */
    uint8_t tree;
    uint8_t queued;    /* The names of the trees in whose queues its scan waits to begin, as bits. */
    bool deferred;     /* Whether it has an arc that only the threshold kept out of its tree. */
    bool reached : 1;  /* Whether it is in the solver's list of that name. */
    bool is_drain : 1; /* This alone lasts from flow to flow. */
} tree_node;

/* A node whose arcs are to be scanned, after the first so many. */
typedef struct {
    uint32_t node, scanned;
} active_node;

typedef struct {
    PG_LIST(active_node) queue; /* Those before `next` have had their turn. */
    size_t next;
    uint64_t work; /* The steps that have gone into growing it, without those of repairs. */
} search_tree;

enum { STEPS_BETWEEN_CHECKS = 1 << 16 };

struct pg_flow_solver {
    pg_context *cx;
    const pg_flow_network *network;
    const pg_flow_node *nodes; /* These two are the network's, as of the start of the flow. */
    pg_flow_arc *arcs;
    pg_flow_task task;
    pg_weight value, threshold;
    PG_LIST(pg_weight) flow; /* Per arc, unless in place; its twin has the negative, modulo 2^128. */
    pg_numbers used_arcs;    /* Those whose flow must be set back to 0. */
    PG_LIST(tree_node) state;
    PG_LIST(pg_drain) drains; /* Per node; an entry counts only if the node is a drain. */
    search_tree tree[SINK + 1];
    pg_numbers reached; /* The nodes that have been in a tree. */
    pg_numbers orphans;
    uint64_t work, checked_work; /* The steps so far, and those at the last check for a stop. */
    uint64_t most_work;          /* The flow pauses once it has taken so many. */
    uint32_t path_count;
    uint32_t change_count; /* Paths and adoptions; only these can give a node a way to its root again. */
    tree_name closed;      /* The tree that no residual arc leaves, or FREE. */
    bool in_place;
    bool has_all_drains; /* Whether they have all joined the sink's tree. */
};

pg_flow_solver *pg_flow_solver_in_place(pg_context *cx, const pg_flow_network *network)
{
    pg_flow_solver *const self = PG_NEW(cx, pg_flow_solver, 1);
    *self = (pg_flow_solver){cx, network, .in_place = true, .state = PG_NEW_LIST(cx)};
    PG_RESERVE(cx, self->state, network->nodes.capacity);
    return self;
}

pg_flow_solver *pg_flow_solver_of(pg_context *cx, const pg_flow_network *network)
{
    pg_flow_solver *const self = pg_flow_solver_in_place(cx, network);
    self->in_place = false;
    PG_RESERVE(cx, self->flow, network->arcs.capacity);
    return self;
}

/* Takes in the nodes and arcs that have been added to the network. */
static void follow_network(pg_flow_solver *self)
{
    const pg_flow_network *const network = self->network;
    self->nodes = network->nodes.at;
    self->arcs = network->arcs.at;
    while (self->state.count < network->nodes.count)
        PG_PUSH(self->cx, self->state, (tree_node){0});
    while (!self->in_place && self->flow.count < network->arcs.count)
        PG_PUSH(self->cx, self->flow, 0);
}

void pg_make_drain(pg_flow_solver *self, uint32_t v, pg_drain drain)
{
    follow_network(self);
    PG_SET_COUNT(self->cx, self->drains, self->state.capacity);
    self->drains.at[v] = drain;
    self->state.at[v].is_drain = true;
}

/* Returns whether a root of the sink's tree takes any amount. */
static bool is_bottomless(const pg_flow_solver *self, uint32_t v)
{
    return v == self->task.sink || self->drains.at[v].height >= self->task.level;
}

/* Returns whether a node is a drain that can take more. */
static inline bool takes_flow(const pg_flow_solver *self, uint32_t v)
{
    return self->state.at[v].is_drain && (is_bottomless(self, v) || self->drains.at[v].room > 0);
}

/* The residual capacity that a tree would have from an arc's tail as the parent to its head as the child. */
static inline pg_weight residual_down(const pg_flow_solver *self, tree_name tree, uint32_t arc)
{
    if (self->in_place)
        return self->arcs[tree == SOURCE ? arc : self->arcs[arc].twin].capacity;
    const pg_weight capacity = self->arcs[arc].capacity;
    return tree == SOURCE ? capacity - self->flow.at[arc] : capacity + self->flow.at[arc];
}

/* The same with the head as the parent. */
static inline pg_weight residual_up(const pg_flow_solver *self, tree_name tree, uint32_t arc)
{
    return residual_down(self, SOURCE + SINK - tree, arc);
}

static inline void activate(pg_flow_solver *self, uint32_t v)
{
    tree_node *const node = &self->state.at[v];
    if (!(node->queued & node->tree))
        PG_PUSH(self->cx, self->tree[node->tree].queue, (active_node){v, 0});
    node->queued |= node->tree;
}

static void hang(pg_flow_solver *self, uint32_t v, uint32_t parent, uint32_t arc)
{
    tree_node *const node = &self->state.at[v];
    node->parent = parent;
    node->arc = arc;
    node->depth = self->state.at[parent].depth + 1;
    node->checked = self->state.at[parent].checked;
}

static inline void enter(pg_flow_solver *self, uint32_t v, tree_name tree)
{
    if (!self->state.at[v].reached)
        PG_PUSH(self->cx, self->reached, v);
    self->state.at[v].reached = true;
    self->state.at[v].tree = (uint8_t)tree;
    __builtin_prefetch(&self->nodes[v]);
    activate(self, v);
}

static void make_orphan(pg_flow_solver *self, uint32_t v)
{
    self->state.at[v].parent = PG_NONE;
    PG_PUSH(self->cx, self->orphans, v);
}

/* Returns a node's depth, or PG_NONE if it hangs from an orphan. Marks the way, so that later climbs are
 * short. */
static uint32_t depth_of(pg_flow_solver *self, uint32_t v)
{
    tree_node *const state = self->state.at;
    uint32_t top = v, steps = 0;
    for (; state[top].checked != self->path_count && state[top].parent != top; steps++, self->work++) {
        if (state[top].parent == PG_NONE || state[top].lost == self->change_count) {
            for (uint32_t u = v; u != top; u = state[u].parent)
                state[u].lost = self->change_count;
            return PG_NONE;
        }
        top = state[top].parent;
    }
    state[top].checked = self->path_count;
    for (uint32_t u = v; u != top; u = state[u].parent) {
        state[u].checked = self->path_count;
        state[u].depth = state[top].depth + steps--;
    }
    return state[v].depth;
}

/* Hangs an orphan from a new parent. Its former ancestors that have been freed come back below it, in
 * reverse, as far as the arcs allow, so that their other children need not be freed too. */
static void rehang(pg_flow_solver *self, tree_name tree, uint32_t v, uint32_t arc)
{
    const tree_node *const state = self->state.at;
    uint32_t up = state[v].arc;
    hang(self, v, self->arcs[arc].head, arc);
    self->change_count++;
    for (;; self->work++) {
        const pg_flow_arc *const old = &self->arcs[up];
        const tree_node *const former = &state[old->head];
        if (former->tree != FREE || !former->reached || takes_flow(self, old->head) ||
            residual_down(self, tree, up) < self->threshold)
            return;
        up = former->arc;
        hang(self, old->head, v, old->twin);
        enter(self, old->head, tree);
        v = old->head;
    }
}

/* Gives an orphan the parent nearest the root, or else frees it and makes orphans of its children. The search
 * starts after the old parent and may stop early, so a hub that is orphaned often goes round its arcs once.
 */
static void adopt(pg_flow_solver *self, tree_name tree, uint32_t v)
{
    tree_node *const state = self->state.at;
    const uint32_t begin = self->nodes[v].first, degree = self->nodes[v].degree, end = begin + degree;
    uint32_t best = PG_NONE, least = PG_NONE;
    for (uint32_t i = 0, a = state[v].arc; i < degree && (best == PG_NONE || i < FEW_ARCS);
         i++, self->work++) {
        a = a + 1 < end ? a + 1 : begin;
        const uint32_t head = self->arcs[a].head;
        if (state[head].tree != tree || residual_up(self, tree, a) < self->threshold)
            continue;
        const uint32_t depth = depth_of(self, head);
        if (depth < least) {
            least = depth;
            best = a;
        }
    }
    if (best != PG_NONE) {
        rehang(self, tree, v, best);
        return;
    }
    state[v].tree = FREE;
    self->work += degree;
    for (uint32_t a = begin; a < end; a++) {
        const uint32_t head = self->arcs[a].head;
        if (state[head].tree != tree)
            continue;
        const pg_weight residual = residual_up(self, tree, a);
        if (residual >= self->threshold)
            activate(self, head);
        else if (residual > 0)
            state[head].deferred = true;
        if (state[head].parent == v)
            make_orphan(self, head);
    }
}

/* Returns false, with orphans left, if the repair would cost more than all the tree's growth has. Those
 * nearest the root go first, so that those below them find their ancestors rooted. */
static bool adopt_orphans(pg_flow_solver *self, tree_name tree)
{
    const uint64_t most_work = self->work + self->tree[tree].work + FEW_ARCS;
    for (size_t on_path = self->orphans.count; on_path > 0; self->orphans.count = --on_path) {
        for (size_t i = on_path - 1; i < self->orphans.count; i++) {
            if (self->work + self->nodes[self->orphans.at[i]].degree > most_work)
                return false;
            adopt(self, tree, self->orphans.at[i]);
        }
    }
    return true;
}

static void add_root(pg_flow_solver *self, uint32_t v, tree_name tree)
{
    tree_node *const node = &self->state.at[v];
    node->parent = v;
    node->arc = self->nodes[v].first; /* If it becomes an orphan, its search for a parent starts here. */
    node->depth = 0;
    enter(self, v, tree);
}

/* Frees all of a tree but its roots, from which it will grow again. */
static void restart(pg_flow_solver *self, tree_name tree)
{
    for (size_t i = 0; i < self->reached.count; i++, self->work++) {
        const uint32_t v = self->reached.at[i];
        if (self->state.at[v].tree == tree && self->state.at[v].parent == v)
            activate(self, v);
        else if (self->state.at[v].tree == tree)
            self->state.at[v].tree = FREE;
    }
    self->orphans.count = 0;
}

static inline void send(pg_flow_solver *self, uint32_t arc, pg_weight amount)
{
    const uint32_t twin = self->arcs[arc].twin;
    if (self->in_place) {
        self->arcs[arc].capacity -= amount;
        self->arcs[twin].capacity += amount;
        return;
    }
    if (self->flow.at[arc] == 0)
        PG_PUSH(self->cx, self->used_arcs, arc);
    self->flow.at[arc] += amount;
    self->flow.at[twin] -= amount;
}

/* Sends all that fits over an arc from the source's tree to the sink's, and repairs the trees. */
static void augment(pg_flow_solver *self, uint32_t bridge)
{
    const tree_node *const state = self->state.at;
    const uint32_t end[] = {
        [SOURCE] = self->arcs[self->arcs[bridge].twin].head, [SINK] = self->arcs[bridge].head};
    pg_weight amount = PG_MIN(residual_down(self, SOURCE, bridge), self->task.supply - self->value);
    uint32_t root = PG_NONE;
    for (tree_name tree = SOURCE; tree <= SINK; tree++)
        for (root = end[tree]; state[root].parent != root; root = state[root].parent, self->work++)
            amount = PG_MIN(amount, residual_up(self, tree, state[root].arc));
    pg_weight *const room = is_bottomless(self, root) ? NULL : &self->drains.at[root].room;
    if (room) {
        amount = PG_MIN(amount, *room);
        *room -= amount;
    }
    self->value += amount;
    const bool is_last = self->value == self->task.supply;
    if (is_last && !self->in_place) /* Nothing would read the flow of this path. */
        return;
    self->threshold = PG_MIN(self->threshold, (self->task.bound - self->value) / SCALE + 1);
    send(self, bridge, amount);
    self->path_count++;
    self->change_count++;
    for (tree_name tree = SOURCE; tree <= SINK; tree++) {
        for (uint32_t v = end[tree], parent; (parent = state[v].parent) != v; v = parent) {
            send(self, state[v].arc, tree == SINK ? amount : -amount);
            if (residual_up(self, tree, state[v].arc) < self->threshold)
                make_orphan(self, v);
        }
        if (tree == SINK && room && *room == 0)
            make_orphan(self, root);
        if (!is_last && !adopt_orphans(self, tree))
            restart(self, tree);
    }
}

/* Returns whether the flow has used up its budget. Fails if the whole computation is to stop. */
static bool must_pause(pg_flow_solver *self)
{
    if (self->work - self->checked_work > STEPS_BETWEEN_CHECKS) {
        self->checked_work = self->work;
        pg_check_stop(self->cx);
    }
    return self->work >= self->most_work;
}

/* Takes the first entry of a tree's queue, and asks for the memory that a later one will need. */
static active_node dequeue(const pg_flow_solver *self, search_tree *own)
{
    const active_node turn = own->queue.at[own->next++];
    if (2 * own->next > own->queue.count + SHORT_QUEUE) {
        own->queue.count -= own->next;
        memmove(own->queue.at, own->queue.at + own->next, own->queue.count * sizeof *own->queue.at);
        own->next = 0;
    }
    if (own->next < own->queue.count) {
        const uint32_t v = own->queue.at[PG_MIN(own->next + AHEAD, own->queue.count - 1)].node;
        const pg_flow_node coming = self->nodes[v];
        __builtin_prefetch(&self->state.at[v]);
        __builtin_prefetch(&self->arcs[coming.first]);
        __builtin_prefetch(&self->arcs[coming.first + coming.degree / 2]);
        __builtin_prefetch(&self->arcs[coming.first + coming.degree]);
        if (!self->in_place) {
            __builtin_prefetch(&self->flow.at[coming.first]);
            __builtin_prefetch(&self->flow.at[coming.first + coming.degree]);
        }
    }
    return turn;
}

/* Scans arcs of the first node in a tree's queue. Each turn of a hub is twice as long as the one before, and
 * is dropped if the hub has been activated again, as its scan then starts over. */
static void grow(pg_flow_solver *self, tree_name tree)
{
    search_tree *const own = &self->tree[tree];
    const active_node turn = dequeue(self, own);
    const uint32_t v = turn.node;
    tree_node *const node = &self->state.at[v];
    if (turn.scanned == 0)
        node->queued &= (uint8_t)~tree;
    if (node->tree != tree || node->queued & tree)
        return;
    const pg_flow_node arcs = self->nodes[v];
    const uint32_t last = (uint32_t)PG_MIN(arcs.degree, 2 * (uint64_t)turn.scanned + FEW_ARCS);
    if (last < arcs.degree)
        PG_PUSH(self->cx, own->queue, (active_node){v, last});
    own->work += last - turn.scanned;
    self->work += last - turn.scanned;
    for (uint32_t a = arcs.first + turn.scanned; a < arcs.first + last; a++) {
        const pg_flow_arc *const arc = &self->arcs[a];
        const tree_node *const head = &self->state.at[arc->head];
        if (head->tree == FREE && takes_flow(self, arc->head))
            add_root(self, arc->head, SINK);
        if (head->tree == tree) {
            /* A neighbour that lies deeper is hung from this node, since shallow trees keep paths short. It
             * cannot be an ancestor, because an ancestor has been checked later, or else is less deep. */
            if (head->checked <= node->checked && head->depth > node->depth + 1 &&
                residual_down(self, tree, a) >= self->threshold)
                hang(self, arc->head, v, arc->twin);
            continue;
        }
        while (head->tree == SOURCE + SINK - tree && residual_down(self, tree, a) >= self->threshold) {
            augment(self, tree == SOURCE ? a : arc->twin);
            if (node->tree != tree || self->value == self->task.supply)
                return;
            if (must_pause(self)) { /* One arc can take any number of paths. Its node is scanned again. */
                activate(self, v);
                return;
            }
        }
        const pg_weight residual = head->tree == tree ? 0 : residual_down(self, tree, a);
        if (residual >= self->threshold) {
            hang(self, arc->head, v, arc->twin);
            enter(self, arc->head, tree);
        } else if (residual > 0) {
            node->deferred = true;
        }
    }
}

/* Returns the largest residual capacity of an arc that leaves a tree whose queue is empty. */
static pg_weight widest_exit(pg_flow_solver *self, tree_name tree)
{
    pg_weight widest = 0;
    for (size_t i = 0; i < self->reached.count; i++, self->work++) {
        const uint32_t v = self->reached.at[i];
        if (!self->state.at[v].deferred || self->state.at[v].tree != tree)
            continue;
        for (uint32_t a = self->nodes[v].first, end = a + self->nodes[v].degree; a < end; a++)
            if (self->state.at[self->arcs[a].head].tree != tree)
                widest = PG_MAX(widest, residual_down(self, tree, a));
    }
    return widest;
}

static void lower_threshold(pg_flow_solver *self, pg_weight threshold)
{
    self->threshold = PG_MIN(self->threshold, threshold);
    for (size_t i = 0; i < self->reached.count; i++) {
        const uint32_t v = self->reached.at[i];
        if (self->state.at[v].deferred && self->state.at[v].tree != FREE)
            activate(self, v);
        self->state.at[v].deferred = false;
    }
}

void pg_start_flow_task(pg_flow_solver *self, pg_flow_task task)
{
    follow_network(self);
    self->task = task;
    self->threshold = task.bound / SCALE + 1;
    self->value = self->work = self->checked_work = self->path_count = self->change_count = 0;
    self->orphans.count = 0;
    self->closed = FREE;
    self->has_all_drains = task.drain_count == 0;
    for (tree_name tree = SOURCE; tree <= SINK; tree++) {
        search_tree *const own = &self->tree[tree];
        own->next = own->queue.count = 0;
        own->work = tree == SOURCE ? 0 : task.drain_count;
        add_root(self, tree == SOURCE ? task.source : task.sink, tree);
    }
}

/* The flow starts from the lighter node, so that it ends as soon as that node's arcs are full. */
void pg_start_flow(pg_flow_solver *self, uint32_t source, uint32_t sink)
{
    const pg_weight *const capacity = self->network->capacity.at;
    const uint32_t lighter = capacity[source] <= capacity[sink] ? source : sink;
    pg_start_flow_task(self, (pg_flow_task){lighter, source ^ sink ^ lighter, .supply = capacity[lighter],
                                            .bound = capacity[lighter]});
}

static void add_all_drains(pg_flow_solver *self)
{
    for (uint32_t i = 0, v = self->task.sink; i < self->task.drain_count; i++, self->work++) {
        v = self->task.next[v];
        if (self->state.at[v].tree == FREE && takes_flow(self, v))
            add_root(self, v, SINK);
    }
    self->has_all_drains = true;
}

bool pg_raise_flow(pg_flow_solver *self, uint64_t most_work)
{
    self->most_work = most_work;
    while (self->value < self->task.supply && self->closed == FREE) {
        if (must_pause(self))
            return false;
        const tree_name tree = self->tree[SOURCE].work <= self->tree[SINK].work ? SOURCE : SINK;
        if (tree == SINK && !self->has_all_drains)
            add_all_drains(self);
        if (self->tree[tree].next < self->tree[tree].queue.count) {
            grow(self, tree);
            continue;
        }
        const pg_weight widest = widest_exit(self, tree);
        if (widest > 0)
            lower_threshold(self, widest / SCALE + 1);
        else if (tree == SINK && self->task.wants_source_side)
            self->tree[SINK].work = UINT64_MAX; /* Only the source's tree grows from now on. */
        else
            self->closed = tree;
    }
    return true;
}

/* The side is written over the list of reached nodes, which starts with the source and the sink. */
pg_flow_cut pg_end_flow(pg_flow_solver *self)
{
    uint32_t *const side = self->reached.at, count = 0;
    for (size_t i = 0; i < self->reached.count; i++) {
        const uint32_t v = self->reached.at[i];
        const bool is_saturated = v == self->task.source && self->value == self->task.supply;
        if (is_saturated || (self->closed != FREE && self->state.at[v].tree == self->closed))
            side[count++] = v;
        self->state.at[v] = (tree_node){.is_drain = self->state.at[v].is_drain};
    }
    for (size_t i = 0; i < self->used_arcs.count; i++)
        self->flow.at[self->used_arcs.at[i]] = self->flow.at[self->arcs[self->used_arcs.at[i]].twin] = 0;
    const pg_flow_cut cut = {self->value, side, count, self->work, (uint32_t)self->reached.count};
    self->reached.count = self->used_arcs.count = 0;
    return cut;
}

/* The flow is made in place, and then moved from the network to the array. */
pg_weight pg_maximum_flow(pg_context *cx, const pg_flow_network *network, uint32_t source, uint32_t sink,
                          pg_weight *flow)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_flow_arc *const arcs = network->arcs.at;
    for (size_t a = 0; a < network->arcs.count; a++)
        flow[a] = arcs[a].capacity;
    pg_flow_solver *const self = pg_flow_solver_in_place(cx, network);
    pg_start_flow(self, source, sink);
    pg_raise_flow(self, UINT64_MAX);
    pg_count(cx, "steps of flows", self->work);
    for (size_t a = 0; a < network->arcs.count; a++) {
        const pg_weight sent = flow[a] - arcs[a].capacity;
        arcs[a].capacity = flow[a];
        flow[a] = self->task.source == source ? sent : -sent;
    }
    const pg_weight value = self->value;
    pg_release(cx, mark);
    return value;
}
