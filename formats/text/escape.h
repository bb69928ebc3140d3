/* Names as the stream and the reports spell them, so that none can break a line or a field.
 *
 * Tab, newline and return are \t, \n and \r, other control bytes \xHH, and the empty name is \&. A backslash
 * is doubled only where it would otherwise be read as the start of an escape. */
#ifndef ESCAPE_H
#define ESCAPE_H

#include "formats/text/text.h"

static inline bool is_control(char c)
{
    return (unsigned char)c < ' ' || c == 0x7f;
}

/* Returns the value of a hexadecimal digit in lower case, and -1 for any other byte. */
static inline int hex_value(char c)
{
    return is_digit(c) ? c - '0' : c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* Spells the first byte of `rest`, and returns how many bytes that took. */
enum { LONGEST_ESCAPE = 4 };
size_t escape_first(text rest, char spelling[LONGEST_ESCAPE]);

/* Returns the name that `spelling` stands for: the same slice, or one that is valid until `scratch` is used
 * again. */
text unescaped(pg_context *cx, text spelling, text_buffer *scratch);

/* Returns the user's text, escaped and cut short for a message: "no vertex '%s'", shown(name).string */
typedef struct {
    char string[96];
} shown_text;
shown_text shown(text any);

#endif
