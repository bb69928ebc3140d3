/* The shortest closed walks that are odd, that is, hold an odd number of the edges of one witness. */
#ifndef PG_GENERAL_BASIS_ODD_SEARCH_H
#define PG_GENERAL_BASIS_ODD_SEARCH_H

#include "lib/paths/paths.h"

/* A network and a witness. */
typedef struct {
    pg_network network;
    bool *odd;     /* per arc, whether its edge is in the witness */
    bool *removed; /* per vertex */
    /* NULL, or per vertex the dart by which a search should arrive if that is as short as any other way. */
    const pg_dart *preferred;
} pg_parity_graph;

/* A path from this source starts out odd or even. */
typedef struct {
    pg_vertex vertex;
    bool odd;
} pg_source;

typedef struct {
    pg_length distance;
    pg_vertex source;
    pg_dart dart; /* the last of its path; PG_NONE for a source */
    bool odd, reached, settled;
} pg_parity_node;

/* One thread's workspace. Searches never resize it, so it may belong to another context. */
typedef struct {
    pg_parity_node *nodes; /* per vertex */
    pg_vertex *reached;
    uint32_t reached_count;
} pg_parity_search;

pg_parity_search pg_parity_search_in(pg_context *cx, uint32_t vertex_count);

/* Two paths from sources, and the edge that joins their ends. */
typedef struct {
    pg_length length;
    pg_vertex source; /* one of the two; PG_NONE if there is no walk */
    pg_edge edge;
    uint64_t work; /* arcs scanned */
} pg_odd_walk;

/* Returns the shortest odd walk from source to source, if it is shorter than `bound`. A closed walk is odd or
 * even however its source starts out, so none through any of the sources is shorter than the result.
 * Dijkstra's algorithm, out to half that length; its tree stays in the workspace until the next call. */
pg_odd_walk pg_shortest_odd_walk(pg_context *cx, pg_parity_search *search, const pg_parity_graph *graph,
                                 const pg_source *sources, size_t count, pg_length bound);

#endif
