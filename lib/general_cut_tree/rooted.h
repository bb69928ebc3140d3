/* Supernodes in which all flows go to one terminal, the root, and stay in the network.
 *
 * A terminal that is separated from the root becomes the root of its own side. So the capacity of every
 * stand-in is the weight of a minimum cut between it and its root, and that lets a flow end at a stand-in for
 * two reasons.
 *
 * - The stand-in's own flow to the root is still there. A later flow may take over as much of it as is left,
 *   so one that has gone round a ring need not go again.
 * - The level of a supernode is a bound on all its cuts to come. A stand-in whose capacity exceeds the level
 *   is on the root's side of every one, so it takes any amount. As the level falls, such stand-ins come to
 * lie everywhere, and flows get short. */
#ifndef PG_GENERAL_CUT_TREE_ROOTED_H
#define PG_GENERAL_CUT_TREE_ROOTED_H

#include "lib/general_cut_tree/supernodes.h"

typedef struct {
    pg_weight level;    /* With the time at which it was last given, in the low bits. */
    pg_weight lightest; /* No stand-in has less capacity. */
    pg_vertex root;
    uint32_t size, stand_in_count; /* The size counts all its nodes. */
    uint32_t overfull; /* The stand-in for the former root, while it holds the new root's flow; or PG_NONE. */
    /* The caller's accounts, which start at 0. */
    uint32_t tight_count;  /* The cuts that have weighed as much as their bounds. */
    uint32_t futile_jumps; /* The jumps since the last that split it evenly. */
    uint64_t charge;       /* For its flows since the last jump. */
} pg_rooted_supernode;

typedef struct {
    pg_supernodes *supernodes;
    pg_flow_solver *solver;
    pg_rooted_supernode *rooted; /* By the numbers of the supernodes. */
    /* Per node. The nodes of a supernode form a ring: its root, its stand-ins, and its waiting terminals. */
    uint32_t *next, *previous;
    bool *waits; /* Per node, whether it is a terminal other than a root. */
} pg_rooted;

/* The root of each supernode is its first vertex in `order`. There must have been no split. */
pg_rooted pg_rooted_of(pg_supernodes *supernodes, const pg_vertex *order);

static inline pg_rooted_supernode *pg_supernode_with(const pg_rooted *self, uint32_t v)
{
    return &self->rooted[self->supernodes->roles.at[v].supernode];
}

typedef struct {
    pg_vertex source; /* A waiting terminal. */
    pg_weight bound;  /* Some cut between it and the root weighs no more. */
    /* Each waiting terminal of the supernode lies in a set of waiting terminals whose cut weighs no more than
     * this. If that is not so, the cut that is found need not be minimum. With a level of 0, it is a minimum
     * cut between the source and all that do not wait. */
    pg_weight level;
    bool wants_source_side; /* As for a flow. */
} pg_separation;

/* Splits a supernode between a terminal and the root, and returns the cut. */
pg_flow_cut pg_separate_from_root(const pg_rooted *self, pg_separation task);

#endif
