#include "formats/codes/six_bits.h"

#include "formats/codes/codes.h"

enum { ZERO = '?', ONES = 63, MOST_IN_18_BITS = 258047 };

bool is_six_bit_text(text line)
{
    for (size_t i = 0; i < line.length; i++)
        if (line.at[i] < ZERO || line.at[i] > ZERO + ONES)
            return false;
    return true;
}

uint64_t take_bits(bit_source *bits, unsigned count)
{
    uint64_t value = 0;
    while (count > 0) {
        const unsigned unread = 6 - (unsigned)(bits->taken % 6), now = PG_MIN(count, unread);
        const unsigned six = (unsigned)(bits->line.at[bits->taken / 6] - ZERO);
        value = value << now | (six >> (unread - now) & ((1U << now) - 1));
        bits->taken += now;
        count -= now;
    }
    return value;
}

bool take_order(bit_source *bits, uint64_t *order)
{
    const unsigned marks = text_starts(bits->line, "~~") ? 2 : text_starts(bits->line, "~");
    const unsigned width = marks > 0 ? 18 * marks : 6;
    if (bits_left(bits) < 6 * marks + width)
        return false;
    take_bits(bits, 6 * marks);
    *order = take_bits(bits, width);
    return true;
}

static text without_header(text line)
{
    static const char *const headers[] = {">>graph6<<", ">>sparse6<<"};
    for (size_t i = 0; i < 2; i++)
        if (text_starts(line, headers[i]))
            line = text_after(line, strlen(headers[i]));
    return text_trimmed(line);
}

text first_code_line(text *head)
{
    text line = {"", 0};
    take_line(head, &line);
    return without_header(line);
}

bool read_six_bit_line(reader *from, document *doc)
{
    input *const in = from->in;
    text line;
    do {
        if (!input_line(in, &line)) {
            if (from->graph_count == 0)
                input_fail(in, "there is a header, but no graph");
            return false;
        }
        line = without_header(line);
    } while (line.length == 0);
    if (line.at[0] == ';' || line.at[0] == '&')
        input_fail(
            in, "incremental sparse6 and digraph6 are not read; nauty's copyg and underlyingg convert them");
    const bool sparse = line.at[0] == ':';
    bit_source bits = {text_after(line, sparse), 0};
    uint64_t order = 0;
    if (!is_six_bit_text(bits.line) || !take_order(&bits, &order))
        input_fail(in, "'%s' is neither graph6 nor sparse6", shown(line).string);
    builder *const b = builder_for(in);
    builder_number_vertices(b, order, 0);
    if (sparse && in->unfinished)
        input_warn(in, "the line has no end; if it was cut short, edges are missing");
    (sparse ? read_sparse6_edges : read_graph6_edges)(b, bits);
    builder_finish(b, doc);
    return true;
}

void put_bits(bit_sink *bits, uint64_t value, unsigned count)
{
    bits->pending = bits->pending << count | value;
    for (bits->count += count; bits->count >= 6; bits->count -= 6)
        put_char(bits->out, (char)(ZERO + (bits->pending >> (bits->count - 6) & ONES)));
}

void put_order(bit_sink *bits, uint32_t order)
{
    const unsigned marks = order > MOST_IN_18_BITS ? 2 : order >= ONES;
    for (unsigned i = 0; i < marks; i++)
        put_bits(bits, ONES, 6);
    put_bits(bits, order, marks > 0 ? 18 * marks : 6);
}

const uint64_t *sorted_pairs(pg_context *cx, const pg_graph *graph)
{
    uint64_t *const pair = PG_NEW(cx, uint64_t, graph->edge_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        pair[e] = (uint64_t)graph->tail[2 * e + 1] << 32 | graph->tail[2 * e];
    pg_sort_words(cx, pair, graph->edge_count);
    return pair;
}
