/* Answers many small graphs on all threads, each graph whole on one.
 *
 * The graphs go in bundles, and the bundles in rounds. While the other threads answer one round into memory,
 * the first writes the answers of the round before and reads the next; then it joins in.
 *
 * Whatever would depend on the order of the graphs is left to the first thread. A bundle in which a graph
 * fails or gets a message is answered again there, in its turn. A graph that is large, or whose reading fails
 * or warns, ends the batch. So the output and the messages are just those of one thread. */
#include "cmd/common/runner.h"

enum {
    LARGE_GRAPH = 1 << 16,   /* With so many vertices and edges, a graph keeps the threads busy by itself. */
    BUNDLE_SIZE = 1 << 11,   /* A bundle has about so many, which outweighs taking a task and a write. */
    BUNDLES_PER_THREAD = 16, /* With so many in a round, the threads finish it close together. */
    MOST_BUNDLES = 256,
    MOST_OUTPUT = 1 << 24, /* A bundle whose answers take more bytes is not answered into memory. */
};

typedef struct {
    pg_context *cx; /* It owns the graphs' arrays, and all that the copy of the job allocates. */
    PG_LIST(document) graphs;
    uint64_t first_number; /* That of its first graph in the input. */
    job job;               /* This copy of the tool's job answers the graphs. */
    tally counts;
    bool answered;
} bundle;

typedef struct {
    bundle *bundle;
    size_t count;
} batch_round;

typedef struct {
    job *job;
    job model;                  /* The job as it was when the present round began. */
    size_t capacity;            /* So many bundles fill a round. */
    batch_round present, other; /* The other round is written, and then read anew. */
    bool ending;                /* No further graph is to be read. */
    document *latest;           /* The graph that was read last, */
    bool left_over;             /* and whether it is in no bundle. */
    held_messages warnings;     /* Those of the latest reading. */
    pg_context failed_context;  /* After a reading has failed, these two are copies of the job's. */
    reader failed_reader;
} batch;

bool is_small(const document *doc)
{
    return doc->graph.vertex_count + doc->graph.edge_count < LARGE_GRAPH;
}

static void read_bundle(pg_context *cx, void *data)
{
    batch *const self = data;
    reader *const from = self->job->reader;
    bundle *const b = &self->other.bundle[self->other.count++];
    b->graphs.count = 0;
    b->first_number = from->graph_count + 1;
    for (size_t size = 0; size < BUNDLE_SIZE;) {
        const pg_mark mark = pg_take_mark(cx);
        const bool found = input_is_ready(from->in) && read_graph(from, self->latest);
        self->left_over = found && (self->warnings.count > 0 || !is_small(self->latest));
        self->ending = !found || self->left_over;
        if (self->ending)
            return;
        pg_adopt_since(b->cx, cx, mark);
        PG_PUSH(cx, b->graphs, *self->latest);
        size += self->latest->graph.vertex_count + self->latest->graph.edge_count + 1;
    }
}

/* A failure is put aside until the graphs before it have their answers, since one of those may fail first.
 * What the reader has noted of its cause goes with it. */
static void read_round(batch *self)
{
    pg_context *const cx = self->job->cx;
    reader *const from = self->job->reader;
    pg_phase(cx, PHASE_READ);
    hold_messages(&self->warnings);
    for (self->other.count = 0; self->other.count < self->capacity && !self->ending;) {
        if (pg_try(cx, read_bundle, self) != PG_OK) {
            self->failed_context = *cx;
            self->failed_reader = *from;
            from->failed_stage = from->wrong_section = false;
            self->ending = true;
        }
    }
    hold_messages(NULL);
}

/* Each graph's document is copied, so that what is computed for it is gone if it is answered again. */
static void answer_each(job *j, const bundle *b)
{
    for (size_t i = 0; i < b->graphs.count; i++) {
        const pg_mark mark = pg_take_mark(j->cx);
        document doc = b->graphs.at[i];
        answer_graph(j, &doc, b->first_number + i);
        pg_release(j->cx, mark);
    }
}

