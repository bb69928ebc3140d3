/* The one option parser. Options and operands may be mixed, and `--` ends the options. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "cmd/common/tool.h"

/* Fills in the job's settings, operands and report. */
void parse_options(job *j, int argc, char **argv);

/* An option that nothing has asked for cannot have had an effect. */
void warn_of_unused_options(const job *j);

void put_help(output *out, const tool *self);

#endif
