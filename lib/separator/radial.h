/* A piece of a plane graph, seen as its radial graph: a node for each vertex and each face, and an edge for
 * each corner where the two meet. A cycle of the radial graph is a closed curve that crosses no edge. */
#ifndef PG_SEPARATOR_RADIAL_H
#define PG_SEPARATOR_RADIAL_H

#include "lib/separator/separator.h"

/* A corner also stands for the dart just before it round its vertex. The corners of a vertex stand together,
 * in their order round it. */
typedef struct {
    uint32_t vertex : 28;
    uint32_t is_last : 1; /* of its vertex */
    uint32_t reached : 1; /* by the breadth-first search */
    uint32_t in_tree : 1; /* it is in the spanning tree */
    uint32_t marked : 1;  /* a tour has met just one of its two ends; or, in copying, its dart is dropped */
    uint32_t along;       /* the next corner of its face, which is the one before the twin dart */
} pg_corner;

enum { PG_ON_CURVE = 2 }; /* the side that is neither 0 nor 1 */

typedef struct {
    pg_vertex name; /* its number in the whole graph */
    uint32_t first; /* its corners run from here up to the next vertex's */
    uint32_t level; /* the number of faces between it and the root of its component; PG_NONE until reached */
    pg_vertex up;   /* the vertex above it in the spanning tree */
    uint32_t place; /* in the preorder of that tree */
    uint32_t entry; /* the corner by which the breadth-first search reached it */
    uint32_t side;
} pg_radial_vertex;

typedef struct {
    uint32_t vertex_count;
    pg_radial_vertex *vertex; /* with one more, which ends the corners */
    pg_corner *corner;
    bool is_breadth_first; /* the spanning tree is that of pg_search_radial */
} pg_radial;

/* Returns the whole graph as a piece. O(n + m). */
pg_radial pg_radial_of(pg_context *cx, const pg_plane *plane);

/* Makes a piece of each side whose `vertex_count` is set, with the vertices in the order that they have in
 * the queue. The piece that they come from is spoilt. */
void pg_copy_sides(pg_context *cx, const pg_radial *from, const pg_vertex *queue, pg_radial sides[2]);

/* Grows a breadth-first tree in each component, and lists all vertices in the queue in the order in which
 * they are reached. Returns the part of the queue that holds the largest component.
 */
pg_vertices pg_search_radial(pg_radial *piece, pg_vertex *queue);

/* Replaces that tree by one with a fundamental cycle of at most 3 sqrt(n) vertices and 3n/4 on a side. */
void pg_shorten_tree(pg_context *cx, pg_radial *piece, pg_vertices component);

typedef struct {
    uint32_t side[2], length; /* the numbers of vertices on either side of a curve, and on it */
} pg_curve_sizes;

/* Given a spanning tree of a component, finds a separator, lists it in `curve`, and sets the sides. */
pg_curve_sizes pg_find_curve(pg_context *cx, pg_radial *piece, pg_vertices component, pg_vertex *curve);

static inline uint32_t pg_corner_count(const pg_radial *piece, pg_vertex v)
{
    return piece->vertex[v + 1].first - piece->vertex[v].first;
}

/* Returns the next corner round its vertex. */
static inline uint32_t pg_around(const pg_radial *piece, uint32_t c)
{
    return piece->corner[c].is_last ? piece->vertex[piece->corner[c].vertex].first : c + 1;
}

#endif
