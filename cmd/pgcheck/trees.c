/* The cycles of a basis with trees, checked without writing them out where that can be done.
 *
 * Of the steps from one root, call the first to reach a vertex plain if its previous step is. Plain steps
 * form a tree, so two plain paths that start with different steps meet only at the root. Other cycles are
 * walked. */
#include "cmd/pgcheck/checks.h"
#include "cmd/pgcheck/cycles.h"

/* From a root to the end of a step. */
typedef struct {
    pg_weight weight;
    pg_vertex root, end;
    uint32_t first; /* step; PG_NONE for the empty path */
    bool plain;
} route;

static void find_plain_routes(pg_context *cx, const pg_graph *graph, const pg_basis *basis, route *routes)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_vertex *const root = PG_NEW(cx, pg_vertex, basis->step_count);
    for (uint32_t s = 0; s < basis->step_count; s++)
        root[s] = routes[s].root;
    const pg_groups by_root = pg_group(cx, root, basis->step_count, graph->vertex_count);
    pg_vertex *const reached_from = PG_NONES(cx, pg_vertex, graph->vertex_count);
    for (uint32_t i = 0; i < basis->step_count; i++) {
        const uint32_t s = by_root.item[i], previous = basis->step[s].previous;
        route *const way = &routes[s];
        way->plain = way->end != way->root && reached_from[way->end] != way->root &&
                     (previous == PG_NONE || routes[previous].plain);
        reached_from[way->end] = way->root;
    }
    pg_release(cx, mark);
}

static route route_to(const route *routes, uint32_t step, pg_vertex root)
{
    return step == PG_NONE ? (route){0, root, root, PG_NONE, true} : routes[step];
}

static const route *routes_of(const judge *j, const pg_graph *graph, const pg_basis *basis)
{
    route *const routes = PG_ZEROS(j->cx, route, basis->step_count);
    for (uint32_t s = 0; s < basis->step_count; s++) {
        const pg_dart d = basis->step[s].dart;
        route way = route_to(routes, basis->step[s].previous, graph->tail[d]);
        if (way.end != graph->tail[d])
            refute(j, "step %u does not go on from its previous step", s + 1);
        way.weight += graph->weight[d / 2];
        way.end = graph->tail[d ^ 1];
        way.first = PG_MIN(way.first, s);
        routes[s] = way;
    }
    find_plain_routes(j->cx, graph, basis, routes);
    return routes;
}

/* `visitor` has, per vertex, the latest cycle that was walked through it. */
static bool repeats_a_vertex(const pg_basis *basis, const route *routes, uint32_t c, uint32_t *visitor)
{
    visitor[basis->cycle[c].root] = c;
    for (int end = 0; end < 2; end++) {
        for (uint32_t s = basis->cycle[c].step[end]; s != PG_NONE; s = basis->step[s].previous) {
            if (visitor[routes[s].end] == c)
                return true;
            visitor[routes[s].end] = c;
        }
    }
    return false;
}

static bool is_simple(const pg_basis *basis, const route *routes, uint32_t c, uint32_t *visitor)
{
    const pg_cycle *const cycle = &basis->cycle[c];
    for (int end = 0; end < 2; end++)
        if (cycle->step[end] != PG_NONE && basis->step[cycle->step[end]].dart / 2 == cycle->edge)
            return false;
    const route out = route_to(routes, cycle->step[0], cycle->root);
    const route back = route_to(routes, cycle->step[1], cycle->root);
    return (out.plain && back.plain && out.first != back.first) ||
           !repeats_a_vertex(basis, routes, c, visitor);
}

void check_trees(judge *j)
{
    const pg_graph *const graph = &j->sides[j->side].graph;
    const pg_basis *const basis = j->doc->basis[j->side];
    check_cycle_list(j, graph, basis);
    const pg_mark mark = pg_take_mark(j->cx);
    const route *const routes = routes_of(j, graph, basis);
    uint32_t *const visitor = PG_NONES(j->cx, uint32_t, graph->vertex_count);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        const pg_cycle *const cycle = &basis->cycle[c];
        pg_weight weight = graph->weight[cycle->edge];
        for (uint32_t end = 0; end < 2; end++) {
            const route way = route_to(routes, cycle->step[end], cycle->root);
            if (way.root != cycle->root || way.end != graph->tail[2 * cycle->edge + end])
                refute(j, "cycle %u is not closed", c + 1);
            weight += way.weight;
        }
        if (!is_simple(basis, routes, c, visitor))
            refute(j, "cycle %u is not simple", c + 1);
        check_cycle_weight(j, basis, c, weight);
    }
    pg_release(j->cx, mark);
    proved(j, CYCLES_FIT);
    check_span(j, graph, basis);
}
