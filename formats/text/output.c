#include "formats/text/output.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    OUTPUT_SIZE = 1 << 16, /* what a pipe holds */
    PATIENCE = 200,        /* milliseconds, in which a reader that is merely busy mostly comes back */
};

output *output_to(pg_context *cx, int descriptor, const char *name)
{
    output *out = PG_NEW(cx, output, 1);
    *out = (output){cx,
                    name,
                    descriptor,
                    .buffer = PG_NEW_LIST(cx),
                    .label = PG_NEW_LIST(cx),
                    .labelled = PG_NEW_LIST(cx)};
    return out;
}

output *output_to_memory(pg_context *cx)
{
    return output_to(cx, -1, "memory");
}

/* Returns whether the output is ready for more, which only an impatient one is not. */
static bool wait_for_space(output *out)
{
    struct pollfd space = {out->descriptor, POLLOUT, 0};
    out->stalled = out->impatient && poll(&space, 1, out->stalled ? 0 : PATIENCE) <= 0;
    return !out->stalled;
}

/* Writes what fits without a wait. Other processes may share the flags, so they are put back at once. */
static ssize_t write_what_fits(int descriptor, text bytes)
{
    const int flags = fcntl(descriptor, F_GETFL);
    fcntl(descriptor, F_SETFL, flags | O_NONBLOCK);
    const ssize_t written = write(descriptor, bytes.at, bytes.length);
    const int error = errno;
    fcntl(descriptor, F_SETFL, flags);
    errno = error;
    return written < 0 && error == EAGAIN ? 0 : written;
}

/* Empties the buffer, even if that fails. An output to memory keeps it, and a stalled one the rest. */
static void write_all(output *out, text_buffer *buffer)
{
    if (out->descriptor < 0)
        return;
    text rest = {buffer->at, buffer->count};
    buffer->count = 0;
    while (rest.length > 0 && wait_for_space(out)) {
        const ssize_t written = out->impatient ? write_what_fits(out->descriptor, rest)
                                               : write(out->descriptor, rest.at, rest.length);
        if (written < 0 && errno == EAGAIN) { /* Another process has made the descriptor non-blocking. */
            poll(&(struct pollfd){out->descriptor, POLLOUT, 0}, 1, -1);
        } else if (written < 0 && errno != EINTR) {
            out->error = errno;
            pg_fail(out->cx, PG_BAD_INPUT, "%s: %s", out->name, strerror(errno));
        }
        rest = text_after(rest, (size_t)PG_MAX(written, 0));
    }
    if (rest.length > 0)
        memmove(buffer->at, rest.at, rest.length);
    buffer->count = rest.length;
}

/* Moves the buffer to `labelled`, with the label before each row. */
static void apply_label(output *out)
{
    text rest = output_text(out);
    out->buffer.count = 0;
    while (rest.length > 0) {
        const char *const end = memchr(rest.at, '\n', rest.length);
        const text row = {rest.at, end ? (size_t)(end + 1 - rest.at) : rest.length};
        if (!out->within_row)
            text_append(out->cx, &out->labelled, (text){out->label.at, out->label.count});
        text_append(out->cx, &out->labelled, row);
        out->within_row = !end;
        rest = text_after(rest, row.length);
        if (out->labelled.count >= OUTPUT_SIZE)
            write_all(out, &out->labelled);
    }
}

void label_rows(output *out, text name)
{
    apply_label(out);
    out->label.count = 0;
    for (char spelling[LONGEST_ESCAPE]; name.length > 0; name = text_after(name, 1))
        text_append(out->cx, &out->label, (text){spelling, escape_first(name, spelling)});
    text_append(out->cx, &out->label, text_of("\t"));
}

void output_flush(output *out)
{
    if (out->label.count > 0)
        apply_label(out);
    write_all(out, out->label.count > 0 ? &out->labelled : &out->buffer);
}

void put_output(output *out, output *from)
{
    output_flush(out);
    write_all(out, from->label.count > 0 ? &from->labelled : &from->buffer);
}

void output_make_space(output *out, size_t count)
{
    if (out->most > 0 && out->buffer.count + out->labelled.count > out->most)
        pg_fail(out->cx, PG_NO_MEMORY, "out of memory");
    if (out->descriptor >= 0)
        output_flush(out);
    PG_RESERVE(out->cx, out->buffer, out->descriptor >= 0 ? PG_MAX(count, OUTPUT_SIZE) : count);
}

void put_text(output *out, text bytes)
{
    while (bytes.length > 0) {
        const size_t count = PG_MIN(bytes.length, OUTPUT_SIZE);
        memcpy(output_reserve(out, count), bytes.at, count);
        out->buffer.count += count;
        bytes = text_after(bytes, count);
    }
}

void put_format(output *out, const char *format, ...)
{
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    put_string(out, line);
}

static void put_zeros(output *out, int count)
{
    for (int i = 0; i < count; i++)
        put_char(out, '0');
}

void put_weight(output *out, pg_weight weight, int exponent)
{
    if (exponent >= 0 || weight == 0) {
        put_number(out, weight);
        put_zeros(out, weight > 0 ? exponent : 0);
        return;
    }
    char digits[MOST_DIGITS];
    size_t length = format_digits(digits, weight);
    const int before_point = (int)length + exponent;
    const size_t whole = (size_t)PG_MAX(before_point, 0);
    while (length > whole && digits[length - 1] == '0')
        length--;
    put_text(out, whole > 0 ? (text){digits, whole} : text_of("0"));
    if (length > whole) {
        put_char(out, '.');
        put_zeros(out, -before_point);
        put_text(out, (text){digits + whole, length - whole});
    }
}

shown_text shown_number(pg_context *cx, pg_weight weight, int exponent)
{
    output *const out = output_to_memory(cx);
    put_weight(out, weight, exponent);
    return shown(output_text(out));
}

void put_coordinate(output *out, double value)
{
    const double billionths = rint(fabs(value) * 1e9);
    const bool few_decimals = billionths < 1e15 && billionths / 1e9 == fabs(value);
    decimal size = {few_decimals ? (uint64_t)billionths : 0, -9};
    if (few_decimals || shortest_decimal(fabs(value), &size)) {
        if (value < 0)
            put_char(out, '-');
        put_weight(out, size.digits, size.exponent);
        return;
    }
    char digits[32];
    for (int precision = 15; precision <= PG_DOUBLE_DIGITS; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (strtod(digits, NULL) == value)
            break;
    }
    put_string(out, digits);
}

void put_name(output *out, text name)
{
    if (name.length == 0)
        put_string(out, "\\&");
    char *end = output_reserve(out, LONGEST_ESCAPE * name.length);
    for (size_t i = 0; i < name.length; i++) {
        if (is_control(name.at[i]) || name.at[i] == '\\')
            end += escape_first(text_after(name, i), end);
        else
            *end++ = name.at[i];
    }
    out->buffer.count = (size_t)(end - out->buffer.at);
}

void put_dart(output *out, pg_dart dart)
{
    *output_reserve(out, 1) = '-';
    out->buffer.count += dart & 1;
    put_number(out, dart / 2 + 1);
}
