/* The lightest cut, by contracting edges that no cut lighter than the best so far needs.
 *
 * Each round notes the cut round every vertex, and applies two tests of Padberg and Rinaldi, which take one
 * pass over the edges. If those leave too much, a scan of Nagamochi, Ono and Ibaraki follows. On graphs where
 * all vertices are alike, such as a torus, rounds gain little, and a cut tree of what is left settles it. */
#include "lib/graph/graph.h"
#include "lib/max_flow/max_flow.h"
#include "lib/methods/methods.h"
#include "lib/min_cut/min_cut.h"

/* A cut tree costs some ten to twenty rounds, so a round pays if it removes one vertex in so many. */
enum { LEAST_SHARE = 8 };

/* A graph on the way down. */
typedef struct {
    pg_graph graph;
    uint32_t *image; /* per vertex, what it is in the next; while that is made, the sets of sets.h */
} level;

/* The best cut so far, and the level whose vertices its side is in terms of. */
typedef struct {
    pg_bipartition cut;
    size_t level;
} record;

typedef struct {
    pg_context *cx;
    PG_LIST(level) levels;
    record best;
    uint32_t set_count; /* in the last level */
} search;

static const level *last_level(const search *self)
{
    return &self->levels.at[self->levels.count - 1];
}

static void note_cut(search *self, pg_weight weight, const pg_vertex *vertex, uint32_t count)
{
    pg_free(self->cx, self->best.cut.side);
    bool *const side = PG_ZEROS(self->cx, bool, last_level(self)->graph.vertex_count);
    for (uint32_t i = 0; i < count; i++)
        side[vertex[i]] = true;
    self->best = (record){{weight, side}, self->levels.count - 1};
}

/* Returns, per vertex, the weight of the cut round it. */
static pg_weight *note_vertex_cuts(search *self)
{
    const pg_graph *const graph = &last_level(self)->graph;
    pg_weight *const capacity = PG_ZEROS(self->cx, pg_weight, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (graph->tail[d] != graph->tail[d ^ 1])
            capacity[graph->tail[d]] += graph->weight[d / 2];
    pg_vertex lightest = 0;
    for (pg_vertex v = 1; v < graph->vertex_count; v++)
        if (capacity[v] < capacity[lightest])
            lightest = v;
    if (capacity[lightest] < self->best.cut.weight)
        note_cut(self, capacity[lightest], &lightest, 1);
    return capacity;
}

/* An edge as heavy as the best cut is in no lighter one. And a vertex can follow an edge that has half its
 * capacity to the other side of any cut but its own, at no cost; but it can follow only one. */
static void join_heavy_edges(search *self, pg_weight *capacity)
{
    const level *const now = last_level(self);
    for (pg_edge e = 0; e < now->graph.edge_count; e++) {
        const pg_vertex u = now->graph.tail[2 * e], v = now->graph.tail[2 * e + 1];
        const pg_weight weight = now->graph.weight[e];
        if (weight < self->best.cut.weight) {
            const pg_vertex follower = 2 * weight >= capacity[u] ? u : v;
            if (u == v || 2 * weight < capacity[follower])
                continue;
            capacity[follower] = 4 * PG_MAX_TOTAL;
        }
        self->set_count -= pg_join(now->image, u, v);
    }
}

/* Scans next the vertex that is joined most heavily to those scanned. When an edge brings that weight up to
 * some amount, no lighter cut separates its ends. The scanned vertices are also the side of a cut. */
static void join_by_maximum_adjacency(search *self)
{
    pg_context *const cx = self->cx;
    const level *const now = last_level(self);
    const uint32_t n = now->graph.vertex_count;
    pg_vertex *const order = PG_NEW(cx, pg_vertex, n);
    const pg_mark mark = pg_take_mark(cx);
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, &now->graph);
    pg_weight *const joined = PG_ZEROS(cx, pg_weight, n);
    bool *const scanned = PG_ZEROS(cx, bool, n);
    /* Weights above the best cut need not be told apart, which spares most work on the heap. */
    const pg_weight ceiling = self->best.cut.weight;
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
                self->set_count -= pg_join(now->image, v, arc->head);
            if (before < ceiling)
                pg_heap_push(cx, &heap, ceiling - PG_MIN(after, ceiling), arc->head);
        }
    }
    pg_release(cx, mark);
    if (lightest_count > 0)
        note_cut(self, lightest, order, lightest_count);
    pg_free(cx, order);
}

static void add_level(search *self, pg_graph graph)
{
    uint32_t *const image = PG_NONES(self->cx, uint32_t, graph.vertex_count);
    PG_PUSH(self->cx, self->levels, (level){graph, image});
    self->set_count = graph.vertex_count;
}

/* Each vertex points to a lower one of its set, whose image is known by the time it comes. */
static void contract(search *self)
{
    const level now = *last_level(self);
    uint32_t count = 0;
    for (pg_vertex v = 0; v < now.graph.vertex_count; v++)
        now.image[v] = now.image[v] == PG_NONE ? count++ : now.image[now.image[v]];
    add_level(self, pg_contracted(self->cx, &now.graph, now.image, count));
}

static void finish_by_tree(search *self)
{
    const pg_graph *const graph = &last_level(self)->graph;
    const pg_bipartition cut =
        pg_lightest_tree_cut(self->cx, pg_cut_tree_by_blocks(self->cx, graph, true), graph->vertex_count);
    if (cut.weight < self->best.cut.weight)
        self->best = (record){cut, self->levels.count - 1};
}

/* Returns whether another round is needed. The first may gain by merging parallel edges alone. */
static bool run_round(search *self)
{
    const uint32_t n = self->set_count;
    pg_count(self->cx, "rounds of contraction", 1);
    pg_weight *const capacity = note_vertex_cuts(self);
    join_heavy_edges(self, capacity);
    pg_free(self->cx, capacity);
    if (self->set_count > n / 2)
        join_by_maximum_adjacency(self);
    if (self->set_count == 1 || self->best.cut.weight == 0)
        return false;
    const bool stalled = n - self->set_count < n / LEAST_SHARE && self->levels.count > 1;
    contract(self);
    if (stalled)
        finish_by_tree(self);
    return !stalled;
}

pg_bipartition pg_lightest_cut(pg_context *cx, const pg_graph *graph)
{
    pg_phase(cx, "contraction");
    bool *const side = PG_NEW(cx, bool, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    search self = {cx, .best.cut.weight = PG_MAX_TOTAL + 1};
    add_level(&self, *graph);
    while (run_round(&self)) {
    }
    const bool *deeper = self.best.cut.side;
    for (size_t k = self.best.level; k-- > 0;) {
        const level *const now = &self.levels.at[k];
        bool *const expanded = PG_NEW(cx, bool, now->graph.vertex_count);
        for (pg_vertex v = 0; v < now->graph.vertex_count; v++)
            expanded[v] = deeper[now->image[v]];
        deeper = expanded;
    }
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        side[v] = deeper[v] == deeper[0];
    pg_release(cx, mark);
    return (pg_bipartition){self.best.cut.weight, side};
}
