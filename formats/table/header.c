#include "formats/table/header.h"

#include "formats/table/columns.h"
#include "formats/table/headings.h"
#include "formats/table/numbers.h"

enum { MOST_TITLE_ROWS = 30 };

bool is_column_number(text wanted, size_t *column)
{
    uint64_t number = 0;
    if (!parse_count(wanted, MOST_COLUMNS, &number) || number == 0)
        return false;
    *column = (size_t)number - 1;
    return true;
}

bool find_other_ends(const sample_row *header, const size_t taken[2], size_t end[2])
{
    for (int pair = 0; pair < END_PAIRS; pair++) {
        size_t found[2] = {0, 0};
        for (size_t i = 0; i < header->count; i++) {
            for (int k = 0; k < 2; k++) {
                if (i != taken[0] && i != taken[1] && is_end_heading(sampled(header, i), pair, k)) {
                    end[k] = i;
                    found[k]++;
                }
            }
        }
        if (found[0] > 0 && found[1] > 0)
            return found[0] == 1 && found[1] == 1;
    }
    return false;
}

bool find_ends(const sample_row *header, size_t end[2])
{
    return find_other_ends(header, (size_t[]){NO_COLUMN, NO_COLUMN}, end);
}

static bool is_value(text content)
{
    return looks_numeric(content) || is_dictionary(content);
}

static size_t value_count(const sample_row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++)
        count += is_value(sampled(row, i));
    return count;
}

bool has_numbers(const sample *s, size_t skipped, size_t column)
{
    for (size_t i = skipped; i < s->count; i++)
        if (looks_numeric(sampled(&s->row[i], column)))
            return true;
    return false;
}

static bool has_only_numbers(const sample *s, size_t skipped, size_t column)
{
    for (size_t i = skipped; i < s->count; i++)
        if (!looks_numeric(sampled(&s->row[i], column)))
            return false;
    return skipped < s->count;
}

/* Whether the row has every heading that the options name, and there is one. */
static bool has_wanted_headings(const sample_row *row, const read_options *options)
{
    const text wanted[] = {options->end_column[0], options->end_column[1], options->weight_column,
                           options->id_column, options->graph_column};
    bool named = false;
    for (size_t k = 0, column = 0; k < sizeof wanted / sizeof *wanted; k++) {
        if (wanted[k].length == 0 || is_column_number(wanted[k], &column))
            continue;
        bool found = false;
        for (size_t i = 0; i < row->count; i++)
            found |= is_wanted_heading(sampled(row, i), wanted[k]);
        if (!found)
            return false;
        named = true;
    }
    return named;
}

static bool has_weight_heading(const sample_row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (is_weight_heading(sampled(row, i)))
            return row->count > 2;
    return false;
}

static bool is_count(text content, size_t count)
{
    uint64_t number = 0;
    return parse_count(content, count, &number) && number == count;
}

bool is_numbering(const sample_row *row, size_t first)
{
    for (size_t i = first; i < row->count; i++)
        if (!is_count(sampled(row, i), i - first))
            return false;
    return row->count >= first + 2;
}

static bool repeats(const sample_row *row, const sample_row *header)
{
    return text_equal(sampled(row, 0), sampled(header, 0)) &&
           text_equal(sampled(row, 1), sampled(header, 1)) && value_count(row) == 0;
}

/* So node1 goes with node7. */
static text stem_of(text name)
{
    const size_t length = name.length;
    while (name.length > 0 && is_digit(name.at[name.length - 1]))
        name.length--;
    return name.length > 0 ? name : (text){name.at, length};
}

/* Whether a row's first two names, or their like, are in the rows below, or a list of words has nothing but
 * that row. */
