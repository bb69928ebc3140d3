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

/* Returns a hash, never 0, of a section and all of the document that it depends on. */
uint64_t stamp_of(const document *doc, const section *s);

void write_section_text(output *out, const document *doc, const section *s);

typedef struct loader {
    pg_context *cx;
    reader *from;
    document *doc;
    unsigned seen;   /* a bit for each kind of section so far */
    bool reweighed;  /* --unweighted has changed the graph */
    section section; /* the present one; it has no kind if its name is unknown */
    uint64_t line;   /* where that began, in a text stream */
} loader;

/* The first starts at BINARY_MAGIC, and the second after a stream's first line. */
void read_binary_stream(loader *load);
void read_text_stream(loader *load);

/* Reads a section that the binary form holds as text; false if the lines are anything else. */
bool read_section_text(loader *load, input *lines);

void check_version(const loader *load, uint64_t version);
_Noreturn void fail_cut_short(const loader *load);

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
