#include "lib/base/jobs.h"

typedef struct {
    pg_jobs *jobs;
    uint64_t budget;
    pg_job *job;
    void *data;
    atomic_bool overspent;
} turn;

void pg_add_jobs(pg_context *cx, pg_jobs *jobs, uint32_t begin, uint32_t end, uint32_t per_run)
{
    for (; begin < end; begin += per_run)
        PG_PUSH(cx, jobs->runs, (pg_job_run){begin, PG_MIN(begin + per_run, end)});
}

/* A thread adds its steps to the shared count only after each run, so that the threads seldom write to it. */
static void work_off_runs(pg_context *cx, pg_tasks *tasks, void *data)
{
    (void)cx;
    turn *const t = data;
    for (size_t task; !t->overspent && pg_next_task(tasks, &task);) {
        pg_job_run run = t->jobs->runs.at[task];
        uint64_t ours = 0;
        for (; run.next < run.end; run.next++) {
            const uint64_t spent = t->jobs->steps + ours;
            const uint64_t steps =
                spent > t->budget ? PG_UNFINISHED : t->job(tasks, t->data, run.next, t->budget - spent);
            if (steps == PG_UNFINISHED) {
                t->overspent = true;
                break;
            }
            ours += steps;
        }
        t->jobs->runs.at[task] = run;
        t->jobs->steps += ours;
    }
}

bool pg_work_off(const pg_team *team, pg_jobs *jobs, uint64_t budget, pg_job *job, void *data)
{
    turn t = {jobs, budget, job, data, false};
    if (jobs->runs.count > 0)
        pg_share_tasks(team, jobs->runs.count, work_off_runs, &t);
    if (t.overspent || jobs->steps > budget)
        return false;
    jobs->runs.count = 0;
    return true;
}
