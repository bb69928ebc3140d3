/* The state of Gomory and Hu's method: its supernodes, and the cuts that have made them. Each supernode is a
 * connected component of one flow network.
 *
 * A node of that is a terminal, which is a vertex that may still have to be separated from others, or a
 * stand-in for all that was cut away on one side. A minimum cut between two terminals splits their supernode
 * in two, each with a stand-in for the other, and no minimum cut within either changes. When every supernode
 * has one terminal, each cut is an edge of the cut tree, between the terminals that its two stand-ins are
 * with. */
#ifndef PG_GENERAL_CUT_TREE_SUPERNODES_H
#define PG_GENERAL_CUT_TREE_SUPERNODES_H

#include "lib/cut_tree/cut_tree.h"
#include "lib/max_flow/max_flow.h"

typedef struct {
    uint32_t rank;      /* Of a terminal by capacity, from 1; 0 for a stand-in. */
    uint32_t supernode; /* A number that no other supernode has, below the count of nodes. */
    pg_vertex vertex;   /* One of the graph's vertices that the node stands for. */
    uint32_t place;     /* During a split, its place in `boundary`; otherwise PG_NONE. */
    bool absorbed;      /* Whether other nodes have been contracted into it. */
} pg_node_role;

/* A minimum cut between two terminals, the first of which is on the side that was cut off. */
typedef struct {
    pg_weight weight;
    pg_vertex terminal[2];
    uint32_t outer, inner; /* The stand-ins; there is no inner one if that side had just one terminal. */
} pg_split;

/* A node with arcs in a cut, and the capacity of these and of their twins. */
typedef struct {
    pg_weight forth, back;
    uint32_t node;
} pg_boundary_node;

/* The graph's vertices are the first nodes. */
typedef struct {
    pg_context *cx;
    uint32_t vertex_count;
    pg_flow_network network;
    pg_vertex *by_rank;        /* The vertices; the caller may overwrite this. */
    const pg_weight *capacity; /* Per vertex, in the graph. */
    PG_LIST(pg_node_role) roles;
    pg_numbers leader; /* Per node; the sets, as in sets.h, that have been contracted. */
    PG_LIST(pg_boundary_node) boundary;
    PG_LIST(pg_split) splits;
} pg_supernodes;

/* At first each component is a supernode, and all vertices are terminals. Leaves its memory to the caller. */
pg_supernodes pg_supernodes_of(pg_context *cx, const pg_graph *graph);

/* Splits a supernode along a minimum cut between two terminals, in time proportional to the arcs of the
 * listed side. The cut may have been found before other splits; if one has spoilt it, this only returns
 * false. */
bool pg_split_supernode(pg_supernodes *supernodes, pg_vertex source, pg_vertex sink, pg_flow_cut cut);

/* Returns the heaviest weight that at least half of the splits lighter than `limit` reach; 0 for none. */
pg_weight pg_median_split(const pg_supernodes *supernodes, pg_weight limit);

/* Contracts arcs that no further split needs, given that all will be lighter than `limit`. O(n + m). */
void pg_shrink_supernodes(pg_supernodes *supernodes, pg_weight limit);

/* Adds the tree's edges, once every supernode has one terminal. */
void pg_link_terminals(const pg_supernodes *supernodes, pg_tree_edges *edges);

#endif
