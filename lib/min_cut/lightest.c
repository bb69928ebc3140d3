/* The lightest cut, by contracting edges that no cut lighter than the best so far needs.
 *
 * Each round notes the cut round every vertex, and applies two tests of Padberg and Rinaldi, which take one
 * pass over the edges. If those leave too much, a scan of Nagamochi, Ono and Ibaraki follows. On graphs where
 * all vertices are alike, such as a torus, both gain little, and the round goes on to a sweep of flows
 * (sweep.c). That mostly ends the search. If it too gains little, a cut tree of what is left does. */
#include "lib/max_flow/max_flow.h"
#include "lib/methods/methods.h"
#include "lib/min_cut/min_cut.h"
#include "lib/min_cut/sweep.h"

enum {
    /* A way to contract is worth repeating if it removes one vertex in so many. The graph then shrinks
     * geometrically, and all rounds together cost about this many times the first. */
    LEAST_SHARE = 8,
    /* A sweep may take so many steps for each edge, which is about the time of a cut tree of an easy graph.
     */
    SWEEP_STEPS = 100,
};

typedef struct {
    pg_context *cx;
    uint32_t sweep_steps;
    uint32_t whole_count; /* The whole graph has so many vertices. */
    pg_vertex *image;     /* Per vertex of the whole graph, what it has become in `graph`. */
    pg_graph graph;       /* What contraction has left so far. */
    uint32_t *sets;       /* Its vertices that this round has joined, as in sets.h. */
    uint32_t set_count;
    pg_weight best; /* The weight of the lightest cut so far. */
    bool *side;     /* That cut, in the whole graph. */
} contraction;

/* Keeps a cut of the present graph, if it is the lightest so far. */
static void note_cut(contraction *self, pg_bipartition cut)
{
    if (cut.weight >= self->best)
        return;
    self->best = cut.weight;
    for (pg_vertex v = 0; v < self->whole_count; v++)
        self->side[v] = cut.side[self->image[v]] == cut.side[self->image[0]];
}

static void note_side(contraction *self, pg_weight weight, const pg_vertex *vertex, uint32_t count)
{
    bool *const side = PG_ZEROS(self->cx, bool, self->graph.vertex_count);
    for (uint32_t i = 0; i < count; i++)
        side[vertex[i]] = true;
    note_cut(self, (pg_bipartition){weight, side});
    pg_free(self->cx, side);
}

/* Returns, per vertex, the weight of the cut round it. */
static pg_weight *note_vertex_cuts(contraction *self)
{
    const pg_graph *const graph = &self->graph;
    pg_weight *const capacity = PG_ZEROS(self->cx, pg_weight, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (graph->tail[d] != graph->tail[d ^ 1])
            capacity[graph->tail[d]] += graph->weight[d / 2];
    pg_vertex lightest = 0;
    for (pg_vertex v = 1; v < graph->vertex_count; v++)
        if (capacity[v] < capacity[lightest])
            lightest = v;
    note_side(self, capacity[lightest], &lightest, 1);
    return capacity;
}

/* Padberg and Rinaldi's tests. An edge as heavy as the best cut is in no lighter one. And if an edge has half
 * the weight round one of its ends, moving that end across it makes no cut heavier. That spoils only the cut
 * round the end itself, which has been noted. A vertex may follow just one edge in this way, since it cannot
 * stay with two neighbours that a cut separates. */
static void join_heavy_edges(contraction *self)
{
    pg_weight *const capacity = note_vertex_cuts(self);
    for (pg_edge e = 0; e < self->graph.edge_count; e++) {
        const pg_vertex u = self->graph.tail[2 * e], v = self->graph.tail[2 * e + 1];
        const pg_weight weight = self->graph.weight[e];
        if (weight < self->best) {
            const pg_vertex follower = 2 * weight >= capacity[u] ? u : v;
            if (u == v || 2 * weight < capacity[follower])
                continue;
            capacity[follower] = 4 * PG_MAX_TOTAL; /* No edge has half of this. */
        }
        self->set_count -= pg_join(self->sets, u, v);
    }
    pg_free(self->cx, capacity);
}

/* Nagamochi, Ono and Ibaraki's scan always takes the vertex that is joined most heavily to those scanned. If
 * an edge brings its head's weight to the scanned vertices up to w, no cut lighter than w separates its ends;
 * so they are joined if w reaches the best cut. The vertices scanned so far are also tried as a side. */
static void join_by_maximum_adjacency(contraction *self)
{
    pg_context *const cx = self->cx;
    const uint32_t n = self->graph.vertex_count;
    const pg_mark mark = pg_take_mark(cx);
    pg_vertex *const order = PG_NEW(cx, pg_vertex, n);
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, &self->graph);
    pg_weight *const joined = PG_ZEROS(cx, pg_weight, n);
    bool *const scanned = PG_ZEROS(cx, bool, n);
    /* Weights above the best cut need not be told apart, which spares most work on the heap. */
    const pg_weight ceiling = self->best;
    pg_weight around = 0, lightest = ceiling;
    uint32_t count = 0, lightest_count = 0;
    pg_heap heap = {0};
    for (pg_heap_push(cx, &heap, ceiling, 0); heap.count > 0;) {
        const pg_vertex v = pg_heap_pop(&heap).item;
        if (scanned[v])
            continue;
        scanned[v] = true;
        order[count++] = v;
        around += network.capacity.at[v] - 2 * joined[v];
        if (around < lightest && count < n) {
            lightest = around;
            lightest_count = count;
        }
        const pg_flow_node node = network.nodes.at[v];
        for (const pg_flow_arc *arc = &network.arcs.at[node.first];
             arc < &network.arcs.at[node.first + node.degree]; arc++) {
            if (scanned[arc->head])
                continue;
            const pg_weight before = joined[arc->head], after = joined[arc->head] += arc->capacity;
            if (after >= lightest)
                self->set_count -= pg_join(self->sets, v, arc->head);
            if (before < ceiling)
                pg_heap_push(cx, &heap, ceiling - PG_MIN(after, ceiling), arc->head);
        }
    }
    note_side(self, lightest, order, lightest_count);
    pg_release(cx, mark);
}

