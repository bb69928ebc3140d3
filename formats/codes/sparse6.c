/* sparse6: a colon, the number of vertices, then items of one bit and a vertex. The bit moves the current
 * vertex on by one; a vertex beyond the current one becomes current, and any other is joined to it. */
#include "formats/codes/codes.h"
#include "formats/codes/six_bits.h"
#include "formats/common/writer.h"

/* The bits that the highest vertex needs. */
static unsigned width_for(uint32_t order)
{
    return order > 1 ? 32 - (unsigned)__builtin_clz(order - 1) : 0;
}

bool is_sparse6(text head)
{
    if (text_starts(head, ">>sparse6<<"))
        return true;
    const text line = first_code_line(&head);
    return line.length > 1 && line.at[0] == ':' && is_six_bit_text(text_after(line, 1));
}

void read_sparse6_edges(builder *b, bit_source bits)
{
    const unsigned width = width_for(b->numbered);
    for (uint64_t current = 0; bits_left(&bits) > width;) {
        const bool padding = bits_left(&bits) <= 6;
        current += take_bits(&bits, 1);
        const uint64_t other = take_bits(&bits, width);
        if (PG_MAX(current, other) >= b->numbered && !padding)
            input_fail(b->in, "the sparse6 line goes on beyond its last vertex");
        if (other > current)
            current = other;
        else if (current < b->numbered)
            builder_edge(b, (pg_vertex)other, (pg_vertex)current, DECIMAL_ONE);
    }
}

void write_sparse6(writer *to, const document *doc)
{
    const pg_graph graph = renumbered(to->out->cx, &doc->graph, number_vertices(to, doc, 0, NULL));
    const uint64_t *const pair = sorted_pairs(to->out->cx, &graph);
    const unsigned width = width_for(graph.vertex_count);
    const uint64_t step = (uint64_t)1 << width;
    bit_sink bits = {.out = to->out};
    put_char(to->out, ':');
    put_order(&bits, graph.vertex_count);
    uint64_t current = 0;
    for (uint32_t i = 0; i < graph.edge_count; i++) {
        const uint64_t u = (uint32_t)pair[i], v = pair[i] >> 32;
        if (v > current + 1)
            put_bits(&bits, step | v, width + 1);
        put_bits(&bits, v == current + 1 ? step | u : u, width + 1);
        current = v;
    }
    /* Here padding of all ones would read as a loop at the last vertex. */
    if (graph.vertex_count == step && current + 2 == step && padding_of(&bits) > width)
        put_bits(&bits, 0, 1);
    put_bits(&bits, (1U << padding_of(&bits)) - 1, padding_of(&bits));
    put_char(to->out, '\n');
}
