/* The one model behind both forms of the stream: a section is a list of names and up to two tables.
 *
 * A table describes the library's own arrays, so a form that can read and write tables can read and write
 * any section. Only the graph's unit of weight, and the rotation in the text form, need code of their own. */
#ifndef SECTION_H
#define SECTION_H

#include "formats/common/reader.h"

enum { STREAM_VERSION = 1 };

typedef enum {
    FIELD_END,
    FIELD_INDEX,      /* uint32_t; as text it counts from 1, and 0 is PG_NONE */
    FIELD_DART,       /* pg_dart */
    FIELD_COUNT,      /* uint32_t */
    FIELD_FLAG,       /* bool */
    FIELD_WEIGHT,     /* pg_weight */
    FIELD_COORDINATE, /* double */
} field_type;

typedef struct {
    field_type type;
    unsigned array; /* which of the table's two */
    size_t offset;  /* in an item of that */
} field;

typedef struct {
    const char *tag;    /* of its records as text */
    const char *legend; /* the fields, for messages */
    size_t item_size[2];
    field fields[6]; /* up to a FIELD_END */
} table_kind;

typedef struct {
    const table_kind *kind; /* NULL for a table that the section does not have */
    uint32_t count;
    void *array[2];
    size_t room;
} table;

static inline void *cell(const table *t, const field *f, size_t record)
{
    return (char *)t->array[f->array] + record * t->kind->item_size[f->array] + f->offset;
}

/* Sets the room, in records. */
void resize_table(pg_context *cx, table *t, size_t room);

/* Per dart, the next round its tail. The text form lists each vertex's darts instead. */
extern const table_kind rotation_table;

typedef struct {
    pg_context *cx;
    const struct section_kind *kind;
    names names;
    table tables[2];
    uint64_t stamp; /* as read; 0 for none */
    bool inexact;   /* as read, some weight was no whole number of the graph's unit */
    /* Of a graph that is being read: each edge's weight is its digits, and this their exponent. */
    PG_LIST(int16_t) exponent;
} section;

typedef enum {
    ON_FACES = 1,   /* it depends on them, so the embedding must come before it */
    ON_WEIGHTS = 2, /* it depends on them, so it carries a stamp */
    OF_INPUT = 4,   /* it describes the user's graph, and is no result */
    AS_TEXT = 8,    /* the binary form holds its text form, which release 1.0 passes on */
} section_trait;

typedef struct loader loader;

typedef struct section_kind {
    const char *name; /* a stream has at most one of the kinds whose first two words agree */
    side side;
    unsigned traits;
    const char *name_tag; /* of the records of its names; NULL if it has none */
    const table_kind *tables[2];
    /* For writing: fills an empty section from the document, or returns false if that has no such section. */
    bool (*view)(const document *doc, section *s);
    /* For reading: checks that the section fits its graph, and adds it to the document. */
    void (*accept)(const loader *load, section *s);
} section_kind;

/* In the order in which they are written; the last has no name. */
extern const section_kind section_kinds[];
#define GRAPH_KIND (&section_kinds[0])
#define EMBEDDING_KIND (&section_kinds[1])

section empty_section(pg_context *cx, const section_kind *kind);

/* Shows a section of the document; false if it has no such section. */
bool section_of(pg_context *cx, const document *doc, const section_kind *kind, section *view);

/* A hash, never 0, of a section and all of the document that it depends on. */
uint64_t stamp_of(const document *doc, const section *s);

#endif
