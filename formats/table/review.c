/* Looks over a table that has been read, for signs that another reading was meant. Each gets one warning,
 * which names the option that settles it. */
#include "formats/table/layout.h"

static const char *const missing_values[] = {"NA", "NaN", "nan", "NULL", "None", "N/A", "#N/A", "<NA>"};
enum { MISSING_VALUES = sizeof missing_values / sizeof *missing_values };

bool is_missing_value(text name)
{
    for (size_t i = 0; name.length <= strlen("NULL") && i < MISSING_VALUES; i++)
        if (name.at[0] == missing_values[i][0] && text_is(name, missing_values[i]))
            return true;
    return false;
}

size_t edges_between(const builder *b, pg_vertex u, pg_vertex v)
{
    size_t count = 0;
    for (size_t d = 0; u != PG_NONE && d < b->tail.count; d++)
        count += b->tail.at[d] == u && (v == PG_NONE || b->tail.at[d ^ 1] == v);
    return count;
}

static bool is_vertex(builder *b, text name)
{
    return builder_find(b, name) != PG_NONE;
}

void note_comment(table_reader *t, const table_row *row)
{
    const layout *const l = &t->layout;
    if (t->comment_line.count == SAMPLE_ROWS || row->count < l->least || row->count > l->most ||
        (l->weight != NO_COLUMN && !l->dictionaries && !looks_numeric(cell_at(row, l->weight))))
        return;
    names_append(l->place.cx, &t->comments, cell_at(row, 0));
    names_append(l->place.cx, &t->comments, cell_at(row, PG_MAX(l->end[0], l->end[1])));
    PG_PUSH(l->place.cx, t->comment_line, row->line);
}

/* Programs do not quote a name for starting with #, so a comment may be a row. */
static bool may_be_row(const table_reader *t, uint32_t comment)
{
    const layout *const l = &t->layout;
    builder *const b = t->edges;
    const text first = name_of(&t->comments, 2 * comment), other = name_of(&t->comments, 2 * comment + 1);
    const bool word = first.length > 1 && !text_starts(first, "# ");
    if (is_vertex(b, first))
        return true;
    /* Between blanks, # before a vertex is how people disable an edge. */
    if (l->sample.delimiter == BLANKS)
        return word && (is_vertex(b, other) || text_starts(other, "#")) &&
               !is_vertex(b, text_after(first, 1));
    const bool at_top = t->comment_line.at[comment] == l->top.comment.line;
    return is_vertex(b, other) || (!at_top && (word || (l->weight != NO_COLUMN && first.length == 1)));
}

static void review_comments(const table_reader *t)
{
    uint32_t i = 0;
    while (i < t->comment_line.count && !may_be_row(t, i))
        i++;
    if (i < t->comment_line.count)
        warn_at(
            t->edges->in, t->comment_line.at[i],
            "the line is skipped as a comment; if '%s' is a vertex, say --comments no, and if not, --comments yes",
            shown(name_of(&t->comments, 2 * i)).string);
}

/* Returns the named vertex's one neighbour, if no edge joins either to a third; else PG_NONE. */
static pg_vertex only_neighbour(builder *b, text name)
{
    const pg_vertex u = builder_find(b, name);
    if (u == PG_NONE)
        return PG_NONE;
    size_t first = 0;
    while (b->tail.at[first] != u)
        first++;
    const pg_vertex v = b->tail.at[first ^ 1];
    for (size_t d = 0; d < b->tail.count; d++)
        if ((b->tail.at[d] == u || b->tail.at[d] == v) && b->tail.at[d] + b->tail.at[d ^ 1] != u + v)
            return PG_NONE;
    return v == u ? PG_NONE : v;
}

/* Returns whether it has warned that a row at the top may be the header. */
static bool review_possible_header(const layout *l, builder *b)
{
    /* 0,1 starts many a graph, so it takes more to doubt it: words below it, or the same row again. */
    const sample s = l->sample;
    bool repeated = false;
    for (size_t i = 1; i < s.count; i++)
        repeated |= is_numbering(&s.row[i], 0);
    if (s.count > 1 && is_numbering(s.row, 0) &&
        (profile_of(rows_after(s, 1), 0).numbers == 0 || (is_spreadsheet(s) && (s.width > 2 || repeated)))) {
        input_warn(
            &l->place,
            "this is read as an edge, but pandas heads nameless columns so; --header 1 passes over it, and --header 0 confirms the edge");
        return true;
    }
    const size_t number = possible_header(s);
    if (number == 0 || only_neighbour(b, cell_at(&s.row[number - 1], 0)) == PG_NONE)
        return false;
    warn_at(b->in, s.row[number - 1].line,
            "this is read as an edge, but no other touches it; --header %zu makes it the header, and "
            "--header 0 confirms the edge",
            number);
    return true;
}

