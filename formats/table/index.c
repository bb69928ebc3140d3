/* Tells whether a table's first column is an index, such as R's row names, which has no heading. */
#include "formats/table/layout.h"

typedef enum { NO_INDEX, POSSIBLE_INDEX, LIKELY_INDEX } index_evidence;

/* An index counts. So do the first ends of a path, but there each second end is the next first end. So do
 * those of a tree, but a tree has no loops, its second ends are mostly first ends too, and its weights are
 * not its vertices. */
static index_evidence index_evidence_of(sample s)
{
    if (s.count < 3 || !profile_of(s, 0).counting || 2 * equal_cells(s, 1, 0, 1) >= s.count)
        return NO_INDEX;
    const bool loops = equal_cells(s, 0, 1, 0) > 0 && profile_of(s, 2).whole;
    const bool later_ends = shares_values(s, 1, 2) && shares_values(s, 2, 1) && !shares_values(s, 1, 0);
    return loops || later_ends ? LIKELY_INDEX : POSSIBLE_INDEX;
}

/* Rows are also one cell longer than the header if the weight has no heading, or has a decimal comma that
 * nobody quoted. */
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

/* Whether the weights range as the second ends do, within a fifth, and not as a tree's vertices would. */
static bool weights_range_like_ends(const builder *b)
{
    const pg_weight count = b->digits.count;
    pg_weight weight = 0, end = 0;
    for (size_t e = 0; e < count; e++) {
        uint64_t number = 0;
        if (b->exponent.at[e] < 0 ||
            !parse_count(name_of(&b->names, b->tail.at[2 * e + 1]), UINT64_MAX, &number))
            return false;
        weight = PG_MAX(weight, b->digits.at[e]);
        end = PG_MAX(end, number);
    }
    const bool like_tree = 10 * end >= 9 * count && end <= count + 1;
    return count >= MANY_EDGES && !like_tree && 4 * PG_MAX(weight, end) <= 5 * PG_MIN(weight, end);
}

static bool may_have_index(const layout *l, const builder *b)
{
    const sample s = l->sample;
    const index_evidence evidence = s.width == 3 ? index_evidence_of(l->body) : NO_INDEX;
    if (evidence != POSSIBLE_INDEX)
        return evidence == LIKELY_INDEX;
    const bool like_pandas = is_spreadsheet(s) && text_is(cell_at(s.row, 0), "0") && profile_of(s, 2).whole;
    return like_pandas || weights_range_like_ends(b);
}

void review_index(const layout *l, const builder *b)
{
    const bool weighted = l->weight != NO_COLUMN;
    if (l->row_names)
        input_warn(
            &l->place,
            "the first column is taken for R's row names; --columns %s confirms that, and --columns %s reads it as vertices",
            weighted ? "2,3,4" : "2,3",
            l->width == 3 && profile_of(l->sample, 2).numbers == 0 ? "1,2" : "1,2,3");
    else if (may_have_index(l, b))
        input_warn(
            &l->place,
            "the first column is read as vertices, but counts like an index or row names; skip it with "
            "--columns 2,3, or confirm with --columns %s",
            weighted ? "1,2,3" : "1,2");
}
