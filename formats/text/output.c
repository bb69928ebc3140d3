#include "formats/text/output.h"

#include "formats/text/escape.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

output *output_to(pg_context *cx, int descriptor, const char *name)
{
    output *out = PG_NEW(cx, output, 1);
    memset(out, 0, offsetof(output, buffer));
    out->cx = cx;
    out->name = name;
    out->descriptor = descriptor;
    PG_RESERVE(cx, out->kept, 1); /* so that both last as long as the output */
    PG_RESERVE(cx, out->label, 1);
    return out;
}

output *output_to_memory(pg_context *cx)
{
    return output_to(cx, -1, "memory");
}

static text take_bytes(const char *at, size_t *count)
{
    const text all = {at, *count};
    *count = 0;
    return all;
}

static void write_all(output *out, text rest)
{
    while (rest.length > 0) {
        const ssize_t written = write(out->descriptor, rest.at, rest.length);
        if (written < 0 && errno != EINTR) {
            out->error = errno;
            pg_fail(out->cx, PG_BAD_INPUT, "%s: %s", out->name, strerror(errno));
        }
        rest = text_after(rest, (size_t)PG_MAX(written, 0));
    }
}

/* Moves the buffer to `kept`, with the label before each row. */
static void keep_labelled(output *out)
{
    for (text rest = take_bytes(out->buffer, &out->count); rest.length > 0;) {
        const char *const end = memchr(rest.at, '\n', rest.length);
        const text row = {rest.at, end ? (size_t)(end + 1 - rest.at) : rest.length};
        if (!out->within_row)
            text_append(out->cx, &out->kept, (text){out->label.at, out->label.count});
        text_append(out->cx, &out->kept, row);
        out->within_row = !end;
        rest = text_after(rest, row.length);
        if (out->kept.count >= OUTPUT_SIZE)
            write_all(out, take_bytes(out->kept.at, &out->kept.count));
    }
}

void label_rows(output *out, text name)
{
    keep_labelled(out);
    out->label.count = 0;
    for (char spelling[LONGEST_ESCAPE]; name.length > 0; name = text_after(name, 1))
        text_append(out->cx, &out->label, (text){spelling, escape_first(name, spelling)});
    text_append(out->cx, &out->label, text_of("\t"));
}

void output_flush(output *out)
{
    if (out->descriptor < 0) {
        text_append(out->cx, &out->kept, take_bytes(out->buffer, &out->count));
    } else if (out->label.count == 0) {
        write_all(out, take_bytes(out->buffer, &out->count));
    } else {
        keep_labelled(out);
        write_all(out, take_bytes(out->kept.at, &out->kept.count));
    }
}

text output_text(output *out)
{
    output_flush(out);
    return (text){out->kept.at, out->kept.count};
}

void put_text(output *out, text bytes)
{
    while (bytes.length > 0) {
        const size_t count = PG_MIN(bytes.length, OUTPUT_SIZE);
        memcpy(output_room(out, count), bytes.at, count);
        out->count += count;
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

void put_coordinate(output *out, double value)
{
    const double billionths = rint(fabs(value) * 1e9);
    if (billionths < 1e15 && billionths / 1e9 == fabs(value)) {
        if (value < 0)
            put_char(out, '-');
        put_weight(out, (uint64_t)billionths, -9);
        return;
    }
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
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
    while (name.length > 0) {
        const size_t most = PG_MIN(name.length, OUTPUT_SIZE / 2);
        char *const room = output_room(out, most + LONGEST_ESCAPE);
        size_t plain = 0;
        for (; plain < most && !is_control(name.at[plain]) && name.at[plain] != '\\'; plain++)
            room[plain] = name.at[plain];
        out->count += plain;
        name = text_after(name, plain);
        if (name.length > 0) {
            out->count += escape_first(name, room + plain);
            name = text_after(name, 1);
        }
    }
}

void put_dart(output *out, pg_dart dart)
{
    *output_room(out, 1) = '-';
    out->count += dart & 1;
    put_number(out, dart / 2 + 1);
}
