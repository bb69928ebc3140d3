#include "formats/table/layout.h"

#include "formats/table/columns.h"
#include "formats/table/dictionary.h"
#include "formats/table/numbers.h"

/* Messages name the line of the header or the first row, which the input has not reached yet. */
typedef struct {
    input place;
    const sample *sample;
    const read_options *options;
    size_t width;
    layout result;
} planner;

static text heading_of(const planner *p, size_t column)
{
    const table_header *const header = &p->result.header;
    return column < header->shift ? text_of("") : sampled(&header->row, column - header->shift);
}

static bool has_header(const planner *p)
{
    return p->result.header.row.count > 0;
}

static size_t wanted_column(const planner *p, const char *option, text wanted)
{
    size_t column = 0;
    if (is_column_number(wanted, &column))
        return column;
    for (; column < p->width; column++)
        if (is_wanted_heading(heading_of(p, column), wanted))
            return column;
    input_fail(&p->place, "--%s asks for '%s', but there is no header with that name; numbers count from 1",
               option, shown(wanted).string);
}

/* Whether a column names edges or graphs, and so is never guessed to hold anything else. */
static bool is_set_aside(const planner *p, size_t column)
{
    return column == p->result.id || column == p->result.graph;
}

static void place_names(planner *p)
{
    if (p->options->id_column.length > 0)
        p->result.id = wanted_column(p, "edge-ids", p->options->id_column);
    if (p->options->graph_column.length > 0)
        p->result.graph = wanted_column(p, "graph-by", p->options->graph_column);
}

static bool is_empty_column(const planner *p, size_t column)
{
    const sample *const s = p->sample;
    for (size_t i = p->result.header.skipped; i < s->count; i++)
        if (sampled(&s->row[i], column).length > 0)
            return false;
    return heading_of(p, column).length == 0;
}

/* The columns that are left when an index, a weight with a name and empty columns are set aside. */
static size_t plain_columns(const planner *p, size_t column[3])
{
    size_t count = 0;
    for (size_t i = 0; i < p->width; i++) {
        const text heading = heading_of(p, i);
        const bool known =
            i < p->result.header.shift || is_set_aside(p, i) ||
            (has_header(p) && p->width > 2 && (is_index_heading(heading) || is_weight_heading(heading)));
        if (!known && !is_empty_column(p, i) && count++ < 3)
            column[count - 1] = i;
    }
    return count;
}

static const column_profile *profile_at(const planner *p, size_t column)
{
    return profile_of(p->place.cx, p->sample, p->result.header.skipped, column);
}

/* Where the rows could not be read anyway, a tag is the likely cause. Otherwise the review warns of it. */
static void find_tag(planner *p)
{
    layout *const l = &p->result;
    const sample *const s = p->sample;
    l->tag = l->header.shift > 0 ? NO_COLUMN : tag_column(p->place.cx, s, l->header.skipped);
    if (l->tag == NO_COLUMN)
        return;
    bool readable = p->options->unweighted || profile_at(p, 2)->numeric;
    for (size_t i = l->header.skipped; i < s->count; i++)
        readable &= s->row[i].count == 2 || s->row[i].count == 3;
    if (!readable)
        input_fail(&p->place,
                   "in column %zu, " TAG_SIGN "; if it is a vertex, say --columns 1,2; otherwise, %s",
                   l->tag + 1, shown(name_of(&profile_at(p, l->tag)->values, 0)).string,
                   tag_advice(s, l->header.skipped, l->tag));
}

/* A first row of counts that has not the width of the others. */
static void refuse_counts(const planner *p)
{
    const sample *const s = p->sample;
    const sample_row *const first = &s->row[0];
    if (has_header(p) || p->options->header_given || first->count == s->width || first->count > 3 ||
        (first->count > 1 && (p->options->unweighted || p->options->end_column[0].length > 0)))
        return;
    uint64_t most = 0, number = 0;
    for (size_t k = 0; k < first->count; k++) {
        if (!parse_count(sampled(first, k), UINT64_MAX, &number))
            return;
        most = PG_MAX(most, number);
    }
    if (first->count == 1 && s->count > 2 && s->row[1].count == 1)
        input_fail(&p->place,
                   "the first two rows seem to count the vertices and edges; --header 2 passes over them");
    if (first->count == 1 || most + 1 >= s->count)
        input_fail(&p->place, "this row has not the %zu cells of the others, and " COUNTS_ADVICE, s->width);
}

/* Without a header, or with one whose words say nothing, the first two are the ends and a third is the
 * weight. */
