/* Memory from malloc, laid out for large pages. Only context.c uses it. */
#ifndef PG_BASE_PAGES_H
#define PG_BASE_PAGES_H

#include <stddef.h>

/* This stands at the start of each block. */
typedef struct {
    size_t bytes;   /* The block's size. */
    size_t padding; /* So many unused bytes come before it. */
} pg_extent;

/* These work as realloc and free do. */
pg_extent *pg_reallocate(pg_extent *old, size_t bytes);
void pg_deallocate(pg_extent *block);

#endif
