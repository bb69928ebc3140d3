/* Adjacency lists, and an order that keeps neighbours together. */
#include "lib/graph/graph.h"

enum { AHEAD = 6 }; /* Prefetching looks this many places down the queue. */

pg_adjacency pg_adjacency_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t darts = 2 * graph->edge_count;
    const pg_adjacency adjacency = {graph, pg_group_ends(cx, graph->tail, darts, graph->vertex_count),
                                    PG_NEW(cx, pg_neighbour, darts)};
    for (pg_dart d = darts; d-- > 0;)
        adjacency.at[--adjacency.first[graph->tail[d]]] = (pg_neighbour){d, graph->tail[d ^ 1]};
    return adjacency;
}

typedef struct {
    const pg_adjacency *adjacency;
    pg_vertex *queue; /* The order so far, followed by the queue of the patch that is growing. */
    bool *queued;
    uint32_t listed;
    PG_LIST(pg_vertex) border; /* The vertices beside the patches, from which further ones may start. */
} patches;

/* Lists up to PG_PATCH vertices breadth first. Those that are then still in the queue join the border. */
static void grow_patch(pg_context *cx, patches *p, pg_vertex start)
{
    const uint32_t *first = p->adjacency->first, end = p->listed + PG_PATCH;
    pg_vertex *const queue = p->queue;
    bool *const queued = p->queued;
    uint32_t i = p->listed, count = i + 1;
    queue[i] = start;
    queued[start] = true;
    for (; i < PG_MIN(count, end); i++) {
        if (i + 2 * AHEAD < count)
            __builtin_prefetch(&first[queue[i + 2 * AHEAD]]);
        if (i + AHEAD < count)
            __builtin_prefetch(&p->adjacency->at[first[queue[i + AHEAD]] + 1]);
        for (uint32_t k = first[queue[i]], last = first[queue[i] + 1]; k < last; k++) {
            /* To avoid a branch, the head is always written, and kept only if it is new. */
            const pg_vertex head = queue[count] = p->adjacency->at[k].head;
            count += !queued[head];
            queued[head] = true;
        }
    }
    for (p->listed = i; i < count; i++) {
        queued[queue[i]] = false;
        PG_PUSH(cx, p->border, queue[i]);
    }
}

pg_vertex *pg_patch_order(pg_context *cx, const pg_adjacency *adjacency)
{
    const uint32_t n = adjacency->graph->vertex_count;
    pg_vertex *order = PG_NEW(cx, pg_vertex, n + 1);
    const pg_mark mark = pg_take_mark(cx);
    patches p = {adjacency, order, .queued = PG_ZEROS(cx, bool, n)};
    for (uint32_t untried = 0, tried = 0; p.listed < n;) {
        const pg_vertex start = tried < p.border.count ? p.border.at[tried++] : untried++;
        if (!p.queued[start])
            grow_patch(cx, &p, start);
    }
    pg_release(cx, mark);
    return order;
}

pg_vertex *pg_patch_numbers(pg_context *cx, const pg_graph *graph)
{
    pg_vertex *number = PG_NEW(cx, pg_vertex, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_adjacency adjacency = pg_adjacency_of(cx, graph);
    const pg_vertex *order = pg_patch_order(cx, &adjacency);
    for (uint32_t i = 0; i < graph->vertex_count; i++)
        number[order[i]] = i;
    pg_release(cx, mark);
    return number;
}
