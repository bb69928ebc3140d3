/* What the two forms of the stream share.
 *
 * Either form reads a section's names and tables, and hands them to the loader. That trusts nothing: it
 * checks every index, count, permutation and tree that the library relies on, in linear time. Whether a
 * section is any good, minimum or balanced, is for pgcheck to say. */
#ifndef FORMS_H
#define FORMS_H

#include "formats/stream/stream.h"

#define BINARY_MAGIC "\x89pgraph\n"
#define GRAPH_KIND (&section_kinds[0])
#define EMBEDDING_KIND (&section_kinds[1])

enum {
    STREAM_VERSION = 1,
    WIDEST_WEIGHT = 12,   /* bytes, which hold PG_MAX_TOTAL */
    CHUNK_RECORDS = 1024, /* so many stay in the cache while they are packed or unpacked, a field at a time */
};

section empty_section(pg_context *cx, const document *doc, const section_kind *kind);
void resize_table(pg_context *cx, record_table *t, size_t capacity);

/* Returns a cell as the number that the binary form holds. */
static inline pg_weight cell_number(field_type type, const void *value)
{
    if (type < FIELD_FLAG)
        return *(const uint32_t *)value;
    if (type != FIELD_COORDINATE)
        return type == FIELD_FLAG ? *(const bool *)value : *(const pg_weight *)value;
    uint64_t bits;
    memcpy(&bits, value, sizeof bits);
    return bits;
}

/* These give the bytes that a field and a record take in the binary form. */
static inline size_t field_width(const record_field *f, size_t weight_width)
{
    return f->type == FIELD_WEIGHT ? weight_width : f->type == FIELD_COORDINATE ? 8 : 4;
}
size_t record_width(const table_kind *kind, size_t weight_width);

/* A table's fields, each as the place of its first cell and the bytes from one cell to the next. */
typedef struct {
    field_type type;
    char *first;
    size_t stride;
} column;

typedef struct {
    column at[MOST_FIELDS + 1]; /* up to a FIELD_END */
} columns;

static inline columns columns_of(const record_table *t)
{
    columns all = {0};
    for (const record_field *f = t->kind->fields; f->type && t->capacity > 0; f++)
        all.at[f - t->kind->fields] = (column){f->type, value_at(t, f, 0), t->kind->item_size[f->array]};
    return all;
}

/* The tag of a record as text. None has more than seven letters, so that it fits a word. */
typedef struct {
    uint64_t word;
    size_t length;
} record_tag;

static inline record_tag tag_of(const char *tag)
{
    return (record_tag){load_word(tag, strlen(tag)), strlen(tag)};
}

/* Returns a hash, never 0, of a section and all of the document that it depends on. */
uint64_t stamp_of(document *doc, const section *s);

/* Has each known section of the document written, in order and with its stamp, but none that was passed on.
 */
typedef void section_writer(output *out, const document *doc, const section *s);
void write_sections(output *out, const document *doc, section_writer *write);
section_writer write_section_text, write_section_binary;

/* These write parts of a section as text: its first line, and its names from one on. */
void put_section_line(output *out, const section_kind *kind);
void put_name_records(output *out, const section *s, uint32_t first);

typedef struct loader {
    pg_context *cx;
    reader *from;
    document *doc;
    unsigned seen;   /* a bit for each kind of section so far */
    bool reweighed;  /* --unweighted has changed the graph */
    section section; /* the present one; it has no kind if its name is unknown */
    uint64_t line;   /* where that began, in a text stream */
    output *passing; /* where it is being passed on to, or NULL */
} loader;

/* The first returns whether the present section is to be passed on from here, to an output that may be NULL.
 * The second comes once any section has been accepted. */
bool begin_passing(loader *load, output *onward);
void end_passing(loader *load);

/* The first starts at BINARY_MAGIC, and the second after a stream's first line. */
void read_binary_stream(loader *load);
void read_text_stream(loader *load);

/* These read on for as long as the lines are records of a table that has space for them, or names, or whole
 * circles of darts, in the tools' own spelling. `last` has, per vertex, the dart that was listed last. */
void read_plain_records(input *in, section *s, record_table *t);
void read_plain_names(input *in, const section *s);
void read_plain_circles(input *in, const loader *load, pg_dart *next, pg_dart *last);

/* Reads a section that the binary form holds as text; false if the lines are anything else. */
bool read_section_text(loader *load, input *lines);

void check_version(const loader *load, uint64_t version);
_Noreturn void fail_cut_short(const loader *load);

/* Fails at a line that starts with `pgraph` within a stream, and tells of a failure or starts another. */
_Noreturn void fail_broken_off(loader *load, text line);

/* Returns the kind of that name, or NULL for an unknown one. Fails if such a section cannot stand here. */
const section_kind *begin_section(loader *load, text name);

/* Checks the present section and adds it to the document, or drops it if it is stale. */
void accept_section(loader *load);

/* Fails, because the present section does not fit its graph. */
_Noreturn void reject(const loader *load, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* What section_kinds has as `accept`. */
typedef void acceptor(const loader *load, section *s);
acceptor accept_graph, accept_embedding, accept_separators, accept_regions, accept_trees, accept_cut_tree;
acceptor accept_title, accept_edge_ids, accept_picture, accept_map, accept_shapes, accept_mesh;

#endif
