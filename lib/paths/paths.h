/* Lex-shortest path trees (section 7 of the paper), and the Horton cycles that they close.
 *
 * Paths and cycles compare by weight, then by edge count, then by who has the lowest-numbered edge that the
 * other lacks. That is a total order which adding a common edge preserves, so shortest paths are unique, and
 * so is the minimum basis. Jump pointers settle a tie in O(log n). Nothing here needs planarity. */
#ifndef PG_PATHS_H
#define PG_PATHS_H

#include "lib/graph/graph.h"

/* A weight above a 32-bit count of edges, so that one comparison orders by both. */
typedef pg_weight pg_length;

#define PG_ENDLESS (~(pg_length)0 >> 1)

static inline pg_length pg_length_of(pg_weight weight)
{
    return weight << 32 | 1;
}

typedef struct {
    pg_vertex head;
    pg_dart dart;
    uint32_t weight; /* a copy, which spares a cache miss; UINT32_MAX if it does not fit */
} pg_arc;

/* A graph laid out for searching. The arcs of v are arc[first[v]] up to arc[first[v + 1]]. */
typedef struct {
    uint32_t vertex_count, edge_count;
    const uint32_t *first;
    const pg_arc *arc;
    const pg_vertex *tail;   /* per dart */
    const pg_length *length; /* per edge */
    const pg_dart *given;    /* per edge, what its forward dart is in the graph that it was made from */
} pg_network;

/* Renumbers a graph: the last vertex of `order` becomes 0, and edges go by their lower end, which is the tail
 * of their forward dart. So of two cycles that tie in length, the one with the lower least vertex is shorter.
 * With order NULL, all numbers stay. O(n + m). */
pg_network pg_lay_out(pg_context *cx, const pg_adjacency *adjacency, const pg_vertex *order);

/* The same from a graph. */
pg_network pg_network_of(pg_context *cx, const pg_graph *graph, const pg_vertex *order);

/* A vertex that a search has reached. */
typedef struct {
    pg_length distance;
    pg_vertex vertex;
    uint32_t parent; /* a node, or PG_NONE */
    pg_dart dart;    /* from the parent */
    uint32_t branch; /* the first node of its path past the root; PG_NONE for the root */
    uint32_t jump;   /* an ancestor; PG_NONE until the node is settled */
    pg_edge least;   /* the lowest edge on the way up to `jump` */
    uint32_t open;   /* for the first node of a branch, the edges of the branch that may yet be chords */
    uint32_t reach;  /* once settled: no heavier arc is on a cycle within the limit */
} pg_node;

/* An edge between two branches, which closes a simple cycle through the root. */
typedef struct {
    pg_length length; /* of the cycle */
    pg_dart dart;     /* from node[0] to node[1] */
    uint32_t node[2];
} pg_chord;

/* One thread's workspace. Its lists grow in its context, so release no mark taken after it was made. */
typedef struct {
    pg_context *cx;
    const pg_network *network;
    PG_LIST(pg_node) nodes; /* the root first; a parent may stand after its child */
    PG_LIST(pg_chord) chords;
    uint32_t *node_of;  /* per vertex; PG_NONE if not reached */
    uint64_t work;      /* arcs scanned by all searches so far */
    uint64_t most_work; /* a search stops short once `work` is more; at first it never is */
    pg_heap heap;
    uint32_t open_branches; /* an open edge at the root counts as one */
    pg_vertex floor;
    pg_edge root_edge;
    pg_length limit;
} pg_search;

pg_search pg_search_in(pg_context *cx, const pg_network *network);

/* These forget the latest search, or all but its chords, and give its memory back if that is much. */
void pg_search_clear(pg_search *search);
void pg_forget_nodes(pg_search *search);

/* Finds every chord up to length `limit` of root's tree among the vertices from root up, and no more of the
 * tree than that takes. O(k log k) for k arcs scanned. */
void pg_search_vertex(pg_search *search, pg_vertex root, pg_length limit);

/* The same among all vertices, from the middle of an edge: nodes 0 and 1 are its two ends. A loop is its own
 * only chord. */
void pg_search_edge(pg_search *search, pg_edge edge, pg_length limit);

/* Grows root's whole tree. O((n + m) log n). */
void pg_search_all(pg_search *search, pg_vertex root);

/* Writes a chord's cycle, as many darts as it has edges, in order from the root. */
void pg_chord_walk(const pg_search *search, const pg_chord *chord, pg_dart *walk);

/* Lists the chords, shortest cycle first; `order` has room for them all. O(k log k log n). */
void pg_sort_chords(const pg_search *search, uint32_t *order);

#endif
