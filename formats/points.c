/* Tables of positions: `name x y`, or any columns under a header that names the axes. DIMACS's
 * coordinate files and Graphviz's layouts serve too. */
#include "formats/format.h"
#include "formats/markup/markup.h"
#include "formats/numbered/numbered.h"
#include "formats/table/sample.h"

#define LONGITUDE "lon|lng|long|longitude|easting|east"
#define LATITUDE "lat|latitude|northing|north"

struct point_table {
    const input *in;
    names names;
    name_table table;
    PG_LIST(pg_point) point;
    point_table *by_label; /* of a layout, unless two nodes have one label */
};

typedef struct {
    size_t name, x, y;
    size_t skipped, width;
} point_columns;

/* Returns the column under the first of these groups of headings that the row has, or NO_COLUMN. */
static size_t column_headed(const table_row *row, const char *const *choices)
{
    for (; *choices; choices++)
        for (size_t i = 0; i < row->count; i++)
            if (heading_among(cell_at(row, i), *choices))
                return i;
    return NO_COLUMN;
}

/* Finds the columns that are headed as the axes, or else alike but for that, as x_coord and y_coord are. */
static bool find_axes(const table_row *row, point_columns *found)
{
    static const char *const x[] = {"x", LONGITUDE, NULL}, *const y[] = {"y", LATITUDE, NULL};
    enum { MOST_TRIED = 128 }; /* columns, of which all pairs are compared */
    found->x = column_headed(row, x);
    found->y = column_headed(row, y);
    if (found->x != NO_COLUMN && found->y != NO_COLUMN)
        return true;
    for (found->x = 0; found->x < PG_MIN(row->count, MOST_TRIED); found->x++)
        for (found->y = 0; found->y < PG_MIN(row->count, MOST_TRIED); found->y++)
            if (differing_word(cell_at(row, found->x), cell_at(row, found->y),
                               "x|" LONGITUDE ":y|" LATITUDE) > 0)
                return true;
    return false;
}

static point_columns columns_of(sample s)
{
    static const char *const name[] = {"id|node|nodeid|vertex|bus|osmid", "name", "label", NULL};
    size_t i = 0;
    for (; i < s.count && !looks_numeric(cell_at(&s.row[i], 2)); i++) {
        const table_row *const row = &s.row[i];
        point_columns found = {.name = column_headed(row, name), .skipped = i + 1, .width = row->count};
        if (!find_axes(row, &found))
            continue;
        if (row->count == 2) /* R gives the names no heading */
            return (point_columns){0, found.x + 1, found.y + 1, i + 1, 3};
        for (size_t k = 0; found.name == NO_COLUMN && k < row->count; k++)
            found.name = k != found.x && k != found.y ? k : NO_COLUMN;
        return found;
    }
    /* A first row without numbers is a header, also if its headings are unknown. */
    return (point_columns){0, 1, 2, i == 1 && value_count(s.row, 0) == 0, 3};
}

static pg_point point_in(notation *n, text x, text y)
{
    const text number[] = {x, y};
    double value[2];
    for (int k = 0; k < 2; k++)
        if (!parse_coordinate(plain_number(n, number[k]), &value[k]))
            input_fail(n->in, "the coordinate '%s' is not a finite number", shown(number[k]).string);
    return (pg_point){value[0], value[1]};
}

static void add_point(point_table *t, text name, pg_point point)
{
    if (t->point.count == PG_MAX_COUNT)
        input_fail(t->in, "too many positions; the limit is %u", PG_MAX_COUNT);
    const pg_vertex v = name_table_add(&t->table, &t->names, name);
    if (v == t->point.count)
        PG_PUSH(t->in->cx, t->point, point);
    else if (t->point.at[v].x != point.x || t->point.at[v].y != point.y)
        input_fail(t->in, "'%s' has another position already", shown(name).string);
}

static point_table *empty_table(const input *in)
{
    point_table *const t = PG_ZEROS(in->cx, point_table, 1);
    t->in = in;
    t->table = name_table_of(in->cx, &t->names);
    return t;
}

