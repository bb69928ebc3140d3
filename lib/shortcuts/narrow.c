/* The search of frontiers.h for distances of 32 bits. */
#include "lib/shortcuts/frontiers.h"

void pg_prepare_narrow(pg_corridor *c)
{
    searcher *const s = c->narrow = new_searcher(c);
    c->spare = s->label;
}

bool pg_search_narrow(pg_corridor *c, pg_weight *limit)
{
    return search(c, c->narrow, limit);
}
