/* Hochbaum's pseudoflow (Operations Research 56, 2008), highest label first, with global relabelling.
 *
 * The source's arcs are filled at once, which leaves their heads an excess of flow. Nodes form trees, and
 * only a root may have an excess. Such a tree is hung from a node nearer the sink, and its excess is pushed
 * up to the new root; where an arc is too narrow, the tree splits and the rest stays behind. So flow moves in
 * bulk, and no path from the source is ever traced. Once no excess can reach the sink, the nodes that can
 * reach it are the side of a minimum cut: all arcs into them are full, and all that these carry has arrived.
 *
 * A node's label is a lower bound on the number of residual arcs between it and the sink. Labels never fall,
 * and no child's is below its parent's. */
#include "lib/max_flow/max_flow.h"
#include "lib/min_cut/attempt.h"

#include <string.h>

/* Labels rise by one at a time, which is slow along a narrow strip. So a search from the sink makes them
 * exact whenever the other work since the last search has cost this many times as much as it did. */
enum { WORK_PER_SEARCH = 8 };

/* The label of a node that is known to have no way to the sink. */
#define CUT_OFF PG_NONE

typedef struct {
    pg_weight excess;
    uint32_t next_arc;   /* None of its arcs before this one leads to a lower label. */
    uint32_t next_child; /* The arc from which the present tour of its tree goes on. */
    uint32_t next_root;  /* The one after it among the waiting roots of its label. */
} node_state;

typedef struct {
    uint32_t label;
    uint32_t up; /* The arc to its parent; PG_NONE for a root. */
} node_place;

typedef struct {
    uint32_t size;       /* So many nodes have this label. */
    uint32_t first_root; /* The roots among them with an excess wait in a list. */
} level;

typedef struct {
    uint32_t node_count, sink;
    const pg_flow_node *nodes;
    pg_flow_arc *arcs; /* Their capacities are the residual ones. */
    node_state *state;
    node_place *place; /* This is apart from `state` because every scan of an arc reads it. */
    level *levels;     /* Per label. */
    uint32_t highest;  /* No waiting root has a higher label. */
    uint32_t *queue;
    uint64_t steps, next_search;
} pseudoflow;

static uint32_t end_of_arcs(const pseudoflow *self, uint32_t v)
{
    return self->nodes[v].first + self->nodes[v].degree;
}

static void add_waiting_root(pseudoflow *self, uint32_t v)
{
    const uint32_t label = self->place[v].label;
    self->state[v].next_root = self->levels[label].first_root;
    self->levels[label].first_root = v;
    self->highest = PG_MAX(self->highest, label);
}

static void send(const pseudoflow *self, pg_flow_arc *arc, pg_weight amount)
{
    arc->capacity -= amount;
    self->arcs[arc->twin].capacity += amount;
    self->state[arc->head].excess += amount;
}

/* Makes every label the true distance to the sink, and every node a tree of its own. */
static void search_from_sink(pseudoflow *self)
{
    const uint64_t before = self->steps;
    memset(self->place, 0xff, self->node_count * sizeof *self->place);
    for (uint32_t label = 0; label < self->node_count; label++)
        self->levels[label] = (level){0, PG_NONE};
    self->steps += self->node_count / 4;
    self->highest = self->place[self->sink].label = 0;
    self->queue[0] = self->sink;
    for (uint32_t i = 0, count = 1; i < count; i++) {
        const uint32_t v = self->queue[i], label = self->place[v].label;
        self->levels[label].size++;
        self->state[v].next_arc = self->nodes[v].first;
        if (self->state[v].excess > 0 && v != self->sink)
            add_waiting_root(self, v);
        self->steps += self->nodes[v].degree;
        for (uint32_t a = self->nodes[v].first; a < end_of_arcs(self, v); a++) {
            const pg_flow_arc *const arc = &self->arcs[a];
            if (self->place[arc->head].label == CUT_OFF && self->arcs[arc->twin].capacity > 0) {
                self->place[arc->head].label = label + 1;
                self->queue[count++] = arc->head;
            }
        }
    }
    self->next_search = self->steps + WORK_PER_SEARCH * (self->steps - before);
}

/* A residual arc descends by one label at most. So if no node has the label just below the root's, none from
 * there up has a way to the sink. This cuts off those that are connected with the root. */
static void cut_off_above_gap(pseudoflow *self, uint32_t root)
{
    const uint32_t lowest = self->place[root].label;
    self->levels[lowest].size--;
    self->place[root].label = CUT_OFF;
    self->queue[0] = root;
    for (uint32_t i = 0, count = 1; i < count; i++) {
        const uint32_t v = self->queue[i];
        for (uint32_t a = self->nodes[v].first; a < end_of_arcs(self, v); a++, self->steps++) {
            uint32_t *const label = &self->place[self->arcs[a].head].label;
            if (*label >= lowest && *label != CUT_OFF) {
                self->levels[*label].size--;
                *label = CUT_OFF;
                self->queue[count++] = self->arcs[a].head;
            }
        }
    }
}

/* Hangs v's tree from the head of one of v's arcs, by turning round the path from v to its root. */
static void hang_tree(pseudoflow *self, uint32_t v, uint32_t arc)
{
    for (uint32_t old; (old = self->place[v].up) != PG_NONE; self->steps++) {
        self->place[v].up = arc;
        arc = self->arcs[old].twin;
        v = self->arcs[old].head;
    }
    self->place[v].up = arc;
}

