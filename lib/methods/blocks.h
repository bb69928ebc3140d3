/* Whether one method takes the whole graph, or each of its biconnected blocks is treated on its own. */
#ifndef PG_METHODS_BLOCKS_H
#define PG_METHODS_BLOCKS_H

#include "lib/methods/methods.h"

/* Whether a method for planar graphs takes the whole graph. If so, the stages have an embedding afterwards.
 */
bool pg_takes_planar_method(pg_context *cx, pg_stages *stages);

/* Returns the basis of a plane graph, with regions, by the method and the separators of the stages. NULL
 * stands for the default method and no separators. */
const pg_basis *pg_planar_basis(pg_context *cx, const pg_plane *plane, const pg_stages *stages);

#endif
