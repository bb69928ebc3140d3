/* The recursion of section 5 of the paper: split a piece, copy out its two sides, and go on with those. */
#include "lib/separator/separator.h"
#include "lib/separator/radial.h"

#include <stdatomic.h>

enum {
    SMALL = 64,    /* in a large graph, a piece up to this size is left whole */
    SHARED = 2048, /* a piece above this size may have its sides split by different threads */
};

typedef struct {
    pg_radial radial;
    uint32_t begin; /* of its vertices in the order */
} piece;

typedef struct {
    pg_vertex *order;
    uint64_t *record; /* per piece: where it ends, above its size, above whether it has a curve */
    atomic_uint record_count;
    uint32_t small;
    uint32_t grain; /* a task splits a larger piece once, and a smaller one all the way */
    piece *tasks, *sides;
} splitter;

static void discard(pg_context *cx, pg_radial radial)
{
    pg_free(cx, radial.site);
    pg_free(cx, radial.corner);
}

/* Puts the largest component on side 0, or splits it if it is too large, and each other on the smaller side.
 */
static pg_split choose_sides(pg_context *cx, pg_radial *radial, pg_vertex *queue, pg_vertex *curve)
{
    const uint32_t n = radial->vertex_count;
    const pg_component largest = pg_spread(radial, queue);
    pg_split split = {{largest.count, 0}, 0};
    if (3 * largest.count > 2 * n)
        split = pg_find_curve(cx, radial, largest, curve);
    for (uint32_t i = 0, side = 0; i < n; i++) {
        if (queue + i == largest.vertex) {
            i += largest.count - 1;
            continue;
        }
        pg_site *site = &radial->site[queue[i]];
        if (site->level == 0)
            side = split.side[1] < split.side[0];
        site->side = side;
        split.side[side]++;
    }
    return split;
}

static void record(splitter *s, uint32_t begin, uint32_t size, bool curve)
{
    s->record[atomic_fetch_add(&s->record_count, 1)] = (uint64_t)(begin + size) << 32 | size << 1 | curve;
}

/* Lists a curve so that it ends in its vertex of greatest degree, which then no search from the others meets.
 */
static void place_curve(const pg_radial *radial, const pg_vertex *curve, uint32_t length, pg_vertex *order)
{
    uint32_t last = 0;
    for (uint32_t i = 1; i < length; i++)
        if (pg_degree(radial, curve[i]) >= pg_degree(radial, curve[last]))
            last = i;
    for (uint32_t i = 0; i < length; i++)
        order[i] = radial->site[curve[(last + 1 + i) % length]].name;
}

/* Splits a piece once. Sides that need no more splitting come back without vertices. */
static void split_piece(pg_context *cx, splitter *s, piece p, piece sides[2])
{
    const uint32_t n = p.radial.vertex_count;
    pg_vertex *queue = PG_NEW(cx, pg_vertex, 2 * n), *curve = queue + n;
    const pg_split split = choose_sides(cx, &p.radial, queue, curve);
    place_curve(&p.radial, curve, split.length, s->order + p.begin + n - split.length);
    record(s, p.begin, n, true);
    for (uint32_t side = 0; side < 2; side++) {
        const uint32_t count = split.side[side], begin = p.begin + side * split.side[0];
        sides[side] = (piece){.begin = begin};
        if (count > s->small) {
            sides[side].radial = pg_copy_side(cx, &p.radial, queue, side, count);
        } else if (count > 0) {
            for (uint32_t i = 0, placed = 0; placed < count; i++)
                if (p.radial.site[queue[i]].side == side)
                    s->order[begin + placed++] = p.radial.site[queue[i]].name;
            record(s, begin, count, false);
        }
    }
    pg_free(cx, queue);
}

static void split_tasks(pg_context *cx, pg_tasks *tasks, void *data)
{
    splitter *s = data;
    piece stack[128]; /* a side is at most 3/4 of its piece */
    for (size_t task; pg_next_task(tasks, &task);) {
        const bool once = s->tasks[task].radial.vertex_count > s->grain;
        split_piece(cx, s, s->tasks[task], once ? &s->sides[2 * task] : stack);
        for (size_t count = once ? 0 : 2; count > 0;) {
            const piece p = stack[--count];
            if (p.radial.vertex_count == 0)
                continue;
            split_piece(cx, s, p, stack + count);
            count += 2;
            discard(cx, p.radial);
        }
    }
}

/* Sorted records are in postorder, and a piece's children are the pieces without a parent that lie within it.
 */
static const pg_piece *link_pieces(pg_context *cx, uint64_t *records, uint32_t count)
{
    pg_piece *pieces = PG_NEW(cx, pg_piece, count);
    uint32_t *orphans = PG_NEW(cx, uint32_t, count), orphan_count = 0;
    pg_sort_words(cx, records, count);
    for (uint32_t p = 0; p < count; p++) {
        const uint32_t end = (uint32_t)(records[p] >> 32), begin = end - ((uint32_t)records[p] >> 1);
        pieces[p] = (pg_piece){PG_NONE, end, records[p] & 1};
        while (orphan_count > 0 && pieces[orphans[orphan_count - 1]].end > begin)
            pieces[orphans[--orphan_count]].parent = p;
        orphans[orphan_count++] = p;
    }
    pg_free(cx, orphans);
    return pieces;
}

const pg_separators *pg_separate(pg_context *cx, const pg_plane *plane)
{
    pg_phase(cx, "separators");
    const uint32_t n = plane->graph.vertex_count;
    splitter s = {.order = PG_NEW(cx, pg_vertex, n),
                  .grain = PG_MAX(n / 16 / PG_MAX(cx->threads, 1), SHARED)};
    s.small = PG_MIN(n / 64 + 8, SMALL);
    s.record = PG_NEW(cx, uint64_t, 2 * n + 1);
    s.tasks = PG_NEW(cx, piece, 1);
    s.tasks[0] = (piece){pg_radial_of(cx, plane), 0};
    for (size_t count = 1, left; count > 0; count = left) {
        s.sides = PG_ZEROS(cx, piece, 2 * count);
        pg_parallel(cx, count, split_tasks, &s);
        for (size_t i = 0; i < count; i++)
            discard(cx, s.tasks[i].radial);
        pg_free(cx, s.tasks);
        s.tasks = s.sides;
        left = 0;
        for (size_t i = 0; i < 2 * count; i++)
            if (s.sides[i].radial.vertex_count > 0)
                s.tasks[left++] = s.sides[i];
    }
    pg_separators *separators = PG_NEW(cx, pg_separators, 1);
    const uint32_t count = s.record_count;
    *separators = (pg_separators){s.order, count, link_pieces(cx, s.record, count)};
    pg_free(cx, s.tasks);
    pg_free(cx, s.record);
    pg_count(cx, "pieces", count);
    pg_count(cx, "top separator", n - (count > 1 ? separators->piece[count - 2].end : 0));
    return separators;
}
