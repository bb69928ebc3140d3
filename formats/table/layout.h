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
    size_t end[2], other_end[2];       /* the second pair is passed over, and may be NO_COLUMN */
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
enum { MOST_TITLE_ROWS = 30 }; /* more than a report has above its header */

static inline bool has_name_columns(const layout *l)
{
    return l->id != NO_COLUMN || l->graph != NO_COLUMN;
}

#define COUNTS_ADVICE "it may count the vertices and edges, as in Matrix Market; if so, say --header %d"
#define CONVERSION_ADVICE "see CONVERTING in pgraph-formats(5)"
#define STRAY_WEIGHT "this row has a weight, which is missing on others; add it there, or say --unweighted"

/* layout.c. Chooses the header and the columns from the first rows, which it leaves unread. Fails if the
 * choice is ambiguous. */
layout layout_of(input *in, const read_options *options);

/* These return the column that an option means by a number from 1, or by a heading; else NO_COLUMN. */
size_t numbered_column(text wanted);
size_t named_column(const table_row *header, text wanted);

/* header.c. Sets header, skipped, doubtful and row_names. */
void find_header(layout *l);

/* Finds the pair of columns that is most surely the ends, other than the two `taken`, which may be NULL. */
end_evidence find_ends(const table_row *header, sample body, const size_t *taken, size_t end[2]);
end_evidence names_ends(const table_row *row);

/* Whether a row of three cells or more has a heading for the weight. */
bool names_weight(const table_row *row);

/* Whether two or more cells, from `first` to the last, count from 0. So pandas heads nameless columns. */
bool is_numbering(const table_row *row, size_t first);

/* first_columns.c. Whether the rows start with an unheaded index, below a header and without one. */
bool has_index_below(const table_row *header, sample body);
bool has_row_names(sample s);

/* Without a header, the first sets the layout's tag, and fails if the rows cannot be read with it. The second
 * warns of an index that was passed over, and of an index or a tag that was read as vertices. */
void find_tag(layout *l);
void review_first_columns(const layout *l, const builder *b);

/* wkt_column.c. Comes after find_header. Sets shape and is_map, and for a map the header again. */
void find_shapes(layout *l);

/* The first reads the present row of a map into `lines`, and returns whether it has a line. The second notes
 * the shape of the edge that any other row has just given. */
bool read_row_geometry(table_reader *t);
void read_row_shape(table_reader *t);

/* dictionary.c. Chooses the weight's key from the sample, and returns the weight in a dictionary. */
text weight_key(layout *l, size_t column, text wanted);
text dictionary_weight(const input *in, text dictionary, text wanted);

/* review.c. The reader notes each comment among the edges, and has the table reviewed after its last row. */
void note_comment(table_reader *t, const table_row *row);
void review_table(table_reader *t);

/* The first counts the edges from u to v, or to any vertex for PG_NONE, and a loop twice. The second returns
 * u's one neighbour if no edge joins either to a third, and else PG_NONE. In both, u may be PG_NONE. O(m). */
size_t edges_between(const builder *b, pg_vertex u, pg_vertex v);
pg_vertex only_neighbour(const builder *b, pg_vertex u);

/* odd_names.c. The first tells whether a name is R's NA or its like. The second is a part of the review. */
bool is_missing_value(text name);
void review_names(table_reader *t);

#endif
