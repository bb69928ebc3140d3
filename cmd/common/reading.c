/* The options that say how to read a graph. */
#include "cmd/common/tool.h"

#include <ctype.h>

enum { MOST_HEADER_ROWS = 100 }; /* so that rows below them are among those that a table is judged by */

const option input_options[] = {
    {"from", "FORMAT",
     "read stream, edges, dimacs, metis, mtx, laplacian, graph6, sparse6, planar_code, graphml, geojson, pgm, obj or off",
     NULL},
    {"columns", "U,V,W", "take the ends and the weight from these columns, by name or number; or U,V or W",
     NULL},
    {"edge-ids", "COLUMN", "name the edges by this column, attribute or property, in place of their numbers",
     NULL},
    {"graph-by", "COLUMN", "a table or a map holds many graphs, which this column names", NULL},
    {"unweighted", NULL, "give every edge the weight 1", NULL},
    {"merge", "RULE", "join an edge and its reverse: min, max, sum, streets or none", NULL},
    {"repeats", "RULE", "join edges with the same ends: min, max, sum or keep", NULL},
    {"header", "N", "a table has N rows above its first edge", NULL},
    {"comments", "WORD", "whether # starts a comment in a table: yes or no", NULL},
    {"delimiter", "KIND", "split a table at each tab, semicolon, comma, space, bar or other sign", NULL},
    {"decimal", "MARK", "a table's numbers have a decimal point or comma", NULL},
    {"pixels", "RULE", "weigh a picture's edges by similarity (the default), colour or difference", NULL},
    {"lengths", "WHERE", "measure a map's lines on the sphere, in metres, or in the plane", NULL},
    {"coords", "FILE", "take positions from lines 'name x y', or Graphviz's -Tplain", NULL},
    {0},
};

static void read_columns_option(const job *j, const char *list, read_options *options)
{
    text item[3] = {{0}}, rest = text_of(list);
    size_t count = 0;
    bool complete = true;
    do {
        item[count] = text_trimmed(take_field(&rest, ','));
        complete &= item[count++].length > 0;
    } while (count < 3 && rest.length > 0);
    if (!complete || rest.length > 0)
        usage_fail(j, "--columns takes U,V,WEIGHT or U,V or WEIGHT, not '%s'", shown(text_of(list)).string);
    if (count > 1)
        memcpy(options->end_column, item, sizeof options->end_column);
    if (options->unweighted && count != 2)
        warning("the weight '%s' of --columns has no effect with --unweighted",
                shown(item[count - 1]).string);
    options->unweighted |= count == 2;
    if (!options->unweighted)
        options->weight_column = item[count - 1];
}

/* Returns the character of `meanings` that an option's argument is or names; 0 if it is not given. */
static char given_character(const job *j, const char *name, const char *choices, const char *meanings)
{
    const char *const value = given(j, name);
    if (!value)
        return 0;
    if (strlen(value) == 1 && strchr(meanings, value[0]))
        return value[0];
    return meanings[given_choice(j, name, choices)];
}

/* Any sign may be the delimiter but the quote. */
static char given_delimiter(const job *j)
{
    const char *const value = given(j, "delimiter");
    if (value && strlen(value) == 1 && ispunct((unsigned char)value[0]) && value[0] != '"')
        return value[0];
    return given_character(j, "delimiter", "tab|semicolon|comma|space|bar", "\t;, |");
}

static text given_column(const job *j, const char *name)
{
    const text column = text_trimmed(text_of(given(j, name) ? given(j, name) : ""));
    if (given(j, name) && column.length == 0)
        usage_fail(j, "--%s takes the name or the number of a column", name);
    return column;
}

reader *open_reader(const job *j)
{
    read_options options = {
        .judging = j->tool->traits & JUDGES,
        .unweighted = given(j, "unweighted"),
        .id_column = given_column(j, "edge-ids"),
        .graph_column = given_column(j, "graph-by"),
        .merge = (merge_rule)(given_choice(j, "merge", "min|max|sum|none|streets") + 1),
        .repeats = (merge_rule)(given_choice(j, "repeats", "min|max|sum|keep") + 1),
        .comments = (comment_rule)(given_choice(j, "comments", "yes|no") + 1),
        .pixels = (pixel_rule)(given_choice(j, "pixels", "similarity|difference|colour") + 1),
        .lengths = (length_rule)(given_choice(j, "lengths", "sphere|plane") + 1),
        .capacities = j->tool->traits & CUTS,
        .header_given = given(j, "header"),
        .header_rows = (size_t)given_number(j, "header", 0, MOST_HEADER_ROWS, 0),
        .delimiter = given_delimiter(j),
        .decimal_mark = given_character(j, "decimal", "point|comma", ".,"),
    };
    if (options.delimiter == '#')
        options.comments = COMMENTS_NO;
    const char *const name = given(j, "from"), *const coords = given(j, "coords");
    if (name) {
        options.format = input_format_named(name);
        if (!options.format)
            usage_fail(j, "--from knows no format '%s'", shown(text_of(name)).string);
    }
    if (given(j, "columns"))
        read_columns_option(j, given(j, "columns"), &options);
    if (coords && strcmp(coords, "-") == 0 && strcmp(j->path, "-") == 0)
        usage_fail(j, "--coords and the graph cannot both come from standard input");
    if (coords)
        options.points = read_point_table(input_open(j->cx, coords), options.decimal_mark);
    return reader_of(input_open(j->cx, j->path), options);
}
