/* What the tools read and write: a graph in the user's terms, and all that is known about it. */
#ifndef FORMATS_DOCUMENT_H
#define FORMATS_DOCUMENT_H

#include "formats/text/names.h"
#include "formats/text/output.h"
#include "lib/cut_tree/cut_tree.h"
#include "lib/separator/separator.h"

typedef enum { PRIMAL, DUAL } side;

static inline side other_side(side which)
{
    return which == PRIMAL ? DUAL : PRIMAL;
}

/* The course of the edges on a map. The bends of edge e, from its first end to its second, are
 * bend[first_bend[e]] up to bend[first_bend[e + 1]]. */
typedef struct {
    const pg_point *point;      /* per vertex, where only the lines of a table place it; else NULL */
    const uint32_t *first_bend; /* NULL if all edges are straight */
    const pg_point *bend;
} edge_shapes;

typedef struct {
    double x, y, z;
} point_in_space;

/* What is not known is NULL. The dual's vertices are the faces of plane[PRIMAL], named by their numbers
 * from 1; its faces are the graph's vertices. */
typedef struct {
    pg_graph graph;
    int exponent; /* a weight w stands for w * 10^exponent */
    names names;
    names edge_ids;           /* per edge, or empty */
    names title;              /* the one name of the graph, or empty */
    const pg_point *point;    /* per vertex */
    const pg_plane *plane[2]; /* the dual is made when it is needed: ask plane_on for it */
    side side;                /* where pgsep and pgmcb work */
    const pg_separators *separators[2];
    const pg_basis *basis[2];
    const pg_cut_tree *cut_tree;
    names picture; /* if the vertices are its pixels: per row, their colours */
    names map;     /* if it was read from a map: the facts below */
    edge_shapes shapes;
    const point_in_space *corner;    /* per vertex, if it was read from a mesh */
    uint64_t edges_hash, faces_hash; /* what stamps start from, if a stream's reader has found it; else 0 */
    unsigned passed_sections; /* so many of its stream's first sections were written on as they were read */
    PG_LIST(text) foreign;    /* sections of unknown name, each in its text form */
    bool binary;              /* it came as a binary stream */
} document;

/* The facts that may be known of a map. pgraph(5) says what they mean. */
#define FACT_SPHERE "sphere"
#define FACT_LENGTHS "lengths"
#define FACT_PIECES "pieces"
#define FACT_CRS "crs="

/* Returns NULL if the document has no embedding. */
const pg_plane *plane_on(pg_context *cx, document *doc, side which);
const pg_graph *graph_on(pg_context *cx, document *doc, side which);

/* The same without making the dual; for that side there must be an embedding. */
uint32_t vertex_count_on(const document *doc, side which);

/* Writes a vertex of that side as reports name it. The faces of one side are the vertices of the other. */
void put_vertex(output *out, const document *doc, side which, pg_vertex v);

/* Writes an edge's id, or its number if edges have none. As a step of a walk it has a minus sign if it runs
 * backwards, and so a minus sign that starts the id itself is escaped. */
void put_edge(output *out, const document *doc, pg_edge e);
void put_signed_edge(output *out, const document *doc, pg_dart d);

/* These write a field of a report, and the tab or line end after it. */
void put_vertex_then(output *out, const document *doc, side which, pg_vertex v, char after);
void put_weight_then(output *out, const document *doc, pg_weight weight, char after);

#endif
