#include "formats/common/pairing.h"

static bool descends(const pg_graph *graph, pg_edge e)
{
    return graph->tail[2 * e] > graph->tail[2 * e + 1];
}

/* The ends of an edge as one number, whatever its direction. */
static uint64_t ends_of(const pg_graph *graph, size_t e)
{
    const uint64_t u = graph->tail[2 * e], v = graph->tail[2 * e + 1];
    return u < v ? u << 32 | v : v << 32 | u;
}

bool seems_listed_twice(const pg_graph *graph)
{
    enum { SAMPLES = 32, FILTER = 1 << 14 }; /* most of its places are empty */
    const pg_vertex *const tail = graph->tail;
    const size_t count = graph->edge_count, stride = count / SAMPLES + 1;
    uint32_t sought[FILTER] = {0}, samples = 0, found = 0; /* a bit per sample */
    for (size_t e = 0; e < count; e += stride) {
        const uint32_t bit = (uint32_t)(tail[2 * e] != tail[2 * e + 1]) << e / stride;
        sought[(tail[2 * e] + tail[2 * e + 1]) % FILTER] |= bit;
        samples |= bit;
    }
    for (size_t e = 0; e < count; e++) {
        for (uint32_t bits = sought[(tail[2 * e] + tail[2 * e + 1]) % FILTER]; bits; bits &= bits - 1) {
            const size_t f = stride * (size_t)__builtin_ctz(bits);
            found |= e != f && ends_of(graph, e) == ends_of(graph, f) ? bits & -bits : 0;
        }
    }
    return 4 * __builtin_popcount(found) >= __builtin_popcount(samples);
}

bool nearly_equal(const listed_edges *edges, pg_edge e, pg_edge f)
{
    /* One length, summed in two orders, can differ in the last of a double's 53 bits. If it was then rounded
     * to three decimals or more, as OSMnx has done, it can also differ by one unit. */
    enum { SOUND_BITS = 40, ROUNDED_EXPONENT = -3 };
    const pg_weight *const weight = edges->graph.weight;
    const pg_weight least = PG_MIN(weight[e], weight[f]), gap = PG_MAX(weight[e], weight[f]) - least;
    return gap == 0 || (edges->exponent <= ROUNDED_EXPONENT &&
                        (gap <= least >> SOUND_BITS || (gap == 1 && least >= 1000)));
}

static bool goes_before(const void *data, uint32_t e, uint32_t f)
{
    const pg_graph *const graph = data;
    return descends(graph, e) != descends(graph, f) ? descends(graph, f)
                                                    : graph->weight[e] < graph->weight[f];
}

/* The edges between two vertices, sorted by direction and then by weight. */
typedef struct {
    const pg_edge *edge;
    uint32_t middle, count; /* those before the middle do not descend */
} bundle;

typedef enum { EQUAL, NEARLY_EQUAL, ANY_WEIGHT } likeness;

/* Pairs two edges that have no mates yet, if their weights are as alike as is needed. */
static inline bool try_pair(pairing *p, const listed_edges *edges, pg_edge e, pg_edge f, likeness need)
{
    if (edges->graph.weight[e] != edges->graph.weight[f]) {
        if (need == EQUAL || (need == NEARLY_EQUAL && !nearly_equal(edges, e, f)))
            return false;
        p->noisy |= need == NEARLY_EQUAL;
        p->unequal = PG_MIN(p->unequal, PG_MIN(e, f));
    }
    p->mate[e] = f;
    p->mate[f] = e;
    return true;
}

static void count_repeats(pairing *p, const pg_edge *edge, uint32_t count)
{
    if (count < 2)
        return;
    p->repeated += count;
    p->repeat = PG_MIN(p->repeat, edge[0]);
}

