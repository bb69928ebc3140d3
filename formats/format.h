/* The formats of pgraph-formats(5): reading whichever of them an input is in, and writing any. */
#ifndef FORMATS_FORMAT_H
#define FORMATS_FORMAT_H

#include "formats/common/reader.h"
#include "formats/common/writer.h"

typedef enum {
    IS_BYTES = 1 << 0,    /* not text, so never decoded */
    LIKE_TABLE = 1 << 1,  /* a table can start like it, so an option for tables rules it out */
    NO_WEIGHTS = 1 << 2,  /* --unweighted has no effect */
    LISTS_ENDS = 1 << 3,  /* --merge and --repeats apply */
    HAS_COLUMNS = 1 << 4, /* or attributes, so that --columns, --edge-ids and --graph-by apply */
} input_trait;

/* A function that a format has no use for is NULL. */
typedef struct input_format {
    const char *name;
    unsigned traits;
    /* Whether an input that starts so is in this format. `head` is all of it, or at least HEAD_SIZE bytes. */
    bool (*recognise)(text head);
    /* Fills an empty document with the next graph; false if there is none left. */
    bool (*read)(reader *from, document *doc);
    /* Reads what comes before the first graph. What it allocates lasts as long as the reader. */
    void (*open)(reader *from);
} input_format;

/* The last has no name. */
extern const output_format output_formats[];

/* Both return NULL for an unknown name. */
const input_format *input_format_named(const char *name);
const output_format *output_format_named(const char *name);

/* Fails if the input is empty. */
reader *reader_of(input *in, read_options options);

/* Reads the next graph; false if there is none left. The caller may release its memory before the next. */
bool read_graph(reader *from, document *doc);

/* Warns of each kind of thing that the format cannot hold, and fails if it holds no further graph. */
void write_graph(writer *to, const document *doc);

/* Reads the positions of --coords. The decimal mark may be 0, as in read_options. */
typedef struct point_table point_table;
const point_table *read_point_table(input *in, char decimal_mark);

/* Returns a point for each vertex, or fails. */
const pg_point *points_for(const point_table *table, const names *vertices);

/* Fails, and says how to convert it, if the input is compressed or in a binary format that is not read. */
void refuse_packed(input *in);

/* The rest is for the files of this folder. Decodes an input that is text, and returns what its format is
 * recognised by: HEAD_SIZE bytes or more past the comments at the top. Fails if it is compressed. */
text decoded_head(input *in);

/* The first tells whether an input is recognised as some format, and both whether it is refused as a foreign
 * one. */
bool is_other_than_table(input *in);
bool is_surely_foreign(input *in);

/* Reads an input, whose head no format has recognised, as a table. If it looks like a format that
 * is not read, a warning or the failure names that. */
void read_unrecognised(reader *from, text head, document *doc);

#endif
