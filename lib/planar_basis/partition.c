#include "lib/planar_basis/partition.h"

pg_partition pg_partition_of(pg_context *cx, const uint32_t *class, uint32_t count, uint32_t class_limit)
{
    const pg_groups groups = pg_group(cx, class, count, class_limit);
    pg_partition p = {.member = groups.item,
                      .seat = PG_NEW(cx, struct pg_seat, count),
                      .classes = PG_NEW(cx, pg_class, count),
                      .touched = PG_NEW(cx, uint32_t, count)};
    for (uint32_t k = 0; k < class_limit; k++) {
        const uint32_t begin = groups.start[k], end = groups.start[k + 1];
        for (uint32_t place = begin; place < end; place++)
            p.seat[p.member[place]] = (struct pg_seat){p.class_count, place};
        if (begin < end)
            p.classes[p.class_count++] = (pg_class){begin, begin, end};
    }
    pg_free(cx, groups.start);
    return p;
}

void pg_mark_span(pg_partition *p, pg_span span)
{
    for (uint32_t x = span.begin; x < span.end; x++) {
        const struct pg_seat seat = p->seat[x];
        pg_class *class = &p->classes[seat.class];
        if (class->middle == class->begin)
            p->touched[p->touched_count++] = seat.class;
        const uint32_t place = class->middle++, other = p->member[place];
        p->member[p->seat[other].place = seat.place] = other;
        p->member[p->seat[x].place = place] = x;
    }
}

void pg_split_classes(pg_partition *p)
{
    while (p->touched_count > 0) {
        pg_class *class = &p->classes[p->touched[--p->touched_count]];
        const pg_class marked = {class->begin, class->begin, class->middle};
        const pg_class rest = {class->middle, class->middle, class->end};
        const bool few = marked.end - marked.begin <= rest.end - rest.begin;
        const pg_class smaller = few ? marked : rest;
        *class = few ? rest : marked;
        for (uint32_t place = smaller.begin; place < smaller.end; place++)
            p->seat[p->member[place]].class = p->class_count;
        if (smaller.begin < smaller.end)
            p->classes[p->class_count++] = smaller;
    }
}
