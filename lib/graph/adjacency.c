/* An input may be numbered at random, so these loops are arranged for their cache misses to overlap. */
#include "lib/graph/graph.h"

enum {
    ABREAST = 128,   /* vertices whose rotations are walked together */
    AHEAD = 6,       /* places of the queue, for prefetching */
    PATCH = 512,     /* vertices, whose data a few searches in a row keep in the cache */
    HUB_DEGREE = 32, /* beyond that of any mesh; a search that meets such a vertex costs many ordinary ones */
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
    pg_vertex *queue; /* the vertices swept, and after them those that wait within the present patch */
    bool *queued;
    uint32_t swept;
    PG_LIST(pg_vertex) seeds; /* of further patches */
} sweep;

static void sweep_patch(pg_context *cx, sweep *s, pg_vertex seed)
{
    const uint32_t *first = s->adjacency->first, end = s->swept + PATCH;
    pg_vertex *const queue = s->queue;
    bool *const queued = s->queued;
    uint32_t i = s->swept, count = i + 1;
    queued[queue[i] = seed] = true;
    for (; i < PG_MIN(count, end); i++) {
        if (i + 2 * AHEAD < count)
            __builtin_prefetch(&first[queue[i + 2 * AHEAD]]);
        if (i + AHEAD < count)
            __builtin_prefetch(&s->adjacency->at[first[queue[i + AHEAD]] + 1]);
        for (uint32_t k = first[queue[i]], last = first[queue[i] + 1]; k < last; k++) {
            const pg_vertex head = queue[count] = s->adjacency->at[k].head;
            count += !queued[head];
            queued[head] = true;
        }
    }
    for (s->swept = i; i < count; i++) {
        queued[queue[i]] = false;
        PG_PUSH(cx, s->seeds, queue[i]);
    }
}

pg_vertex *pg_sweep_order(pg_context *cx, const pg_adjacency *adjacency)
{
    const uint32_t n = adjacency->graph->vertex_count, *first = adjacency->first;
    pg_vertex *order = PG_NEW(cx, pg_vertex, n);
    const pg_mark mark = pg_take_mark(cx);
    sweep s = {adjacency, PG_NEW(cx, pg_vertex, n + 1), .queued = PG_ZEROS(cx, bool, n)};
    for (uint32_t untried = 0, sown = 0; s.swept < n;) {
        const pg_vertex seed = sown < s.seeds.count ? s.seeds.at[sown++] : untried++;
        if (!s.queued[seed])
            sweep_patch(cx, &s, seed);
    }
    bool *const is_hub = s.queued;
    PG_LIST(uint64_t) hubs = {0};
    for (pg_vertex v = 0; v < n; v++)
        if ((is_hub[v] = first[v + 1] - first[v] >= HUB_DEGREE))
            PG_PUSH(cx, hubs, (uint64_t)(first[v + 1] - first[v]) << 32 | v);
    pg_sort_words(cx, hubs.at, hubs.count);
    uint32_t place = 0;
    for (uint32_t i = n; i-- > 0;)
        if (!is_hub[s.queue[i]])
            order[place++] = s.queue[i];
    for (size_t i = 0; i < hubs.count; i++)
        order[place++] = (pg_vertex)hubs.at[i];
    pg_release(cx, mark);
    return order;
}
