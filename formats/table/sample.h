/* Rows of cells, and the sample: the first rows of a table, which are looked at before any is taken. */
#ifndef TABLE_SAMPLE_H
#define TABLE_SAMPLE_H

#include "formats/common/reader.h"
#include "formats/table/headings.h"

enum { BLANKS = ' ', MOST_COLUMNS = 16384, SAMPLE_ROWS = 200 };

typedef struct {
    input *in;
    char delimiter;
    bool uncommented; /* # is a character like any other */
} splitter;

typedef struct {
    text content;
    bool quoted;
} table_cell;

/* All zero is a row without cells. */
typedef struct {
    table_cell *cell;
    size_t count, capacity;
    size_t remarks;    /* the cells of a comment that ends the row, which follow those counted */
    uint64_t line;     /* on which the row ends */
    bool indented;     /* the row starts with a blank */
    bool comment;      /* it starts with #; quotes mean nothing there */
    const char *fault; /* why it cannot be read, or NULL */
    bool brace_seen;   /* only its first brace can start a dictionary, which keeps splitting linear */
    names copies;      /* its cells, if it has quotes; otherwise they are slices of the input */
} table_row;

/* Reads the next row that has cells or a fault, comments included; false if there is none. */
bool next_row(const splitter *s, table_row *row);

/* Returns a cell's content, which is empty beyond the last cell. */
static inline text cell_at(const table_row *row, size_t column)
{
    return column < row->count ? row->cell[column].content : (text){"", 0};
}

/* Counts the cells, from the `first` on, that are numbers or dictionaries. */
size_t value_count(const table_row *row, size_t first);

/* Returns the first column that has a line or a polygon in WKT, or NO_COLUMN. */
size_t shape_column_of(const table_row *row);

/* Reads the first three cells as whole numbers up to `most`, with 0 for those that the row lacks. */
bool parse_counts(const table_row *row, uint64_t most, uint64_t number[3]);

/* Returns a cell's name, with 7 for 7.0 if `as_whole`. Between tabs, the reports' escapes are undone. */
static inline text name_in(const splitter *s, text cell, bool as_whole, text_buffer *scratch)
{
    char digits[MOST_DIGITS];
    const size_t length = as_whole ? whole_float_digits(cell, digits) : 0;
    if (length > 0)
        return text_store(s->in->cx, scratch, (text){digits, length});
    return s->delimiter == '\t' ? unescaped(s->in->cx, cell, scratch) : cell;
}

typedef struct {
    pg_context *cx;
    table_row *row; /* comments aside */
    size_t count;
    size_t width; /* the commonest number of cells */
    char delimiter;
    bool full; /* the table has SAMPLE_ROWS rows or more */
} sample;

/* What stands above the first row. */
typedef struct {
    table_row comment;        /* the last one, without its mark */
    table_row marked_comment; /* the same with its mark */
    uint64_t line;            /* of that comment */
    bool bipartite;           /* KONECT's first line says so */
} preamble;

/* Takes the comments at the start and a spreadsheet's `sep=` line, and no more. */
sample sample_of(input *in, const read_options *options, preamble *top);

/* Returns the sample without its first rows. */
sample rows_after(sample s, size_t skipped);

/* Counts the rows that have so many cells. */
size_t rows_of_width(sample s, size_t width);

static inline bool is_spreadsheet(sample s)
{
    return s.delimiter == ',' || s.delimiter == ';';
}

/* What a column of a sample holds. The flags are true of all its cells that are filled. */
typedef struct {
    text first; /* that is filled */
    size_t filled, numbers, quantities;
    size_t integers, whole_floats; /* the like of 7, and of a bare 7.0 */
    bool numeric, whole, quoted;
    bool rising;   /* whole numbers, each above the last */
    bool counting; /* and by steps of 1, from 0 or 1 */
} column_profile;
column_profile profile_of(sample s, size_t column);

/* Counts the distinct values in two columns together, which may be the same one. */
size_t distinct_values(sample s, size_t a, size_t b);

/* Whether both columns have several values, and half of a's are in b, as with the two ends of edges. */
bool shares_values(sample s, size_t a, size_t b);

/* Counts the rows whose column a equals column b of the row that is `down` below. */
size_t equal_cells(sample s, size_t a, size_t b, size_t down);

#endif
