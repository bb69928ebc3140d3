/* The options that say how to read a graph. */
#ifndef READING_H
#define READING_H

#include "cmd/common/tool.h"

extern const option input_options[];

/* Opens j->path as the options ask. */
reader *open_reader(const job *j);

/* For a tool that hands out faces: warns if the document's coordinates do not draw its embedding. */
void warn_of_crossings(const job *j, const document *doc);

#endif
