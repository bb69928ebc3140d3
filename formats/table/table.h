/* Tables: a row for each edge, from a bare `u v [weight]` to what a spreadsheet saves. */
#ifndef TABLE_H
#define TABLE_H

#include "formats/format.h"

enum { MOST_HEADER_ROWS = 100 };

void open_table(reader *from);
bool read_table(reader *from, document *doc);
void write_edge_list(writer *to, const document *doc);

/* Positions by name, from rows `name x y`. The decimal mark may be 0, as in read_options. */
typedef struct point_table point_table;
const point_table *read_point_table(input *in, char decimal_mark);

/* Returns a point for each vertex, or fails. */
const pg_point *points_for(const point_table *table, const names *vertices);

#endif
