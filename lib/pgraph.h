/* pgraph: exact minimum cycle bases and minimum cuts of undirected graphs. See pgraph(3). */
#ifndef PGRAPH_H
#define PGRAPH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t pg_vertex;
typedef uint32_t pg_edge;
/* Edge e has two darts: 2e runs from its first end to its second, and 2e + 1 runs back. */
typedef uint32_t pg_dart;
/* A whole number of whatever unit the caller picks. */
__extension__ typedef unsigned __int128 pg_weight;

#define PG_NONE UINT32_MAX                /* no vertex, edge or dart */
#define PG_MAX_COUNT ((uint32_t)1 << 28)  /* of vertices, and of edges */
#define PG_MAX_TOTAL ((pg_weight)1 << 92) /* of the weights of a graph */

/* Loops and parallel edges are ordinary. */
typedef struct {
    uint32_t vertex_count, edge_count;
    const pg_vertex *tail;   /* per dart; its head is tail[dart ^ 1] */
    const pg_weight *weight; /* per edge */
} pg_graph;

typedef struct {
    const pg_dart *dart;
    uint32_t count;
} pg_darts;

typedef struct {
    const pg_vertex *vertex;
    uint32_t count;
} pg_vertices;

/* A cut, as its weight and one of its two sides. */
typedef struct {
    pg_weight weight;
    const bool *side; /* per vertex, whether it is on that side */
} pg_bipartition;

typedef enum { PG_OK, PG_NO_MEMORY, PG_BAD_INPUT, PG_NOT_PLANAR, PG_STOPPED } pg_status;

/* Owns the memory of all results. One thread at a time may use a context and its results. */
typedef struct pg_context pg_context;

/* Returns a context that computes on up to so many threads, or NULL for lack of memory. */
pg_context *pg_open(unsigned threads);

/* Frees the context, which may be NULL, and all its results. */
void pg_close(pg_context *cx);

/* Says why the latest call that failed did. A failure leaves earlier results whole. */
const char *pg_message(const pg_context *cx);

/* The two computations take any graph, whose arrays must last as long as the result is used. They fail with
 * PG_BAD_INPUT beyond the limits above, or on a vertex out of range. O(n^1.5 log n) if the graph is planar.
 */
typedef struct pg_cycles pg_cycles;
pg_status pg_find_cycles(pg_context *cx, const pg_graph *graph, pg_cycles **cycles);
typedef struct pg_cuts pg_cuts;
pg_status pg_find_cuts(pg_context *cx, const pg_graph *graph, pg_cuts **cuts);

/* The cycles of a minimum basis are numbered from 0, lightest first. O(1). */
uint32_t pg_cycle_count(const pg_cycles *cycles);
pg_weight pg_cycle_weight(const pg_cycles *cycles, uint32_t cycle);

/* Returns a cycle's darts, in order round it; valid until the next call. O(their count). */
pg_darts pg_cycle_darts(pg_cycles *cycles, uint32_t cycle);

/* Returns v's parent in a Gomory-Hu tree, or PG_NONE for its root. O(1). */
pg_vertex pg_cut_parent(const pg_cuts *cuts, pg_vertex v);

/* Returns the weight of a minimum cut between s and t, which must differ. O(1). */
pg_weight pg_cut_weight(const pg_cuts *cuts, pg_vertex s, pg_vertex t);

/* Returns the darts of that cut, each from the side of s; valid until the next call. O(their count). */
pg_darts pg_cut_darts(pg_cuts *cuts, pg_vertex s, pg_vertex t);

/* Finds a minimum cut between two sets of vertices, with the side of the sources, without a stored tree.
 * Fails as the computations above do, and with PG_BAD_INPUT if a set is empty or a vertex is in both. */
pg_status pg_find_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources, pg_vertices sinks,
                              pg_bipartition *cut);

#ifdef __cplusplus
}
#endif

#endif
