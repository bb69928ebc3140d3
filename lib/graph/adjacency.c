/* Adjacency lists, and an order that keeps neighbours together.
 *
 * An input may be numbered at random, so these loops are arranged for their cache misses to overlap. */
#include "lib/graph/graph.h"

enum {
    ABREAST = 128, /* The rotations of so many vertices are walked together. */
    AHEAD = 6,     /* Prefetching looks so many places down the queue. */
};

typedef struct {
    pg_adjacency adjacency;
    const pg_dart *next;
    const pg_dart *some; /* per vertex, one of its darts */
} rotations;

static void walk_rotations(void *data, uint32_t begin, uint32_t end)
{
    const rotations *r = data;
    const uint32_t *first = r->adjacency.first;
    const pg_vertex *tail = r->adjacency.graph->tail;
    struct walk {
        uint32_t place, end;
        pg_dart dart;
    } walks[ABREAST];
    for (uint32_t v = begin, count = 0; v < end || count > 0;) {
        for (; v < end && count < ABREAST; v++)
            if (first[v] < first[v + 1])
                walks[count++] = (struct walk){first[v], first[v + 1], r->some[v]};
        uint32_t kept = 0;
        for (uint32_t i = 0; i < count; i++) {
            const struct walk walk = walks[i];
            r->adjacency.at[walk.place] = (pg_neighbour){walk.dart, tail[walk.dart ^ 1]};
            walks[kept] = (struct walk){walk.place + 1, walk.end, r->next[walk.dart]};
            kept += walk.place + 1 < walk.end;
        }
        count = kept;
    }
}

pg_adjacency pg_adjacency_of(pg_context *cx, const pg_graph *graph, const pg_dart *next)
{
    const uint32_t n = graph->vertex_count, darts = 2 * graph->edge_count;
    const pg_adjacency adjacency = {graph, PG_ZEROS(cx, uint32_t, n + 1), PG_NEW(cx, pg_neighbour, darts)};
    for (pg_dart d = 0; d < darts; d++)
        adjacency.first[graph->tail[d] + (next != NULL)]++;
    for (pg_vertex v = 0; v < n; v++)
        adjacency.first[v + 1] += adjacency.first[v];
    if (!next) {
        for (pg_dart d = darts; d-- > 0;)
            adjacency.at[--adjacency.first[graph->tail[d]]] = (pg_neighbour){d, graph->tail[d ^ 1]};
        return adjacency;
    }
    pg_dart *some = PG_NEW(cx, pg_dart, n);
    for (pg_dart d = 0; d < darts; d++)
        some[graph->tail[d]] = d;
    pg_in_slices(cx, n, walk_rotations, &(rotations){adjacency, next, some});
    pg_free(cx, some);
    return adjacency;
}

typedef struct {
    const pg_adjacency *adjacency;
    pg_vertex *queue; /* The vertices listed, and after them those that wait within the present patch. */
    bool *queued;
    uint32_t listed;
    PG_LIST(pg_vertex) border; /* The vertices beside the patches, from which further ones may start. */
} patches;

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
    const pg_adjacency adjacency = pg_adjacency_of(cx, graph, NULL);
    const pg_vertex *order = pg_patch_order(cx, &adjacency);
    for (uint32_t i = 0; i < graph->vertex_count; i++)
        number[order[i]] = i;
    pg_release(cx, mark);
    return number;
}
