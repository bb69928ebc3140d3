/* The one output buffer. A write that fails ends in pg_fail, so callers check nothing. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "formats/text/decimal.h"
#include "formats/text/escape.h"

typedef struct {
    pg_context *cx;
    const char *name; /* for messages */
    int descriptor;   /* -1 lets the buffer grow, and keep all */
    size_t most;      /* if not 0, an output to memory fails once it holds more bytes */
    int error;        /* the errno of a write that failed */
    bool impatient;   /* what a full pipe does not take soon stays in the buffer, for a later flush */
    bool stalled;     /* some has stayed there, so the next flush does not wait at all */
    text_buffer buffer;
    text_buffer label;    /* goes before each row */
    text_buffer labelled; /* the rows that have their label, and wait to be written */
    bool within_row;      /* the last of them has no end yet */
} output;

output *output_to(pg_context *cx, int descriptor, const char *name);
output *output_to_memory(pg_context *cx);
void output_flush(output *out);

/* Writes all that an output to memory has been given, which must be flushed, with its labels and no others.
 */
void put_output(output *out, output *from);

/* From here on, every row starts with this name and a tab. */
void label_rows(output *out, text name);

/* Returns all that an output to memory without labels has been given; valid until it is given more. */
static inline text output_text(const output *out)
{
    return (text){out->buffer.at, out->buffer.count};
}

/* Returns space for so many bytes; the caller adds to out->buffer.count what it has used. */
void output_make_space(output *out, size_t count);
static inline char *output_reserve(output *out, size_t count)
{
    if (out->buffer.count + count > out->buffer.capacity)
        output_make_space(out, count);
    return out->buffer.at + out->buffer.count;
}

static inline void put_char(output *out, char c)
{
    *output_reserve(out, 1) = c;
    out->buffer.count++;
}

static inline void put_number(output *out, pg_weight number)
{
    char *const space = output_reserve(out, MOST_DIGITS);
    out->buffer.count += format_digits(space, number);
}

void put_text(output *out, text bytes);

static inline void put_string(output *out, const char *string)
{
    put_text(out, text_of(string));
}

/* The result is cut after 1,023 bytes. */
void put_format(output *out, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Writes weight * 10^exponent as a plain decimal, with no zeros at the end of a fraction. */
void put_weight(output *out, pg_weight weight, int exponent);

/* Returns the same for a message. */
shown_text shown_number(pg_context *cx, pg_weight weight, int exponent);

/* Writes a finite number, in few digits that read back as the same. */
void put_coordinate(output *out, double value);

/* Writes a name with the escapes of escape.h. */
void put_name(output *out, text name);

/* Writes its edge's number from 1, negative if it runs backwards. */
void put_dart(output *out, pg_dart dart);

#endif
