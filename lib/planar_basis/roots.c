/* Candidates from the separator order (lemma 4 of the paper, applied all the way down).
 *
 * A basis cycle is a Horton cycle of its last vertex, in the graph without the later ones. So each vertex is
 * the root of one search, within its piece, and the searches are independent of each other. */
#include "lib/planar_basis/roots.h"
#include "lib/planar_basis/cells.h"

#include <stdatomic.h>

enum {
    ROOTS_PER_TASK = 64,
    UNSAMPLED_ROOTS = 16, /* so many searches of the whole graph are always affordable */
    WIDE_SEARCH = 32,     /* a sampled search past this share of the graph is taken to cover it all, */
    FEW_STEPS = 4096,     /* unless it is still cheap */
};

typedef struct {
    const pg_atlas *atlas;
    const pg_bounds *bounds;
    pg_length limit;
    uint64_t budget;
    uint64_t most_walked; /* by one worker */
    pg_sieve *sieves;
    atomic_uint worker_count;
    _Atomic uint64_t work;
} job;

typedef struct {
    pg_context *cx;
    pg_search search;
    pg_cells cells;
    pg_sieve sieve;
    PG_LIST(uint32_t) chords, up;
    PG_LIST(uint64_t) sorted;
    pg_spans spans;
    PG_LIST(pg_dart) walk;
    uint64_t walked, most_walked; /* darts written out */
} worker;

/* The face inside chord i's cycle, if that is all there is inside. */
static pg_face lone_face(const pg_cells *cells, uint32_t i)
{
    const pg_cell *cell = &cells->cells.at[i + 1];
    if (cell->exits == 1 && i + 1 != cells->outer)
        return cells->atlas->face[cell->dart];
    if (cells->cells.at[cell->parent].exits == 1 && cell->parent != cells->outer)
        return cells->atlas->face[cell->dart ^ 1];
    return PG_NONE;
}

/* Lists the faces of a group of cells in as few spans as there can be. */
static void list_spans(worker *w, const pg_cell *group)
{
    const pg_stretch *stretch = w->cells.stretches.at;
    w->sorted.count = w->spans.count = 0;
    for (uint32_t s = group->first; s != PG_NONE; s = stretch[s].next)
        PG_PUSH(w->cx, w->sorted, s);
    pg_sort_words(w->cx, w->sorted.at, w->sorted.count);
    for (size_t i = 0; i < w->sorted.count; i++)
        pg_add_span(w->cx, &w->spans, stretch[w->sorted.at[i]].span);
}

/* A candidate that takes its darts along needs no second search if it is chosen. That pays while writing them
 * out costs less than the searches have, and holding them less than the graph. One second search serves all
 * the cycles of a root, so they are written out all or none. */
static bool can_write_out(const worker *w)
{
    uint64_t darts = w->walked;
    for (uint32_t i = 0; i < w->chords.count; i++)
        if (lone_face(&w->cells, i) == PG_NONE)
            darts += (uint32_t)w->search.chords.at[w->chords.at[i]].length;
    return darts <= PG_MIN(w->search.work, w->most_walked);
}

static void offer_chord(worker *w, uint32_t rank, bool write_out)
{
    const pg_chord *chord = &w->search.chords.at[w->chords.at[rank]];
    if (!pg_sieve_wants(&w->sieve, &w->spans, chord->length))
        return;
    pg_candidate candidate = {.length = chord->length,
                              .root = w->search.nodes.at[0].vertex,
                              .closing = chord->dart / 2,
                              .rank = rank,
                              .lone = lone_face(&w->cells, rank)};
    const uint32_t count = (uint32_t)chord->length;
    if (candidate.lone == PG_NONE && write_out) {
        PG_RESERVE(w->cx, w->walk, count);
        pg_chord_walk(&w->search, chord, w->walk.at);
        w->walked += candidate.dart_count = count;
    }
    pg_sieve_add(w->cx, &w->sieve, candidate, &w->spans, w->walk.at);
}

/* Once the shorter chords have parted the cells, a chord splits just one group of them, and the smaller half
 * serves as its set. Joining the cells again, longest chord first, meets each pair of halves. */
