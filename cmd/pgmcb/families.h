/* Families of cycles of one weight, which are counted without being written out.
 *
 * A family's cycles take any of some paths from a root to a vertex, and any of some others back. The idea is
 * Vismara's (Electronic Journal of Combinatorics 4, R9). */
#ifndef FAMILIES_H
#define FAMILIES_H

#include "lib/base/base.h"

/* Counts stop at MANY. */
typedef pg_weight tally;
#define MANY (~(tally)0)

/* The last edge of some paths to a vertex. A set of paths is known by the first way in its list, and the
 * empty path at a root by PG_NONE. */
typedef struct {
    tally paths;       /* over this way and the others after it */
    pg_dart dart;      /* away from the root */
    uint32_t previous; /* the paths to the dart's tail */
    uint32_t other;    /* the next way in the list, or PG_NONE */
} way;

typedef struct {
    pg_weight weight;
    uint32_t out, back; /* the two sets of paths */
    pg_dart home;       /* if they have two roots, from that of `back` to that of `out`; else PG_NONE */
} family;

typedef struct {
    pg_context *cx;
    uint64_t limit; /* past this count of cycles, families are counted but not kept */
    tally cycle_count;
    PG_LIST(way) ways;
    PG_LIST(family) kept;
} families;

families no_families(pg_context *cx, uint64_t limit);

/* Puts a way at the front of a list, and returns the longer list. */
uint32_t add_way(families *all, uint32_t list, pg_dart dart, uint32_t previous);

void add_family(families *all, family one);

/* Calls `visit` with each cycle's darts in order round it, lightest cycle first. O(their total length). */
typedef void cycle_visitor(void *data, pg_weight weight, pg_darts walk);
void visit_cycles(const families *all, cycle_visitor *visit, void *data);

#endif
