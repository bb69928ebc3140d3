/* The palm tree that the planarity test builds: a depth-first forest in which each edge is an arc, either a
 * tree arc away from the root or a back arc to an ancestor. Loops are left out. */
#ifndef PG_PLANE_PALM_H
#define PG_PLANE_PALM_H

#include "lib/plane/plane.h"

/* An arc is packed into one word, such that sorting the words of a vertex puts its arcs in the order in which
 * they must nest. From the highest bits down, the word holds three keys and a target.
 *
 * The lowpoint is the least height that a back arc reaches from the arc's branch; the root has height 0. The
 * arc is chordal if its branch also returns to a second height below its tail. The next bit marks a tree arc.
 * The target is the head's node for a tree arc, and the dart for a back arc. */
enum { PG_LOWPOINT_BIT = 33, PG_CHORDAL_BIT = 32, PG_TREE_BIT = 31 };

/* The nodes are the vertices, numbered in postorder. So only the first search reads memory in the graph's own
 * order, and later passes find a subtree's arcs side by side. */
typedef struct {
    uint32_t node_count, height; /* no path has more than `height` nodes */
    uint32_t *start;             /* a node's arcs, ascending, are arc[start[node]] up to the next node's */
    pg_dart *entry;              /* per node, the dart from its parent; PG_NONE for a root */
    uint64_t *arc;
    uint32_t *reference; /* per arc, another that decides its side; PG_NONE stands for the right side */
    bool *opposite;      /* per arc, whether it lies on the other side from that one */
} pg_palm;

static inline uint32_t pg_lowpoint(const pg_palm *palm, uint32_t arc)
{
    return (uint32_t)(palm->arc[arc] >> PG_LOWPOINT_BIT);
}

/* Returns whether the graph is planar, and only then is the palm tree complete. The caller frees it. */
bool pg_left_right_test(pg_context *cx, const pg_graph *graph, pg_palm *palm);

/* Returns whether the graph is planar, and if so fills in `next` for every dart. */
bool pg_find_rotation(pg_context *cx, const pg_graph *graph, pg_dart *next);

#endif