static void pair_bundle(pairing *p, const listed_edges *edges, bundle b)
{
    const pg_weight *const weight = edges->graph.weight;
    const uint32_t pairs = PG_MIN(b.middle, b.count - b.middle);
    uint32_t made = 0;
    for (likeness need = EQUAL; made < pairs; need++) {
        for (uint32_t i = 0, k = b.middle; i < b.middle && k < b.count;) {
            const pg_edge e = b.edge[i], f = b.edge[k];
            made += p->mate[e] == PG_NONE && p->mate[f] == PG_NONE && try_pair(p, edges, e, f, need);
            if (p->mate[e] != PG_NONE || (p->mate[f] == PG_NONE && weight[e] < weight[f]))
                i++;
            else
                k++;
        }
    }
    for (uint32_t i = 0; 2 * pairs < b.count && i < b.count; i++)
        if (p->mate[b.edge[i]] == PG_NONE)
            p->single = PG_MIN(p->single, b.edge[i]);
    count_repeats(p, b.edge, b.middle);
    count_repeats(p, b.edge + b.middle, b.count - b.middle);
    p->pairs += pairs;
    p->singles += b.count - 2 * pairs;
    p->joined += pairs > 0;
    p->repeated_ends += PG_MAX(b.middle, b.count - b.middle) > 1;
}

/* A loop has no direction, so only its weight suggests that another is its reverse. But if the input tells
 * one-way streets apart, the loops here are two-way, and are paired whatever they weigh. */
static void pair_loops(pairing *p, const listed_edges *edges, bundle b)
{
    for (likeness need = EQUAL; need <= (edges->one_way ? ANY_WEIGHT : NEARLY_EQUAL); need++) {
        pg_edge waiting = PG_NONE;
        for (uint32_t i = 0; i < b.count; i++)
            if (p->mate[b.edge[i]] == PG_NONE)
                waiting =
                    waiting != PG_NONE && try_pair(p, edges, waiting, b.edge[i], need) ? PG_NONE : b.edge[i];
    }
}

pairing pairing_of(pg_context *cx, const listed_edges *edges)
{
    const pg_graph *const graph = &edges->graph;
    pairing p = {.mate = PG_NONES(cx, pg_edge, graph->edge_count),
                 .unequal = PG_NONE,
                 .single = PG_NONE,
                 .repeat = PG_NONE};
    pg_edge *const first = first_parallels(cx, graph, false);
    for (pg_edge e = 0; edges->one_way && e < graph->edge_count; e++)
        first[e] = edges->one_way[e] ? PG_NONE : first[e];
    const pg_groups bundles = pg_group(cx, first, graph->edge_count, graph->edge_count);
    for (uint32_t start = 0, end; start < bundles.start[graph->edge_count]; start = end) {
        end = bundles.start[first[bundles.item[start]] + 1];
        pg_sort(cx, bundles.item + start, end - start, goes_before, graph);
        bundle b = {bundles.item + start, 0, end - start};
        while (b.middle < b.count && !descends(graph, b.edge[b.middle]))
            b.middle++;
        if (graph->tail[2 * b.edge[0]] == graph->tail[2 * b.edge[0] + 1])
            pair_loops(&p, edges, b);
        else
            pair_bundle(&p, edges, b);
    }
    return p;
}

/* The edges are grouped by one end, and within a group each other end remembers its first edge. */
pg_edge *first_parallels(pg_context *cx, const pg_graph *graph, bool ordered)
{
    pg_edge *const first = PG_NEW(cx, pg_edge, graph->edge_count);
    const pg_mark mark = pg_take_mark(cx);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        first[e] = ordered ? graph->tail[2 * e] : PG_MIN(graph->tail[2 * e], graph->tail[2 * e + 1]);
    const pg_groups from = pg_group(cx, first, graph->edge_count, graph->vertex_count);
    uint32_t *const place_to = PG_NONES(cx, uint32_t, graph->vertex_count); /* in from.item */
    for (pg_vertex u = 0; u < graph->vertex_count; u++) {
        for (uint32_t i = from.start[u]; i < from.start[u + 1]; i++) {
            const pg_edge e = from.item[i];
            uint32_t *const place = &place_to[graph->tail[2 * e] + graph->tail[2 * e + 1] - u];
            if (*place == PG_NONE || *place < from.start[u])
                *place = i;
            first[e] = from.item[*place];
        }
    }
    pg_release(cx, mark);
    return first;
}

bool has_parallel_edges(pg_context *cx, const pg_graph *graph)
{
    const pg_edge *const first = first_parallels(cx, graph, false);
    pg_edge e = 0;
    while (e < graph->edge_count && first[e] == e)
        e++;
    pg_free(cx, first);
    return e < graph->edge_count;
}
