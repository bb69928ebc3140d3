/* What contraction has left of a graph, and the two ways to list its cuts. */
#ifndef PG_LIGHT_CUTS_MINOR_H
#define PG_LIGHT_CUTS_MINOR_H

#include "lib/light_cuts/found.h"
#include "lib/max_flow/max_flow.h"

/* A graph after contraction. It has no loops, but parallel edges stay apart and keep their direction, so that
 * a cut can be told in the darts of the whole graph. */
typedef struct {
    pg_graph graph;
    const pg_edge *edge;    /* Per edge, what it is in the whole graph. */
    pg_vertex source, sink; /* What the two sets have become; PG_NONE if there are none. */
} pg_minor;

/* Returns the minor in which v has become image[v]. Vertices that are no image are left without edges. */
pg_minor pg_renamed(pg_context *cx, const pg_minor *old, const pg_vertex *image);

/* Contracts each of the two sets, and the edges of the tree that are heavier than max_weight. */
pg_minor pg_first_minor(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                        pg_weight max_weight);

/* Returns, per arc of a minor's network, its dart in the whole graph. */
const pg_dart *pg_darts_of_arcs(pg_context *cx, const pg_minor *minor);

/* Returns the vertices in a pseudorandom order that favours high degrees. So the first k of them, for any k,
 * are spread over the graph and include its hubs, and a search from anywhere soon meets one. */
const pg_vertex *pg_spread_order(pg_context *cx, const pg_flow_network *network);

/* These add the cuts that answer a question to `found`: the first for a question without sources and sinks,
 * the second for one with them. Both leave their scratch memory. */
void pg_list_of_components(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                           pg_found_cuts *found);
void pg_list_between_sets(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                          pg_found_cuts *found);

#endif
