/* The shortest cycle between two faces, in the total order of search.h. */
#ifndef PG_PLANAR_BASIS_BETWEEN_H
#define PG_PLANAR_BASIS_BETWEEN_H

#include "lib/planar_basis/corridor.h"

/* One thread's workspace. Its lists are made as they are needed. */
typedef struct {
    pg_corridor corridor;
    uint32_t *scratch; /* per vertex; PG_NONE between steps */
    pg_dart_list best; /* the result, in order round it */
    pg_length length;  /* of that */
    pg_dart_list walk;
    uint64_t most_work;
} pg_between;

pg_between pg_between_in(pg_context *cx, const pg_network *network, pg_webs webs);

/* Takes the links of a path between the faces, each with the earlier face on its right, and reorders them.
 * Some cycle between the faces must be no longer than `limit`. Returns false if the corridor's work passes
 * `most_work` first. */
bool pg_find_between(pg_between *between, pg_dart_list *links, pg_length limit, uint64_t most_work);

#endif
