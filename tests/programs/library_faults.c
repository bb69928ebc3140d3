/* The public calls when memory runs out or they are stopped, and the memory that they hold.
 *
 * The linker puts the functions below between the library and libc. They count the live blocks, refuse a
 * chosen one, and make the clock race, so that every check for a stop asks. */
#include "tests/support/questions.h"

#include <stdatomic.h>
#include <string.h>
#include <time.h>

static atomic_long live_blocks, allocations_left = -1, checks_left = -1, seconds;
static pthread_t main_thread;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names */
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void __real_free(void *block), __wrap_free(void *block);
int __wrap_clock_gettime(clockid_t clock, struct timespec *time);

void *__wrap_realloc(void *block, size_t size)
{
    if (allocations_left-- == 0)
        return NULL;
    live_blocks += !block;
    return __real_realloc(block, size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    if (allocations_left-- == 0)
        return NULL;
    live_blocks++;
    return __real_calloc(count, size);
}

void __wrap_free(void *block)
{
    live_blocks -= block != NULL;
    __real_free(block);
}

int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
    (void)clock;
    *time = (struct timespec){.tv_sec = ++seconds};
    return 0;
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* As an interpreter might, this also tries to use the busy context. */
static int wants_stop(void *own)
{
    pg_problem *problem;
    EXPECT(pthread_equal(pthread_self(), main_thread) && pg_discard(own, NULL) == PG_BAD_INPUT);
    EXPECT(pg_load_doubles(own, 0, 0, NULL, NULL, NULL, &problem) == PG_BAD_INPUT);
    return checks_left-- == 0;
}

/* A grid with tied weights. With an odd seed, two more edges make it not planar. */
typedef struct {
    pg_graph graph;
    double *weights;
} sample;

static sample sample_of(pg_context *cx, uint32_t width)
{
    const uint32_t n = width * width;
    pg_vertex *const ends = PG_NEW(cx, pg_vertex, 4 * n);
    uint32_t darts = 0;
    for (pg_vertex v = 0; v < n; v++) {
        if ((v + 1) % width != 0)
            ends[darts++] = v, ends[darts++] = v + 1;
        if (v + width < n)
            ends[darts++] = v, ends[darts++] = v + width;
    }
    for (uint32_t i = 0; i < test_seed() % 2 * 2; i++)
        ends[darts++] = i * (width - 1), ends[darts++] = n - 1 - i * (width - 1);
    pg_weight *const weight = PG_NEW(cx, pg_weight, darts / 2);
    double *const weights = PG_NEW(cx, double, darts / 2);
    for (pg_edge e = 0; e < darts / 2; e++) {
        weight[e] = 1 + random_below(9);
        weights[e] = (double)weight[e] / 10;
    }
    return (sample){{n, darts / 2, ends, weight}, weights};
}

static pg_status load(pg_context *own, const sample *s, pg_problem **problem)
{
    return pg_load_doubles(own, s->graph.vertex_count, s->graph.edge_count, s->graph.tail, s->weights, NULL,
                           problem);
}

enum { CALL_COUNT = QUESTION_COUNT + 5 };

/* Makes one of all the calls that compute, and sets *result to what pg_discard takes. */
static pg_status call(pg_context *own, const sample *s, pg_problem *problem, uint32_t which,
                      const void **result)
{
    const pg_graph *const graph = &s->graph;
    union {
        pg_answer *answer;
        pg_problem *problem;
        pg_cycles *cycles;
        pg_cuts *cuts;
    } got = {0};
    pg_bipartition cut = {0};
    const pg_vertices first = {graph->tail, 1}, second = {graph->tail + 1, 1};
    const pg_status status = which < QUESTION_COUNT    ? ask_question(own, problem, which, &got.answer)
                             : which == QUESTION_COUNT ? load(own, s, &got.problem)
                             : which == QUESTION_COUNT + 1
                                 ? pg_load_integers(own, 2, 1, graph->tail, NULL, s->weights, &got.problem)
                             : which == QUESTION_COUNT + 2 ? pg_find_cycles(own, graph, &got.cycles)
                             : which == QUESTION_COUNT + 3
                                 ? pg_find_cuts(own, graph, &got.cuts)
                                 : pg_find_cut_between(own, graph, first, second, &cut);
    *result = cut.side ? (const void *)cut.side : got.answer;
    return status;
}

static void expect_same(const pg_answer *a, const pg_answer *b)
{
    EXPECT(a->count == b->count && memcmp(a->start, b->start, (a->count + 1) * sizeof *a->start) == 0);
    EXPECT(memcmp(a->item, b->item, a->start[a->count] * sizeof *a->item) == 0);
    for (uint32_t r = 0; r < a->count; r++)
        EXPECT(a->parent[r] == b->parent[r] && a->weight[r] == b->weight[r]);
}

/* Has each call meet its fault later and later, until it ends first: at every chance on a small graph, and at
 * some on a large one with threads. A call that failed must leave its problem fit for use, and no block
 * behind. */
static void try_faults(pg_context *cx, atomic_long *chances_left, pg_status failure)
{
    const bool large = test_seed() % 4 >= 2;
    const sample s = sample_of(cx, large ? 40 : 4);
    const long at_first = live_blocks;
    pg_context *const own = pg_open(large ? 3 : 1);
    pg_stop_when(own, wants_stop, own);
    for (uint32_t which = 0; which < CALL_COUNT; which++) {
        pg_problem *problem;
        const void *expected, *result;
        EXPECT(load(own, &s, &problem) == PG_OK);
        const pg_status usual = call(own, &s, problem, which, &expected);
        EXPECT((usual == PG_OK || usual == PG_NOT_PLANAR) && pg_discard(own, problem) == PG_OK);
        const long before = live_blocks;
        bool struck = true;
        for (long chances = 0; struck; chances += large ? chances + 1 : 1) {
            EXPECT(load(own, &s, &problem) == PG_OK);
            *chances_left = chances;
            const pg_status status = call(own, &s, problem, which, &result);
            struck = *chances_left < 0;
            *chances_left = -1;
            EXPECT(struck ? status == failure && !result : status == usual && chances > 0);
            EXPECT(!struck || call(own, &s, problem, which, &result) == usual);
            if (result && which < QUESTION_COUNT)
                expect_same(result, expected);
            EXPECT(pg_discard(own, result) == PG_OK && pg_discard(own, problem) == PG_OK);
            EXPECT(live_blocks == before);
        }
    }
    pg_close(own);
    EXPECT(live_blocks == at_first);
}

static void memory(pg_context *cx)
{
    allocations_left = 0;
    EXPECT(!pg_open(1));
    try_faults(cx, &allocations_left, PG_NO_MEMORY);
}

static void stops(pg_context *cx)
{
    try_faults(cx, &checks_left, PG_STOPPED);
}

/* After the first round, the problem has all that it keeps. */
static void growth(pg_context *cx)
{
    const sample s = sample_of(cx, 5);
    pg_context *const own = pg_open(2);
    pg_problem *problem;
    EXPECT(load(own, &s, &problem) == PG_OK);
    long settled = 0;
    for (uint32_t turn = 0; turn < CALL_COUNT + 10000; turn++) {
        const void *result;
        const pg_status status = call(own, &s, problem, turn % CALL_COUNT, &result);
        EXPECT((status == PG_OK || status == PG_NOT_PLANAR) && pg_discard(own, result) == PG_OK);
        settled = turn < CALL_COUNT ? live_blocks : settled;
        EXPECT(live_blocks == settled);
    }
    pg_close(own);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"memory", memory}, {"stops", stops}, {"growth", growth}, {0}};
    main_thread = pthread_self();
    return test_main(argc, argv, cases);
}
