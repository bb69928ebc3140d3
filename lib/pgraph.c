/* The public interface: each computation under a pg_try, with what its queries need built beforehand. */
#include "lib/methods/methods.h"
#include "lib/min_cut/min_cut.h"

#include <stdlib.h>

struct pg_cycles {
    pg_context *cx;
    pg_graph graph;
    const pg_basis *basis;
    pg_tracer *tracer;
};

struct pg_cuts {
    const pg_cut_tree *tree;
    const pg_bottlenecks *bottlenecks;
    pg_preorder preorder;
    pg_cut_lister *lister;
    pg_dart *turned;
};

/* The arguments and the result of a computation. */
typedef struct {
    const pg_graph *graph;
    pg_vertices sources, sinks;
    pg_cycles *cycles;
    pg_cuts *cuts;
    pg_bipartition cut;
} request;

pg_context *pg_open(unsigned threads)
{
    pg_context *cx = calloc(1, sizeof *cx);
    if (cx)
        cx->threads = threads;
    return cx;
}

void pg_close(pg_context *cx)
{
    if (cx)
        pg_release(cx, 0);
    free(cx);
}

const char *pg_message(const pg_context *cx)
{
    return cx->message;
}

static void check_graph(pg_context *cx, const pg_graph *graph)
{
    if (graph->vertex_count > PG_MAX_COUNT || graph->edge_count > PG_MAX_COUNT)
        pg_fail(cx, PG_BAD_INPUT, "the graph has more than %u vertices or edges", PG_MAX_COUNT);
    pg_weight left = PG_MAX_TOTAL;
    for (pg_edge e = 0; e < graph->edge_count; left -= graph->weight[e++]) {
        if (PG_MAX(graph->tail[2 * e], graph->tail[2 * e + 1]) >= graph->vertex_count)
            pg_fail(cx, PG_BAD_INPUT, "edge %u has an end that is no vertex", e);
        if (graph->weight[e] > left)
            pg_fail(cx, PG_BAD_INPUT, "the weights add up to more than 2^92");
    }
}

static void find_cycles(pg_context *cx, void *data)
{
    request *r = data;
    check_graph(cx, r->graph);
    pg_cycles *cycles = PG_NEW(cx, pg_cycles, 1);
    const pg_basis *basis = pg_minimum_basis(cx, &(pg_stages){.graph = r->graph});
    *cycles = (pg_cycles){cx, *r->graph, basis, NULL};
    cycles->tracer = pg_tracer_of(cx, &cycles->graph, basis);
    r->cycles = cycles;
}

static void find_cuts(pg_context *cx, void *data)
{
    request *r = data;
    check_graph(cx, r->graph);
    pg_cuts *cuts = PG_NEW(cx, pg_cuts, 1);
    cuts->tree = pg_gomory_hu_tree(cx, &(pg_stages){.graph = r->graph});
    cuts->bottlenecks = pg_bottlenecks_of(cx, cuts->tree, r->graph->vertex_count);
    cuts->preorder = pg_preorder_of(cx, cuts->tree->parent, r->graph->vertex_count);
    cuts->lister = pg_cut_lister_of(cx, r->graph, cuts->preorder);
    cuts->turned = PG_NEW(cx, pg_dart, r->graph->edge_count);
    r->cuts = cuts;
}

static void find_cut_between(pg_context *cx, void *data)
{
    request *r = data;
    check_graph(cx, r->graph);
    r->cut = pg_cut_between(cx, r->graph, r->sources, r->sinks);
}

pg_status pg_find_cycles(pg_context *cx, const pg_graph *graph, pg_cycles **cycles)
{
    request r = {.graph = graph};
    const pg_status status = pg_try(cx, find_cycles, &r);
    *cycles = r.cycles;
    return status;
}

pg_status pg_find_cuts(pg_context *cx, const pg_graph *graph, pg_cuts **cuts)
{
    request r = {.graph = graph};
    const pg_status status = pg_try(cx, find_cuts, &r);
    *cuts = r.cuts;
    return status;
}

pg_status pg_find_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks,
                              pg_bipartition *cut)
{
    request r = {.graph = graph, .sources = sources, .sinks = sinks};
    const pg_status status = pg_try(cx, find_cut_between, &r);
    *cut = r.cut;
    return status;
}

uint32_t pg_cycle_count(const pg_cycles *cycles)
{
    return cycles->basis->cycle_count;
}

pg_weight pg_cycle_weight(const pg_cycles *cycles, uint32_t cycle)
{
    return cycles->basis->cycle[cycle].weight;
}

/* Tracing fails only on a basis made elsewhere, so this needs no pg_try. */
pg_darts pg_cycle_darts(pg_cycles *cycles, uint32_t cycle)
{
    return pg_trace(cycles->cx, cycles->tracer, cycle);
}

pg_vertex pg_cut_parent(const pg_cuts *cuts, pg_vertex v)
{
    return cuts->tree->parent[v];
}

pg_weight pg_cut_weight(const pg_cuts *cuts, pg_vertex s, pg_vertex t)
{
    return cuts->tree->weight[pg_bottleneck(cuts->bottlenecks, s, t)];
}

pg_darts pg_cut_darts(pg_cuts *cuts, pg_vertex s, pg_vertex t)
{
    const pg_vertex top = pg_bottleneck(cuts->bottlenecks, s, t);
    const pg_darts leaving = pg_list_cut(cuts->lister, top);
    for (uint32_t i = 0; i < leaving.count; i++)
        cuts->turned[i] = leaving.dart[i] ^ pg_in_subtree(&cuts->preorder, top, t);
    return (pg_darts){cuts->turned, leaving.count};
}
