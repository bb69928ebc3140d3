/* The part of pgraph.h that is for C programs. Each computation builds in advance all that its queries need,
 * so a query allocates nothing and cannot fail. */
#include "lib/methods/methods.h"
#include "lib/min_cut/min_cut.h"
#include "lib/public/public.h"

struct pg_cycles {
    pg_context *cx;
    pg_graph graph;
    const pg_basis *basis;
    pg_tracer *tracer;
};

static const void *find_cycles(pg_context *cx, const void *arguments)
{
    const pg_graph *const graph = arguments;
    pg_check_graph(cx, graph);
    pg_cycles *const cycles = PG_NEW(cx, pg_cycles, 1);
    *cycles = (pg_cycles){cx, *graph, pg_minimum_basis(cx, &(pg_stages){.graph = graph}), NULL};
    cycles->tracer = pg_tracer_of(cx, &cycles->graph, cycles->basis);
    return cycles;
}

pg_status pg_find_cycles(pg_context *cx, const pg_graph *graph, pg_cycles **cycles)
{
    return pg_make(cx, PG_OTHER_RESULT, find_cycles, graph, cycles);
}

uint32_t pg_cycle_count(const pg_cycles *cycles)
{
    return cycles ? cycles->basis->cycle_count : 0;
}

static bool has_cycle(const pg_cycles *cycles, uint32_t cycle)
{
    const bool has = cycle < pg_cycle_count(cycles);
    if (cycles && !has)
        pg_refuse(cycles->cx, "there is no such cycle");
    return has;
}

pg_weight pg_cycle_weight(const pg_cycles *cycles, uint32_t cycle)
{
    return has_cycle(cycles, cycle) ? cycles->basis->cycle[cycle].weight : PG_NO_WEIGHT;
}

/* pg_trace fails only on a malformed basis that was read from a file, so this needs no pg_try. */
pg_darts pg_cycle_darts(pg_cycles *cycles, uint32_t cycle)
{
    return has_cycle(cycles, cycle) ? pg_trace(cycles->cx, cycles->tracer, cycle) : (pg_darts){0};
}

void pg_prepare_cut_darts(pg_context *cx, pg_cuts *cuts)
{
    const pg_preorder preorder = pg_preorder_of(cx, cuts->tree->parent, cuts->graph.vertex_count);
    pg_dart *const turned = PG_NEW(cx, pg_dart, cuts->graph.edge_count);
    cuts->lister = pg_cut_lister_of(cx, &cuts->graph, preorder);
    cuts->preorder = preorder;
    cuts->turned = turned;
}

static const void *find_cuts(pg_context *cx, const void *arguments)
{
    const pg_graph *const graph = arguments;
    pg_check_graph(cx, graph);
    pg_cuts *const cuts = PG_NEW(cx, pg_cuts, 1);
    *cuts = (pg_cuts){cx, *graph, .tree = pg_gomory_hu_tree(cx, &(pg_stages){.graph = graph})};
    cuts->bottlenecks = pg_bottlenecks_of(cx, cuts->tree, graph->vertex_count);
    pg_prepare_cut_darts(cx, cuts);
    return cuts;
}

pg_status pg_find_cuts(pg_context *cx, const pg_graph *graph, pg_cuts **cuts)
{
    return pg_make(cx, PG_OTHER_RESULT, find_cuts, graph, cuts);
}

static bool has_vertex(const pg_cuts *cuts, pg_vertex v)
{
    const bool has = cuts && v < cuts->graph.vertex_count;
    if (cuts && !has)
        pg_refuse(cuts->cx, "there is no such vertex");
    return has;
}

static bool has_cut(const pg_cuts *cuts, pg_vertex s, pg_vertex t)
{
    if (!has_vertex(cuts, PG_MAX(s, t)))
        return false;
    if (s == t)
        pg_refuse(cuts->cx, "no cut separates a vertex from itself");
    return s != t;
}

pg_vertex pg_cut_parent(const pg_cuts *cuts, pg_vertex v)
{
    return has_vertex(cuts, v) ? cuts->tree->parent[v] : PG_NONE;
}

pg_weight pg_cut_weight(const pg_cuts *cuts, pg_vertex s, pg_vertex t)
{
    return has_cut(cuts, s, t) ? cuts->tree->weight[pg_bottleneck(cuts->bottlenecks, s, t)] : PG_NO_WEIGHT;
}

pg_darts pg_cut_darts(pg_cuts *cuts, pg_vertex s, pg_vertex t)
{
    if (!has_cut(cuts, s, t))
        return (pg_darts){0};
    const pg_vertex top = pg_bottleneck(cuts->bottlenecks, s, t);
    const pg_darts leaving = pg_list_cut(cuts->lister, top);
    for (uint32_t i = 0; i < leaving.count; i++)
        cuts->turned[i] = leaving.dart[i] ^ pg_in_subtree(&cuts->preorder, top, t);
    return (pg_darts){cuts->turned, leaving.count};
}

pg_bipartition pg_checked_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources,
                                      pg_vertices sinks)
{
    pg_check_array(cx, sources.vertex, sources.count, "sources");
    pg_check_array(cx, sinks.vertex, sinks.count, "sinks");
    return pg_cut_between(cx, graph, sources, sinks);
}

typedef struct {
    const pg_graph *graph;
    pg_vertices sources, sinks;
    pg_weight *weight; /* The cut's weight goes here. */
} two_sets;

static const void *find_cut_between(pg_context *cx, const void *arguments)
{
    const two_sets *const given = arguments;
    pg_check_graph(cx, given->graph);
    const pg_bipartition cut = pg_checked_cut_between(cx, given->graph, given->sources, given->sinks);
    *given->weight = cut.weight;
    return cut.side;
}

pg_status pg_find_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks,
                              pg_bipartition *cut)
{
    if (!cut)
        return pg_refuse(cx, "the place for the cut is NULL");
    cut->weight = 0;
    const two_sets given = {graph, sources, sinks, &cut->weight};
    return pg_make(cx, PG_OTHER_RESULT, find_cut_between, &given, &cut->side);
}
