/* Formats that are not read, known by their signatures, so that none is mistaken for a table. */
#ifndef FOREIGN_H
#define FOREIGN_H

#include "formats/format.h"

/* Reads an input that bears the mark of no format as a table. If it looks like a foreign format, a warning or
 * the failure names that, and says how to get an edge list from it. */
bool read_unmarked(reader *from, document *doc);

#endif
