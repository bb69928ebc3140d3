/* A loop whose turns are independent, shared among the threads in slices. */
#ifndef PG_SLICES_H
#define PG_SLICES_H

#include "lib/base/context.h"

/* Takes the turns from `begin` up to `end`. It can neither allocate nor fail. */
typedef void pg_slice(void *data, uint32_t begin, uint32_t end);

void pg_in_slices(pg_context *cx, uint32_t count, pg_slice *slice, void *data);

#endif
