/* The state of Gomory and Hu's method: a network in connected pieces, and the cuts that have made them.
 *
 * A node is a terminal, which is a vertex that may still have to be separated from others, or a stand-in for
 * all that was cut away on one side. A minimum cut between two terminals splits their piece in two, each with
 * a stand-in for the other, and no minimum cut within either changes. When every piece has one terminal, each
 * cut is an edge of the cut tree, between the terminals of the pieces that hold its two stand-ins. */
#ifndef PG_GENERAL_CUT_TREE_PIECES_H
#define PG_GENERAL_CUT_TREE_PIECES_H

#include "lib/cut_tree/cut_tree.h"
#include "lib/max_flow/max_flow.h"

typedef struct {
    uint32_t rank;    /* of a terminal by capacity, from 1; 0 for a stand-in */
    uint32_t piece;   /* a number that no other piece of its component has */
    pg_vertex vertex; /* one of those that it stands for */
    bool absorbed;    /* whether other nodes have been contracted into it */
} pg_node_role;

/* A minimum cut between two terminals. One that was cut off alone needs no piece, and stays behind as its
 * own stand-in: then it is both nodes. */
typedef struct {
    pg_weight weight;
    pg_vertex terminal[2];
    uint32_t stand_in[2];
} pg_split;

/* The graph's vertices are the first nodes. */
typedef struct {
    pg_context *cx;
    pg_flow_network network;
    pg_vertex *by_rank;        /* the vertices; the caller may overwrite this */
    const pg_weight *capacity; /* per vertex, in the graph */
    PG_LIST(pg_node_role) roles;
    PG_LIST(uint32_t) leader;    /* per node; the sets, as in sets.h, that have been contracted */
    PG_LIST(pg_weight) crossing; /* per node; during a split, the capacity of its arcs in the cut */
    pg_numbers boundary;         /* during a split, the nodes with such arcs */
    PG_LIST(pg_split) splits;
} pg_pieces;

/* At first each component is a piece, and all vertices are terminals. Leaves its memory to the caller. */
pg_pieces pg_pieces_of(pg_context *cx, const pg_graph *graph);

/* Splits a piece along a minimum cut between two terminals, in time proportional to the arcs of the listed
 * side. The cut may have been found before other splits; if one has spoilt it, this only returns false. */
bool pg_split_piece(pg_pieces *pieces, pg_vertex source, pg_vertex sink, pg_flow_cut cut);

/* Returns the heaviest weight that at least half of the splits lighter than `limit` reach; 0 for none. */
pg_weight pg_median_split(const pg_pieces *pieces, pg_weight limit);

/* Contracts arcs that no further split needs, given that all will be lighter than `limit`. O(n + m). */
void pg_shrink_pieces(pg_pieces *pieces, pg_weight limit);

/* Adds the tree's edges, once every piece has one terminal. */
void pg_link_terminals(const pg_pieces *pieces, const pg_forest *forest);

#endif
