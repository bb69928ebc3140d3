/* The drawing that a graph's positions and shapes make: its embedding, its flaws, and its faces as polygons.
 * All tests are exact, so a vertex lies on an edge only if it does so as the doubles stand. */
#ifndef DRAWING_H
#define DRAWING_H

#include "formats/maps/maps.h"

/* Why a drawing is not that of a plane graph. Parallel edges may lie on each other, and an edge may have no
 * length. */
typedef struct {
    enum {
        NO_FLAW,
        EDGES_CROSS,   /* the two edges do, at about that position */
        POINT_ON_EDGE, /* a vertex or a bend at that position lies on the first edge */
        POINTS_MEET,   /* two vertices or bends have that position */
        OTHER_ORDER,   /* the edges round the vertex at that position are not in the embedding's order */
    } kind;
    pg_point at;
    pg_edge edge[2];
} flaw;

/* segments.c. Does what pg_embed does, but an edge leaves its vertex towards its first bend. */
const pg_plane *embed_as_shaped(pg_context *cx, const document *doc);

/* flaws.c. Returns a flaw if the graph's own points do not draw its embedding, or a mirror image of that.
 * O(m log m), and O(m) for a connected graph with few faces that are not convex. */
flaw flaw_of_embedding(pg_context *cx, const document *doc);

/* Returns the like of "vertex 'b' lies on the edge from 'a' to 'c', at 5 0". */
const char *flaw_in_words(pg_context *cx, const document *doc, flaw f);

/* polygons.c. The faces of a drawing, numbered as pg_embed numbers them. */
typedef struct face_finder face_finder;

/* Returns NULL, and sets *found, if the drawing has a flaw. It needs positions, but no embedding. O(m log m).
 */
face_finder *faces_of_drawing(pg_context *cx, const document *doc, flaw *found);

/* The shell runs counterclockwise and the holes clockwise, and all are simple and closed. Edges that have the
 * face on both sides are left out. */
typedef struct {
    pg_face face;
    geometry polygon;
    pg_edges edges; /* of its rings */
} drawn_face;

/* Returns the next bounded face that has an area, valid until the next call; or NULL. */
const drawn_face *next_drawn_face(face_finder *finder);

/* Takes a closed line that has no position twice in a row. If it bounds a valid polygon, turns it
 * counterclockwise and returns true. */
bool make_shell(pg_context *cx, pg_point *ring, size_t count);

#endif
