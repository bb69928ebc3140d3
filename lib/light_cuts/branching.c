/* Branch and bound. The near side starts as one vertex, and each undecided neighbour of it is tried on the
 * far side and then on the near one. Once all its neighbours are far, its border is a cut. The near side is
 * connected by construction, and different branches give different sides, so no cut is listed twice.
 *
 * Two tests end a branch early. The flow may show that all its cuts are too heavy, as in Vazirani and
 * Yannakakis's method. Or the near side may have separated two far vertices, so that none of its cuts is
 * minimal. A branch that passes both may still be empty, if its light cuts are not minimal and its minimal
 * ones not light. */
#include "lib/light_cuts/branching.h"
#include "lib/light_cuts/connected.h"

/* How far a branch has worked through the list of the border's arcs. */
typedef struct {
    size_t passed;            /* The first so many arcs have decided heads. */
    size_t probed;            /* The heads of the first so many have been queued for pg_probe. */
    size_t crossed;           /* So many of the passed arcs have far heads. */
    pg_border_extent checked; /* The border when the far side was last tested. */
} border_work;

/* An arc of the border whose head is far, and which is therefore in every cut of the branch. */
typedef struct {
    pg_dart dart;
    uint32_t step; /* Its step among the found cuts; PG_NONE until one of them has it. */
} crossing;

/* A branch that waits to be followed: the state to return to, and the vertex that is then to go near. */
typedef struct {
    pg_division_mark mark;
    border_work work;
    pg_vertex vertex;
} open_branch;

struct pg_brancher {
    pg_division *division;
    const pg_dart *dart;
    pg_piece_finder *pieces; /* NULL if all cuts are minimal */
    pg_found_cuts *found;
    border_work work;
    PG_LIST(crossing) crossings;
    PG_LIST(open_branch) open;
    PG_LIST(pg_vertex) to_probe;
};

pg_brancher *pg_brancher_of(pg_division *division, const pg_dart *dart, bool all_are_minimal,
                            pg_found_cuts *found)
{
    pg_brancher *const self = PG_NEW(division->cx, pg_brancher, 1);
    *self =
        (pg_brancher){division, dart, all_are_minimal ? NULL : pg_piece_finder_of(division), .found = found};
    return self;
}

/* Raises the flow, and returns false if the branch has no cut: because the flow is too large, or because a
 * vertex that was put far against its leaning can only be an island there. */
static bool settle(const pg_brancher *self)
{
    pg_division *const division = self->division;
    const size_t first = division->moves_settled;
    if (!pg_settle(division))
        return false;
    for (size_t i = first; self->pieces && i < division->moves.count; i++) {
        const pg_move move = division->moves.at[i];
        if (move.before == PG_LEANS_NEAR && move.after == PG_FAR && pg_is_stranded(division, move.vertex))
            return false;
    }
    return true;
}

/* Moves on to the first arc of the border whose head is undecided, and notes the crossings on the way.
 * Returns the number of arcs from there on. */
static size_t pass_decided(pg_brancher *self)
{
    const pg_division *const division = self->division;
    border_work *const work = &self->work;
    for (; work->passed < division->border.count; work->passed++) {
        const pg_standing standing = division->standing[pg_border_head(division, work->passed)];
        if (!pg_is_decided(standing))
            break;
        if (standing == PG_FAR) {
            self->crossings.count = work->crossed++;
            PG_PUSH(division->cx, self->crossings,
                    (crossing){self->dart[division->border.at[work->passed]], PG_NONE});
        }
    }
    return division->border.count - work->passed;
}

/* Returns false if every cut that agrees with the decisions is heavier than max_weight.
 *
 * A border that is light enough is itself such a cut. If it also has at most one arc left to decide, the flow
 * is not even raised, since in a ring that could take a path the whole way round for each cut. If the border
 * is too heavy, its heads are probed, and those that cannot be far go near at once, so that the branches
 * below need not each find that out. The newest head goes first, because it lies beside the vertex probed
 * last and can use its flow. */
static bool can_be_light(pg_brancher *self)
{
    pg_division *const division = self->division;
    if (pass_decided(self) <= 1 && division->border_weight <= division->max_weight)
        return true;
    self->to_probe.count = 0;
    while (settle(self)) {
        if (division->border_weight <= division->max_weight)
            return true;
        while (self->work.probed < division->border.count)
            PG_PUSH(division->cx, self->to_probe, pg_border_head(division, self->work.probed++));
        if (self->to_probe.count == 0)
            return true;
        pg_probe(division, self->to_probe.at[--self->to_probe.count]);
    }
    return false;
}

/* Adds the border as a cut. Only the crossings that no earlier cut had need new steps. */
static void add_cut(pg_brancher *self)
{
    pg_context *const cx = self->division->cx;
    crossing *const crossings = self->crossings.at;
    size_t i = self->work.crossed;
    while (i > 0 && crossings[i - 1].step == PG_NONE)
        i--;
    for (; i < self->work.crossed; i++)
        crossings[i].step =
            pg_add_step(cx, &self->found->steps, crossings[i].dart, i > 0 ? crossings[i - 1].step : PG_NONE);
    PG_PUSH(cx, self->found->cuts, (pg_found_cut){self->division->border_weight, crossings[i - 1].step});
}

/* Puts the vertex of an open branch on the near side, and then all further ones on the far side, until that
 * gives a cut or fails. */
static void follow(pg_brancher *self, open_branch branch)
{
    pg_division *const division = self->division;
    pg_undo_division(division, &branch.mark);
    self->work = branch.work;
    pg_decide(division, branch.vertex, PG_NEAR);
    while (can_be_light(self) && (!self->pieces || pg_absorb_pieces(self->pieces, &self->work.checked))) {
        if (pass_decided(self) == 0) {
            add_cut(self);
            return;
        }
        const pg_vertex v = pg_border_head(division, self->work.passed);
        PG_PUSH(division->cx, self->open, (open_branch){pg_mark_division(division), self->work, v});
        pg_decide(division, v, PG_FAR);
    }
}

void pg_list_cuts_round(pg_brancher *self, pg_vertex start)
{
    const pg_division_mark mark = pg_mark_division(self->division);
    follow(self, (open_branch){mark, .vertex = start});
    while (self->open.count > 0 && !pg_are_too_many(self->found))
        follow(self, self->open.at[--self->open.count]);
    self->open.count = 0;
    pg_undo_division(self->division, &mark);
}
