/* The cuts of a cut tree in order of weight, and the parts that the lightest of them leave. */
#ifndef PG_PARTS_H
#define PG_PARTS_H

#include "lib/cut/cut.h"

/* The cut between a vertex's subtree and the rest of its tree. */
typedef struct {
    pg_vertex top;
    uint32_t smaller_side; /* counts vertices */
} pg_ranked_cut;

typedef PG_LIST(pg_ranked_cut) pg_ranked_cuts;

/* Lists the cuts with at least `min_size` vertices on either side, lightest first, and of equal ones the most
 * even first. The tree may be a forest, and `forest` is its preorder. O(n). */
pg_ranked_cuts pg_rank_cuts(pg_context *cx, const pg_cut_tree *tree, const pg_preorder *forest,
                            uint32_t vertex_count, uint32_t min_size);

typedef struct {
    uint32_t count;
    const uint32_t *part; /* per vertex; numbered from 0 by their first vertex */
} pg_parts;

/* Makes the cuts in that order until there are `wanted` parts, and passes over each that would leave a part
 * of fewer than `min_size` vertices. Where none is passed over, the edges between the parts weigh at most
 * 2 - 2/k times the least possible for k parts (Saran and Vazirani). O(n log n). */
pg_parts pg_parts_of(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count, uint32_t wanted,
                     uint32_t min_size);

#endif
