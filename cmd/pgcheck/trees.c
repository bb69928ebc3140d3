/* Checks that the cycles of a basis with trees are simple and have their weights, without writing most of
 * them out.
 *
 * A cycle is an edge and two paths of steps from a root. The steps of one root may reach a vertex several
 * times. Call a step "in the tree" if it is the first to reach its vertex, and the step before it is in the
 * tree too. Those steps do form a tree, so two paths in it that start with different steps meet only at the
 * root. Only the other cycles have to be walked. */
#include "cmd/pgcheck/pgcheck.h"

/* Describes the path from a root to the end of a step. */
typedef struct {
    pg_weight weight;
    uint32_t first_step; /* PG_NONE for the empty path */
    bool in_tree;
} root_path;

static root_path path_to(const root_path *paths, uint32_t step)
{
    return step == PG_NONE ? (root_path){0, PG_NONE, true} : paths[step];
}

static const root_path *paths_of(pg_context *cx, const pg_graph *graph, const pg_basis *basis)
{
    const pg_step *const step = basis->step;
    root_path *const paths = PG_NEW(cx, root_path, basis->step_count);
    pg_vertex *const root = PG_NEW(cx, pg_vertex, basis->step_count);
    for (uint32_t s = 0; s < basis->step_count; s++)
        root[s] = step[s].previous == PG_NONE ? graph->tail[step[s].dart] : root[step[s].previous];
    const pg_groups by_root = pg_group(cx, root, basis->step_count, graph->vertex_count);
    pg_vertex *const reached_from = PG_NONES(cx, pg_vertex, graph->vertex_count);
    for (uint32_t i = 0; i < basis->step_count; i++) {
        const uint32_t s = by_root.item[i];
        const pg_vertex head = graph->tail[step[s].dart ^ 1];
        const root_path before = path_to(paths, step[s].previous);
        paths[s] = (root_path){before.weight + graph->weight[step[s].dart / 2], PG_MIN(before.first_step, s),
                               before.in_tree && head != root[s] && reached_from[head] != root[s]};
        reached_from[head] = root[s];
    }
    return paths;
}

/* `visitor` has, per vertex, the latest cycle that was walked through it. */
static bool repeats_a_vertex(const pg_graph *graph, const pg_basis *basis, uint32_t k, uint32_t *visitor)
{
    visitor[basis->cycle[k].root] = k;
    for (int end = 0; end < 2; end++) {
        for (uint32_t s = basis->cycle[k].step[end]; s != PG_NONE; s = basis->step[s].previous) {
            const pg_vertex head = graph->tail[basis->step[s].dart ^ 1];
            if (visitor[head] == k)
                return true;
            visitor[head] = k;
        }
    }
    return false;
}

static bool ends_with_edge(const pg_basis *basis, uint32_t step, pg_edge e)
{
    return step != PG_NONE && basis->step[step].dart / 2 == e;
}

void check_trees(checker *c, const pg_basis *basis)
{
    const pg_graph *const graph = c->graph;
    const pg_mark mark = pg_take_mark(c->cx);
    const root_path *const paths = paths_of(c->cx, graph, basis);
    uint32_t *const visitor = PG_NONES(c->cx, uint32_t, graph->vertex_count);
    for (uint32_t k = 0; k < basis->cycle_count; k++) {
        const pg_cycle *const cycle = &basis->cycle[k];
        const root_path out = path_to(paths, cycle->step[0]), back = path_to(paths, cycle->step[1]);
        const bool disjoint = out.in_tree && back.in_tree && out.first_step != back.first_step;
        if (ends_with_edge(basis, cycle->step[0], cycle->edge) ||
            ends_with_edge(basis, cycle->step[1], cycle->edge) ||
            (!disjoint && repeats_a_vertex(graph, basis, k, visitor)))
            refute(c, "cycle %u is not simple", k + 1);
        check_cycle_weight(c, k, out.weight + graph->weight[cycle->edge] + back.weight);
    }
    pg_release(c->cx, mark);
    report_proved(c, CYCLES_FIT);
    echelon *const rows = echelon_of(c, basis);
    report_proved(c, CYCLES_SPAN);
    check_witnesses(c, basis, rows);
}
