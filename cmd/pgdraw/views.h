/* The pictures, and the parts that they are made of. */
#ifndef VIEWS_H
#define VIEWS_H

#include "cmd/pgdraw/canvas.h"

/* A view draws one kind of picture. The document must have the sections that it shows, and the figure must be
 * embedded if the view draws through faces. */
typedef void view(canvas *c);
view view_graph, view_faces, view_dual, view_separators, view_basis, view_cycles, view_cut_tree, view_cut;

/* Draws a view, and adds the keys and names that all pictures have. */
void draw_view(canvas *c, view *draw);

/* graphviz.c: fails, because a graph that is not planar has no coordinates. */
_Noreturn void ask_for_coordinates(job *j, uint32_t vertex_count);

/* trees.c: a forest of pieces, or one of faces or vertices with weights. */
typedef struct {
    const document *doc;
    const char *name;
    side of; /* whose vertices the nodes are, or hold */
    uint32_t count;
    const uint32_t *parent;
    const pg_weight *weight; /* per node, of the edge to its parent; NULL for pieces */
    pg_preorder order;
    uint32_t *depth; /* per node; 0 for a root */
} tree;

/* The first fills in the order and the depths. The next two take the section of the document's side. */
tree with_order(pg_context *cx, tree t);
tree separator_tree(pg_context *cx, const document *doc);
tree region_tree(pg_context *cx, const document *doc);
tree cut_tree(pg_context *cx, const document *doc);

typedef struct {
    pg_vertices all, own; /* with and without those of the pieces below */
    bool split;           /* it has a curve, or pieces below it */
} piece_vertices;
piece_vertices vertices_of(const tree *pieces, uint32_t piece);

/* Returns --min-size if it was given. Otherwise returns the smallest size, from `least` up, that no more than
 * `most` subtrees reach. */
uint32_t min_size_for(pg_context *cx, const tree *t, const drawing_request *asked, uint32_t least,
                      uint32_t most);

void write_indented(output *out, tree t, const drawing_request *asked);
void write_dot_tree(output *out, tree t, const drawing_request *asked);

/* outline.c: draws a curve round the vertices `inside` and through those in `through`, and returns a point of
 * it for a label. In an embedded figure it crosses only the edges from the inside to the other vertices, each
 * once, at up to `share` of their length. */
pg_point draw_outline(canvas *c, pg_vertices inside, pg_vertices through, double share);

/* faces.c, for an embedded figure. */
typedef struct face_shape {
    bool has_edges, bounded, star_shaped;
    pg_point centre;              /* for an outer face, a point just below its component */
    pg_dart boundary;             /* one of the face's darts in the graph */
    struct face_shape *next_hole; /* a bounded face heads the list of its holes */
} face_shape;

typedef struct {
    canvas *canvas;
    const mesh *mesh;
    const pg_plane *plane;
    double margin; /* the length of a loose end, and the distance that lines try to keep from corners */

    face_shape *face;
    uint32_t *depth; /* per dart of the mesh, how many triangles it is from the centre of its face */
} face_map;

/* An outer face is not filled, and a dual edge into one ends loose. */
face_map map_faces(canvas *c);
void draw_dual_edge(const face_map *map, pg_edge e);
void fill_face(const face_map *map, pg_face f);

/* layers.c. The hues are for things without an order; colour-blind readers can tell them apart. */
#define BLACK "#222"
#define GREY "#aaa"
#define BLUE "#0072b2"
#define RED "#d55e00"
enum { HUES = 5, MOST_SHADES = 5 };
static const char *const hue[HUES] = {RED, BLUE, "#009e73", "#b0569a", "#8a6d00"};

/* These styles suit the figure's spacing, times `boldness`. A curve shows however dense the figure is. */
style line_style(const canvas *c, const char *colour, double boldness);
style curve_style(const canvas *c, const char *colour, double boldness, double opacity);
style dot_style(const canvas *c, const char *colour, double boldness);

/* These add tooltips. */
void draw_edge(canvas *c, pg_edge e);
void draw_vertex(canvas *c, pg_vertex v);
void draw_edges(canvas *c, const char *colour);
void draw_vertices(canvas *c, const char *colour);

/* Adds a key that ends in a count, such as "1 face" or "2 faces". */
void add_count_key(canvas *c, style s, size_t count, const char *one, const char *many);

/* Returns a size at which so many labels fit along a curve, in one dimension, or over the page, in two. */
double label_size(size_t count, int dimensions);

/* A vertex gets only its first label. A label with a colour is essential: it is bold, and is written even
 * where there is no space. */
void label_vertex(canvas *c, pg_vertex v, const char *colour, double size);
void label_face(const face_map *map, pg_face f, const char *colour, uint32_t count);
void label_edge(canvas *c, pg_edge e, lettering how);

/* Things are drawn lightest first, in classes of about equal size, with a style for each. */
typedef struct {
    const char *name;
    const pg_weight *weight; /* per thing */
    const uint32_t *sorted;  /* the `count` things to be drawn */
    uint32_t count, shades;
    style shade[MOST_SHADES];
    uint32_t classes, end; /* how many have begun, and where the last ends */
} weight_classes;

/* Returns sorted[i], for i counting up from 0. Where a class starts, it begins a layer and adds a key. */
uint32_t enter_class(canvas *c, weight_classes *by, uint32_t i);

#endif
