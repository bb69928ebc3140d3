/* Partition refinement: splits classes of numbers by a set, in time proportional to the set. */
#ifndef PG_PLANAR_BASIS_PARTITION_H
#define PG_PLANAR_BASIS_PARTITION_H

#include "lib/planar_basis/atlas.h"

typedef struct {
    uint32_t begin, middle, end; /* in `member`; those before the middle are marked */
} pg_class;

typedef struct {
    uint32_t *member; /* class by class */
    struct pg_seat {
        uint32_t class, place;
    } * seat; /* per number */
    pg_class *classes;
    uint32_t *touched;
    uint32_t class_count, touched_count;
} pg_partition;

/* Starts from the classes given, which are below class_limit. */
pg_partition pg_partition_of(pg_context *cx, const uint32_t *class, uint32_t count, uint32_t class_limit);

/* Marks numbers that are not marked yet. */
void pg_mark_span(pg_partition *partition, pg_span span);

/* Splits each class that is partly marked, and clears the marks. The smaller parts become the last classes.
 */
void pg_split_classes(pg_partition *partition);

#endif
