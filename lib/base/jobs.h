/* Numbered jobs that threads work off within a budget of steps. What is done stays done, so a list that has
 * run out of budget can be taken up again with a larger one.
 *
 * A job's steps must not depend on the thread that does it, or on the other jobs of its list. Then a list is
 * finished exactly if the steps of all its jobs fit the budget, however the threads are timed. */
#ifndef PG_BASE_JOBS_H
#define PG_BASE_JOBS_H

#include "lib/base/parallel.h"

/* The jobs from `next` up to `end`, which one thread does in order. */
typedef struct {
    uint32_t next, end;
} pg_job_run;

typedef struct {
    PG_LIST(pg_job_run) runs;
    _Atomic uint64_t steps; /* Of the jobs that are done. */
} pg_jobs;

/* Adds the jobs from `begin` up to `end`, in runs of the given length. */
void pg_add_jobs(pg_context *cx, pg_jobs *jobs, uint32_t begin, uint32_t end, uint32_t per_run);

#define PG_UNFINISHED UINT64_MAX

/* Does a job and returns its steps. If those would be more than `most_steps`, it may leave the job undone and
 * return PG_UNFINISHED. */
typedef uint64_t pg_job(const pg_tasks *worker, void *data, uint32_t job, uint64_t most_steps);

/* Returns whether all jobs are done with jobs->steps still within the budget, and then empties the list. */
bool pg_work_off(const pg_team *team, pg_jobs *jobs, uint64_t budget, pg_job *job, void *data);

#endif
