/* Two tests of whether the far side of a division can still become connected. */
#ifndef PG_LIGHT_CUTS_CONNECTED_H
#define PG_LIGHT_CUTS_CONNECTED_H

#include "lib/light_cuts/division.h"

typedef struct pg_piece_finder pg_piece_finder;
pg_piece_finder *pg_piece_finder_of(pg_division *division);

/* The vertices that are not near must have been connected when the border had `old_border` arcs. Of the
 * pieces that they have fallen into since, puts those without a far vertex on the near side. Returns false if
 * more than one has far vertices. */
bool pg_absorb_pieces(pg_piece_finder *self, size_t old_border);

/* Returns true only if no cut up to max_weight keeps a far vertex joined to an anchor. This looks just a
 * short way, so it may miss that. The division must be settled, and is left as it was. */
bool pg_is_stranded(pg_division *division, pg_vertex v);

#endif
