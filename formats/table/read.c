/* Reads the rows of a table as its layout says, and refuses each that does not fit. */
#include "formats/common/reader.h"
#include "formats/table/dictionary.h"
#include "formats/table/groups.h"
#include "formats/table/numbers.h"
#include "formats/table/review.h"
#include "formats/table/table.h"
#include "formats/text/escape.h"

#define MISSING_WEIGHT "the weight is missing, which other rows have; add it, or say --unweighted"

typedef struct {
    layout layout;
    rows rows;
    spelling spelling;
    text_buffer scratch[2]; /* for the ends */
    observations seen;
    row_groups *groups; /* with --graph-by */
} table_reader;

static _Noreturn void refuse_row(const table_reader *t)
{
    const layout *const l = &t->layout;
    const rows *const r = &t->rows;
    if (r->fault)
        input_fail(r->in, "%s", r->fault);
    if (l->header.row.count > 0)
        input_fail(
            r->in, "the header has %zu cells, and this row %zu; quote a cell that holds the delimiter%s",
            l->header.row.count, r->count,
            r->count != l->header.row.count + 1 ? ""
            : r->count == 3
                ? ", or say --columns 2,3 if the rows start with R's row names, and --columns 1,2,3 if they end with weights"
                : ", or say the like of --columns 2,3,4 if the rows start with R's row names");
    if (r->count == 3 && l->most == 2)
        input_fail(r->in,
                   "this row has a weight, which is missing on others; add it there, or say --unweighted");
    input_fail(
        r->in,
        "expected two vertices and perhaps a weight, not %zu %s; quote a name with blanks, or give --columns, --delimiter or --from",
        r->count, r->count == 1 ? "cell" : "cells");
}

static bool has_signed_exponent(text number)
{
    return number.length > 4 && number.at[number.length - 3] == '+';
}

/* Reports are tables with tabs, and spell names with escapes. */
static text name_in(table_reader *t, size_t column, text_buffer *scratch)
{
    const text spelt = cell_at(&t->rows, column);
    return t->layout.delimiter == '\t' ? unescaped(t->rows.in->cx, spelt, scratch) : spelt;
}

static text end_of(table_reader *t, int k)
{
    const table_cell *const end = &t->rows.cell[t->layout.end[k]];
    uint64_t number = 0;
    if (end->content.length == 0)
        input_fail(t->rows.in, "the vertex in column %zu is missing", t->layout.end[k] + 1);
    if (!is_digit(end->content.at[0]) && is_missing_value(end->content))
        *(end->quoted ? &t->seen.quoted_missing : &t->seen.bare_missing) = true;
    /* R writes 100000 as 1e+05, if its column holds doubles. */
    if ((t->layout.whole_floats ||
         (t->layout.whole_ends && !end->quoted && has_signed_exponent(end->content))) &&
        is_whole_float(end->content, &number)) {
        PG_RESERVE(t->rows.in->cx, t->scratch[k], MOST_DIGITS);
        return (text){t->scratch[k].at, format_digits(t->scratch[k].at, number)};
    }
    return name_in(t, t->layout.end[k], &t->scratch[k]);
}

static text dictionary_weight(const table_reader *t, text dictionary)
{
    const text wanted = t->layout.key;
    if (!is_dictionary(dictionary))
        input_fail(t->rows.in, "expected a dictionary, as in other rows, not '%s'", shown(dictionary).string);
    for (text entries = entries_of(dictionary), key, value; take_key_and_value(&entries, &key, &value);) {
        if (wanted.length == 0 && is_weight_heading(key))
            input_fail(
                t->rows.in,
                "this row has a weight, which is missing on others; add it there, or say --unweighted");
        if (wanted.length > 0 && text_equal(key, wanted))
            return value;
    }
    return text_of(wanted.length == 0 ? "1" : "");
}

