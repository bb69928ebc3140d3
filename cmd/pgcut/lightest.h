/* The reports on the cut tree's lightest cuts. */
#ifndef LIGHTEST_H
#define LIGHTEST_H

#include "cmd/common/tool.h"

void report_bottlenecks(job *j, document *doc);
void report_parts(job *j, document *doc);

#endif
