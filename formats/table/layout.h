/* A table's layout, which says where its edges stand, and the state of reading by it.
 *
 * A table is read in three steps. The layout is chosen from the sample; each row is read by it or refused;
 * and the graph is reviewed for signs that another layout was meant. */
#ifndef TABLE_LAYOUT_H
#define TABLE_LAYOUT_H

#include "formats/maps/maps.h"
#include "formats/table/sample.h"

typedef struct {
    const read_options *options;
    input place; /* for messages about the header, or else the first row */
    preamble top;
    sample sample, body; /* with and without the rows above the first edge */
    size_t skipped;      /* the number of those rows */
    table_row header;    /* without cells if there is none */
    bool doubtful;       /* the header would be an edge if its first two names were vertices */
    bool row_names;      /* the rows start with an index that has no heading; a header gets an empty one */
    size_t width;        /* of the header, or else of most rows */
    size_t least, most;  /* cells in a row */
    size_t end[2];
    size_t weight, id, graph, one_way; /* columns, or NO_COLUMN */
    size_t shape;                      /* the column of WKT, or NO_COLUMN */
    bool is_map;                       /* its lines make the graph, and no columns are ends */
    size_t tag;                        /* one of the first two that may hold no vertices, or NO_COLUMN */
    bool dictionaries;                 /* the weight's column holds those */
    text key;                          /* of the weight in them; without length if none is known */
    bool whole_ends;                   /* the ends are whole numbers, however written */
    bool whole_floats;                 /* and one column of them is written as floats */
    column_choice choice;
} layout;

typedef struct {
    layout layout;
    splitter splitter;
    table_row row;
    notation notation;
    text_buffer scratch[2];
    builder *edges; /* one for each row */
    /* With a column of WKT. */
    map_reader *map;            /* if the table is a map, this takes the place of `edges` */
    geometry lines;             /* of a map's present row, or else of all rows */
    PG_LIST(uint32_t) row_part; /* per row, its line among those, or PG_NONE */
    bool warned_of_shape;
    /* What the review needs. */
    names comments; /* for each comment that has the shape of a row, its first cell and its last end */
    PG_LIST(uint64_t) comment_line;
    size_t quoted_missing; /* the ends that are NA or its like, in quotes */
    uint64_t long_line;    /* the first with more cells than most, or 0 */
    /* With --graph-by. */
    names titles;
    name_table title_table;
    PG_LIST(uint32_t) graph; /* per row */
    pg_groups members;       /* per graph, its rows */
} table_reader;

/* Among this many edges, a number is unlikely to match by chance. */
enum { MANY_EDGES = 16 };

static inline bool has_name_columns(const layout *l)
{
    return l->id != NO_COLUMN || l->graph != NO_COLUMN;
}

#define COUNTS_ADVICE                                                                                        \
    "it seems to count the vertices and edges, as in Matrix Market or METIS; --header 1 passes over it"
#define STRAY_WEIGHT "this row has a weight, which is missing on others; add it there, or say --unweighted"

/* layout.c. Chooses the header and the columns from the first rows, which it leaves unread. Fails if the
 * choice is ambiguous. */
layout layout_of(input *in, const read_options *options);

/* Returns the column that an option means by a number from 1, or NO_COLUMN if it is no number. */
size_t numbered_column(text wanted);

/* Returns the column with that heading, or NO_COLUMN. */
size_t named_column(const table_row *header, text wanted);

/* header.c. Sets header, skipped, doubtful and row_names. */
void find_header(layout *l);

/* Finds the one pair of columns that are headed as ends, other than the two `taken`, which may be NULL. */
bool find_ends(const table_row *header, const size_t *taken, size_t end[2]);

/* Whether a row of three cells or more has a heading for the weight. */
bool names_weight(const table_row *row);

/* Whether two or more cells, from `first` to the last, count from 0. So pandas heads nameless columns. */
bool is_numbering(const table_row *row, size_t first);

/* For a table without a header: returns a row, from 1, that may be one if no other edge touches it; or 0. */
size_t possible_header(sample s);

/* index.c. Whether the rows start with an index that has no heading, below a header and without one. */
bool has_index_below(const table_row *header, sample body);
bool has_row_names(sample s);

/* Warns of an index that was passed over without a header, or may have been read as vertices. */
void review_index(const layout *l, const builder *b);

/* tags.c. Sets the layout's tag, and fails if there is one and the rows cannot be read otherwise. */
void find_tag(layout *l);

/* The first warns of a tag among the ends, and returns whether it has. The second warns of a long SIF row. */
bool review_tag(const layout *l, const builder *b);
void review_long_row(const layout *l, uint64_t line);

/* wkt_column.c. Comes after find_header. Sets shape and is_map, and for a map the header again. */
void find_shapes(layout *l);

/* The first reads the present row of a map into `lines`, and returns whether it has a line. The second notes
 * the shape of the edge that any other row has just given. */
bool read_row_geometry(table_reader *t);
void read_row_shape(table_reader *t);

/* dictionary.c. Chooses the weight's key from the sample, and returns the weight in a dictionary. */
text weight_key(layout *l, text wanted);
text dictionary_weight(const input *in, text dictionary, text wanted);

/* review.c. Whether a name that is not empty is R's NA or its like. */
bool is_missing_value(text name);

/* The reader notes each comment among the edges, and has the table reviewed after its last row. */
void note_comment(table_reader *t, const table_row *row);
void review_table(table_reader *t);

/* Counts the edges from u to v, or to any vertex for PG_NONE; a loop counts twice. O(m). */
size_t edges_between(const builder *b, pg_vertex u, pg_vertex v);

/* lookalikes.c. Warns of names that were probably cut out or spelt wrongly. O(their bytes). */
void review_names(builder *b);

#endif
