/* Gomory and Hu's method with rooted supernodes, which are quick if their levels are close to the truth.
 *
 * The levels come from bounds: a forest in which each vertex has the weight of the cut round its subtree.
 * Vertices are separated from their roots heaviest first, but none before its parent in that forest. So all
 * that wait lie in subtrees that wait whole, and the heaviest of these gives a level.
 *
 * At first each vertex is alone, with its capacity as its bound. That fails where most minimum cuts are
 * lighter and lie round clusters. Then a draft finds the clusters: it separates each vertex from all the
 * earlier ones together, which is quick, and the forest of these cuts gives the bounds for a second pass.
 * They are the ordered cuts of Kolmogorov, "A computational study of Gomory-Hu construction tree algorithms".
 */
#include "lib/general_cut_tree/orders.h"
#include "lib/general_cut_tree/rooted.h"

enum {
    PROGRESS_EVERY = 256,
    /* A flow is charged for the nodes that it reaches, less so many for each node that it splits off. */
    FAIR_REACH = 16,
    JUMP_CHARGE = 2, /* A jump is due when a supernode has been charged so much for each of its nodes. */
    EVEN_SHARE = 16, /* A split is even if each side has at least one in so many of the nodes. */
    /* A flow is far if it is charged for one in so many of its supernode's nodes, and for FEW_NODES more. */
    FAR_SHARE = 6,
    FEW_NODES = 1024,
    /* Bounds are loose if a supernode has so many stand-ins, and so many more for each cut that met its
     * bound.
     */
    FEW_STAND_INS = 8,
    STAND_INS_PER_TIGHT_CUT = 4,
};

typedef struct {
    const pg_graph *graph;
    const pg_rooted *rooted;
    pg_weighted_forest bounds;
    pg_groups children;        /* In that forest. */
    bool *was_passed;          /* Per vertex, whether its turn by weight came while its parent waited. */
    pg_heap overdue;           /* Those of them whose parents no longer wait, heaviest first. */
    pg_weighted_forest *draft; /* The result if this pass is a draft; otherwise NULL. */
    bool is_exact;             /* Whether all the cuts have been minimum between two vertices. */
    uint64_t work, jumps;
    uint64_t waste; /* The nodes that flows have reached for want of a draft. */
} pass;

static bool is_ready(const pass *self, pg_vertex v)
{
    return self->bounds.parent[v] == PG_NONE || !self->rooted->waits[self->bounds.parent[v]];
}

static void make_overdue(pass *self, pg_vertex v)
{
    pg_heap_push(self->rooted->supernodes->cx, &self->overdue, PG_MAX_TOTAL - self->bounds.weight[v], v);
}

/* Keeps the accounts that call for a jump and for a draft. A draft would turn the stand-ins into sinks, so it
 * pays if flows go far in spite of them. It costs as much as the whole graph, so a supernode counts in
 * proportion to its size. */
static void charge(pass *self, pg_rooted_supernode *own, const pg_rooted_supernode *before, pg_vertex v,
                   pg_flow_cut cut)
{
    const uint64_t fair = (uint64_t)FAIR_REACH * PG_MIN(cut.side_count, before->size - cut.side_count);
    const uint64_t amount = cut.reach - PG_MIN(cut.reach, fair);
    if (cut.side[0] != v || cut.side_count > 1)
        own->charge += amount;
    own->tight_count += cut.weight == self->bounds.weight[v];
    const bool is_loose =
        before->stand_in_count >= FEW_STAND_INS + (uint64_t)STAND_INS_PER_TIGHT_CUT * own->tight_count;
    if (is_loose && amount > FEW_NODES + before->size / FAR_SHARE)
        self->waste += amount * before->size / self->graph->vertex_count;
}

/* Separates a vertex from its root, and returns whether the split was even. */
static bool separate(pass *self, pg_vertex v, pg_weight level, bool is_jump)
{
    for (uint32_t i = self->children.start[v]; i < self->children.start[v + 1]; i++)
        if (self->was_passed[self->children.item[i]])
            make_overdue(self, self->children.item[i]);
    pg_rooted_supernode *const own = pg_supernode_with(self->rooted, v);
    const pg_rooted_supernode before = *own;
    const pg_flow_cut cut = pg_separate_from_root(
        self->rooted, (pg_separation){v, self->bounds.weight[v], self->draft ? 0 : level, is_jump});
    self->work += cut.work;
    charge(self, own, &before, v, cut);
    if (self->draft) {
        /* A cut that is no heavier than any stand-in is a minimum cut from the root alone. */
        self->is_exact &= cut.weight <= before.lightest;
        self->draft->parent[v] = before.root;
        self->draft->weight[v] = cut.weight;
    }
    return PG_MIN(cut.side_count, before.size - cut.side_count) >= before.size / EVEN_SHARE;
}

/* Returns a ready vertex of v's supernode, chosen as if at random. */
static pg_vertex any_ready(const pass *self, pg_vertex v)
{
    const pg_rooted *const rooted = self->rooted;
    const pg_rooted_supernode *const own = pg_supernode_with(rooted, v);
    uint32_t highest = 0;
    for (uint32_t u = rooted->previous[own->root]; rooted->waits[u]; u = rooted->previous[u]) {
        const uint32_t hash = (u + own->size) * UINT32_C(2654435761);
        if (hash > highest && is_ready(self, u)) {
            highest = hash;
            v = u;
        }
    }
    return v;
}

