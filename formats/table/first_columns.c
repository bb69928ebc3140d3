/* Tells whether one of a table's first two columns holds no vertices, though no heading says so. It may be an
 * index, such as R's row names, or a tag, such as the relation in SIF's `a binds b` or the e of `e 1 2`. */
#include "formats/table/layout.h"

typedef enum { NO_INDEX, POSSIBLE_INDEX, LIKELY_INDEX } index_evidence;

/* An index counts up. So do the first ends of a path, which shows by each second end being the next first
 * end, and those of a tree. Loops, or vertices in the place of the weights, speak against a tree. */
static index_evidence index_evidence_of(sample s)
{
    if (s.count < 3 || !profile_of(s, 0).counting || 2 * equal_cells(s, 1, 0, 1) >= s.count)
        return NO_INDEX;
    const bool loops = equal_cells(s, 0, 1, 0) > 0 && profile_of(s, 2).whole;
    const bool later_ends = shares_values(s, 1, 2) && shares_values(s, 2, 1) && !shares_values(s, 1, 0);
    return loops || later_ends ? LIKELY_INDEX : POSSIBLE_INDEX;
}

/* An index makes the rows one cell longer than the header. So does a weight without a heading, or a decimal
 * comma without quotes, and those must be ruled out. */
bool has_index_below(const table_row *header, sample body)
{
    if (body.count == 0 || rows_of_width(body, header->count + 1) < body.count)
        return false;
    const column_profile first = profile_of(body, 0), last = profile_of(body, header->count);
    const bool split_number =
        body.delimiter == ',' && last.whole && !last.quoted && profile_of(body, header->count - 1).whole;
    if (header->cell[0].quoted && body.row[0].cell[0].quoted)
        return body.delimiter != ',' || first.rising ||
               (!split_number && distinct_values(body, 0, 0) == first.filled);
    if (body.delimiter == BLANKS && header->indented)
        return true;
    if (split_number || (header->count == 2 && last.numeric))
        return index_evidence_of(body) >= (!split_number && body.full ? POSSIBLE_INDEX : LIKELY_INDEX);
    return header->count > 1 && (first.counting || (first.rising && first.filled > 2));
}

/* R starts each row with its number, in quotes that no other number gets. If the number has no quotes, it
 * takes two columns of like words beside it to show that it is no vertex. */
bool has_row_names(sample s)
{
    if (s.count < 2 || s.width < 3 || s.width > 4 || !profile_of(s, 0).rising)
        return false;
    const column_profile second = profile_of(s, 1), third = profile_of(s, 2);
    if (!profile_of(s, 0).quoted)
        return s.width == 3 && !third.numeric && shares_values(s, 2, 1);
    return !is_dictionary(cell_at(s.row, 2)) &&
           (s.width == 4 ||
            (second.quoted ? !second.numeric && !third.numeric : !third.quoted && second.numeric));
}

/* A tag never comes up as an end, and the two ends look alike. A tag that is a number needs more evidence,
 * since it may be a star's hub. */
static bool is_tag_column(sample s, size_t k)
{
    const column_profile end = profile_of(s, 1 - k), third = profile_of(s, 2);
    const size_t tags = distinct_values(s, k, k), thirds = distinct_values(s, 2, 2);
    if (third.filled == 0 || is_dictionary(third.first) || end.numeric != third.numeric ||
        end.whole != third.whole || (end.quantities == 0 && 2 * third.quantities > third.filled) ||
        distinct_values(s, 0, 1) < tags + distinct_values(s, 1 - k, 1 - k) ||
        distinct_values(s, k, 2) < tags + thirds)
        return false;
    const bool shared = shares_values(s, 2, 1 - k) && 2 * equal_cells(s, 1 - k, 2, 0) <= third.filled;
    if (profile_of(s, k).numeric)
        return tags == 1 && shared && third.filled > 2;
    const bool few = tags == 1 || (k == 1 && tags < thirds);
    return (few && (thirds > 1 || !third.numeric)) || (k == 1 && shared && !third.numeric);
}

#define TAG_SIGN "'%s' in column %zu looks like a tag, an arrow or a relation of SIF; "

