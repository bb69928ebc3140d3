/* Tables: a row for each edge, from a bare `u v [weight]` to what a spreadsheet saves. */
#ifndef TABLE_H
#define TABLE_H

#include "formats/common/reader.h"
#include "formats/common/writer.h"

void open_table(reader *from);
bool read_table(reader *from, document *doc);

/* `is_mistaken` tells whether an input would be taken for another format. */
void write_edge_list(writer *to, const document *doc, bool (*is_mistaken)(input *in));

#endif