static void read_layout(point_table *t, input *in)
{
    t->by_label = empty_table(in);
    for (plain_node node = {0}; next_plain_node(in, &node);) {
        add_point(t, node.name, node.point);
        if (t->by_label && name_table_find(&t->by_label->table, node.label) != PG_NONE)
            t->by_label = NULL;
        if (t->by_label)
            add_point(t->by_label, node.label, node.point);
    }
}

static bool is_dimacs_coordinates(text head)
{
    text line;
    return next_record_of(&head, 'c', &line) && text_is(take_word(&line), "p") &&
           text_is(take_word(&line), "aux") && text_is(take_word(&line), "sp") &&
           text_is(take_word(&line), "co");
}

static void read_dimacs_coordinates(point_table *t, input *in)
{
    notation numbers = {.in = in, .delimiter = BLANKS, .known = '.'};
    text line;
    next_record(in, 'c', &line);
    while (next_record(in, 'c', &line)) {
        if (!text_is(take_word(&line), "v"))
            input_fail(in, "expected a line 'v vertex x y'");
        const text name = take_word(&line), x = take_word(&line), y = take_word(&line);
        add_point(t, name, point_in(&numbers, x, y));
        warn_if_cut_short(in, line);
        expect_line_end(in, line);
    }
}

static void read_rows(point_table *t, input *in, char decimal_mark)
{
    const sample s = sample_of(in, &(read_options){0}, &(preamble){0});
    const point_columns at = columns_of(s);
    /* numpy writes whole numbers as floats, and a table of edges undoes that too. */
    const bool floats = profile_of(rows_after(s, at.skipped), at.name).whole_floats == s.count - at.skipped;
    const splitter how = {in, s.delimiter, false};
    notation numbers = {.in = in, .delimiter = s.delimiter, .known = decimal_mark};
    text_buffer scratch = {0};
    size_t count = 0;
    for (table_row row = {0}; next_row(&how, &row);) {
        if (row.comment || count++ < at.skipped)
            continue;
        if (row.fault)
            input_fail(in, "%s", row.fault);
        if (row.count > at.width || (row.count < at.width && (s.delimiter == BLANKS || at.skipped == 0)))
            input_fail(in,
                       "expected a name and two coordinates, or the columns of a header with id, x and y");
        const pg_point point = point_in(&numbers, cell_at(&row, at.x), cell_at(&row, at.y));
        add_point(t, name_in(&how, cell_at(&row, at.name), floats, &scratch), point);
    }
    finish_notation(&numbers, 0);
}

const point_table *read_point_table(input *in, char decimal_mark)
{
    point_table *const t = empty_table(in);
    const text head = decoded_head(in);
    if (is_plain_layout(head))
        read_layout(t, in);
    else if (is_dimacs_coordinates(head))
        read_dimacs_coordinates(t, in);
    else
        read_rows(t, in, decimal_mark);
    return t;
}

static bool has_all(const point_table *table, const names *vertices)
{
    for (pg_vertex v = 0; v < vertices->end.count; v++)
        if (name_table_find(&table->table, name_of(vertices, v)) == PG_NONE)
            return false;
    return true;
}

const pg_point *points_for(const point_table *table, const names *vertices)
{
    /* Labels come first, because write_dot numbers the nodes, and the vertices may be numbers too. */
    if (table->by_label && has_all(table->by_label, vertices))
        table = table->by_label;
    pg_context *const cx = table->in->cx;
    pg_point *const point = PG_NEW(cx, pg_point, vertices->end.count);
    for (pg_vertex v = 0; v < vertices->end.count; v++) {
        const pg_vertex row = name_table_find(&table->table, name_of(vertices, v));
        if (row == PG_NONE)
            pg_fail(cx, PG_BAD_INPUT, "%s: there is no position for vertex '%s'", table->in->name,
                    shown(name_of(vertices, v)).string);
        point[v] = table->point.at[row];
    }
    return vertices->end.count > 0 ? point : NULL;
}
