/* Shortest cycles and walks that are odd, that is, hold an odd number of the edges of one witness.
 *
 * They are sought in the double cover of the graph, whose node 2v + p stands for vertex v reached with parity
 * p. An odd closed walk through v is a path between its two nodes. */
#ifndef PG_GENERAL_BASIS_ODD_CYCLE_H
#define PG_GENERAL_BASIS_ODD_CYCLE_H

#include "lib/paths/paths.h"

typedef struct {
    pg_network network;
    bool *odd; /* per arc, whether its edge is in the witness */
    /* Per node, a lower bound on its distance from the roots, or PG_ENDLESS if its vertex is removed. This is
     * NULL until there are roots. */
    pg_length *at_least;
} pg_double_cover;

typedef PG_LIST(uint32_t) pg_cover_nodes;

/* A workspace for Dijkstra's algorithm. */
typedef struct {
    pg_context *cx;
    const pg_double_cover *cover;
    pg_length *distance; /* per node */
    pg_dart *dart;       /* per node that is reached, the last of its path */
    pg_cover_nodes reached;
    pg_heap heap;
} pg_cover_search;

/* Returns a search that has found the shortest paths from some nodes. Its distances stop at `bound`. */
pg_cover_search pg_search_cover(pg_context *cx, const pg_double_cover *cover, pg_cover_nodes from,
                                pg_length bound);

typedef struct {
    pg_length length;
    pg_vertex root, opposite; /* its halves lead from the root to the two nodes of the opposite vertex */
    uint64_t work;            /* the arcs that were scanned to find it */
} pg_odd_walk;

/* Returns the shortest odd closed walk through a root, or one of length `bound` if none is shorter. The
 * search must have begun with no nodes and no bound, and holds the walk's halves until its next use. */
pg_odd_walk pg_shortest_odd_walk(pg_cover_search *search, uint32_t root, pg_length bound);

/* Returns true only if every odd cycle without a removed vertex is at least so long; false proves nothing. */
bool pg_proves_shortest(pg_context *cx, const pg_double_cover *cover, pg_cover_nodes roots, pg_length length);

/* Improves on an odd closed walk, and returns the length and a root of a shortest odd cycle, the same for any
 * number of threads. Each edge of the witness must have an end that may be a root. At worst it takes a search
 * from each of those. Leaves its scratch memory. */
pg_odd_walk pg_shortest_odd_cycle(pg_context *cx, pg_double_cover cover, const bool *may_be_root,
                                  pg_odd_walk best);

#endif
