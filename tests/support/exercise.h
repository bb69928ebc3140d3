/* Puts any bytes through a reader, and whatever it accepts through the library and every writer. */
#ifndef EXERCISE_H
#define EXERCISE_H

#include "formats/format.h"

/* Returns PG_OK, or the failure of the first step that refused the bytes. Leaves no memory behind. */
pg_status exercise(pg_context *cx, text bytes, read_options options);

/* Returns the document in that format. */
text written_as(pg_context *cx, const document *doc, const char *format);

/* Returns the first graph of the bytes, in the format that they look like. */
document read_back(pg_context *cx, text bytes);

/* Expects the same edges between the same names, in any order and direction, and perhaps the same weights. */
void expect_same_edges(pg_context *cx, const document *a, const document *b, bool weights);

#endif
