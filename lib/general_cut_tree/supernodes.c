#include "lib/general_cut_tree/supernodes.h"

#include <string.h>

static void add_role(pg_supernodes *supernodes, uint32_t supernode, pg_vertex vertex)
{
    PG_PUSH(supernodes->cx, supernodes->roles,
            (pg_node_role){.supernode = supernode, .vertex = vertex, .place = PG_NONE});
    PG_PUSH(supernodes->cx, supernodes->leader, PG_NONE);
}

pg_supernodes pg_supernodes_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    pg_supernodes supernodes = {cx, n, .boundary = PG_NEW_LIST(cx)};
    /* A list that grows loses its large pages, which makes flows several times slower. Space that is reserved
     * and not used costs nothing. Each split adds at most two nodes, and seldom many arcs. */
    const size_t most_nodes = 3 * (size_t)n + 1;
    PG_RESERVE(cx, supernodes.network.nodes, most_nodes);
    PG_RESERVE(cx, supernodes.network.capacity, most_nodes);
    PG_RESERVE(cx, supernodes.network.arcs, 6 * (size_t)graph->edge_count);
    PG_RESERVE(cx, supernodes.roles, most_nodes);
    PG_RESERVE(cx, supernodes.leader, most_nodes);
    PG_RESERVE(cx, supernodes.splits, n);
    pg_lay_out_network(cx, &supernodes.network, graph);
    supernodes.capacity =
        memcpy(PG_NEW(cx, pg_weight, n), supernodes.network.capacity.at, n * sizeof(pg_weight));
    supernodes.by_rank = pg_lightest_first(cx, supernodes.capacity, sizeof(pg_weight), n);
    uint32_t *const components = PG_NONES(cx, uint32_t, n);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (graph->weight[e] > 0)
            pg_join(components, graph->tail[2 * e], graph->tail[2 * e + 1]);
    for (pg_vertex v = 0; v < n; v++)
        add_role(&supernodes, pg_find(components, v), v);
    pg_free(cx, components);
    for (uint32_t i = 0; i < n; i++)
        supernodes.roles.at[supernodes.by_rank[i]].rank = i + 1;
    return supernodes;
}

/* Moves an arc of v out of the network, and into the boundary. `back` is the capacity of its twin. */
static void detach(pg_supernodes *supernodes, uint32_t v, uint32_t arc, pg_weight back)
{
    pg_node_role *const role = &supernodes->roles.at[v];
    if (role->place == PG_NONE) {
        role->place = (uint32_t)supernodes->boundary.count;
        PG_PUSH(supernodes->cx, supernodes->boundary, (pg_boundary_node){.node = v});
    }
    supernodes->boundary.at[role->place].forth += supernodes->network.arcs.at[arc].capacity;
    supernodes->boundary.at[role->place].back += back;
    pg_remove_flow_arc(&supernodes->network, v, arc);
}

/* Returns a new node, which has an edge to each boundary node of its supernode. */
static uint32_t add_stand_in(pg_supernodes *supernodes, uint32_t supernode, pg_vertex vertex,
                             pg_weight capacity)
{
    const pg_boundary_node *const boundary = supernodes->boundary.at;
    size_t degree = 0;
    for (size_t i = 0; i < supernodes->boundary.count; i++)
        degree += supernodes->roles.at[boundary[i].node].supernode == supernode;
    const uint32_t stand_in = pg_add_flow_node(supernodes->cx, &supernodes->network, degree);
    supernodes->network.capacity.at[stand_in] = capacity;
    add_role(supernodes, supernode, vertex);
    for (size_t i = 0; i < supernodes->boundary.count; i++) {
        pg_node_role *const role = &supernodes->roles.at[boundary[i].node];
        role->place = PG_NONE;
        if (role->supernode == supernode)
            pg_add_flow_edge(&supernodes->network, boundary[i].node, stand_in, boundary[i].forth,
                             boundary[i].back);
    }
    return stand_in;
}

/* Makes a new supernode of a cut's side. If that has only one terminal, it needs no more flows, and so no
 * arcs. */
static void cut_off(pg_supernodes *supernodes, pg_flow_cut cut, pg_split *split)
{
    pg_flow_network *const network = &supernodes->network;
    const uint32_t old_supernode = supernodes->roles.at[cut.side[0]].supernode,
                   supernode = (uint32_t)network->nodes.count;
    uint32_t terminal_count = 0;
    for (uint32_t i = 0; i < cut.side_count; i++) {
        supernodes->roles.at[cut.side[i]].supernode = supernode;
        terminal_count += supernodes->roles.at[cut.side[i]].rank > 0;
    }
    supernodes->boundary.count = 0;
    for (uint32_t i = 0; i < cut.side_count; i++) {
        pg_flow_node *const node = &network->nodes.at[cut.side[i]];
        for (uint32_t a = node->first + node->degree; a-- > node->first;) {
            const pg_flow_arc arc = network->arcs.at[a];
            if (supernodes->roles.at[arc.head].supernode == supernode)
                continue;
            const pg_weight back = network->arcs.at[arc.twin].capacity;
            if (terminal_count > 1)
                detach(supernodes, cut.side[i], a, back);
            detach(supernodes, arc.head, arc.twin, arc.capacity);
        }
        if (terminal_count == 1)
            node->degree = 0;
    }
    split->outer = add_stand_in(supernodes, old_supernode, split->terminal[0], cut.weight);
    if (terminal_count > 1)
        split->inner = add_stand_in(supernodes, supernode, split->terminal[1], cut.weight);
}

