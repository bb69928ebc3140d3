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
        input_fail(&l->place,
                   "--%s asks for '%s', but there is no header with that name; numbers count from 1", option,
                   shown(wanted).string);
    return named_column(&l->header, wanted);
}

/* Whether a column holds an end, or names edges or graphs, and so is never guessed to hold anything else. */
static bool is_taken(const layout *l, size_t column)
{
    return column == l->end[0] || column == l->end[1] || column == l->id || column == l->graph;
}

/* A first row of counts that is as wide as the others can be an edge, and is left to the review. */
static void refuse_counts(const layout *l)
{
    const table_row *const first = l->sample.row;
    if (l->header.count > 0 || l->options->header_given || first->count == l->width || first->count > 3 ||
        (first->count > 1 && (l->options->unweighted || l->options->end_column[0].length > 0)))
        return;
    uint64_t number[3];
    if (!parse_counts(first, UINT64_MAX, number))
        return;
    if (first->count == 1 && l->sample.count > 2 && first[1].count == 1)
        input_fail(&l->place,
                   "the first two rows seem to count the vertices and edges; --header 2 passes over them");
    if (first->count == 1 || PG_MAX(number[0], PG_MAX(number[1], number[2])) + 1 >= l->sample.count)
        input_fail(&l->place, "this row has not the %zu cells of the others, and " COUNTS_ADVICE, l->width);
}

static void refuse_arrows(const layout *l)
{
    for (const table_row *row = l->body.row; row < l->body.row + l->body.count; row++)
        if (!text_among(cell_at(row, 1), "--|->|<->") || row->count < 3 || row->cell[1].quoted)
            return;
    if (l->body.count > 0 && l->options->end_column[0].length == 0)
        input_fail(
            &l->place,
            "the second column looks like an arrow, not a vertex; say --columns 1,3 or --columns 1,2,3");
}

/* Counts the columns that are neither taken, nor empty, nor an index, nor headed as the weight, and lists the
 * first three. */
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

/* Where no headings name the ends, they are the first two plain columns, and a third is the weight. */
static void place_by_position(layout *l)
{
    const bool headed = l->header.count > 0;
    size_t column[3] = {0, 1, NO_COLUMN};
    const size_t count = plain_columns(l, column);
    if (!headed && !l->row_names && !has_name_columns(l))
        find_tag(l);
    if (!headed && count > 3) {
        const column_profile first = profile_of(l->body, 0);
        input_fail(
            &l->place,
            "expected two vertices and perhaps a weight, not %zu columns; choose with the like of --columns %s, or give the format with --from",
            count, first.counting || (first.rising && !profile_of(l->body, 1).whole) ? "2,3,4" : "1,2,3");
    }
    if (headed && (count < 2 || count + names_weight(&l->header) > 3))
        input_fail(
            &l->place,
            "the header does not say which columns are the ends of an edge; choose with --columns U,V,WEIGHT");
    l->end[0] = count < 2 ? 0 : column[0];
    l->end[1] = column[1];
    l->weight = column[2];
    l->choice.guessed_ends = (l->doubtful || (headed && l->options->header_given && count > 2)) &&
                             l->options->weight_column.length == 0;
}

/* Another pair of ends is known by its headings, or as two columns side by side with words in common. */
static void note_other_ends(layout *l)
{
    const sample s = l->body;
    size_t end[2];
    bool found = find_ends(&l->header, l->end, end);
    for (size_t i = l->row_names; !found && i + 1 < l->width; i++) {
        end[0] = i;
        end[1] = i + 1;
        found = !is_taken(l, i) && !is_taken(l, i + 1) && !profile_of(s, i + 1).numeric &&
                distinct_values(s, i + 1, i + 1) > 2 &&
                (shares_values(s, i, i + 1) || shares_values(s, i + 1, i));
    }
    for (int k = 0; found && k < 2; k++)
        l->choice.other_ends[k] = shown(cell_at(&l->header, end[k]));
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
    size_t end[2];
    if (find_ends(&l->header, NULL, end)) {
        memcpy(l->end, end, sizeof end);
        note_other_ends(l);
        /* Single letters are as likely to be vertices, where those are words too. */
        l->choice.guessed_ends =
            l->doubtful && cell_at(&l->header, end[0]).length == 1 && !profile_of(l->body, end[0]).numeric;
    } else {
        place_by_position(l);
    }
    if (l->id == l->end[0] || l->id == l->end[1] || l->graph == l->end[0] || l->graph == l->end[1])
        input_fail(
            &l->place,
            "the column of the names seems to hold an end of the edges; choose those with --columns U,V");
}

static size_t weight_by_heading(layout *l)
{
    weight_candidates list = {0};
    for (size_t i = 0; i < l->width; i++) {
        const column_profile c = profile_of(l->body, i);
        if (!is_taken(l, i))
            PG_PUSH(
                l->place.cx, list,
                (weight_candidate){cell_at(&l->header, i), i, c.numbers > 0, 2 * c.quantities > c.filled});
    }
    return choose_weight(&l->place, &list, text_of(""), &l->choice);
}

