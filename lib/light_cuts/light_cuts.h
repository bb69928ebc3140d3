/* Every minimal cut up to a weight, in any graph.
 *
 * A cut is minimal if no proper subset of its edges is a cut. That holds exactly if both its sides are
 * connected. */
#ifndef PG_LIGHT_CUTS_H
#define PG_LIGHT_CUTS_H

#include "lib/cut_tree/cut_tree.h"

typedef struct {
    /* Two sets that do not meet, each of which counts as one vertex. If they are empty, the cuts of every
     * component are wanted. */
    pg_vertices sources, sinks;
    const pg_weight *max_weight; /* If NULL, the minimum cuts are wanted. */
    const pg_cut_tree *tree;     /* May be NULL for the minimum cuts between two sets. */
    uint64_t limit;              /* The search ends once it has found more cuts than this. */
} pg_cut_question;

typedef struct {
    pg_weight weight;
    uint32_t smaller_side; /* The number of its vertices, within the cut's component. */
    uint32_t edge_count;
    const pg_edge *edge; /* ascending */
} pg_light_cut;

typedef PG_LIST(pg_light_cut) pg_light_cuts;

/* Lists the cuts by weight, the lightest first. Ties go to the more even sides, and then to the lower edges.
 * Returns false, and sets nothing, as soon as there are more than the limit. Edges other than loops must have
 * positive weights.
 *
 * If the graph is not connected, or no path joins the two sets, the minimum cut has no edges. Its smaller
 * side is then the smallest component, or the smaller of the two that hold the sets.
 *
 * Most cuts take a few short searches near their edges. A minimum cut takes at worst O(n) maximum flows, and
 * for heavier ones there is no such bound. */
bool pg_find_light_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                        pg_light_cuts *cuts);

#endif
