/* The words of a line in a numbered format. Each take_ function fails if its word is missing or wrong. */
#ifndef FIELDS_H
#define FIELDS_H

#include "formats/common/reader.h"

/* Takes the next line that neither is blank nor starts with the comment mark; false if there is none. */
bool next_record(input *in, char comment, text *line);

/* `what` is in the plural. */
uint32_t take_count(const builder *b, text *line, const char *what);
pg_vertex take_vertex(const builder *b, text *line);

/* With --unweighted, any word will do, and stands for 1. */
decimal take_weight(const reader *from, text *line);

void expect_line_end(const input *in, text line);

/* Fails unless the header's count is the true one. */
void expect_count(const input *in, uint64_t claimed, uint64_t found, const char *what);

/* Writes two vertices by their numbers, perhaps a weight, and the end of the line. */
void put_edge_line(output *out, pg_vertex u, pg_vertex v, const pg_weight *weight, int exponent);

#endif
