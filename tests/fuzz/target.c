/* The libFuzzer target of the reader that the variable READER names: a format, `binary` for the binary
 * stream, `wkt` for a table with lines, `coords` for a table of positions, `mask` for a picture that selects
 * pixels, or `any` for the recognition of formats. GeoJSON and WKT are also read as sets. */
#include "formats/geojson/geojson.h"
#include "formats/shapes/shapes.h"
#include "tests/support/exercise.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Takes the place of the test programs' own, because libFuzzer keeps the input only after an abort. */
void test_failed(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: expected %s\n", file, line, condition);
    abort();
}

static void read_positions(pg_context *cx, void *data)
{
    const names vertices = numbered_names(cx, 2, 1);
    points_for(read_point_table(input_of_text(cx, "input", *(text *)data), 0), &vertices);
}

static void select_pixels(pg_context *cx, void *data)
{
    const document picture = read_back(cx, text_of("P2 2 2 9 1 2 3 4"));
    const pg_vertices marked = read_mask(input_of_text(cx, "input", *(text *)data), &picture);
    EXPECT(marked.count <= picture.graph.vertex_count);
}

static void select_vertices(pg_context *cx, void *data)
{
    const text bytes = *(text *)data;
    const document map =
        read_back(cx, text_of("{\"type\":\"LineString\",\"coordinates\":[[0,0],[1,2],[0,0],[5,52]]}"));
    input *const in = input_of_text(cx, "input", bytes);
    geometry all = {0};
    if (is_geojson(bytes))
        all = read_all_geometries(in);
    else if (take_wkt(cx, (text[]){find_wkt(bytes)}, &all))
        return;
    const pg_vertices selected = vertices_selected_by(in, &all, &map);
    for (uint32_t i = 0; i < selected.count; i++)
        EXPECT(selected.vertex[i] < map.graph.vertex_count);
}

/* The length picks the options, so that the examples serve as seeds as they are. */
static read_options options_for(const char *reader_name, size_t size)
{
    const char *const format = strcmp(reader_name, "binary") == 0 ? "stream"
                               : strcmp(reader_name, "wkt") == 0  ? "edges"
                                                                  : reader_name;
    read_options options = {.format = input_format_named(format)};
    options.unweighted = size % 11 == 0;
    options.merge = size % 3 == 0 ? (merge_rule)(size / 3 % 6) : MERGE_UNSET;
    options.repeats = size % 4 == 0 ? (merge_rule)(size / 4 % 5) : MERGE_UNSET;
    options.comments = size % 19 == 0 ? COMMENTS_NO : COMMENTS_UNSET;
    options.header_given = size % 23 < 3;
    options.header_rows = options.header_given ? size % 23 : 0;
    options.decimal_mark = ".,\0\0\0\0"[size % 7];
    options.pixels = (pixel_rule)(size % 4);
    options.lengths = (length_rule)(size / 2 % 3);
    options.id_column = text_of(size % 5 == 0 ? "id" : size % 29 == 0 ? "3" : "");
    options.graph_column = text_of(size % 9 == 0 ? "1" : size % 31 == 0 ? "name" : "");
    if (size % 13 == 0) {
        options.end_column[0] = text_of("source");
        options.end_column[1] = text_of("target");
    }
    if (size % 17 == 0 && !options.unweighted)
        options.weight_column = text_of(size % 2 ? "3" : "length");
    return options;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *const reader_name = getenv("READER");
    if (!reader_name)
        abort();
    pg_context cx = {0};
    text bytes = {(const char *)data, size};
    if (strcmp(reader_name, "binary") == 0 && !text_starts(bytes, "\x89"))
        return -1;
    if (strcmp(reader_name, "wkt") == 0 && find_wkt(bytes).length == 0)
        return -1;
    if (text_among(text_of(reader_name), "geojson|wkt"))
        pg_try(&cx, select_vertices, &bytes);
    if (strcmp(reader_name, "coords") == 0)
        pg_try(&cx, read_positions, &bytes);
    else if (strcmp(reader_name, "mask") == 0)
        pg_try(&cx, select_pixels, &bytes);
    else
        exercise(&cx, bytes, options_for(reader_name, size));
    pg_release(&cx, 0);
    return 0;
}
