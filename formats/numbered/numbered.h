/* The text formats that start with counts and number their vertices from 1. */
#ifndef NUMBERED_H
#define NUMBERED_H

#include "formats/common/reader.h"
#include "formats/common/writer.h"

bool is_dimacs(text head);
bool read_dimacs(reader *from, document *doc);
void write_dimacs(writer *to, const document *doc);

bool is_matrix_market(text head);
bool read_matrix_market(reader *from, document *doc);
bool read_laplacian(reader *from, document *doc);
void write_matrix_market(writer *to, const document *doc);

/* Looks ahead as far as it takes to tell METIS from an edge list, and fails if the input is both. */
bool is_metis(input *in);

/* Whether these whole lines are a METIS graph or, unless they are `all`, the start of one. */
bool fits_metis(text lines, bool all);

/* Whether they have the shape of one, though they may be damaged. */
bool resembles_metis(text lines, bool all);

bool read_metis(reader *from, document *doc);
void write_metis(writer *to, const document *doc);

#endif
