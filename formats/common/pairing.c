#include "formats/common/pairing.h"

static pg_vertex lower_end(const pg_graph *graph, pg_edge e)
{
    return PG_MIN(graph->tail[2 * e], graph->tail[2 * e + 1]);
}

static pg_vertex upper_end(const pg_graph *graph, pg_edge e)
{
    return PG_MAX(graph->tail[2 * e], graph->tail[2 * e + 1]);
}

static bool descends(const pg_graph *graph, pg_edge e)
{
    return graph->tail[2 * e] > graph->tail[2 * e + 1];
}

bool seems_listed_twice(const pg_graph *graph)
{
    enum { SAMPLES = 32, FILTER = 1 << 14 };
    const pg_vertex *const tail = graph->tail;
    const size_t count = graph->edge_count, stride = count / SAMPLES + 1;
    uint32_t sought[FILTER] = {0}, found = 0; /* a bit per sample */
    int samples = 0;
    for (size_t e = 0; e < count; e += stride) {
        const bool loop = tail[2 * e] == tail[2 * e + 1];
        for (size_t d = 2 * e; d < 2 * e + 2; d++)
            sought[(tail[d] * 31 + tail[d ^ 1]) % FILTER] |= (uint32_t)!loop << e / stride;
        samples += !loop;
    }
    for (pg_edge e = 0; e < count; e++) {
        for (uint32_t bits = sought[(tail[2 * e] * 31 + tail[2 * e + 1]) % FILTER]; bits; bits &= bits - 1) {
            const int sample = __builtin_ctz(bits);
            const pg_edge f = (pg_edge)(stride * (size_t)sample);
            const bool twin =
                lower_end(graph, e) == lower_end(graph, f) && upper_end(graph, e) == upper_end(graph, f);
            found |= (uint32_t)(twin && e != f) << sample;
        }
    }
    return 4 * __builtin_popcount(found) >= samples;
}

bool nearly_equal(const listed_edges *edges, pg_edge e, pg_edge f)
{
    /* A double has 53 bits, and a long sum spoils the last few. OSMnx has rounded lengths to 3 decimals. */
    enum { SOUND_BITS = 40, ROUNDED_EXPONENT = -3 };
    const pg_weight *const weight = edges->graph.weight;
    const pg_weight least = PG_MIN(weight[e], weight[f]), gap = PG_MAX(weight[e], weight[f]) - least;
    return gap == 0 || (edges->exponent <= ROUNDED_EXPONENT &&
                        (gap <= least >> SOUND_BITS || (gap == 1 && least >= 1000)));
}

static bool goes_before(const void *data, uint32_t e, uint32_t f)
{
    const pg_graph *const graph = data;
    if (upper_end(graph, e) != upper_end(graph, f))
        return upper_end(graph, e) < upper_end(graph, f);
    return descends(graph, e) != descends(graph, f) ? descends(graph, f)
                                                    : graph->weight[e] < graph->weight[f];
}

/* The edges between two vertices, sorted by direction and then by weight. */
typedef struct {
    const pg_edge *edge;
    uint32_t middle, count; /* those before the middle do not descend */
} bundle;

/* Goes through the bundles of a graph. */
typedef struct {
    pg_context *cx;
    const pg_graph *graph;
    uint64_t *sorted; /* the lower end above the edge */
    pg_edge *edge;
    uint32_t count, next, ready; /* the edges before `ready` are in their final order */
} bundler;

static bundler bundler_of(pg_context *cx, const pg_graph *graph, const bool *left_out)
{
    bundler b = {
        cx, graph, PG_NEW(cx, uint64_t, graph->edge_count), PG_NEW(cx, pg_edge, graph->edge_count), 0, 0, 0};
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (!left_out || !left_out[e])
            b.sorted[b.count++] = (uint64_t)lower_end(graph, e) << 32 | e;
    pg_sort_high_bits(cx, b.sorted, b.count, 32);
    return b;
}

static inline bool next_bundle(bundler *b, bundle *found)
{
    if (b->next == b->count)
        return false;
    if (b->next == b->ready) {
        for (; b->ready < b->count && b->sorted[b->ready] >> 32 == b->sorted[b->next] >> 32; b->ready++)
            b->edge[b->ready] = (pg_edge)b->sorted[b->ready];
        pg_sort(b->cx, b->edge + b->next, b->ready - b->next, goes_before, b->graph);
    }
    *found = (bundle){b->edge + b->next, 0, 0};
    const pg_vertex other = upper_end(b->graph, found->edge[0]);
    for (; b->next < b->ready && upper_end(b->graph, b->edge[b->next]) == other; b->next++, found->count++)
        found->middle += !descends(b->graph, b->edge[b->next]);
    return true;
}

typedef enum { EQUAL, NEARLY_EQUAL, ANY_WEIGHT } likeness;

/* Pairs two edges that have no mates yet, if they are that much alike. */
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
    const uint32_t pairs = PG_MIN(b.middle, b.count - b.middle);
    uint32_t made = 0;
    for (likeness need = EQUAL; made < pairs; need++) {
        for (uint32_t i = 0, k = b.middle; i < b.middle && k < b.count;) {
            const pg_edge e = b.edge[i], f = b.edge[k];
            if (p->mate[e] != PG_NONE || p->mate[f] != PG_NONE)
                ++*(p->mate[e] != PG_NONE ? &i : &k);
            else if (try_pair(p, edges, e, f, need))
                made++, i++, k++;
            else
                ++*(edges->graph.weight[e] < edges->graph.weight[f] ? &i : &k);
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

/* Loops that are known to be two-way streets have a reverse, whatever it weighs. */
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
    bundler all = bundler_of(cx, graph, edges->one_way);
    for (bundle b; next_bundle(&all, &b);) {
        if (graph->tail[2 * b.edge[0]] == graph->tail[2 * b.edge[0] + 1])
            pair_loops(&p, edges, b);
        else
            pair_bundle(&p, edges, b);
    }
    return p;
}

/* The edges are taken one end at a time, and each of the other ends remembers its first edge from that one.
 */
const pg_edge *first_parallels(pg_context *cx, const pg_graph *graph, bool ordered)
{
    pg_edge *const first = PG_NEW(cx, pg_edge, graph->edge_count);
    const pg_mark mark = pg_take_mark(cx);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        first[e] = ordered ? graph->tail[2 * e] : lower_end(graph, e);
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
