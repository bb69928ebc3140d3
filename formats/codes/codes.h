/* The compact codes of nauty and plantri. A file holds any number of graphs, without names or weights. */
#ifndef CODES_H
#define CODES_H

#include "formats/common/reader.h"
#include "formats/common/writer.h"

/* Lines of the two may be mixed, so they have one reader. */
bool is_graph6(text head);
bool is_sparse6(text head);
bool read_six_bit_line(reader *from, document *doc);
void write_graph6(writer *to, const document *doc);
void write_sparse6(writer *to, const document *doc);

bool is_planar_code(text head);
void open_planar_code(reader *from);
bool read_planar_code(reader *from, document *doc);

/* The document must have an embedding. */
void write_planar_code(writer *to, const document *doc);

#endif
