/* Builds the regions of the cycles that the greedy rule chose, without writing the cycles out.
 *
 * The region tree needs the faces inside each cycle. For most cycles, that is the set which the greedy rule
 * used. The others were given a smaller set, which does as well for the rule but not here. For those the
 * search from their root is repeated, and the faces are enclosed cell by cell, so that nested cycles do not
 * each pay for all the faces within them. */
#include "lib/separator_method/roots.h"

#include <pthread.h>

enum { ROOTS_PER_TASK = 16 }; /* A thread takes so many roots at a time. */

/* A cycle whose inside is not known. */
typedef struct {
    pg_vertex root;
    uint32_t rank, cycle;
} pending_cycle;

typedef struct {
    pg_regions regions;
    const pg_cells *kept;
    PG_LIST(pending_cycle) pending;
    const uint32_t *by_root;  /* The pending cycles, sorted. */
    PG_LIST(uint32_t) firsts; /* Where each root begins in that order, and then where the last ends. */
    pthread_mutex_t lock;     /* It guards the regions. */
} second_round;

/* Gives the faces of each cell the two smallest pending cycles round it. `cycle` has, per cell, the number of
 * its chord's cycle, or PG_NONE if that is not pending. */
static void enclose_cells(pg_context *cx, second_round *r, const pg_cells *cells, const uint32_t *cycle)
{
    const uint32_t count = (uint32_t)cells->parent.count, *parent = cells->parent.at;
    const pg_cell_faces *const first = cells->intervals.at, *const end = first + cells->intervals.count;
    const uint32_t *preorder = pg_preorder_of(cx, parent, count).vertex;
    uint32_t *faces = PG_ZEROS(cx, uint32_t, count);
    for (const pg_cell_faces *at = first; at < end; at++)
        faces[at->cell] += at->faces.end - at->faces.begin;
    for (uint32_t i = count; i-- > 1;)
        faces[parent[preorder[i]]] += faces[preorder[i]];
    pg_enclosing *round = PG_NONES(cx, pg_enclosing, count);
    for (uint32_t i = 1; i < count; i++) {
        const uint32_t c = preorder[i];
        const pg_enclosing above = round[parent[c]];
        round[c] = cycle[c] == PG_NONE
                       ? above
                       : (pg_enclosing){{(pg_cycle_key)faces[c] << 32 | cycle[c], above.smallest[0]}};
    }
    pthread_mutex_lock(&r->lock);
    for (const pg_cell_faces *at = first; at < end; at++)
        for (int i = 0; i < 2 && round[at->cell].smallest[i] != PG_NO_CYCLE; i++)
            pg_enclose(&r->regions, at->faces, round[at->cell].smallest[i]);
    pthread_mutex_unlock(&r->lock);
}

/* Encloses the faces of one root's pending cycles. The search need only go up to the heaviest of those, since
 * leaving out longer chords does not change the ranks of the others. */
static void enclose_root(pg_cell_finder *finder, second_round *r, const uint32_t *index, uint32_t count)
{
    pg_context *cx = finder->search.cx;
    const pg_vertex root = r->pending.at[*index].root;
    pg_weight heaviest = 0;
    for (uint32_t i = 0; i < count; i++)
        heaviest = PG_MAX(heaviest, r->regions.cycle[r->pending.at[index[i]].cycle].weight);
    const pg_cells *cells = root < PG_KEEPING_ROOTS ? &r->kept[root] : &finder->cells;
    if (root >= PG_KEEPING_ROOTS)
        pg_find_cells(finder, root, pg_length_of(heaviest) | UINT32_MAX);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *cycle = PG_NONES(cx, uint32_t, cells->parent.count);
    for (uint32_t i = 0; i < count; i++)
        cycle[r->pending.at[index[i]].rank] = r->pending.at[index[i]].cycle;
    enclose_cells(cx, r, cells, cycle);
    pg_release(cx, mark);
}

static void enclose_tasks(pg_context *cx, pg_tasks *tasks, void *data)
{
    second_round *r = data;
    const uint32_t *first = r->firsts.at;
    pg_cell_finder finder = pg_cell_finder_in(cx, r->regions.map);
    for (size_t task; pg_next_task(tasks, &task);)
        for (size_t i = task * ROOTS_PER_TASK; i < PG_MIN((task + 1) * ROOTS_PER_TASK, r->firsts.count - 1);
             i++)
            enclose_root(&finder, r, r->by_root + first[i], first[i + 1] - first[i]);
}

static void enclose_pending(pg_context *cx, second_round *r)
{
    const pending_cycle *pending = r->pending.at;
    const uint32_t count = (uint32_t)r->pending.count;
    uint32_t *order = pg_ascending(cx, count);
    pg_sort_by_key(cx, order, count, &pending->root, sizeof *pending);
    for (uint32_t i = 0; i <= count; i++)
        if (i == 0 || i == count || pending[order[i]].root != pending[order[i - 1]].root)
            PG_PUSH(cx, r->firsts, i);
    r->by_root = order;
    pg_count(cx, "roots searched twice", r->firsts.count - 1);
    pg_parallel(cx, r->firsts.count / ROOTS_PER_TASK + 1, enclose_tasks, r);
}

pg_regions pg_regions_of_chosen(pg_context *cx, const pg_map *map, pg_cycle *space, pg_batch chosen,
                                const pg_cells kept[PG_KEEPING_ROOTS])
{
    pg_phase(cx, "regions");
    second_round r = {pg_regions_of(cx, map, space), kept, .lock = PTHREAD_MUTEX_INITIALIZER};
    const pg_mark mark = pg_take_mark(cx);
    for (size_t i = 0; i < chosen.candidates.count; i++) {
        const pg_candidate *c = &chosen.candidates.at[i];
        if (c->failed)
            continue;
        if (!c->is_inside)
            PG_PUSH(cx, r.pending, (pending_cycle){c->root, c->rank, r.regions.cycle_count});
        const pg_cycle cycle = {.weight = c->length >> 32, .root = c->root, .edge = c->closing};
        const uint32_t start = pg_start_of_set(&chosen, i);
        pg_add_cycle(&r.regions, cycle, chosen.intervals.at + start, c->is_inside ? c->end - start : 0);
    }
    pg_free(cx, chosen.candidates.at);
    pg_free(cx, chosen.intervals.at);
    if (r.pending.count > 0)
        enclose_pending(cx, &r);
    pg_release(cx, mark);
    return r.regions;
}