/* Looks for the header again, where files were joined, and for a comment in the style of another format. */
static void review_stray_rows(const layout *l, builder *b)
{
    text marks = text_of("% // ; -- /* * !"), name = cell_at(&l->header, l->end[0]);
    if (name.length == 0 || !is_vertex(b, cell_at(&l->header, l->end[1])))
        name = take_word(&marks);
    while (name.length > 0 && only_neighbour(b, name) == PG_NONE)
        name = take_word(&marks);
    if (name.length > 0)
        file_warn(b->in,
                  "the row of '%s' and '%s' is read as an edge, but no other touches it; if it is a "
                  "remark or a repeated header, put # before it",
                  shown(name).string, shown(name_of(&b->names, only_neighbour(b, name))).string);
}

/* Whether the first row is `vertices edges`, `rows columns entries`, or one of the rarer ways to count. */
static bool counts_the_rest(const builder *b, const table_row *row)
{
    uint64_t number[3];
    if (!parse_counts(row, UINT32_MAX, number))
        return false;
    const uint64_t rest = b->digits.count - 1, n = PG_MAX(number[0], number[1]);
    const bool usual = row->count == 2 ? number[1] == rest : number[0] == number[1] && number[2] == rest;
    const bool rare = number[0] == rest || number[1] == rest || number[2] == rest || 2 * number[1] == rest;
    if (rest < 2 || !(usual || (rare && rest >= MANY_EDGES)))
        return false;
    /* The counts themselves became the first vertices, and are left out unless other rows have them too. */
    const pg_vertex second = b->tail.at[1];
    uint64_t vertices = b->names.end.count;
    for (pg_vertex v = 0; v <= second; v++)
        vertices -= edges_between(b, v, PG_NONE) == 2 - second;
    if (usual || number[1] == rest)
        return vertices <= number[0];
    return vertices <= (number[2] == rest ? 2 * n : n);
}

/* Quotes show that NA is a name, so only ends without them get a warning. */
static void review_missing_values(builder *b, size_t quoted)
{
    const char *first = NULL;
    size_t ends = 0;
    for (size_t i = 0; i < MISSING_VALUES; i++) {
        first = ends == 0 ? missing_values[i] : first;
        ends += edges_between(b, builder_find(b, text_of(missing_values[i])), PG_NONE);
    }
    if (ends > quoted)
        file_warn(b->in,
                  "'%s' is read as a vertex, but may stand for a missing value; remove its rows, or put "
                  "it in quotes if it is a name",
                  first);
}

void review_table(table_reader *t)
{
    const layout *const l = &t->layout;
    builder *const b = t->edges;
    for (size_t k = l->row_names; k < l->row_names + 2U && l->doubtful && l->skipped > 0; k++)
        if (is_vertex(b, cell_at(&l->header, k)))
            input_fail(&l->place,
                       "this looks like a header, but '%s' is also a vertex; if it is a header, "
                       "name its columns with --columns, and if it is an edge, say --header 0",
                       shown(cell_at(&l->header, k)).string);
    if (l->options->comments == COMMENTS_UNSET)
        review_comments(t);
    if (b->digits.count == 0 || l->sample.count == 0)
        return;
    const bool headless = l->header.count == 0, first_row_open = headless && !l->options->header_given;
    const bool columns_open = headless && l->options->end_column[0].length == 0 && !has_name_columns(l);
    if (!(first_row_open && columns_open && review_possible_header(l, b))) {
        if (first_row_open && !l->options->format && counts_the_rest(b, l->sample.row))
            input_warn(&l->place,
                       "this is read as an edge, but " COUNTS_ADVICE ", and --header 0 confirms the edge");
        review_stray_rows(l, b);
    }
    if (columns_open && !review_tag(l, b))
        review_index(l, b);
    if (headless)
        review_long_row(l, t->long_line);
    review_missing_values(b, t->quoted_missing);
    review_names(b);
}
