/* The course of a run: the command line, the output, the input, each graph in turn, and any failure. */
#include "cmd/common/runner.h"
#include "formats/stream/stream.h"

#include <errno.h>
#include <inttypes.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_THREADS = 1024 }; /* No machine has more cores, so a greater number is a mistake. */

shown_text graph_name(const job *j)
{
    shown_text name;
    if (j->title.end.count > 0)
        snprintf(name.string, sizeof name.string, "graph '%.80s'", shown(name_of(&j->title, 0)).string);
    else
        snprintf(name.string, sizeof name.string, "graph %" PRIu64, j->graph_number);
    return name;
}

const char *graph_place(const job *j)
{
    if (j->graph_number == 1 && j->title.end.count == 0)
        return j->reader->in->name;
    char *const place = PG_NEW(j->cx, char, sizeof j->cx->message);
    snprintf(place, sizeof j->cx->message, "%s: %s", j->reader->in->name, graph_name(j).string);
    return place;
}

void graph_fail(const job *j, pg_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(j->cx->message, sizeof j->cx->message, format, arguments);
    va_end(arguments);
    pg_fail(j->cx, status, "%s: %s", graph_place(j), j->cx->message);
}

/* Without a word, a tool that waits for the keyboard seems to hang. */
static void tell_of_terminal(const char *path, const char *option_name)
{
    const bool standard_input = text_among(text_of(path), "-|/dev/stdin|/dev/fd/0");
    if (standard_input ? isatty(STDIN_FILENO) : strcmp(path, "/dev/tty") == 0)
        message("reading %s%s from the terminal; end with Ctrl-D, or name a file",
                option_name ? "--" : "a graph", option_name ? option_name : "");
}

input *open_second_input(const job *j, const char *name)
{
    const char *const path = j->operands_taken < j->operands.count ? j->operands.at[j->operands_taken] : "-";
    if (strcmp(path, "-") == 0 && strcmp(given(j, name), "-") == 0)
        usage_fail(j, "--%s and the graph cannot both come from standard input", name);
    tell_of_terminal(given(j, name), name);
    return input_open(j->cx, given(j, name));
}

static output *begin_answer(job *j)
{
    pg_phase(j->cx, PHASE_WRITE);
    j->answers++;
    return j->out;
}

output *begin_line(job *j)
{
    char digits[MOST_DIGITS];
    if (given(j, "label"))
        label_rows(j->out, j->title.end.count > 0 ? name_of(&j->title, 0)
                                                  : (text){digits, format_digits(digits, j->graph_number)});
    return begin_answer(j);
}

output *begin_table(job *j)
{
    if (j->answers > 0 && !given(j, "label"))
        put_char(j->out, '\n');
    return begin_line(j);
}

void write_document(job *j, const document *doc)
{
    const bool binary = !given(j, "text") && (given(j, "binary") || (doc->binary && !j->to_terminal));
    (binary ? write_binary_stream : write_text_stream)(begin_answer(j), doc);
}

static _Noreturn void print_help_or_version(const job *j)
{
    output *const out = open_destination(j->cx, NULL);
    if (given(j, "help"))
        put_help(out, j->tool);
    else
        put_format(out, "%s (pgraph) %s\n", j->tool->name, PGRAPH_VERSION);
    close_destination(out);
    pg_release(j->cx, 0);
    exit(EXIT_SUCCESS);
}

static void start_job(pg_context *cx, void *data)
{
    job *const j = data;
    parse_options(j);
    if (given(j, "help") || given(j, "version"))
        print_help_or_version(j);
    if (given(j, "binary") && given(j, "text"))
        usage_fail(j, "--binary and --text exclude each other");
    not_used_yet(j, "binary", "where no stream is written");
    not_used_yet(j, "text", "where no stream is written");
    not_used_yet(j, "label", "where no report is written");
    cx->threads = (unsigned)given_number(j, "threads", 1, MOST_THREADS, count_cores());
    pg_open_pool(cx);
    if (j->tool->start)
        j->tool->start(j);
    if (j->tool->traits & READS)
        j->path = j->operands_taken < j->operands.count ? take_operand(j) : "-";
    if (j->operands_taken < j->operands.count)
        usage_fail(j, "'%s' is one operand too many", shown(text_of(take_operand(j))).string);

    j->out = open_destination(cx, given(j, "output"));
    j->to_terminal = isatty(j->out->descriptor);
    start_watching(cx, given(j, "stats"));
    if (j->tool->traits & THREADED)
        pg_count(cx, "threads", cx->threads);
}

/* Lets the reader copy its input to the output as it goes, so that the next stage of a pipeline can start
 * early. That is right only if the tool is sure to write this graph, unchanged and in the same form.
 * has_option does not mark --binary and --text as used, since they have an effect only once a stream is
 * written. */
static void allow_passing(const job *j)
{
    reader *const from = j->reader;
    if (!(j->tool->traits & STREAMS) || j->report || j->state || j->drops_graphs || j->to_terminal ||
        from->options.unweighted || from->options.points)
        return;
    from->pass_text = has_option(j, "binary") ? NULL : j->out;
    from->pass_binary = has_option(j, "text") ? NULL : j->out;
}

