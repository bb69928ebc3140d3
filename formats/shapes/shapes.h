/* Pictures and meshes: graphs whose vertices are numbered, and whose embedding comes with them. */
#ifndef SHAPES_H
#define SHAPES_H

#include "formats/common/reader.h"

bool is_picture(text head);
bool read_picture(reader *from, document *doc);

/* Reads a PBM, PGM or PPM picture as large as the document's, and returns the pixels that are not black. */
pg_vertices read_mask(input *in, const document *doc);

/* A document keeps its picture as rows of colours, each RRGGBB in hexadecimal. */
enum { COLOUR_DIGITS = 6 };

/* Writes the document's picture as a PPM, with the borders between parts marked; `part` is per vertex. */
void write_picture(output *out, const document *doc, const uint32_t *part);

/* Writes a PGM picture as large as the document's, with a value for each vertex. */
enum { MOST_GREY = UINT16_MAX };
void write_greys(output *out, const document *doc, const uint32_t *grey);

/* Writes polylines between the document's corners as OBJ. A vertex is written when a line first needs it. Set
 * the first two, and leave the rest zero. */
typedef struct {
    output *out;
    const document *doc;
    uint32_t *number; /* per vertex, in the file; 0 until it has been written */
    uint32_t count;
} line_writer;

/* The darts must follow one another. */
void write_obj_line(line_writer *w, pg_darts walk);

bool is_obj(text head);
bool read_obj(reader *from, document *doc);
bool is_off(text head);
bool read_off(reader *from, document *doc);

/* What tells a picture or a mesh from an edge list whose first vertex is called like its keyword. It
 * describes the words after the keyword, without the comments that # starts. */
typedef struct {
    size_t words, on_first_line;
    size_t numbers;    /* the words before the first that is no number */
    uint64_t first[2]; /* the first two, if they are counts; else 0 */
    bool like_rows;    /* all lines have two words or all three, or as many cells between tabs */
} word_census;
word_census census_of(text head);

/* For the readers of meshes. Side s of a face or polyline runs along dart[s], and face[s] is the first side
 * of its face, or PG_NONE. Returns the embedding with these faces, or NULL unless they form spheres and
 * discs. */
const pg_plane *plane_of_faces(pg_context *cx, const pg_graph *graph, const pg_dart *dart,
                               const uint32_t *face, uint32_t sides);

#endif
