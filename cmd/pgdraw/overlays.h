/* The forms ppm, pgm and obj. The document has its picture or its corners. */
#ifndef OVERLAYS_H
#define OVERLAYS_H

#include "cmd/pgdraw/canvas.h"

/* Shows the sides of the request's cut, or if it has none, the parts. */
graph_action show_on_pixels;

/* The first needs the basis of the document's side, and the second the request's cut. */
graph_action show_cycles_on_mesh, show_cut_on_mesh;

#endif
