/* Finds the header among a table's first rows.
 *
 * A header has no numbers. It is known by the names of its columns, or by standing above a column of numbers.
 * Rows above it are a title, provided that none of them looks like an edge. Since any word can be a vertex,
 * a header with no better evidence than its first two names is an edge if one of them comes up again. */
#ifndef HEADER_H
#define HEADER_H

#include "formats/common/reader.h"
#include "formats/table/sample.h"

typedef struct {
    sample_row row; /* without cells if there is no header */
    size_t skipped; /* the rows of the sample up to and including it */
    size_t shift;   /* 1 if the rows start with an index that has no heading, else 0 */
    bool doubtful;  /* it would be an edge if its first two names were vertices */
    size_t
        suspect; /* without a header: a row, from 1, that may be one if its names have no other edge; or 0 */
} table_header;

table_header header_of(pg_context *cx, const sample *s, const read_options *options);

/* Whether two or more cells, from `first` to the last, count from 0. So pandas heads nameless columns. */
bool is_numbering(const sample_row *row, size_t first);

/* Finds two columns whose headings name the ends of an edge; false if there are none, or a heading has a
 * rival. */
bool find_ends(const sample_row *header, size_t end[2]);

/* The same among the columns other than the two that are `taken`. */
bool find_other_ends(const sample_row *header, const size_t taken[2], size_t end[2]);

/* Whether --columns means a number by this; if so sets *column, which counts from 0. */
bool is_column_number(text wanted, size_t *column);

/* Whether a column has a number in some row below the header. */
bool has_numbers(const sample *s, size_t skipped, size_t column);

#endif
