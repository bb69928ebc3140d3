/* Pictures and meshes: graphs whose vertices are numbered, and whose embedding comes with them. */
#ifndef SHAPES_H
#define SHAPES_H

#include "formats/common/reader.h"

bool is_picture(text head);
bool read_picture(reader *from, document *doc);

/* A document keeps its picture as rows of colours, each RRGGBB in hexadecimal. */
enum { COLOUR_DIGITS = 6 };
#define HEX_DIGITS "0123456789abcdef"

/* Writes the document's picture as a PPM, with the borders between parts marked; `part` is per vertex. */
void write_picture(output *out, const document *doc, const uint32_t *part);

bool is_obj(text head);
bool read_obj(reader *from, document *doc);

bool is_off(text head);
bool read_off(reader *from, document *doc);

#endif
