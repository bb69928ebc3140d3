/* Answers many small graphs on all threads, each graph wholly on one.
 *
 * Consecutive graphs form a bundle, which is one task for a thread, and a few bundles for each thread form a
 * round. While the other threads answer one round into memory, the main thread writes the answers of the
 * round before and reads the next. Then it helps with the answering.
 *
 * Output and messages must be just those of a run on one thread, so whatever depends on the order of the
 * graphs is left to the main thread. If a graph fails or gets a message, its bundle's answers are thrown
 * away, and the main thread answers it again when its turn comes. The batch ends at a graph that is large, or
 * whose reading fails or warns. */
#include "cmd/common/runner.h"

enum {
    LARGE_GRAPH = 1 << 16, /* A graph of this many vertices and edges keeps the threads busy by itself. */
    /* A bundle has about this many vertices and edges, enough to repay the overhead of a task. */
    BUNDLE_SIZE = 1 << 11,
    /* With this many bundles for each thread, the threads finish a round at about the same time. */
    BUNDLES_PER_THREAD = 16,
    MOST_BUNDLES = 256,
    /* A bundle whose answers take more bytes than this is left to the main thread, which writes as it
     * goes. */
    MOST_OUTPUT = 1 << 24,
};

typedef struct {
    pg_context *cx; /* It owns the graphs' arrays, and all that the copy of the job allocates. */
    PG_LIST(document) graphs;
    uint64_t first_number; /* The number that its first graph has in the input. */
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
    job model;       /* The job as it was when the present round began. */
    size_t capacity; /* The number of bundles in a full round. */
    /* While the present round is answered, the other is written out and then refilled from the input. */
    batch_round present, other;
    bool ending;      /* No further graph is to be read. */
    document *latest; /* The graph that was read last. */
    bool left_over;   /* That graph has ended the batch, and is left to the caller. */
    /* The reader's warnings, which must wait until the earlier graphs have their answers. */
    held_messages warnings;
    /* If reading has failed, these two keep the state of the job's context and reader at that moment. */
    pg_context failed_context;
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

/* Fills the other round from the input. A failure is put aside until the graphs before it have their answers,
 * since one of those may fail first. The reader's notes on the cause are put aside with it, or they would be
 * applied to that earlier failure. */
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

/* Answering adds sections to a document, and their memory is released afterwards. So this works on a copy,
 * and the bundle can be answered again. */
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

/* Answers a bundle into memory, with a copy of the job.
 *
 * Every table but the run's first has an empty line before it. So the copy starts with one answer if the run
 * has had any, and that one is subtracted again at the end. While the run has had none, an earlier bundle of
 * this round may yet give the first, so a bundle with answers is left to the main thread. */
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

/* There is one task more than there are bundles, so that the main thread runs even when the round is
 * empty. */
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
