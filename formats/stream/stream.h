/* The stream that joins the tools, in its text and binary forms. See pgraph(5). */
#ifndef STREAM_H
#define STREAM_H

#include "formats/common/reader.h"

/* These serve both forms, and streams of both may follow one another. Their bytes must not be recoded. */
bool is_stream(text head);
bool read_stream(reader *from, document *doc);

void write_text_stream(output *out, const document *doc);
void write_binary_stream(output *out, const document *doc);

/* Stands in for a stream that a stage could not make, so that later stages fail with its status. */
void write_failure(output *out, int status);

#endif
