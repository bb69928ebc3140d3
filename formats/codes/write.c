/* Writes graph6, sparse6 and planar_code. Their readers describe them. */
#include "formats/codes/codes.h"

enum { MOST_IN_6_BITS = 62, MOST_IN_18_BITS = 258047 }; /* a larger count would start with a tilde */

typedef struct {
    output *out;
    uint64_t pending;
    unsigned count; /* of the pending bits, which is below 6 */
} bit_sink;

static void put_bits(bit_sink *bits, uint64_t value, unsigned count)
{
    bits->pending = bits->pending << count | value;
    for (bits->count += count; bits->count >= 6; bits->count -= 6)
        put_char(bits->out, (char)(SIX_ZEROS + (bits->pending >> (bits->count - 6)) % 64));
}

/* Writes the number of vertices. Returns the edges sorted, each as its upper end above its lower end. */
static const uint64_t *start_line(writer *to, const document *doc)
{
    const pg_graph graph = renumbered(to->out->cx, &doc->graph, number_vertices(to, doc, 0, NULL));
    const unsigned tildes = graph.vertex_count > MOST_IN_18_BITS ? 2 : graph.vertex_count > MOST_IN_6_BITS;
    put_text(to->out, (text){"~~", tildes});
    put_bits(&(bit_sink){.out = to->out}, graph.vertex_count, tildes > 0 ? 18 * tildes : 6);
    uint64_t *const ends = PG_NEW(to->out->cx, uint64_t, graph.edge_count);
    for (pg_edge e = 0; e < graph.edge_count; e++)
        ends[e] = (uint64_t)graph.tail[2 * e + 1] << 32 | graph.tail[2 * e];
    pg_sort_words(to->out->cx, ends, graph.edge_count);
    return ends;
}

void write_graph6(writer *to, const document *doc)
{
    const uint64_t length = graph6_length(doc->graph.vertex_count);
    if (length + 4 > LONGEST_LINE)
        pg_fail(to->out->cx, PG_BAD_INPUT,
                "graph6 for %u vertices is a line of over %d MiB; use --to sparse6", doc->graph.vertex_count,
                LONGEST_LINE >> 20);
    const uint64_t *const ends = start_line(to, doc);
    uint64_t written = 0; /* characters */
    unsigned six = 0;     /* the bits of the next one */
    for (uint32_t i = 0; i < doc->graph.edge_count; i++) {
        const uint64_t u = (uint32_t)ends[i], v = ends[i] >> 32, place = v * (v - 1) / 2 + u;
        if (u == v || (i > 0 && ends[i] == ends[i - 1])) {
            warn_of_loss(
                to, "cannot hold loops or parallel edges; they are left out, which sparse6 would not do");
            continue;
        }
        for (; written < place / 6; written++, six = 0)
            put_char(to->out, (char)(SIX_ZEROS + six));
        six |= 1U << (5 - place % 6);
    }
    for (; written < length; written++, six = 0)
        put_char(to->out, (char)(SIX_ZEROS + six));
    put_char(to->out, '\n');
}

void write_sparse6(writer *to, const document *doc)
{
    put_char(to->out, ':');
    const uint64_t *const ends = start_line(to, doc);
    const unsigned width = sparse6_width(doc->graph.vertex_count);
    const uint64_t step = (uint64_t)1 << width;
    bit_sink bits = {.out = to->out};
    uint64_t current = 0;
    for (uint32_t i = 0; i < doc->graph.edge_count; i++) {
        const uint64_t u = (uint32_t)ends[i], v = ends[i] >> 32;
        if (v > current + 1)
            put_bits(&bits, step | v, width + 1);
        put_bits(&bits, v == current + 1 ? step | u : u, width + 1);
        current = v;
    }
    /* The padding is all ones, but starts with a zero where it would read as a loop at the last vertex. */
    const unsigned padding = (6 - bits.count) % 6;
    const bool like_loop = doc->graph.vertex_count == step && current + 2 == step && padding > width;
    put_bits(&bits, (1U << (padding - like_loop)) - 1, padding);
    put_char(to->out, '\n');
}

/* Returns, per place, the dart that starts its vertex's list, or PG_NONE. This grows the reader's spanning
 * forest, and starts each list with the edge on which the parent first names it, as the reader expects. */
static const pg_dart *first_darts(pg_context *cx, const pg_graph *graph, const pg_vertex *place,
                                  const pg_dart *clockwise)
{
    pg_dart *const first = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 2 * graph->edge_count; d-- > 0;)
        first[place[graph->tail[d]]] = d;
    bool *const reached = PG_ZEROS(cx, bool, graph->vertex_count);
    pg_heap unscanned = {0};
    for (pg_vertex root = 0; root < graph->vertex_count; root++) {
        if (!reached[root])
            pg_heap_push(cx, &unscanned, root, root);
        for (reached[root] = true; unscanned.count > 0;) {
            const pg_dart start = first[pg_heap_pop(&unscanned).item];
            for (pg_dart d = start; d != PG_NONE; d = clockwise[d] == start ? PG_NONE : clockwise[d]) {
                const pg_vertex v = place[graph->tail[d ^ 1]];
                if (!reached[v]) {
                    reached[v] = true;
                    first[v] = d ^ 1;
                    pg_heap_push(cx, &unscanned, v, v);
                }
            }
        }
    }
    return first;
}

static void put_entry(output *out, uint32_t entry, size_t width)
{
    while (width-- > 0)
        put_char(out, (char)(entry >> 8 * width));
}

void write_planar_code(writer *to, const document *doc)
{
    output *const out = to->out;
    const pg_graph *const graph = &doc->graph;
    const pg_vertex *const place = number_vertices(to, doc, 1, NULL);
    pg_dart *const clockwise = PG_NEW(out->cx, pg_dart, 2 * graph->edge_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        clockwise[doc->plane[PRIMAL]->next[d]] = d;
    const pg_dart *const first = first_darts(out->cx, graph, place, clockwise);
    /* A zero at the start announces wider entries, so a graph without vertices must use the widest. */
    const uint32_t count = graph->vertex_count;
    const size_t width = count == 0 || count > UINT16_MAX ? 4 : 1 + (count > UINT8_MAX);
    if (to->graph_count == 0)
        put_string(out, ">>planar_code<<");
    put_entry(out, 0, width - 1);
    put_entry(out, count, width);
    for (pg_vertex u = 0; u < count; u++) {
        uint32_t loop_ends = 0;
        for (pg_dart d = first[u]; d != PG_NONE; d = clockwise[d] == first[u] ? PG_NONE : clockwise[d]) {
            put_entry(out, place[graph->tail[d ^ 1]] + 1, width);
            loop_ends += graph->tail[d] == graph->tail[d ^ 1];
        }
        put_entry(out, 0, width);
        if (loop_ends > 2)
            warn_of_loss(to, "cannot hold how the loops at one vertex nest; they may be read back otherwise");
    }
}
