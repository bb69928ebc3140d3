/* Threads that stay through many short batches of tasks, and keep their memory from one to the next. A thread
 * that is started for each batch often waits for milliseconds behind the one that started it. */
#ifndef PG_GENERAL_CUT_TREE_TEAM_H
#define PG_GENERAL_CUT_TREE_TEAM_H

#include "lib/base/base.h"

typedef struct pg_team pg_team;
typedef void pg_team_leader(pg_team *team, void *data);

/* Each thread has a context of its own, and a pointer `*own` that is NULL until one of its tasks sets it. */
typedef void pg_team_task(pg_context *cx, void **own, size_t task, void *data);

/* Runs `lead` on this thread, where it may use cx, while up to size - 1 others wait for its batches. */
void pg_lead_team(pg_context *cx, size_t size, pg_team_leader *lead, pg_team_task *run, void *data);

/* Shares the tasks 0 to count - 1 among the team, the leader included. If one fails, so does this call. */
void pg_share_tasks(pg_team *team, size_t count);

#endif
