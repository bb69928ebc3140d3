#include "formats/table/review.h"

#include "formats/table/columns.h"
#include "formats/table/numbers.h"

/* Among this many edges, a number is unlikely to match by chance. */
enum { MANY_EDGES = 16 };

static const char *const missing_values[] = {"NA", "NaN", "nan", "NULL", "None", "N/A", "#N/A", "<NA>"};
enum { MISSING_VALUES = sizeof missing_values / sizeof *missing_values };

bool is_missing_value(text name)
{
    for (size_t i = 0; name.length <= strlen("NULL") && i < MISSING_VALUES; i++)
        if (name.at[0] == missing_values[i][0] && text_is(name, missing_values[i]))
            return true;
    return false;
}

/* The input, for a message about an earlier line. */
static input at_line(const builder *b, uint64_t line)
{
    input place = *b->in;
    place.line = line;
    return place;
}

void note_comment(observations *seen, pg_context *cx, const layout *l, const sample_row *row)
{
    if (seen->comment_line.count == SAMPLE_ROWS || row->count < l->least || row->count > l->most ||
        (l->weight != NO_COLUMN && !l->dictionaries && !looks_numeric(sampled(row, l->weight))))
        return;
    names_append(cx, &seen->comments, sampled(row, 0));
    names_append(cx, &seen->comments, sampled(row, PG_MAX(l->end[0], l->end[1])));
    PG_PUSH(cx, seen->comment_line, row->line);
}

static bool is_vertex(builder *b, text name)
{
    return builder_find(b, name) != PG_NONE;
}

/* Programs do not quote a name for starting with #. */
static bool may_be_row(builder *b, const layout *l, text first, text other, bool at_top)
{
    const bool word = first.length > 1 && !text_starts(first, "# ");
    if (is_vertex(b, first))
        return true;
    /* Between blanks, # before a vertex is how people disable an edge. */
    if (l->delimiter == BLANKS)
        return word && (is_vertex(b, other) || text_starts(other, "#")) &&
               !is_vertex(b, text_after(first, 1));
    return is_vertex(b, other) || (!at_top && (word || (l->weight != NO_COLUMN && first.length == 1)));
}

static void check_comments(builder *b, const layout *l, const observations *seen)
{
    for (uint32_t i = 0; i < seen->comment_line.count; i++) {
        const text first = name_of(&seen->comments, 2 * i), other = name_of(&seen->comments, 2 * i + 1);
        if (may_be_row(b, l, first, other, seen->comment_line.at[i] == l->sample->marked_comment.line)) {
            const input place = at_line(b, seen->comment_line.at[i]);
            input_warn(
                &place,
                "the line is skipped as a comment; if '%s' is a vertex, say --comments no, and if not, --comments yes",
                shown(first).string);
            return;
        }
    }
}

static void check_header(builder *b, const table_header *header)
{
    const input place = at_line(b, header->row.line);
    for (size_t k = 0; k < 2 && header->doubtful && header->skipped > 0; k++)
        if (is_vertex(b, sampled(&header->row, k)))
            input_fail(&place,
                       "this looks like a header, but '%s' is also a vertex; if it is a header, "
                       "name its columns with --columns, and if it is an edge, say --header 0",
                       shown(sampled(&header->row, k)).string);
}

/* Returns the other end of a vertex's first edge if no edge joins either to a third vertex; else PG_NONE. */
static pg_vertex only_neighbour(const builder *b, pg_vertex u)
{
    pg_vertex v = PG_NONE;
    for (size_t d = 0; u != PG_NONE && v == PG_NONE && d < b->tail.count; d++)
        if (b->tail.at[d] == u)
            v = b->tail.at[d ^ 1];
    for (size_t d = 0; v != PG_NONE && d < b->tail.count; d++)
        if ((b->tail.at[d] == u || b->tail.at[d] == v) && b->tail.at[d] + b->tail.at[d ^ 1] != u + v)
            v = PG_NONE;
    return v == u ? PG_NONE : v;
}

