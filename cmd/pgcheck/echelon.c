/* Gaussian elimination over GF(2) on the cycles of a basis with trees, lightest first. It proves that they
 * are independent, and gives their witnesses.
 *
 * A cycle is a row. Edges become columns in the order in which the cycles first use them, and a row's pivot
 * is its last column. So a cycle with an edge that no earlier one has needs no reduction, and does not have
 * to be written out. */
#include "cmd/pgcheck/pgcheck.h"

typedef struct {
    uint32_t pivot;
    uint32_t width;  /* how many columns there are up to this row */
    uint32_t length; /* the count of its edges in `reduced`; 0 if the row is just its cycle */
    size_t start;    /* of its edges in `reduced` */
} echelon_row;

struct echelon {
    pg_context *cx;
    const pg_basis *basis;
    echelon_row *row;
    uint32_t width;
    uint32_t *column; /* per edge */
    pg_edge *edge;    /* per column */
    uint32_t *owner;  /* per column, the row whose pivot it is */
    bool *seen;       /* per step, whether its edge and those before it have columns */
    pg_edges reduced, walk;
    uint64_t *sum;     /* the row being reduced, a bit per column */
    uint64_t *nonzero; /* a bit for each word of that which may not be 0 */
};

/* Returns the edges of a row, to be read before the next call. */
static pg_edges edges_of(echelon *rows, uint32_t r)
{
    if (rows->row[r].length > 0)
        return (pg_edges){.at = rows->reduced.at + rows->row[r].start, .count = rows->row[r].length};
    const pg_cycle *const cycle = &rows->basis->cycle[r];
    rows->walk.count = 0;
    PG_PUSH(rows->cx, rows->walk, cycle->edge);
    for (int end = 0; end < 2; end++)
        for (uint32_t s = cycle->step[end]; s != PG_NONE; s = rows->basis->step[s].previous)
            PG_PUSH(rows->cx, rows->walk, rows->basis->step[s].dart / 2);
    return rows->walk;
}

static void add_column(echelon *rows, pg_edge e)
{
    if (rows->column[e] == PG_NONE) {
        rows->edge[rows->width] = e;
        rows->column[e] = rows->width++;
    }
}

static void add_columns_of_path(echelon *rows, uint32_t last_step)
{
    for (uint32_t s = last_step; s != PG_NONE && !rows->seen[s]; s = rows->basis->step[s].previous) {
        rows->seen[s] = true;
        add_column(rows, rows->basis->step[s].dart / 2);
    }
}

static void toggle(echelon *rows, uint32_t column)
{
    rows->sum[column / 64] ^= (uint64_t)1 << column % 64;
    rows->nonzero[column / 4096] |= (uint64_t)1 << column / 64 % 64;
}

static uint32_t highest_bit(uint64_t word)
{
    return 63 - (uint32_t)__builtin_clzll(word);
}

/* Returns the sum's last column, which is at most `bound`, or PG_NONE. */
static uint32_t last_column(echelon *rows, uint32_t bound)
{
    for (uint32_t block = bound / 4096 + 1; block-- > 0;) {
        while (rows->nonzero[block]) {
            const uint32_t word = 64 * block + highest_bit(rows->nonzero[block]);
            if (rows->sum[word])
                return 64 * word + highest_bit(rows->sum[word]);
            rows->nonzero[block] ^= (uint64_t)1 << word % 64;
        }
    }
    return PG_NONE;
}

/* Adds earlier rows to row r until its last column is no pivot of theirs, and returns that, or PG_NONE. */
static uint32_t reduce(echelon *rows, uint32_t r)
{
    uint32_t pivot = rows->width;
    for (uint32_t added = r; added != PG_NONE; added = rows->owner[pivot]) {
        const pg_edges edges = edges_of(rows, added);
        for (size_t i = 0; i < edges.count; i++)
            toggle(rows, rows->column[edges.at[i]]);
        pivot = last_column(rows, pivot);
        if (pivot == PG_NONE)
            return pivot;
    }
    rows->row[r].start = rows->reduced.count;
    for (uint32_t column = pivot; column != PG_NONE; column = last_column(rows, column)) {
        toggle(rows, column);
        PG_PUSH(rows->cx, rows->reduced, rows->edge[column]);
        rows->row[r].length++;
    }
    return pivot;
}

echelon *echelon_of(const checker *c, const pg_basis *basis)
{
    pg_context *const cx = c->cx;
    const uint32_t m = c->graph->edge_count;
    echelon *const rows = PG_NEW(cx, echelon, 1);
    *rows = (echelon){.cx = cx,
                      .basis = basis,
                      .row = PG_ZEROS(cx, echelon_row, basis->cycle_count),
                      .column = PG_NONES(cx, uint32_t, m),
                      .edge = PG_NEW(cx, pg_edge, m),
                      .owner = PG_NONES(cx, uint32_t, m),
                      .seen = PG_ZEROS(cx, bool, basis->step_count),
                      .sum = PG_ZEROS(cx, uint64_t, m / 64 + 1),
                      .nonzero = PG_ZEROS(cx, uint64_t, m / 4096 + 1)};
    for (uint32_t k = 0; k < basis->cycle_count; k++) {
        const uint32_t before = rows->width;
        add_columns_of_path(rows, basis->cycle[k].step[0]);
        add_columns_of_path(rows, basis->cycle[k].step[1]);
        add_column(rows, basis->cycle[k].edge);
        const uint32_t pivot = rows->width > before ? rows->width - 1 : reduce(rows, k);
        if (pivot == PG_NONE)
            refute(c, "cycle %u is a sum of cycles before it", k + 1);
        rows->row[k].pivot = pivot;
        rows->row[k].width = rows->width;
        rows->owner[pivot] = k;
    }
    return rows;
}

/* Finds the witness by back substitution. It starts as the cycle's pivot. The earlier rows are then taken in
 * the order of their pivots, and each that has an odd number of the witness's edges adds its own pivot, which
 * makes that number even. No row with a lower pivot has that edge, so those stay even. */
void find_witness(checker *c, echelon *rows, uint32_t cycle, pg_edges *witness, bool *is_witness)
{
    for (uint32_t column = rows->row[cycle].pivot; column < rows->row[cycle].width; column++) {
        const uint32_t r = rows->owner[column];
        const pg_edges edges = r < cycle ? edges_of(rows, r) : (pg_edges){0};
        if (!may_go_on(c, 1 + edges.count))
            return;
        bool odd = r == cycle;
        for (size_t i = 0; i < edges.count; i++)
            odd ^= is_witness[edges.at[i]];
        if (odd) {
            is_witness[rows->edge[column]] = true;
            PG_PUSH(c->cx, *witness, rows->edge[column]);
        }
    }
}
