/* One pass: the shortest odd cycle of each witness, as in de Pina's method, but of all witnesses at once.
 *
 * Call a witness's length that of its shortest odd cycle. The witnesses of one length are even on all shorter
 * cycles and on all chosen ones. So the cycles of that length may join the basis if they are independent on
 * those witnesses alone, whatever shorter cycles are still missing. No limit on length is needed. */
#include "lib/general_basis/partial_basis.h"
#include "lib/general_basis/sieve.h"

enum {
    /* The witnesses of a task share their part of the budget, and any one may take half of that. So few
     * searches are cut short, even if their costs differ widely. */
    MOST_IN_A_TASK = 256,
    ENOUGH_TASKS = 32,
    /* A search takes at least about so many steps per edge of its witness. */
    LEAST_STEPS_PER_EDGE = 8,
};

typedef PG_LIST(pg_dart) dart_list;

/* What the search for a witness has found. */
typedef struct {
    pg_length length; /* 0 if the search did not finish; PG_ENDLESS if no odd cycle is wanted */
    size_t start;     /* where the cycle's darts are among those of its thread, from its root on */
    pg_vertex root;
    uint16_t thread;
    bool is_long; /* whether the witness is one long edge */
} finding;

typedef struct {
    pg_partial_basis *basis;
    uint32_t in_a_task;
    uint64_t task_budget;
    pg_groups edges;         /* per witness; none for one that has too many to be searched */
    PG_LIST(uint32_t) order; /* the witnesses, with neighbours close together */
    finding *found;          /* per witness */
    dart_list *darts;        /* per thread */
    _Atomic uint64_t work;
} pass_state;

/* Turns the labels of the edges into the edges of the witnesses. */
static void list_edges(pg_context *cx, pass_state *pass)
{
    const pg_witnesses *const witnesses = &pass->basis->witnesses;
    const pg_edges labelled = witnesses->labelled;
    uint32_t *const size = PG_ZEROS(cx, uint32_t, witnesses->count);
    for (size_t i = 0; i < labelled.count; i++) {
        pg_coordinates label = pg_coordinates_of(pg_dart_label(witnesses, 2 * labelled.at[i]));
        for (uint32_t w; pg_next_coordinate(&label, &w);)
            if (size[w]++ == 0)
                PG_PUSH(cx, pass->order, w);
    }
    uint32_t *const end = PG_NEW(cx, uint32_t, witnesses->count + 1), total = 0;
    for (uint32_t w = 0; w < witnesses->count; w++) {
        if (size[w] > PG_MIN(pass->task_budget / 2 / LEAST_STEPS_PER_EDGE, UINT32_MAX - total))
            size[w] = 0;
        end[w] = total += size[w];
    }
    end[witnesses->count] = total;
    pass->edges = (pg_groups){end, PG_NEW(cx, pg_edge, total)};
    for (size_t i = 0; i < labelled.count; i++) {
        pg_coordinates label = pg_coordinates_of(pg_dart_label(witnesses, 2 * labelled.at[i]));
        for (uint32_t w; pg_next_coordinate(&label, &w);)
            if (size[w] > 0)
                pass->edges.item[--end[w]] = labelled.at[i];
    }
}

/* Any vertex of a cycle can be its root. It is the one with the most edges, and then with the highest
 * scrambled number, so that cycles which overlap tend to share a root and its tree. */
static uint64_t claim_to_be_root(const pg_witnesses *witnesses, pg_dart dart)
{
    const pg_vertex v = witnesses->graph->tail[dart];
    return (uint64_t)pg_degree_in(witnesses, v) << 32 | (uint32_t)(v * 2654435761U);
}

static finding keep_cycle(const pg_witnesses *witnesses, const pg_odd_search *search, dart_list *kept)
{
    const pg_dart *const walk = search->walk.at;
    const size_t count = search->walk.count, start = kept->count;
    if (count == 0)
        return (finding){.length = PG_ENDLESS};
    size_t first = 0;
    for (size_t i = 1; i < count; i++)
        if (claim_to_be_root(witnesses, walk[i]) > claim_to_be_root(witnesses, walk[first]))
            first = i;
    for (size_t i = first; i < first + count; i++)
        PG_PUSH(search->cx, *kept, walk[i < count ? i : i - count]);
    return (finding){search->best, start, .root = witnesses->graph->tail[walk[first]]};
}