static bool check_suspect(builder *b, const layout *l)
{
    const size_t number = l->header.suspect;
    if (number == 0)
        return false;
    const sample_row *const row = &l->sample->row[number - 1];
    const input place = at_line(b, row->line);
    const bool alone = only_neighbour(b, builder_find(b, sampled(row, 0))) != PG_NONE;
    if (alone)
        input_warn(&place,
                   "this is read as an edge, but no other touches it; --header %zu makes it the header, and "
                   "--header 0 confirms the edge",
                   number);
    return alone;
}

static bool warn_if_stray(builder *b, text name)
{
    const pg_vertex v = only_neighbour(b, builder_find(b, name));
    if (v != PG_NONE)
        file_warn(b->in,
                  "the row of '%s' and '%s' is read as an edge, but no other touches it; if it is a "
                  "remark or a repeated header, put # before it",
                  shown(name).string, shown(name_of(&b->names, v)).string);
    return v != PG_NONE;
}

/* The header again, where files were joined, or a comment in the style of another format. */
static void check_stray_rows(builder *b, const layout *l)
{
    const table_header *const header = &l->header;
    const text first = sampled(&header->row, l->end[0] - header->shift),
               second = sampled(&header->row, l->end[1] - header->shift);
    if (first.length > 0 && is_vertex(b, second) && warn_if_stray(b, first))
        return;
    for (text marks = text_of("% // ; -- /* * !");
         marks.length > 0 && !warn_if_stray(b, take_word(&marks));) {
    }
}

/* Whether the first row is `vertices edges`, or one of the rarer ways to say that. */
static bool counts_the_rest(const builder *b, const sample_row *row)
{
    uint64_t number[3] = {0};
    for (size_t k = 0; k < PG_MIN(row->count, 3); k++)
        if (!parse_count(sampled(row, k), UINT32_MAX, &number[k]))
            return false;
    const uint64_t rest = b->digits.count - 1, n = PG_MAX(number[0], number[1]);
    const bool usual = row->count == 2 ? number[1] == rest : number[0] == number[1] && number[2] == rest;
    const bool rare = number[0] == rest || number[1] == rest || number[2] == rest || 2 * number[1] == rest;
    if (rest < 2 || !(usual || (rare && rest >= MANY_EDGES)))
        return false;
    /* The first row's own names came first, so they are the vertices 0 and perhaps 1. */
    bool again[2] = {false, b->tail.at[1] == 0};
    for (size_t d = 2; d < b->tail.count; d++)
        if (b->tail.at[d] < 2)
            again[b->tail.at[d]] = true;
    const uint64_t vertices = b->names.end.count - !again[0] - !again[1];
    return vertices <= (usual || number[1] == rest ? number[0] : number[2] == rest ? 2 * n : n);
}

static void check_counts(builder *b, const input *place, const sample_row *row)
{
    if (counts_the_rest(b, row))
        input_warn(place, "this is read as an edge, but " COUNTS_ADVICE ", and --header 0 confirms the edge");
}

/* 0,1 starts many a graph, so it takes more to doubt it: words below it, or the same row again. */
static bool check_numbered_columns(const input *place, const sample *s)
{
    bool repeated = false;
    for (size_t i = 1; i < s->count; i++)
        repeated |= is_numbering(&s->row[i], 0);
    const bool doubt = s->count > 1 && is_numbering(&s->row[0], 0) &&
                       (!has_numbers(s, 1, 0) || (is_spreadsheet(s) && (s->width > 2 || repeated)));
    if (doubt)
        input_warn(
            place,
            "this is read as an edge, but pandas heads nameless columns so; --header 1 passes over it, and --header 0 confirms the edge");
    return doubt;
}

/* Whether the weights have the range of the second ends, which is not that of a tree's vertices. */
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

