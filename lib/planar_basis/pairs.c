/* Gomory and Hu's strategy: one cycle for each pair of faces that no cycle separates yet.
 *
 * The shortest cycle between any two faces is in the basis, so there are no candidates to choose among. A
 * round takes the faces that are due, each with its partner, and all independently. Several pairs may find
 * the same cycle, and the faces that are still open go on to the next round. */
#include "lib/planar_basis/pairs.h"
#include "lib/planar_basis/strategy.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

enum {
    FACES_PER_THREAD = 16, /* Fewer open faces are not worth a further thread's workspace. */
    TASKS = 256,           /* A small round, whose pairs may be costly, has so many tasks. */
    PAIRS_PER_TASK = 256,  /* A large one has tasks of this size. */
    HELD_INTERVALS = 4096, /* A worker collects so many before it waits for the lock. */
    SNAPSHOT_STEPS = 12,   /* So many steps per dart go between snapshots, each of which costs about two. */
};

typedef struct {
    pg_cycle cycle;
    uint32_t interval_count;
} found_cycle;

typedef struct {
    pg_context *cx;
    pg_between between;
    pg_partner_search partner;
    PG_LIST(uint64_t) ends;
    PG_LIST(found_cycle) found;
    pg_intervals inside, insides; /* Of the latest cycle, and of all those found, one after another. */
} worker;

struct pg_pairs {
    pg_regions *regions;
    pg_open_faces open;
    const uint8_t *grade;
    pg_zones zones;
    uint64_t next_snapshot; /* It is due when so many steps are spent. */
    pg_landmark landmark;
    uint32_t *known; /* A hash table of the cycles round several faces that this round has found. */
    size_t known_size;
    pthread_mutex_t lock; /* It guards that table and the regions. */
    pg_team team;
    worker **workers; /* Each is NULL until its first task. */
    uint32_t pairs_per_task;
    uint64_t budget;
    bool interrupted; /* The present round has passed an earlier budget. */
    _Atomic uint64_t spent;
};

pg_pairs *pg_pairs_of(pg_context *cx, pg_regions *regions)
{
    pg_phase(cx, "pairs");
    pg_pairs *p = PG_ZEROS(cx, pg_pairs, 1);
    p->regions = regions;
    p->open = pg_open_faces_of(cx, regions);
    p->zones = pg_zones_for(cx, regions->map);
    p->grade = pg_grade_edges(cx, &regions->map->network);
    p->landmark = pg_landmark_of(cx, &regions->map->network);
    p->known = PG_NEW(cx, uint32_t, 0);
    p->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    p->team = pg_team_of(cx, p->open.count / FACES_PER_THREAD + 1);
    p->workers = PG_ZEROS(cx, worker *, p->team.size);
    return p;
}

/* Gives a cycle the root and the closing edge that a search from the root would give it. The root is its
 * lowest vertex, and the closing edge lies half its length away. */
static pg_cycle triple_of(const pg_network *network, const pg_dart_list *walk, pg_length length)
{
    const size_t count = walk->count;
    size_t start = 0, i;
    for (i = 1; i < count; i++)
        if (network->tail[walk->at[i]] < network->tail[walk->at[start]])
            start = i;
    pg_length way = 0;
    for (i = start; 2 * (way += pg_edge_length(network, walk->at[i] / 2)) < length;)
        i = i + 1 < count ? i + 1 : 0;
    /* Where a vertex lies just half way, the lower edge at the root decides which way reaches it. */
    if (2 * way == length && walk->at[start] < walk->at[(start + count - 1) % count])
        i = (i + 1) % count;
    return (pg_cycle){
        .weight = length >> 32, .root = network->tail[walk->at[start]], .edge = walk->at[i] / 2};
}

/* The map's tour enters and leaves a cycle by turns, wherever it crosses it. */
static void list_inside(worker *w, const pg_map *map, const pg_dart_list *walk)
{
    w->ends.count = w->inside.count = 0;
    for (const pg_dart *d = walk->at; d < walk->at + walk->count; d++) {
        if (map->beyond[*d / 2] != PG_NONE) {
            const pg_interval beyond = pg_faces_beyond(map, *d / 2);
            PG_PUSH(w->cx, w->ends, beyond.begin);
            PG_PUSH(w->cx, w->ends, beyond.end);
        }
    }
    pg_sort_words(w->cx, w->ends.at, w->ends.count);
    for (size_t i = 0; i < w->ends.count; i += 2)
        pg_add_interval(w->cx, &w->inside, (pg_interval){(pg_face)w->ends.at[i], (pg_face)w->ends.at[i + 1]});
}