static bool names_vertices(const sample *s, size_t place)
{
    const sample_row *const header = &s->row[place];
    bool others = false;
    for (size_t i = place + 1; i < s->count; i++) {
        if (repeats(&s->row[i], header))
            continue;
        others = true;
        for (size_t k = 0; k < 4; k++)
            if (sampled(header, k / 2).length > 0 &&
                text_equal(stem_of(sampled(&s->row[i], k % 2)), stem_of(sampled(header, k / 2))))
                return true;
    }
    return !others && s->delimiter == BLANKS;
}

/* Whether a row stands above a column of numbers: that of the weights or an index or, without those, both
 * of the ends. */
static bool heads_numbers(const sample *s, size_t place)
{
    const sample_row *const row = &s->row[place];
    if (row->count + 1 < s->width || (row->count != s->width && !row->cell[0].quoted) || row->count < 2)
        return false;
    if (place + 1 == s->count || value_count(&s->row[place + 1]) == 0)
        return false;
    if (s->width == 2)
        return has_only_numbers(s, place + 1, 0) && has_only_numbers(s, place + 1, 1);
    for (size_t column = 0; column < s->width; column++)
        if (column != 1 && has_only_numbers(s, place + 1, column))
            return true;
    return false;
}

/* R and pandas give the index no heading. But a row is also one cell too long if its weight has no heading,
 * or has a decimal comma that nobody quoted. */
static size_t shift_below(pg_context *cx, const sample *s, size_t place)
{
    const sample_row *const header = &s->row[place];
    for (size_t i = place + 1; i < s->count; i++)
        if (s->row[i].count != header->count + 1)
            return 0;
    if (place + 1 == s->count)
        return 0;
    const column_profile *const first = profile_of(cx, s, place + 1, 0), *const last = profile_of(
                                                                             cx, s, place + 1, header->count);
    const bool split = s->delimiter == ',' && last->whole && !last->quoted &&
                       profile_of(cx, s, place + 1, header->count - 1)->whole;
    if (header->cell[0].quoted && s->row[place + 1].cell[0].quoted)
        return s->delimiter != ',' || first->rising || (!split && first->values.end.count == first->filled);
    if (s->delimiter == BLANKS && header->indented)
        return 1;
    if (split || (header->count == 2 && last->numeric)) {
        const index_evidence evidence = index_evidence_of(cx, s, place + 1);
        return evidence == LIKELY_INDEX || (evidence == POSSIBLE_INDEX && !split && s->count == SAMPLE_ROWS);
    }
    return header->count > 1 && (first->counting || (first->rising && first->filled > 2));
}

/* Without a header too, R starts each row with its number, in quotes that no other number gets.
 * Without quotes, it takes two columns of like words beside it. */
static bool has_row_names(pg_context *cx, const sample *s)
{
    if (s->count < 2 || s->width < 3 || s->width > 4)
        return false;
    const column_profile *const first = profile_of(cx, s, 0, 0), *const second = profile_of(cx, s, 0, 1),
                                *const third = profile_of(cx, s, 0, 2);
    if (!first->quoted)
        return s->width == 3 && first->rising && !third->numeric && shares_values(third, second);
    return first->rising && !is_dictionary(sampled(&s->row[0], 2)) &&
           (s->width == 4 ||
            (second->quoted ? !second->numeric && !third->numeric : !third->quoted && second->numeric));
}

static bool looks_like_edge(const sample *s, const sample_row *row)
{
    const size_t values = value_count(row);
    const bool all_words = value_count(&s->row[s->count - 1]) == 0;
    return (values == row->count && values > 1) || (row->count == s->width && (values > 0 || all_words));
}

/* The like of gene1 and gene2. */
static bool differ_in_last_letter(text a, text b)
{
    return a.length > 2 && a.length == b.length && memcmp(a.at, b.at, a.length - 1) == 0;
}

/* Above words, a header with unknown names, or one below a title, looks like any edge. So does one whose last
 * heading is a number, such as a year. */