static void place_weight(layout *l)
{
    const text wanted = l->options->weight_column;
    const table_row *const last = &l->sample.row[l->sample.count - 1];
    const bool numbered = numbered_column(wanted) != NO_COLUMN;
    l->dictionaries = last->count > 2 && is_dictionary(cell_at(last, last->count - 1)) &&
                      (numbered ? numbered_column(wanted) + 1 == last->count : l->header.count == 0);
    if (l->dictionaries) {
        l->weight = last->count - 1;
        l->key = weight_key(l, numbered ? text_of("") : wanted);
    } else if (wanted.length > 0) {
        l->weight = wanted_column(l, "columns", wanted);
    } else if (l->weight == NO_COLUMN && l->header.count > 0) {
        l->weight = weight_by_heading(l);
    }
    if (l->weight == l->end[0] || l->weight == l->end[1])
        input_fail(&l->place,
                   "column %zu cannot be both an end and the weight; choose with --columns U,V,WEIGHT",
                   l->weight + 1);
}

/* Notes how the ends are written, and what a warning about the choice has to say. */
static void describe_columns(layout *l)
{
    const column_profile u = profile_of(l->body, l->end[0]), v = profile_of(l->body, l->end[1]);
    l->whole_ends = u.integers + u.whole_floats + v.integers + v.whole_floats == 2 * l->body.count;
    l->whole_floats = l->whole_ends && PG_MAX(u.whole_floats, v.whole_floats) == l->body.count;
    const size_t column[] = {l->end[0], l->end[1], l->dictionaries ? NO_COLUMN : l->weight};
    for (size_t k = 0; k < 3 && column[k] != NO_COLUMN; k++) {
        l->choice.heading[k] = shown(cell_at(&l->header, column[k]));
        l->choice.number[k] = column[k] + 1;
    }
    l->choice.may_be_edge =
        l->choice.guessed_ends && l->skipped > 0 && l->weight == NO_COLUMN && !l->row_names;
    for (size_t i = 0; i < l->header.count; i++)
        if (heading_among(cell_at(&l->header, i), "oneway"))
            l->one_way = i;
}

static void place_columns(layout *l)
{
    l->place.line = l->header.count > 0 ? l->header.line : l->body.row[0].line;
    refuse_counts(l);
    refuse_arrows(l);
    l->id = wanted_column(l, "edge-ids", l->options->id_column);
    l->graph = wanted_column(l, "graph-by", l->options->graph_column);
    l->end[0] = l->end[1] = NO_COLUMN;
    place_ends(l);
    if (l->shape == l->end[0] || l->shape == l->end[1])
        l->shape = NO_COLUMN;
    if (l->options->unweighted)
        l->weight = NO_COLUMN;
    else
        place_weight(l);
    describe_columns(l);
}

/* A map has no column that it must have but its lines, and none is guessed. */
static void place_map_columns(layout *l)
{
    l->place.line = l->header.line;
    l->weight = wanted_column(l, "columns", l->options->weight_column);
    l->id = wanted_column(l, "edge-ids", l->options->id_column);
    l->graph = wanted_column(l, "graph-by", l->options->graph_column);
    l->most = l->header.count > 0 ? l->width : MOST_COLUMNS;
}

static void bound_rows(layout *l)
{
    const bool headed = l->header.count > 0, chosen = l->options->end_column[0].length > 0;
    l->least = PG_MAX(l->end[0], l->end[1]) + 1;
    l->most = chosen && !headed ? MOST_COLUMNS : PG_MAX(l->width, l->least);
    /* Columns that are given by number may lie beyond a header that is one cell short. */
    if (numbered_column(l->options->end_column[0]) != NO_COLUMN &&
        (PG_MIN(l->end[0], l->end[1]) > 0 || l->weight == l->width))
        l->most = PG_MAX(l->most, PG_MIN(l->sample.width, l->width + 1));
    if (l->options->unweighted && !headed)
        l->most = PG_MAX(l->most, l->least + 1);
    /* Between blanks, a cell that is missing moves the others. */
    if (l->sample.delimiter == BLANKS && l->header.count > 3)
        l->least = PG_MAX(l->least, l->width);
}

layout layout_of(input *in, const read_options *options)
{
    layout l = {.options = options, .place = {.cx = in->cx, .name = in->name}, .end = {0, 1}};
    l.weight = l.id = l.graph = l.one_way = l.tag = NO_COLUMN;
    l.sample = sample_of(in, options, &l.top);
    find_header(&l);
    find_shapes(&l);
    l.body = rows_after(l.sample, l.skipped);
    l.width = l.header.count > 0 ? l.header.count : l.sample.width;
    if (l.is_map) {
        place_map_columns(&l);
        return l;
    }
    if (l.body.count > 0 || l.header.count > 0)
        place_columns(&l);
    bound_rows(&l);
    return l;
}
