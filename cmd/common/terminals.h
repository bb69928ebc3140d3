/* The two sets of vertices that --sources and --sinks name, for the tools that find the cut between them. */
#ifndef TERMINALS_H
#define TERMINALS_H

#include "cmd/common/tool.h"

/* clang-format off */
#define TERMINAL_OPTIONS \
    {"sources", "A", "in place of S: the vertices in file A, a name to a line", NULL}, \
    {"sinks", "B", "in place of T: those in file B", NULL}
/* clang-format on */

typedef struct terminal_files terminal_files;

typedef struct {
    pg_vertices sources, sinks;
} terminals;

/* For `start`, after it has taken its operands. Reads both files; returns NULL if neither option is given. */
terminal_files *read_terminal_files(const job *j);

/* Finds the names in one graph; each vertex is listed once. Fails, with the file and the line, on an unknown
 * name, an empty set or a vertex in both. So the result is fit for pg_cut_between. */
terminals terminals_in(const job *j, const terminal_files *files, const document *doc);

/* Returns the vertex that a line of a list names, or PG_NONE. The line is taken as it stands, or else without
 * the blanks round it, and with a report's escapes or else without. */
pg_vertex vertex_on_line(const name_table *table, text line, text_buffer *scratch);

#endif
