/* Collects a graph as a reader finds it, within the limits. Failures name the input's current line. */
#ifndef BUILDER_H
#define BUILDER_H

#include "formats/document.h"
#include "formats/text/input.h"

/* An id is checked once edges have been merged, as the two directions of an edge may share one. */
typedef struct {
    uint32_t name; /* in id_names */
    uint64_t line;
} edge_id;

typedef struct {
    input *in;
    names names;
    name_table table; /* made at the first look-up */
    names waiting;    /* the ends of the last edges, not yet looked up */
    PG_LIST(pg_vertex) tail;
    PG_LIST(pg_weight) digits;
    PG_LIST(int16_t) exponent;
    PG_LIST(pg_point) point;
    PG_LIST(bool) one_way; /* per edge, if the input tells one-way streets from others; else empty */
    PG_LIST(edge_id) id;   /* per edge, or empty */
    names id_names;
    uint32_t numbered, first_number; /* the vertices that builder_finish is to name */
} builder;

builder *builder_for(input *in);

/* Fails if a count that the input claims is beyond the limit; `what` is in the plural. */
void builder_check_count(const builder *b, uint64_t count, const char *what);

/* Starts an empty graph with `count` vertices, named first, first + 1 and so on. Until builder_finish they
 * take no memory and cannot be found by name, so a false count costs nothing. */
void builder_number_vertices(builder *b, uint64_t count, uint32_t first);

/* Returns the vertex of that name, which is added if it is new. Vertices go by first mention. */
pg_vertex builder_vertex(builder *b, text name);

/* Returns the vertex of that name, or PG_NONE. */
pg_vertex builder_find(builder *b, text name);

void builder_edge(builder *b, pg_vertex u, pg_vertex v, decimal weight);

/* The same as builder_edge on two calls of builder_vertex, and several times as fast on a large graph. */
void builder_named_edge(builder *b, text u, text v, decimal weight);

/* Gives the latest edge its id, which stands on that line. Either every edge gets one, or none. */
void builder_edge_id(builder *b, text id, uint64_t line);

/* Unless every vertex gets a point, all are dropped, with a warning. */
void builder_point(builder *b, pg_vertex v, pg_point point);

/* Reads a weight, or fails. */
decimal read_weight(const input *in, text number);

/* Completes `tail` for the edges so far. */
void builder_settle(builder *b);

/* Brings the weights so far to one unit, so that their digits can be compared and added; returns its
 * exponent. */
int builder_scale(builder *b);

/* Sets the document's graph, exponent, names, ids and points, and frees the rest, the builder included. */
void builder_finish(builder *b, document *doc);

#endif
