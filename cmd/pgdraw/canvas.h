/* An SVG page: layers of paths, labels where there is least ink, and a legend below. */
#ifndef CANVAS_H
#define CANVAS_H

#include "cmd/common/cut_options.h"
#include "cmd/pgdraw/figure.h"
#include "formats/geojson/geojson.h"
#include "formats/markup/markup.h"

/* A colour that is NULL is not painted. */
typedef struct {
    const char *stroke, *fill;
    double width;
    double opacity; /* of the fill; 0 for the default */
    bool dots;      /* its paths are single knots, and the legend shows one */
} style;

/* Labels of the full size have enough space if the figure's spacing is at least LABELLED_SPACING. */
#define LABEL_SIZE 11.0
enum { LABELLED_SPACING = 40 };

typedef struct {
    const char *colour;
    double size;
    double gap;  /* to keep from its point; 0 for a label that may stand on it */
    bool needed; /* it is written in bold, even if there is no space */
} lettering;

typedef enum { NAMES_AUTO, NAMES_ALL, NAMES_FEW } naming;
typedef enum { TO_SVG, TO_TEXT, TO_DOT, TO_PPM, TO_PGM, TO_OBJ, TO_GEOJSON } output_form;

/* What the user has asked to see. */
typedef struct {
    output_form to;
    naming names;
    uint32_t depth, min_size; /* 0 if they are not given */
    bool *chosen;             /* per cycle of the basis */

    const terminal_files *files; /* of the sources and the sinks; NULL if they are S and T */
    terminals ends;
    pg_bipartition cut;
    feature_writer collection; /* the GeoJSON collection, which all graphs of the run share */
    text_buffer crs;           /* its coordinate system */
} drawing_request;

/* A knot is a point at which a path turns. The corner is rounded by a parabola that begins up to `radius`
 * before it. */
typedef struct {
    pg_point at;
    double radius;
} knot;

typedef enum { OUTSIDE, INSIDE, ON_CURVE } curve_side;

typedef struct {
    pg_context *cx;
    const document *doc;
    const drawing_request *asked;
    const figure *figure;
    const char *prefix; /* of the layers' ids */
    output *words;      /* text for the next tooltip, label or key; the call that uses it empties it */
    output *body, *labels, *keys;
    naming names;           /* NAMES_AUTO only where labels have a fair chance of space */
    PG_LIST(knot) knots;    /* of the next subpath */
    pg_point size, cursor;  /* the size of the drawing with its margin; where the next key goes */
    uint8_t *ink;           /* per unit square, the cost of writing over it */
    bool *labelled;         /* per vertex */
    style style;            /* of the present layer */
    uint32_t paths;         /* how many that layer has so far */
    bool in_path;           /* an element is open, and takes further subpaths */
    bool crowded;           /* there are too many paths to give each an element and a tooltip */
    size_t spare_elements;  /* how many more the labels may take */
    curve_side *member;     /* per point, for the outline that is being drawn */
    bool *passed;           /* per dart of the mesh, whether that outline has crossed it */
    size_t left_out;        /* the count of cycles or cuts for which there was no space */
    size_t labels_left_out; /* the count of labels for which there were no spare elements */
} canvas;

/* Returns one of so many panels that will share a document. */
canvas new_canvas(pg_context *cx, const document *doc, const drawing_request *asked, const figure *f,
                  const char *prefix, uint32_t panels);

/* Writes one document with the canvases side by side. */
void write_canvases(canvas *c, uint32_t count, output *out, const char *title);

/* A layer is a group whose id is its name, and then its number unless that is 0. It lasts until the next. */
void begin_layer(canvas *c, const char *name, uint32_t number, style s);

/* These add to the next subpath: one knot, or the points along a dart except its head. */
void add_knot(canvas *c, pg_point at, double radius);
void add_dart(canvas *c, pg_dart d);

/* Both turn the knots into a subpath. The second also ends the path, with the words as its tooltip. On a
 * crowded canvas, the later paths of a layer share elements and have no tooltips. */
typedef enum { OPEN, CLOSED } closure;
void add_subpath(canvas *c, closure kind);
void draw_path(canvas *c, closure kind);

/* A label keeps clear of what is drawn so far, and is tied to its point by a thin line if it stands off. */
void add_label(canvas *c, pg_point at, lettering how);

/* Both add the words to the legend: after a sample of a style, or as a new row that ends with `more`. */
void add_key(canvas *c, style s);
void add_heading(canvas *c, const char *more);

#endif