/* Pushes v's excess towards its root. A node whose arc cannot take it all becomes a root, with the rest. */
static void push_excess(pseudoflow *self, uint32_t v)
{
    bool had_excess = true;
    for (; self->state[v].excess > 0 && self->place[v].up != PG_NONE; self->steps++) {
        pg_flow_arc *const arc = &self->arcs[self->place[v].up];
        const pg_weight amount = PG_MIN(arc->capacity, self->state[v].excess);
        had_excess = self->state[arc->head].excess > 0;
        send(self, arc, amount);
        self->state[v].excess -= amount;
        if (self->state[v].excess > 0) {
            self->place[v].up = PG_NONE;
            add_waiting_root(self, v);
        }
        v = arc->head;
    }
    if (!had_excess && self->state[v].excess > 0 && v != self->sink)
        add_waiting_root(self, v);
}

/* Returns a residual arc from v to the label below, or PG_NONE. */
static uint32_t arc_down(pseudoflow *self, uint32_t v, uint32_t label)
{
    const uint32_t end = end_of_arcs(self, v);
    uint32_t a = self->state[v].next_arc;
    while (a < end && (self->place[self->arcs[a].head].label != label - 1 || self->arcs[a].capacity == 0))
        a++;
    self->steps += a - self->state[v].next_arc;
    self->state[v].next_arc = a;
    return a < end ? a : PG_NONE;
}

/* Returns a child of v that has the label, or PG_NONE. */
static uint32_t child_with_label(pseudoflow *self, uint32_t v, uint32_t label)
{
    const uint32_t end = end_of_arcs(self, v);
    for (uint32_t a = self->state[v].next_child; a < end; a++, self->steps++) {
        const pg_flow_arc *const arc = &self->arcs[a];
        if (self->place[arc->head].up == arc->twin && self->place[arc->head].label == label) {
            self->state[v].next_child = a + 1;
            return arc->head;
        }
    }
    return PG_NONE;
}

/* Tours the nodes of a root's tree that share its label, for an arc down by which the excess can leave. A
 * node without one gets the next label once its children have, and if all do, the root waits again. */
static void discharge(pseudoflow *self, uint32_t root)
{
    const uint32_t label = self->place[root].label;
    for (uint32_t v = root;;) {
        const uint32_t arc = arc_down(self, v, label);
        if (arc != PG_NONE) {
            hang_tree(self, v, arc);
            push_excess(self, root);
            return;
        }
        self->state[v].next_child = self->nodes[v].first;
        uint32_t child;
        while ((child = child_with_label(self, v, label)) == PG_NONE) {
            self->levels[label].size--;
            self->levels[++self->place[v].label].size++;
            self->state[v].next_arc = self->nodes[v].first;
            if (v == root) {
                add_waiting_root(self, root);
                return;
            }
            v = self->arcs[self->place[v].up].head;
        }
        v = child;
    }
}

/* The graph has no directions, so flow may start from either end. From the lighter, less of it is in vain. */
static pseudoflow *start(pg_context *cx, const pg_attempt *attempt)
{
    const uint32_t n = attempt->graph->vertex_count;
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, attempt->graph);
    const bool is_reversed = network.capacity.at[attempt->sink] < network.capacity.at[attempt->source];
    const uint32_t source = is_reversed ? attempt->sink : attempt->source;
    pg_free(cx, network.capacity.at);
    pseudoflow *const self = PG_NEW(cx, pseudoflow, 1);
    *self = (pseudoflow){.node_count = n,
                         .sink = is_reversed ? attempt->source : attempt->sink,
                         .nodes = network.nodes.at,
                         .arcs = network.arcs.at,
                         .state = PG_ZEROS(cx, node_state, n),
                         .place = PG_NEW(cx, node_place, n),
                         .levels = PG_NEW(cx, level, n),
                         .queue = PG_NEW(cx, uint32_t, n)};
    for (uint32_t a = self->nodes[source].first; a < end_of_arcs(self, source); a++)
        send(self, &self->arcs[a], self->arcs[a].capacity);
    return self;
}

static pg_bipartition side_of_sink(pg_context *cx, const pseudoflow *self)
{
    bool *const side = PG_NEW(cx, bool, self->node_count);
    for (uint32_t v = 0; v < self->node_count; v++)
        side[v] = self->place[v].label != CUT_OFF;
    return (pg_bipartition){self->state[self->sink].excess, side};
}

void pg_cut_by_pseudoflow(pg_context *cx, pg_attempt *attempt, uint64_t most_steps)
{
    if (!attempt->state)
        attempt->state = start(cx, attempt);
    pseudoflow *const self = attempt->state;
    while (self->steps < most_steps && !attempt->cut.side) {
        /* A search also finds the final cut, and keeps the labels below the number of nodes. */
        if (self->steps >= self->next_search || self->highest == 0 || self->highest == self->node_count - 1) {
            search_from_sink(self);
            if (self->highest == 0)
                attempt->cut = side_of_sink(cx, self);
            continue;
        }
        level *const top = &self->levels[self->highest];
        const uint32_t root = top->first_root;
        if (root == PG_NONE) {
            self->highest--;
            continue;
        }
        top->first_root = self->state[root].next_root;
        if (self->place[root].label == CUT_OFF)
            continue;
        if (top[-1].size == 0)
            cut_off_above_gap(self, root);
        else
            discharge(self, root);
    }
    attempt->steps = self->steps;
}
