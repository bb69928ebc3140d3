/* A check for each kind of section. Loading has seen to indices, permutations and the shapes of trees. */
#ifndef CHECKS_H
#define CHECKS_H

#include "cmd/pgcheck/judge.h"

/* Traces the faces of the embedding afresh, and fills in both of the judge's sides. O(n + m). */
void trace_faces(judge *j);

/* Each checks its section on the judge's side, in O((n + m) log n) and what its samples cost. */
void check_embedding(judge *j);
void check_separators(judge *j);
void check_regions(judge *j);
void check_cut_tree(judge *j);

/* O(n + m + steps), plus the length of each cycle whose root reaches some vertex by two steps, plus
 * check_span. */
void check_trees(judge *j);

/* Checks that a basis with trees is independent and minimum. Near-linear where cycles are short or each has
 * an edge that no lighter one has, and O(m^3) at worst, plus what its sample costs. */
void check_span(judge *j, const pg_graph *graph, const pg_basis *basis);

/* Isolated vertices included. */
uint32_t count_components(pg_context *cx, const pg_graph *graph);

#endif
