/* A mesh that is being read, from OBJ or OFF. For the files of this folder. */
#ifndef SHAPES_MESH_H
#define SHAPES_MESH_H

#include "formats/common/reader.h"

typedef struct {
    int64_t digits;
    int exponent;
} signed_decimal;

/* A side is an edge as one face or polyline has it. */
typedef struct {
    input *in;
    PG_LIST(signed_decimal) xyz; /* three to a vertex */
    int unit;                    /* the exponent of the last digit that is kept of the largest coordinate */
    PG_LIST(pg_vertex) corner;   /* of the face or polyline that is being read */
    PG_LIST(pg_vertex) side_end; /* two to a side */
    PG_LIST(uint32_t) face;      /* per side, the first side of its face; PG_NONE in a polyline */
} mesh_reader;

mesh_reader mesh_reader_for(input *in);

/* Adds a vertex's next coordinate, or fails. */
void add_coordinate(mesh_reader *m, text word);

/* Makes sides of the corners so far. One that is given twice in a row counts once, and two make a line. */
void add_sides(mesh_reader *m, bool closed);

/* Adds each edge at its first side, and frees the mesh. The vertices are named from `first_name`. */
void finish_mesh(const reader *from, mesh_reader *m, uint32_t first_name, document *doc);

/* Returns a line without its comment, and without blanks round it. */
static inline text uncommented(text line)
{
    return text_trimmed(take_field(&line, '#'));
}

#endif
