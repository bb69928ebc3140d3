/* One minimum cut of any graph, for much less than the cost of a cut tree. */
#ifndef PG_MIN_CUT_H
#define PG_MIN_CUT_H

#include "lib/cut_tree/cut_tree.h"

/* Returns a minimum cut between two sets, with the side of the sources. Fails with PG_BAD_INPUT if a set is
 * empty, a vertex is out of range, or the sets meet. It costs about twice the better of two methods
 * (attempt.h), and O(n + m log^2 m) if the graph is planar once each set is contracted. */
pg_bipartition pg_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks);

/* Returns a lightest of all cuts, with the side of vertex 0. The graph must have two vertices or more.
 * O(m log n) where contraction keeps shrinking the graph, and at worst a cut tree of what it leaves. */
pg_bipartition pg_lightest_cut(pg_context *cx, const pg_graph *graph);

#endif
