/* Reads the rows of a table as its layout says, and refuses each that does not fit. */
#include "formats/table/layout.h"
#include "formats/table/table.h"

#include <stdio.h>

static _Noreturn void refuse_row(const layout *l, const input *in, const table_row *row)
{
    const size_t headings = l->header.count - l->row_names;
    const char *const longer =
        row->count == 3
            ? ", or say --columns 2,3 if the rows start with R's row names, and --columns 1,2,3 if they end with weights"
            : ", or say the like of --columns 2,3,4 if the rows start with R's row names";
    if (row->fault || (row->count == 3 && l->most == 2 && l->skipped == 0))
        input_fail(in, "%s", row->fault ? row->fault : STRAY_WEIGHT);
    if (l->header.count > 0)
        input_fail(in, "the header has %zu cells, and this row %zu; quote a cell that holds the delimiter%s",
                   headings, row->count, row->count == headings + 1 ? longer : "");
    input_fail(in,
               "expected two vertices and perhaps a weight, not %zu cell%s; quote a name with blanks, "
               "or give --columns, --delimiter or --from",
               row->count, row->count == 1 ? "" : "s");
}

static inline __attribute__((always_inline)) text end_of(table_reader *t, int k)
{
    const layout *const l = &t->layout;
    const table_cell *const end = &t->row.cell[l->end[k]];
    const text cell = end->content;
    if (cell.length == 0)
        input_fail(t->splitter.in, "the vertex in column %zu is missing", l->end[k] + 1);
    t->quoted_missing += end->quoted && !is_digit(cell.at[0]) && is_missing_value(cell);
    /* R writes 100000 as 1e+05, if its column holds doubles. */
    const bool like_r = l->whole_ends && !end->quoted && cell.length > 4 && cell.at[cell.length - 3] == '+';
    return name_in(&t->splitter, cell, l->whole_floats || like_r, &t->scratch[k]);
}

static decimal weight_in(table_reader *t, text number)
{
    decimal weight;
    const number_fault fault = parse_decimal(plain_number(&t->notation, number), &weight);
    if (fault != NUMBER_OK)
        refuse_weight(t->splitter.in, number, fault, "; mend it, or give --columns or --unweighted");
    return weight;
}

static decimal weight_of(table_reader *t)
{
    if (t->layout.weight == NO_COLUMN)
        return DECIMAL_ONE;
    text number = cell_at(&t->row, t->layout.weight);
    if (t->layout.dictionaries && number.length > 0)
        number = dictionary_weight(t->splitter.in, number, t->layout.key);
    if (number.length == 0)
        input_fail(t->splitter.in,
                   "the weight is missing, which other rows have; add it, or say --unweighted");
    return weight_in(t, number);
}

static inline text name_at(table_reader *t, size_t column, int k)
{
    return name_in(&t->splitter, cell_at(&t->row, column), false, &t->scratch[k]);
}

static void read_row(table_reader *t)
{
    const layout *const l = &t->layout;
    const table_row *const row = &t->row;
    if (row->fault || row->count < l->least || row->count > l->most)
        refuse_row(l, t->splitter.in, row);
    if (l->is_map) {
        if (read_row_geometry(t))
            add_feature(t->map, &t->lines,
                        (feature_values){weight_of(t), name_at(t, l->id, 0), name_at(t, l->graph, 1)});
        return;
    }
    const text u = end_of(t, 0), v = end_of(t, 1);
    builder_named_edge(t->edges, u, v, weight_of(t));
    if (l->id != NO_COLUMN)
        builder_edge_id(t->edges, name_at(t, l->id, 0), row->line);
    if (l->graph != NO_COLUMN) {
        const text title = name_at(t, l->graph, 0);
        if (title.length == 0 || title.length > LONGEST_NAME)
            input_fail(t->splitter.in, "this row's graph has no name, or too long a one, for --graph-by");
        PG_PUSH(l->place.cx, t->graph, name_table_add(&t->title_table, &t->titles, title));
    }
    if (l->one_way != NO_COLUMN)
        PG_PUSH(l->place.cx, t->edges->one_way, means_one_way(cell_at(row, l->one_way)));
    if (l->shape != NO_COLUMN)
        read_row_shape(t);
    if (row->count > l->sample.width && t->long_line == 0)
        t->long_line = row->line;
}

/* Whether the rows are `u v` or `u v weight` and no more. */
static bool is_plain(const layout *l)
{
    return l->end[0] == 0 && l->end[1] == 1 && l->least == 2 && !l->dictionaries && !l->whole_floats &&
           l->one_way == NO_COLUMN && l->shape == NO_COLUMN && !has_name_columns(l) &&
           (l->weight == NO_COLUMN || (l->weight == 2 && l->most >= 3));
}

/* The bytes above '(' that have a meaning to the splitter, and among whole numbers the + of R's 1e+05. */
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
static void read_plain_lines(table_reader *t)
{
    input *const in = t->splitter.in;
    const char delimiter = t->splitter.delimiter;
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
            (t->notation.known != '.' || parse_decimal(number, &weight) != NUMBER_OK))
            weight = weight_in(t, number);
        builder_named_edge(t->edges, u, v, weight);
    }
}

