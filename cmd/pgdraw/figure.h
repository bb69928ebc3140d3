/* Where the vertices and edges of a graph lie on the page. */
#ifndef FIGURE_H
#define FIGURE_H

#include "cmd/pgdraw/mesh.h"

/* An edge is a straight segment, but a parallel edge has a bend and a loop has two. Once placed, each bend is
 * replaced by an arc of several, so that the mesh knows where the ink is. */
enum { BENDS_IN_AN_ARC = 6 };
typedef struct {
    const pg_graph *graph;
    uint32_t point_count; /* the vertices, then the bends */
    pg_point *point;
    uint32_t *bend; /* per edge, its first bend; its last is before the next edge's first */
    mesh *mesh;
    bool embedded;  /* it draws the embedding without crossings; else the mesh may lack segments and points */
    bool *cramped;  /* per vertex, whether one of its edges is to blame for that */
    pg_point size;  /* all points lie between the origin and here */
    double spacing; /* the length of a shortish edge */
} figure;

/* The points along a dart, both ends included. */
typedef struct {
    uint32_t count, at[2 + 2 * BENDS_IN_AN_ARC];
} course;

course course_of(const figure *f, pg_dart d);

/* A figure at the user's coordinates, for which `plane` may be NULL, and one of the embedding alone. */
figure figure_at(pg_context *cx, const pg_graph *graph, const pg_point *point, const pg_plane *plane);
figure figure_of(pg_context *cx, const pg_plane *plane);

/* Sets the size and the spacing, and scales the figure to be at most `page` wide and high. */
void fit_to_page(pg_context *cx, figure *f, double page);

/* Notes that an edge keeps the figure from being embedded. */
static inline void blame(figure *f, pg_dart d)
{
    f->embedded = false;
    f->cramped[f->graph->tail[d]] = f->cramped[f->graph->tail[d ^ 1]] = true;
}

/* The two ways to a mesh: round points that are given, which clears `embedded` if segments cross or touch;
 * and from the embedding alone, which places the points. */
void triangulate(pg_context *cx, figure *f);
mesh *lay_out(pg_context *cx, const figure *f, const pg_plane *plane);

#endif
