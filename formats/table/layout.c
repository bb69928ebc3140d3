/* Chooses the columns that hold the edges: as the user says, as the header says, or else the first three. */
#include "formats/table/layout.h"

size_t numbered_column(text wanted)
{
    uint64_t number = 0;
    return parse_count(wanted, MOST_COLUMNS, &number) && number > 0 ? (size_t)number - 1 : NO_COLUMN;
}

size_t named_column(const table_row *header, text wanted)
{
    for (size_t column = 0; column < header->count; column++)
        if (is_wanted_heading(cell_at(header, column), wanted))
            return column;
    return NO_COLUMN;
}

/* Returns the column that an option asks for, or NO_COLUMN if the option is not given. */
static size_t wanted_column(const layout *l, const char *option, text wanted)
{
    if (wanted.length == 0 || numbered_column(wanted) != NO_COLUMN)
        return numbered_column(wanted);
    if (named_column(&l->header, wanted) == NO_COLUMN)
        input_fail(&l->place, "--%s asks for '%s', but no column has that heading; numbers count from 1",
                   option, shown(wanted).string);
    return named_column(&l->header, wanted);
}

/* Whether a column holds ends, or names edges or graphs, and so is never guessed to hold anything else. */
static bool is_taken(const layout *l, size_t column)
{
    return column == l->end[0] || column == l->end[1] || column == l->id || column == l->graph ||
           column == l->other_end[0] || column == l->other_end[1];
}

/* A first row of counts that is as wide as the others can be an edge, and is left to the review. */
static void refuse_counts(const layout *l)
{
    const table_row *const first = l->sample.row;
    const bool ignored = first->count > 1 && (l->options->unweighted || l->options->end_column[0].length > 0);
    if (l->header.count == 0 && !l->options->header_given && first->count != l->width && first->count <= 3 &&
        !ignored && parse_counts(first, UINT64_MAX, (uint64_t[3]){0}))
        input_fail(&l->place, "this row has not the %zu cells of the others, and " COUNTS_ADVICE, l->width,
                   first->count == 1 && first[1].count == 1 ? 2 : 1);
}

/* Counts the columns that are not taken, empty, an index or headed as the weight, and lists three. */
static size_t plain_columns(const layout *l, size_t column[3])
{
    size_t count = 0;
    for (size_t i = l->row_names; i < l->width; i++) {
        const text heading = cell_at(&l->header, i);
        const bool known = l->header.count > 2 && (is_index_heading(heading) || is_weight_heading(heading));
        if (!known && !is_taken(l, i) && (heading.length > 0 || profile_of(l->body, i).filled > 0) &&
            count++ < 3)
            column[count - 1] = i;
    }
    return count;
}

/* Where no headings name the ends, they are the first two plain columns, and a third is the weight. Below a
 * header it may also be words that describe the edge, if the ends are plainly numbers. */
static void place_by_position(layout *l)
{
    const bool headed = l->header.count > 0;
    size_t column[3] = {0, 1, NO_COLUMN};
    const size_t count = plain_columns(l, column);
    const column_profile first = profile_of(l->body, column[0]), second = profile_of(l->body, column[1]);
    if (!headed && !l->row_names && !has_name_columns(l))
        find_tag(l);
    if (!headed && count > 3)
        input_fail(&l->place,
                   "expected two vertices and perhaps a weight, not %zu columns; "
                   "choose with the like of --columns %s, or give --from",
                   count, first.counting || (first.rising && !second.whole) ? "2,3,4" : "1,2,3");
    if (headed && (count < 2 || count + names_weight(&l->header) > 3))
        input_fail(&l->place, "the header does not say which columns are the ends; give --columns U,V,W");
    l->end[0] = count < 2 ? 0 : column[0];
    l->end[1] = column[1];
    if (!headed || !first.numeric || !second.numeric || profile_of(l->body, column[2]).quantities > 0)
        l->weight = column[2];
    l->choice.guessed_ends = (l->doubtful || (headed && l->options->header_given && count > 2)) &&
                             l->options->weight_column.length == 0;
}

/* Another pair of ends has as good headings, or is two columns side by side with words in common. */
static void place_other_ends(layout *l, end_evidence chosen)
{
    const sample s = l->body;
    size_t end[2];
    bool found = find_ends(&l->header, s, l->end, end) >= chosen;
    for (size_t i = l->row_names; !found && i + 1 < l->width; i++) {
        end[0] = i;
        end[1] = i + 1;
        found = !is_taken(l, i) && !is_taken(l, i + 1) && !profile_of(s, i + 1).numeric &&
                distinct_values(s, i + 1, i + 1) > 2 &&
                (shares_values(s, i, i + 1) || shares_values(s, i + 1, i));
    }
    for (int k = 0; found && k < 2; k++) {
        l->other_end[k] = end[k];
        l->choice.other_ends[k] = shown(cell_at(&l->header, end[k]));
    }
}

static void place_ends(layout *l)
{
    if (l->options->end_column[0].length > 0) {
        for (int k = 0; k < 2; k++)
            l->end[k] = wanted_column(l, "columns", l->options->end_column[k]);
        if (l->end[0] == l->end[1])
            input_fail(&l->place, "--columns gives one column for both ends");
        return;
    }
    const end_evidence found = find_ends(&l->header, l->body, NULL, l->end);
    if (found == NO_ENDS) {
        place_by_position(l);
    } else {
        place_other_ends(l, found);
        /* Above words, the like of i and j, or of room1 and room2, may as well be vertices. */
        const size_t length = cell_at(&l->header, l->end[0]).length;
        const bool alike = length == (found == KNOWN_ENDS ? 1 : cell_at(&l->header, l->end[1]).length);
        l->choice.guessed_ends = (found == POSSIBLE_ENDS && plain_columns(l, (size_t[3]){0}) > 1) ||
                                 (l->doubtful && alike && !profile_of(l->body, l->end[0]).numeric);
    }
    if (l->id == l->end[0] || l->id == l->end[1] || l->graph == l->end[0] || l->graph == l->end[1])
        input_fail(&l->place, "the column of the names seems to hold an end; give --columns U,V");
}

