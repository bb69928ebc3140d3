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

/* A graph laid out for searching. The arcs of v are arc[first[v]] up to arc[first[v + 1]]. */
typedef struct {
    uint32_t vertex_count, edge_count;
    const uint32_t *first;
    const pg_neighbour *arc;
    const pg_vertex *tail;        /* Per dart. */
    const pg_dart *given;         /* Per edge, what its forward dart is in the graph that it was made from. */
    const uint32_t *small_weight; /* Per edge; UINT32_MAX if the weight does not fit. */
    const pg_weight *weight;      /* Per edge; NULL if all fit. */
} pg_network;

static inline pg_length pg_edge_length(const pg_network *network, pg_edge e)
{
    return pg_length_of(network->weight ? network->weight[e] : network->small_weight[e]);
}

/* Renumbers a graph: the last vertex of `order` becomes 0, and edges are sorted by their lower end, which is
 * the tail of their forward dart. So of two cycles that tie in length, the one with the lower root comes
 * first. With order NULL, all numbers stay. O(n + m). */
pg_network pg_network_of(pg_context *cx, const pg_graph *graph, const pg_vertex *order);

/* The same in two steps, of which the first leaves out `first` and `arc`. */
pg_network pg_edges_in_order(pg_context *cx, const pg_graph *graph, const pg_vertex *order);
void pg_list_arcs(pg_context *cx, pg_network *network);

static inline pg_dart pg_given_dart(const pg_network *network, pg_dart d)
{
    return network->given[d / 2] ^ (d % 2);
}

/* A vertex that a search has reached. A branch is the subtree of one of the root's children. An edge is open
 * while just one of its ends is settled and it may yet be on a cycle within the limit. */
typedef struct {
    pg_length distance;
    pg_vertex vertex;
    uint32_t parent; /* A node, or PG_NONE. */
    pg_dart dart;    /* From the parent. */
    uint32_t branch; /* The top node of its branch; PG_NONE for the root. */
    uint32_t jump;   /* An ancestor; PG_NONE until the node is settled. */
    pg_edge least;   /* The lowest edge on the way up to `jump`. */
    uint32_t open;   /* For the top node of a branch, the count of the branch's open edges. */
    uint32_t reach;  /* Once it is settled, no heavier arc of it is on a cycle within the limit. */
} pg_node;

/* An edge between two branches, which closes a simple cycle through the root. */
typedef struct {
    pg_length length; /* Of the cycle. */
    pg_dart dart;     /* From node[0] to node[1]. */
    uint32_t node[2];
} pg_chord;

/* One thread's workspace. */
typedef struct {
    pg_context *cx;
    const pg_network *network;
    PG_LIST(pg_node) nodes; /* The root is the first. A parent may stand after its child. */
    PG_LIST(pg_chord) chords;
    uint32_t *node_of;  /* Per vertex; PG_NONE if it is not reached. */
    uint64_t work;      /* The arcs scanned by all searches so far. */
    uint64_t most_work; /* A search stops short once `work` is more. At first there is no such limit. */
    pg_heap heap;
    uint32_t open_branches; /* Those with open edges. An open edge at the root counts as one. */
    pg_vertex floor;        /* The search keeps to the vertices from this one up. */
    pg_edge root_edge;      /* PG_NONE if the root is a vertex. */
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