static void answer_into_memory(pg_context *cx, void *data)
{
    bundle *const b = data;
    job *const j = &b->job;
    const setting *const settings = j->settings.at;
    j->cx = cx;
    j->settings.at = PG_NEW(cx, setting, j->settings.count);
    for (size_t i = 0; i < j->settings.count; i++)
        j->settings.at[i] = settings[i];
    j->out = output_to_memory(cx);
    j->out->most = MOST_OUTPUT;
    answer_each(j, b);
    output_flush(j->out);
}

/* The copy of the job is told only whether there have been answers, and counts its own. A run's first answer
 * has no empty line before it, and which one that is shows only in turn, so a bundle that may have it is not
 * taken as answered. */
static void answer_bundle(const pg_context *worker, const job *model, bundle *b)
{
    held_messages messages = {0};
    b->cx->spares = worker->spares;
    b->job = *model;
    b->job.answers = model->answers > 0;
    count_into(b->cx, &b->counts);
    hold_messages(&messages);
    b->answered = pg_try(b->cx, answer_into_memory, b) == PG_OK && messages.count == 0 &&
                  (model->answers > 0 || b->job.answers == 0);
    hold_messages(NULL);
    b->cx->spares = NULL;
    b->job.answers -= model->answers > 0;
}

/* Takes over the answers of a bundle, and what its copy of the job has noted. */
static void accept_answers(job *j, const bundle *b)
{
    put_output(j->out, b->job.out);
    j->answers += b->job.answers;
    j->status = PG_MAX(j->status, b->job.status);
    for (size_t i = 0; i < j->settings.count; i++)
        j->settings.at[i].used |= b->job.settings.at[i].used;
    add_counts(&b->counts);
}

static void write_round(job *j, const batch_round *r)
{
    pg_phase(j->cx, PHASE_WRITE);
    for (const bundle *b = r->bundle; b < r->bundle + r->count; b++) {
        if (b->answered)
            accept_answers(j, b);
        else
            answer_each(j, b);
        b->cx->spares = j->cx->spares; /* The next reading can use the blocks again. */
        pg_release(b->cx, 0);
    }
}

static void write_and_read(pg_context *cx, void *data)
{
    batch *const self = data;
    write_round(self->job, &self->other);
    read_round(self);
    pg_phase(cx, "small graphs");
}

static void work_on_round(pg_context *cx, pg_tasks *tasks, void *data)
{
    batch *const self = data;
    pg_context *const own = self->job->cx;
    if (tasks->worker == 0 && pg_try(own, write_and_read, self) != PG_OK)
        pg_fail(cx, own->status, "%s", own->message);
    if (!cx->spares)
        pg_keep_spares(cx);
    for (size_t task; pg_next_task(tasks, &task);)
        if (task < self->present.count)
            answer_bundle(cx, &self->model, &self->present.bundle[task]);
}

static batch_round round_of(pg_context *cx, size_t capacity)
{
    pg_context *const memory = pg_contexts_within(cx, capacity);
    const batch_round r = {PG_ZEROS(cx, bundle, capacity), 0};
    for (size_t i = 0; i < capacity; i++) {
        r.bundle[i].cx = &memory[i];
        PG_RESERVE(cx, r.bundle[i].graphs, 1);
    }
    return r;
}

bool answer_batch(job *j, document *next)
{
    pg_context *const cx = j->cx;
    batch self = {j, *j, PG_MIN(BUNDLES_PER_THREAD * cx->threads, MOST_BUNDLES), .latest = next,
                  .warnings = {cx, .lines = PG_NEW_LIST(cx)}};
    self.present = round_of(cx, self.capacity);
    self.other = round_of(cx, self.capacity);
    self.model.settings.at = PG_NEW(cx, setting, j->settings.count);
    const pg_team team = pg_team_of(cx, self.capacity);
    do {
        self.model.answers = j->answers;
        self.model.warned_of_section = j->warned_of_section;
        for (size_t i = 0; i < j->settings.count; i++)
            self.model.settings.at[i] = j->settings.at[i];
        pg_share_tasks(&team, self.present.count + 1, work_on_round, &self);
        const batch_round answered = self.present;
        self.present = self.other;
        self.other = answered;
    } while (self.present.count + self.other.count > 0);
    print_held(&self.warnings);
    if (self.failed_context.status != PG_OK) {
        *j->reader = self.failed_reader;
        pg_fail(cx, self.failed_context.status, "%s", self.failed_context.message);
    }
    return self.left_over;
}
