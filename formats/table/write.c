/* Writes `u v weight` with tabs, as the reports do, and quotes each name that could be read as something
 * else. */
#include "formats/common/pairing.h"
#include "formats/numbered/numbered.h"
#include "formats/table/sample.h"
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

/* JSON starts with a brace and a quote, perhaps after brackets; and what follows a name may be quoted. */
static bool may_start_json(text name)
{
    while (take_prefix(&name, "["))
        continue;
    return name.length == 0 || text_is(name, "{") || text_starts(name, "{\"");
}

/* Without a header that names the ends, a name that is WKT would make the table a map. */
static bool may_pass_for_map(const document *doc)
{
    for (pg_dart d = 0; d < 2 * PG_MIN(doc->graph.edge_count, SAMPLE_ROWS); d++)
        if (holds_shape(name_of(&doc->names, doc->graph.tail[d])))
            return true;
    return false;
}

void write_edge_list(writer *to, const document *doc)
{
    if (doc->graph.edge_count == 0) {
        put_string(to->out, "# no edges\n");
        return;
    }
    const bool turned = needs_turning(to->out->cx, doc);
    const pg_vertex *const tail = doc->graph.tail;
    const text first = name_of(&doc->names, turned ? PG_MIN(tail[0], tail[1]) : tail[0]);
    if (may_pass_for_map(doc))
        put_string(to->out, "source\ttarget\tweight\n");
    put_rows(to->out, doc, turned,
             (first.length > 0 && may_start_json(first)) || may_pass_for_metis(to->out->cx, doc, turned));
}
