#include "formats/text/input.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16 }; /* what a pipe holds */

input *input_of_text(pg_context *cx, const char *name, text content)
{
    input *in = PG_NEW(cx, input, 1);
    *in = (input){.cx = cx, .name = name, .descriptor = -1, .undecoded = PG_NEW_LIST(cx)};
    text_append(cx, &in->window, content);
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

/* Adds to the window. The unread bytes move to the front once they are no more than those used up, so that
 * moving takes linear time in all. */
static void read_more(input *in)
{
    text_buffer *const window = &in->window;
    if (in->taken >= window->count - in->taken) {
        window->count -= in->taken;
        memmove(window->at, window->at + in->taken, window->count);
        in->taken = 0;
    }
    PG_RESERVE(in->cx, *window, READ_SIZE + TEXT_SLACK);
    const size_t start = window->count;
    const ssize_t count = read(in->descriptor, window->at + start, READ_SIZE);
    if (count < 0 && errno == EAGAIN) /* Another process has made the descriptor non-blocking. */
        poll(&(struct pollfd){in->descriptor, POLLIN, 0}, 1, -1);
    else if (count < 0 && errno != EINTR)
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

bool input_is_ready(const input *in)
{
    bool in_comment = false;
    for (size_t i = in->taken; i < in->window.count; i++) {
        const char c = in->window.at[i];
        const bool ends_line = c == '\n' || c == '\r';
        in_comment = c == '#' || (in_comment && !ends_line);
        if (!in_comment && !ends_line && !is_blank(c))
            return true;
    }
    return input_is_all_read(in) || poll(&(struct pollfd){in->descriptor, POLLIN, 0}, 1, 0) != 0;
}

/* Returns the place in the window of its first CR or LF from `start` on, or else its end. */
static size_t find_line_end(input *in, size_t start)
{
    char *const at = in->window.at;
    at[in->window.count] = '\0';
    size_t end = start + strcspn(at + start, "\r\n");
    while (end < in->window.count && at[end] == '\0')
        end += 1 + strcspn(at + end + 1, "\r\n");
    return end;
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

static remark remark_on(uint64_t line, const char *format, va_list arguments)
{
    remark result = {.place = ""};
    if (line > 0)
        snprintf(result.place, sizeof result.place, ":%" PRIu64, line);
    vsnprintf(result.words, sizeof result.words, format, arguments);
    return result;
}

void input_fail(const input *in, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const remark fault = remark_on(in->line, format, arguments);
    va_end(arguments);
    pg_fail(in->cx, PG_BAD_INPUT, "%s%s: %s", in->name, fault.place, fault.words);
}

void warn_at(const input *in, uint64_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const remark doubt = remark_on(line, format, arguments);
    va_end(arguments);
    print_warning("%s%s: warning: %s", in->name, doubt.place, doubt.words);
}
