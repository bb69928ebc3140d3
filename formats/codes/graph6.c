/* graph6: the number of vertices, then a bit for each pair, in the order 01, 02, 12, 03, 13, 23 and so on. */
#include "formats/codes/codes.h"
#include "formats/codes/six_bits.h"
#include "formats/common/writer.h"

#include <inttypes.h>

static uint64_t pairs_among(uint64_t order)
{
    return order > 0 ? order * (order - 1) / 2 : 0;
}

static uint64_t characters_for(uint64_t order)
{
    return (pairs_among(order) + 5) / 6;
}

/* A word can be the title of a table, so its length must fit and the next line must be code too. */
bool is_graph6(text head)
{
    if (text_starts(head, ">>graph6<<"))
        return true;
    const bool long_head = head.length >= HEAD_SIZE;
    bit_source bits = {first_code_line(&head), 0};
    uint64_t order = 0;
    if (!is_six_bit_text(bits.line) || !take_order(&bits, &order) || order > PG_MAX_COUNT)
        return false;
    const uint64_t characters = bits_left(&bits) / 6;
    if (long_head && head.length == 0)
        return characters <= characters_for(order);
    text next = {"", 0};
    while (next.length == 0 && head.length > 0)
        next = first_code_line(&head);
    return characters == characters_for(order) && is_six_bit_text(text_after(next, text_starts(next, ":")));
}

void read_graph6_edges(builder *b, bit_source bits)
{
    if (bits_left(&bits) / 6 != characters_for(b->numbered))
        input_fail(b->in, "graph6 for %u vertices has %" PRIu64 " characters after the count, not %" PRIu64,
                   b->numbered, characters_for(b->numbered), bits_left(&bits) / 6);
    for (pg_vertex v = 1; v < b->numbered; v++)
        for (pg_vertex u = 0; u < v; u++)
            if (take_bits(&bits, 1))
                builder_edge(b, u, v, DECIMAL_ONE);
    if (take_bits(&bits, (unsigned)bits_left(&bits)) != 0)
        input_fail(b->in, "the graph6 line has bits set after its last pair of vertices");
}

static void put_zero_bits(bit_sink *bits, uint64_t count)
{
    for (; count > 48; count -= 48)
        put_bits(bits, 0, 48);
    put_bits(bits, 0, (unsigned)count);
}

void write_graph6(writer *to, const document *doc)
{
    pg_context *const cx = to->out->cx;
    if (characters_for(doc->graph.vertex_count) + 4 > LONGEST_LINE)
        pg_fail(cx, PG_BAD_INPUT, "graph6 for %u vertices is a line of over %d MiB; use --to sparse6",
                doc->graph.vertex_count, LONGEST_LINE >> 20);
    const pg_graph graph = renumbered(cx, &doc->graph, number_vertices(to, doc, 0, NULL));
    const uint64_t *const pair = sorted_pairs(cx, &graph);
    bit_sink bits = {.out = to->out};
    put_order(&bits, graph.vertex_count);
    uint64_t written = 0;
    for (uint32_t i = 0; i < graph.edge_count; i++) {
        const uint64_t u = (uint32_t)pair[i], v = pair[i] >> 32, place = pairs_among(v) + u;
        if (u == v || place < written) {
            warn_of_loss(
                to, "cannot hold loops or parallel edges; they are left out, which sparse6 would not do");
            continue;
        }
        put_zero_bits(&bits, place - written);
        put_bits(&bits, 1, 1);
        written = place + 1;
    }
    put_zero_bits(&bits, 6 * characters_for(graph.vertex_count) - written);
    put_char(to->out, '\n');
}
