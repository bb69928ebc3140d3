/* The options whose argument is a weight. */
#ifndef WEIGHT_OPTIONS_H
#define WEIGHT_OPTIONS_H

#include "cmd/common/tool.h"

/* Returns the argument of an option that is given, or fails. `start` calls this to refuse a bad one early. */
decimal given_weight(const job *j, const char *name);

/* Returns --max-weight in the graph's unit, or PG_MAX_TOTAL if that is less or the option is not given. */
pg_weight given_max_weight(const job *j, const document *doc);

#endif
