/* Writes `u v weight` with tabs, as the reports do, and quotes each name that could be misread. */
#include "formats/common/pairing.h"
#include "formats/numbered/numbered.h"
#include "formats/table/layout.h"
#include "formats/table/table.h"

/* Such a name could be taken for the start of another format, for a comment or an arrow, or for a float. */
static bool needs_quotes(text name)
{
    return strchr("\"#%<>", name.at[0]) || memchr(name.at, ' ', name.length) || text_starts(name, "BZh") ||
           text_among(name, "pgraph|--|->") || whole_float_digits(name, (char[MOST_DIGITS]){0}) > 0;
}

static void put_cell(output *out, text name, bool quoted, text_buffer *scratch)
{
    name = spelt_in_utf8(out->cx, name, scratch);
    if (!quoted && !needs_quotes(name)) {
        put_text(out, name);
        return;
    }
    put_char(out, '"');
    for (size_t i = 0; i < name.length; i++) {
        if (name.at[i] == '"')
            put_char(out, '"');
        put_char(out, name.at[i]);
    }
    put_char(out, '"');
}

/* A table that lists every edge in both directions is refused, so such edges start at their earlier ends. */
static bool needs_turning(pg_context *cx, const document *doc)
{
    if (!seems_listed_twice(&doc->graph))
        return false;
    const pairing p = pairing_of(cx, &(listed_edges){doc->graph, doc->exponent, NULL});
    return is_all_paired(&p);
}

/* An output to memory gets no more rows once it has `most` bytes. */
static void put_rows(output *out, const document *doc, bool turned, bool first_quoted, size_t most)
{
    const pg_vertex *const tail = doc->graph.tail;
    text_buffer scratch = {0};
    for (pg_dart d = 0; d < 2 * doc->graph.edge_count && out->buffer.count < most; d++) {
        const pg_dart end = d ^ (turned && tail[d & ~1U] > tail[d | 1]);
        put_cell(out, name_of(&doc->names, tail[end]), d == 0 && first_quoted, &scratch);
        put_char(out, '\t');
        if (d % 2)
            put_weight_then(out, doc, doc->graph.weight[d / 2], '\n');
    }
}

/* The rows are written on trial. If they pass for a map or another format, they get a header. They can pass
 * for METIS only if the first counts the others and all fit, and then a pair of quotes is enough. */
void write_edge_list(writer *to, const document *doc, bool (*is_mistaken)(input *in))
{
    const uint32_t count = doc->graph.edge_count;
    if (count == 0) {
        put_string(to->out, "# no edges\n");
        return;
    }
    const bool turned = needs_turning(to->out->cx, doc);
    const pg_vertex *const tail = doc->graph.tail;
    uint64_t number = 0;
    const bool counts =
        parse_count(name_of(&doc->names, turned ? PG_MIN(tail[0], tail[1]) : tail[0]), count, &number) &&
        number + 1 >= count;
    output *const trial = output_to_memory(to->out->cx);
    put_rows(trial, doc, turned, false, counts ? SIZE_MAX : HEAD_SIZE);
    input *const rows = input_of_text(to->out->cx, "table", output_text(trial));
    if (is_mistaken(rows) || layout_of(rows, &(read_options){.delimiter = '\t'}).is_map)
        put_string(to->out, "source\ttarget\tweight\n");
    put_rows(to->out, doc, turned, counts && fits_metis(output_text(trial), true), SIZE_MAX);
}
