/* A minimum basis while it is being found, and the three ways in which it gains cycles. */
#ifndef PG_GENERAL_BASIS_PARTIAL_BASIS_H
#define PG_GENERAL_BASIS_PARTIAL_BASIS_H

#include "lib/cycles/cycles.h"
#include "lib/general_basis/witnesses.h"

typedef struct {
    PG_LIST(pg_cycle) cycles;
    pg_steps steps;
    pg_root_trees trees;
    pg_witnesses witnesses;
    uint32_t missing;  /* the cycles that it still needs, besides those of the edges aside */
    pg_length done;    /* all cycles up to this length have label zero */
    pg_length *detour; /* per edge, the length of a shorter path between its ends; 0 if none is known */
} pg_partial_basis;

/* Takes a dart of a network as the last of the path to its head, for the cycles that are added next. */
static inline void pg_set_path_dart(pg_partial_basis *basis, const pg_network *network, pg_dart dart)
{
    const pg_dart given = pg_given_dart(network, dart);
    basis->trees.dart_to[basis->trees.tail[given ^ 1]] = given;
}

/* Adds the cycle that an edge of a network closes with the paths from a root. Where the root's tree has a
 * vertex already, the cycle takes the tree's path there. The cycles of one root are best added together. */
void pg_close_cycle(pg_partial_basis *basis, const pg_network *network, pg_vertex root, pg_edge edge,
                    pg_length length);

/* Runs one round, which adds the cycles up to length `limit` and notes the detours that it sees. Returns the
 * work of its searches. That and the detours depend on the threads only if the round completes the basis. */
uint64_t pg_add_short_cycles(pg_partial_basis *basis, pg_length limit, uint32_t *root_count);

/* Adds all missing cycles one at a time. So few must be missing that a label fits in one word. */
enum { PG_MOST_LONG_CYCLES = 64 };
void pg_add_long_cycles(pg_partial_basis *basis);

/* Adds the shortest cycle through each edge that is aside. */
void pg_add_detours(pg_partial_basis *basis);

#endif
