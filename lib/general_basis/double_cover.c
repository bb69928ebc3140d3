/* Three uses of Dijkstra's algorithm in the double cover: distances, odd walks, and winding numbers. */
#include "lib/general_basis/odd_cycle.h"

/* A proof by winding numbers is given up after so many laps, since potentials that settle at all do so in a
 * few. The potentials start at this multiple of a length, which must fit in 128 bits. */
enum { MOST_LAPS = 6 };

static inline void lower(pg_cover_search *search, uint32_t node, pg_length distance, pg_dart dart)
{
    if (distance < search->distance[node]) {
        if (search->distance[node] == PG_ENDLESS)
            PG_PUSH(search->cx, search->reached, node);
        search->distance[node] = distance;
        search->dart[node] = dart;
        pg_heap_push(search->cx, &search->heap, distance, node);
    }
}

/* Returns the nearest node that waits to be scanned, or PG_NONE. */
static uint32_t next_node(pg_cover_search *search)
{
    while (search->heap.count > 0) {
        const pg_heap_entry next = pg_heap_pop(&search->heap);
        if (next.key == search->distance[next.item])
            return next.item;
    }
    return PG_NONE;
}

/* Relaxes a node's arcs, and returns how many it has. */
static uint32_t scan(pg_cover_search *search, uint32_t node, bool with_witness)
{
    const pg_network *const network = &search->cover->network;
    const uint32_t first = network->first[node / 2], end = network->first[node / 2 + 1];
    const pg_length distance = search->distance[node];
    for (uint32_t i = first; i < end; i++) {
        const pg_neighbour arc = network->arc[i];
        const bool odd = search->cover->odd[i];
        if (with_witness || !odd)
            lower(search, 2 * arc.head + (node % 2 != odd), distance + pg_edge_length(network, arc.dart / 2),
                  arc.dart);
    }
    return end - first;
}

pg_cover_search pg_search_cover(pg_context *cx, const pg_double_cover *cover, pg_cover_nodes from,
                                pg_length bound)
{
    const uint32_t count = 2 * cover->network.vertex_count;
    pg_cover_search search = {cx, cover, PG_NEW(cx, pg_length, count), .dart = PG_NEW(cx, pg_dart, count)};
    for (uint32_t node = 0; node < count; node++)
        search.distance[node] = bound;
    for (size_t i = 0; i < from.count; i++)
        lower(&search, from.at[i], 0, PG_NONE);
    for (uint32_t node; (node = next_node(&search)) != PG_NONE;)
        scan(&search, node, true);
    return search;
}

/* The search goes out to half the walk's length. From a node, the rest of the walk is a path from the root to
 * the vertex's other node, so a node is passed over if that must be too long. */
pg_odd_walk pg_shortest_odd_walk(pg_cover_search *search, uint32_t root, pg_length bound)
{
    const pg_length *const distance = search->distance, *const at_least = search->cover->at_least;
    while (search->reached.count > 0)
        search->distance[search->reached.at[--search->reached.count]] = PG_ENDLESS;
    search->heap.count = 0;
    lower(search, root, 0, PG_NONE);
    pg_odd_walk best = {bound, root / 2, PG_NONE, 0};
    for (uint32_t node; (node = next_node(search)) != PG_NONE && 2 * distance[node] < best.length;) {
        if (!at_least || distance[node] + at_least[node ^ 1] < best.length)
            best.work += scan(search, node, true);
        if (distance[node] + distance[node ^ 1] < best.length) {
            best.length = distance[node] + distance[node ^ 1];
            best.opposite = node / 2;
        }
    }
    return best;
}

static bool is_removed(const pg_cover_search *search, pg_vertex v)
{
    return search->cover->at_least[2 * v] == PG_ENDLESS;
}

/* Relaxes the witness's edges at a root in both directions. False if a potential would fall below 0. */
static bool relax_witness(pg_cover_search *search, uint32_t root, pg_length length)
{
    const pg_network *const network = &search->cover->network;
    for (uint32_t i = network->first[root / 2]; i < network->first[root / 2 + 1]; i++) {
        if (!search->cover->odd[i] || is_removed(search, root / 2) ||
            is_removed(search, network->arc[i].head))
            continue;
        const pg_dart forward = network->arc[i].dart ^ root % 2;
        const uint32_t from = 2 * network->tail[forward], to = 2 * network->tail[forward ^ 1];
        if (search->distance[from] < length)
            return false;
        lower(search, to, search->distance[from] + pg_edge_length(network, forward / 2) - length, forward);
        lower(search, from, search->distance[to] + pg_edge_length(network, forward / 2) + length,
              forward ^ 1);
    }
    return true;
}

/* Give each edge of the witness a direction, and let a cycle's winding number be how many more of them it
 * takes forwards than backwards. For an odd cycle that is not 0, so one way round it is at least 1. Now take
 * the length off every forward arc and add it to every backward one. If that leaves no negative cycle, then
 * every odd cycle is at least so long. Bellman and Ford's method tells, with potentials on the even nodes.
 *
 * Any directions make this sound; here edges lead away from even roots and towards odd ones. It succeeds
 * where the witness is a cross-section with two sides, all its edges cross it the same way, and going round
 * twice saves nothing, as in a periodic lattice. */
bool pg_proves_shortest(pg_context *cx, const pg_double_cover *cover, pg_cover_nodes roots, pg_length length)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_cover_search search = pg_search_cover(cx, cover, (pg_cover_nodes){0}, MOST_LAPS * length);
    bool settled = false, in_range = true;
    for (int lap = 0; lap < MOST_LAPS && in_range && !settled; lap++) {
        for (uint32_t node; (node = next_node(&search)) != PG_NONE;)
            if (!is_removed(&search, node / 2))
                scan(&search, node, false);
        for (size_t i = 0; i < roots.count && in_range; i++)
            in_range = relax_witness(&search, roots.at[i], length);
        settled = in_range && search.heap.count == 0;
    }
    pg_release(cx, mark);
    return settled;
}