static void search_witnesses(pg_context *cx, pg_tasks *tasks, void *data)
{
    pass_state *const pass = data;
    dart_list darts = PG_NEW_LIST(cx);
    const pg_mark mark = pg_take_mark(cx);
    pg_odd_search search = pg_odd_search_in(cx, &pass->basis->ranked);
    pg_sieve *const sieve = pg_sieve_for(&search);
    for (size_t task; pg_next_task(tasks, &task);) {
        const size_t first = task * pass->in_a_task, end = PG_MIN(first + pass->in_a_task, pass->order.count);
        uint64_t work = 0;
        for (size_t i = first; i < end && work < pass->task_budget; i++) {
            const uint32_t w = pass->order.at[i], count = pass->edges.start[w + 1] - pass->edges.start[w];
            if (count == 0)
                continue;
            pg_begin_witness(&search, pass->edges.item + pass->edges.start[w], count, pass->basis->longest);
            if (pg_search_witness(sieve, pass->task_budget / 2)) {
                pass->found[w] = keep_cycle(&pass->basis->witnesses, &search, &darts);
                pass->found[w].thread = (uint16_t)tasks->worker;
                pass->found[w].is_long = count == 1 && 2 * search.lightest_odd > pass->found[w].length;
            }
            work += search.work;
        }
        pass->work += work;
    }
    pg_release(cx, mark);
    pass->darts[tasks->worker] = darts;
}

static void add_labels(pg_sum *sum, const pg_witnesses *witnesses, const pg_dart *dart, const pg_dart *end)
{
    for (; dart < end; dart++)
        pg_add_vector(sum, pg_dart_label(witnesses, *dart));
}

/* Prepares the paths from the root of a witness's cycle, and returns its closing edge. Adds its label to
 * `sum`, unless the witness is a long edge.
 *
 * If the root's tree has a path to the vertex opposite, the cycle must take that as one half. One of its own
 * two halves then makes an odd cycle with it, of the same length. */
static pg_edge lay_out_cycle(const pass_state *pass, uint32_t w, pg_sum *sum)
{
    pg_partial_basis *const basis = pass->basis;
    const pg_witnesses *const witnesses = &basis->witnesses;
    const pg_graph *const graph = witnesses->graph;
    const finding *const found = &pass->found[w];
    const pg_dart *const walk = pass->darts[found->thread].at + found->start;
    const pg_dart *const end = walk + (uint32_t)found->length, *closing = walk;
    pg_length distance = 0;
    for (; 2 * (distance + pg_length_of(graph->weight[*closing / 2])) <= found->length; closing++) {
        distance += pg_length_of(graph->weight[*closing / 2]);
        pg_set_path_dart(basis, *closing);
    }
    for (const pg_dart *back = closing + 1; back < end; back++)
        pg_set_path_dart(basis, *back ^ 1);
    if (found->is_long)
        return *closing / 2;
    pg_select_root(&basis->trees, found->root);
    uint32_t step = 2 * distance == found->length ? basis->trees.step_to[graph->tail[*closing]] : PG_NONE;
    add_labels(sum, witnesses, step == PG_NONE ? walk : closing, end);
    for (; step != PG_NONE; step = basis->steps.at[step].previous)
        pg_add_vector(sum, pg_dart_label(witnesses, basis->steps.at[step].dart));
    if (pg_has_coordinate(sum, w))
        return *closing / 2;
    add_labels(sum, witnesses, walk, end);
    return closing[-1] / 2;
}

/* Returns the highest witness of a given length in a label, or PG_NONE. That is also the answer if one of
 * them is a long edge, since the cycle of a long edge is left to its own witness. */
static uint32_t pivot_of(const pass_state *pass, pg_vector label, pg_length length)
{
    uint32_t pivot = PG_NONE;
    pg_coordinates left = pg_coordinates_of(label);
    for (uint32_t w; pg_next_coordinate(&left, &w);) {
        if (pass->found[w].length != length)
            continue;
        if (pass->found[w].is_long)
            return PG_NONE;
        pivot = w;
    }
    return pivot;
}

