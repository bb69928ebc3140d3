/* Give each edge of the witness a direction, and let a cycle's winding number be how many more of them it
 * takes forwards than backwards. For an odd cycle that is not 0, so one way round it is at least 1. Now take
 * the length L off every forward arc and add it to every backward one. If that leaves no negative cycle,
 * which Bellman and Ford's method tells, then every odd cycle is at least L long.
 *
 * Any directions make this sound. It succeeds where the witness is a wall with two sides, all edges cross it
 * the same way, and going round twice is no bargain; as in a periodic lattice, whose ties defeat other
 * bounds. */
#include "lib/general_basis/winding.h"

/* Potentials settle in a few laps if they do at all. So many times a length still fit in 128 bits. */
enum { MOST_LAPS = 6 };

typedef enum { UNSEEN, NEAR_SIDE, FAR_SIDE } wall_side;

static bool touches_wall(const pg_parity_graph *graph, pg_vertex v)
{
    for (uint32_t i = graph->network.first[v]; i < graph->network.first[v + 1]; i++)
        if (graph->odd[i])
            return true;
    return false;
}

/* Sides spread from one vertex at the wall to the next by the fewest edges, so never the long way round. */
static void spread_sides(pg_context *cx, const pg_parity_graph *graph, pg_heap *heap, uint8_t *side,
                         pg_vertex start)
{
    const pg_network *const network = &graph->network;
    side[start] = NEAR_SIDE;
    for (pg_heap_push(cx, heap, 0, start); heap->count > 0;) {
        const pg_heap_entry next = pg_heap_pop(heap);
        for (uint32_t i = network->first[next.item]; i < network->first[next.item + 1]; i++) {
            const pg_vertex head = network->arc[i].head;
            if (side[head] != UNSEEN)
                continue;
            side[head] = (side[next.item] == FAR_SIDE) != graph->odd[i] ? FAR_SIDE : NEAR_SIDE;
            pg_heap_push(cx, heap, touches_wall(graph, head) ? 0 : next.key + 1, head);
        }
    }
}

/* Returns the forward darts of the witness's edges. */
static pg_darts direct_edges(pg_context *cx, const pg_parity_graph *graph, pg_heap *heap)
{
    const pg_network *const network = &graph->network;
    uint8_t *const side = PG_ZEROS(cx, uint8_t, network->vertex_count);
    PG_LIST(pg_dart) forward = {0};
    for (pg_vertex v = 0; v < network->vertex_count; v++) {
        if (side[v] == UNSEEN && touches_wall(graph, v))
            spread_sides(cx, graph, heap, side, v);
        for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++) {
            const pg_arc arc = network->arc[i];
            if (graph->odd[i] && arc.dart % 2 == 0 && !graph->removed[v] && !graph->removed[arc.head])
                PG_PUSH(cx, forward, arc.dart ^ (side[v] == FAR_SIDE));
        }
    }
    return (pg_darts){forward.at, (uint32_t)forward.count};
}

static void lower(pg_context *cx, pg_heap *heap, pg_length *potential, pg_vertex v, pg_length to)
{
    if (to < potential[v])
        pg_heap_push(cx, heap, potential[v] = to, v);
}

/* Relaxes the arcs outside the witness, none of which is negative. */
static void settle(pg_context *cx, const pg_parity_graph *graph, pg_heap *heap, pg_length *potential)
{
    const pg_network *const network = &graph->network;
    while (heap->count > 0) {
        const pg_heap_entry next = pg_heap_pop(heap);
        if (next.key > potential[next.item])
            continue;
        for (uint32_t i = network->first[next.item]; i < network->first[next.item + 1]; i++) {
            const pg_arc arc = network->arc[i];
            if (!graph->odd[i] && !graph->removed[arc.head])
                lower(cx, heap, potential, arc.head, next.key + network->length[arc.dart / 2]);
        }
    }
}

bool pg_proves_shortest(pg_context *cx, const pg_parity_graph *graph, pg_length length)
{
    const pg_network *const network = &graph->network;
    const pg_mark mark = pg_take_mark(cx);
    pg_heap heap = {0};
    const pg_darts forward = direct_edges(cx, graph, &heap);
    pg_length *const potential = PG_NEW(cx, pg_length, network->vertex_count);
    for (pg_vertex v = 0; v < network->vertex_count; v++)
        potential[v] = MOST_LAPS * length;
    bool settled = false, in_range = true;
    for (int lap = 0; lap < MOST_LAPS && in_range && !settled; lap++) {
        for (uint32_t i = 0; i < forward.count && in_range; i++) {
            const pg_vertex u = network->tail[forward.dart[i]], v = network->tail[forward.dart[i] ^ 1];
            const pg_length own = network->length[forward.dart[i] / 2];
            in_range = potential[u] >= length;
            if (in_range)
                lower(cx, &heap, potential, v, potential[u] + own - length);
            lower(cx, &heap, potential, u, potential[v] + own + length);
        }
        settled = in_range && heap.count == 0;
        settle(cx, graph, &heap, potential);
    }
    pg_release(cx, mark);
    return settled;
}
