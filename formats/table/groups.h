/* The rows of a table that holds many graphs, sorted by the column that names those. */
#ifndef GROUPS_H
#define GROUPS_H

#include "formats/common/reader.h"

typedef struct row_groups row_groups;

row_groups *new_row_groups(pg_context *cx);

/* Notes the name of the next row's graph, or fails if that is empty. */
void group_row(row_groups *g, const input *in, text name);

/* After the last row; `rows` has an edge for each. */
void close_groups(row_groups *g, builder *rows);

/* Reads the next graph, in order of first mention; false if there is none left. O(its size). */
bool read_group(const row_groups *g, const reader *from, document *doc);

#endif
