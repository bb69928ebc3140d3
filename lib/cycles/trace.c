/* From the implicit basis to the roots' trees (theorem 2 of the paper) and to explicit cycles (corollary 1).
 *
 * The faces inside a cycle are those in the subtree of its inner region. So the region tree alone tells which
 * edges are on the cycle: those with one face in that subtree and one outside it. */
#include "lib/cycles/cycles.h"

pg_weighted_forest pg_region_tree(pg_context *cx, const pg_basis *basis)
{
    const pg_weighted_forest tree = pg_lone_roots(cx, basis->plane->face_count);
    for (const pg_cycle *cycle = basis->cycle; cycle < basis->cycle + basis->cycle_count; cycle++) {
        tree.parent[cycle->inner] = cycle->outer;
        tree.weight[cycle->inner] = cycle->weight;
    }
    return tree;
}

static pg_preorder regions_of(pg_context *cx, const pg_basis *basis)
{
    const pg_weighted_forest tree = pg_region_tree(cx, basis);
    pg_free(cx, tree.weight);
    const pg_preorder regions = pg_preorder_of(cx, tree.parent, tree.vertex_count);
    pg_free(cx, tree.parent);
    return regions;
}

static void require(pg_context *cx, bool holds, uint32_t cycle)
{
    if (!holds)
        pg_fail(cx, PG_BAD_INPUT, "cycle %u of the basis does not fit its region; run pgcheck on it",
                cycle + 1);
}

static bool on_cycle(const pg_basis *basis, const pg_preorder *regions, uint32_t c, pg_dart d)
{
    const pg_face inner = basis->cycle[c].inner, *face = basis->plane->face;
    return pg_in_subtree(regions, inner, face[d]) != pg_in_subtree(regions, inner, face[d ^ 1]);
}

/* Adds to the selected root's tree the half of cycle c that leads to the tail of a dart of its closing edge.
 * It follows the cycle from there, away from that edge, until it meets the tree. Returns the step that ends
 * at the tail. */
static uint32_t add_half(pg_root_trees *trees, const pg_basis *basis, const pg_preorder *regions, uint32_t c,
                         pg_dart dart)
{
    const pg_vertex end = trees->tail[dart];
    for (uint32_t count = 0; trees->tail[dart] != trees->root; dart ^= 1) {
        const pg_vertex v = trees->tail[dart];
        do
            dart = basis->plane->next[dart];
        while (!on_cycle(basis, regions, c, dart));
        if (trees->step_to[v] != PG_NONE) {
            require(trees->cx, trees->steps->at[trees->step_to[v]].dart == (dart ^ 1), c);
            break;
        }
        require(trees->cx, count++ < basis->plane->graph.vertex_count, c);
        trees->dart_to[v] = dart ^ 1;
    }
    return pg_add_path(trees, end);
}

const pg_basis *pg_basis_trees(pg_context *cx, const pg_basis *basis)
{
    if (!basis->plane)
        return basis;
    const uint32_t count = basis->cycle_count;
    pg_basis *result = PG_NEW(cx, pg_basis, 1);
    pg_cycle *cycles = PG_NEW(cx, pg_cycle, count);
    pg_steps steps = PG_NEW_LIST(cx);
    const pg_mark mark = pg_take_mark(cx);
    const pg_preorder regions = regions_of(cx, basis);
    pg_root_trees trees = pg_root_trees_on(cx, &basis->plane->graph, &steps);
    pg_vertex *root = PG_NEW(cx, pg_vertex, count);
    for (uint32_t c = 0; c < count; c++)
        root[c] = basis->cycle[c].root;
    const uint32_t *by_root = pg_group(cx, root, count, basis->plane->graph.vertex_count).item;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t c = by_root[i];
        cycles[c] = basis->cycle[c];
        require(cx, on_cycle(basis, &regions, c, 2 * cycles[c].edge), c);
        pg_select_root(&trees, root[c]);
        for (uint32_t end = 0; end < 2; end++)
            cycles[c].step[end] = add_half(&trees, basis, &regions, c, 2 * cycles[c].edge + end);
    }
    pg_release(cx, mark);
    *result = (pg_basis){count, cycles, NULL, (uint32_t)steps.count, steps.at};
    return result;
}

struct pg_tracer {
    const pg_graph *graph;
    const pg_basis *basis;
    pg_cut_lister *lister; /* With regions, it lists a cycle's edges, which are a cut of the dual. */
    pg_dart *onward;       /* Per vertex, the dart by which the cycle being traced leaves it, or PG_NONE. */
    PG_LIST(pg_dart) walk;
};

pg_tracer *pg_tracer_of(pg_context *cx, const pg_graph *graph, const pg_basis *basis)
{
    pg_tracer *tracer = PG_NEW(cx, pg_tracer, 1);
    *tracer = (pg_tracer){.graph = graph, .basis = basis};
    PG_RESERVE(cx, tracer->walk, graph->vertex_count + 1); /* so that a simple cycle needs no more */
    if (basis->plane) {
        const pg_graph dual = pg_dual_graph(basis->plane);
        tracer->lister = pg_cut_lister_of(cx, &dual, regions_of(cx, basis));
        tracer->onward = PG_NONES(cx, pg_dart, graph->vertex_count);
    }
    return tracer;
}

/* The lister gives the darts in any order, but all in one direction round the cycle. They are turned, if need
 * be, so that the closing edge runs forwards, and are then followed from the root. */
static void trace_region(pg_context *cx, pg_tracer *tracer, uint32_t c)
{
    const pg_cycle *cycle = &tracer->basis->cycle[c];
    const pg_vertex *tail = tracer->graph->tail;
    const pg_darts cut = pg_list_cut(tracer->lister, cycle->inner);
    pg_dart closing = PG_NONE;
    for (uint32_t i = 0; i < cut.count; i++)
        if (cut.dart[i] / 2 == cycle->edge)
            closing = cut.dart[i];
    require(cx, closing != PG_NONE, c);
    for (uint32_t i = 0; i < cut.count; i++) {
        const pg_dart d = cut.dart[i] ^ (closing & 1);
        tracer->onward[tail[d]] = d;
    }
    for (pg_vertex v = cycle->root; tracer->onward[v] != PG_NONE;) {
        const pg_dart d = tracer->onward[v];
        PG_PUSH(cx, tracer->walk, d);
        tracer->onward[v] = PG_NONE;
        v = tail[d ^ 1];
    }
    require(cx, tracer->walk.count == cut.count, c);
}

static void trace_trees(pg_context *cx, pg_tracer *tracer, uint32_t c)
{
    const pg_cycle *cycle = &tracer->basis->cycle[c];
    const pg_step *steps = tracer->basis->step;
    size_t down = 0;
    for (uint32_t s = cycle->step[0]; s != PG_NONE; s = steps[s].previous)
        down++;
    PG_RESERVE(cx, tracer->walk, down);
    tracer->walk.count = down;
    for (uint32_t s = cycle->step[0]; s != PG_NONE; s = steps[s].previous)
        tracer->walk.at[--down] = steps[s].dart;
    PG_PUSH(cx, tracer->walk, 2 * cycle->edge);
    for (uint32_t s = cycle->step[1]; s != PG_NONE; s = steps[s].previous)
        PG_PUSH(cx, tracer->walk, steps[s].dart ^ 1);
}

pg_darts pg_trace(pg_context *cx, pg_tracer *tracer, uint32_t cycle)
{
    tracer->walk.count = 0;
    (tracer->basis->plane ? trace_region : trace_trees)(cx, tracer, cycle);
    return (pg_darts){tracer->walk.at, (uint32_t)tracer->walk.count};
}