static bool has_index_column(const builder *b, const layout *l)
{
    const sample *const s = l->sample;
    const index_evidence evidence =
        s->width == 3 ? index_evidence_of(b->in->cx, s, l->header.skipped) : NO_INDEX;
    if (evidence != POSSIBLE_INDEX)
        return evidence == LIKELY_INDEX;
    const bool like_pandas =
        is_spreadsheet(s) && text_is(sampled(&s->row[0], 0), "0") && profile_of(b->in->cx, s, 0, 2)->whole;
    return like_pandas || weights_range_like_ends(b);
}

/* The sample may be the edges of one hub, so the column must have few names in the whole table too. */
static bool is_tag_throughout(const builder *b, size_t tag)
{
    enum { MOST_TAGS = 64 };
    const pg_vertex first = b->tail.at[tag];
    const size_t most = tag == 0 || looks_numeric(name_of(&b->names, first)) ? 1 : MOST_TAGS;
    bool *const is_tag = PG_ZEROS(b->in->cx, bool, b->names.end.count);
    size_t count = 0;
    for (size_t d = tag; d < b->tail.count && count <= most; d += 2) {
        count += !is_tag[b->tail.at[d]];
        is_tag[b->tail.at[d]] = true;
    }
    return count <= most;
}

/* For a table without a header, whose ends are the first two columns for want of better knowledge. */
static void check_first_columns(builder *b, const layout *l, const input *place)
{
    const char *const confirm = l->weight == NO_COLUMN ? "1,2" : "1,2,3";
    if (l->header.shift > 0)
        input_warn(
            place,
            "the first column is taken for R's row names; --columns %s confirms that, and --columns %s reads it as vertices",
            l->weight == NO_COLUMN ? "2,3" : "2,3,4",
            l->sample->width == 3 && !has_numbers(l->sample, 0, 2) ? "1,2" : "1,2,3");
    else if (l->tag != NO_COLUMN && is_tag_throughout(b, l->tag))
        input_warn(place,
                   "column %zu is read as vertices, but " TAG_SIGN
                   "; --columns %s confirms them; otherwise, %s",
                   l->tag + 1, shown(name_of(&b->names, b->tail.at[l->tag])).string, confirm,
                   tag_advice(l->sample, l->header.skipped, l->tag));
    else if (has_index_column(b, l))
        input_warn(
            place,
            "the first column is read as vertices, but counts like an index or row names; skip it with "
            "--columns 2,3, or confirm with --columns %s",
            confirm);
}

static void check_missing_values(builder *b, const observations *seen)
{
    for (size_t i = 0; i < MISSING_VALUES; i++) {
        if (is_vertex(b, text_of(missing_values[i])) && (seen->bare_missing || !seen->quoted_missing)) {
            file_warn(b->in,
                      "'%s' is read as a vertex, but may stand for a missing value; remove its rows, or put "
                      "it in quotes if it is a name",
                      missing_values[i]);
            return;
        }
    }
}

void review_table(builder *b, const layout *l, const observations *seen, const read_options *options)
{
    const sample *const s = l->sample;
    const input place = at_line(b, l->line);
    const bool headless = l->header.row.count == 0,
               chosen = options->end_column[0].length > 0 || has_names(l);
    builder_settle(b);
    check_header(b, &l->header);
    if (options->comments == COMMENTS_UNSET)
        check_comments(b, l, seen);
    if (b->digits.count == 0 || s->count == 0)
        return;
    const bool first_row_open = headless && !options->header_given;
    const bool warned =
        first_row_open && !chosen && (check_numbered_columns(&place, s) || check_suspect(b, l));
    if (first_row_open && !warned && !options->format)
        check_counts(b, &place, &s->row[0]);
    if (!warned)
        check_stray_rows(b, l);
    if (headless && !chosen)
        check_first_columns(b, l, &place);
    if (seen->long_line > 0 && headless && l->end[0] == 0 && l->end[1] == 2 && l->weight == NO_COLUMN) {
        const input there = at_line(b, seen->long_line);
        input_warn(
            &there,
            "the cells after the third are passed over; if they are vertices, as in SIF, pipe the file through %s",
            l->delimiter == '\t' ? TABBED_SIF_FILTER : SIF_FILTER);
    }
    check_missing_values(b, seen);
    review_names(b);
}
