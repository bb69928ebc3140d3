/* Families of cycles of one weight, which are counted without being written out.
 *
 * A family's cycles take any of some paths from a root to a vertex, and any of some others back. The idea is
 * Vismara's (Electronic Journal of Combinatorics 4, R9). */
#ifndef PG_GENERAL_BASIS_FAMILIES_H
#define PG_GENERAL_BASIS_FAMILIES_H

#include "lib/general_basis/general_basis.h"

/* A set of paths from a root to a vertex: some that end with one dart, and the rest. Sets go by their
 * numbers. PG_NONE is the empty set, and PG_AT_ROOT holds just the path without edges. */
typedef struct {
    pg_weight count; /* of the paths, up to PG_MANY */
    pg_dart dart;
    uint32_t to_tail; /* the paths that the dart continues */
    uint32_t rest;
} pg_path_set;

enum { PG_AT_ROOT = 0 };

typedef struct {
    pg_weight weight;
    uint32_t out, back; /* two sets of paths */
} pg_family;

struct pg_families {
    pg_context *cx;
    pg_weight cycle_count; /* up to PG_MANY */
    PG_LIST(pg_path_set) sets;
    PG_LIST(pg_family) list;
};

/* Forgets all families and paths, but not the count of cycles. */
void pg_clear_families(pg_families *families);

/* Both record their arguments as the types above do. The first returns the new set. */
uint32_t pg_add_paths(pg_families *families, pg_dart dart, uint32_t to_tail, uint32_t rest);
void pg_add_family(pg_families *families, pg_family family);

#endif