/* Where cuts are nested, the order by weight may peel them off one by one, each at the cost of much of the
 * supernode. So when they have cost as much as a far flow would, a random vertex jumps the queue, like a
 * pivot in quicksort. Jumps that do not split the supernode evenly become rarer. */
static void take_turn(pass *self, pg_vertex v)
{
    if (!self->rooted->waits[v])
        return;
    pg_rooted_supernode *const own = pg_supernode_with(self->rooted, v);
    const pg_weight level = self->bounds.weight[v];
    if (own->charge >> own->futile_jumps <= (uint64_t)JUMP_CHARGE * own->size) {
        separate(self, v, level, false);
        return;
    }
    make_overdue(self, v); /* The jump may free heavier vertices, which must come before it. */
    own->futile_jumps = separate(self, any_ready(self, v), level, true) ? 0 : own->futile_jumps + 1;
    own->charge = 0;
    self->jumps++;
}

/* Lists the vertices depth first, going on by the heaviest arc. */
static pg_vertex *walk_order(pg_context *cx, const pg_flow_network *network, uint32_t n)
{
    pg_vertex *const order = PG_NEW(cx, pg_vertex, n);
    const pg_mark mark = pg_take_mark(cx);
    bool *const seen = PG_ZEROS(cx, bool, n);
    pg_numbers stack = {0};
    for (uint32_t count = 0, start = 0; count < n;) {
        const pg_vertex v = stack.count > 0 ? stack.at[--stack.count] : start++;
        if (seen[v])
            continue;
        seen[v] = true;
        order[count++] = v;
        const pg_flow_arc *const arcs = &network->arcs.at[network->nodes.at[v].first], *heaviest = NULL;
        for (const pg_flow_arc *arc = arcs; arc < arcs + network->nodes.at[v].degree; arc++) {
            if (seen[arc->head])
                continue;
            PG_PUSH(cx, stack, arc->head);
            heaviest = heaviest && heaviest->capacity >= arc->capacity ? heaviest : arc;
        }
        if (heaviest)
            PG_PUSH(cx, stack, heaviest->head);
    }
    pg_release(cx, mark);
    return order;
}

/* Vertices with equal bounds go in the order of a walk, so that each can take over the flow of the last. */
static pg_vertex *heaviest_first(pg_context *cx, const pg_flow_network *network, pg_weighted_forest bounds)
{
    const uint32_t n = bounds.vertex_count;
    pg_vertex *const order = walk_order(cx, network, n);
    pg_weight *const key = PG_NEW(cx, pg_weight, n);
    for (pg_vertex v = 0; v < n; v++)
        key[v] = PG_MAX_TOTAL - bounds.weight[v];
    pg_sort_by_weight(cx, order, n, key, sizeof *key);
    pg_free(cx, key);
    return order;
}

/* Returns whether the pass has found a cut tree, and if so adds its edges. Without a forest of bounds, each
 * vertex is bounded by its capacity. The pass is a draft if it is given a forest to fill. */
static bool run_pass(pg_context *cx, const pg_graph *graph, const pg_weighted_forest *given,
                     pg_weighted_forest *draft, uint64_t most_waste, pg_tree_edges *edges)
{
    const uint32_t n = graph->vertex_count;
    const pg_mark mark = pg_take_mark(cx);
    pg_supernodes supernodes = pg_supernodes_of(cx, graph);
    const pg_weighted_forest bounds =
        given ? *given
              : (pg_weighted_forest){n, PG_NONES(cx, pg_vertex, n), (pg_weight *)supernodes.capacity};
    const pg_vertex *const order = heaviest_first(cx, &supernodes.network, bounds);
    const pg_rooted rooted = pg_rooted_of(&supernodes, order);
    pass self = {
        graph,          &rooted,         bounds, pg_group(cx, bounds.parent, n, n), PG_ZEROS(cx, bool, n),
        .draft = draft, .is_exact = true};
    for (uint32_t i = 0; i < n && self.waste <= most_waste; i++) {
        if (is_ready(&self, order[i]))
            take_turn(&self, order[i]);
        else
            self.was_passed[order[i]] = true;
        while (self.overdue.count > 0)
            take_turn(&self, pg_heap_pop(&self.overdue).item);
        if (i % PROGRESS_EVERY == 0)
            pg_progress(cx, supernodes.splits.count, n);
    }
    pg_count(cx, "steps of flows", self.work);
    pg_count(cx, "jumps", self.jumps);
    const bool is_done = self.is_exact && self.waste <= most_waste;
    if (is_done)
        pg_link_terminals(&supernodes, edges);
    pg_release(cx, mark);
    return is_done;
}

void pg_cut_tree_top_down(pg_context *cx, const pg_graph *graph, uint64_t most_waste, pg_tree_edges *edges)
{
    if (most_waste > 0 && run_pass(cx, graph, NULL, NULL, most_waste, edges))
        return;
    const pg_mark mark = pg_take_mark(cx);
    pg_weighted_forest draft = pg_lone_roots(cx, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        draft.weight[v] = PG_MAX_TOTAL; /* The roots keep this, so they come first again. */
    pg_count(cx, "drafts", 1);
    if (!run_pass(cx, graph, NULL, &draft, UINT64_MAX, edges))
        run_pass(cx, graph, &draft, NULL, UINT64_MAX, edges);
    pg_release(cx, mark);
}