static void join_by_flows(contraction *self)
{
    const pg_mark mark = pg_take_mark(self->cx);
    const pg_swept swept =
        pg_sweep(self->cx, &self->graph, self->best, self->sweep_steps * (uint64_t)self->graph.edge_count);
    note_side(self, swept.weight, swept.side.vertex, swept.side.count);
    for (uint32_t i = 1; i < swept.joined.count; i++)
        self->set_count -= pg_join(self->sets, swept.joined.vertex[0], swept.joined.vertex[i]);
    pg_release(self->cx, mark);
}

static bool has_gained_enough(const contraction *self)
{
    const uint32_t n = self->graph.vertex_count;
    return (uint64_t)(n - self->set_count) * LEAST_SHARE >= n;
}

/* Makes one vertex of each set. In `sets` a vertex points to a lower one of its set, so one ascending pass
 * can replace each entry by the number of the new vertex. */
static void contract(contraction *self)
{
    uint32_t *const number = self->sets, count = 0;
    for (pg_vertex v = 0; v < self->graph.vertex_count; v++)
        number[v] = number[v] == PG_NONE ? count++ : number[number[v]];
    for (pg_vertex v = 0; v < self->whole_count; v++)
        self->image[v] = number[self->image[v]];
    self->graph = pg_contracted(self->cx, &self->graph, number, count);
}

/* Returns whether another round is needed. The first is not judged by its gain, because the tests work far
 * better once it has merged the parallel edges. */
static bool run_round(contraction *self, bool is_first)
{
    const uint32_t n = self->set_count = self->graph.vertex_count;
    self->sets = PG_NONES(self->cx, uint32_t, n);
    pg_count(self->cx, "rounds of contraction", 1);
    join_heavy_edges(self);
    if (self->set_count > n / 2)
        join_by_maximum_adjacency(self);
    if (!is_first && self->best > 0 && !has_gained_enough(self))
        join_by_flows(self);
    if (self->set_count == 1 || self->best == 0)
        return false;
    const bool is_worth_repeating = is_first || has_gained_enough(self);
    contract(self);
    if (is_worth_repeating)
        return true;
    pg_count(self->cx, "cuts by a cut tree", 1);
    const pg_cut_tree *const tree = pg_cut_tree_by_blocks(self->cx, &self->graph, true);
    note_cut(self, pg_lightest_tree_cut(self->cx, tree, self->graph.vertex_count));
    return false;
}

pg_bipartition pg_lightest_cut_within(pg_context *cx, const pg_graph *graph, uint32_t sweep_steps)
{
    pg_phase(cx, "contraction");
    const uint32_t n = graph->vertex_count;
    bool *const side = PG_NEW(cx, bool, n);
    const pg_mark mark = pg_take_mark(cx);
    contraction self = {cx,          sweep_steps, n, pg_ascending(cx, n), *graph, .best = PG_MAX_TOTAL + 1,
                        .side = side};
    for (bool is_first = true; run_round(&self, is_first);)
        is_first = false;
    pg_release(cx, mark);
    return (pg_bipartition){self.best, side};
}

pg_bipartition pg_lightest_cut(pg_context *cx, const pg_graph *graph)
{
    return pg_lightest_cut_within(cx, graph, SWEEP_STEPS);
}