/* What reads the table without that column. Only a row of SIF has more cells, which are more vertices. */
static const char *advice_without(sample s, size_t column)
{
    if (rows_of_width(s, 4) == s.count && profile_of(s, 3).numbers == s.count)
        return column == 0 ? "say --columns 2,3,4" : "say --columns 1,3,4";
    return column == 0                      ? "say --columns 2,3"
           : rows_of_width(s, 3) == s.count ? "say --columns 1,3"
                                            : CONVERSION_ADVICE;
}

void find_tag(layout *l)
{
    const sample s = l->body;
    const bool arrow =
        s.row->count > 2 && text_among(cell_at(s.row, 1), "--|->|<->") && !s.row->cell[1].quoted;
    l->tag = arrow || is_tag_column(s, 1) ? 1 : is_tag_column(s, 0) ? 0 : NO_COLUMN;
    const bool readable = !arrow && rows_of_width(s, 2) + rows_of_width(s, 3) == s.count &&
                          (l->options->unweighted || profile_of(s, 2).numeric);
    if (l->tag != NO_COLUMN && !readable)
        input_fail(&l->place, TAG_SIGN "if it is a vertex, say --columns 1,2; otherwise, %s",
                   shown(profile_of(s, l->tag).first).string, l->tag + 1, advice_without(s, l->tag));
}

/* The sample may be the edges of one hub. So a tag must also be the only one in the whole table, or, if it is
 * a word between the ends, one of a few. */
static bool is_tag_throughout(const builder *b, size_t column)
{
    enum { MOST_RELATIONS = 64 };
    bool *const seen = PG_ZEROS(b->in->cx, bool, b->names.end.count);
    size_t count = 0;
    for (size_t d = column; d < b->tail.count; seen[b->tail.at[d]] = true, d += 2)
        count += !seen[b->tail.at[d]];
    return count <= (column == 0 || looks_numeric(name_of(&b->names, b->tail.at[1])) ? 1 : MOST_RELATIONS);
}

/* Whether the weights range as the second ends do, within a fifth, and not as a tree's vertices would. */
static bool weights_range_like_ends(const builder *b)
{
    const uint64_t count = b->digits.count;
    pg_weight weight = 0, end = 0;
    for (uint64_t e = 0, number = 0; e < count; e++) {
        if (b->exponent.at[e] < 0 ||
            !parse_count(name_of(&b->names, b->tail.at[2 * e + 1]), UINT64_MAX, &number))
            return false;
        weight = PG_MAX(weight, b->digits.at[e]);
        end = PG_MAX(end, number);
    }
    const bool like_tree = 10 * end >= 9 * count && end <= count + 1;
    return count >= MANY_EDGES && !like_tree && 4 * PG_MAX(weight, end) <= 5 * PG_MIN(weight, end);
}

void review_first_columns(const layout *l, const builder *b)
{
    const sample s = l->body;
    const char *const as_read = l->weight == NO_COLUMN ? "1,2" : "1,2,3";
    const index_evidence index = s.width == 3 ? index_evidence_of(s) : NO_INDEX;
    const bool like_pandas = is_spreadsheet(s) && text_is(cell_at(s.row, 0), "0") && profile_of(s, 2).whole;
    if (l->row_names)
        input_warn(&l->place, "column 1 is taken for R's row names; if so, %s, and if not, --columns %s",
                   advice_without(s, 0), profile_of(s, 2).numbers == 0 ? "1,2" : "1,2,3");
    else if (l->tag != NO_COLUMN && is_tag_throughout(b, l->tag))
        input_warn(&l->place, TAG_SIGN "it is read as a vertex, which --columns %s confirms; otherwise, %s",
                   shown(profile_of(s, l->tag).first).string, l->tag + 1, as_read, advice_without(s, l->tag));
    else if (index == LIKELY_INDEX ||
             (index == POSSIBLE_INDEX && (like_pandas || weights_range_like_ends(b))))
        input_warn(&l->place,
                   "column 1 is read as vertices, but counts like an index or row names; "
                   "skip it with --columns 2,3, or confirm with --columns %s",
                   as_read);
}