static void place_by_position(planner *p)
{
    layout *const l = &p->result;
    size_t column[3] = {0, 1, NO_COLUMN};
    const size_t count = plain_columns(p, column);
    if (!has_header(p) && !has_names(l))
        find_tag(p);
    if (count > 3 && !has_header(p))
        input_fail(
            &p->place,
            "expected two vertices and perhaps a weight, not %zu columns; choose with the like of --columns %s, or give the format with --from",
            count,
            profile_at(p, 0)->counting || (profile_at(p, 0)->rising && !profile_at(p, 1)->whole) ? "2,3,4"
                                                                                                 : "1,2,3");
    bool weight_named = false;
    for (size_t i = 0; i < p->width; i++)
        weight_named |= p->width > 2 && is_weight_heading(heading_of(p, i));
    if (has_header(p) && (count < 2 || count + weight_named > 3))
        input_fail(
            &p->place,
            "the header does not say which columns are the ends of an edge; choose with --columns U,V,WEIGHT");
    if (count >= 2)
        memcpy(l->end, column, sizeof l->end);
    l->weight = column[2];
    l->choice.guessed_ends =
        (l->header.doubtful || (has_header(p) && p->options->header_given && count > 2)) &&
        p->options->weight_column.length == 0;
}

/* Another pair of ends is known by its headings, or as two columns side by side with words in common. */
static void find_rival(planner *p)
{
    layout *const l = &p->result;
    const size_t shift = l->header.shift;
    size_t end[2];
    bool found = find_other_ends(&l->header.row, (size_t[]){l->end[0] - shift, l->end[1] - shift}, end);
    const column_profile *left = NULL;
    for (size_t i = shift; !found && i < p->width; i++) {
        const column_profile *const right =
            i == l->end[0] || i == l->end[1] || is_set_aside(p, i) ? NULL : profile_at(p, i);
        found = left && right && !right->numeric && right->values.end.count > 2 &&
                (shares_values(left, right) || shares_values(right, left));
        end[0] = i - 1 - shift;
        end[1] = i - shift;
        left = right;
    }
    for (int k = 0; found && k < 2; k++)
        l->choice.rival[k] = shown(sampled(&l->header.row, end[k]));
}

static void place_ends(planner *p)
{
    layout *const l = &p->result;
    size_t end[2];
    if (p->options->end_column[0].length > 0) {
        for (int k = 0; k < 2; k++)
            l->end[k] = wanted_column(p, "columns", p->options->end_column[k]);
        if (l->end[0] == l->end[1])
            input_fail(&p->place, "--columns gives one column for both ends");
    } else if (find_ends(&l->header.row, end)) {
        for (int k = 0; k < 2; k++)
            l->end[k] = end[k] + l->header.shift;
        find_rival(p);
        /* Single letters are as likely to be vertices, where those are words too. */
        l->choice.guessed_ends =
            l->header.doubtful && heading_of(p, l->end[0]).length == 1 && !profile_at(p, l->end[0])->numeric;
    } else {
        place_by_position(p);
    }
}

static size_t weight_by_heading(planner *p)
{
    layout *const l = &p->result;
    candidates list = {0};
    for (size_t i = 0; i < p->width; i++) {
        if (i == l->end[0] || i == l->end[1] || is_set_aside(p, i))
            continue;
        const column_profile *const c = profile_at(p, i);
        PG_PUSH(p->place.cx, list,
                (candidate){heading_of(p, i), i, has_numbers(p->sample, l->header.skipped, i),
                            2 * c->quantities > c->filled});
    }
    return choose_weight(&p->place, &list, text_of(""), &l->choice);
}

static text weight_key(planner *p, text wanted)
{
    enum { MOST_KEYS = 256 };
    candidates list = {0};
    for (size_t i = p->result.header.skipped; i < p->sample->count; i++) {
        const text dictionary = sampled(&p->sample->row[i], p->result.weight);
        if (!is_dictionary(dictionary))
            continue;
        for (text entries = entries_of(dictionary), key, value;
             list.count < MOST_KEYS && take_key_and_value(&entries, &key, &value);) {
            size_t k = 0;
            while (k < list.count && !text_equal(list.at[k].heading, key))
                k++;
            if (k == list.count)
                PG_PUSH(p->place.cx, list,
                        (candidate){key, k, looks_numeric(value), looks_like_quantity(value)});
        }
    }
    const size_t chosen = choose_weight(&p->place, &list, wanted, &p->result.choice);
    return chosen < list.count ? list.at[chosen].heading : text_of("");
}

static void place_weight(planner *p)
{
    layout *const l = &p->result;
    const text wanted = p->options->weight_column;
    const sample_row *const last = &p->sample->row[p->sample->count - 1];
    size_t column = 0;
    const bool numbered = is_column_number(wanted, &column);
    l->dictionaries = last->count > 2 && is_dictionary(sampled(last, last->count - 1)) &&
                      (numbered ? column + 1 == last->count : !has_header(p));
    if (l->dictionaries) {
        l->weight = last->count - 1;
        l->key = weight_key(p, numbered ? text_of("") : wanted);
    } else if (wanted.length > 0) {
        l->weight = wanted_column(p, "columns", wanted);
    } else if (l->weight == NO_COLUMN && has_header(p)) {
        l->weight = weight_by_heading(p);
    }
    if (l->weight == l->end[0] || l->weight == l->end[1])
        input_fail(&p->place,
                   "column %zu cannot be both an end and the weight; choose with --columns U,V,WEIGHT",
                   l->weight + 1);
}

