/* Files that list vertices by name, and the sets of sources and sinks. Those may also be given in the form of
 * the graph: as polygons and points on a map, or as a mask over a picture. */
#include "cmd/common/cut_options.h"
#include "formats/geojson/geojson.h"
#include "formats/shapes/shapes.h"
#include "formats/text/escape.h"

typedef enum { NEITHER, SOURCE, SINK } terminal_set;

static input *read_whole(const job *j, const char *option_name)
{
    input *const in = open_second_input(j, option_name);
    refuse_packed(in);
    input_peek(in, SIZE_MAX);
    return in;
}

terminal_files *read_terminal_files(const job *j)
{
    const char *const sources = given(j, "sources"), *const sinks = given(j, "sinks");
    if (!sources && !sinks)
        return NULL;
    if (!sources || !sinks)
        usage_fail(j, "--sources and --sinks go together; give both");
    if (strcmp(sources, "-") == 0 && strcmp(sinks, "-") == 0)
        usage_fail(j, "--sources and --sinks cannot both come from standard input");
    terminal_files *const files = PG_NEW(j->cx, terminal_files, 1);
    files->sources = read_whole(j, "sources");
    files->sinks = read_whole(j, "sinks");
    return files;
}

void decode_like_names(input *in, const document *doc)
{
    const text all = {doc->names.bytes.at, doc->names.bytes.count};
    if (in->encoding == RAW_BYTES && all.length > 0 && plain_utf8_length(all) == all.length)
        input_decode(in);
}

/* Returns the vertex that a line names, or PG_NONE. The line is tried as it stands, and then without the
 * blanks round it. Each is tried first with a report's escapes undone, and then literally. */
static pg_vertex vertex_on_line(const name_table *table, text line)
{
    const text spellings[] = {line, text_trimmed(line)};
    text_buffer scratch = {0};
    pg_vertex v = PG_NONE;
    for (int i = 0; i < 2 && v == PG_NONE && spellings[i].length > 0; i++) {
        v = name_table_find(table, unescaped(table->cx, spellings[i], &scratch));
        if (v == PG_NONE)
            v = name_table_find(table, spellings[i]);
    }
    pg_free(table->cx, scratch.at);
    return v;
}

pg_vertex next_listed_vertex(input *in, const name_table *table)
{
    for (text line; input_line(in, &line);) {
        const pg_vertex v = vertex_on_line(table, line);
        if (v != PG_NONE)
            return v;
        if (text_trimmed(line).length > 0 && !text_starts(text_trimmed(line), "#"))
            input_fail(in, "there is no vertex '%s'; write one name to a line", shown(line).string);
    }
    return PG_NONE;
}

typedef enum { BY_NAMES, BY_MASK, BY_GEOJSON, BY_WKT } set_form;

/* A bitmap's whole header, such as "P4 9 2", could also be a row of an edge list, so is_picture leaves it
 * out. A set is never an edge list. */
static bool is_mask(text all)
{
    return is_picture(all) || text_starts(all, "P1 ") || text_starts(all, "P4 ");
}

/* Tells what kind of file gives a set. A vertex may be called P2 or POINT (0 0), so a file whose first entry
 * names a vertex is a list of names. WKT may stand in a table, and so begin on the second line. */
static set_form form_of(text all, const name_table *table)
{
    text rest = all, first = text_of(""), second = text_of("");
    while ((text_trimmed(first).length == 0 || text_starts(text_trimmed(first), "#")) &&
           take_line(&rest, &first))
        if (vertex_on_line(table, first) != PG_NONE)
            return BY_NAMES;
    take_line(&rest, &second);
    if (is_mask(all))
        return BY_MASK;
    if (is_geojson(all))
        return BY_GEOJSON;
    if (text_starts(text_trimmed(first), "#"))
        return BY_NAMES;
    return find_wkt(first).length > 0 || find_wkt(second).length > 0 ? BY_WKT : BY_NAMES;
}

/* Collects the first geometry of each line. The lines before the first geometry, such as a header, are passed
 * over. */
static geometry read_wkt_lines(input *in)
{
    geometry all = {0};
    for (text line; input_line(in, &line);) {
        text rest = find_wkt(line);
        if (rest.length == 0 && (all.part.count == 0 || text_trimmed(line).length == 0))
            continue;
        const char *const fault = take_wkt(in->cx, &rest, &all);
        if (fault)
            input_fail(in, "in the geometry, at '%s': %s", shown(rest).string, fault);
    }
    return all;
}

static pg_vertices vertices_in_shapes(input *in, const document *doc, set_form form)
{
    if (form == BY_MASK && doc->picture.end.count == 0)
        input_fail(in,
                   "this is a mask, but the graph was not read from a picture; list its vertices by name");
    if (form == BY_MASK)
        return read_mask(in, doc);
    if (!positions_of(doc))
        input_fail(
            in,
            "this is a map, but the graph has no coordinates; give --coords, or list its vertices by name");
    const geometry all = form == BY_GEOJSON ? read_all_geometries(in) : read_wkt_lines(in);
    in->line = 0;
    return vertices_selected_by(in, &all, doc);
}

typedef struct {
    const document *doc;
    terminal_set set;
    uint8_t *set_of; /* per vertex */
    PG_LIST(pg_vertex) members;
} set_builder;

static void add_member(set_builder *b, const input *in, pg_vertex v)
{
    if (b->set_of[v] == NEITHER)
        PG_PUSH(in->cx, b->members, v);
    else if (b->set_of[v] != b->set)
        input_fail(in, "vertex '%s' is a source too; no cut separates it from itself",
                   shown(name_of(&b->doc->names, v)).string);
    b->set_of[v] = (uint8_t)b->set;
}

static pg_vertices read_set(input *file, const name_table *table, set_builder b)
{
    static const char *const why_empty[] = {
        [BY_NAMES] = "name at least one vertex",
        [BY_MASK] = "the mask is all black",
        [BY_GEOJSON] =
            "no vertex lies in a polygon; see that x comes first, and that both have one coordinate system",
    };
    const text all = input_peek(file, SIZE_MAX);
    input *const in = input_of_text(file->cx, file->name, all);
    if (!is_mask(all) || b.doc->picture.end.count == 0)
        decode_like_names(in, b.doc);
    const set_form form = form_of(input_peek(in, SIZE_MAX), table);
    for (pg_vertex v; form == BY_NAMES && (v = next_listed_vertex(in, table)) != PG_NONE;)
        add_member(&b, in, v);
    const pg_vertices selected = form == BY_NAMES ? (pg_vertices){0} : vertices_in_shapes(in, b.doc, form);
    in->line = 0;
    for (uint32_t i = 0; i < selected.count; i++)
        add_member(&b, in, selected.vertex[i]);
    if (b.members.count == 0)
        input_fail(in, "the set of %s is empty; %s", b.set == SOURCE ? "sources" : "sinks",
                   why_empty[form == BY_WKT ? BY_GEOJSON : form]);
    return (pg_vertices){b.members.at, (uint32_t)b.members.count};
}

terminals terminals_in(const job *j, const terminal_files *files, const document *doc)
{
    name_table table = name_table_of(j->cx, &doc->names);
    uint8_t *const set_of = PG_ZEROS(j->cx, uint8_t, doc->graph.vertex_count);
    const pg_vertices sources =
        read_set(files->sources, &table, (set_builder){doc, SOURCE, .set_of = set_of});
    const pg_vertices sinks = read_set(files->sinks, &table, (set_builder){doc, SINK, .set_of = set_of});
    pg_free(j->cx, set_of);
    name_table_free(&table);
    return (terminals){sources, sinks};
}
