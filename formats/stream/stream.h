/* The stream that joins the tools, in its text and binary forms. See pgraph(5).
 *
 * Both forms have one model: a section is a list of names and up to two tables. A table describes the
 * library's own arrays, so a form that can read and write tables can read and write any section. Only the
 * graph's unit of weight, and the rotation in the text form, need code of their own. */
#ifndef STREAM_H
#define STREAM_H

#include "formats/common/reader.h"

enum { SHORTEST_STREAM = 32 }; /* No stream has fewer bytes. */

/* These serve both forms, and streams of both may follow one another. Their bytes must not be recoded. */
bool is_stream(text head);
bool read_stream(reader *from, document *doc);

void write_text_stream(output *out, const document *doc);
void write_binary_stream(output *out, const document *doc);

/* Stands in for a stream that a stage could not make, so that later stages fail with its status. */
void write_failure(output *out, int status);

/* The types before FIELD_FLAG are all 32-bit numbers. */
typedef enum {
    FIELD_END,
    FIELD_INDEX,      /* uint32_t; as text it counts from 1, and 0 is PG_NONE */
    FIELD_DART,       /* pg_dart */
    FIELD_COUNT,      /* uint32_t */
    FIELD_FLAG,       /* bool */
    FIELD_WEIGHT,     /* pg_weight; one field of the edges, or of the first table of a section ON_WEIGHTS */
    FIELD_COORDINATE, /* double */
} field_type;

typedef struct {
    field_type type;
    unsigned array; /* which of the table's two */
    size_t offset;  /* in an item of that */
} record_field;

enum { MOST_FIELDS = 5 };

typedef struct {
    const char *tag;    /* of its records as text */
    const char *legend; /* the fields, for messages */
    size_t item_size[2];
    record_field fields[MOST_FIELDS + 1]; /* up to a FIELD_END */
} table_kind;

typedef struct {
    const table_kind *kind;
    uint32_t count;
    void *array[2];
    size_t capacity;
} record_table;

static inline void *value_at(const record_table *t, const record_field *f, size_t record)
{
    return (char *)t->array[f->array] + record * t->kind->item_size[f->array] + f->offset;
}

/* Returns NULL if the table has no weights. */
const record_field *weight_field(const table_kind *kind);

typedef struct {
    pg_context *cx;
    const struct section_kind *kind;
    names *names;           /* in the document; NULL if the kind has none */
    record_table tables[3]; /* up to one without a kind */
    uint64_t stamp;         /* 0 for none */
    /* These two serve reading. Until the section is accepted, a weight is only the digits of a decimal. */
    PG_LIST(int16_t) exponent; /* per weight */
    bool in_circles;           /* the rotation was read as a circle for each vertex, of its own darts */
} section;

typedef enum {
    ON_FACES = 1,   /* it depends on them, so the embedding must come before it */
    ON_WEIGHTS = 2, /* it depends on them, so it carries a stamp */
    OF_INPUT = 4,   /* it describes the user's graph, and is no result */
    AS_TEXT = 8,    /* the binary form holds its text form, which release 1.0 passes on */
} section_trait;

struct loader;

typedef struct section_kind {
    const char *name; /* a stream has at most one of the kinds whose first two words agree */
    side side;
    unsigned traits;
    const table_kind *tables[2];
    /* For writing: points the tables at the document's arrays, or returns false if it has no such section. */
    bool (*view)(const document *doc, section *s);
    /* For reading: checks that the section fits its graph, and adds the tables to the document. */
    void (*accept)(const struct loader *load, section *s);
    const char *name_tag; /* of the records of its names; NULL if it has none */
    size_t names_offset;  /* of their list in a document */
} section_kind;

/* In the order in which they are written; the last has no name. */
extern const section_kind section_kinds[];

/* Shows a section of the document, only to be read from; false if it has no such section. */
bool section_of(pg_context *cx, const document *doc, const section_kind *kind, section *view);

#endif
