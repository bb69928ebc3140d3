#include "lib/general_cut_tree/team.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <time.h>

/* A thread stays awake through the usual pause between two batches, and sleeps through longer ones. */
enum { YIELDS = 1000, NAP_NANOSECONDS = 50000 };

typedef struct {
    pg_team *team;
    pg_context *cx;
    void *own;
    size_t task;
} member;

struct pg_team {
    pg_context *cx;
    pthread_t caller;
    member leader;
    pg_team_leader *lead;
    pg_team_task *run;
    void *data;
    atomic_size_t untaken, unfinished; /* These count the tasks of the present batch. */
    _Atomic(const pg_context *) failed;
    atomic_bool dismissed;
};

static void run_task(pg_context *cx, void *data)
{
    member *const self = data;
    self->team->run(cx, &self->own, self->task, self->team->data);
}

/* Takes one task, or else waits a little. Returns how often it has now waited since its last task. After a
 * failure, tasks are taken but not run. */
static uint64_t work_or_wait(member *self, uint64_t waits)
{
    pg_team *const team = self->team;
    size_t untaken = team->untaken;
    if (untaken > 0 && atomic_compare_exchange_strong(&team->untaken, &untaken, untaken - 1)) {
        self->task = untaken - 1;
        if (!team->failed && pg_try(self->cx, run_task, self) != PG_OK)
            team->failed = self->cx;
        team->unfinished--;
        return 0;
    }
    if (waits < YIELDS)
        sched_yield();
    else
        nanosleep(&(struct timespec){.tv_nsec = NAP_NANOSECONDS}, NULL);
    return waits + 1;
}

void pg_share_tasks(pg_team *team, size_t count)
{
    team->unfinished = count;
    team->untaken = count;
    for (uint64_t waits = 0; team->unfinished > 0;)
        waits = work_or_wait(&team->leader, waits);
    const pg_context *const failed = team->failed;
    if (failed)
        pg_fail(team->cx, failed->status, "%s", failed->message);
}

static void run_leader(pg_context *cx, void *data)
{
    (void)cx;
    pg_team *const team = data;
    team->lead(team, team->data);
}

static void join_team(pg_context *cx, pg_tasks *unused, void *data)
{
    (void)unused;
    pg_team *const team = data;
    member self = {team, .cx = cx};
    if (pthread_equal(pthread_self(), team->caller)) {
        team->leader = self;
        pg_try(team->cx, run_leader, team);
        team->dismissed = true;
    }
    for (uint64_t waits = 0; !team->dismissed;)
        waits = work_or_wait(&self, waits);
}

void pg_lead_team(pg_context *cx, size_t size, pg_team_leader *lead, pg_team_task *run, void *data)
{
    pg_team team = {cx, pthread_self(), .lead = lead, .run = run, .data = data};
    pg_parallel(cx, size, join_team, &team);
    if (cx->status != PG_OK)
        pg_fail(cx, cx->status, "%s", cx->message);
}
