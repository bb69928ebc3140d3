/* What all tools share. A tool describes itself, and run_tool does the rest: options, input, a call for each
 * graph, output, messages and the exit status. */
#ifndef TOOL_H
#define TOOL_H

#include "formats/format.h"

enum { EXIT_NO = 1, EXIT_TROUBLE = 2 };

/* No progress is shown in these two phases: the tool may be waiting for another, or writing to the screen. */
#define PHASE_READ "read"
#define PHASE_WRITE "write"

typedef struct job job;

/* Deals with one graph. What it allocates is released before the next. */
typedef void graph_action(job *j, document *doc);

/* A list of options ends with one without a name. */
typedef struct {
    const char *name;     /* without the dashes */
    const char *argument; /* as --help calls it; NULL for a flag */
    const char *help;
    graph_action *report; /* if set, runs in place of the tool's own action; reports exclude each other */
} option;

typedef enum {
    READS = 1,    /* takes [FILE] as its last operand, and the input options */
    STREAMS = 2,  /* takes --binary and --text, and its own action ends in write_document */
    THREADED = 4, /* takes --threads; a tool without a `state` also answers small graphs in batches */
    JUDGES = 8,   /* reads with read_options.judging, and exits with EXIT_NO on a wrong section */
    REPORTS = 16, /* its reports are rows, so it takes --label */
    CUTS = 64,    /* it takes the weights for capacities */
} tool_trait;

typedef struct {
    const char *name;
    const char *operands; /* for the usage line */
    const char *purpose, *example;
    unsigned traits;
    const option *options;
    /* Each of the three may be NULL. A tool that reads nothing does its work in `finish`. */
    void (*start)(job *j); /* before anything is opened: takes operands and checks options */
    graph_action *action;
    void (*finish)(job *j); /* after the last graph */
} tool;

typedef struct {
    const option *option;
    const char *value;
    bool used;              /* the tool has asked for it */
    const char *why_unused; /* from not_used_yet */
} setting;

struct job {
    pg_context *cx;
    const tool *tool;
    char **words; /* of the command line, after the program's name; the last is NULL */
    PG_LIST(setting) settings;
    PG_LIST(const char *) operands;
    size_t operands_taken;
    const option *report; /* the one asked for, or NULL */
    const char *path;     /* of the input; "-" for standard input */
    reader *reader;
    output *out;
    bool to_terminal;
    uint64_t graph_number;  /* of the present graph, from 1 */
    names title;            /* the name of the present graph, if it has one */
    uint64_t answers;       /* streams and reports begun so far */
    bool streamless;        /* set by `start` if the tool's own action writes no stream in this run */
    bool drops_graphs;      /* set by `start` if some graphs may be left out of the output */
    bool warned_of_section; /* warn_of_section has spoken in this run */
    int status;             /* to exit with, if nothing fails */
    void *state;            /* the tool's own; what `start` allocates lasts to the end */
};

/* Returns the exit status. A pg_fail with PG_NOT_PLANAR makes it EXIT_NO, and any other EXIT_TROUBLE. */
int run_tool(const tool *self, int argc, char **argv);

/* Returns an option's last argument, "" for a flag that is given, and NULL for what is not. A run ends
 * with a warning of each option that was given and never asked for, so ask only where the answer matters. */
const char *given(const job *j, const char *name);

/* For `start`, after it has called given() only to check an option: takes back the mark of use. Unless the
 * tool asks for the option again, the run ends with the warning "--NAME has no effect " and the reason, such
 * as "on a report". */
void not_used_yet(const job *j, const char *name, const char *reason);

/* Returns an option's argument as a number from least to most, or `otherwise` if it is not given. */
uint64_t given_number(const job *j, const char *name, uint64_t least, uint64_t most, uint64_t otherwise);

/* Returns the place of an option's argument among `choices`, such as "min|max|sum", or -1 if not given. */
int given_choice(const job *j, const char *name, const char *choices);

/* The options that say how to read a graph, and the function that opens j->path as they ask. */
extern const option input_options[];
reader *open_reader(const job *j);

/* Returns the next operand, or NULL. Those that `start` leaves, FILE aside, are an error. */
const char *take_operand(job *j);

/* For `start`, after it has taken its operands: opens the file that an option names, which may be "-". */
input *open_second_input(const job *j, const char *name);

/* Turns a file of vertex names into UTF-8 as graphs are, unless the graph's own names are not UTF-8. */
void decode_like_names(input *in, const document *doc);

/* Returns the vertex on the next line of such a file, or PG_NONE at its end. Passes over empty lines and
 * comments, and fails on an unknown name. */
pg_vertex next_listed_vertex(input *in, const name_table *table);

/* Both print the tool's name and one line on standard error, whatever the user's text holds. */
void message(const char *format, ...) __attribute__((format(printf, 1, 2)));
#define warning(...) message("warning: " __VA_ARGS__)

/* Names the activity on the progress line, such as "drawing", until the next call or until the tool reads or
 * writes. NULL gives "working". The line shows the greatest share that pg_progress has told since. */
void announce(const char *activity);

/* Whether a graph is small. Such a graph may be answered in a batch, on one thread, and is not worth any
 * effort to save memory. */
bool is_small(const document *doc);

/* Returns "graph 'NAME'" for the present graph, or "graph NUMBER" if it has no name. */
shown_text graph_name(const job *j);

/* Returns the start of a message about the present graph: the input's name, and graph_name unless this is a
 * first graph without a name. It lasts until the next graph is read. */
const char *graph_place(const job *j);

/* Fails, and points to --help. */
_Noreturn void usage_fail(const job *j, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Fails, with graph_place before the words. */
_Noreturn void graph_fail(const job *j, pg_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* A report calls one of these once its computing is done, and writes to the result: begin_line if it has one
 * row for each graph, and else begin_table. Tables are set apart by an empty line, or by the labels of
 * --label. */
output *begin_line(job *j);
output *begin_table(job *j);

/* Writes the stream, in the form that was asked for or else the one that was read. */
void write_document(job *j, const document *doc);

#endif