static size_t suspect_in(const sample *s)
{
    size_t end[2];
    const sample_row *const first = &s->row[0];
    if (s->count < 3 || first->count < 2)
        return 0;
    for (size_t i = 0; i < PG_MIN(s->count, MOST_TITLE_ROWS); i++)
        if ((s->row[i].count == 2 || (i == 0 && s->delimiter != BLANKS)) &&
            sampled(&s->row[i], 0).length > 1 && find_ends(&s->row[i], end))
            return i + 1;
    return value_count(first) == 0 &&
           (s->delimiter != BLANKS ||
            (differ_in_last_letter(sampled(first, 0), sampled(first, 1)) && !names_vertices(s, 0)));
}

static table_header header_at(pg_context *cx, const sample *s, size_t place, bool doubtful)
{
    return (table_header){
        .row = s->row[place], .skipped = place + 1, .shift = shift_below(cx, s, place), .doubtful = doubtful};
}

/* The last of the rows that --header passes over gives the headings, if it can. */
static table_header given_header(pg_context *cx, const sample *s, size_t count)
{
    size_t end[2];
    if (count == 0 || count > s->count)
        return (table_header){.skipped = count};
    const table_header header = header_at(cx, s, count - 1, false);
    const bool fits = header.row.count + header.shift == s->width || find_ends(&header.row, end);
    return fits && value_count(&header.row) < header.row.count ? header : (table_header){.skipped = count};
}

/* numpy and SNAP put the header in a comment, and a spreadsheet heads its index with #. A comment that only
 * confirms `u v weight` is not needed. */
static table_header commented_header(const sample *s, const read_options *options)
{
    size_t end[2];
    const sample_row *const comment = &s->comment;
    if (comment->count != s->width || s->count == 0)
        return (table_header){0};
    const text third = sampled(comment, 2);
    const bool named = find_ends(comment, end);
    const bool in_place = named && end[0] == 0 && end[1] == 1 && s->width <= 3 &&
                          (is_weight_heading(third) || is_index_heading(third) || !has_numbers(s, 0, 2));
    if (has_wanted_headings(comment, options) || (named && !in_place))
        return (table_header){.row = *comment};
    const bool indexed = is_spreadsheet(s) && s->width > 2 && text_is(sampled(&s->marked_comment, 0), "#") &&
                         value_count(comment) == 0 && has_only_numbers(s, 0, 0) &&
                         options->comments == COMMENTS_UNSET;
    return indexed ? (table_header){.row = s->marked_comment, .doubtful = true} : (table_header){0};
}

table_header header_of(pg_context *cx, const sample *s, const read_options *options)
{
    size_t end[2];
    if (options->header_given)
        return given_header(cx, s, options->header_rows);
    for (size_t i = 0; i < PG_MIN(s->count, MOST_TITLE_ROWS); i++)
        if (has_wanted_headings(&s->row[i], options))
            return header_at(cx, s, i, false);
    for (size_t i = 0; i < PG_MIN(s->count, MOST_TITLE_ROWS); i++) {
        const sample_row *const row = &s->row[i];
        const bool wordy = value_count(row) == 0, ends = wordy && find_ends(row, end);
        const bool indexed = wordy && row->count > 1 && (row->cell[0].quoted || (i == 0 && s->count > 2)) &&
                             (sampled(row, 0).length == 0 ? row->count == s->width : shift_below(cx, s, i));
        const bool like_r = indexed && row->cell[0].quoted;
        const bool sure = (sampled(row, 0).length == 0 && is_numbering(row, 1)) ||
                          (ends && (row->count > 2 || like_r)) ||
                          (wordy && row->count == s->width && has_weight_heading(row));
        if (sure || like_r || ((ends || indexed || (wordy && heads_numbers(s, i))) && !names_vertices(s, i)))
            return header_at(cx, s, i, !sure);
        if (looks_like_edge(s, row))
            break;
    }
    const table_header commented = commented_header(s, options);
    return commented.row.count > 0 ? commented
                                   : (table_header){.shift = has_row_names(cx, s), .suspect = suspect_in(s)};
}
