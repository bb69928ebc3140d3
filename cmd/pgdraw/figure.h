/* A figure says where the vertices and edges of a graph lie on the page. Its points are the vertices and the
 * bends, which divide an edge into straight segments.
 *
 * Its mesh is a triangulation of those points that contains all the segments; the mesh's other edges are
 * called diagonals. Three further points form a frame round everything. A dart of the mesh also stands for
 * the triangle on its left. As long as all triangles run counterclockwise, no edges cross, and a curve that
 * goes from triangle to triangle crosses only the edges that it is meant to. */
#ifndef FIGURE_H
#define FIGURE_H

#include "cmd/pgdraw/geometry.h"
#include "formats/common/document.h"

typedef struct {
    uint32_t frame, dart_count; /* `frame` is the frame's first point */
    pg_point *point;
    pg_dart *first;           /* per point, any of its darts */
    uint32_t *tail;           /* per dart, as are the rest */
    pg_dart *next, *previous; /* counterclockwise and clockwise round the tail */
    pg_dart *graph_dart;      /* the graph's dart that it is a segment of, or PG_NONE for a diagonal */
} mesh;

static inline uint32_t head_of(const mesh *m, pg_dart d)
{
    return m->tail[d ^ 1];
}

/* Returns the next dart of d's tail, or PG_NONE once all from first[point] on have been seen. */
static inline pg_dart onward(const mesh *m, pg_dart d)
{
    return m->next[d] == m->first[m->tail[d]] ? PG_NONE : m->next[d];
}

/* Returns the next side of d's triangle. */
static inline pg_dart ahead(const mesh *m, pg_dart d)
{
    return m->previous[d ^ 1];
}

typedef struct {
    pg_point tail, head, apex;
} triangle;

static inline triangle triangle_of(const mesh *m, pg_dart d)
{
    return (triangle){m->point[m->tail[d]], m->point[head_of(m, d)], m->point[head_of(m, m->next[d])]};
}

static inline double area_of(triangle t)
{
    return area(t.tail, t.head, t.apex);
}

/* Returns a mesh without edges over `count` points. The array must have space for the frame's three too. */
mesh *new_mesh(pg_context *cx, pg_point *point, uint32_t count);

/* Adds a frame that keeps clear of the given circle. Returns a dart that has the inside on its left. */
pg_dart add_frame(mesh *m, pg_point centre, double radius);

/* Adds a diagonal whose darts have no tails yet, and returns its first dart. */
pg_dart new_edge(mesh *m);

/* Makes a point the tail of d, and puts d counterclockwise after `after`. If that is PG_NONE, d follows the
 * dart that was attached there last. */
void attach(mesh *m, pg_dart d, uint32_t point, pg_dart after);

/* Takes a dart away from its tail. It keeps its own links, so it can be put back. */
void detach(mesh *m, pg_dart d);

/* Returns the dart from a to b, or PG_NONE. O(the lesser degree). */
pg_dart dart_between(const mesh *m, uint32_t a, uint32_t b);

/* Replaces an edge by the other diagonal of its two triangles, if they are convex together. The second
 * function does so only where the edge breaks Delaunay's rule. Both return whether they did. */
bool flip(mesh *m, pg_dart d);
bool flip_if_better(mesh *m, pg_dart d);

/* Searches breadth first from the triangle of `start`, crossing only diagonals. Each dart that it reaches
 * must have the depth PG_NONE, and gets its triangle's distance from the start. Lists those darts in `found`,
 * three for each triangle, and returns their count. */
uint32_t search_region(const mesh *m, pg_dart start, uint32_t *depth, pg_dart *found);

/* Places all points so that no triangle is turned over. Each edge pulls with its `stiffness`, and each
 * triangle pushes with the `mass` of its points. Edges from the dart `loose` on only fill the faces. */
void place_by_forces(pg_context *cx, mesh *m, double *stiffness, double *mass, pg_dart loose);

/* An edge is a straight segment, but loops, parallel edges and the edges of a map have bends. */
typedef struct {
    const pg_graph *graph;
    uint32_t point_count; /* the vertices, then the bends */
    pg_point *point;
    uint32_t *bend; /* per edge, its first bend; its last is before the next edge's first */
    mesh *mesh;
    /* Whether it shows the graph's embedding without crossings. If not, the mesh may lack segments and
     * points. */
    bool embedded;
    pg_point size;    /* all points lie between the origin and here */
    double spacing;   /* the length of a shortish edge */
    int decimals;     /* places to print, so that rounding moves no curve across an edge */
    double precision; /* ten to that power */
} figure;

static inline uint32_t bend_count(const figure *f, pg_dart d)
{
    return f->bend[d / 2 + 1] - f->bend[d / 2];
}

/* Returns point i of a dart: 0 is its tail, its bends follow, and then comes its head. */
static inline uint32_t point_along(const figure *f, pg_dart d, uint32_t i)
{
    if (i == 0 || i > bend_count(f, d))
        return f->graph->tail[i == 0 ? d : d ^ 1];
    return d % 2 ? f->bend[d / 2 + 1] - i : f->bend[d / 2] + i - 1;
}

/* These return a figure that is at most `page` wide and high. The first keeps the document's points and
 * shapes, and needs no embedding. The second needs only the embedding, and its result is always embedded. */
figure figure_at(pg_context *cx, const document *doc, double page);
figure figure_of(pg_context *cx, const pg_plane *plane, double page);

/* These give a figure its mesh. triangulate keeps the points where they are, and returns false if points
 * coincide or segments meet where they should not. lay_out chooses the points' places. */
bool triangulate(pg_context *cx, figure *f);
void lay_out(pg_context *cx, figure *f, const pg_plane *plane);

#endif
