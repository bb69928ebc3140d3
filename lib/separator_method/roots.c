/* Finds the candidates, for an order of the vertices. This is lemma 4 of the paper, applied at every depth of
 * the separator tree.
 *
 * A basis cycle consists of two shortest paths from any of its vertices and one more edge, which makes it a
 * Horton cycle of that vertex. Taking its last vertex in the order, it is also one in the graph without the
 * later vertices. So each vertex is the root of one search among the earlier ones. With a separator order
 * that search cannot leave the root's piece. The searches are independent of each other. */
#include "lib/separator_method/roots.h"
#include "lib/separator_method/separator_method.h"

enum {
    /* A thread takes so many roots at a time. The very first are the costliest, and are taken one by one. */
    ROOTS_PER_RUN = 64,
    FEW_FACES = 32,      /* A longer interval of faces is not searched for its longest boundary. */
    FEW_INTERVALS = 128, /* In a search with no more intervals, each chord's whole inside is listed. */
};

/* Cells that no shorter chord separates. */
typedef struct {
    uint32_t interval; /* One of its intervals, which `next` links in a circle. */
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

struct pg_roots {
    const pg_map *map;
    pg_length limit;
    uint32_t short_faces; /* Those within the limit, of which each gives about one cycle. */
    pg_team team;
    worker **workers; /* Each is NULL until its first search. */
    pg_jobs jobs;
    pg_cells kept[PG_KEEPING_ROOTS];
};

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

/* Offers the chords of the latest search as candidates.
 *
 * When a chord's turn comes, the shorter chords of its root have split the cells into groups, and it splits
 * just one group in two. So the smaller half can serve as its set, and a face is then in O(log n) sets. The
 * halves are found backwards, by joining the cells again, longest chord first.
 *
 * A face whose boundary is shorter than the chord is separated from all others before the chord's turn. So
 * the chord can only succeed if both halves have a face whose boundary is as long. */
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

static uint64_t search_root(const pg_tasks *thread, void *data, pg_vertex root, uint64_t most_steps)
{
    (void)most_steps; /* A search is at most linear, so it is always finished. */
    pg_roots *const r = data;
    pg_context *const cx = thread->cx;
    worker *w = r->workers[thread->worker];
    if (!w) {
        w = r->workers[thread->worker] = PG_NEW(cx, worker, 1);
        *w = (worker){.cx = cx, .finder = pg_cell_finder_in(cx, r->map)};
    }
    if (root % ROOTS_PER_RUN == 0)
        pg_progress(cx, (uint64_t)root * r->short_faces / r->map->network.vertex_count, r->map->face_count);
    w->finder.search.work = 0;
    if (pg_find_cells(&w->finder, root, r->limit)) {
        offer_chords(w, root);
        if (root < PG_KEEPING_ROOTS) {
            r->kept[root] = w->finder.cells;
            w->finder.cells = (pg_cells){PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
        }
    }
    return w->finder.search.work;
}

pg_roots *pg_roots_of(pg_context *cx, const pg_map *map, pg_length limit)
{
    const uint32_t n = map->network.vertex_count, alone = n > ROOTS_PER_RUN ? ROOTS_PER_RUN : 0;
    pg_roots *const r = PG_NEW(cx, pg_roots, 1);
    *r = (pg_roots){map, limit, .team = pg_team_of(cx, n / ROOTS_PER_RUN + 1)};
    r->workers = PG_ZEROS(cx, worker *, r->team.size);
    pg_add_jobs(cx, &r->jobs, 0, alone, 1);
    pg_add_jobs(cx, &r->jobs, alone, n, ROOTS_PER_RUN);
    const pg_rough_weight rough_limit = pg_rough(limit >> 32);
    for (pg_face f = 0; f < map->face_count; f++)
        r->short_faces += map->boundary[f] <= rough_limit;
    return r;
}

bool pg_search_roots(pg_roots *r, uint64_t budget)
{
    pg_phase(r->team.cx, "searches");
    return pg_work_off(&r->team, &r->jobs, budget, search_root, r);
}

uint64_t pg_steps_of_roots(const pg_roots *r)
{
    return r->jobs.steps;
}

pg_regions pg_regions_from_roots(pg_context *cx, pg_roots *r, pg_cycle *space)
{
    pg_shortlist *const shortlists = PG_ZEROS(cx, pg_shortlist, r->team.size);
    for (unsigned i = 0; i < r->team.size; i++) {
        const worker *const w = r->workers[i];
        pg_adopt_since(cx, &r->team.worker[i], 0);
        if (w) {
            shortlists[i] = w->shortlist;
            pg_free(cx, w->finder.role);
            pg_free(cx, w->finder.search.node_of);
        }
    }
    const pg_batch chosen = pg_choose_candidates(cx, r->map, shortlists, r->team.size);
    return pg_regions_of_chosen(cx, r->map, space, chosen, r->kept);
}
