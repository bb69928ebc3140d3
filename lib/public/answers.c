/* Collects the rows of an answer into its arrays.
 *
 * The cycles of a basis can have n^2/2 darts in all. If an array grew to such a size bit by bit, the system
 * would kill the user's process, whereas one request for too much memory is simply refused. So the items of a
 * very long answer are only counted at first. Then their space is allocated at once, and the question is run
 * again. */
#include "lib/public/public.h"

#include <math.h>

/* An answer is very long if it has more than FEW_ITEMS items, plus ITEMS_PER_ELEMENT for each vertex and
 * edge. */
enum { FEW_ITEMS = 1 << 24, ITEMS_PER_ELEMENT = 16 };

enum { ITEMS_BETWEEN_CHECKS = 1 << 12 };

/* The lists start as PG_NEW_LIST, so they outlive the question's scratch memory. */
struct pg_rows {
    pg_context *cx;
    const pg_problem *problem;
    uint64_t item_count, most_items;
    uint32_t unchecked; /* The rows and items since the last check for a stop. */
    PG_LIST(uint64_t) start;
    PG_LIST(uint32_t) item, parent;
    PG_LIST(double) weight;
    PG_LIST(int64_t) integer_weight;
};

static void add_weight(pg_rows *rows, pg_weight weight)
{
    pg_context *const cx = rows->cx;
    const double nearest = pg_nearest_double(weight, rows->problem->unit);
    if (rows->problem->of_integers ? weight > INT64_MAX : isinf(nearest))
        pg_fail(cx, PG_BAD_INPUT, "a weight of the answer is too great for %s; scale the weights down",
                rows->problem->of_integers ? "a 64-bit integer" : "a double");
    PG_PUSH(cx, rows->weight, nearest);
    if (rows->problem->of_integers)
        PG_PUSH(cx, rows->integer_weight, (int64_t)weight);
}

void pg_add_row(pg_rows *rows, const uint32_t *item, uint32_t count, pg_weight weight, uint32_t parent)
{
    pg_context *const cx = rows->cx;
    rows->unchecked += 1 + count;
    if (rows->unchecked > ITEMS_BETWEEN_CHECKS) {
        rows->unchecked = 0;
        pg_check_stop(cx);
    }
    rows->item_count += count;
    if (rows->item_count > rows->most_items)
        return;
    add_weight(rows, weight);
    PG_PUSH(cx, rows->parent, parent);
    PG_PUSH(cx, rows->start, rows->item_count);
    PG_RESERVE(cx, rows->item, count);
    for (uint32_t i = 0; i < count; i++)
        rows->item.at[rows->item.count++] = item[i];
}

typedef struct {
    pg_problem *problem;
    pg_question *question;
    const void *arguments;
} request;

static void collect(const request *r, pg_rows *rows)
{
    const pg_mark mark = pg_take_mark(rows->cx);
    rows->start.count = rows->item.count = rows->parent.count = 0;
    rows->weight.count = rows->integer_weight.count = rows->item_count = 0;
    PG_PUSH(rows->cx, rows->start, 0);
    r->question(rows->cx, r->problem, r->arguments, rows);
    pg_release(rows->cx, mark);
}

#define TRIMMED(cx, list) pg_resize(cx, (list).at, (list).count, sizeof *(list).at)

static const void *make_answer(pg_context *cx, const void *arguments)
{
    const request *const r = arguments;
    const pg_problem *const problem = r->problem;
    pg_memory_of(cx, problem); /* This fails unless the pointer is a live pg_problem. */
    const uint64_t elements = problem->graph.vertex_count + problem->graph.edge_count;
    pg_rows rows = {cx,
                    problem,
                    .most_items = FEW_ITEMS + ITEMS_PER_ELEMENT * elements,
                    .start = PG_NEW_LIST(cx),
                    .item = PG_NEW_LIST(cx),
                    .parent = PG_NEW_LIST(cx),
                    .weight = PG_NEW_LIST(cx),
                    .integer_weight = PG_NEW_LIST(cx)};
    collect(r, &rows);
    if (rows.item_count > rows.most_items) {
        rows.most_items = rows.item_count;
        PG_SET_COUNT(cx, rows.item, rows.item_count);
        collect(r, &rows);
    }
    pg_answer *const answer = PG_NEW(cx, pg_answer, 1);
    *answer = (pg_answer){.count = (uint32_t)rows.parent.count,
                          .rounded = problem->rounded,
                          .start = TRIMMED(cx, rows.start),
                          .item = TRIMMED(cx, rows.item),
                          .parent = TRIMMED(cx, rows.parent),
                          .weight = TRIMMED(cx, rows.weight),
                          .integer_weight = problem->of_integers ? TRIMMED(cx, rows.integer_weight) : NULL};
    return answer;
}

pg_status pg_ask(pg_context *cx, pg_problem *problem, pg_question *question, const void *arguments,
                 pg_answer **answer)
{
    return pg_make(cx, PG_OTHER_RESULT, make_answer, &(request){problem, question, arguments}, answer);
}
