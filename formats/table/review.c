/* Looks over a table that has been read, for signs that another reading was meant. Each gets one warning,
 * which names the option that settles it. */
#include "formats/table/layout.h"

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

/* Programs do not quote a name for starting with # or %, so a comment may be a row. */
static bool may_be_row(const table_reader *t, uint32_t comment)
{
    const layout *const l = &t->layout;
    builder *const b = t->edges;
    const text first = name_of(&t->comments, 2 * comment), other = name_of(&t->comments, 2 * comment + 1);
    const bool word = first.length > 1 && first.at[1] != ' ';
    if (is_vertex(b, first) || (word && first.at[0] == '%' && l->weight != NO_COLUMN))
        return true;
    /* Between blanks, # before a vertex is how people disable an edge. */
    if (l->sample.delimiter == BLANKS)
        return word && (is_vertex(b, other) || text_starts(other, "#") || text_starts(other, "%")) &&
               !is_vertex(b, text_after(first, 1));
    const bool at_top = t->comment_line.at[comment] == l->top.line;
    return is_vertex(b, other) || (!at_top && (word || (l->weight != NO_COLUMN && first.length == 1)));
}

pg_vertex only_neighbour(const builder *b, pg_vertex u)
{
    size_t d = 0;
    while (u != PG_NONE && b->tail.at[d] != u)
        d++;
    const pg_vertex v = b->tail.at[d ^ 1];
    const size_t both = edges_between(b, u, v);
    return both > 0 && u != v && edges_between(b, u, PG_NONE) + edges_between(b, v, PG_NONE) == 2 * both
               ? v
               : PG_NONE;
}

/* pandas heads nameless columns 0,1. Many graphs start so too, but not above words, and not twice. */
static bool may_be_numbered(sample s)
{
    bool repeated = false;
    for (size_t i = 1; i < s.count; i++)
        repeated |= is_numbering(&s.row[i], 0);
    return s.count > 1 && is_numbering(s.row, 0) &&
           (profile_of(rows_after(s, 1), 0).numbers == 0 || (is_spreadsheet(s) && (s.width > 2 || repeated)));
}

/* Above words, a header with unknown names, or one below a title, looks like any edge. So does one whose last
 * heading is a number, such as a year. Returns the last such row that no other touches, from 1; or 0.
 */
static size_t possible_header(sample s, builder *b)
{
    for (size_t i = PG_MIN(s.count, MOST_TITLE_ROWS); s.count > 2 && i-- > 0;) {
        const table_row *const row = &s.row[i];
        const bool top = i == 0 && s.delimiter != BLANKS;
        const bool named =
            (row->count == 2 || top) && cell_at(row, 0).length > 1 && names_ends(row) == KNOWN_ENDS;
        if ((named || (top && value_count(row, 0) == 0)) &&
            only_neighbour(b, builder_find(b, cell_at(row, 0))) != PG_NONE)
            return i + 1;
    }
    return 0;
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

#define EDGE_OR_HEADER "this is read as an edge, which --header 0 confirms, but "

static void review_first_rows(const layout *l, builder *b, bool columns_open)
{
    const size_t header = columns_open ? possible_header(l->sample, b) : 0;
    if (columns_open && may_be_numbered(l->sample))
        input_warn(&l->place, EDGE_OR_HEADER "pandas heads nameless columns so; --header 1 passes over it");
    else if (header > 0)
        warn_at(b->in, l->sample.row[header - 1].line,
                EDGE_OR_HEADER "no other touches it; --header %zu makes it the header", header);
    else if (!l->options->format && counts_the_rest(b, l->sample.row))
        input_warn(&l->place, EDGE_OR_HEADER COUNTS_ADVICE, 1);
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
    uint32_t i = 0;
    while (i < t->comment_line.count && !may_be_row(t, i))
        i++;
    if (i < t->comment_line.count && l->options->comments == COMMENTS_UNSET)
        warn_at(b->in, t->comment_line.at[i],
                "the line is skipped as a comment; if '%s' is a vertex, "
                "say --comments no, and if not, --comments yes",
                shown(name_of(&t->comments, 2 * i)).string);
    if (b->digits.count == 0 || l->sample.count == 0)
        return;
    const bool headless = l->header.count == 0;
    const bool columns_open = headless && l->options->end_column[0].length == 0 && !has_name_columns(l);
    if (l->skipped == 0 && !l->options->header_given)
        review_first_rows(l, b, columns_open);
    if (columns_open)
        review_first_columns(l, b);
    if (headless && t->long_line > 0 && l->end[0] == 0 && l->end[1] == 2 && l->weight == NO_COLUMN)
        warn_at(b->in, t->long_line,
                "the cells after the third are passed over; for SIF, " CONVERSION_ADVICE);
    review_names(t);
}