/* KONECT numbers each side of a bipartite graph from 1. If they share a name, all get L or R in front. */
static void separate_sides(builder *b)
{
    pg_context *const cx = b->in->cx;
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

static table_reader *read_rows(input *in, const read_options *options)
{
    table_reader *const t = PG_ZEROS(in->cx, table_reader, 1);
    const layout *const l = &t->layout;
    t->layout = layout_of(in, options);
    t->splitter = (splitter){in, l->sample.delimiter, options->comments == COMMENTS_NO};
    t->notation = (notation){.in = in, .delimiter = l->sample.delimiter, .known = options->decimal_mark};
    t->edges = builder_for(in);
    t->title_table = name_table_of(in->cx, &t->titles);
    if (l->is_map)
        t->map = map_reader_for(in, options, false);
    else if (options->lengths != LENGTHS_UNSET)
        file_warn(in, "--lengths has no effect on a table that names the ends of its edges");
    if (l->header.count == 0)
        note_comment(t, &l->top.marked_comment);
    for (size_t skipped = 0; skipped < l->skipped; skipped += !t->row.comment)
        if (!next_row(&t->splitter, &t->row))
            input_fail(in, "--header asks for %zu rows, and there are only %zu", l->skipped, skipped);
    for (const bool plain = is_plain(l); next_row(&t->splitter, &t->row);) {
        if (t->row.comment)
            note_comment(t, &t->row);
        else
            read_row(t);
        if (plain)
            read_plain_lines(t);
    }
    /* Tabs below a header are what a spreadsheet saves, in any language. */
    finish_notation(&t->notation,
                    l->header.count > 0 && l->sample.delimiter == '\t' ? UINT64_MAX : t->edges->digits.count);
    if (l->is_map) {
        finish_features(t->map);
        return t;
    }
    builder_settle(t->edges);
    review_table(t);
    if (l->top.bipartite)
        separate_sides(t->edges);
    return t;
}

/* A graph's rows may lie anywhere in the table, so with --graph-by all are read at once. */
void open_table(reader *from)
{
    if (from->options.graph_column.length == 0)
        return;
    table_reader *const t = from->state = read_rows(from->in, &from->options);
    t->members = pg_group(from->in->cx, t->graph.at, (uint32_t)t->graph.count, (uint32_t)t->titles.end.count);
    warn_of_choice(&t->layout.place, &t->layout.choice);
}

/* Finishes a builder that has some or all of the table's rows, and adds their shapes. */
static void finish_graph(const table_reader *t, builder *b, document *doc)
{
    const uint32_t *const row = b->origin.at;
    builder_finish(b, doc);
    if (row)
        add_row_shapes(t->splitter.in->cx, &t->lines, t->row_part.at, row, doc);
    pg_free(t->splitter.in->cx, row);
}

/* Reads one of the graphs of --graph-by from the edges of all. O(its size). */
static void read_named_graph(const table_reader *t, uint32_t graph, document *doc)
{
    input *const in = t->splitter.in;
    const builder *const all = t->edges;
    builder *const b = builder_for(in);
    for (uint32_t i = t->members.start[graph]; i < t->members.start[graph + 1]; i++) {
        const pg_edge e = t->members.item[i];
        builder_named_edge(b, name_of(&all->names, all->tail.at[2 * e]),
                           name_of(&all->names, all->tail.at[2 * e + 1]),
                           (decimal){all->digits.at[e], all->exponent.at[e]});
        if (all->id.count > 0)
            builder_edge_id(b, name_of(&all->id_names, all->id.at[e].name), all->id.at[e].line);
        if (all->one_way.count > 0)
            PG_PUSH(in->cx, b->one_way, all->one_way.at[e]);
        if (all->origin.count > 0)
            PG_PUSH(in->cx, b->origin, e);
    }
    /* A message about directions has no line, so it names the graph. */
    char place[sizeof in->cx->message / 2];
    snprintf(place, sizeof place, "%s: graph '%s'", in->name, shown(name_of(&t->titles, graph)).string);
    b->in = &(input){.cx = in->cx, .name = place};
    join_directions(b, LISTS_ROWS, t->layout.options);
    b->in = in;
    finish_graph(t, b, doc);
    names_append(in->cx, &doc->title, name_of(&t->titles, graph));
}

bool read_table(reader *from, document *doc)
{
    const table_reader *t = from->state;
    if (from->graph_count == (!t ? 1 : t->map ? t->map->graph.count : t->titles.end.count))
        return false;
    if (!t)
        t = read_rows(from->in, &from->options);
    if (t->map) {
        read_map_graph(t->map, (size_t)from->graph_count, doc);
    } else if (from->state) {
        read_named_graph(t, (uint32_t)from->graph_count, doc);
    } else {
        join_directions(t->edges, LISTS_ROWS, &from->options);
        warn_of_choice(&t->layout.place, &t->layout.choice);
        finish_graph(t, t->edges, doc);
    }
    return true;
}
