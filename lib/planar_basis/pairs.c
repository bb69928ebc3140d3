/* The shortest cycle between any two faces is in the basis, so there are no candidates to sift. A round takes
 * the faces that are due, each with its partner, and all independently. Several pairs may find the same
 * cycle, and the faces that are still open go on to the next round. */
#include "lib/planar_basis/pairs.h"
#include "lib/planar_basis/between.h"
#include "lib/planar_basis/partners.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

enum {
    TASKS = 256,          /* of a small round, whose pairs may be costly */
    PAIRS_PER_TASK = 256, /* of a large one */
    HELD_SPANS = 4096,    /* that a worker collects before it waits for the lock */
    REDRAW = 12,          /* steps per dart between drawings of the zones, each of which costs about two */
};

typedef struct {
    pg_cycle cycle;
    uint32_t faces, span_count; /* inside it */
} finding;

typedef struct {
    pg_context *cx;
    pg_between between;
    pg_partner_search partner;
    pg_inside inside;
    PG_LIST(finding) findings;
    pg_spans spans; /* theirs, one after another */
} worker;

struct pg_pairs {
    pg_regions *regions;
    pg_open_faces open;
    pg_sides sides;
    pg_zones zones;
    uint64_t redraw; /* the steps spent at which the zones are next drawn */
    pg_webs webs;
    uint32_t *known; /* a hash table of the cycles round several faces, twice as long as there can be any */
    size_t known_size;
    pthread_mutex_t lock; /* guards that and the regions */
    worker *workers;      /* they keep their arrays from round to round */
    atomic_uint worker_count;
    bool *done; /* per task of the round */
    uint32_t pairs_per_task;
    uint64_t budget;
    _Atomic uint64_t spent; /* by the tasks that are done */
    atomic_bool exhausted;
};

pg_pairs *pg_pairs_of(pg_context *cx, pg_regions *regions)
{
    pg_phase(cx, "pairs");
    const pg_network *network = &regions->atlas->network;
    pg_pairs *p = PG_ZEROS(cx, pg_pairs, 1);
    p->regions = regions;
    p->open = pg_open_faces_of(cx, regions);
    p->zones = pg_zones_for(cx, regions->atlas);
    p->sides = pg_sides_of(cx, regions->atlas);
    p->webs = pg_webs_of(cx, network);
    p->known_size = 2 * (size_t)p->open.count;
    p->known = PG_NONES(cx, uint32_t, p->known_size);
    p->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    p->workers = PG_ZEROS(cx, worker, PG_MAX(cx->threads, 1));
    p->done = PG_ZEROS(cx, bool, p->open.count / PAIRS_PER_TASK + TASKS + 1);
    return p;
}

/* Gives the root and closing edge that a search from the root would give: the edge across from it. */
static pg_cycle triple_of(const pg_network *network, const pg_dart_list *walk, pg_length length)
{
    const size_t count = walk->count;
    size_t start = 0, i;
    for (i = 1; i < count; i++)
        if (network->tail[walk->at[i]] < network->tail[walk->at[start]])
            start = i;
    pg_length way = 0;
    for (i = start; 2 * (way += network->length[walk->at[i] / 2]) < length;)
        i = i + 1 < count ? i + 1 : 0;
    /* Where a vertex lies just across, the lower edge at the root decides which way reaches it. */
    if (2 * way == length && walk->at[start] < walk->at[(start + count - 1) % count])
        i = (i + 1) % count;
    return (pg_cycle){
        .weight = length >> 32, .root = network->tail[walk->at[start]], .edge = walk->at[i] / 2};
}

/* If the cycle is new, notes that it will have the next number. */
static bool is_new(const pg_pairs *p, const finding *found, pg_face first)
{
    const pg_regions *regions = p->regions;
    if (found->faces == 1)
        return !pg_is_alone(regions, first);
    const uint64_t hash = ((uint64_t)found->cycle.root << 32 | found->cycle.edge) * 0x9e3779b97f4a7c15;
    size_t slot = (hash >> 32) * p->known_size >> 32;
    for (; p->known[slot] != PG_NONE; slot = slot + 1 < p->known_size ? slot + 1 : 0) {
        const pg_cycle *known = &regions->cycle[p->known[slot]];
        if (known->root == found->cycle.root && known->edge == found->cycle.edge)
            return false;
    }
    p->known[slot] = regions->cycle_count;
    return true;
}

