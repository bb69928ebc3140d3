/* A minimum basis while it is being found, and the three methods that add cycles to it.
 *
 * The chosen cycles are always part of some minimum basis, though not always its shortest cycles. So the
 * methods may take turns in any order, with any budgets. Work is counted in steps, that is, arcs scanned, and
 * nothing here depends on the number of threads. */
#ifndef PG_GENERAL_BASIS_PARTIAL_BASIS_H
#define PG_GENERAL_BASIS_PARTIAL_BASIS_H

#include "lib/cycles/cycles.h"
#include "lib/general_basis/ranked.h"
#include "lib/general_basis/witnesses.h"

typedef struct {
    PG_LIST(pg_cycle) cycles;
    pg_steps steps;
    pg_root_trees trees;
    pg_witnesses witnesses; /* There is one for each cycle that is missing. */
    pg_ranked_graph ranked; /* without the edges aside */
    pg_length longest;      /* Longer cycles are not wanted. */
    pg_length done;         /* All cycles up to this length have label zero. */
    pg_length
        usual; /* Only cycles up to this length count as using their edges, so a long link stays unused. */
} pg_partial_basis;

/* Starts a basis with no cycles. All its memory but `cycles` and `steps` is newer than the mark returned. */
pg_mark pg_begin_basis(pg_context *cx, pg_partial_basis *basis, const pg_graph *graph, pg_weight max_weight);

static inline pg_basis pg_cycles_so_far(const pg_partial_basis *basis)
{
    return (pg_basis){(uint32_t)basis->cycles.count, basis->cycles.at, NULL, (uint32_t)basis->steps.count,
                      basis->steps.at};
}

/* Takes a dart as the last of the path to its head, for the cycles that are added next. */
static inline void pg_set_path_dart(pg_partial_basis *basis, pg_dart dart)
{
    basis->trees.dart_to[basis->trees.tail[dart ^ 1]] = dart;
}

/* Adds the cycle that an edge closes with the paths from a root. The cycles of one root are best added
 * together.
 *
 * Where the root's tree has a vertex already, the cycle takes the tree's path there. That changes it by
 * shorter cycles, which leaves a minimum basis minimum. The exception is a vertex exactly opposite the root,
 * for which the caller must have reckoned with the tree's path. */
void pg_close_cycle(pg_partial_basis *basis, pg_vertex root, pg_edge edge, pg_length length);

typedef struct {
    uint64_t work;
    pg_length median; /* of the cycles that it found, which are a sample of the missing ones; 0 if none */
} pg_pass_report;

/* Runs a pass, which seeks the shortest odd cycle of each witness, in about `budget` steps at most. */
pg_pass_report pg_run_pass(pg_partial_basis *basis, uint64_t budget);

/* Runs a round, and sets its work. It adds all missing cycles up to length `goal`, or as far beyond as about
 * `budget` steps reach. Returns false instead if the goal would take more steps than it is `worth`. */
bool pg_run_round(pg_partial_basis *basis, pg_length goal, uint64_t worth, uint64_t budget, uint64_t *work);

/* Adds all missing cycles one at a time. So few must be missing that a label fits in one word. */
enum { PG_MOST_LONG_CYCLES = 64 };
void pg_add_long_cycles(pg_partial_basis *basis);

#endif
