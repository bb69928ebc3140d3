/* Boykov and Kolmogorov's maximum flow, with capacity scaling.
 *
 * One search tree grows from the source and one from the sink. Where they meet, flow is sent along the path,
 * and the nodes below the arcs that it uses up look for new parents, so the trees are repaired and not grown
 * again. The tree that has had less work grows next, and the first that cannot is a side of a minimum cut.
 *
 * The trees take only arcs whose residual capacity reaches a threshold, which falls when a tree can grow no
 * more. Without it, weights of many sizes make for thousands of paths that each carry next to nothing. */
#include "lib/max_flow/max_flow.h"

#include <string.h>

enum {
    /* The threshold is this many times smaller than the flow that may still come. A higher one sends paths on
     * long detours, and a lower one makes for more paths. */
    SCALE = 64,
    /* A climb that ends at an orphan is remembered if it has so many steps. That may free nodes which could
     * have stayed, so shorter climbs are better repeated. */
    LONG_CLIMB = 64,
    SHORT_QUEUE = 64, /* in a queue this short, the space of the scanned nodes is not worth reclaiming */
};

typedef enum { FREE, SOURCE, SINK } tree_name;

typedef struct pg_tree_node {
    uint32_t parent;   /* PG_NONE for an orphan; a root is its own */
    uint32_t arc;      /* to the parent */
    uint32_t depth;    /* as it was at the time `checked` */
    uint32_t checked;  /* the number of the last path after which it was seen to hang from its root */
    uint32_t stranded; /* the same for being seen far below an orphan */
    uint8_t tree;
    uint8_t queued;         /* the names of the trees in whose queues it stands, as bits */
    bool reached, deferred; /* whether it is in the solver's lists of those names */
} tree_node;

typedef struct {
    pg_numbers queue; /* from `next` on, the nodes whose arcs are to be scanned */
    size_t next;
    uint64_t work;
} search_tree;

struct pg_flow_solver {
    pg_context *cx;
    const pg_flow_node *nodes;
    const pg_flow_arc *arcs;
    const pg_weight *capacity;
    tree_node *state;
    pg_weight *flow;
    search_tree tree[SINK + 1];
    pg_numbers reached;  /* the nodes that have been in a tree */
    pg_numbers deferred; /* those with an arc that only the threshold kept out of their tree */
    pg_numbers orphans, used_arcs, side;
    uint32_t lighter;       /* the root with the lower capacity */
    tree_name closed;       /* the tree that no residual arc leaves, or FREE */
    pg_weight value, bound; /* of the flow, and the capacity of that root */
    pg_weight threshold;
    uint32_t path_count;
    uint64_t work;
};

void pg_fit_flow_memory(pg_context *cx, pg_flow_memory *memory, const pg_flow_network *network)
{
    const size_t nodes = network->nodes.count - memory->nodes.count,
                 arcs = PG_MAX(network->arcs.count, memory->flow.count) - memory->flow.count;
    PG_RESERVE(cx, memory->nodes, network->nodes.capacity - memory->nodes.count);
    PG_RESERVE(cx, memory->flow, network->arcs.capacity - memory->flow.count);
    memset(memory->nodes.at + memory->nodes.count, 0, nodes * sizeof *memory->nodes.at);
    memset(memory->flow.at + memory->flow.count, 0, arcs * sizeof *memory->flow.at);
    memory->nodes.count += nodes;
    memory->flow.count += arcs;
}

pg_flow_solver *pg_flow_solver_in(pg_context *cx, const pg_flow_network *network,
                                  const pg_flow_memory *memory)
{
    pg_flow_solver *const self = PG_NEW(cx, pg_flow_solver, 1);
    *self = (pg_flow_solver){cx,
                             network->nodes.at,
                             network->arcs.at,
                             network->capacity.at,
                             memory->nodes.at,
                             .flow = memory->flow.at};
    return self;
}

/* The residual capacity that a tree would have from an arc's tail as the parent to its head as the child. */
static pg_weight residual_down(const pg_flow_solver *self, tree_name tree, uint32_t arc)
{
    const pg_weight capacity = self->arcs[arc].capacity;
    return tree == SOURCE ? capacity - self->flow[arc] : capacity + self->flow[arc];
}

/* The same with the head as the parent. */
static pg_weight residual_up(const pg_flow_solver *self, tree_name tree, uint32_t arc)
{
    return residual_down(self, SOURCE + SINK - tree, arc);
}

static void activate(pg_flow_solver *self, uint32_t v)
{
    tree_node *const node = &self->state[v];
    if (!(node->queued & node->tree))
        PG_PUSH(self->cx, self->tree[node->tree].queue, v);
    node->queued |= node->tree;
}

static void defer(pg_flow_solver *self, uint32_t v)
{
    if (!self->state[v].deferred)
        PG_PUSH(self->cx, self->deferred, v);
    self->state[v].deferred = true;
}

