/* The operands S and T, and the usual slips in giving them. */
#ifndef OPERANDS_H
#define OPERANDS_H

#include "cmd/common/tool.h"

/* For `start`. If the file stands in the place of a vertex, fails and says what was meant. */
void take_two_vertices(job *j);

#endif
