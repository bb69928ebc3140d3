/* Makes one undirected edge of an edge and its reverse, or of repeated edges, as --merge and --repeats ask.
 * The result takes the place of the earliest. Without those options, it warns or fails where the meaning is
 * open. */
#ifndef DIRECTIONS_H
#define DIRECTIONS_H

#include "formats/builder.h"
#include "formats/format.h"

/* What the format says about the edges that it lists, and so what happens without --merge. */
typedef enum {
    LISTS_ARCS,      /* an equal pair is one edge; so is an arc without a reverse, with a warning */
    LISTS_ENTRIES,   /* arcs of a matrix, where one that is repeated may be meant as a sum */
    LISTS_BOTH_WAYS, /* every edge has a reverse, whatever --merge says */
    LISTS_EDGES,     /* each is an edge, unless all have a reverse; then they are arcs */
    LISTS_ROWS,      /* each is an edge, but if all have a reverse, the user must say so */
    LISTS_ONCE,      /* each is an edge, whatever --merge says */
} listing;

/* For a builder that has all its edges. O(n + m log m), and one pass where few edges are listed twice. */
void join_directions(builder *b, listing kind, const read_options *options);

/* Whether a value of OSMnx's attribute `oneway` says yes. */
bool means_one_way(text value);

#define REPEATED_ENTRY_ADVICE                                                                                \
    "--repeats sum adds them up, as other programs do, and --repeats keep makes parallel edges"

#endif
