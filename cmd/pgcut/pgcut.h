/* The reports of pgcut. */
#ifndef PGCUT_H
#define PGCUT_H

#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"
#include "cmd/common/weight_options.h"

/* On one cut: between S and T, between two sets, or the lightest of all. j->state is the result of
 * read_terminal_files. */
graph_action report_one_cut, report_side;

/* Sets the vertices that the operands S and T name, or fails. */
void find_operands(const job *j, const document *doc, pg_vertex end[2]);

/* Returns whether the graph has a cut at all, and warns if not. */
bool has_a_cut(const job *j, const document *doc);

/* Ends a row with a dart's tail and head, its weight, and its id if edges have ids. */
void put_dart_row(output *out, const document *doc, pg_dart d);

/* On every minimum cut, or every cut up to a weight. j->state is as for one cut. */
graph_action report_every;
uint64_t given_max_cuts(const job *j, uint64_t otherwise);

/* On the cuts of the cut tree. */
graph_action report_all, report_classes, report_bottlenecks, report_parts;

/* j->state is the input of queries. Every graph is asked the same ones. */
graph_action report_pairs;

#endif
