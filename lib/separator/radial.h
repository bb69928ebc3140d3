/* A piece of a plane graph, seen as its radial graph: a node for each vertex and each face, and a link for
 * each corner where the two meet. A cycle of the radial graph is a closed curve that crosses no edge. */
#ifndef PG_SEPARATOR_RADIAL_H
#define PG_SEPARATOR_RADIAL_H

#include "lib/plane/plane.h"

/* A corner also stands for the dart just before it round its vertex. */
typedef struct {
    pg_vertex vertex;
    uint32_t around, along; /* the next corner of its vertex, and of its face, turning the same way */
    uint32_t level : 29;    /* of its face: the least of its vertices' */
    uint32_t reached : 1;
    uint32_t in_tree : 1; /* a link of the spanning tree */
    uint32_t toured : 1;
} pg_corner;

typedef struct {
    pg_vertex name; /* in the whole graph */
    uint32_t first; /* corner; they stand together */
    uint32_t level; /* faces between it and the root of its component; PG_NONE until reached */
    pg_vertex up;   /* the vertex above it in the spanning tree */
    uint32_t place; /* in preorder */
    uint32_t side;
} pg_site;

typedef struct {
    uint32_t vertex_count;
    pg_site *site; /* per vertex, and one more to end the corners */
    pg_corner *corner;
} pg_radial;

/* The whole graph as a piece. O(n + m). */
pg_radial pg_radial_of(pg_context *cx, const pg_plane *plane);

/* Copies the `count` vertices of one side, in the order that they have in the queue. */
pg_radial pg_copy_side(pg_context *cx, const pg_radial *from, const pg_vertex *queue, uint32_t side,
                       uint32_t count);

/* Vertices in breadth-first order. */
typedef struct {
    const pg_vertex *vertex;
    uint32_t count;
} pg_component;

/* Grows a breadth-first tree in each component, from its first vertex or from a hub. Lists all the vertices
 * in the queue, component by component, and returns the largest. */
pg_component pg_spread(pg_radial *radial, pg_vertex *queue);

static inline uint32_t pg_degree(const pg_radial *radial, pg_vertex v)
{
    return radial->site[v + 1].first - radial->site[v].first;
}

static inline uint32_t pg_twin(const pg_corner *corner, uint32_t c)
{
    return corner[corner[c].along].around;
}

enum { PG_ON_CURVE = 2 }; /* the side that is neither 0 nor 1 */

typedef struct {
    uint32_t side[2], length; /* counts of vertices */
} pg_split;

/* Given a breadth-first tree of a component, finds a separator, lists it in `curve`, and sets the sides. */
pg_split pg_find_curve(pg_context *cx, pg_radial *piece, pg_component component, pg_vertex *curve);

/* Trades that tree for one with a fundamental cycle of at most 3 sqrt(n) vertices and 3n/4 on a side. */
void pg_seal_levels(pg_context *cx, pg_radial *piece, pg_component component);

#endif
