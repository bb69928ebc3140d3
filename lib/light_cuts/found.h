/* The cuts found so far. A cut is a linked list of steps, each with one dart, and cuts that begin with the
 * same darts share those steps. So even long cuts take little memory, and they are written out only once it
 * is known that there are not too many. */
#ifndef PG_LIGHT_CUTS_FOUND_H
#define PG_LIGHT_CUTS_FOUND_H

#include "lib/light_cuts/light_cuts.h"

typedef struct {
    pg_weight weight;
    uint32_t last; /* The step with its last dart, or PG_NONE. A cut's darts all leave the same side. */
} pg_found_cut;

typedef struct {
    pg_steps steps;
    PG_LIST(pg_found_cut) cuts;
    uint64_t limit;
} pg_found_cuts;

static inline bool pg_are_too_many(const pg_found_cuts *found)
{
    return found->cuts.count > found->limit;
}

/* Returns the cuts as pg_find_light_cuts does. */
pg_light_cuts pg_write_out_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                                const pg_found_cuts *found);

#endif