static void hang(pg_flow_solver *self, uint32_t v, uint32_t parent, uint32_t arc)
{
    tree_node *const node = &self->state[v];
    node->parent = parent;
    node->arc = arc;
    node->depth = self->state[parent].depth + 1;
    node->checked = self->state[parent].checked;
}

static void enter(pg_flow_solver *self, uint32_t v, tree_name tree)
{
    if (!self->state[v].reached)
        PG_PUSH(self->cx, self->reached, v);
    self->state[v].reached = true;
    self->state[v].tree = (uint8_t)tree;
    __builtin_prefetch(&self->arcs[self->nodes[v].first]);
    __builtin_prefetch(&self->flow[self->nodes[v].first]);
    activate(self, v);
}

static void make_orphan(pg_flow_solver *self, uint32_t v)
{
    self->state[v].parent = PG_NONE;
    PG_PUSH(self->cx, self->orphans, v);
}

/* Returns a node's depth, or PG_NONE if it hangs from an orphan, or has since the last path. Without the
 * marks that it leaves on the way, one repair in a long, thin graph could take quadratic time. */
static uint32_t depth_of(pg_flow_solver *self, uint32_t v)
{
    tree_node *const state = self->state;
    uint32_t top = v, steps = 0;
    for (; state[top].checked != self->path_count && state[top].parent != top; steps++, self->work++) {
        if (state[top].parent == PG_NONE || state[top].stranded == self->path_count) {
            for (uint32_t u = v; steps >= LONG_CLIMB && u != top; u = state[u].parent)
                state[u].stranded = self->path_count;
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

/* Gives an orphan the parent nearest the root, or else frees it and makes orphans of its children. */
static void adopt(pg_flow_solver *self, uint32_t v)
{
    const tree_name tree = self->state[v].tree;
    const uint32_t begin = self->nodes[v].first, end = begin + self->nodes[v].degree;
    uint32_t best = PG_NONE, least = PG_NONE;
    self->work += end - begin;
    for (uint32_t a = begin; a < end; a++) {
        const uint32_t head = self->arcs[a].head;
        if (self->state[head].tree != tree || residual_up(self, tree, a) < self->threshold)
            continue;
        const uint32_t depth = depth_of(self, head);
        if (depth < least) {
            least = depth;
            best = a;
        }
    }
    if (best != PG_NONE) {
        hang(self, v, self->arcs[best].head, best);
        return;
    }
    self->state[v].tree = FREE;
    for (uint32_t a = begin; a < end; a++) {
        const uint32_t head = self->arcs[a].head;
        if (self->state[head].tree != tree)
            continue;
        if (residual_up(self, tree, a) > 0)
            activate(self, head);
        if (self->state[head].parent == v)
            make_orphan(self, head);
    }
}

static void send(pg_flow_solver *self, uint32_t arc, pg_weight amount)
{
    if (self->flow[arc] == 0)
        PG_PUSH(self->cx, self->used_arcs, arc);
    self->flow[arc] += amount;
    self->flow[self->arcs[arc].twin] -= amount;
}

/* Sends all that fits over an arc from the source's tree to the sink's, and repairs the trees. */
static void augment(pg_flow_solver *self, uint32_t bridge)
{
    const tree_node *const state = self->state;
    const uint32_t end[] = {
        [SOURCE] = self->arcs[self->arcs[bridge].twin].head, [SINK] = self->arcs[bridge].head};
    pg_weight amount = residual_down(self, SOURCE, bridge);
    for (tree_name tree = SOURCE; tree <= SINK; tree++)
        for (uint32_t v = end[tree]; state[v].parent != v; v = state[v].parent, self->work++)
            amount = PG_MIN(amount, residual_up(self, tree, state[v].arc));
    self->value += amount;
    if (self->value == self->bound)
        return;
    self->threshold = PG_MIN(self->threshold, (self->bound - self->value) / SCALE + 1);
    send(self, bridge, amount);
    for (tree_name tree = SOURCE; tree <= SINK; tree++) {
        for (uint32_t v = end[tree], parent; (parent = state[v].parent) != v; v = parent) {
            send(self, state[v].arc, tree == SINK ? amount : -amount);
            if (residual_up(self, tree, state[v].arc) < self->threshold)
                make_orphan(self, v);
        }
    }
    self->path_count++;
    /* The orphans nearest the roots go first, so that those below them find their ancestors rooted. */
    for (size_t on_path = self->orphans.count; on_path > 0; self->orphans.count = --on_path)
        for (size_t i = on_path - 1; i < self->orphans.count; i++)
            adopt(self, self->orphans.at[i]);
}

/* Scans the arcs of the first node in a tree's queue. */
static void grow(pg_flow_solver *self, tree_name tree)
{
    search_tree *const own = &self->tree[tree];
    const uint32_t v = own->queue.at[own->next++];
    if (2 * own->next > own->queue.count + SHORT_QUEUE) {
        own->queue.count -= own->next;
        memmove(own->queue.at, own->queue.at + own->next, own->queue.count * sizeof *own->queue.at);
        own->next = 0;
    }
    tree_node *const node = &self->state[v];
    node->queued &= (uint8_t)~tree;
    if (node->tree != tree)
        return;
    own->work += self->nodes[v].degree;
    self->work += self->nodes[v].degree;
    for (uint32_t a = self->nodes[v].first, end = a + self->nodes[v].degree; a < end; a++) {
        const pg_flow_arc *const arc = &self->arcs[a];
        const tree_node *const head = &self->state[arc->head];
        if (head->tree == tree) {
            /* Shallow trees keep paths short. By this test the head cannot be an ancestor. */
            if (head->checked <= node->checked && head->depth > node->depth + 1 &&
                residual_down(self, tree, a) >= self->threshold)
                hang(self, arc->head, v, arc->twin);
            continue;
        }
        while (head->tree != FREE && residual_down(self, tree, a) >= self->threshold) {
            augment(self, tree == SOURCE ? a : arc->twin);
            if (node->tree != tree || self->value == self->bound)
                return;
        }
        const pg_weight residual = residual_down(self, tree, a);
        if (residual >= self->threshold) {
            hang(self, arc->head, v, arc->twin);
            enter(self, arc->head, tree);
        } else if (residual > 0) {
            defer(self, v);
        }
    }
}

/* Returns the largest residual capacity of an arc that leaves a tree whose queue is empty. */
static pg_weight widest_exit(pg_flow_solver *self, tree_name tree)
{
    pg_weight widest = 0;
    for (size_t i = 0; i < self->deferred.count; i++) {
        const uint32_t v = self->deferred.at[i];
        if (self->state[v].tree != tree)
            continue;
        for (uint32_t a = self->nodes[v].first, end = a + self->nodes[v].degree; a < end; a++)
            if (self->state[self->arcs[a].head].tree != tree)
                widest = PG_MAX(widest, residual_down(self, tree, a));
    }
    return widest;
}

static void lower_threshold(pg_flow_solver *self, pg_weight threshold)
{
    self->threshold = PG_MIN(self->threshold, threshold);
    for (size_t i = 0; i < self->deferred.count; i++) {
        const uint32_t v = self->deferred.at[i];
        self->state[v].deferred = false;
        if (self->state[v].tree != FREE)
            activate(self, v);
    }
    self->deferred.count = 0;
}

/* The work that a tree will have had after its next scan. Counting ahead lets a hub wait. */
static uint64_t work_ahead(const pg_flow_solver *self, tree_name tree)
{
    const search_tree *const own = &self->tree[tree];
    return own->next < own->queue.count ? own->work + self->nodes[own->queue.at[own->next]].degree : 0;
}

void pg_start_flow(pg_flow_solver *self, uint32_t source, uint32_t sink)
{
    const uint32_t root[] = {[SOURCE] = source, [SINK] = sink};
    self->lighter = self->capacity[source] <= self->capacity[sink] ? source : sink;
    self->bound = self->capacity[self->lighter];
    self->threshold = self->bound / SCALE + 1;
    self->value = self->work = self->path_count = 0;
    self->closed = FREE;
    for (tree_name tree = SOURCE; tree <= SINK; tree++) {
        self->tree[tree].work = self->tree[tree].next = self->tree[tree].queue.count = 0;
        self->state[root[tree]].parent = root[tree];
        enter(self, root[tree], tree);
    }
}

bool pg_raise_flow(pg_flow_solver *self, uint64_t most_work)
{
    while (self->value < self->bound && self->closed == FREE) {
        if (self->work >= most_work)
            return false;
        const tree_name tree = work_ahead(self, SOURCE) <= work_ahead(self, SINK) ? SOURCE : SINK;
        if (self->tree[tree].next < self->tree[tree].queue.count) {
            grow(self, tree);
            continue;
        }
        const pg_weight widest = widest_exit(self, tree);
        if (widest == 0)
            self->closed = tree;
        else
            lower_threshold(self, widest / SCALE + 1);
    }
    return true;
}

pg_flow_cut pg_end_flow(pg_flow_solver *self)
{
    self->side.count = 0;
    if (self->value == self->bound)
        PG_PUSH(self->cx, self->side, self->lighter);
    for (size_t i = 0; i < self->reached.count; i++) {
        const uint32_t v = self->reached.at[i];
        if (self->closed != FREE && self->state[v].tree == self->closed)
            PG_PUSH(self->cx, self->side, v);
        self->state[v] = (tree_node){0};
    }
    for (size_t i = 0; i < self->used_arcs.count; i++)
        self->flow[self->used_arcs.at[i]] = self->flow[self->arcs[self->used_arcs.at[i]].twin] = 0;
    self->reached.count = self->deferred.count = self->used_arcs.count = 0;
    return (pg_flow_cut){self->value, self->side.at, (uint32_t)self->side.count, self->work};
}
