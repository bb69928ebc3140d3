/* The left-right planarity test, in its three searches.
 *
 * A depth-first search makes each edge an arc: a tree arc away from the root, or a back arc to an ancestor.
 * The graph is planar if and only if the back arcs can be put left and right of the tree so that, at every
 * fork, those of one branch that return above the other's lowest all lie on one side, opposite to the other
 * branch's. After U. Brandes, "The Left-Right Planarity Test", which follows de Fraysseix and Rosenstiehl. */
#ifndef PG_PLANE_PALM_H
#define PG_PLANE_PALM_H

#include "lib/plane/plane.h"

/* An arc is a word that sorts the arcs of a vertex in the order in which they must nest. From the top: the
 * lowest height to which it returns; whether it returns to a second height below its tail; whether it is a
 * tree arc; and then its head's node if it is, else its dart. */
typedef uint64_t pg_arc;

static inline pg_arc pg_arc_of(uint32_t low, bool chordal, bool tree, uint32_t target)
{
    return (pg_arc)low << 33 | (pg_arc)chordal << 32 | (pg_arc)tree << 31 | target;
}

static inline uint32_t pg_arc_low(pg_arc arc)
{
    return (uint32_t)(arc >> 33);
}

static inline bool pg_arc_in_tree(pg_arc arc)
{
    return arc >> 31 & 1;
}

static inline uint32_t pg_arc_target(pg_arc arc)
{
    return arc & INT32_MAX;
}

/* The search forest with its back arcs, loops left out. Its nodes are the vertices in postorder, so only the
 * first search reads memory at random. */
typedef struct {
    uint32_t node_count, height; /* no path in it has more than `height` nodes */
    uint32_t *start;             /* a node's arcs, ascending, are arc[start[node]] up to the next node's */
    pg_arc *arc;
    pg_dart *entry; /* per node, the dart from its parent; PG_NONE for a root */
} pg_palm;

pg_palm pg_palm_of(pg_context *cx, const pg_graph *graph);

/* Returns, per arc, whether it lies on the left; NULL if the graph is not planar. */
const bool *pg_palm_sides(pg_context *cx, const pg_palm *palm);

/* Fills in `next` for every dart. */
void pg_palm_embed(pg_context *cx, const pg_graph *graph, const pg_palm *palm, const bool *left,
                   pg_dart *next);

#endif
