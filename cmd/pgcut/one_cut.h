/* The reports on one cut: between S and T, between two sets, or the lightest of all. */
#ifndef ONE_CUT_H
#define ONE_CUT_H

#include "cmd/common/tool.h"

/* j->state is the result of read_terminal_files. */
void report_weight(job *j, document *doc);
void report_edges(job *j, document *doc);
void report_side(job *j, document *doc);

#endif
