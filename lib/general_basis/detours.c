/* The cycles of the long edges that the rounds set aside: each edge with a shortest path between its ends.
 *
 * Most such paths are short, and a search from both ends of the edge finds them. Where those of one root have
 * cost as much as the root's whole tree, as at the hub of a fan, that tree gives the rest. */
#include "lib/general_basis/rounds.h"

/* Sets the darts of the shortest path from a long edge's first end to its second, and returns the length of
 * its cycle. `walk` has room for a cycle. */
static pg_length search_from_ends(pg_partial_basis *basis, pg_search *search, pg_edge e, pg_dart *walk)
{
    const pg_network *const network = search->network;
    pg_search_edge(search, e, pg_edge_length(network, e) + basis->detour[network->given[e] / 2]);
    const pg_chord *shortest = search->chords.at;
    for (size_t i = 1; i < search->chords.count; i++)
        if (search->chords.at[i].length < shortest->length)
            shortest = &search->chords.at[i];
    pg_chord_walk(search, shortest, walk);
    const uint32_t last = (uint32_t)shortest->length - 1;
    const bool backwards = walk[last] == 2 * e;
    for (uint32_t i = 0; i < last; i++)
        pg_set_path_dart(basis, network, walk[i] ^ backwards);
    return shortest->length;
}

/* Adds the cycles of the edges aside among those from `first` on that have the same first end, which becomes
 * their root. Returns the next edge. */
static pg_edge add_from_root(pg_partial_basis *basis, pg_search *search, pg_edge first, pg_dart *walk)
{
    const pg_network *const network = search->network;
    const pg_vertex root = network->tail[2 * first];
    bool has_tree = false;
    pg_edge e = first;
    for (search->work = 0; e < network->edge_count && network->tail[2 * e] == root; e++) {
        if (basis->witnesses.state[network->given[e] / 2] != PG_ASIDE)
            continue;
        if (!has_tree && search->work > network->first[network->vertex_count]) {
            has_tree = true;
            pg_search_all(search, root);
            for (size_t i = 1; i < search->nodes.count; i++)
                pg_set_path_dart(basis, network, search->nodes.at[i].dart);
        }
        const pg_vertex end = network->tail[2 * e + 1];
        const pg_length length =
            has_tree ? search->nodes.at[search->node_of[end]].distance + pg_edge_length(network, e)
                     : search_from_ends(basis, search, e, walk);
        pg_close_cycle(basis, network, root, e, length);
    }
    return e;
}

/* In a network whose vertices go by falling degree, an edge's first end is the one with more edges. */
void pg_add_detours(pg_partial_basis *basis)
{
    pg_context *const cx = basis->witnesses.cx;
    const uint32_t n = basis->witnesses.graph->vertex_count, m = basis->witnesses.graph->edge_count;
    const size_t before = basis->cycles.count;
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const degree = PG_NEW(cx, uint32_t, n);
    for (pg_vertex v = 0; v < n; v++)
        degree[v] = pg_degree_in(&basis->witnesses, v);
    const pg_network network = pg_network_left(&basis->witnesses, pg_group(cx, degree, n, 2 * m + 1).item);
    pg_search search = pg_search_in(cx, &network);
    pg_dart *const walk = PG_NEW(cx, pg_dart, n);
    for (pg_edge e = 0; e < m;)
        e = add_from_root(basis, &search, e, walk);
    pg_count(cx, "edges with detours", basis->cycles.count - before);
    pg_release(cx, mark);
}
