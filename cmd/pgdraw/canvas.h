/* An SVG page: layers of lines, labels where there is least ink, and a legend below. */
#ifndef CANVAS_H
#define CANVAS_H

#include "cmd/common/cut_options.h"
#include "cmd/pgdraw/figure.h"
#include "formats/markup/markup.h"

/* A colour that is NULL is not painted. */
typedef struct {
    const char *stroke, *fill;
    double width;
    double tint; /* the fill's opacity */
    bool dots;   /* it is used for single knots, and the legend shows one */
} style;

typedef struct {
    const char *colour;
    double size;
    double gap;  /* to keep from its point; 0 for a label that may stand on it */
    bool needed; /* it is written in bold, even if there is no room */
} lettering;

typedef enum { NAMES_AUTO, NAMES_ALL, NAMES_FEW } naming;
typedef enum { TO_SVG, TO_TEXT, TO_DOT, TO_PPM } target;

/* What to show. */
typedef struct {
    target to;
    naming names;
    uint32_t depth, min_size;    /* 0 if they are not given */
    const bool *chosen;          /* per cycle of the basis */
    const terminal_files *files; /* of the sources and the sinks; NULL if they are S and T */
    terminals ends;
    pg_bipartition cut;
} request;

/* A line turns at a knot, in a curve that begins up to `round` before it. */
typedef struct {
    pg_point at;
    double round;
} knot;

typedef struct {
    pg_context *cx;
    const document *doc;
    const request *asked;
    const figure *figure;
    output *words; /* the text of the next tooltip, label or key */
    output *body, *labels, *keys;
    naming names;          /* NAMES_AUTO only where labels have a fair chance of room */
    const char *prefix;    /* of the layers' ids */
    PG_LIST(knot) knots;   /* the next line */
    pg_point size, cursor; /* of the drawing with its margin; where the next key goes */
    uint8_t *ink;          /* per unit square, how bad it is to write over it */
    bool *named;           /* per vertex, whether it has a label */
    style style;
    bool in_path;
    /* The set for the next outline: its points, the place of every point, and the darts that were passed. */
    PG_LIST(uint32_t) set;
    uint8_t *place;
    bool *passed;
    size_t left_out; /* cycles or cuts, for want of room */
} canvas;

canvas new_canvas(pg_context *cx, const document *doc, const request *asked, const figure *f);

/* Writes one document with the canvases side by side. */
void write_canvases(canvas *c, uint32_t count, output *out, const char *title);

/* A layer is a group whose id is its name, and then its number unless that is 0. It lasts until the next. */
void begin_layer(canvas *c, const char *name, uint32_t number, style s);

/* The second adds the knots of a dart, but for its head. */
void add_knot(canvas *c, pg_point at, double round);
void add_dart(canvas *c, pg_dart d);

/* Draws the knots and forgets them. Words, if there are any, become the line's tooltip. Lines that are HOLED
 * stay in one path with the next, so that a fill can have holes. */
typedef enum { OPEN, CLOSED, HOLED } closure;
void draw_line(canvas *c, closure kind);

/* These use up the words. A label keeps clear of what is drawn so far, and is tied to its point by a thin
 * line if it has to stand off. */
#define LABEL_SIZE 11.0
void add_label(canvas *c, pg_point at, lettering how);
void add_key(canvas *c, style s);

/* Starts a row of the legend, with the words and then these. */
void add_heading(canvas *c, const char *words);

/* Empties an output to memory, for the next label. */
output *fresh(output *words);

#endif
