#include "lib/general_basis/odd_search.h"

pg_parity_search pg_parity_search_in(pg_context *cx, uint32_t vertex_count)
{
    return (pg_parity_search){PG_ZEROS(cx, pg_parity_node, vertex_count), PG_NEW(cx, pg_vertex, vertex_count),
                              0};
}

static void reach(pg_context *cx, pg_parity_search *search, pg_heap *heap, pg_vertex v, pg_parity_node node)
{
    if (!search->nodes[v].reached)
        search->reached[search->reached_count++] = v;
    search->nodes[v] = node;
    pg_heap_push(cx, heap, node.distance, v);
}

static void scan(pg_context *cx, pg_parity_search *search, pg_heap *heap, const pg_parity_graph *graph,
                 pg_vertex v, pg_odd_walk *best)
{
    const pg_network *const network = &graph->network;
    search->nodes[v].settled = true;
    const pg_parity_node from = search->nodes[v];
    for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++) {
        const pg_arc arc = network->arc[i];
        const pg_parity_node *const to = &search->nodes[arc.head];
        const bool odd = from.odd != graph->odd[i];
        if (to->settled && odd == to->odd)
            continue;
        const pg_length distance = from.distance + (arc.weight < UINT32_MAX ? pg_length_of(arc.weight)
                                                                            : network->length[arc.dart / 2]);
        if (to->settled) {
            if (distance + to->distance < best->length)
                *best = (pg_odd_walk){distance + to->distance, from.source, arc.dart / 2, best->work};
        } else if (to->reached ? distance < to->distance ||
                                     (graph->preferred && graph->preferred[arc.head] == arc.dart &&
                                      distance == to->distance)
                               : 2 * distance < best->length && !graph->removed[arc.head]) {
            reach(cx, search, heap, arc.head,
                  (pg_parity_node){distance, from.source, arc.dart, odd, .reached = true});
        }
    }
    best->work += network->first[v + 1] - network->first[v];
}

pg_odd_walk pg_shortest_odd_walk(pg_context *cx, pg_parity_search *search, const pg_parity_graph *graph,
                                 const pg_source *sources, size_t count, pg_length bound)
{
    while (search->reached_count > 0)
        search->nodes[search->reached[--search->reached_count]] = (pg_parity_node){0};
    pg_heap heap = {0};
    for (size_t i = 0; i < count; i++)
        reach(cx, search, &heap, sources[i].vertex,
              (pg_parity_node){0, sources[i].vertex, PG_NONE, sources[i].odd, .reached = true});
    pg_odd_walk best = {bound, PG_NONE, PG_NONE, 0};
    while (heap.count > 0 && 2 * heap.at[0].key < best.length) {
        const pg_vertex v = pg_heap_pop(&heap).item;
        if (!search->nodes[v].settled)
            scan(cx, search, &heap, graph, v, &best);
    }
    pg_free(cx, heap.at);
    return best;
}
