/* Where the shortest paths from the sources meet with unequal parity, they make an odd walk. */
#include "lib/general_basis/odd_cycle.h"

typedef enum { UNREACHED, REACHED, SETTLED_EVEN, SETTLED_ODD } vertex_state;

typedef struct {
    pg_context *cx;
    const pg_parity_graph *graph;
    pg_parity_path *path_to;
    uint8_t *state; /* per vertex, a vertex_state */
    pg_heap heap;
    pg_odd_walk best;
} parity_search;

static void reach(parity_search *search, pg_vertex v, pg_parity_path path)
{
    if (search->state[v] == UNREACHED || path.distance < search->path_to[v].distance)
        pg_heap_push(search->cx, &search->heap, path.distance, v);
    search->state[v] = REACHED;
    search->path_to[v] = path;
}

static void scan(parity_search *search, pg_vertex v)
{
    const pg_parity_graph *const graph = search->graph;
    const pg_network *const network = &graph->network;
    const pg_parity_path from = search->path_to[v];
    const uint32_t end = network->first[v + 1];
    search->state[v] = SETTLED_EVEN + from.odd;
    search->best.work += end - network->first[v];
    for (uint32_t i = network->first[v]; i < end; i++) {
        const pg_arc arc = network->arc[i];
        const bool odd = from.odd != graph->odd[i];
        const uint8_t state = search->state[arc.head];
        if (state == SETTLED_EVEN + odd)
            continue;
        const pg_parity_path *const to = &search->path_to[arc.head];
        const pg_length distance = from.distance + network->length[arc.dart / 2];
        if (state == UNREACHED) {
            const pg_length rest = graph->at_least ? graph->at_least[2 * arc.head + !odd] : 0;
            if (distance + PG_MAX(distance, rest) < search->best.length)
                reach(search, arc.head, (pg_parity_path){distance, from.source, arc.dart, odd});
        } else if (state == REACHED) {
            if (distance < to->distance || (distance == to->distance && arc.dart < to->dart))
                reach(search, arc.head, (pg_parity_path){distance, from.source, arc.dart, odd});
        } else if (distance + to->distance < search->best.length) {
            search->best =
                (pg_odd_walk){distance + to->distance, from.source, arc.dart / 2, search->best.work};
        }
    }
}

pg_odd_walk pg_shortest_odd_walk(pg_context *cx, const pg_parity_graph *graph, const pg_source *sources,
                                 size_t count, pg_length bound, pg_parity_path *path_to)
{
    const pg_mark mark = pg_take_mark(cx);
    parity_search search = {cx, graph, path_to, PG_ZEROS(cx, uint8_t, graph->network.vertex_count),
                            .best = {bound, PG_NONE, PG_NONE, 0}};
    for (size_t i = 0; i < count; i++)
        reach(&search, sources[i].vertex, (pg_parity_path){0, sources[i].vertex, PG_NONE, sources[i].odd});
    while (search.heap.count > 0 && 2 * search.heap.at[0].key < search.best.length) {
        const pg_vertex v = pg_heap_pop(&search.heap).item;
        if (search.state[v] == REACHED)
            scan(&search, v);
    }
    pg_release(cx, mark);
    return search.best;
}