static decimal weight_in(table_reader *t, text number)
{
    decimal weight;
    const number_fault fault = parse_decimal(plain_number(&t->spelling, number), &weight);
    if (fault != NUMBER_OK)
        input_fail(t->rows.in, "the weight '%s' %s%s", shown(number).string, number_fault_words(fault),
                   fault == NUMBER_MALFORMED ? "; mend it, or give --columns or --unweighted" : "");
    return weight;
}

static decimal weight_of(table_reader *t)
{
    if (t->layout.weight == NO_COLUMN)
        return DECIMAL_ONE;
    text number = cell_at(&t->rows, t->layout.weight);
    if (t->layout.dictionaries && number.length > 0)
        number = dictionary_weight(t, number);
    if (number.length == 0)
        input_fail(t->rows.in, MISSING_WEIGHT);
    return weight_in(t, number);
}

/* Whether the rows are `u v` or `u v weight` and no more. */
static bool is_plain(const layout *l)
{
    return l->end[0] == 0 && l->end[1] == 1 && l->least == 2 && !l->dictionaries && !l->whole_floats &&
           l->one_way == NO_COLUMN && !has_names(l) &&
           (l->weight == NO_COLUMN || (l->weight == 2 && l->most >= 3));
}

/* The bytes above '(' that have a meaning to the splitter, and with them the + of R's 1e+05. */
static const bool usual_stops[256] = {[','] = true, [';'] = true, ['\\'] = true, ['{'] = true};
static const bool number_stops[256] = {[','] = true, [';'] = true, ['\\'] = true, ['{'] = true, ['+'] = true};

/* Takes bytes that have no meaning. The caller sees to it that a line end follows. */
static inline text take_plain_cell(const char **at, const bool *stops)
{
    const char *const start = *at, *end = start;
    while ((uint8_t)*end > '(' && !stops[(uint8_t)*end])
        end++;
    *at = end + 1;
    return (text){start, (size_t)(end - start)};
}

/* Reads lines straight from the input's window, for as long as they are plain cells with one delimiter
 * between them. That takes a third of the time that splitting them into rows does. */
static void read_plain_lines(table_reader *t, builder *b)
{
    input *const in = t->rows.in;
    const char delimiter = t->layout.delimiter;
    const bool weighted = t->layout.weight != NO_COLUMN;
    const bool *const stops = t->layout.whole_ends ? number_stops : usual_stops;
    const text ahead = input_peek(in, 1);
    const char *at = ahead.at, *limit = ahead.at + ahead.length;
    while (limit > at && (uint8_t)limit[-1] > '\r')
        limit--;
    while (at < limit) {
        const char *const start = at;
        const text u = take_plain_cell(&at, stops);
        if (u.length == 0 || at[-1] != delimiter || at == limit)
            return;
        const text v = take_plain_cell(&at, stops);
        if (v.length == 0 || (weighted && (at[-1] != delimiter || at == limit)))
            return;
        /* Most weights are whole, so their digits are added up on the way. */
        const char *const digits = at;
        uint64_t whole = !weighted;
        for (; weighted && is_digit(*at); at++)
            whole = 10 * whole + (unsigned)(*at - '0');
        const text rest = weighted ? take_plain_cell(&at, usual_stops) : (text){at, 0};
        const text number = {digits, (size_t)(rest.at - digits) + rest.length};
        at += at[-1] == '\r' && at < limit && *at == '\n';
        if ((weighted && number.length == 0) || at[-1] != '\n')
            return;
        input_skip(in, (size_t)(at - start));
        in->line++;
        /* A plain cell has no comma, so once the point is known to be decimal, it needs no respelling. */
        decimal weight = {whole, 0};
        if ((rest.length > 0 || number.length > WORD_DIGITS) &&
            (t->spelling.known != '.' || parse_decimal(number, &weight) != NUMBER_OK))
            weight = weight_in(t, number);
        builder_named_edge(b, u, v, weight);
    }
}