static void hand_in(pg_pairs *p, worker *w)
{
    pg_regions *regions = p->regions;
    const pg_span *span = w->spans.at;
    pthread_mutex_lock(&p->lock);
    for (size_t i = 0; i < w->findings.count; span += w->findings.at[i++].span_count) {
        const finding *found = &w->findings.at[i];
        if (!is_new(p, found, span->begin))
            continue;
        for (uint32_t k = 0; k < found->span_count; k++)
            pg_paint(regions, span[k], pg_colour_of(found->faces, regions->cycle_count));
        regions->cycle[regions->cycle_count++] = found->cycle;
    }
    pthread_mutex_unlock(&p->lock);
    w->findings.count = w->spans.count = 0;
}

static bool search_pair(pg_pairs *p, worker *w, pg_face f)
{
    const pg_atlas *atlas = p->regions->atlas;
    pg_between *between = &w->between;
    between->corridor.fence = pg_fence_round(&p->zones, f);
    between->corridor.work += pg_find_partner(w->cx, &w->partner, f, between->corridor.fence);
    const uint64_t spent = p->spent;
    if (spent > p->budget ||
        !pg_find_between(between, &w->partner.links, atlas->boundary[f], p->budget - spent))
        return false;
    const pg_darts darts = {between->best.at, (uint32_t)between->best.count};
    const uint32_t faces = pg_find_inside(w->cx, atlas, darts, &w->inside);
    PG_PUSH(w->cx, w->findings,
            (finding){triple_of(&atlas->network, &between->best, between->length), faces,
                      (uint32_t)w->inside.spans.count});
    for (size_t k = 0; k < w->inside.spans.count; k++)
        PG_PUSH(w->cx, w->spans, w->inside.spans.at[k]);
    if (w->spans.count > HELD_SPANS)
        hand_in(p, w);
    return true;
}

static void search_tasks(pg_context *cx, pg_tasks *tasks, void *data)
{
    pg_pairs *p = data;
    const pg_atlas *atlas = p->regions->atlas;
    worker *const kept = &p->workers[p->worker_count++], w = *kept;
    if (!w.partner.way) {
        w.between = pg_between_in(cx, &atlas->network, p->webs);
        w.partner = (pg_partner_search){&p->open, p->sides, .way = PG_NONES(cx, pg_way, atlas->face_count)};
    }
    w.cx = w.between.corridor.cx = cx;
    *kept = w;
    const pg_mark mark = pg_take_mark(cx);
    for (size_t task; !p->exhausted && pg_next_task(tasks, &task);) {
        const uint32_t end = PG_MIN((uint32_t)(task + 1) * p->pairs_per_task, p->open.due_count);
        uint32_t i = p->done[task] ? end : (uint32_t)task * p->pairs_per_task;
        w.between.corridor.work = 0;
        while (i < end && search_pair(p, &w, p->open.due[i]))
            i++;
        hand_in(p, &w);
        p->done[task] = i == end;
        p->spent += p->done[task] ? w.between.corridor.work : 0;
        if (!p->done[task] || p->spent > p->budget)
            p->exhausted = true;
    }
    pg_release(cx, mark);
}

/* Does what is left of a round. */
static bool run_round(pg_context *cx, pg_pairs *p)
{
    p->pairs_per_task = PG_MIN(p->open.due_count / TASKS + 1, PAIRS_PER_TASK);
    const uint32_t task_count = (p->open.due_count - 1) / p->pairs_per_task + 1;
    p->worker_count = 0;
    p->exhausted = false;
    pg_parallel(cx, task_count, search_tasks, p);
    if (!p->exhausted)
        memset(p->done, 0, task_count);
    return !p->exhausted;
}

bool pg_search_pairs(pg_context *cx, pg_pairs *p, uint64_t budget)
{
    pg_phase(cx, "pairs");
    const pg_atlas *atlas = p->regions->atlas;
    p->budget = budget;
    for (; p->open.due_count > 0; pg_close_faces(cx, &p->open)) {
        pg_progress(cx, p->regions->cycle_count, atlas->face_count);
        /* A round that is resumed keeps its zones, so that its steps do not depend on where it stopped. */
        if (!p->exhausted && p->spent >= p->redraw) {
            pg_draw_zones(cx, p->regions, &p->zones);
            p->redraw = p->spent + (uint64_t)REDRAW * 2 * atlas->network.edge_count;
        }
        if (!run_round(cx, p))
            return false;
        p->spent += p->open.count;
        pg_count(cx, "pairs of faces", p->open.due_count);
    }
    pg_count(cx, "steps between pairs", p->spent);
    return true;
}