static void offer_chords(worker *w)
{
    const uint32_t count = (uint32_t)w->chords.count;
    pg_cell *cell = w->cells.cells.at;
    pg_stretch *stretch = w->cells.stretches.at;
    const bool write_out = can_write_out(w);
    w->up.count = 0;
    for (uint32_t i = 0; i <= count; i++)
        PG_PUSH(w->cx, w->up, PG_NONE);
    for (uint32_t i = count; i-- > 0;) {
        const uint32_t a = pg_find(w->up.at, i + 1), b = pg_find(w->up.at, cell[i + 1].parent);
        const uint32_t small = cell[a].faces <= cell[b].faces ? a : b, large = a ^ b ^ small;
        w->up.at[small] = large;
        if (cell[small].faces == 0)
            continue;
        list_spans(w, &cell[small]);
        stretch[cell[small].last].next = cell[large].first;
        cell[large].first = cell[small].first;
        cell[large].faces += cell[small].faces;
        offer_chord(w, i, write_out);
    }
    /* A hub's lists are as large as the graph, and sifting needs the room. */
    pg_search_clear(&w->search);
    PG_EMPTY(w->cx, w->cells.cells);
    PG_EMPTY(w->cx, w->cells.stretches);
    pg_sieve_rest(w->cx, &w->sieve);
}

static void search_root(worker *w, pg_vertex root, pg_length limit)
{
    pg_search_vertex(&w->search, root, limit);
    if (w->search.chords.count == 0)
        return;
    w->chords.count = 0;
    PG_RESERVE(w->cx, w->chords, w->search.chords.count);
    w->chords.count = w->search.chords.count;
    pg_sort_chords(&w->search, w->chords.at);
    pg_find_cells(&w->cells, &w->search, w->chords.at, (uint32_t)w->chords.count);
    offer_chords(w);
}

static void search_tasks(pg_context *cx, pg_tasks *tasks, void *data)
{
    job *j = data;
    const pg_atlas *atlas = j->atlas;
    const unsigned index = j->worker_count++;
    worker w = {.cx = cx,
                .search = pg_search_in(cx, &atlas->network),
                .cells = pg_cells_in(cx, atlas),
                .sieve = j->sieves[index],
                .most_walked = j->most_walked};
    for (size_t task; j->work <= j->budget && pg_next_task(tasks, &task);) {
        const pg_vertex first = (pg_vertex)task * ROOTS_PER_TASK;
        const uint64_t before = w.search.work;
        for (pg_vertex v = first; v < PG_MIN(first + ROOTS_PER_TASK, atlas->network.vertex_count); v++)
            if (j->bounds->limit[v] > 0)
                search_root(&w, v, PG_MIN(j->bounds->limit[v], j->limit));
        j->work += w.search.work - before;
    }
    j->sieves[index] = w.sieve;
    pg_search_free(&w.search);
    pg_cells_free(&w.cells);
    pg_free(cx, w.chords.at);
    pg_free(cx, w.up.at);
    pg_free(cx, w.sorted.at);
    pg_free(cx, w.spans.at);
    pg_free(cx, w.walk.at);
}

pg_batch pg_search_roots(pg_context *cx, const pg_atlas *atlas, const pg_bounds *bounds, pg_length limit,
                         uint64_t budget)
{
    pg_phase(cx, "searches");
    const pg_mark mark = pg_take_mark(cx);
    job j = {.atlas = atlas, .bounds = bounds, .limit = limit, .budget = budget};
    j.sieves = pg_sieves_for(cx, atlas);
    j.most_walked = 6 * (uint64_t)atlas->network.edge_count / PG_MAX(cx->threads, 1);
    pg_parallel(cx, atlas->network.vertex_count / ROOTS_PER_TASK + 1, search_tasks, &j);
    if (j.work > budget) {
        pg_release(cx, mark);
        return (pg_batch){0};
    }
    pg_count(cx, "steps from roots", j.work);
    pg_phase(cx, "greedy rule");
    return pg_sieve_finish(cx, j.sieves, j.worker_count);
}

/* The costly roots, hubs and separators, have low numbers, so the sample is densest there. Separators are
 * runs of about sqrt(n) roots, and a stride of half that meets the largest. */
uint64_t pg_estimate_roots(pg_search *search, const pg_bounds *bounds, pg_length limit, uint64_t most)
{
    const uint32_t n = search->network->vertex_count;
    uint32_t widest = 7;
    while (4 * widest * widest < n)
        widest += 6;
    const uint64_t darts = 2 * (uint64_t)search->network->edge_count;
    uint64_t work = 0;
    search->most_work = darts / WIDE_SEARCH + FEW_STEPS;
    for (pg_vertex v = UNSAMPLED_ROOTS; v < n && work <= most; v += PG_MIN(v, widest)) {
        search->work = 0;
        if (bounds->limit[v] > 0)
            pg_search_vertex(search, v, PG_MIN(bounds->limit[v], limit));
        work += (search->work > search->most_work ? darts : search->work) * PG_MIN(v, widest);
    }
    return work;
}
