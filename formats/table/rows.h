/* Cuts lines into rows of cells. Blanks round a cell, empty cells at the end and empty rows are dropped.
 *
 * A cell may be "quoted", with "" or R's \" for a quote, and then span lines. As NetworkX writes them
 * unquoted, a (tuple) is one cell too, and so is a {dictionary} that ends the row. */
#ifndef ROWS_H
#define ROWS_H

#include "formats/text/input.h"
#include "formats/text/names.h"

enum { MOST_COLUMNS = 16384, BLANKS = ' ' };

typedef struct {
    text content;
    bool quoted;
} table_cell;

/* Set the first three, and leave the rest zero. The cells are valid until the next row is read. */
typedef struct {
    input *in;
    char delimiter;
    bool uncommented; /* # is a character like any other */
    table_cell *cell;
    size_t count, room;
    size_t remarks;    /* the cells of a comment that ends the row, which follow those counted */
    bool indented;     /* the row starts with a blank */
    bool comment;      /* it starts with #; quotes mean nothing there */
    const char *fault; /* why it cannot be read, or NULL */
    bool brace_seen;   /* only its first can start a dictionary, so its end is looked for once */
    names copies;      /* its cells, if it has quotes */
} rows;

void rows_free(rows *r);

/* Reads the next row that has cells or a fault, comments included; false if there is none. */
bool next_row(rows *r);

/* Empty beyond the last cell. */
static inline text cell_at(const rows *r, size_t column)
{
    return column < r->count ? r->cell[column].content : (text){"", 0};
}

static inline bool is_dictionary(text content)
{
    return content.length >= 2 && content.at[0] == '{' && content.at[content.length - 1] == '}' &&
           (memchr(content.at, ':', content.length) || text_trimmed(text_after(content, 1)).length == 1);
}

#endif