static void open_input(pg_context *cx, void *data)
{
    job *const j = data;
    pg_phase(cx, PHASE_READ);
    prepare_heap(cx);
    if (given(j, "coords"))
        tell_of_terminal(given(j, "coords"), "coords");
    tell_of_terminal(j->path, NULL);
    j->reader = open_reader(j);
    /* A report does not judge the sections that it prints, so the reader must drop or refuse bad ones as
     * usual. */
    if (j->report)
        j->reader->options.judging = false;
    allow_passing(j);
}

void answer_graph(job *j, document *doc, uint64_t number)
{
    graph_action *const action = j->report ? j->report->report : j->tool->action;
    pg_count(j->cx, "graphs", 1);
    pg_count(j->cx, "vertices", doc->graph.vertex_count);
    pg_count(j->cx, "edges", doc->graph.edge_count);
    j->graph_number = number;
    j->title = doc->title;
    if (action)
        action(j, doc);
    j->title = (names){0};
}

/* Reads and answers each graph in turn. A small graph after the first suggests that many more follow, so
 * those are answered in batches. The output is flushed whenever the input pauses, since its writer may be
 * waiting for the answers. */
static void answer_graphs(job *j)
{
    const bool takes_batches = j->tool->traits & THREADED && j->cx->threads > 1 && !j->state;
    for (bool after_small = false;;) {
        const pg_mark mark = pg_take_mark(j->cx);
        document doc;
        if (!(takes_batches && after_small && answer_batch(j, &doc))) {
            pg_phase(j->cx, PHASE_READ);
            if (!input_is_ready(j->reader->in))
                output_flush(j->out);
            if (!read_graph(j->reader, &doc))
                return;
        }
        /* Only the first graph is passed on, since later ones may be read ahead of their turn. */
        j->reader->pass_text = j->reader->pass_binary = NULL;
        answer_graph(j, &doc, j->reader->graph_count);
        after_small = is_small(&doc) && j->reader->graph_count > 1;
        pg_release(j->cx, mark);
        if (after_small && !j->cx->spares)
            pg_keep_spares(j->cx);
    }
}

static void answer_all(pg_context *cx, void *data)
{
    (void)cx;
    job *const j = data;
    if (j->reader)
        answer_graphs(j);
    if (j->tool->finish)
        j->tool->finish(j);
    if (j->answers > 0 || !j->reader)
        warn_of_unused_options(j);
    close_destination(j->out);
}

/* Flushes the output without risking a deadlock. The program that writes our input may read none of our
 * output until it has written everything. So while the output is stalled, input is read and thrown away. */
static void flush_discarding(output *out, input *in)
{
    for (output_flush(out); out->stalled && !input_is_all_read(in); output_flush(out)) {
        struct pollfd either[] = {{in->descriptor, POLLIN, 0}, {out->descriptor, POLLOUT, 0}};
        if (poll(either, 2, -1) > 0 && either[0].revents)
            input_skip(in, input_peek(in, 1).length);
    }
}

/* Writes out the answers so far. If the output is a stream that has begun, or goes to a later stage, a record
 * of the failure is added, so that its reader fails too. */
static void flush_after_failure(pg_context *cx, void *data)
{
    (void)cx;
    const job *const j = data;
    struct stat file;
    const bool piped =
        fstat(j->out->descriptor, &file) == 0 && (S_ISFIFO(file.st_mode) || S_ISSOCK(file.st_mode));
    const bool passed = j->reader && j->reader->has_passed;
    j->out->impatient = passed;
    if (j->tool->traits & STREAMS && !j->report && !j->streamless && (piped || j->answers > 0 || passed))
        write_failure(j->out, j->status);
    if (passed)
        flush_discarding(j->out, j->reader->in);
    j->out->impatient = false;
    output_flush(j->out);
}

/* Whether the input reports the failure of an earlier stage of this same pipeline. That stage has just said
 * why, so this one adds no message. A failure that was stored in a file does not count. */
static bool is_explained(const job *j)
{
    struct stat file;
    return j->reader && j->reader->failed_stage && !j->reader->failed_apart &&
           (strcmp(j->path, "-") == 0 ? fstat(STDIN_FILENO, &file) : stat(j->path, &file)) == 0 &&
           !S_ISREG(file.st_mode);
}

static void report_failure(job *j)
{
    const reader *const from = j->reader;
    const bool wrong = from && from->wrong_section && j->tool->traits & JUDGES;
    j->status = j->cx->status == PG_NOT_PLANAR || wrong ? EXIT_NO : EXIT_TROUBLE;
    if (from && from->failed_stage)
        j->status = from->failed_stage;
    if (!is_explained(j) && (!j->out || j->out->error != EPIPE))
        message("%s", j->cx->message);
    if (j->out && !j->out->error)
        pg_try(j->cx, flush_after_failure, j);
    abandon_destination();
}

/* A failure frees all that its pg_try has allocated. The run therefore has three separate steps, so that the
 * output and the reader, which the first two open, are still there for report_failure. */
int run_tool(const tool *self, int argc, char **argv)
{
    pg_context cx = {0};
    job j = {.cx = &cx, .tool = self, .words = argv + PG_MIN(argc, 1)};
    prepare_process();
    name_program(self->name);
    if (pg_try(&cx, start_job, &j) != PG_OK ||
        (self->traits & READS && pg_try(&cx, open_input, &j) != PG_OK) ||
        pg_try(&cx, answer_all, &j) != PG_OK)
        report_failure(&j);
    stop_watching();
    pg_release(&cx, 0);
    return j.status;
}
