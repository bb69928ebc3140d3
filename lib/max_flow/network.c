/* A network keeps each node's arcs together, and lets arcs be removed and nodes be added. */
#include "lib/max_flow/max_flow.h"

/* Edges come in any order, so the memory for one is asked for this many edges ahead. */
enum { AHEAD = 16 };

uint32_t pg_add_flow_node(pg_context *cx, pg_flow_network *network, size_t space)
{
    if (network->arcs.count + space >= PG_NONE)
        pg_fail(cx, PG_NO_MEMORY, "the graph is too large for the general method");
    PG_PUSH(cx, network->nodes, (pg_flow_node){(uint32_t)network->arcs.count, 0});
    PG_PUSH(cx, network->capacity, 0);
    PG_RESERVE(cx, network->arcs, space);
    network->arcs.count += space;
    return (uint32_t)network->nodes.count - 1;
}

void pg_add_flow_edge(const pg_flow_network *network, uint32_t u, uint32_t v, pg_weight forth, pg_weight back)
{
    pg_flow_node *const from = &network->nodes.at[u], *const to = &network->nodes.at[v];
    const uint32_t arc = from->first + from->degree++, twin = to->first + to->degree++;
    network->arcs.at[arc] = (pg_flow_arc){forth, v, twin};
    network->arcs.at[twin] = (pg_flow_arc){back, u, arc};
}

void pg_remove_flow_arc(const pg_flow_network *network, uint32_t v, uint32_t arc)
{
    pg_flow_node *const node = &network->nodes.at[v];
    pg_flow_arc *const arcs = network->arcs.at;
    const uint32_t last = node->first + --node->degree;
    if (arc != last) {
        arcs[arc] = arcs[last];
        arcs[arcs[arc].twin].twin = arc;
    }
}

void pg_lay_out_network(pg_context *cx, pg_flow_network *network, const pg_graph *graph)
{
    network->nodes.count = network->capacity.count = network->arcs.count = 0;
    PG_RESERVE(cx, network->nodes, (size_t)graph->vertex_count + 1);
    PG_RESERVE(cx, network->capacity, (size_t)graph->vertex_count + 1);
    PG_RESERVE(cx, network->arcs, 2 * (size_t)graph->edge_count + 1);
    const pg_vertex *const tail = graph->tail;
    uint32_t *const degree = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        degree[tail[d]]++;
    for (uint32_t v = 0; v < graph->vertex_count; v++)
        pg_add_flow_node(cx, network, degree[v]);
    pg_free(cx, degree);
    const pg_flow_node *const nodes = network->nodes.at;
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        for (pg_dart d = 2 * (e + AHEAD); d < PG_MIN(2 * (e + AHEAD + 1), 2 * graph->edge_count); d++)
            __builtin_prefetch(&network->arcs.at[nodes[tail[d]].first + nodes[tail[d]].degree], 1);
        if (tail[2 * e] != tail[2 * e + 1] && graph->weight[e] > 0)
            pg_add_flow_edge(network, tail[2 * e], tail[2 * e + 1], graph->weight[e], graph->weight[e]);
    }
    for (uint32_t v = 0; v < graph->vertex_count; v++)
        for (uint32_t a = nodes[v].first; a < nodes[v].first + nodes[v].degree; a++)
            network->capacity.at[v] += network->arcs.at[a].capacity;
}
