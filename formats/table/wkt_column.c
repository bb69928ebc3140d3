/* Tables with a column of lines in Well-Known Text. If other columns name the ends of the edges, the lines
 * are only their shapes. Otherwise the table is a map, and the lines make the graph. */
#include "formats/table/layout.h"

/* A point may be the name of a vertex, and so may the like of Polygon (3). They are no sign of a map. */
static bool holds_shape(text cell)
{
    part_kind kind;
    return text_has_any(cell, ",") && is_wkt(cell, &kind) && kind != PART_POINTS;
}

size_t shape_column_of(const table_row *row)
{
    if (holds_shape(cell_at(row, 0)) && holds_shape(cell_at(row, 1))) /* the ends of an edge */
        return NO_COLUMN;
    for (size_t column = 0; column < row->count; column++)
        if (holds_shape(cell_at(row, column)))
            return column;
    return NO_COLUMN;
}

/* The column is the first with a line or a polygon, and must be mostly WKT. A file from a GIS may start with
 * more points than the sample has rows, and then the heading tells. */
static size_t find_shape_column(sample s)
{
    size_t column = NO_COLUMN, geometries = 0;
    for (size_t i = 0; i < s.count && column == NO_COLUMN; i++)
        column = shape_column_of(&s.row[i]);
    for (size_t i = 0; s.full && i < s.row[0].count && column == NO_COLUMN; i++)
        if (heading_among(cell_at(s.row, i), "wkt|geometry"))
            column = i;
    for (size_t i = 0; i < s.count; i++)
        geometries += is_wkt(cell_at(&s.row[i], column), &(part_kind){0});
    return geometries > 0 && 2 * geometries + 1 >= profile_of(s, column).filled ? column : NO_COLUMN;
}

/* A map's header is the last row that has a heading above the geometries, and does not look like data. */
void find_shapes(layout *l)
{
    const sample s = l->sample;
    l->shape = find_shape_column(s);
    l->is_map = l->shape != NO_COLUMN && l->options->end_column[0].length == 0 &&
                names_ends(&l->header) != KNOWN_ENDS;
    if (!l->is_map)
        return;
    size_t above = 0;
    for (size_t i = 0; i < s.count; i++) {
        const text cell = cell_at(&s.row[i], l->shape);
        if (is_wkt(cell, &(part_kind){0}) || (text_has_any(cell, "0123456789") && text_has_any(cell, ",")))
            break;
        if (above > 0 && (value_count(&s.row[i], 0) > 0 ||
                          heading_among(cell_at(&s.row[above - 1], l->shape), "wkt|geometry")))
            break;
        above = cell.length > 0 ? i + 1 : above;
    }
    l->skipped = l->options->header_given ? l->options->header_rows : above;
    l->header = l->skipped > 0 && l->skipped <= s.count ? s.row[l->skipped - 1] : (table_row){0};
    l->row_names = l->doubtful = false;
}

/* Adds the geometry in the present row. Returns NULL, or what is wrong at the start of *rest. */
static const char *take_geometry(table_reader *t, text *rest)
{
    pg_context *const cx = t->splitter.in->cx;
    *rest = cell_at(&t->row, t->layout.shape);
    if (rest->length == 0 || is_missing_value(*rest))
        return NULL;
    const text srid = take_srid(rest);
    if (t->map && srid.length > 0) {
        text_store(cx, &t->map->crs, text_of("EPSG:"));
        text_append(cx, &t->map->crs, srid);
    }
    const char *const fault = take_wkt(cx, rest, &t->lines);
    return fault || text_trimmed(*rest).length == 0 ? fault : "expected the end of the cell";
}

bool read_row_geometry(table_reader *t)
{
    text rest;
    clear_geometry(&t->lines);
    const char *const fault = take_geometry(t, &rest);
    if (fault && rest.length == 0)
        input_fail(t->splitter.in, "the geometry is cut short; if it holds the delimiter, put it in quotes");
    if (fault)
        input_fail(t->splitter.in, "in the geometry, at '%s': %s", shown(text_trimmed(rest)).string, fault);
    return note_feature(t->map, &t->lines);
}

/* The edges do not depend on their shapes, so a cell that cannot be read is no error. The parts of a line
 * that has several are joined. */
void read_row_shape(table_reader *t)
{
    input *const in = t->splitter.in;
    geometry *const lines = &t->lines;
    const size_t part = lines->part.count;
    text rest;
    const char *const fault = take_geometry(t, &rest);
    const bool usable = !fault && lines->part.count > part && lines->part.at[part].kind == PART_LINE;
    if (fault && !t->warned_of_shape)
        input_warn(in, "in the geometry, at '%s': %s; this edge and its like are drawn straight",
                   shown(text_trimmed(rest)).string, fault);
    t->warned_of_shape |= fault != NULL;
    if (lines->position.count > PG_MAX_COUNT - t->row_part.count)
        input_fail(in, "the lines have too many positions; the limit is %u", PG_MAX_COUNT);
    lines->part.count = part;
    if (usable)
        end_part(in->cx, lines, PART_LINE);
    else
        lines->position.count = part_start(lines, part);
    PG_PUSH(in->cx, t->edges->origin, (uint32_t)t->row_part.count);
    PG_PUSH(in->cx, t->row_part, usable ? (uint32_t)part : PG_NONE);
}
