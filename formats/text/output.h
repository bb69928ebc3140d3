/* The one output buffer. A write that fails ends in pg_fail, so callers check nothing. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "formats/text/decimal.h"

enum { OUTPUT_SIZE = 1 << 16 };

typedef struct {
    pg_context *cx;
    const char *name;  /* for messages */
    int descriptor;    /* -1 collects the output in `kept` */
    int error;         /* the errno of a write that failed */
    text_buffer kept;  /* or, under a label, the rows that wait to be written */
    text_buffer label; /* goes before each row */
    bool within_row;
    size_t count;
    char buffer[OUTPUT_SIZE];
} output;

output *output_to(pg_context *cx, int descriptor, const char *name);
output *output_to_memory(pg_context *cx);
void output_flush(output *out);

/* For an output to a descriptor: from here on, every row starts with this name and a tab. */
void label_rows(output *out, text name);

/* Returns all that an output to memory has been given; valid until it is given more. */
text output_text(output *out);

/* Returns room for up to OUTPUT_SIZE bytes; the caller adds to out->count what it has used. */
static inline char *output_room(output *out, size_t count)
{
    if (count > OUTPUT_SIZE - out->count)
        output_flush(out);
    return out->buffer + out->count;
}

static inline void put_char(output *out, char c)
{
    *output_room(out, 1) = c;
    out->count++;
}

static inline void put_number(output *out, pg_weight number)
{
    char *const room = output_room(out, MOST_DIGITS);
    out->count += format_digits(room, number);
}

void put_text(output *out, text bytes);

static inline void put_string(output *out, const char *string)
{
    put_text(out, text_of(string));
}

/* For up to 1,023 bytes. */
void put_format(output *out, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* weight * 10^exponent as a plain decimal, with no zeros at the end of a fraction. */
void put_weight(output *out, pg_weight weight, int exponent);

/* A finite number, in few digits that read back as the same. */
void put_coordinate(output *out, double value);

/* With the escapes of escape.h. */
void put_name(output *out, text name);

/* Its edge's number from 1, negative if it runs backwards. */
void put_dart(output *out, pg_dart dart);

#endif