/* As pg_extend, for the label of a cycle, but only witnesses of the cycle's length may be pivots. */
static bool extend_at_length(const pass_state *pass, pg_subspace *span, pg_length length)
{
    for (;;) {
        const uint32_t label = pg_append_sum(&span->sum, &span->rows);
        const uint32_t pivot = pivot_of(pass, pg_vector_at(&span->rows, label), length);
        if (pivot != PG_NONE) {
            pg_add_vector(&span->sum, pg_vector_at(&span->rows, label));
            pg_add_unit(&span->sum, pivot);
        }
        pg_keep_vectors(&span->rows, label);
        if (pivot == PG_NONE)
            return false;
        if (span->row_of[pivot] == PG_NONE) {
            pg_set_row(span, pivot);
            return true;
        }
        pg_add_vector(&span->sum, pg_vector_at(&span->rows, span->row_of[pivot]));
    }
}

/* Adds the cycles that are independent, root by root, and returns the span of their labels. A witness that is
 * of no more use gets a row to itself: one with no cycle that is wanted, or a long edge, which goes aside. */
static pg_subspace add_cycles(pg_context *cx, const pass_state *pass)
{
    pg_partial_basis *const basis = pass->basis;
    const uint32_t count = basis->witnesses.count;
    pg_subspace span = pg_zero_subspace(cx, count);
    pg_sort_by_key(cx, pass->order.at, count, &pass->found->root, sizeof(finding));
    for (const uint32_t *w = pass->order.at; w < pass->order.at + count; w++) {
        const finding *const found = &pass->found[*w];
        if (found->length == PG_ENDLESS || found->is_long)
            pg_set_row(&span, *w);
        if (found->length == PG_ENDLESS || found->length == 0)
            continue;
        const pg_edge closing = lay_out_cycle(pass, *w, &span.sum);
        if (found->is_long || extend_at_length(pass, &span, found->length))
            pg_close_cycle(basis, found->root, closing, found->length);
        if (found->is_long)
            basis->witnesses.state[closing] = PG_ASIDE;
    }
    return span;
}

static void drop_arcs_aside(const pg_partial_basis *basis)
{
    const pg_ranked_graph *const ranked = &basis->ranked;
    for (uint32_t v = 0, i = 0, kept = 0; v < ranked->graph->vertex_count; v++) {
        for (; i < ranked->first[v + 1]; i++)
            if (basis->witnesses.state[ranked->arc[i].dart / 2] != PG_ASIDE)
                ranked->arc[kept++] = ranked->arc[i];
        ranked->first[v + 1] = kept;
    }
}

static pg_length median_length(const pass_state *pass, const uint32_t *by_length)
{
    size_t first = 0, end = pass->order.count;
    while (first < end && pass->found[by_length[first]].length == 0)
        first++;
    while (first < end && pass->found[by_length[end - 1]].length == PG_ENDLESS)
        end--;
    return first < end ? pass->found[by_length[(first + end) / 2]].length : 0;
}

pg_pass_report pg_run_pass(pg_partial_basis *basis, uint64_t budget)
{
    pg_context *const cx = basis->witnesses.cx;
    const uint32_t count = basis->witnesses.count;
    const size_t before = basis->cycles.count;
    const pg_mark mark = pg_take_mark(cx);
    pass_state pass = {basis, .in_a_task = PG_MIN(count / ENOUGH_TASKS + 1, MOST_IN_A_TASK),
                       .found = PG_ZEROS(cx, finding, count),
                       .darts = PG_NEW(cx, dart_list, PG_MAX(cx->threads, 1))};
    pass.task_budget = (budget / count + 1) * pass.in_a_task;
    list_edges(cx, &pass);
    pg_parallel(cx, (count - 1) / pass.in_a_task + 1, search_witnesses, &pass);
    const uint32_t *const by_length = pg_lightest_first(cx, &pass.found->length, sizeof(finding), count);
    const pg_pass_report report = {pass.work, median_length(&pass, by_length)};
    basis->usual = 2 * report.median;
    pg_subspace span = add_cycles(cx, &pass);
    drop_arcs_aside(basis);
    /* A cycle is odd for no witness that is longer, so by length each row follows those that it needs. */
    pg_narrow_witnesses(&basis->witnesses, &span, by_length);
    pg_count(cx, "cycles by passes", basis->cycles.count - before);
    pg_count(cx, "steps of passes", report.work);
    pg_release(cx, mark);
    return report;
}
