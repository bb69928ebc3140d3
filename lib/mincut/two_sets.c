/* The cut between two sets is the cut between two nodes, once each set is contracted to one.
 *
 * Round a long, narrow ring a flow takes many paths that are each as long as the graph. The cut tree of a
 * planar graph has no such trouble, so it takes over from a flow that has cost nearly as much as it would. */
#include "lib/flow/contract.h"
#include "lib/flow/max_flow.h"
#include "lib/flow/patches.h"
#include "lib/general/general.h"
#include "lib/mincut/mincut.h"

/* A planar cut tree takes the time of some 30 to 60 steps of a flow per arc. */
enum { STEPS_PER_ARC = 16, FEW_STEPS = 1 << 12 };

/* Returns the node that the set becomes. */
static uint32_t contract(pg_context *cx, const pg_graph *graph, uint32_t *node_of, pg_vertices set,
                         uint32_t other)
{
    if (set.count == 0)
        pg_fail(cx, PG_BAD_INPUT, "a cut needs a source and a sink");
    for (uint32_t i = 0; i < set.count; i++) {
        const pg_vertex v = set.vertex[i];
        if (v >= graph->vertex_count)
            pg_fail(cx, PG_BAD_INPUT, "there is no vertex %u", v);
        if (node_of[v] == other)
            pg_fail(cx, PG_BAD_INPUT, "vertex %u is both a source and a sink", v);
        node_of[v] = node_of[set.vertex[0]];
    }
    return node_of[set.vertex[0]];
}

typedef struct {
    const pg_graph *graph;
    const uint32_t *node_of; /* per vertex */
    uint32_t source, sink;
} question;

/* This and the next find a side in terms of nodes, and return false if they give up. */
static bool cut_by_flow(pg_context *cx, question asked, uint64_t most_work, pg_bipartition *found)
{
    pg_phase(cx, "maximum flow");
    bool *const side = PG_ZEROS(cx, bool, asked.graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, asked.graph, asked.node_of);
    pg_flow_memory memory = {0};
    pg_fit_flow_memory(cx, &memory, &network);
    const pg_flow_cut cut =
        pg_max_flow(pg_flow_solver_in(cx, &network, &memory), asked.source, asked.sink, most_work);
    pg_count(cx, "steps of flows", cut.work);
    for (uint32_t i = 0; i < cut.side_count; i++)
        side[cut.side[i]] = true;
    pg_release(cx, mark);
    *found = (pg_bipartition){cut.weight, side};
    return cut.side_count > 0;
}

static bool cut_by_planar_tree(pg_context *cx, question asked, pg_bipartition *found)
{
    const uint32_t n = asked.graph->vertex_count;
    const pg_graph graph = pg_contracted(cx, asked.graph, asked.node_of, n);
    const pg_plane *const plane = pg_embed(cx, &graph, NULL);
    if (plane)
        *found = pg_tree_cut_between(cx, pg_planar_cut_tree(cx, plane), n, asked.source, asked.sink);
    return plane != NULL;
}

pg_bipartition pg_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks)
{
    pg_phase(cx, "maximum flow");
    bool *const side = PG_NEW(cx, bool, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const node_of = pg_patch_numbers(cx, graph);
    question asked = {graph, node_of, .source = contract(cx, graph, node_of, sources, PG_NONE)};
    asked.sink = contract(cx, graph, node_of, sinks, asked.source);

    pg_bipartition cut;
    if (!cut_by_flow(cx, asked, FEW_STEPS + 2 * (uint64_t)graph->edge_count * STEPS_PER_ARC, &cut)) {
        pg_count(cx, "flows given up", 1);
        if (!cut_by_planar_tree(cx, asked, &cut))
            cut_by_flow(cx, asked, UINT64_MAX, &cut);
    }
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        side[v] = cut.side[node_of[v]] == cut.side[asked.source];
    pg_release(cx, mark);
    return (pg_bipartition){cut.weight, side};
}
