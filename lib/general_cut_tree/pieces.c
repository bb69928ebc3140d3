#include "lib/general_cut_tree/pieces.h"

#include <string.h>

static void add_role(pg_pieces *pieces, uint32_t piece, pg_vertex vertex)
{
    PG_PUSH(pieces->cx, pieces->roles, (pg_node_role){.piece = piece, .vertex = vertex, .place = PG_NONE});
    PG_PUSH(pieces->cx, pieces->leader, PG_NONE);
}

pg_pieces pg_pieces_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    pg_pieces pieces = {cx, n, .boundary = PG_NEW_LIST(cx)};
    /* A list that grows loses its large pages, which makes flows several times slower. Space that is reserved
     * and not used costs nothing. Each split adds at most two nodes, and seldom many arcs. */
    const size_t most_nodes = 3 * (size_t)n + 1;
    PG_RESERVE(cx, pieces.network.nodes, most_nodes);
    PG_RESERVE(cx, pieces.network.capacity, most_nodes);
    PG_RESERVE(cx, pieces.network.arcs, 6 * (size_t)graph->edge_count);
    PG_RESERVE(cx, pieces.roles, most_nodes);
    PG_RESERVE(cx, pieces.leader, most_nodes);
    PG_RESERVE(cx, pieces.splits, n);
    pg_lay_out_network(cx, &pieces.network, graph);
    pieces.capacity = memcpy(PG_NEW(cx, pg_weight, n), pieces.network.capacity.at, n * sizeof(pg_weight));
    pieces.by_rank = pg_lightest_first(cx, pieces.capacity, sizeof(pg_weight), n);
    uint32_t *const components = PG_NONES(cx, uint32_t, n);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (graph->weight[e] > 0)
            pg_join(components, graph->tail[2 * e], graph->tail[2 * e + 1]);
    for (pg_vertex v = 0; v < n; v++)
        add_role(&pieces, pg_find(components, v), v);
    pg_free(cx, components);
    for (uint32_t i = 0; i < n; i++)
        pieces.roles.at[pieces.by_rank[i]].rank = i + 1;
    return pieces;
}

/* Moves an arc of v out of the network, and into the boundary. */
static void detach(pg_pieces *pieces, uint32_t v, uint32_t arc)
{
    pg_node_role *const role = &pieces->roles.at[v];
    if (role->place == PG_NONE) {
        role->place = (uint32_t)pieces->boundary.count;
        PG_PUSH(pieces->cx, pieces->boundary, (pg_boundary_node){.node = v});
    }
    pieces->boundary.at[role->place].capacity += pieces->network.arcs.at[arc].capacity;
    pg_remove_flow_arc(&pieces->network, v, arc);
}

/* Returns a new node, which has an edge to each boundary node of its piece. */
static uint32_t add_stand_in(pg_pieces *pieces, uint32_t piece, pg_vertex vertex)
{
    const pg_boundary_node *const boundary = pieces->boundary.at;
    size_t degree = 0;
    for (size_t i = 0; i < pieces->boundary.count; i++)
        degree += pieces->roles.at[boundary[i].node].piece == piece;
    const uint32_t stand_in = pg_add_flow_node(pieces->cx, &pieces->network, degree);
    add_role(pieces, piece, vertex);
    for (size_t i = 0; i < pieces->boundary.count; i++) {
        pg_node_role *const role = &pieces->roles.at[boundary[i].node];
        role->place = PG_NONE;
        if (role->piece == piece)
            pg_add_flow_edge(&pieces->network, boundary[i].node, stand_in, boundary[i].capacity);
    }
    return stand_in;
}

/* Makes a new piece of a cut's side. If that has only one terminal, it needs no more flows, and so no arcs.
 */
static void cut_off(pg_pieces *pieces, pg_flow_cut cut, pg_split *split)
{
    pg_flow_network *const network = &pieces->network;
    const uint32_t old_piece = pieces->roles.at[cut.side[0]].piece, piece = (uint32_t)network->nodes.count;
    uint32_t terminal_count = 0;
    for (uint32_t i = 0; i < cut.side_count; i++) {
        pieces->roles.at[cut.side[i]].piece = piece;
        terminal_count += pieces->roles.at[cut.side[i]].rank > 0;
    }
    pieces->boundary.count = 0;
    for (uint32_t i = 0; i < cut.side_count; i++) {
        pg_flow_node *const node = &network->nodes.at[cut.side[i]];
        for (uint32_t a = node->first + node->degree; a-- > node->first;) {
            const pg_flow_arc arc = network->arcs.at[a];
            if (pieces->roles.at[arc.head].piece == piece)
                continue;
            if (terminal_count > 1)
                detach(pieces, cut.side[i], a);
            detach(pieces, arc.head, arc.twin);
        }
        if (terminal_count == 1)
            node->degree = 0;
    }
    split->outer = add_stand_in(pieces, old_piece, split->terminal[0]);
    if (terminal_count > 1)
        split->inner = add_stand_in(pieces, piece, split->terminal[1]);
}

