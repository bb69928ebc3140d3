/* Lists the minimal cuts between one vertex and the anchors of a division. */
#ifndef PG_LIGHT_CUTS_BRANCHING_H
#define PG_LIGHT_CUTS_BRANCHING_H

#include "lib/light_cuts/division.h"
#include "lib/light_cuts/found.h"

typedef struct pg_brancher pg_brancher;

/* `dart` tells what each arc is in the graph whose cuts are wanted. Set `all_are_minimal` if every cut up to
 * the division's max_weight is known to be minimal, which spares the tests that the far side is connected. */
pg_brancher *pg_brancher_of(pg_division *division, const pg_dart *dart, bool all_are_minimal,
                            pg_found_cuts *found);

/* Adds the cuts that have `start` on their near side, until they are too many. Its component must have an
 * anchor. Leaves the division as it was. */
void pg_list_cuts_round(pg_brancher *self, pg_vertex start);

#endif
