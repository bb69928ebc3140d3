#include "lib/general_cut_tree/pieces.h"

#include "lib/graph/graph.h"

#include <string.h>

static void add_role(pg_pieces *pieces, uint32_t piece, pg_vertex vertex)
{
    PG_PUSH(pieces->cx, pieces->roles, (pg_node_role){.piece = piece, .vertex = vertex});
    PG_PUSH(pieces->cx, pieces->leader, PG_NONE);
    PG_PUSH(pieces->cx, pieces->crossing, 0);
}

pg_pieces pg_pieces_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    pg_pieces pieces = {.cx = cx};
    /* A list that grows loses its large pages, which made flows several times slower. Space that is reserved
     * and not used costs nothing. Each split adds two nodes, and seldom many arcs. */
    const size_t most_nodes = 3 * (size_t)n + 1;
    PG_RESERVE(cx, pieces.network.nodes, most_nodes);
    PG_RESERVE(cx, pieces.network.capacity, most_nodes);
    PG_RESERVE(cx, pieces.network.arcs, 6 * (size_t)graph->edge_count);
    PG_RESERVE(cx, pieces.roles, most_nodes);
    PG_RESERVE(cx, pieces.leader, most_nodes);
    PG_RESERVE(cx, pieces.crossing, most_nodes);
    pg_lay_out_network(cx, &pieces.network, graph);
    pieces.capacity = memcpy(PG_NEW(cx, pg_weight, n), pieces.network.capacity.at, n * sizeof(pg_weight));
    pieces.by_rank = pg_lightest_first(cx, pieces.network.capacity.at, sizeof(pg_weight), n);
    PG_RESERVE(cx, pieces.splits, n);
    PG_RESERVE(cx, pieces.boundary, 1);
    for (pg_vertex v = 0; v < n; v++)
        add_role(&pieces, 0, v);
    for (uint32_t i = 0; i < n; i++)
        pieces.roles.at[pieces.by_rank[i]].rank = i + 1;
    return pieces;
}

static void detach(pg_pieces *pieces, uint32_t v, uint32_t arc)
{
    if (pieces->crossing.at[v] == 0)
        PG_PUSH(pieces->cx, pieces->boundary, v);
    pieces->crossing.at[v] += pieces->network.arcs.at[arc].capacity;
    pg_remove_flow_arc(&pieces->network, v, arc);
}

/* Makes a new piece of a cut's side. A node's arcs in the cut become one, to the stand-in in its piece. */
static void cut_off(pg_pieces *pieces, pg_flow_cut cut, pg_split *split)
{
    pg_flow_network *const network = &pieces->network;
    const uint32_t old_piece = pieces->roles.at[cut.side[0]].piece,
                   piece = (uint32_t)pieces->splits.count + 1;
    for (uint32_t i = 0; i < cut.side_count; i++)
        pieces->roles.at[cut.side[i]].piece = piece;
    pieces->boundary.count = 0;
    size_t inside = 0;
    for (uint32_t i = 0; i < cut.side_count; i++) {
        const pg_flow_node node = network->nodes.at[cut.side[i]];
        for (uint32_t a = node.first + node.degree; a-- > node.first;) {
            const pg_flow_arc arc = network->arcs.at[a];
            if (pieces->roles.at[arc.head].piece != piece) {
                detach(pieces, cut.side[i], a);
                detach(pieces, arc.head, arc.twin);
            }
        }
        inside += pieces->crossing.at[cut.side[i]] > 0;
    }
    split->stand_in[false] = pg_add_flow_node(pieces->cx, network, pieces->boundary.count - inside);
    add_role(pieces, old_piece, split->terminal[0]);
    split->stand_in[true] = pg_add_flow_node(pieces->cx, network, inside);
    add_role(pieces, piece, split->terminal[1]);
    for (size_t i = 0; i < pieces->boundary.count; i++) {
        const uint32_t v = pieces->boundary.at[i];
        pg_add_flow_edge(network, v, split->stand_in[pieces->roles.at[v].piece == piece],
                         pieces->crossing.at[v]);
        pieces->crossing.at[v] = 0;
    }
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
    pg_split split = {cut.weight, {inner, inner == source ? sink : source}, {inner, inner}};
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
    const pg_flow_network *const network = &pieces->network;
    pg_vertex *const terminal = PG_NONES(pieces->cx, pg_vertex, network->nodes.count);
    uint32_t *const stack = PG_NEW(pieces->cx, uint32_t, network->nodes.count);
    for (pg_vertex v = 0; v < forest->vertex_count; v++) {
        if (pieces->roles.at[v].rank == 0)
            continue;
        terminal[v] = stack[0] = v;
        for (size_t height = 1; height > 0;) {
            const pg_flow_node node = network->nodes.at[stack[--height]];
            for (uint32_t a = node.first; a < node.first + node.degree; a++) {
                const uint32_t head = network->arcs.at[a].head;
                if (terminal[head] == PG_NONE)
                    stack[height++] = head;
                terminal[head] = v;
            }
        }
    }
    for (size_t i = 0; i < pieces->splits.count; i++) {
        const pg_split *const split = &pieces->splits.at[i];
        const pg_vertex outer = terminal[pg_find(pieces->leader.at, split->stand_in[false])],
                        inner = terminal[pg_find(pieces->leader.at, split->stand_in[true])];
        pg_add_tree_edge(forest, split->stand_in[false] == split->stand_in[true] ? split->terminal[0] : inner,
                         outer, split->weight);
    }
}
