/* From the region tree as a list of edges to a basis. */
#ifndef PG_PLANAR_BASIS_FINISH_H
#define PG_PLANAR_BASIS_FINISH_H

#include "lib/cycles/cycles.h"

/* Takes the cycles of a minimum basis, each with its two faces either way round. Directs the region tree to
 * the outer faces, and sorts the cycles. Unless `order` is NULL, each gets its last vertex in that for its
 * root. O(n + m), and a union-find. */
void pg_finish_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order, pg_cycle *cycles,
                     uint32_t count);

#endif