/* A cut is still minimum if its terminals and its side are still in one supernode, because splits change
 * neither the connectivity within a supernode nor the capacity round a set of its nodes. */
static bool still_holds(const pg_node_role *roles, pg_vertex source, pg_vertex sink, pg_flow_cut cut)
{
    bool holds =
        roles[source].rank > 0 && roles[sink].rank > 0 && roles[source].supernode == roles[sink].supernode;
    for (uint32_t i = 0; i < cut.side_count && holds; i++)
        holds = roles[cut.side[i]].supernode == roles[source].supernode;
    return holds;
}

bool pg_split_supernode(pg_supernodes *supernodes, pg_vertex source, pg_vertex sink, pg_flow_cut cut)
{
    if (!still_holds(supernodes->roles.at, source, sink, cut))
        return false;
    const pg_vertex inner = cut.side[0];
    pg_split split = {cut.weight, {inner, inner == source ? sink : source}, inner, PG_NONE};
    /* A terminal that is cut off alone can stay behind as its own stand-in. */
    if (cut.side_count == 1 && !supernodes->roles.at[inner].absorbed)
        supernodes->roles.at[inner].rank = 0;
    else
        cut_off(supernodes, cut, &split);
    PG_PUSH(supernodes->cx, supernodes->splits, split);
    return true;
}

pg_weight pg_median_split(const pg_supernodes *supernodes, pg_weight limit)
{
    const pg_mark mark = pg_take_mark(supernodes->cx);
    PG_LIST(pg_weight) weights = {0};
    for (size_t i = 0; i < supernodes->splits.count; i++)
        if (supernodes->splits.at[i].weight < limit)
            PG_PUSH(supernodes->cx, weights, supernodes->splits.at[i].weight);
    const uint32_t count = (uint32_t)weights.count;
    const pg_weight median =
        count == 0
            ? 0
            : weights.at[pg_lightest_first(supernodes->cx, weights.at, sizeof(pg_weight), count)[count / 2]];
    pg_release(supernodes->cx, mark);
    return median;
}

/* Joins the sets of two nodes unless both have a terminal, which then leads the set. */
static void merge(const pg_supernodes *supernodes, uint32_t u, uint32_t v)
{
    u = pg_find(supernodes->leader.at, u);
    v = pg_find(supernodes->leader.at, v);
    const uint32_t stays = supernodes->roles.at[u].rank > 0 ? u : v, goes = u ^ v ^ stays;
    if (u != v && supernodes->roles.at[goes].rank == 0) {
        supernodes->leader.at[goes] = stays;
        supernodes->roles.at[stays].absorbed = true;
    }
}

void pg_shrink_supernodes(pg_supernodes *supernodes, pg_weight limit)
{
    pg_context *const cx = supernodes->cx;
    pg_flow_network *const network = &supernodes->network;
    const pg_node_role *const roles = supernodes->roles.at;
    const uint32_t count = (uint32_t)network->nodes.count;
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const classes = PG_NONES(cx, uint32_t, count), *const image = PG_NEW(cx, uint32_t, count);
    for (size_t i = 0; i < supernodes->splits.count; i++)
        if (supernodes->splits.at[i].weight >= limit)
            pg_join(classes, supernodes->splits.at[i].terminal[0], supernodes->splits.at[i].terminal[1]);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, network->arcs.count);
    pg_weight *const weight = PG_NEW(cx, pg_weight, network->arcs.count / 2);
    pg_graph graph = {count, 0, tail, weight};
    for (uint32_t v = 0; v < count; v++) {
        const pg_flow_node node = network->nodes.at[v];
        for (uint32_t a = node.first; a < node.first + node.degree; a++) {
            const pg_flow_arc arc = network->arcs.at[a];
            if (arc.head < v)
                continue;
            if (pg_find(classes, roles[v].vertex) == pg_find(classes, roles[arc.head].vertex))
                merge(supernodes, v, arc.head);
            tail[2 * graph.edge_count] = v;
            tail[2 * graph.edge_count + 1] = arc.head;
            weight[graph.edge_count++] = arc.capacity;
        }
    }
    for (uint32_t v = 0; v < count; v++)
        image[v] = pg_find(supernodes->leader.at, v);
    const pg_graph smaller = pg_contracted(cx, &graph, image, count);
    pg_lay_out_network(cx, network, &smaller);
    pg_release(cx, mark);
}

void pg_link_terminals(const pg_supernodes *supernodes, pg_tree_edges *edges)
{
    const pg_node_role *const roles = supernodes->roles.at;
    pg_vertex *const terminal_of = PG_NEW(supernodes->cx, pg_vertex, supernodes->roles.count);
    for (pg_vertex v = 0; v < supernodes->vertex_count; v++)
        if (roles[v].rank > 0)
            terminal_of[roles[v].supernode] = v;
    for (size_t i = 0; i < supernodes->splits.count; i++) {
        const pg_split *const split = &supernodes->splits.at[i];
        pg_vertex inner = split->terminal[0];
        if (split->inner != PG_NONE)
            inner = terminal_of[roles[pg_find(supernodes->leader.at, split->inner)].supernode];
        const pg_vertex outer = terminal_of[roles[pg_find(supernodes->leader.at, split->outer)].supernode];
        pg_add_tree_edge(supernodes->cx, edges, inner, outer, split->weight);
    }
}
