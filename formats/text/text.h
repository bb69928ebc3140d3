/* Slices of text. A slice owns nothing, has no terminator and may hold any bytes. */
#ifndef TEXT_H
#define TEXT_H

#include "lib/base/base.h"

#include <string.h>

typedef struct {
    const char *at;
    size_t length;
} text;

static inline text text_of(const char *string)
{
    return (text){string, strlen(string)};
}

static inline text text_after(text whole, size_t count)
{
    return (text){whole.at + count, whole.length - count};
}

static inline bool text_equal(text a, text b)
{
    return a.length == b.length && memcmp(a.at, b.at, a.length) == 0;
}

static inline bool text_is(text a, const char *string)
{
    return text_equal(a, text_of(string));
}

static inline bool text_starts(text whole, const char *start)
{
    return whole.length >= strlen(start) && memcmp(whole.at, start, strlen(start)) == 0;
}

/* Takes `start` off the front of `rest`, and returns whether it was there. */
static inline bool take_prefix(text *rest, const char *start)
{
    const bool found = text_starts(*rest, start);
    *rest = text_after(*rest, found ? strlen(start) : 0);
    return found;
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char lower_case(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

/* Takes the next word, which blanks delimit, off `rest`; empty if there is none. */
static inline text take_word(text *rest)
{
    size_t start = 0;
    while (start < rest->length && is_blank(rest->at[start]))
        start++;
    size_t end = start;
    while (end < rest->length && !is_blank(rest->at[end]))
        end++;
    const text word = {rest->at + start, end - start};
    *rest = text_after(*rest, end);
    return word;
}

/* Takes what stands before the next separator, or all, off `rest`, and the separator too. */
static inline text take_field(text *rest, char separator)
{
    const char *const end = memchr(rest->at, separator, rest->length);
    const text field = {rest->at, end ? (size_t)(end - rest->at) : rest->length};
    *rest = text_after(*rest, field.length + (end != NULL));
    return field;
}

/* Takes a line and its end (LF, CR LF or CR) off `rest`; false if nothing is left. */
bool take_line(text *rest, text *line);

static inline text text_trimmed(text whole)
{
    while (whole.length > 0 && is_blank(whole.at[0]))
        whole = text_after(whole, 1);
    while (whole.length > 0 && is_blank(whole.at[whole.length - 1]))
        whole.length--;
    return whole;
}

/* Returns whether `word` is one of `choices`, which are in lower case and separated by bars, in any letter
 * case. */
bool text_among(text word, const char *choices);

/* Reads nothing but digits, as a number up to `most`. */
bool parse_count(text digits, uint64_t most, uint64_t *count);

typedef PG_LIST(char) text_buffer;

/* Keeps TEXT_SLACK spare bytes after the end, so that two words can be loaded from anywhere in the buffer. */
enum { TEXT_SLACK = 16 };
static inline void text_append(pg_context *cx, text_buffer *buffer, text more)
{
    const size_t need = buffer->count + more.length + TEXT_SLACK;
    if (!buffer->at || need > buffer->capacity)
        buffer->at = pg_grow(cx, buffer->at, &buffer->capacity, need, 1);
    memcpy(buffer->at + buffer->count, more.at, more.length);
    buffer->count += more.length;
}

/* Makes the buffer a copy of `content`, and returns that copy. */
static inline text text_store(pg_context *cx, text_buffer *buffer, text content)
{
    buffer->count = 0;
    text_append(cx, buffer, content);
    return (text){buffer->at, buffer->count};
}

/* These read and write little-endian numbers of up to 8 bytes, at any address and on any host. */
static inline uint64_t load_word(const char *bytes, size_t width)
{
    uint64_t word = 0;
    memcpy(&word, bytes, width);
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

static inline void store_word(char *bytes, uint64_t word, size_t width)
{
    word = load_word((const char *)&word, sizeof word);
    memcpy(bytes, &word, width);
}

enum { BYTE_ORDER_MARK = 0xfeff, LAST_CODE_POINT = 0x10ffff };

/* Returns the length of the first character of `bytes`, which must not be empty, and sets *code. Returns 0 if
 * it is not well formed or not complete. */
size_t utf8_character(text bytes, uint32_t *code);

void append_utf8(pg_context *cx, text_buffer *buffer, uint32_t code);

/* Returns the length of the longest start that is UTF-8 without a byte-order mark. */
size_t plain_utf8_length(text bytes);

#endif
