/* The options --parts K and --min-size M, for the tools that have them. */
#ifndef PARTS_H
#define PARTS_H

#include "cmd/common/tool.h"
#include "lib/cut_tree/cut_tree.h"

/* Refuses a bad K or M before any input is read. */
void check_parts(job *j);

uint32_t given_min_size(const job *j);

/* Returns the parts that the cut tree gives, and warns if they are fewer than K. */
pg_parts need_parts(job *j, document *doc);

#endif
