/* What the reader of every format works with: the user's options, and a builder that collects the graph. */
#ifndef FORMATS_READER_H
#define FORMATS_READER_H

#include "formats/common/document.h"
#include "formats/text/input.h"

/* What becomes of an edge and its reverse, or of edges that are repeated. */
typedef enum { MERGE_UNSET, MERGE_MIN, MERGE_MAX, MERGE_SUM, MERGE_NONE, MERGE_STREETS } merge_rule;

/* Whether # starts a comment in a table. If that is unset it does, with a warning where there is doubt. */
typedef enum { COMMENTS_UNSET, COMMENTS_YES, COMMENTS_NO } comment_rule;

/* How the edges between a picture's pixels are weighed; by similarity, if that is unset. */
typedef enum { PIXELS_UNSET, PIXELS_SIMILARITY, PIXELS_DIFFERENCE, PIXELS_COLOUR } pixel_rule;

/* Whether a map's positions are degrees. If that is unset, the format and its coordinate system say. */
typedef enum { LENGTHS_UNSET, LENGTHS_SPHERE, LENGTHS_PLANE } length_rule;

/* All zero is the default. Columns go by name or number, and one that is not given has no length. */
typedef struct {
    const struct input_format *format; /* NULL to recognise it from the content */
    bool judging; /* keep a stream's sections that are stale or wrongly weighed, for the caller to judge */
    bool unweighted;
    merge_rule merge, repeats;
    text end_column[2]; /* both or neither */
    text weight_column, id_column, graph_column;
    char delimiter;    /* of a table; a space stands for any run of blanks */
    char decimal_mark; /* in a table */
    comment_rule comments;
    pixel_rule pixels;
    length_rule lengths;
    bool capacities; /* the weights are to be cut, so lengths get a warning */
    bool header_given;
    size_t header_rows; /* if given, the rows of a table above its first edge */
    const struct point_table *points;
} read_options;

typedef struct {
    input *in;
    read_options options;
    const struct input_format *format;
    void *state;          /* the format's own */
    uint64_t graph_count; /* read so far */
    /* Where a stream of either form may be passed on to as it is read, or NULL. Whoever sets these must go on
     * to write the document there, in that form, or else write_failure. */
    output *pass_text, *pass_binary;
    bool has_passed;
    bool warned_stale, warned_of_lengths;
    const char *kept_stale; /* when judging, the name of the first section whose stamp did not fit */
    /* After a failure, these tell whether the cause was something else than unreadable input. */
    bool wrong_section; /* a stream's section is well formed, but does not fit its graph */
    int failed_stage;   /* the exit status of an earlier stage, which has said why itself */
    bool failed_apart;  /* that stage was part of another job, so its message is not at hand */
} reader;

/* A format is recognised by this many bytes or more, unless the input is shorter. */
enum { HEAD_SIZE = 1 << 16 };

/* An id is checked once edges have been merged, as the two directions of an edge may share one. */
typedef struct {
    uint32_t name; /* in id_names */
    uint64_t line;
} edge_id;

/* Collects a graph as a reader finds it, within the limits. Failures name the input's current line. */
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
    PG_LIST(uint32_t)
    origin; /* per edge, the reader's own number, kept with the weight in a merge; or empty */
    uint32_t numbered, first_number; /* the vertices that builder_finish is to name */
} builder;

builder *builder_for(input *in);

/* Fails if a count that the input claims is beyond the limit; `what` is in the plural. */
void builder_check_count(const builder *b, uint64_t count, const char *what);

/* Starts an empty graph with `count` vertices, named first, first + 1 and so on. Until builder_graph they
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

/* Says why a text is no weight. The advice follows if it is no number at all. */
_Noreturn void refuse_weight(const input *in, text number, number_fault fault, const char *advice);

/* Reads a weight, or fails. */
decimal read_weight(const input *in, text number);

/* Completes `tail` for the edges so far. */
void builder_settle(builder *b);

/* Returns the graph so far. Fails if it claims far more vertices than its edges have ends. */
pg_graph builder_graph(builder *b);

/* Brings the weights so far to one unit, in which they can be compared and added; returns its exponent. */
int builder_scale(builder *b);

/* Sets the document's graph, exponent, names, ids and points, and frees the rest, the builder included. */
void builder_finish(builder *b, document *doc);

/* What a format says about the edges that it lists, and so what happens without --merge. */
typedef enum {
    LISTS_ARCS,      /* an equal pair is one edge; so is an arc without a reverse, with a warning */
    LISTS_ENTRIES,   /* arcs of a matrix, where one that is repeated may be meant as a sum */
    LISTS_BOTH_WAYS, /* every edge has a reverse, whatever --merge says */
    LISTS_EDGES,     /* each is an edge, unless all have a reverse; then they are arcs */
    LISTS_ROWS,      /* each is an edge, but if all have a reverse, the user must say so */
    LISTS_ONCE,      /* each is an edge, whatever --merge says */
} listing;

/* Applies --merge and --repeats to a builder that has all its edges. Without them, it warns or fails where
 * the meaning is open. O(n + m log m), and one pass where few edges are listed twice. */
void join_directions(builder *b, listing kind, const read_options *options);

/* Merges each edge e into the edge into[e], if that is an earlier one. The weights must have one unit. */
void merge_edges(builder *b, const pg_edge *into, merge_rule rule);

/* Whether a value of OSMnx's attribute `oneway` says yes. */
bool means_one_way(text value);

#define REPEATED_ENTRY_ADVICE                                                                                \
    "--repeats sum adds them up, as other programs do, and --repeats keep makes parallel edges"

#endif
