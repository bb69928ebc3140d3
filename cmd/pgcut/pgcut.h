/* The reports of pgcut. */
#ifndef PGCUT_H
#define PGCUT_H

#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"

/* On one cut: between S and T, between two sets, or the lightest of all. j->state is the result of
 * read_terminal_files. */
graph_action report_weight, report_edges, report_side;

/* On the cuts of the cut tree. */
graph_action report_all, report_classes, report_bottlenecks, report_parts;
decimal given_threshold(const job *j);

/* j->state is the input of queries. Every graph is asked the same ones. */
graph_action report_pairs;

#endif
