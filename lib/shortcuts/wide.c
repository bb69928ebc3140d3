/* The search of frontiers.h for distances of any size. Most graphs never need its memory. */
#define PG_WIDE_DISTANCES
#include "lib/shortcuts/frontiers.h"

bool pg_search_wide(pg_corridor *c, pg_weight *limit)
{
    if (!c->wide)
        c->wide = new_searcher(c);
    return search(c, c->wide, limit);
}
