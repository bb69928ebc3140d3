/* The libFuzzer target of the reader that the variable READER names: a format, `binary` for the binary
 * stream, `coords` for a table of positions, or `any` for the recognition of formats. */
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

/* The length picks the options, so that the examples serve as seeds as they are. */
static read_options options_for(const char *reader_name, size_t size)
{
    read_options options = {
        .format = input_format_named(strcmp(reader_name, "binary") == 0 ? "stream" : reader_name)};
    options.unweighted = size % 11 == 0;
    options.merge = size % 3 == 0 ? (merge_rule)(size / 3 % 6) : MERGE_UNSET;
    options.repeats = size % 4 == 0 ? (merge_rule)(size / 4 % 5) : MERGE_UNSET;
    options.comments = size % 19 == 0 ? COMMENTS_NO : COMMENTS_UNSET;
    options.header_given = size % 23 < 3;
    options.header_rows = options.header_given ? size % 23 : 0;
    options.decimal_mark = ".,\0\0\0\0"[size % 7];
    options.pixels = size % 2 ? PIXELS_DIFFERENCE : PIXELS_UNSET;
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
    if (strcmp(reader_name, "coords") == 0)
        pg_try(&cx, read_positions, &bytes);
    else
        exercise(&cx, bytes, options_for(reader_name, size));
    pg_release(&cx, 0);
    return 0;
}
