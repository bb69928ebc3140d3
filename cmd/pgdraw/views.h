/* The pictures, and the parts that they are made of. */
#ifndef VIEWS_H
#define VIEWS_H

#include "cmd/pgdraw/canvas.h"

/* The document has the sections for the picture. The figure is embedded if that is of the dual side. */
typedef void view(canvas *c);
void draw_view(canvas *c, view *draw);
view view_graph, view_dual, view_separators, view_basis, view_cycles, view_cut_tree, view_cut;

/* trees.c: a forest of pieces, or one of faces or vertices with weights. */
typedef struct {
    const document *doc;
    const char *name;
    uint32_t count;
    const uint32_t *parent;
    const pg_weight *weight; /* per node, of the edge to its parent; NULL for pieces */
    side of;                 /* whose vertices the nodes are, or hold */
    pg_preorder order;
    const uint32_t *depth; /* per node; 0 for a root */
} tree;

/* Returns the tree with its order and depths filled in. The next two take the section of the document's side,
 * and a basis must have regions. */
tree measured(pg_context *cx, tree t);
tree separator_tree(pg_context *cx, const document *doc);
tree region_tree(pg_context *cx, const document *doc);
tree cut_tree(pg_context *cx, const document *doc);

/* Where in the order a piece's vertices start, where its own do, and where both end. */
typedef struct {
    uint32_t start, own, end;
    bool split; /* it has a curve, or pieces below it */
} piece_places;
piece_places places_of(const tree *pieces, uint32_t piece);

/* The size that was asked for, or else the first from `least` up that at most `most` subtrees reach. */
uint32_t min_size_for(pg_context *cx, const tree *t, const request *asked, uint32_t least, uint32_t most);

/* In DOT, the small subtrees of faces or vertices that have one parent share a box. */
void write_indented(output *out, tree t, const request *asked);
void write_dot_tree(output *out, tree t, const request *asked);

/* outline.c: adds vertices to a set. Its curve passes through them if they are `on` it, else round them. */
void enclose(canvas *c, const pg_vertex *vertex, uint32_t count, bool on);

/* Draws the curve, empties the set, and returns a point of the curve near the first vertex that it passes. In
 * an embedded figure it crosses only the edges that leave the set, each once, at up to `share` of the way. */
pg_point draw_outline(canvas *c, double share);

/* spokes.c, for an embedded figure. */
typedef struct {
    bool exists;  /* the face has darts */
    bool outside; /* it is unbounded */
    bool open;    /* the centre can be seen from all the rim */
    pg_point centre;
    pg_dart seat;     /* the lowest dart of the mesh on its rim */
    double rim, area; /* the rim's length, and twice the area */
} hub;

typedef struct {
    canvas *canvas;
    const pg_plane *plane;
    hub *hub; /* per face */
    /* Per dart of the mesh, for the triangle on its right: the side that leads toward the centre, and how
     * many sides away that is. */
    pg_dart *exit;
    uint32_t *steps;
} spokes;

spokes *new_spokes(canvas *c);

/* An outer face is not filled. A dual edge into one stops short, as it does on a very long way. */
void draw_dual_edge(spokes *s, pg_edge e);
void fill_face(spokes *s, pg_face f);

/* layers.c. The hues are for things without an order; colour-blind readers can tell them apart. */
#define INK "#222"
#define GREY "#aaa"
#define BLUE "#0072b2"
#define RED "#d55e00"
enum { HUES = 5, MOST_SHADES = 5 };
static const char *const hue[HUES] = {RED, BLUE, "#009e73", "#b0569a", "#8a6d00"};

/* Styles that suit the figure's spacing, times `weight`. A curve shows however dense the figure is. */
style line_style(const canvas *c, const char *colour, double weight);
style curve_style(const canvas *c, const char *colour, double weight, double tint);
style dot_style(const canvas *c, const char *colour, double weight);

/* These have tooltips. */
void draw_edge(canvas *c, pg_edge e);
void draw_vertex(canvas *c, pg_vertex v);
void draw_edges(canvas *c, const char *colour);
void draw_vertices(canvas *c, const char *colour);

/* Adds a key that says the like of "1 face" or "2 faces" after the words. */
void add_count_key(canvas *c, style s, size_t count, const char *one, const char *many);

/* Returns a size at which so many labels fit along a curve, in one dimension, or over the page, in two. */
double label_size(size_t count, int dimensions);

/* A vertex gets only its first label. One with a colour is what the picture is about. */
void label_vertex(canvas *c, pg_vertex v, const char *colour, double size);
void label_face(spokes *s, pg_face f, const char *colour, uint32_t count);
void label_edge(canvas *c, pg_edge e, lettering how);

/* Draws the things with these numbers, lightest first, in a layer and with a key for each class of weights.
 * The classes are of about equal size, and take their styles from the first `shades` of `shade`. */
typedef struct {
    const char *name;
    const pg_weight *weight; /* per number */
    void (*draw)(canvas *c, void *data, uint32_t number);
    void *data;
    uint32_t shades;
    style shade[MOST_SHADES];
} scale;
void draw_by_weight(canvas *c, const scale *by, uint32_t *number, uint32_t count);

#endif
