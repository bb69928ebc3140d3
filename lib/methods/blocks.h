/* Whether one method takes the whole graph, or each of its biconnected blocks is treated on its own. */
#ifndef PG_METHODS_BLOCKS_H
#define PG_METHODS_BLOCKS_H

#include "lib/methods/methods.h"

/* Whether the separator method takes the whole graph. If so, the stages have an embedding afterwards. */
bool pg_takes_separator_method(pg_context *cx, pg_stages *stages);

#endif