/* Notes whether the ends are whole numbers, and whether one of them is written as a float in every row. */
static void check_whole_ends(const sample *s, layout *l)
{
    bool floats[2] = {true, true};
    for (size_t i = l->header.skipped; i < s->count; i++) {
        for (int k = 0; k < 2; k++) {
            const sample_row *const row = &s->row[i];
            uint64_t value = 0;
            const bool is_float =
                is_whole_float(sampled(row, l->end[k]), &value) && !row->cell[l->end[k]].quoted;
            if (!is_float && !parse_count(sampled(row, l->end[k]), UINT64_MAX, &value))
                return;
            floats[k] &= is_float;
        }
    }
    l->whole_ends = true;
    l->whole_floats = floats[0] || floats[1];
}

static void note_headings(planner *p)
{
    layout *const l = &p->result;
    const size_t column[] = {l->end[0], l->end[1], l->dictionaries ? NO_COLUMN : l->weight};
    for (size_t k = 0; k < 3; k++) {
        if (column[k] != NO_COLUMN) {
            l->choice.heading[k] = shown(heading_of(p, column[k]));
            l->choice.number[k] = column[k] + 1;
        }
    }
    l->choice.may_be_edge =
        l->choice.guessed_ends && l->header.skipped > 0 && l->weight == NO_COLUMN && l->header.shift == 0;
    for (size_t i = 0; i < p->width; i++)
        if (heading_among(heading_of(p, i), "oneway"))
            l->one_way = i;
}

static void refuse_arrows(const planner *p)
{
    const sample *const s = p->sample;
    for (size_t i = p->result.header.skipped; i < s->count; i++)
        if (!text_among(sampled(&s->row[i], 1), "--|->|<->") || s->row[i].count < 3 ||
            s->row[i].cell[1].quoted)
            return;
    if (p->result.header.skipped < s->count && p->options->end_column[0].length == 0)
        input_fail(
            &p->place,
            "the second column looks like an arrow, not a vertex; say --columns 1,3 or --columns 1,2,3");
}

/* Where blanks part the cells, one too few or too many may have moved the others. */
static void bound_rows(planner *p)
{
    layout *const l = &p->result;
    const bool chosen = p->options->end_column[0].length > 0;
    l->least = PG_MAX(l->end[0], l->end[1]) + 1;
    l->most = chosen && !has_header(p) ? MOST_COLUMNS : PG_MAX(p->width, l->least);
    /* Columns that are given by number may lie beyond a header that is one cell short. */
    size_t column = 0;
    if (is_column_number(p->options->end_column[0], &column) &&
        (PG_MIN(l->end[0], l->end[1]) > 0 || l->weight == p->width))
        l->most = PG_MAX(l->most, PG_MIN(p->sample->width, p->width + 1));
    if (p->options->unweighted && !has_header(p))
        l->most = PG_MAX(l->most, l->least + 1);
    else if (l->delimiter == BLANKS && has_header(p) && p->width > 3)
        l->least = PG_MAX(l->least, p->width);
}

layout layout_of(input *in, const read_options *options)
{
    const sample *const s = sample_of(in, options);
    const table_header header = header_of(in->cx, s, options);
    planner p = {.place = *in, .sample = s, .options = options, .width = s->width};
    p.result = (layout){.sample = s,
                        .delimiter = s->delimiter,
                        .header = header,
                        .end = {0, 1},
                        .weight = NO_COLUMN,
                        .one_way = NO_COLUMN,
                        .id = NO_COLUMN,
                        .graph = NO_COLUMN,
                        .tag = NO_COLUMN};
    if (s->count > header.skipped || has_header(&p)) {
        p.place.line = p.result.line = has_header(&p) ? header.row.line : s->row[header.skipped].line;
        if (has_header(&p))
            p.width = header.row.count + header.shift;
        refuse_counts(&p);
        refuse_arrows(&p);
        place_names(&p);
        place_ends(&p);
        if (options->end_column[0].length == 0 &&
            (is_set_aside(&p, p.result.end[0]) || is_set_aside(&p, p.result.end[1])))
            input_fail(
                &p.place,
                "the column of the names seems to hold an end of the edges; choose those with --columns U,V");
        if (options->unweighted)
            p.result.weight = NO_COLUMN;
        else
            place_weight(&p);
        check_whole_ends(s, &p.result);
        note_headings(&p);
    }
    bound_rows(&p);
    return p.result;
}
