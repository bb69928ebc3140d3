/* Pictures and meshes: graphs whose vertices are numbered, and whose embedding comes with them. */
#ifndef SHAPES_H
#define SHAPES_H

#include "formats/common/reader.h"

bool is_picture(text head);
bool read_picture(reader *from, document *doc);

/* A document keeps its picture as rows of colours, each RRGGBB in hexadecimal. */
enum { COLOUR_DIGITS = 6 };

/* Writes the document's picture as a PPM, with the borders between parts marked; `part` is per vertex. */
void write_picture(output *out, const document *doc, const uint32_t *part);

bool is_obj(text head);
bool read_obj(reader *from, document *doc);
bool is_off(text head);
bool read_off(reader *from, document *doc);

/* For the readers of meshes. Side s of a face or polyline runs along dart[s], and face[s] is the first side
 * of its face, or PG_NONE. Returns the embedding with these faces, or NULL unless they form spheres and
 * discs. */
const pg_plane *plane_of_faces(pg_context *cx, const pg_graph *graph, const pg_dart *dart,
                               const uint32_t *face, uint32_t sides);

#endif
