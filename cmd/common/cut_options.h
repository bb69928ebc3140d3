/* The options that pgcut and pgdraw share: --parts and --min-size, --sources and --sinks. */
#ifndef CUT_OPTIONS_H
#define CUT_OPTIONS_H

#include "cmd/common/tool.h"

/* Refuses a bad --parts or --min-size before any input is read. */
void check_parts(job *j);

uint32_t given_min_size(const job *j);

/* Returns the parts that the cut tree gives, and warns if they are fewer than were asked for. */
pg_parts need_parts(job *j, document *doc);

/* The cuts of the tree that reach --min-size, in the order of --bottlenecks. */
typedef struct {
    pg_cut_tree trees; /* one for each component */
    pg_preorder forest;
    pg_ranked_cuts cuts;
} ranking;

/* Ranks the cuts, and warns if --min-size leaves none. */
ranking need_ranking(job *j, document *doc);

/* Returns the minimum cut between two vertices that the cut tree gives. If they are in one component, the cut
 * is one of those that --bottlenecks ranks, and the side of s holds nothing of other components. */
pg_bipartition need_tree_cut(job *j, document *doc, pg_vertex s, pg_vertex t);

/* clang-format off */
#define TERMINAL_OPTIONS \
    {"sources", "A", "in place of S: the vertices that file A names, or its polygons, points or mask select", NULL}, \
    {"sinks", "B", "in place of T: those in file B", NULL}
/* clang-format on */

/* The files are kept whole, because every graph of the input is asked about the same names. */
typedef struct {
    input *sources, *sinks;
} terminal_files;

typedef struct {
    pg_vertices sources, sinks;
} terminals;

/* For `start`, after it has taken its operands. Reads both files; returns NULL if neither option is given. */
terminal_files *read_terminal_files(const job *j);

/* Finds the sets in one graph, and lists each vertex once. Fails, with the file and the line, on an unknown
 * name, an empty set or a vertex in both. So the result is fit for pg_cut_between. */
terminals terminals_in(const job *j, const terminal_files *files, const document *doc);

#endif
