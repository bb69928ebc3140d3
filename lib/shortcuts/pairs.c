/* Gomory and Hu's strategy: one cycle for each pair of faces that no cycle separates yet.
 *
 * The shortest cycle between any two faces is in the basis, so there are no candidates to choose among. A
 * round takes the open faces that are due (open.c). For each it finds a partner (partners.c), and then the
 * cycle between the two (between.c). The pairs of a round are independent, so several may find the same
 * cycle. The faces that are still open then go on to the next round. */
#include "lib/shortcuts/pairs.h"
#include "lib/shortcuts/steps.h"

#include <pthread.h>
#include <string.h>

enum {
    FACES_PER_THREAD = 16, /* Fewer open faces are not worth a further thread's workspace. */
    RUNS = 256,            /* A small round, whose pairs may be costly, is shared out in so many runs. */
    PAIRS_PER_RUN = 256,   /* A large one has runs of this length. */
    SAMPLES = 4,           /* So many samples judge the cost of a round. */
    ONE_PAIR_IN = 251,     /* A sample of a round takes one pair in so many. */
    HELD_INTERVALS = 512,  /* A thread collects cycles with so many intervals before it waits for the lock. */
    SNAPSHOT_STEPS = 10,   /* So many steps per dart go between snapshots, each of which costs about two. */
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
    worker **workers; /* Each is NULL until its first pair. */
    pg_jobs jobs;     /* The faces that are due in this round. Its steps are those of all rounds. */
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
    p->jobs.runs.at = PG_NEW(cx, pg_job_run, 0);
    p->workers = PG_ZEROS(cx, worker *, p->team.size);
    return p;
}

/* Gives a cycle the root and the closing edge that a search from roots would give it, so that the result does
 * not depend on which strategy found it. The root is its lowest vertex, and the closing edge lies half its
 * length away. */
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

/* Lists the faces inside a cycle. The map's tour goes in or out wherever it crosses the cycle, so the places
 * of the crossings, sorted, are the ends of the intervals. */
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

/* Returns whether no other pair has found this cycle. If so, it is entered in the table under the number that
 * pg_add_cycle will give it next. A cycle round a single face is known by that face, and needs no entry. */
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

static worker *new_worker(pg_context *cx, const pg_pairs *p)
{
    const pg_map *map = p->regions->map;
    worker *const w = PG_ZEROS(cx, worker, 1);
    w->cx = cx;
    w->between.map = map;
    w->between.corridor = pg_corridor_in(cx, &map->network, p->landmark);
    w->partner.open = &p->open;
    w->partner.grade = p->grade;
    w->partner.is_reached = w->between.is_passed = PG_ZEROS(cx, uint64_t, map->face_count / 64 + 1);
    return w;
}

/* Finds the cycle between one of the faces that are due and its partner. */
static uint64_t search_pair(const pg_tasks *thread, void *data, uint32_t job, uint64_t most_steps)
{
    pg_pairs *const p = data;
    if (!p->workers[thread->worker])
        p->workers[thread->worker] = new_worker(thread->cx, p);
    worker *const w = p->workers[thread->worker];
    const pg_map *map = p->regions->map;
    const pg_face f = p->open.due[job];
    const pg_zone zone = p->zones.of_face[f];
    const pg_length boundary = pg_boundary_of(map, f);
    pg_between *const between = &w->between;
    between->corridor.scope = (pg_scope){&p->zones, zone, p->zones.size[zone]};
    between->corridor.work = pg_find_partner(w->cx, &w->partner, f, boundary >> 32, between->corridor.scope);
    if (!pg_find_between(between, &w->partner.links, boundary, most_steps))
        return PG_UNFINISHED;
    list_inside(w, map, &between->best);
    PG_PUSH(
        w->cx, w->found,
        (found_cycle){triple_of(&map->network, &between->best, between->length), (uint32_t)w->inside.count});
    for (size_t k = 0; k < w->inside.count; k++)
        PG_PUSH(w->cx, w->insides, w->inside.at[k]);
    if (w->insides.count > HELD_INTERVALS)
        add_found_cycles(p, w);
    return between->corridor.work;
}

/* No cycle of an earlier round separates two faces of one region. So a pair can only find again what this
 * round has found, and the table of known cycles starts empty. */
static void start_round(pg_context *cx, pg_pairs *p)
{
    if (p->jobs.steps >= p->next_snapshot) {
        pg_update_zones(cx, p->regions, &p->zones);
        p->next_snapshot = p->jobs.steps + (uint64_t)SNAPSHOT_STEPS * 2 * p->regions->map->network.edge_count;
    }
    p->known_size = p->open.due_count + p->open.due_count / 4 + 1;
    p->known = pg_resize(cx, p->known, p->known_size, sizeof *p->known);
    memset(p->known, 0xff, p->known_size * sizeof *p->known);
    p->jobs.steps += p->open.count;
    pg_add_jobs(cx, &p->jobs, 0, p->open.due_count, PG_MIN(p->open.due_count / RUNS + 1, PAIRS_PER_RUN));
}

bool pg_search_pairs(pg_context *cx, pg_pairs *p, uint64_t budget)
{
    pg_phase(cx, "pairs");
    for (; p->open.due_count > 0; pg_update_open_faces(cx, &p->open)) {
        if (p->jobs.runs.count == 0) {
            pg_progress(cx, p->regions->cycle_count, p->regions->map->face_count);
            start_round(cx, p);
        }
        if (!pg_work_off(&p->team, &p->jobs, budget, search_pair, p))
            return false;
        for (unsigned i = 0; i < p->team.size; i++)
            if (p->workers[i])
                add_found_cycles(p, p->workers[i]);
        pg_count(cx, "pairs of faces", p->open.due_count);
    }
    return true;
}

uint64_t pg_steps_of_pairs(const pg_pairs *p)
{
    return p->jobs.steps;
}

/* A few pairs may cost far more than the rest, and would mislead a single sample. So several must agree.
 * Their pairs are searched again in their turn, which finds nothing new and does no harm. */
bool pg_round_seems_above(pg_pairs *p, uint64_t steps)
{
    for (uint32_t i = 0; i < SAMPLES; i++) {
        pg_jobs sample = {0};
        for (uint32_t job = i * ONE_PAIR_IN / SAMPLES; job < p->open.due_count; job += ONE_PAIR_IN)
            pg_add_jobs(p->team.cx, &sample, job, job + 1, 1);
        if (pg_work_off(&p->team, &sample, steps / ONE_PAIR_IN, search_pair, p))
            return false;
    }
    return true;
}