static size_t weight_by_heading(layout *l)
{
    weight_candidates list = {0};
    for (size_t i = 0; i < l->width; i++) {
        const column_profile c = profile_of(l->body, i);
        const bool quantity = 2 * c.quantities > c.filled;
        const bool numeric = quantity && c.filled == l->body.count && 2 * c.numbers > c.filled;
        const weight_candidate candidate = {cell_at(&l->header, i), i, numeric, quantity, c.quantities == 0};
        if (!is_taken(l, i))
            PG_PUSH(l->place.cx, list, candidate);
    }
    return choose_weight(&l->place, &list, text_of(""), &l->choice);
}

/* Where the ends went by position, so has the weight, unless an option or dictionaries say otherwise. */
static size_t weight_column(layout *l)
{
    const text wanted = l->options->weight_column;
    const table_row *const last = &l->sample.row[l->sample.count - 1];
    const bool numbered = numbered_column(wanted) != NO_COLUMN;
    l->dictionaries = last->count > 2 && is_dictionary(cell_at(last, last->count - 1)) &&
                      (numbered ? numbered_column(wanted) + 1 == last->count : l->header.count == 0);
    if (l->dictionaries) {
        l->key = weight_key(l, last->count - 1, numbered ? text_of("") : wanted);
        return last->count - 1;
    }
    if (wanted.length > 0)
        return wanted_column(l, "columns", wanted);
    return l->weight == NO_COLUMN && l->header.count > 0 ? weight_by_heading(l) : l->weight;
}

/* Places all columns, and notes how the ends are written and what a warning about the choice must say. */
static void place_columns(layout *l)
{
    refuse_counts(l);
    l->end[0] = l->end[1] = NO_COLUMN;
    place_ends(l);
    l->shape = l->shape == l->end[0] || l->shape == l->end[1] ? NO_COLUMN : l->shape;
    l->weight = l->options->unweighted ? NO_COLUMN : weight_column(l);
    if (l->weight == l->end[0] || l->weight == l->end[1])
        input_fail(&l->place, "the weight's column is also an end; choose with --columns U,V,WEIGHT");
    for (size_t i = 0; i < l->header.count; i++)
        l->one_way = heading_among(cell_at(&l->header, i), "oneway") ? i : l->one_way;
    const column_profile u = profile_of(l->body, l->end[0]), v = profile_of(l->body, l->end[1]);
    l->whole_ends = u.integers + u.whole_floats + v.integers + v.whole_floats == 2 * l->body.count;
    l->whole_floats = l->whole_ends && PG_MAX(u.whole_floats, v.whole_floats) == l->body.count;
    const size_t column[] = {l->end[0], l->end[1], l->dictionaries ? NO_COLUMN : l->weight};
    for (size_t k = 0; k < 3 && column[k] != NO_COLUMN; k++) {
        l->choice.heading[k] = shown(cell_at(&l->header, column[k]));
        l->choice.number[k] = column[k] + 1;
    }
}

static void bound_rows(layout *l)
{
    const bool headed = l->header.count > 0, chosen = l->options->end_column[0].length > 0;
    l->least = l->is_map ? 1 : PG_MAX(l->end[0], l->end[1]) + 1;
    l->most = (chosen || l->is_map) && !headed ? MOST_COLUMNS : PG_MAX(l->width, l->least);
    /* Columns that are given by number may lie beyond a header that is one cell short. */
    if (numbered_column(l->options->end_column[0]) != NO_COLUMN &&
        (PG_MIN(l->end[0], l->end[1]) > 0 || l->weight == l->width))
        l->most = PG_MAX(l->most, PG_MIN(l->sample.width, l->width + 1));
    if (l->options->unweighted && !headed)
        l->most = PG_MAX(l->most, l->least + 1);
    /* Between blanks, a cell that is missing moves the others. */
    if (l->sample.delimiter == BLANKS && l->header.count > 3 && !l->is_map)
        l->least = PG_MAX(l->least, l->width);
}

layout layout_of(input *in, const read_options *options)
{
    layout l = {.options = options, .place = {.cx = in->cx, .name = in->name}, .end = {0, 1}};
    l.weight = l.id = l.graph = l.one_way = l.tag = l.other_end[0] = l.other_end[1] = NO_COLUMN;
    l.sample = sample_of(in, options, &l.top);
    find_header(&l);
    find_shapes(&l);
    l.body = rows_after(l.sample, l.skipped);
    l.width = l.header.count > 0 ? l.header.count : l.sample.width;
    l.place.line = l.header.count > 0 ? l.header.line : l.body.row[0].line;
    if (l.body.count > 0 || l.header.count > 0) {
        l.id = wanted_column(&l, "edge-ids", options->id_column);
        l.graph = wanted_column(&l, "graph-by", options->graph_column);
        if (l.is_map) /* Nothing is guessed of a map, since its lines have lengths. */
            l.weight = wanted_column(&l, "columns", options->weight_column);
        else
            place_columns(&l);
    }
    bound_rows(&l);
    return l;
}
