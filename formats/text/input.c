#include "formats/text/input.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16 };

input *input_of_text(pg_context *cx, const char *name, text content)
{
    input *in = PG_NEW(cx, input, 1);
    *in = (input){.cx = cx, .name = name, .descriptor = -1};
    text_append(cx, &in->window, content);
    PG_RESERVE(cx, in->undecoded, 1); /* so that it lasts as long as the input */
    return in;
}

input *input_open(pg_context *cx, const char *path)
{
    const bool standard = !path || strcmp(path, "-") == 0;
    input *in = input_of_text(cx, standard ? "standard input" : path, text_of(""));
    in->descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY);
    if (in->descriptor < 0)
        input_fail(in, "%s", strerror(errno));
    return in;
}

/* Returns how many bytes it has decoded into the window; 0 if the character may be completed by more input.
 */
static size_t decode_character(input *in, text raw)
{
    uint32_t code = 0;
    size_t length =
        in->encoding == UTF_8 ? utf8_character(raw, &code) : utf16_character(raw, in->encoding, &code);
    if (length == 0 && raw.length < 4 && !input_is_all_read(in))
        return 0;
    if (length == 0 && in->encoding != UTF_8)
        pg_fail(in->cx, PG_BAD_INPUT, "%s: the input starts as UTF-16, but holds half a character", in->name);
    if (length == 0) {
        if (!in->legacy)
            file_warn(in,
                      "byte 0x%02x is not UTF-8, so it and its like are read as Windows-1252; "
                      "pipe any other code page through iconv",
                      (uint8_t)raw.at[0]);
        in->legacy = true;
        code = windows_1252_character(raw.at[0]);
        length = 1;
    }
    if (code != BYTE_ORDER_MARK)
        append_utf8(in->cx, &in->window, code);
    return length;
}

/* Decodes the window's bytes from `start` on. Plain UTF-8 is only looked at. */
static void decode_from(input *in, size_t start)
{
    text_buffer *const window = &in->window, *const undecoded = &in->undecoded;
    if (in->encoding == UTF_8 && undecoded->count == 0)
        start += plain_utf8_length((text){window->at + start, window->count - start});
    text_append(in->cx, undecoded, (text){window->at + start, window->count - start});
    window->count = start;
    text raw = {undecoded->at, undecoded->count};
    for (size_t length = 1; length > 0 && raw.length > 0; raw = text_after(raw, length))
        length = decode_character(in, raw);
    memmove(undecoded->at, raw.at, raw.length);
    undecoded->count = raw.length;
}

void input_decode(input *in)
{
    in->encoding = encoding_of(input_peek(in, 4));
    in->lf_only = 0;
    decode_from(in, in->taken);
}

/* Adds to the window. Every byte of a file comes through here. */
static void read_more(input *in)
{
    text_buffer *const window = &in->window;
    if (in->taken >= window->count - in->taken) {
        window->count -= in->taken;
        memmove(window->at, window->at + in->taken, window->count);
        in->taken = in->lf_only = 0;
    }
    PG_RESERVE(in->cx, *window, READ_SIZE + TEXT_SLACK);
    const size_t start = window->count;
    const ssize_t count = read(in->descriptor, window->at + start, READ_SIZE);
    if (count < 0 && errno != EINTR)
        input_fail(in, "%s", strerror(errno));
    if (count > 0)
        window->count += (size_t)count;
    if (count == 0) {
        if (in->descriptor != STDIN_FILENO)
            close(in->descriptor);
        in->descriptor = -1;
    }
    if (in->encoding != RAW_BYTES)
        decode_from(in, start);
}

text input_peek(input *in, size_t count)
{
    while (in->window.count - in->taken < count && in->descriptor >= 0)
        read_more(in);
    return (text){in->window.at + in->taken, in->window.count - in->taken};
}

/* The place in the window of its first CR or LF from `start` on, or else its end. */
static size_t find_line_end(input *in, size_t start)
{
    const char *const at = in->window.at;
    if (in->lf_only < in->window.count && (in->lf_only <= start || at[in->lf_only] != '\r')) {
        const size_t from = PG_MAX(start, in->lf_only);
        const char *const cr = memchr(at + from, '\r', in->window.count - from);
        in->lf_only = cr ? (size_t)(cr - at) : in->window.count;
    }
    const char *const lf = start < in->lf_only ? memchr(at + start, '\n', in->lf_only - start) : NULL;
    return lf ? (size_t)(lf - at) : PG_MAX(start, in->lf_only);
}

bool input_line(input *in, text *line)
{
    size_t length = 0;
    text ahead;
    do {
        ahead = input_peek(in, length + 1);
        length = find_line_end(in, in->taken + length) - in->taken;
        if (length > LONGEST_LINE) {
            in->line++;
            input_fail(in, "the line is longer than %d MiB", LONGEST_LINE >> 20);
        }
    } while (length == ahead.length && in->descriptor >= 0);
    if (ahead.length == 0)
        return false;

    in->line++;
    in->unfinished = length == ahead.length;
    size_t ending = !in->unfinished;
    if (ending && ahead.at[length] == '\r') {
        ahead = input_peek(in, length + 2);
        ending += text_starts(text_after(ahead, length), "\r\n");
    }
    *line = (text){ahead.at, length};
    input_skip(in, length + ending);
    return true;
}

static void drop_warning(const char *format, ...)
{
    (void)format;
}

void (*print_warning)(const char *format, ...) = drop_warning;

typedef struct {
    char place[24], words[1024];
} remark;

static remark remark_on(const input *in, const char *format, va_list arguments)
{
    remark result = {.place = ""};
    if (in->line > 0)
        snprintf(result.place, sizeof result.place, ":%" PRIu64, in->line);
    vsnprintf(result.words, sizeof result.words, format, arguments);
    return result;
}

void input_fail(const input *in, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const remark fault = remark_on(in, format, arguments);
    va_end(arguments);
    pg_fail(in->cx, PG_BAD_INPUT, "%s%s: %s", in->name, fault.place, fault.words);
}

void input_warn(const input *in, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const remark doubt = remark_on(in, format, arguments);
    va_end(arguments);
    print_warning("%s%s: warning: %s", in->name, doubt.place, doubt.words);
}

void file_warn(const input *in, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const remark doubt = remark_on(in, format, arguments);
    va_end(arguments);
    print_warning("%s: warning: %s", in->name, doubt.words);
}
