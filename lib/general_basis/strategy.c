/* A minimum cycle basis of any graph: which method runs when, and with what budget.
 *
 * A pass gives each witness a search of its own, which stops as soon as it knows its cycle. That suits any
 * spread of weights, but it repeats work where witnesses overlap, or where every search reaches far. A round
 * serves all witnesses at once, but searches equally far everywhere, and so floods the areas of light edges.
 *
 * So the two take turns. A pass shows how long the missing cycles are and what they cost, and a round follows
 * if it can reach most of them for less. When both stall, the budget grows, until so few cycles are missing
 * that each may have a few searches of the whole graph. */
#include "lib/general_basis/general_basis.h"
#include "lib/general_basis/partial_basis.h"

enum {
    /* The steps per edge of a pass that has not stalled. The first are enough for meshes, pixels and voxels,
     * and the second are for when rounds have just been found too costly. */
    PASS_BUDGET = 64,
    LONE_PASS_BUDGET = 256,
    /* The same for the first round, and their growth after a round that leaves most cycles missing. Rounds
     * start small, because one that goes too far has many candidates to eliminate. */
    FIRST_ROUND_BUDGET = 32,
    ROUND_GROWTH = 3,
    /* The rounds after a pass may take up to so many times its work. */
    MOST_ROUND_SHARE = 16,
    /* Seeking a long cycle on its own costs at least so many steps per edge. */
    STEPS_PER_LONG_CYCLE = 4,
};

typedef struct {
    pg_partial_basis basis;
    uint64_t round_budget;
    bool rounds_pay;
    /* The work since the count of missing cycles last halved, and what that count was then. */
    uint64_t stalled;
    uint32_t last_halved, cycle_count;
} strategy;

static bool is_complete(const pg_partial_basis *basis)
{
    return basis->witnesses.count == 0 || basis->done >= basis->longest;
}

/* Returns the least that the missing cycles would cost one at a time. No other method gets more. */
static uint64_t one_by_one(const pg_witnesses *witnesses)
{
    const uint64_t m = witnesses->graph->edge_count;
    return witnesses->count <= PG_MOST_LONG_CYCLES ? STEPS_PER_LONG_CYCLE * m * witnesses->count : UINT64_MAX;
}

/* Notes the work of a pass or a round, with a step per edge for its preparation. */
static void note_work(strategy *self, uint64_t work)
{
    const pg_witnesses *const witnesses = &self->basis.witnesses;
    pg_progress(witnesses->cx, self->cycle_count - witnesses->count, self->cycle_count);
    self->stalled += work + witnesses->graph->edge_count;
    if (witnesses->count <= self->last_halved / 2) {
        self->last_halved = witnesses->count;
        self->stalled = 0;
    }
}

/* Runs rounds for as long as they cost less than the missing cycles would at the price of the latest pass,
 * which took `work` steps for `gained` cycles. */
static void run_rounds(strategy *self, pg_length median, uint64_t work, uint32_t gained)
{
    pg_witnesses *const witnesses = &self->basis.witnesses;
    for (uint64_t spent = 0; !is_complete(&self->basis);) {
        const uint32_t before = witnesses->count;
        const uint64_t worth =
            PG_MIN(work * PG_MIN(before / (gained + 1) + 1, MOST_ROUND_SHARE), one_by_one(witnesses));
        const uint64_t budget = PG_MIN(self->round_budget, worth);
        if (spent + budget > worth)
            return;
        uint64_t round_work;
        self->rounds_pay = pg_run_round(&self->basis, median, worth, budget, &round_work);
        if (!self->rounds_pay)
            return;
        note_work(self, round_work);
        /* A round that could not get further takes no work, but must bring the loop nearer its end. */
        spent += PG_MAX(round_work, budget / ROUND_GROWTH + 1);
        if (witnesses->count > before / 2)
            self->round_budget = PG_MAX(self->round_budget, ROUND_GROWTH * budget);
        if (witnesses->count > 0)
            pg_tighten_witnesses(witnesses, round_work, witnesses->count);
    }
}

/* A pass that gains nothing counts as having spent its budget, so that the budgets grow. */
static void run_pass_and_rounds(strategy *self)
{
    pg_witnesses *const witnesses = &self->basis.witnesses;
    const uint32_t before = witnesses->count;
    const uint64_t m = witnesses->graph->edge_count;
    const uint64_t usual = (self->rounds_pay ? PASS_BUDGET : LONE_PASS_BUDGET) * m;
    const uint64_t budget = PG_MIN(PG_MAX(usual, self->stalled / 2), one_by_one(witnesses));
    const pg_pass_report pass = pg_run_pass(&self->basis, budget);
    const uint32_t gained = before - witnesses->count;
    const uint64_t work = gained > 0 ? pass.work : budget;
    note_work(self, work);
    if (gained < before / 2)
        pg_tighten_witnesses(witnesses, pass.work, witnesses->count);
    run_rounds(self, pass.median, PG_MAX(work, FIRST_ROUND_BUDGET * m), gained);
}

/* Whether the average edge ends at a vertex with more edges than a pass may scan for it. */
static bool is_crowded(const pg_witnesses *witnesses)
{
    uint64_t degrees = 0;
    for (pg_vertex v = 0; v < witnesses->graph->vertex_count; v++)
        degrees += (uint64_t)pg_degree_in(witnesses, v) * pg_degree_in(witnesses, v);
    return degrees > (uint64_t)2 * PASS_BUDGET * witnesses->graph->edge_count;
}

/* In a dense graph, or one with hubs, a round serves many witnesses with each search, and so goes first. */
pg_basis pg_general_basis(pg_context *cx, const pg_graph *graph, pg_weight max_weight)
{
    strategy self = {.rounds_pay = true, .round_budget = (uint64_t)FIRST_ROUND_BUDGET * graph->edge_count};
    const pg_mark mark = pg_begin_basis(cx, &self.basis, graph, max_weight);
    self.last_halved = self.cycle_count = self.basis.witnesses.count;
    if (is_crowded(&self.basis.witnesses))
        run_rounds(&self, 0, self.round_budget, 0);
    while (!is_complete(&self.basis)) {
        if (self.stalled >= one_by_one(&self.basis.witnesses))
            pg_add_long_cycles(&self.basis);
        else
            run_pass_and_rounds(&self);
    }
    pg_release(cx, mark);
    return pg_cycles_so_far(&self.basis);
}
