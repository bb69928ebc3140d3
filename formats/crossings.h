/* Whether coordinates draw an embedding.
 *
 * A connected plane graph is drawn without crossings exactly if its darts have the order of their angles
 * round each vertex, and no face's boundary crosses itself. So no edge is compared with any but those of its
 * faces. Edges that merely touch do not cross, and a mirror image has the same faces. */
#ifndef CROSSINGS_H
#define CROSSINGS_H

#include "lib/plane/plane.h"

/* Returns a vertex that is out of order or has an edge that is crossed, or PG_NONE. O(n + m): where very many
 * long edges of a face lie side by side, it gives up on that face rather than take longer. */
pg_vertex vertex_near_crossing(pg_context *cx, const pg_plane *plane, const pg_point *point);

#endif
