/* Every minimal cut up to a weight, in any graph.
 *
 * A cut is minimal if no part of its edges would do. That is so just if both its sides are connected. */
#ifndef PG_LIGHT_CUTS_H
#define PG_LIGHT_CUTS_H

#include "lib/cut_tree/cut_tree.h"

typedef struct {
    /* Two sets that do not meet, each of which counts as one vertex. If they are empty, the cuts of every
     * component are wanted. */
    pg_vertices sources, sinks;
    const pg_weight *max_weight; /* If NULL, the minimum cuts are wanted. */
    const pg_cut_tree *tree;     /* May be NULL for the minimum cuts between two sets. */
    uint64_t limit;              /* on the number of cuts */
} pg_cut_question;

typedef struct {
    pg_weight weight;
    uint32_t smaller_side; /* This counts vertices, within the cut's component. */
    uint32_t edge_count;
    const pg_edge *edge; /* ascending */
} pg_light_cut;

typedef PG_LIST(pg_light_cut) pg_light_cuts;

/* Lists the cuts: the lightest first, of equal ones the most even, and then by their edges. Returns false as
 * soon as they are more than the limit. Edges other than loops must have positive weights.
 *
 * The minimum cut of a graph that is in pieces already, like that between sets which no path joins, has no
 * edges. Its smaller side is the smallest component, or the smaller of those of the two sets.
 *
 * Most cuts take a few short searches near their edges. A minimum cut takes at worst O(n) maximum flows, and
 * for heavier ones there is no such bound. */
bool pg_find_light_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                        pg_light_cuts *cuts);

#endif
