/* The first rows of a table, looked at before any is taken, and the delimiter that explains them best. */
#ifndef SAMPLE_H
#define SAMPLE_H

#include "formats/common/reader.h"
#include "formats/table/rows.h"

enum { SAMPLE_ROWS = 200 };

typedef struct {
    table_cell *cell;
    size_t count;
    bool indented;
    uint64_t line;
    size_t remarks; /* as in `rows` */
} sample_row;

typedef struct {
    char delimiter;
    size_t count;
    sample_row row[SAMPLE_ROWS]; /* comments aside */
    sample_row comment;          /* the last one before the rows, without its mark */
    sample_row marked_comment;   /* the same with its mark, if that is # */
    bool bipartite;              /* KONECT's first line says so */
    size_t width;                /* the commonest number of cells */
} sample;

/* Takes the comments at the start and a spreadsheet's `sep=` line, and no more. */
const sample *sample_of(input *in, const read_options *options);

static inline bool is_spreadsheet(const sample *s)
{
    return s->delimiter == ',' || s->delimiter == ';';
}

/* Empty beyond the last cell. */
static inline text sampled(const sample_row *row, size_t column)
{
    return column < row->count ? row->cell[column].content : (text){"", 0};
}

#endif
