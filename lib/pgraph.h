/* pgraph: exact minimum cycle bases and minimum cuts of undirected graphs. See pgraph(3). */
#ifndef PGRAPH_H
#define PGRAPH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The shared library exports these declarations, and nothing else. */
#pragma GCC visibility push(default)

typedef uint32_t pg_vertex;
typedef uint32_t pg_edge;
/* Edge e has two darts: 2e runs from its first end to its second, and 2e + 1 runs back. */
typedef uint32_t pg_dart;
/* A whole number of whatever unit the caller picks. */
__extension__ typedef unsigned __int128 pg_weight;

#define PG_NONE UINT32_MAX                /* no vertex, edge or dart */
#define PG_MAX_COUNT ((uint32_t)1 << 28)  /* of vertices, and of edges */
#define PG_MAX_TOTAL ((pg_weight)1 << 92) /* of the weights of a graph */
#define PG_NO_WEIGHT (~(pg_weight)0)      /* of a cycle or a cut that does not exist */

typedef enum { PG_OK, PG_NO_MEMORY, PG_BAD_INPUT, PG_NOT_PLANAR, PG_STOPPED } pg_status;

/* Owns the memory of all results. One thread at a time may use a context and its results. */
typedef struct pg_context pg_context;

/* Returns a context that computes on up to so many threads, or NULL for lack of memory. */
pg_context *pg_open(unsigned threads);

/* Frees the context, which may be NULL, and all its results. */
void pg_close(pg_context *cx);

/* Returns the reason for the latest failure. A failure leaves earlier results whole. */
const char *pg_message(const pg_context *cx);

/* Frees one result of the context, or nothing for NULL: a pg_problem, pg_answer, pg_cycles or pg_cuts, or the
 * side of a pg_bipartition. Fails with PG_BAD_INPUT for any other pointer. */
pg_status pg_discard(pg_context *cx, const void *result);

/* Lets a program interrupt later computations. They call wants_stop(data) on the caller's thread, at most
 * every 10 ms, and fail with PG_STOPPED once it returns other than 0. Pass NULL to turn this off. */
void pg_stop_when(pg_context *cx, int (*wants_stop)(void *data), void *data);

/* ---- Calls for any language: plain arrays in, and whole answers out. */

/* The library's own copy of a graph. */
typedef struct pg_problem pg_problem;

/* `ends` has two vertices per edge. `weights` has one per edge, or is NULL for all 1. `points` has x and y
 * per vertex, or is NULL. A double counts as the decimal that it prints as, so 0.1 + 0.2 is 0.3. O(n + m). */
pg_status pg_load_integers(pg_context *cx, uint32_t vertex_count, uint32_t edge_count, const pg_vertex *ends,
                           const int64_t *weights, const double *points, pg_problem **problem);
pg_status pg_load_doubles(pg_context *cx, uint32_t vertex_count, uint32_t edge_count, const pg_vertex *ends,
                          const double *weights, const double *points, pg_problem **problem);

/* Every answer is a table. A row has a list of items, a weight and a parent. Where a question has no use for
 * them, the list is empty, the weight 0 and the parent PG_NONE. An answer stays valid after its problem is
 * discarded. */
typedef struct {
    uint32_t count;                /* of rows */
    uint32_t rounded;              /* 1 if the problem's doubles had to be rounded, else 0 */
    const uint64_t *start;         /* row r has item[start[r]] up to item[start[r + 1]] */
    const uint32_t *item;          /* vertices, edges, darts or faces */
    const uint32_t *parent;        /* per row, another row or PG_NONE */
    const double *weight;          /* per row, the double nearest to the exact weight */
    const int64_t *integer_weight; /* per row, the exact weight; NULL for a problem of doubles */
} pg_answer;

/* Tests planarity. The answer has no row if the graph is planar, and else one row with the edges of a
 * subdivided K5 or K3,3. O(n + m) if planar. */
pg_status pg_get_witness(pg_context *cx, pg_problem *problem, pg_answer **answer);

/* The next four fail with PG_NOT_PLANAR if there is a witness. The first three take O(n + m) without points.
 *   embedding:  per vertex, its darts counterclockwise.
 *   faces:      per face, the darts that have it on their right; its parent is its component's outer face.
 *   dual:       per edge, the faces of its two darts. So the items are the ends of the dual graph.
 *   separators: per piece, its own vertices and the piece above, with the top last. O((n + m) log n). */
pg_status pg_get_embedding(pg_context *cx, pg_problem *problem, pg_answer **answer);
pg_status pg_get_faces(pg_context *cx, pg_problem *problem, pg_answer **answer);
pg_status pg_get_dual(pg_context *cx, pg_problem *problem, pg_answer **answer);
pg_status pg_get_separators(pg_context *cx, pg_problem *problem, pg_answer **answer);

/* Gives a row for each cycle of a minimum basis, lightest first, with its weight and, unless with_darts is 0,
 * its darts in order. O(n^1.5 log^2 n) if the graph is planar, plus the number of darts. */
pg_status pg_get_basis(pg_context *cx, pg_problem *problem, int with_darts, pg_answer **answer);

/* Gives such a row, with darts, for each cycle that is in some minimum basis. Fails with PG_BAD_INPUT if
 * there are more than `limit` of them, or if an edge weighs 0. */
pg_status pg_get_relevant_cycles(pg_context *cx, pg_problem *problem, uint32_t limit, pg_answer **answer);

/* Gives a row for each vertex, with its parent in a Gomory-Hu tree and the weight of the edge between them.
 * The problem keeps the tree for later calls. O(n^1.5 log^2 n) if the graph is planar. */
pg_status pg_get_cut_tree(pg_context *cx, pg_problem *problem, pg_answer **answer);

/* Gives a row for each pair s, t in `pairs`, with the weight of a minimum cut and, unless with_darts is 0,
 * the darts that leave the side of s. O(1) for each pair and dart, once the problem has the tree. */
pg_status pg_get_cuts(pg_context *cx, pg_problem *problem, uint32_t pair_count, const pg_vertex *pairs,
                      int with_darts, pg_answer **answer);

/* The first finds a minimum cut between two sets, and the second the lightest cut of the whole graph. Each
 * gives one row, with the cut's weight and the vertices on the side of the sources, or of vertex 0. They
 * usually cost much less than a tree. */
pg_status pg_get_cut_between(pg_context *cx, pg_problem *problem, uint32_t source_count,
                             const pg_vertex *sources, uint32_t sink_count, const pg_vertex *sinks,
                             pg_answer **answer);
pg_status pg_get_lightest_cut(pg_context *cx, pg_problem *problem, pg_answer **answer);

/* ---- Calls for C: 128-bit weights, the caller's own arrays, and one cycle or cut at a time.
 * Asked for a cycle, vertex or cut that does not exist, they return PG_NO_WEIGHT, PG_NONE or no darts. */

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

/* These compute a minimum cycle basis and a Gomory-Hu tree of any graph, whose arrays must last as long as
 * the result is used. They fail with PG_BAD_INPUT on a graph beyond the limits above, or with a vertex out of
 * range. O(n^1.5 log^2 n) if the graph is planar. */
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

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
