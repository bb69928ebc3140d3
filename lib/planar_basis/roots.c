/* Candidates from an order of the vertices (lemma 4 of the paper, applied all the way down).
 *
 * A basis cycle is a Horton cycle of its last vertex, in the graph without the later ones. So each vertex is
 * the root of one search, which a separator order confines to its piece, and the searches are independent. */
#include "lib/planar_basis/roots.h"
#include "lib/planar_basis/strategy.h"

#include <stdatomic.h>

enum {
    ROOTS_PER_TASK = 64,  /* Two hubs then go one after the other, which halves their memory. */
    FEW_FACES = 32,       /* An interval of more is taken to hold a face of any length. */
    FEW_INTERVALS = 128,  /* The cells of a search with no more are quick to go through for each chord. */
    UNSAMPLED_ROOTS = 16, /* So many searches of the whole graph are always affordable. */
    WIDE_SEARCH = 32,     /* A sampled search past this share of the graph is taken to cover it all, */
    FEW_STEPS = 4096,     /* unless it is still cheap. */
};

typedef struct {
    const pg_map *map;
    pg_length limit;
    uint64_t budget;
    uint32_t short_faces; /* Those within the limit, of which each gives about one cycle. */
    pg_shortlist *shortlists;
    pg_cells kept[PG_KEEPING_ROOTS];
    atomic_uint worker_count;
    _Atomic uint64_t work;
} root_round;

/* Cells that no shorter chord separates. */
typedef struct {
    uint32_t interval; /* Any one of its circular list. */
    uint32_t faces;
    pg_rough_weight longest; /* None of its faces has a heavier boundary. */
} cell_group;

typedef struct {
    pg_context *cx;
    pg_cell_finder finder;
    pg_shortlist shortlist;
    PG_LIST(cell_group) groups;
    PG_LIST(uint32_t) up, next; /* The union-find of the cells, and the lists of their intervals. */
    PG_LIST(uint64_t) sorted;
    pg_intervals set;
} worker;

/* Makes two circular lists one. */
static void splice(uint32_t *next, uint32_t a, uint32_t b)
{
    const uint32_t after = next[a];
    next[a] = next[b];
    next[b] = after;
}

static pg_rough_weight longest_among(const pg_map *map, pg_interval faces)
{
    if (faces.end - faces.begin > FEW_FACES)
        return UINT32_MAX;
    pg_rough_weight longest = 0;
    for (pg_face f = faces.begin; f < faces.end; f++)
        longest = PG_MAX(longest, map->boundary[f]);
    return longest;
}

static void start_groups(worker *w)
{
    const pg_cells *cells = &w->finder.cells;
    PG_SET_COUNT(w->cx, w->groups, cells->parent.count);
    PG_SET_COUNT(w->cx, w->up, cells->parent.count);
    PG_SET_COUNT(w->cx, w->next, cells->intervals.count);
    for (uint32_t cell = 0; cell < cells->parent.count; cell++) {
        w->groups.at[cell] = (cell_group){0};
        w->up.at[cell] = PG_NONE;
    }
    for (uint32_t i = 0; i < cells->intervals.count; i++) {
        cell_group *group = &w->groups.at[cells->intervals.at[i].cell];
        w->next.at[i] = i;
        splice(w->next.at, i, group->faces > 0 ? group->interval : i);
        group->interval = i;
        const pg_interval faces = cells->intervals.at[i].faces;
        const pg_rough_weight longest = group->longest < UINT32_MAX ? longest_among(w->finder.map, faces) : 0;
        group->faces += faces.end - faces.begin;
        group->longest = PG_MAX(group->longest, longest);
    }
}

/* Makes a group's faces the set, in as few intervals as there can be. */
static void list_group(worker *w, const cell_group *group)
{
    w->sorted.count = w->set.count = 0;
    uint32_t i = group->interval;
    do {
        PG_PUSH(w->cx, w->sorted, i);
        i = w->next.at[i];
    } while (i != group->interval);
    pg_sort_words(w->cx, w->sorted.at, w->sorted.count);
    for (size_t k = 0; k < w->sorted.count; k++)
        pg_add_interval(w->cx, &w->set, w->finder.cells.intervals.at[w->sorted.at[k]].faces);
}

/* Makes the faces inside a chord's cycle the set. */
static void list_inside(worker *w, uint32_t rank)
{
    const pg_cells *cells = &w->finder.cells;
    w->set.count = 0;
    for (const pg_cell_faces *at = cells->intervals.at; at < cells->intervals.at + cells->intervals.count;
         at++) {
        uint32_t cell = at->cell;
        while (cell != rank && cell != PG_NONE)
            cell = cells->parent.at[cell];
        if (cell == rank)
            pg_add_interval(w->cx, &w->set, at->faces);
    }
}

