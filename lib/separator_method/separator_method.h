/* Wulff-Nilsen's algorithm for the minimum cycle basis of a plane graph (arXiv:0912.1208, "the paper"). Its
 * steps are these:
 *
 *   lib/separator  orders the vertices by a tree of separators (section 5);
 *   map.c          lays the graph out in that order, and numbers its faces;
 *   roots.c        searches from each vertex within its piece, which gives the candidates (lemma 4);
 *   cells.c        tells which faces each candidate encloses (section 5.1);
 *   greedy.c       keeps the candidates that separate two faces anew (section 4);
 *   enclose.c      enters those in the region tree of regions.c (section 2);
 *   basis.c        runs the steps, and directs and sorts the result (theorem 2). */
#ifndef PG_SEPARATOR_METHOD_H
#define PG_SEPARATOR_METHOD_H

#include "lib/separator_method/regions.h"

/* Returns a minimum cycle basis, with regions. A cycle's root is its last vertex in `order`, which may be any
 * order of the vertices; NULL stands for that of the separators. With separators, and n counting vertices and
 * edges, the searches scan O(n^1.5) arcs and take O(n^1.5 log n) time. Sorting cycles that tie in both weight
 * and count of edges makes that O(n^1.5 log^2 n) at worst. */
const pg_basis *pg_basis_by_separators(pg_context *cx, const pg_plane *plane, const pg_vertex *order);

/* The rest of this header offers the steps one by one, for callers that combine them with other means. */

const pg_vertex *pg_separator_order(pg_context *cx, const pg_plane *plane);

/* The searches from every vertex of a map, for all basis cycles up to length `limit`. */
typedef struct pg_roots pg_roots;
pg_roots *pg_roots_of(pg_context *cx, const pg_map *map, pg_length limit);

/* Goes on with the searches, and returns whether all could be done within so many steps, those of earlier
 * calls included. A step is the scan of a vertex or an arc. */
bool pg_search_roots(pg_roots *roots, uint64_t budget);
uint64_t pg_steps_of_roots(const pg_roots *roots);

/* Once the searches are done, returns the regions of the cycles found. `space` is for a cycle per face. */
pg_regions pg_regions_from_roots(pg_context *cx, pg_roots *roots, pg_cycle *space);

/* The first of these returns a basis without cycles, which outlives the scratch memory of the searches. The
 * second gives it the cycles of a minimum basis, each with its two faces either way round. O(n). */
pg_basis *pg_empty_basis(pg_context *cx, const pg_plane *plane);
void pg_finish_basis(pg_context *cx, pg_basis *basis, pg_cycle *cycles, uint32_t count);

#endif
