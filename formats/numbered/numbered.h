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
bool read_metis(reader *from, document *doc);
void write_metis(writer *to, const document *doc);
#define METIS_SIGNATURE "% METIS graph"

/* Whether these whole lines are a METIS graph or, unless they are `all`, the start of one. */
bool fits_metis(text lines, bool all);

/* Whether they have the shape of one, though they may be damaged. */
bool resembles_metis(text lines, bool all);

/* Both take the next line that neither is blank nor starts with the comment mark, if there is one. */
bool next_record(input *in, char comment, text *line);
bool next_record_of(text *lines, char comment, text *line);

/* These take a word off a line, and fail if it is missing or wrong. `what` is in the plural. With
 * --unweighted, any word will do for a weight, and stands for 1. */
uint32_t take_count(const builder *b, text *line, const char *what);
pg_vertex take_vertex(const builder *b, text *line);
decimal take_weight(const reader *from, text *line);

/* The counts of a file do not show that it was cut short within its last number. So a reader calls this after
 * a number that could have gone on, with the rest of its line, and it warns if the input ends there. */
#define CUT_SHORT_WARNING                                                                                    \
    "the last line has no end, so its last number may be cut short; if it is whole, end the line"
static inline void warn_if_cut_short(const input *in, text rest)
{
    if (in->unfinished && rest.length == 0)
        input_warn(in, CUT_SHORT_WARNING);
}

/* Takes the whole numbers that a line starts with, and returns how many there were. */
size_t skip_numbers(text *line);

/* These fail unless the line is used up, and unless the header's count is the true one. */
void expect_line_end(const input *in, text line);
void expect_count(const input *in, uint64_t claimed, uint64_t found, const char *what);

#endif
