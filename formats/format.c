#include "formats/format.h"

#include "formats/codes/codes.h"
#include "formats/foreign.h"
#include "formats/markup/markup.h"
#include "formats/numbered/numbered.h"
#include "formats/shapes/shapes.h"
#include "formats/stream/stream.h"
#include "formats/table/table.h"
#include "formats/writer.h"

static void write_stream(writer *to, const document *doc)
{
    write_text_stream(to->out, doc);
}

enum { HOLDS_GRAPH = HOLDS_WEIGHTS | HOLDS_ISOLATED, LISTS_GRAPH = HOLDS_GRAPH | LISTS_ENDS };

const graph_format formats[] = {
    {"stream",
     HOLDS_GRAPH | HOLDS_MANY | HOLDS_POINTS | HOLDS_EMBEDDING | HOLDS_RESULTS | HOLDS_IDS | IS_BYTES,
     is_stream, read_stream, write_stream, NULL},
    {"planar_code", HOLDS_MANY | HOLDS_ISOLATED | HOLDS_EMBEDDING | IS_BYTES, is_planar_code,
     read_planar_code, write_planar_code, open_planar_code},
    {"graphml", LISTS_GRAPH | HOLDS_POINTS | HOLDS_IDS, is_graphml, read_graphml, write_graphml,
     open_graphml},
    {"mtx", LISTS_GRAPH, is_matrix_market, read_matrix_market, write_matrix_market, NULL},
    {"dimacs", LISTS_GRAPH, is_dimacs, read_dimacs, write_dimacs, NULL},
    {"graph6", HOLDS_MANY | HOLDS_ISOLATED, is_graph6, read_six_bit_line, write_graph6, NULL},
    {"sparse6", HOLDS_MANY | HOLDS_ISOLATED, is_sparse6, read_six_bit_line, write_sparse6, NULL},
    {"pgm", HOLDS_GRAPH | LIKE_TABLE | IS_BYTES, is_picture, read_picture, NULL, NULL},
    {"off", HOLDS_GRAPH | LIKE_TABLE, is_off, read_off, NULL, NULL},
    {"obj", HOLDS_GRAPH | LIKE_TABLE, is_obj, read_obj, NULL, NULL},
    /* These have no mark to know them by. */
    {"laplacian", LISTS_GRAPH, NULL, read_laplacian, NULL, NULL},
    {"metis", LISTS_GRAPH, NULL, read_metis, write_metis, NULL},
    {"edges", HOLDS_WEIGHTS | LISTS_ENDS, NULL, read_table, write_edge_list, open_table},
    {"dot", HOLDS_GRAPH | HOLDS_MANY | HOLDS_POINTS, NULL, NULL, write_dot, NULL},
    {0},
};

const graph_format *format_named(const char *name)
{
    for (const graph_format *f = formats; f->name; f++)
        if (strcmp(f->name, name) == 0)
            return f;
    return NULL;
}

void refuse_packed(input *in)
{
    static const struct {
        const char *magic, *what, *advice;
    } packings[] = {
        {"\x1f\x8b", "compressed with gzip", "pipe it through zcat"},
        {"BZh91AY&SY", "compressed with bzip2", "pipe it through bzcat"},
        {"\xfd"
         "7zXZ",
         "compressed with xz", "pipe it through xzcat"},
        {"\x28\xb5\x2f\xfd", "compressed with zstd", "pipe it through zstdcat"},
        {"PK\x03\x04", "a zip archive or a workbook", "unpack it, or save the sheet as CSV"},
        {"\x89PNG", "a PNG picture", "pipe it through pngtopnm"},
        {"\xff\xd8\xff", "a JPEG picture", "pipe it through jpegtopnm"},
    };
    const text head = input_peek(in, HEAD_SIZE);
    for (size_t i = 0; i < sizeof packings / sizeof *packings; i++)
        if (text_starts(head, packings[i].magic))
            input_fail(in, "the input is %s; %s", packings[i].what, packings[i].advice);
}

/* Whether the first line is empty, or a comment in some format. */
static bool starts_with_remark(text lines)
{
    lines = text_trimmed(lines);
    const bool dimacs = lines.length > 1 && lines.at[0] == 'c' && strchr(" \t\r\n-", lines.at[1]);
    return dimacs || (lines.length > 0 && strchr("%#\r\n", lines.at[0]));
}

