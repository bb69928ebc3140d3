/* Two tests of whether the far side of a division can still become connected. */
#ifndef PG_LIGHT_CUTS_CONNECTED_H
#define PG_LIGHT_CUTS_CONNECTED_H

#include "lib/light_cuts/division.h"

/* Layers of vertices, such that an edge joins two of one layer or of neighbouring ones. */
typedef struct {
    uint32_t *depth; /* Per vertex, the number of its layer. */
    /* Per vertex, the next in a circle of all of its layer that are connected without the later layers, and
     * of all that are connected without the earlier ones. */
    pg_vertex *joined_before, *joined_after;
} pg_layers;

/* O(n + m), and a union-find. */
pg_layers pg_layers_of(pg_context *cx, const pg_flow_network *network);

/* The first and the last layer that the border's heads are in. */
typedef struct {
    size_t border; /* So many arcs are taken into account. */
    uint32_t first, last;
} pg_border_extent;

typedef struct pg_piece_finder pg_piece_finder;
pg_piece_finder *pg_piece_finder_of(pg_division *division);

/* The vertices that are not near must have been connected when the border had the extent `checked`, which may
 * be all zero. Of the pieces that they have fallen into since, puts those without a far vertex on the near
 * side, and brings `checked` up to date. Returns false if more than one piece has far vertices. */
bool pg_absorb_pieces(pg_piece_finder *self, pg_border_extent *checked);

/* Returns true only if no cut up to max_weight keeps a far vertex joined to an anchor. This looks just a
 * short way, so it may miss that. The division must be settled, and is left as it was. */
bool pg_is_stranded(pg_division *division, pg_vertex v);

#endif
