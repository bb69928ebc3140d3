/* Reads graph6 and sparse6. In both, a graph is a line of bits that starts with the number of vertices. */
#include "formats/codes/codes.h"

#include <inttypes.h>

typedef struct {
    text line;
    uint64_t taken;
} bit_source;

static uint64_t bits_left(const bit_source *bits)
{
    return 6 * (uint64_t)bits->line.length - bits->taken;
}

static uint64_t take_bits(bit_source *bits, unsigned count)
{
    uint64_t value = 0;
    while (count > 0) {
        const unsigned unread = 6 - (unsigned)(bits->taken % 6), now = PG_MIN(count, unread);
        const unsigned six = (unsigned)(bits->line.at[bits->taken / 6] - SIX_ZEROS);
        value = value << now | (six >> (unread - now) & ((1U << now) - 1));
        bits->taken += now;
        count -= now;
    }
    return value;
}

static bool is_six_bit_text(text line)
{
    for (size_t i = 0; i < line.length; i++)
        if (line.at[i] < SIX_ZEROS || line.at[i] > SIX_ONES)
            return false;
    return true;
}

/* The count has 6 bits, or 18 after one tilde, or 36 after two. Returns false if the line is no code. */
static bool take_vertex_count(bit_source *bits, uint64_t *count)
{
    const unsigned tildes = text_starts(bits->line, "~~") ? 2 : text_starts(bits->line, "~");
    const unsigned width = tildes > 0 ? 18 * tildes : 6;
    if (!is_six_bit_text(bits->line) || bits_left(bits) < 6 * tildes + width)
        return false;
    bits->taken = 6 * tildes;
    *count = take_bits(bits, width);
    return true;
}

static text without_header(text line)
{
    take_prefix(&line, ">>graph6<<");
    take_prefix(&line, ">>sparse6<<");
    return text_trimmed(line);
}

static text take_code_line(text *lines)
{
    text line = {"", 0};
    take_line(lines, &line);
    return without_header(line);
}

/* A single word can also be the title of a table, so its length must fit and the next line must be code. */
bool is_graph6(text head)
{
    if (text_starts(head, ">>graph6<<"))
        return true;
    const bool may_go_on = head.length >= HEAD_SIZE;
    bit_source bits = {take_code_line(&head), 0};
    uint64_t count = 0;
    if (!take_vertex_count(&bits, &count) || count > PG_MAX_COUNT)
        return false;
    if (may_go_on && head.length == 0)
        return bits_left(&bits) / 6 <= graph6_length(count);
    text next = {"", 0};
    while (next.length == 0 && head.length > 0)
        next = take_code_line(&head);
    take_prefix(&next, ":");
    return bits_left(&bits) / 6 == graph6_length(count) && is_six_bit_text(next);
}

bool is_sparse6(text head)
{
    if (text_starts(head, ">>sparse6<<"))
        return true;
    text line = take_code_line(&head);
    return take_prefix(&line, ":") && line.length > 0 && is_six_bit_text(line);
}

/* There is a bit for each pair of vertices, in the order 01, 02, 12, 03, 13, 23 and so on. */
static void read_graph6_edges(builder *b, bit_source bits)
{
    if (bits_left(&bits) / 6 != graph6_length(b->numbered))
        input_fail(b->in, "graph6 for %u vertices has %" PRIu64 " characters after the count, not %" PRIu64,
                   b->numbered, graph6_length(b->numbered), bits_left(&bits) / 6);
    for (pg_vertex v = 1; v < b->numbered; v++)
        for (pg_vertex u = 0; u < v; u++)
            if (take_bits(&bits, 1))
                builder_edge(b, u, v, DECIMAL_ONE);
    if (take_bits(&bits, (unsigned)bits_left(&bits)) != 0)
        input_fail(b->in, "the graph6 line has bits set after its last pair of vertices");
}

/* Each item is a bit and a vertex. The bit moves the current vertex on by one. A vertex beyond the current
 * one becomes current, and any other is joined to it. */
static void read_sparse6_edges(builder *b, bit_source bits)
{
    if (b->in->unfinished)
        input_warn(b->in, "the line has no end; if it was cut short, edges are missing");
    const unsigned width = sparse6_width(b->numbered);
    for (uint64_t current = 0; bits_left(&bits) > width;) {
        const bool may_be_padding = bits_left(&bits) <= 6;
        current += take_bits(&bits, 1);
        const uint64_t other = take_bits(&bits, width);
        if (PG_MAX(current, other) >= b->numbered && !may_be_padding)
            input_fail(b->in, "the sparse6 line goes on beyond its last vertex");
        if (other > current)
            current = other;
        else if (current < b->numbered)
            builder_edge(b, (pg_vertex)other, (pg_vertex)current, DECIMAL_ONE);
    }
}

bool read_six_bit_line(reader *from, document *doc)
{
    input *const in = from->in;
    text line = {"", 0};
    while (line.length == 0 && input_line(in, &line))
        line = without_header(line);
    if (line.length == 0 && from->graph_count == 0)
        input_fail(in, "there is a header, but no graph");
    if (line.length == 0)
        return false;
    if (line.at[0] == ';' || line.at[0] == '&')
        input_fail(
            in, "incremental sparse6 and digraph6 are not read; nauty's copyg and underlyingg convert them");
    bit_source bits = {line, 0};
    const bool sparse = take_prefix(&bits.line, ":");
    uint64_t count = 0;
    if (!take_vertex_count(&bits, &count))
        input_fail(in, "'%s' is neither graph6 nor sparse6", shown(line).string);
    builder *const b = builder_for(in);
    builder_number_vertices(b, count, 0);
    (sparse ? read_sparse6_edges : read_graph6_edges)(b, bits);
    builder_finish(b, doc);
    return true;
}