static void read_row(table_reader *t, builder *b)
{
    const layout *const l = &t->layout;
    const rows *const r = &t->rows;
    if (r->fault || r->count < l->least || r->count > l->most)
        refuse_row(t);
    const text u = end_of(t, 0), v = end_of(t, 1);
    builder_named_edge(b, u, v, weight_of(t));
    if (l->id != NO_COLUMN)
        builder_edge_id(b, name_in(t, l->id, &t->scratch[0]), r->in->line);
    if (t->groups)
        group_row(t->groups, r->in, name_in(t, l->graph, &t->scratch[0]));
    if (l->one_way != NO_COLUMN)
        PG_PUSH(r->in->cx, b->one_way, means_one_way(cell_at(r, l->one_way)));
    if (r->count > l->sample->width && t->seen.long_line == 0)
        t->seen.long_line = r->in->line;
}

/* KONECT numbers each side of a bipartite graph from 1. If the sides do share a name, all get L or R before
 * it. */
static void part_sides(builder *b)
{
    pg_context *const cx = b->in->cx;
    builder_settle(b);
    const size_t count = b->names.end.count;
    pg_vertex *const place = PG_NONES(cx, pg_vertex, 2 * count); /* per name and side */
    names sided = {0};
    for (size_t d = 0; d < b->tail.count; d++) {
        pg_vertex *const v = &place[2 * (size_t)b->tail.at[d] + d % 2];
        if (*v == PG_NONE) {
            *v = (pg_vertex)sided.end.count;
            text_append(cx, &sided.bytes, text_of(d % 2 ? "R" : "L"));
            names_append(cx, &sided, name_of(&b->names, b->tail.at[d]));
        }
        b->tail.at[d] = *v;
    }
    builder_check_count(b, sided.end.count, "vertices");
    if (sided.end.count > count)
        b->names = sided;
    pg_free(cx, place);
}

/* Returns an edge for each row, and what a warning about the choice of columns needs. */
static builder *read_rows(reader *from, layout *chosen)
{
    input *const in = from->in;
    const read_options *const options = &from->options;
    table_reader t = {.layout = *chosen = layout_of(in, options), .groups = from->state};
    const layout *const l = &t.layout;
    t.rows = (rows){.in = in, .delimiter = l->delimiter, .uncommented = options->comments == COMMENTS_NO};
    t.spelling = spelling_of(in, l->delimiter, options->decimal_mark);
    builder *const b = builder_for(in);
    if (l->header.row.count == 0)
        note_comment(&t.seen, in->cx, l, &l->sample->marked_comment);
    const bool plain = is_plain(l);
    size_t skipped = 0;
    while (next_row(&t.rows)) {
        if (t.rows.comment) {
            if (skipped == l->header.skipped)
                note_comment(&t.seen, in->cx, l,
                             &(sample_row){.cell = t.rows.cell, .count = t.rows.count, .line = in->line});
        } else if (skipped < l->header.skipped) {
            skipped++;
        } else {
            read_row(&t, b);
            if (plain)
                read_plain_lines(&t, b);
        }
    }
    if (skipped < l->header.skipped)
        input_fail(in, "--header asks for %zu rows, and there are only %zu", l->header.skipped, skipped);
    rows_free(&t.rows);
    finish_spelling(&t.spelling);
    review_table(b, l, &t.seen, options);
    if (l->sample->bipartite)
        part_sides(b);
    return b;
}

static void warn_of_columns(const input *in, const layout *l)
{
    input header = *in;
    header.line = l->line;
    warn_of_choice(&header, &l->choice);
}

/* A graph's rows may lie anywhere in the table, so with --graph-by all are read at once. */
void open_table(reader *from)
{
    if (from->options.graph_column.length == 0)
        return;
    layout l;
    from->state = new_row_groups(from->in->cx);
    close_groups(from->state, read_rows(from, &l));
    warn_of_columns(from->in, &l);
}

bool read_table(reader *from, document *doc)
{
    if (from->state)
        return read_group(from->state, from, doc);
    if (from->graph_count > 0)
        return false;
    layout l;
    builder *const b = read_rows(from, &l);
    join_directions(b, LISTS_ROWS, &from->options);
    warn_of_columns(from->in, &l);
    builder_finish(b, doc);
    return true;
}