/* If the cycle is new, notes that it will have the next number. */
static bool is_new(const pg_pairs *p, const found_cycle *found, const pg_interval *inside)
{
    const pg_regions *regions = p->regions;
    if (pg_count_faces(inside, found->interval_count) == 1)
        return !pg_is_alone(regions, inside->begin);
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

static void add_found_cycles(pg_pairs *p, worker *w)
{
    const pg_interval *inside = w->insides.at;
    pthread_mutex_lock(&p->lock);
    for (size_t i = 0; i < w->found.count; i++) {
        const found_cycle *found = &w->found.at[i];
        if (is_new(p, found, inside))
            pg_add_cycle(p->regions, found->cycle, inside, found->interval_count);
        inside += found->interval_count;
    }
    pthread_mutex_unlock(&p->lock);
    w->found.count = w->insides.count = 0;
}

/* Returns false if the steps of this task alone pass what is left of the budget. */
static bool search_pair(pg_pairs *p, worker *w, pg_face f)
{
    const pg_map *map = p->regions->map;
    pg_between *between = &w->between;
    const pg_zone zone = p->zones.of_face[f];
    const pg_length boundary = pg_boundary_of(map, f);
    between->corridor.scope = (pg_scope){&p->zones, zone, p->zones.size[zone]};
    between->corridor.work += pg_find_partner(w->cx, &w->partner, f, boundary >> 32, between->corridor.scope);
    const uint64_t spent = p->spent;
    if (spent > p->budget || !pg_find_between(between, &w->partner.links, boundary, p->budget - spent))
        return false;
    list_inside(w, map, &between->best);
    PG_PUSH(
        w->cx, w->found,
        (found_cycle){triple_of(&map->network, &between->best, between->length), (uint32_t)w->inside.count});
    for (size_t k = 0; k < w->inside.count; k++)
        PG_PUSH(w->cx, w->insides, w->inside.at[k]);
    if (w->insides.count > HELD_INTERVALS)
        add_found_cycles(p, w);
    return true;
}

static worker *new_worker(pg_context *cx, const pg_pairs *p)
{
    const pg_map *map = p->regions->map;
    worker *const w = PG_ZEROS(cx, worker, 1);
    w->cx = cx;
    w->between.corridor = pg_corridor_in(cx, &map->network, p->landmark);
    w->partner.open = &p->open;
    w->partner.grade = p->grade;
    w->partner.is_reached = PG_ZEROS(cx, uint64_t, map->face_count / 64 + 1);
    return w;
}

static void search_tasks(pg_context *cx, pg_tasks *tasks, void *data)
{
    pg_pairs *p = data;
    for (size_t task; p->spent <= p->budget && pg_next_task(tasks, &task);) {
        if (!p->workers[tasks->worker])
            p->workers[tasks->worker] = new_worker(cx, p);
        worker *const w = p->workers[tasks->worker];
        const uint32_t end = PG_MIN((uint32_t)(task + 1) * p->pairs_per_task, p->open.due_count);
        w->between.corridor.work = 0;
        for (uint32_t i = (uint32_t)task * p->pairs_per_task; i < end && search_pair(p, w, p->open.due[i]);)
            i++;
        add_found_cycles(p, w);
        p->spent += w->between.corridor.work;
    }
}

/* Two faces of one region are separated by no cycle of an earlier round, so only this one's can be found
 * again. */
static void start_round(pg_context *cx, pg_pairs *p)
{
    if (p->spent >= p->next_snapshot) {
        pg_update_zones(cx, p->regions, &p->zones);
        p->next_snapshot = p->spent + (uint64_t)SNAPSHOT_STEPS * 2 * p->regions->map->network.edge_count;
    }
    p->known_size = p->open.due_count + p->open.due_count / 4 + 1;
    p->known = pg_resize(cx, p->known, p->known_size, sizeof *p->known);
    memset(p->known, 0xff, p->known_size * sizeof *p->known);
    p->pairs_per_task = PG_MIN(p->open.due_count / TASKS + 1, PAIRS_PER_TASK);
}

/* A round that passes the budget is not counted, and is repeated with the same zones by the next call. So the
 * steps do not depend on where the threads stopped. */
bool pg_search_pairs(pg_context *cx, pg_pairs *p, uint64_t budget)
{
    pg_phase(cx, "pairs");
    const pg_map *map = p->regions->map;
    p->budget = budget;
    for (; p->open.due_count > 0; pg_update_open_faces(cx, &p->open)) {
        pg_progress(cx, p->regions->cycle_count, map->face_count);
        const uint64_t spent_before = p->spent;
        if (!p->interrupted)
            start_round(cx, p);
        pg_share_tasks(&p->team, (p->open.due_count - 1) / p->pairs_per_task + 1, search_tasks, p);
        p->interrupted = p->spent > budget;
        if (p->interrupted) {
            p->spent = spent_before;
            return false;
        }
        p->spent += p->open.count;
        pg_count(cx, "pairs of faces", p->open.due_count);
    }
    pg_count(cx, "steps between pairs", p->spent);
    return true;
}
