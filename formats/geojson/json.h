/* Reads JSON a token at a time from the input's window, and keeps nothing of what it has passed.
 *
 * Each function fails, with the line, on what is not JSON. Text that one returns is valid until the next
 * call, and a member's name until its value is taken. */
#ifndef GEOJSON_JSON_H
#define GEOJSON_JSON_H

#include "formats/text/input.h"

enum { DEEPEST_JSON = 256, JSON_END = -1 };

typedef struct {
    input *in;
    const char *at, *end; /* what is left of the window; a zero byte follows it */
    text_buffer string;
    bool fresh; /* the innermost array or object has had no item yet */
    int depth;
    char closer[DEEPEST_JSON]; /* per array or object that is open, ']' or '}' */
} json_reader;

/* The input is not to be read in any other way afterwards. */
json_reader *json_reader_for(input *in);

/* Passes over white space, and returns the next byte without taking it, or JSON_END. */
int json_skip_white(json_reader *r);
static inline int json_peek(json_reader *r)
{
    r->at += *r->at == ' ';
    return (uint8_t)*r->at > ' ' ? (uint8_t)*r->at : json_skip_white(r);
}

/* Takes the bracket '[' or '{' that starts an array or an object. */
void json_open(json_reader *r, char bracket);

/* Both return true if a value is next, and the second gives its name. Otherwise they close the innermost
 * array or object. */
bool json_next_item(json_reader *r);
bool json_next_member(json_reader *r, text *name);

/* Returns a string without its quotes and escapes. */
text json_string(json_reader *r);

/* Returns a number, or a word such as null, without judging it. */
text json_word(json_reader *r);

/* Passes over any value. */
void json_skip(json_reader *r);

/* Says that something else was expected than what is next. */
_Noreturn void json_fail(json_reader *r, const char *expected);

#endif
