/* Finds the header among a table's first rows.
 *
 * A header has no numbers. It is known by the names of its columns, or by standing above a column of numbers.
 * Rows above it are a title, provided that none of them looks like an edge. Since any word can be a vertex,
 * a header with no better evidence than its first two names is an edge if one of them comes up again. */
#include "formats/table/layout.h"

/* Of a very wide header, only columns that are near each other are tried as a pair. */
end_evidence find_ends(const table_row *header, sample body, const size_t *taken, size_t end[2])
{
    end_evidence best = NO_ENDS;
    const size_t reach = 1 + MOST_COLUMNS / (header->count + 1);
    for (size_t i = 0, order = 0, best_order = 0; i < header->count; i++) {
        for (size_t j = i - PG_MIN(i, reach); j < PG_MIN(header->count, i + reach + 1); j++) {
            if (taken && (i == taken[0] || i == taken[1] || j == taken[0] || j == taken[1]))
                continue;
            end_evidence found = end_evidence_of(cell_at(header, i), cell_at(header, j), &order);
            if (found == POSSIBLE_ENDS && best <= LIKELY_ENDS && body.count > 0 && shares_values(body, i, j))
                found = LIKELY_ENDS;
            if (found > best || (found == best && found != NO_ENDS && order < best_order)) {
                best = found;
                best_order = order;
                memcpy(end, (size_t[]){i, j}, 2 * sizeof *end);
            }
        }
    }
    return best;
}

end_evidence names_ends(const table_row *row)
{
    return find_ends(row, (sample){0}, NULL, (size_t[2]){0});
}

bool names_weight(const table_row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (is_weight_heading(cell_at(row, i)))
            return row->count > 2;
    return false;
}

/* Whether the options name a heading, and the row has each one that they name. */
static bool has_wanted_headings(const table_row *row, const read_options *options)
{
    const text wanted[] = {options->end_column[0], options->end_column[1], options->weight_column,
                           options->id_column, options->graph_column};
    size_t named = 0, found = 0;
    for (size_t k = 0; k < sizeof wanted / sizeof *wanted; k++) {
        if (wanted[k].length > 0 && numbered_column(wanted[k]) == NO_COLUMN) {
            named++;
            found += named_column(row, wanted[k]) != NO_COLUMN;
        }
    }
    return named > 0 && found == named;
}

bool is_numbering(const table_row *row, size_t first)
{
    uint64_t number = 0;
    for (size_t i = first; i < row->count; i++)
        if (!parse_count(cell_at(row, i), i - first, &number) || number != i - first)
            return false;
    return row->count >= first + 2;
}

/* Returns a name without the number at its end, so that names such as node1 and node7 count as alike. */
static text stem_of(text name)
{
    text stem = name;
    while (stem.length > 0 && is_digit(stem.at[stem.length - 1]))
        stem.length--;
    return stem.length > 0 ? stem : name;
}

/* Whether a row's first two names, or their like, come up in the rows below. Repeats of the row itself do not
 * count, and a lone row between blanks is taken for an edge. */
static bool names_vertices(const table_row *row, sample body)
{
    bool others = false;
    for (const table_row *below = body.row; below < body.row + body.count; below++) {
        if (text_equal(cell_at(below, 0), cell_at(row, 0)) &&
            text_equal(cell_at(below, 1), cell_at(row, 1)) && value_count(below, 0) == 0)
            continue;
        others = true;
        for (size_t k = 0; k < 4; k++)
            if (cell_at(row, k / 2).length > 0 &&
                text_equal(stem_of(cell_at(below, k % 2)), stem_of(cell_at(row, k / 2))))
                return true;
    }
    return !others && body.delimiter == BLANKS;
}

/* Whether a row stands above numbers: in the column of the weights or an index, or else in both of two. */
static bool heads_numbers(const table_row *row, sample body)
{
    const bool fits = row->count == body.width || (row->count + 1 >= body.width && row->cell[0].quoted);
    size_t columns = 0;
    for (size_t i = 0; fits && body.count > 0 && i < body.width && columns < 2; i++)
        columns += (i != 1 || body.width == 2) && profile_of(body, i).numbers == body.count;
    return columns > (body.width == 2);
}

