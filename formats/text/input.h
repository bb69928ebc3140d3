/* The one input buffer: a window that slides over a file or a pipe, so memory does not grow with the input.
 *
 * A slice that it returns is valid until the next call on the same input. */
#ifndef INPUT_H
#define INPUT_H

#include "formats/text/escape.h"

/* A file without line ends is refused before it fills the memory. */
enum { LONGEST_LINE = 64 << 20 };

typedef struct {
    pg_context *cx;
    const char *name; /* for messages */
    uint64_t line;    /* the number of the last line taken; 0 leaves it out of messages */
    bool unfinished;  /* that line had no line end */
    int descriptor;   /* -1 once all has been read */
    text_buffer window;
    size_t taken; /* the window's bytes before this are used up */
    enum { RAW_BYTES, UTF_8, UTF_16_LITTLE, UTF_16_BIG, WINDOWS_1252 } encoding;
    text_buffer undecoded; /* read, but not yet in the window */
    bool legacy;           /* some bytes were taken for Windows-1252 */
} input;

/* Opens a file, or standard input for NULL or "-". The file is closed when its end has been read. */
input *input_open(pg_context *cx, const char *path);
input *input_of_text(pg_context *cx, const char *name, text content);

/* From here on, turns the input into UTF-8 without byte-order marks. It may be UTF-16; if not, each byte that
 * is no part of a UTF-8 character is taken for Windows-1252, with one warning. */
void input_decode(input *in);

/* The same for an input that says that it is in Windows-1252, or in Latin-1, whose letters are among those.
 */
void input_decode_latin(input *in);

/* For the input's own use: decodes the bytes that it has put into the window from `start` on. */
void decode_from(input *in, size_t start);

/* Returns what lies ahead, without taking it: at least `count` bytes, unless the input ends sooner. */
text input_peek(input *in, size_t count);

/* Returns whether input_peek shows all that is left. */
static inline bool input_is_all_read(const input *in)
{
    return in->descriptor < 0;
}

/* Returns whether more than blanks and # comments can be read, or the input's end, without a wait. */
bool input_is_ready(const input *in);

/* Takes bytes that input_peek has shown. */
static inline void input_skip(input *in, size_t count)
{
    in->taken += count;
}

/* Takes a line without its end (LF, CR LF, CR or the end of the input); false if nothing is left. */
bool input_line(input *in, text *line);

/* Fails with PG_BAD_INPUT. The message starts with `name:line: `. */
_Noreturn void input_fail(const input *in, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Warns of a line: the present one, or for file_warn none, which is line 0. */
void warn_at(const input *in, uint64_t line, const char *format, ...) __attribute__((format(printf, 3, 4)));
#define input_warn(in, ...) warn_at(in, (in)->line, __VA_ARGS__)
#define file_warn(in, ...) warn_at(in, 0, __VA_ARGS__)

/* The formats print nothing themselves. Each warning goes here, and is dropped unless the program sets this.
 */
extern void (*print_warning)(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
