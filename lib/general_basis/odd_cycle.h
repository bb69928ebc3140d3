/* Shortest cycles and walks that are odd, that is, hold an odd number of the edges of one witness. */
#ifndef PG_GENERAL_BASIS_ODD_CYCLE_H
#define PG_GENERAL_BASIS_ODD_CYCLE_H

#include "lib/paths/paths.h"

typedef struct {
    pg_network network;
    bool *odd; /* per arc, whether its edge is in the witness */
    /* Per vertex v and parity p, at 2v + p, a lower bound on the paths of that parity from the sources to v.
     * It is PG_ENDLESS for a vertex that is removed. The whole may be NULL if nothing is known. */
    pg_length *at_least;
} pg_parity_graph;

/* A vertex from which paths start out odd or even. */
typedef struct {
    pg_vertex vertex;
    bool odd;
} pg_source;

typedef PG_LIST(pg_source) pg_sources;

/* The shortest path from any source to a vertex. Ties go to the lowest last dart, whatever the witness. */
typedef struct {
    pg_length distance;
    pg_vertex source;
    pg_dart dart; /* the last; PG_NONE for a source */
    bool odd;
} pg_parity_path;

/* Two paths from sources, and the edge that joins their ends. */
typedef struct {
    pg_length length;
    pg_vertex source; /* one of the two; PG_NONE if there is no walk */
    pg_edge edge;
    uint64_t work; /* the arcs that were scanned to find it */
} pg_odd_walk;

/* Returns the shortest odd walk from source to source, if it is shorter than `bound`. This is Dijkstra's
 * algorithm out to half that length, and it writes the path to each vertex that it reaches. */
pg_odd_walk pg_shortest_odd_walk(pg_context *cx, const pg_parity_graph *graph, const pg_source *sources,
                                 size_t count, pg_length bound, pg_parity_path *path_to);

/* Improves on a closed odd walk, and returns the length and a vertex of a shortest odd cycle, the same for
 * any number of threads. Each edge of the witness must have an end that may be a root. At worst it takes a
 * search from each of those. Leaves its scratch memory. */
pg_odd_walk pg_shortest_odd_cycle(pg_context *cx, pg_parity_graph graph, const bool *may_be_root,
                                  pg_odd_walk known);

/* Returns `at_least` for these roots as sources, exact up to `bound`. */
pg_length *pg_parity_distances(pg_context *cx, const pg_parity_graph *graph, pg_sources roots,
                               pg_length bound);

/* Returns true only if every odd cycle without a removed vertex is at least so long; false proves nothing. */
bool pg_proves_shortest(pg_context *cx, const pg_parity_graph *graph, pg_sources roots, pg_length length);

#endif
