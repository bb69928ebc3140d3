/* Collects a mesh, and makes a graph of its edges. */
#ifndef MESH_H
#define MESH_H

#include "formats/common/reader.h"

/* digits * 10^exponent */
typedef struct {
    int64_t digits;
    int exponent;
} coordinate;

/* Set the first, and leave the rest zero. A side is an edge as one face or polyline has it. */
typedef struct {
    input *in;
    PG_LIST(coordinate) xyz;     /* three to a vertex */
    PG_LIST(pg_vertex) corner;   /* of the face or polyline that is being read */
    PG_LIST(pg_vertex) side_end; /* two to a side */
    PG_LIST(uint32_t) face;      /* per side, the first side of its face; PG_NONE in a polyline */
} mesh;

/* Fails unless the word is a number. */
void mesh_coordinate(mesh *m, text word);

/* Makes sides of the corners so far, and forgets those. */
void mesh_join_corners(mesh *m, bool closed);

/* Fills the document, with vertices that are numbered from `first`, and frees the mesh. Near linear. */
void mesh_finish(mesh *m, uint32_t first, bool unweighted, document *doc);

#endif
