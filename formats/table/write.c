/* Writes `u v weight` with tabs, as the reports do, and quotes each name that could be read as something
 * else. */
#include "formats/common/pairing.h"
#include "formats/numbered/numbered.h"
#include "formats/table/headings.h"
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

static void put_rows(output *out, const document *doc, bool turned, bool first_quoted)
{
    const pg_vertex *const tail = doc->graph.tail;
    text_buffer scratch = {0};
    for (pg_dart d = 0; d < 2 * doc->graph.edge_count; d++) {
        const pg_dart end = d ^ (turned && tail[d & ~1U] > tail[d | 1]);
        put_cell(out, name_of(&doc->names, tail[end]), d == 0 && first_quoted, &scratch);
        put_char(out, '\t');
        if (d % 2)
            put_weight_then(out, doc, doc->graph.weight[d / 2], '\n');
    }
}

/* Rows of numbers can be a METIS graph by chance, if the first of them counts the others. */
static bool may_pass_for_metis(pg_context *cx, const document *doc, bool turned)
{
    const uint32_t count = doc->graph.edge_count;
    const pg_vertex *const tail = doc->graph.tail;
    uint64_t vertices = 0;
    if (!parse_count(name_of(&doc->names, turned ? PG_MIN(tail[0], tail[1]) : tail[0]), count, &vertices) ||
        vertices + 1 < count)
        return false;
    output *const trial = output_to_memory(cx);
    put_rows(trial, doc, turned, false);
    return fits_metis(output_text(trial), true);
}

void write_edge_list(writer *to, const document *doc)
{
    if (doc->graph.edge_count == 0) {
        put_string(to->out, "# no edges\n");
        return;
    }
    const bool turned = needs_turning(to->out->cx, doc);
    put_rows(to->out, doc, turned, may_pass_for_metis(to->out->cx, doc, turned));
}
