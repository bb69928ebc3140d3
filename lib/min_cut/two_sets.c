/* The cut between two sets is the cut between two nodes, once each set is contracted to one.
 *
 * Round a long, narrow ring a flow takes many paths that are each as long as the graph. The cut tree of a
 * planar graph has no such trouble, so it takes over from a flow that has cost nearly as much as it would. */
#include "lib/max_flow/max_flow.h"
#include "lib/methods/methods.h"
#include "lib/min_cut/min_cut.h"

/* A flow is given so many steps, which take somewhat less time than a planar cut tree does. */
enum { STEPS_PER_ARC = 15, FEW_STEPS = 1 << 12 };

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

/* Returns either side of the cut. Leaves its scratch memory. */
static pg_bipartition cut_between_nodes(pg_context *cx, const pg_graph *graph, uint32_t source, uint32_t sink)
{
    pg_flow_network network = {0};
    pg_lay_out_network(cx, &network, graph);
    pg_flow_solver *const solver = pg_flow_solver_of(cx, &network);
    pg_start_flow(solver, source, sink);
    if (!pg_raise_flow(solver, FEW_STEPS + STEPS_PER_ARC * (uint64_t)network.arcs.count)) {
        const pg_plane *const plane = pg_embed(cx, graph, NULL);
        if (plane) {
            pg_count(cx, "flows given up", 1);
            return pg_tree_cut_between(cx,
                                       pg_gomory_hu_tree(cx, &(pg_stages){.graph = graph, .plane = plane}),
                                       graph->vertex_count, source, sink);
        }
        pg_raise_flow(solver, UINT64_MAX);
    }
    const pg_flow_cut cut = pg_end_flow(solver);
    pg_count(cx, "steps of flows", cut.work);
    bool *const side = PG_ZEROS(cx, bool, graph->vertex_count);
    for (uint32_t i = 0; i < cut.side_count; i++)
        side[cut.side[i]] = true;
    return (pg_bipartition){cut.weight, side};
}

pg_bipartition pg_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks)
{
    pg_phase(cx, "maximum flow");
    bool *const side = PG_NEW(cx, bool, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const node_of = pg_patch_numbers(cx, graph);
    const uint32_t source = contract(cx, graph, node_of, sources, PG_NONE);
    const uint32_t sink = contract(cx, graph, node_of, sinks, source);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * graph->edge_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        tail[d] = node_of[graph->tail[d]];
    const pg_graph contracted = {graph->vertex_count, graph->edge_count, tail, graph->weight};
    const pg_bipartition cut = cut_between_nodes(cx, &contracted, source, sink);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        side[v] = cut.side[node_of[v]] == cut.side[source];
    pg_release(cx, mark);
    return (pg_bipartition){cut.weight, side};
}