/* Once the shorter chords have separated the cells, a chord splits just one group of them, and the smaller
 * half can serve as its set. Joining the cells again, longest chord first, meets each pair of halves.
 *
 * A face with a shorter boundary is separated from all others before the chord's turn. So a chord is no
 * candidate unless both halves have a face that is as long. */
static void offer_chords(worker *w, pg_vertex root)
{
    const pg_cell_finder *f = &w->finder;
    const bool few = f->cells.intervals.count <= FEW_INTERVALS;
    start_groups(w);
    cell_group *group = w->groups.at;
    for (uint32_t rank = (uint32_t)f->ranked.count; rank-- > 0;) {
        const uint32_t a = pg_find(w->up.at, rank), b = pg_find(w->up.at, f->cells.parent.at[rank]);
        const uint32_t small = group[a].faces <= group[b].faces ? a : b, large = a ^ b ^ small;
        const pg_chord *chord = &f->search.chords.at[f->ranked.at[rank]];
        if (PG_MIN(group[a].longest, group[b].longest) >= pg_rough(chord->length >> 32)) {
            if (few)
                list_inside(w, rank);
            else
                list_group(w, &group[small]);
            pg_offer_candidate(w->cx, &w->shortlist,
                               (pg_candidate){chord->length, root, rank,
                                              .closing = chord->dart / 2 % PG_MAX_COUNT, .is_inside = few},
                               &w->set);
        }
        w->up.at[small] = large;
        splice(w->next.at, group[small].interval, group[large].interval);
        group[large].faces += group[small].faces;
        group[large].longest = PG_MAX(group[a].longest, group[b].longest);
    }
    PG_EMPTY(w->cx, w->groups);
    pg_search_clear(&w->finder.search);
    pg_end_root(w->cx, f->map, &w->shortlist);
}

static void search_tasks(pg_context *cx, pg_tasks *tasks, void *data)
{
    root_round *r = data;
    const uint32_t n = r->map->network.vertex_count;
    worker w = {.cx = cx, .finder = pg_cell_finder_in(cx, r->map)};
    for (size_t task; r->work <= r->budget && pg_next_task(tasks, &task);) {
        const pg_vertex first = (pg_vertex)task * ROOTS_PER_TASK;
        pg_progress(cx, (uint64_t)first * r->short_faces / (n + 1), r->map->face_count);
        w.finder.search.work = 0;
        for (pg_vertex root = first; root < PG_MIN(first + ROOTS_PER_TASK, n); root++) {
            if (!pg_find_cells(&w.finder, root, r->limit))
                continue;
            offer_chords(&w, root);
            if (root < PG_KEEPING_ROOTS) {
                r->kept[root] = w.finder.cells;
                w.finder.cells = (pg_cells){PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
            }
        }
        r->work += w.finder.search.work;
    }
    r->shortlists[r->worker_count++] = w.shortlist;
    pg_free(cx, w.finder.role);
    pg_free(cx, w.finder.search.node_of);
}

pg_regions pg_search_roots(pg_context *cx, const pg_map *map, pg_cycle *space, pg_length limit,
                           uint64_t budget)
{
    pg_phase(cx, "searches");
    const pg_mark mark = pg_take_mark(cx);
    root_round r = {map, limit, budget, .shortlists = PG_NEW(cx, pg_shortlist, PG_MAX(cx->threads, 1))};
    const pg_rough_weight rough_limit = pg_rough(limit >> 32);
    for (pg_face f = 0; f < map->face_count; f++)
        r.short_faces += map->boundary[f] <= rough_limit;
    pg_parallel(cx, map->network.vertex_count / ROOTS_PER_TASK + 1, search_tasks, &r);
    if (r.work > budget) {
        pg_release(cx, mark);
        return pg_regions_of(cx, map, space);
    }
    pg_count(cx, "steps from roots", r.work);
    return pg_regions_of_chosen(cx, map, space, pg_choose_candidates(cx, map, r.shortlists, r.worker_count),
                                r.kept);
}

/* The costly roots, hubs and separators, have low numbers, so the sample is densest there. Separators are
 * runs of about sqrt(n) roots, and a stride of half that meets the largest. The stride is a multiple of
 * neither 2 nor 3, so that it does not keep in step with patches or lattices. */
uint64_t pg_estimate_roots(pg_search *search, pg_length limit, uint64_t most)
{
    const uint32_t n = search->network->vertex_count;
    uint32_t stride = 7;
    while (4 * stride * stride < n)
        stride += 6;
    const uint64_t darts = 2 * (uint64_t)search->network->edge_count;
    uint64_t work = 0;
    search->most_work = darts / WIDE_SEARCH + FEW_STEPS;
    for (pg_vertex v = UNSAMPLED_ROOTS; v < n && work <= most; v += PG_MIN(v, stride)) {
        search->work = 0;
        pg_search_vertex(search, v, limit);
        work += (search->work > search->most_work ? darts : search->work) * PG_MIN(v, stride);
    }
    return work;
}