typedef enum { NO_HEADER, DOUBTFUL_HEADER, SURE_HEADER } header_evidence;

static header_evidence header_evidence_of(sample s, size_t place)
{
    const table_row *const row = &s.row[place];
    const sample body = rows_after(s, place + 1);
    const bool corner = cell_at(row, 0).length == 0; /* as above an index */
    if (corner && is_numbering(row, 1))
        return SURE_HEADER;
    if (value_count(row, 0) > 0 || row->count < 2)
        return NO_HEADER;
    const end_evidence ends = names_ends(row);
    const bool quoted = row->cell[0].quoted;
    const bool indexed = (quoted || (place == 0 && s.count > 2)) &&
                         (corner ? row->count == s.width : has_index_below(row, body));
    const bool like_r = indexed && quoted;
    const bool sure_ends = ends == KNOWN_ENDS || (ends && value_count(body.row, 0) > 0);
    if ((sure_ends && (row->count > 2 || like_r)) || (row->count == s.width && names_weight(row)))
        return SURE_HEADER;
    const bool likely =
        like_r || ((ends || indexed || heads_numbers(row, body)) && !names_vertices(row, body));
    return likely ? DOUBTFUL_HEADER : NO_HEADER;
}

static bool looks_like_edge(sample s, const table_row *row)
{
    const size_t values = value_count(row, 0);
    const bool all_words = value_count(&s.row[s.count - 1], 0) == 0;
    return (values == row->count && values > 1) || (row->count == s.width && (values > 0 || all_words));
}

/* Takes a row of the sample for the header, and gives an index the empty heading that it lacks. */
static void take_header(layout *l, size_t place)
{
    const table_row *const row = &l->sample.row[place];
    l->skipped = place + 1;
    l->row_names = has_index_below(row, rows_after(l->sample, l->skipped));
    l->header = (table_row){.count = l->row_names + row->count, .line = row->line};
    l->header.cell = PG_NEW(l->place.cx, table_cell, l->header.count);
    l->header.cell[0] = (table_cell){text_of(""), false};
    memcpy(l->header.cell + l->row_names, row->cell, row->count * sizeof *row->cell);
}

/* numpy and SNAP put the header in a comment, and a spreadsheet heads its index with #. Since a comment may
 * say anything, its words must be known ones, unless the table cannot be read without it. */
static void find_commented_header(layout *l)
{
    const sample s = l->sample;
    const table_row *const comment = &l->top.comment;
    if (comment->count != s.width || s.count == 0)
        return;
    if (has_wanted_headings(comment, l->options) ||
        names_ends(comment) >= (s.width > 3 ? POSSIBLE_ENDS : KNOWN_ENDS)) {
        l->header = *comment;
    } else if (is_spreadsheet(s) && s.width > 2 && text_is(cell_at(&l->top.marked_comment, 0), "#") &&
               value_count(comment, 0) == 0 && profile_of(s, 0).numbers == s.count &&
               l->options->comments == COMMENTS_UNSET) {
        l->header = l->top.marked_comment;
        l->doubtful = true;
    }
}

void find_header(layout *l)
{
    const sample s = l->sample;
    if (l->options->header_given) {
        /* The last of the rows that --header passes over gives the headings, if it can. */
        l->skipped = l->options->header_rows;
        const table_row *const row = rows_after(s, l->skipped - 1).row;
        if (value_count(row, 0) < row->count &&
            (row->count + has_index_below(row, rows_after(s, l->skipped)) == s.width || names_ends(row)))
            take_header(l, l->skipped - 1);
        return;
    }
    const size_t reach = PG_MIN(s.count, MOST_TITLE_ROWS);
    for (size_t i = 0; i < reach && l->skipped == 0; i++)
        if (has_wanted_headings(&s.row[i], l->options))
            take_header(l, i);
    for (size_t i = 0; i < reach && l->skipped == 0; i++) {
        const header_evidence evidence = header_evidence_of(s, i);
        l->doubtful = evidence == DOUBTFUL_HEADER;
        if (evidence != NO_HEADER)
            take_header(l, i);
        else if (looks_like_edge(s, &s.row[i]))
            break;
    }
    if (l->skipped == 0)
        find_commented_header(l);
    if (l->header.count == 0)
        l->row_names = has_row_names(s);
}
