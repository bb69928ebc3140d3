/* Recognises the format of an input, and has its graphs read. */
#include "formats/format.h"

#include "formats/codes/codes.h"
#include "formats/geojson/geojson.h"
#include "formats/markup/markup.h"
#include "formats/markup/xml.h"
#include "formats/numbered/numbered.h"
#include "formats/shapes/shapes.h"
#include "formats/stream/stream.h"
#include "formats/table/table.h"

/* The recognisers are tried in this order, up to the first format that has none. */
static const input_format input_formats[] = {
    {"stream", IS_BYTES, is_stream, read_stream, NULL},
    {"planar_code", IS_BYTES | NO_WEIGHTS, is_planar_code, read_planar_code, open_planar_code},
    {"graphml", LISTS_ENDS | HAS_COLUMNS, is_graphml, read_graphml, open_graphml},
    {"geojson", LISTS_ENDS | HAS_COLUMNS, is_geojson, read_geojson, open_geojson},
    {"mtx", LISTS_ENDS, is_matrix_market, read_matrix_market, NULL},
    {"dimacs", LISTS_ENDS, is_dimacs, read_dimacs, NULL},
    {"graph6", NO_WEIGHTS, is_graph6, read_six_bit_line, NULL},
    {"sparse6", NO_WEIGHTS, is_sparse6, read_six_bit_line, NULL},
    {"pgm", IS_BYTES | LIKE_TABLE, is_picture, read_picture, NULL},
    {"off", LIKE_TABLE, is_off, read_off, NULL},
    {"obj", LIKE_TABLE, is_obj, read_obj, NULL},
    {"laplacian", LISTS_ENDS, NULL, read_laplacian, NULL},
    {"metis", LISTS_ENDS, NULL, read_metis, NULL},
    {"edges", LISTS_ENDS | HAS_COLUMNS, NULL, read_table, open_table},
    {0},
};

const input_format *input_format_named(const char *name)
{
    for (const input_format *f = input_formats; f->name; f++)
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
        {"SQLite format 3", "a GeoPackage or another SQLite database",
         "ogr2ogr -f GeoJSON /vsistdout/ FILE LAYER converts a map"},
    };
    const text head = input_peek(in, HEAD_SIZE);
    if (head.length >= 4 && memcmp(head.at, "\0\0\x27\x0a", 4) == 0)
        input_fail(in, "the input is a shapefile; ogr2ogr -f GeoJSON /vsistdout/ FILE converts it");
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

static text peek_head(input *in)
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

text decoded_head(input *in)
{
    refuse_packed(in);
    (xml_declares_latin(input_peek(in, HEAD_SIZE)) ? input_decode_latin : input_decode)(in);
    return peek_head(in);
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

/* Returns the first format with these traits that recognises the head, or NULL. If the options describe a
 * table, formats that a table could be mistaken for are passed over. */
static const input_format *recognised_format(text head, unsigned traits, const read_options *options)
{
    const unsigned compared = traits | (describes_table(options) ? LIKE_TABLE : 0);
    for (const input_format *f = input_formats; f->recognise; f++)
        if ((f->traits & compared) == traits && f->recognise(head))
            return f;
    return NULL;
}

bool is_other_than_table(input *in)
{
    return recognised_format(input_peek(in, HEAD_SIZE), 0, &(read_options){0}) || is_surely_foreign(in);
}

static void refuse_empty(input *in)
{
    for (size_t i = 0; i < HEAD_SIZE; i++) {
        const text head = input_peek(in, i + 1);
        if (head.length == i)
            input_fail(in, "there is no input; if a command was to write it, see why that failed");
        if (!is_blank(head.at[i]) && head.at[i] != '\n' && head.at[i] != '\r')
            return;
    }
}

static void warn_of_idle_options(const input *in, const read_options *options, const input_format *format)
{
    const bool table = format->read == read_table, listed = format->traits & LISTS_ENDS;
    const struct {
        const char *name;
        bool idle;
    } all[] = {
        {"unweighted", options->unweighted && format->traits & NO_WEIGHTS},
        {"merge", options->merge != MERGE_UNSET && !listed},
        {"repeats", options->repeats != MERGE_UNSET && !listed},
        {"edge-ids", options->id_column.length > 0 && !(format->traits & HAS_COLUMNS)},
        {"graph-by", options->graph_column.length > 0 && !(format->traits & HAS_COLUMNS)},
        {"delimiter", options->delimiter && !table},
        {"decimal", options->decimal_mark && !table && !options->points},
        {"header", options->header_given && !table},
        {"comments", options->comments != COMMENTS_UNSET && !table},
        {"lengths", options->lengths != LENGTHS_UNSET && !table && format->read != read_geojson},
        {"pixels", options->pixels != PIXELS_UNSET && (format->read != read_picture || options->unweighted)},
    };
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        if (all[i].idle)
            input_warn(in, "--%s has no effect on the format %s%s", all[i].name, format->name,
                       format->read == read_stream ? "; give it to the tool that reads the first file" : "");
}

reader *reader_of(input *in, read_options options)
{
    const input_format *format = options.format;
    /* A stream is known by its first bytes, so that its writer may wait for the answer. */
    if (!format && is_stream(input_peek(in, SHORTEST_STREAM)))
        format = input_format_named("stream");
    if (!format)
        format = recognised_format(input_peek(in, HEAD_SIZE), IS_BYTES, &options);
    if (!format || !(format->traits & IS_BYTES)) {
        const text head = decoded_head(in);
        format = format ? format : recognised_format(head, 0, &options);
    }
    refuse_empty(in);
    if (!format)
        format = input_format_named(!describes_table(&options) && is_metis(in) ? "metis" : "edges");
    if (names_columns(&options) && !(format->traits & HAS_COLUMNS))
        input_fail(in, "--columns is for tables, GraphML and GeoJSON, and the format here is %s",
                   format->name);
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
    const bool unrecognised =
        from->format->read == read_table && !from->options.format && from->graph_count == 0 && !from->state;
    if (unrecognised)
        read_unrecognised(from, peek_head(from->in), doc);
    else if (!from->format->read(from, doc))
        return false;
    from->graph_count++;
    if (from->options.points)
        move_vertices(doc, points_for(from->options.points, &doc->names));
    if (from->options.capacities)
        warn_of_lengths(from, doc);
    return true;
}
