/* Adds the cycles that the greedy rule chose to the regions, without writing them out.
 *
 * Where a cycle's edges were not kept, its root is searched from again, and the cycles of that root are
 * painted cell by cell, so that the paths that they share count once. */
#include "lib/graph/graph.h"
#include "lib/planar_basis/cells.h"
#include "lib/planar_basis/roots.h"

#include <pthread.h>

enum { CYCLES_PER_TASK = 64 };

typedef struct {
    const pg_regions *regions;
    const pg_batch *cycles;
    PG_LIST(uint32_t) hidden; /* the cycles of the batch to search for again, by root, then by rank */
    pthread_mutex_t lock;
} job;

typedef struct {
    pg_context *cx;
    pg_search search;
    pg_cells cells;
} worker;

/* Paints each cell with the cycle just round it and with the next. `number` has the chords' cycles. */
static void paint_cells(worker *w, job *j, const uint32_t *number)
{
    const uint32_t count = (uint32_t)w->cells.cells.count;
    const pg_cell *cell = w->cells.cells.at;
    uint32_t *parent = PG_NEW(w->cx, uint32_t, count);
    pg_colour *colour = PG_NEW(w->cx, pg_colour, count);
    for (uint32_t c = 1; c < count; c++) {
        parent[c] = cell[c].parent;
        colour[c] = number[c - 1];
    }
    /* Turns the tree of cells so that the outer one is its root. */
    for (uint32_t c = w->cells.outer; c > 0; c = cell[c].parent) {
        parent[cell[c].parent] = c;
        colour[cell[c].parent] = number[c - 1];
    }
    parent[w->cells.outer] = PG_NONE;
    const pg_vertex *preorder = pg_preorder_of(w->cx, parent, count).vertex;
    for (uint32_t i = count; i-- > 1;) {
        const uint32_t c = preorder[i];
        colour[c] += (uint64_t)cell[c].faces << 32;
        colour[parent[c]] += colour[c] >> 32 << 32;
    }
    colour[w->cells.outer] = PG_BLANK;
    pthread_mutex_lock(&j->lock);
    for (uint32_t i = 1; i < count; i++) {
        const uint32_t c = preorder[i];
        for (uint32_t s = cell[c].first; s != PG_NONE; s = w->cells.stretches.at[s].next) {
            pg_paint(j->regions, w->cells.stretches.at[s].span, colour[c]);
            pg_paint(j->regions, w->cells.stretches.at[s].span, colour[parent[c]]);
        }
    }
    pthread_mutex_unlock(&j->lock);
}

static const pg_candidate *hidden_cycle(const job *j, size_t i)
{
    return &j->cycles->candidates.at[j->hidden.at[i]];
}

/* Searches again from the root of some hidden cycles, which are in order, as the chords will be. */
static void paint_root(worker *w, job *j, size_t first, uint32_t count)
{
    const pg_candidate *longest = hidden_cycle(j, first + count - 1);
    pg_search_vertex(&w->search, longest->root, longest->length);
    const pg_mark mark = pg_take_mark(w->cx);
    uint32_t *chords = PG_NEW(w->cx, uint32_t, w->search.chords.count),
             *number = PG_NEW(w->cx, uint32_t, count);
    pg_sort_chords(&w->search, chords);
    for (uint32_t i = 0, found = 0; found < count; i++) {
        if (w->search.chords.at[chords[i]].dart / 2 == hidden_cycle(j, first + found)->closing) {
            number[found] = j->hidden.at[first + found];
            chords[found++] = chords[i];
        }
    }
    pg_find_cells(&w->cells, &w->search, chords, count);
    pg_search_clear(&w->search);
    paint_cells(w, j, number);
    pg_release(w->cx, mark);
}

/* A root's cycles belong to the task that has the first of them. */
static void paint_tasks(pg_context *cx, pg_tasks *tasks, void *data)
{
    job *j = data;
    worker w = {cx, pg_search_in(cx, &j->regions->atlas->network), pg_cells_in(cx, j->regions->atlas)};
    for (size_t task; pg_next_task(tasks, &task);) {
        for (size_t i = task * CYCLES_PER_TASK; i < PG_MIN((task + 1) * CYCLES_PER_TASK, j->hidden.count);
             i++) {
            const pg_vertex root = hidden_cycle(j, i)->root;
            if (i > 0 && hidden_cycle(j, i - 1)->root == root)
                continue;
            uint32_t count = 1;
            while (i + count < j->hidden.count && hidden_cycle(j, i + count)->root == root)
                count++;
            paint_root(&w, j, i, count);
        }
    }
    pg_release(cx, 0);
}

static bool by_root(const void *data, uint32_t a, uint32_t b)
{
    const pg_candidate *cycles = data;
    return cycles[a].root != cycles[b].root ? cycles[a].root < cycles[b].root
                                            : cycles[a].rank < cycles[b].rank;
}

void pg_add_chosen(pg_context *cx, pg_regions *regions, const pg_batch *cycles)
{
    pg_phase(cx, "regions");
    const pg_mark mark = pg_take_mark(cx);
    job j = {.regions = regions, .cycles = cycles, .lock = PTHREAD_MUTEX_INITIALIZER};
    pg_inside inside = {0};
    for (uint32_t i = 0; i < cycles->candidates.count; i++) {
        const pg_candidate *cycle = &cycles->candidates.at[i];
        regions->cycle[regions->cycle_count++] =
            (pg_cycle){.weight = cycle->length >> 32, .root = cycle->root, .edge = cycle->closing};
        if (cycle->lone != PG_NONE) {
            pg_paint(regions, (pg_span){cycle->lone, cycle->lone + 1}, pg_colour_of(1, i));
        } else if (cycle->dart_count > 0) {
            const pg_darts darts = {pg_darts_of(cycles, cycle), cycle->dart_count};
            const pg_colour colour = pg_colour_of(pg_find_inside(cx, regions->atlas, darts, &inside), i);
            for (size_t k = 0; k < inside.spans.count; k++)
                pg_paint(regions, inside.spans.at[k], colour);
        } else {
            PG_PUSH(cx, j.hidden, i);
        }
    }
    pg_sort(cx, j.hidden.at, j.hidden.count, by_root, cycles->candidates.at);
    if (j.hidden.count > 0)
        pg_parallel(cx, j.hidden.count / CYCLES_PER_TASK + 1, paint_tasks, &j);
    pg_release(cx, mark);
}
