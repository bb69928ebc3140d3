/* The formats, and reading whichever of them an input is in. See pgraph-formats(5). */
#ifndef FORMAT_H
#define FORMAT_H

#include "formats/document.h"
#include "formats/text/input.h"

/* What becomes of an edge and its reverse, or of edges that are repeated. */
typedef enum { MERGE_UNSET, MERGE_MIN, MERGE_MAX, MERGE_SUM, MERGE_NONE, MERGE_STREETS } merge_rule;

/* Whether # starts a comment in a table. If that is unset it does, with a warning where there is doubt. */
typedef enum { COMMENTS_UNSET, COMMENTS_YES, COMMENTS_NO } comment_rule;

/* How the edges between a picture's pixels are weighed; by similarity, if that is unset. */
typedef enum { PIXELS_UNSET, PIXELS_SIMILARITY, PIXELS_DIFFERENCE } pixel_rule;

/* All zero is the default. */
typedef struct {
    const struct graph_format *format; /* NULL to recognise it from the content */
    bool judging; /* keep a stream's sections that are stale or wrongly weighed, for the caller to judge */
    bool unweighted;
    merge_rule merge, repeats;
    /* Columns by name or number; one that is not given has no length. The ends come together or not at all.
     */
    text end_column[2], weight_column, id_column, graph_column;
    char delimiter;    /* of a table; a space stands for any run of blanks */
    char decimal_mark; /* in a table */
    comment_rule comments;
    pixel_rule pixels;
    bool header_given;
    size_t header_rows; /* if given, the rows of a table above its first edge */
    const struct point_table *points;
} read_options;

typedef struct {
    input *in;
    read_options options;
    const struct graph_format *format;
    void *state;          /* the format's own */
    uint64_t graph_count; /* read so far */
    bool warned_stale;
    const char *kept_stale; /* when judging, the name of the first section whose stamp did not fit */
    /* After a failure, these tell two causes from input that cannot be read. */
    bool wrong_section; /* a stream's section is well formed, but does not fit its graph */
    int failed_stage;   /* the exit status of an earlier stage, which has said why itself */
    bool failed_apart;  /* that stage was part of another job, so its message is not at hand */
} reader;

typedef struct writer writer;

typedef enum {
    HOLDS_MANY = 1 << 0, /* graphs in one file */
    HOLDS_WEIGHTS = 1 << 1,
    HOLDS_ISOLATED = 1 << 2, /* vertices */
    HOLDS_POINTS = 1 << 3,
    HOLDS_EMBEDDING = 1 << 4,
    HOLDS_RESULTS = 1 << 5, /* the other sections of a stream */
    IS_BYTES = 1 << 6,      /* not text, so never decoded */
    LISTS_ENDS = 1 << 7,    /* its reader heeds --merge and --repeats */
    HOLDS_IDS = 1 << 8,     /* of edges */
    LIKE_TABLE = 1 << 9, /* a table of four columns can bear its mark, so options for tables overrule that */
} format_trait;

/* A function that a format has no use for is NULL. */
typedef struct graph_format {
    const char *name;
    unsigned traits;
    /* Whether an input that starts so is in this format. `head` is all of it, or at least HEAD_SIZE bytes. */
    bool (*recognise)(text head);
    /* Fills an empty document with the next graph; false if there is none left. */
    bool (*read)(reader *from, document *doc);
    void (*write)(writer *to, const document *doc);
    /* Reads what comes before the first graph. What it allocates lasts as long as the reader. */
    void (*open)(reader *from);
} graph_format;

enum { HEAD_SIZE = 1 << 16 };

/* In the order in which they are tried; the last has no name. */
extern const graph_format formats[];

/* Returns NULL for an unknown name. */
const graph_format *format_named(const char *name);

/* Fails, naming the program that undoes it, if the input is compressed. */
void refuse_packed(input *in);

/* Returns what a format is recognised by: HEAD_SIZE bytes or more, reaching past the comments at the top. */
text peek_head(input *in);

/* Fails if the input is empty. */
reader *reader_of(input *in, read_options options);

/* Reads the next graph; false if there is none left. The caller may release its memory before the next. */
bool read_graph(reader *from, document *doc);

#endif
