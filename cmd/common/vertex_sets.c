/* Files that list vertices by name, and the sets of sources and sinks that two of them give. */
#include "cmd/common/cut_options.h"
#include "formats/text/escape.h"

typedef enum { NEITHER, SOURCE, SINK } terminal_set;

static input *read_whole(const job *j, const char *option_name)
{
    input *const in = open_second_input(j, option_name);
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

/* A line is taken as it stands, or else without the blanks round it, and with a report's escapes or else
 * without. */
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

static pg_vertices read_set(input *file, const document *doc, const name_table *table, terminal_set set,
                            uint8_t *set_of)
{
    input *const in = input_of_text(file->cx, file->name, input_peek(file, SIZE_MAX));
    decode_like_names(in, doc);
    PG_LIST(pg_vertex) members = {0};
    for (pg_vertex v; (v = next_listed_vertex(in, table)) != PG_NONE;) {
        if (set_of[v] == NEITHER)
            PG_PUSH(in->cx, members, v);
        else if (set_of[v] != set)
            input_fail(in, "vertex '%s' is a source too; no cut separates it from itself",
                       shown(name_of(&doc->names, v)).string);
        set_of[v] = (uint8_t)set;
    }
    in->line = 0;
    if (members.count == 0)
        input_fail(in, "the set of %s is empty; name at least one vertex",
                   set == SOURCE ? "sources" : "sinks");
    return (pg_vertices){members.at, (uint32_t)members.count};
}

terminals terminals_in(const job *j, const terminal_files *files, const document *doc)
{
    name_table table = name_table_of(j->cx, &doc->names);
    uint8_t *const set_of = PG_ZEROS(j->cx, uint8_t, doc->graph.vertex_count);
    const pg_vertices sources = read_set(files->sources, doc, &table, SOURCE, set_of);
    const pg_vertices sinks = read_set(files->sinks, doc, &table, SINK, set_of);
    pg_free(j->cx, set_of);
    name_table_free(&table);
    return (terminals){sources, sinks};
}
