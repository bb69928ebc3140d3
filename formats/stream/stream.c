/* Tells the two forms apart, and handles what stands between streams: comments, and marks of failure. */
#include "formats/stream/forms.h"

#include <unistd.h>

/* An input that is cut short within these bytes is a broken stream, not a graph in some other format. */
static bool starts_or_is_start_of(text head, const char *start)
{
    return head.length > 0 && memcmp(head.at, start, PG_MIN(head.length, strlen(start))) == 0;
}

bool is_stream(text head)
{
    if (starts_or_is_start_of(head, BINARY_MAGIC) || starts_or_is_start_of(head, "pgraph\tstream\t"))
        return true;
    text line = {0};
    if (!take_line(&head, &line) || !text_is(take_word(&line), "pgraph"))
        return false;
    const text kind = take_word(&line);
    return text_is(kind, "stream") || text_is(kind, "failed");
}

static void read_first_line(loader *load, text line)
{
    input *const in = load->from->in;
    const text program = take_word(&line), kind = take_word(&line);
    uint64_t number = 0;
    if (in->unfinished)
        fail_cut_short(load);
    if (!text_is(program, "pgraph") || !parse_count(take_word(&line), UINT32_MAX, &number))
        input_fail(in, "expected the start of a stream, 'pgraph stream %d'", STREAM_VERSION);
    if (text_is(kind, "stream")) {
        check_version(load, number);
        return;
    }
    if (text_is(kind, "failed") && number >= 1 && number <= 2)
        load->from->failed_stage = (int)number;
    load->from->failed_apart =
        parse_count(take_word(&line), UINT64_MAX, &number) && number != (uint64_t)getpgrp();
    input_fail(in, "the stage that was to write a graph here has failed; run it again to see why");
}

void fail_broken_off(loader *load, text line)
{
    if (text_starts(line, "pgraph\tfailed\t"))
        read_first_line(load, line);
    fail_cut_short(load);
}

/* Passes over empty lines and comments, and returns whether a stream came after them. */
static bool read_either_form(loader *load)
{
    input *const in = load->from->in;
    while (!starts_or_is_start_of(input_peek(in, sizeof BINARY_MAGIC - 1), BINARY_MAGIC)) {
        text line;
        if (!input_line(in, &line))
            return false;
        line = text_trimmed(line);
        if (line.length > 0 && line.at[0] != '#') {
            read_first_line(load, line);
            read_text_stream(load);
            return true;
        }
    }
    read_binary_stream(load);
    return true;
}

bool read_stream(reader *from, document *doc)
{
    loader load = {.cx = from->in->cx, .from = from, .doc = doc};
    if (!read_either_form(&load) && from->graph_count > 0)
        return false;
    if (!load.seen)
        input_fail(from->in, "the stream has no graph");
    return true;
}

void write_failure(output *out, int status)
{
    put_format(out, "pgraph\tfailed\t%d\t%ld\n", status, (long)getpgrp());
}
