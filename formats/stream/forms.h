/* What the two forms of the stream have to know of each other. */
#ifndef FORMS_H
#define FORMS_H

#include "formats/stream/load.h"

#define BINARY_MAGIC "\x89pgraph\n"

/* Reads the stream that starts with BINARY_MAGIC here. */
void read_binary_stream(loader *load);

/* Reads the rest of a stream after its first line. */
void read_text_stream(loader *load);

/* Reads the section whose text, from its first line, is `lines`. The loader has begun it. */
void read_section_text(loader *load, text lines);

void write_section_text(output *out, const document *doc, const section *s);

/* Whether a line starts a section or a stream, or ends one, and so cannot be part of a section. */
bool is_frame_line(text line);

#endif