/* Splits change neither the connectivity within a piece nor the capacity round a set of its nodes. */
static bool still_holds(const pg_node_role *roles, pg_vertex source, pg_vertex sink, pg_flow_cut cut)
{
    bool holds = roles[source].rank > 0 && roles[sink].rank > 0 && roles[source].piece == roles[sink].piece;
    for (uint32_t i = 0; i < cut.side_count && holds; i++)
        holds = roles[cut.side[i]].piece == roles[source].piece;
    return holds;
}

bool pg_split_piece(pg_pieces *pieces, pg_vertex source, pg_vertex sink, pg_flow_cut cut)
{
    if (!still_holds(pieces->roles.at, source, sink, cut))
        return false;
    const pg_vertex inner = cut.side[0];
    pg_split split = {cut.weight, {inner, inner == source ? sink : source}, inner, PG_NONE};
    /* A terminal that is cut off alone can stay behind as its own stand-in. */
    if (cut.side_count == 1 && !pieces->roles.at[inner].absorbed)
        pieces->roles.at[inner].rank = 0;
    else
        cut_off(pieces, cut, &split);
    PG_PUSH(pieces->cx, pieces->splits, split);
    return true;
}

pg_weight pg_median_split(const pg_pieces *pieces, pg_weight limit)
{
    const pg_mark mark = pg_take_mark(pieces->cx);
    PG_LIST(pg_weight) weights = {0};
    for (size_t i = 0; i < pieces->splits.count; i++)
        if (pieces->splits.at[i].weight < limit)
            PG_PUSH(pieces->cx, weights, pieces->splits.at[i].weight);
    const uint32_t count = (uint32_t)weights.count;
    const pg_weight median =
        count == 0
            ? 0
            : weights.at[pg_lightest_first(pieces->cx, weights.at, sizeof(pg_weight), count)[count / 2]];
    pg_release(pieces->cx, mark);
    return median;
}

/* Joins the sets of two nodes unless both have a terminal, which then leads the set. */
static void merge(const pg_pieces *pieces, uint32_t u, uint32_t v)
{
    u = pg_find(pieces->leader.at, u);
    v = pg_find(pieces->leader.at, v);
    const uint32_t stays = pieces->roles.at[u].rank > 0 ? u : v, goes = u ^ v ^ stays;
    if (u != v && pieces->roles.at[goes].rank == 0) {
        pieces->leader.at[goes] = stays;
        pieces->roles.at[stays].absorbed = true;
    }
}

void pg_shrink_pieces(pg_pieces *pieces, pg_weight limit)
{
    pg_context *const cx = pieces->cx;
    pg_flow_network *const network = &pieces->network;
    const pg_node_role *const roles = pieces->roles.at;
    const uint32_t count = (uint32_t)network->nodes.count;
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const classes = PG_NONES(cx, uint32_t, count), *const image = PG_NEW(cx, uint32_t, count);
    for (size_t i = 0; i < pieces->splits.count; i++)
        if (pieces->splits.at[i].weight >= limit)
            pg_join(classes, pieces->splits.at[i].terminal[0], pieces->splits.at[i].terminal[1]);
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
                merge(pieces, v, arc.head);
            tail[2 * graph.edge_count] = v;
            tail[2 * graph.edge_count + 1] = arc.head;
            weight[graph.edge_count++] = arc.capacity;
        }
    }
    for (uint32_t v = 0; v < count; v++)
        image[v] = pg_find(pieces->leader.at, v);
    const pg_graph smaller = pg_contracted(cx, &graph, image, count);
    pg_lay_out_network(cx, network, &smaller);
    pg_release(cx, mark);
}

void pg_link_terminals(const pg_pieces *pieces, const pg_forest *forest)
{
    const pg_node_role *const roles = pieces->roles.at;
    pg_vertex *const terminal_of = PG_NEW(pieces->cx, pg_vertex, pieces->roles.count);
    for (pg_vertex v = 0; v < pieces->vertex_count; v++)
        if (roles[v].rank > 0)
            terminal_of[roles[v].piece] = v;
    for (size_t i = 0; i < pieces->splits.count; i++) {
        const pg_split *const split = &pieces->splits.at[i];
        pg_vertex inner = split->terminal[0];
        if (split->inner != PG_NONE)
            inner = terminal_of[roles[pg_find(pieces->leader.at, split->inner)].piece];
        const pg_vertex outer = terminal_of[roles[pg_find(pieces->leader.at, split->outer)].piece];
        pg_add_tree_edge(forest, inner, outer, split->weight);
    }
}
