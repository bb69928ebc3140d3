/* Checks the sections that describe the graph: its edges and names, and its separators. */
#include "formats/shapes/shapes.h"
#include "formats/stream/forms.h"

#include <math.h>

/* Fails if the list has a name twice. The message starts with `words`. */
static void reject_repeat(const loader *load, const names *list, const char *words)
{
    name_table lookup = name_table_of(load->cx, list);
    name_table_free(&lookup);
    if (lookup.repeated != PG_NONE)
        reject(load, "%s '%s'", words, shown(name_of(list, lookup.repeated)).string);
}

static void check_vertices(const loader *load, const record_table *points)
{
    const names *const list = &load->doc->names;
    if (list->end.count > PG_MAX_COUNT)
        reject(load, "too many vertices; the limit is %u", PG_MAX_COUNT);
    for (pg_vertex v = 0; v < list->end.count; v++)
        if (name_of(list, v).length > LONGEST_NAME)
            reject(load, "the name of vertex %u is longer than %d MiB", v + 1, LONGEST_NAME >> 20);
    reject_repeat(load, list, "two vertices are called");

    const pg_point *const point = points->array[0];
    if (points->count > 0 && points->count != list->end.count)
        reject(load, "there are %zu vertices but %u points", list->end.count, points->count);
    for (pg_vertex v = 0; v < points->count; v++)
        if (!isfinite(point[v].x) || !isfinite(point[v].y))
            reject(load, "point %u is not finite", v + 1);
}

void accept_graph(const loader *load, section *s)
{
    document *const doc = load->doc;
    const record_table *const points = &s->tables[0], *const edges = &s->tables[1];
    check_vertices(load, points);
    if (edges->count > PG_MAX_COUNT)
        reject(load, "too many edges; the limit is %u", PG_MAX_COUNT);
    doc->point = points->count > 0 ? points->array[0] : NULL;
    doc->graph = (pg_graph){(uint32_t)doc->names.end.count, edges->count, edges->array[0], edges->array[1]};
    for (pg_dart d = 0; d < 2 * edges->count; d++)
        if (doc->graph.tail[d] >= doc->graph.vertex_count)
            reject(load, "edge %u ends at vertex %u, which there is not", d / 2 + 1, doc->graph.tail[d] + 1);
    bool rounded;
    doc->exponent = pg_scale_weights(edges->array[1], s->exponent.at, edges->count, &rounded);
    if (!weights_in_range(edges->array[1], edges->count, doc->exponent))
        input_fail(load->from->in, "a weight %s", number_fault_words(NUMBER_OUT_OF_RANGE));
    if (rounded)
        file_warn(load->from->in, ROUNDING_WARNING);
}

void accept_title(const loader *load, section *s)
{
    if (s->names->end.count != 1 || s->names->bytes.count == 0)
        reject(load, "it must have one name, and that not empty");
}

void accept_edge_ids(const loader *load, section *s)
{
    const names *const ids = s->names;
    if (ids->end.count != load->doc->graph.edge_count)
        reject(load, "there are %u edges but %zu ids", load->doc->graph.edge_count, ids->end.count);
    for (pg_edge e = 0; e < ids->end.count; e++)
        if (name_of(ids, e).length == 0)
            reject(load, "id %u is empty", e + 1);
    reject_repeat(load, ids, "two edges have the id");
}

void accept_picture(const loader *load, section *s)
{
    const names *const rows = s->names;
    const size_t pixels = load->doc->graph.vertex_count, height = rows->end.count;
    if (height == 0 || pixels == 0 || pixels % height != 0)
        reject(load, "%zu vertices do not fill %zu rows", pixels, height);
    for (uint32_t r = 0; r < height; r++) {
        const text row = name_of(rows, r);
        size_t digits = 0;
        while (digits < row.length && hex_value(row.at[digits]) >= 0)
            digits++;
        if (digits != row.length || digits != pixels / height * COLOUR_DIGITS)
            reject(load, "row %u is not %zu colours such as ff8000", r + 1, pixels / height);
    }
}

/* In postorder, a piece's children are the last of those that still wait for their parent. */
static void check_pieces(const loader *load, const pg_piece *piece, uint32_t count, uint32_t vertex_count)
{
    uint32_t *const waiting = PG_NEW(load->cx, uint32_t, count), depth = 0;
    for (uint32_t p = 0; p < count; p++) {
        if (piece[p].end > vertex_count || piece[p].end < (p + 1 == count ? vertex_count : 0) ||
            (p > 0 && piece[p].end < piece[p - 1].end))
            reject(load, "piece %u cannot end at %u", p + 1, piece[p].end);
        while (depth > 0 && waiting[depth - 1] == p)
            depth--;
        waiting[depth++] = piece[p].parent;
    }
    if (depth != 1 || waiting[0] != PG_NONE)
        reject(load, "the pieces are not a tree in postorder");
    pg_free(load->cx, waiting);
}

void accept_separators(const loader *load, section *s)
{
    const uint32_t n = vertex_count_on(load->doc, s->kind->side);
    const pg_vertex *const order = s->tables[0].array[0];
    if (s->tables[0].count != n)
        reject(load, "the order has %u vertices, not %u", s->tables[0].count, n);
    bool *const listed = PG_ZEROS(load->cx, bool, n);
    for (uint32_t i = 0; i < n; i++) {
        if (order[i] >= n || listed[order[i]])
            reject(load, "vertex %u, at place %u of the order, is unknown or repeated", order[i] + 1, i + 1);
        listed[order[i]] = true;
    }
    pg_free(load->cx, listed);

    record_table *const pieces = &s->tables[1];
    if (pieces->count == 0) {
        resize_table(load->cx, pieces, ++pieces->count);
        *(pg_piece *)pieces->array[0] = (pg_piece){.parent = PG_NONE, .end = n};
    }
    check_pieces(load, pieces->array[0], pieces->count, n);
    pg_separators *const separators = PG_NEW(load->cx, pg_separators, 1);
    *separators = (pg_separators){order, pieces->count, pieces->array[0]};
    load->doc->separators[s->kind->side] = separators;
}
