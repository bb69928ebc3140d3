/* Two tests of whether the far side of a division can still become connected. */
#ifndef PG_LIGHT_CUTS_CONNECTED_H
#define PG_LIGHT_CUTS_CONNECTED_H

#include "lib/light_cuts/division.h"

/* The layers of a breadth-first search, so an edge stays within a layer or joins two neighbouring ones. They
 * let a search that keeps to a few layers know what is connected beyond them. */
typedef struct {
    uint32_t *depth; /* Per vertex, the number of its layer. */
    /* Circular lists, as the next vertex for each. Two vertices of a layer share a list in `joined_before` if
     * that layer and the earlier ones connect them, and in `joined_after` if it and the later ones do. */
    pg_vertex *joined_before, *joined_after;
} pg_layers;

/* O(n + m), and a union-find. */
pg_layers pg_layers_of(pg_context *cx, const pg_flow_network *network);

/* The range of layers that the heads of the border's arcs are in. */
typedef struct {
    size_t border; /* So many arcs are taken into account. */
    uint32_t first, last;
} pg_border_extent;

typedef struct pg_piece_finder pg_piece_finder;
pg_piece_finder *pg_piece_finder_of(pg_division *division);

/* A piece is a component of the vertices that are not near. The far side must end up within one piece, so
 * this returns false if several have far vertices. Otherwise it puts the pieces without any on the near side.
 * There must have been one piece when the border had the extent `checked`, which may be all zero, and is
 * brought up to date. */
bool pg_absorb_pieces(pg_piece_finder *self, pg_border_extent *checked);

/* Returns true only if every cut up to max_weight separates the far vertex v from all anchors, so that none
 * is minimal. This looks only a short way, so false proves nothing. The division must be settled, and is left
 * as it was. */
bool pg_is_stranded(pg_division *division, pg_vertex v);

#endif