text peek_head(input *in)
{
    text head = input_peek(in, HEAD_SIZE);
    for (size_t remarks = 0; remarks < LONGEST_LINE && !input_is_all_read(in);) {
        const size_t before = remarks;
        for (text rest = text_after(head, remarks), line;
             starts_with_remark(rest) && take_line(&rest, &line) && rest.length > 0;)
            remarks = head.length - rest.length;
        if (remarks == before)
            break;
        head = input_peek(in, remarks + HEAD_SIZE);
    }
    return head;
}

static bool names_columns(const read_options *options)
{
    return options->end_column[0].length > 0 || options->weight_column.length > 0;
}

static bool describes_table(const read_options *options)
{
    return names_columns(options) || options->delimiter || options->header_given ||
           options->id_column.length > 0 || options->graph_column.length > 0;
}

/* The format that has all these traits and whose mark the input bears, or NULL. */
static const graph_format *marked_format(input *in, unsigned traits, const read_options *options)
{
    const unsigned heeded = traits | (describes_table(options) ? LIKE_TABLE : 0);
    const text head = traits & IS_BYTES ? input_peek(in, HEAD_SIZE) : peek_head(in);
    for (const graph_format *f = formats; f->name; f++)
        if ((f->traits & heeded) == traits && f->recognise && f->recognise(head))
            return f;
    return NULL;
}

static void refuse_empty(input *in)
{
    const text head = input_peek(in, HEAD_SIZE);
    for (size_t i = 0; i < head.length; i++)
        if (!is_blank(head.at[i]) && head.at[i] != '\n' && head.at[i] != '\r')
            return;
    if (input_is_all_read(in))
        input_fail(in, "there is no input; if a command was to write it, see why that failed");
}

static void warn_of_idle_options(const input *in, const read_options *options, const graph_format *format)
{
    const bool table = format->read == read_table, listed = format->traits & LISTS_ENDS;
    const struct {
        const char *name;
        bool idle;
    } all[] = {
        {"unweighted", options->unweighted && !(format->traits & HOLDS_WEIGHTS)},
        {"merge", options->merge != MERGE_UNSET && !listed},
        {"repeats", options->repeats != MERGE_UNSET && !listed},
        {"edge-ids", options->id_column.length > 0 && !table && format->read != read_graphml},
        {"graph-by", options->graph_column.length > 0 && !table && format->read != read_graphml},
        {"delimiter", options->delimiter && !table},
        {"decimal", options->decimal_mark && !table && !options->points},
        {"header", options->header_given && !table},
        {"comments", options->comments != COMMENTS_UNSET && !table},
        {"pixels", options->pixels != PIXELS_UNSET && (format->read != read_picture || options->unweighted)},
    };
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        if (all[i].idle)
            input_warn(in, "--%s has no effect on the format %s%s", all[i].name, format->name,
                       format->read == read_stream ? "; give it to the tool that reads the first file" : "");
}

reader *reader_of(input *in, read_options options)
{
    const graph_format *format = options.format ? options.format : marked_format(in, IS_BYTES, &options);
    if (!format || !(format->traits & IS_BYTES)) {
        refuse_packed(in);
        input_decode(in);
    }
    refuse_empty(in);
    if (!format)
        format = marked_format(in, 0, &options);
    if (!format)
        format = format_named(!describes_table(&options) && is_metis(in) ? "metis" : "edges");
    if (names_columns(&options) && format->read != read_table && format->read != read_graphml)
        input_fail(in, "--columns is for tables and GraphML, and the format here is %s", format->name);
    warn_of_idle_options(in, &options, format);
    reader *from = PG_NEW(in->cx, reader, 1);
    *from = (reader){.in = in, .options = options, .format = format};
    if (format->open)
        format->open(from);
    return from;
}

bool read_graph(reader *from, document *doc)
{
    *doc = (document){0};
    const bool unmarked =
        from->format->read == read_table && !from->options.format && from->graph_count == 0 && !from->state;
    if (!(unmarked ? read_unmarked : from->format->read)(from, doc))
        return false;
    from->graph_count++;
    if (from->options.points)
        doc->point = points_for(from->options.points, &doc->names);
    return true;
}
