/* The recursion of section 5 of the paper: split a piece, copy out its two sides, and go on with those.
 *
 * The first few depths go in rounds, whose pieces the threads share. Once there are enough, a thread takes a
 * piece and all below it, depth first, so that most pieces are split while they are in its cache. */
#include "lib/separator/radial.h"

enum {
    TINY = 8,             /* a piece up to this size is never split, unless it is the whole graph */
    SMALL = 64,           /* in a large graph, a piece up to this size gains too little from being split */
    PER_TASK = 2048,      /* splitting so many vertices outweighs waking a thread */
    TASKS_PER_THREAD = 4, /* with so many, the threads finish close together */
};

/* A piece's vertices, with those below it, are `size` places of the order. */
typedef struct {
    uint32_t begin, size;
} span;

typedef struct {
    pg_radial radial;
    uint32_t begin;
} piece;

/* What one worker has made. */
typedef struct {
    PG_LIST(span) spans;    /* of all sides */
    PG_LIST(piece) unsplit; /* the sides that are still to be split */
} yield;

typedef struct {
    uint32_t vertex_count;
    pg_vertex *order;
    uint32_t small;          /* pieces up to this size are left whole, */
    uint32_t shared;         /* and those above this wait for the next round */
    PG_LIST(piece) waiting;  /* the pieces of this round */
    PG_LIST(span) spans;     /* of all pieces so far */
    yield *yields;           /* per worker */
    _Atomic uint32_t placed; /* counts the vertices that have their place in the order */
} dissection;

/* Puts the largest component on side 0, or splits it if it has over two thirds of the vertices. Each other
 * component goes to the side that is smaller so far. */
static pg_curve_sizes choose_sides(pg_context *cx, pg_radial *radial, pg_vertex *queue, pg_vertex *curve)
{
    const uint32_t n = radial->vertex_count;
    const pg_vertices largest = pg_search_radial(radial, queue);
    pg_curve_sizes sizes = {{largest.count, 0}, 0};
    if (3 * largest.count > 2 * n)
        sizes = pg_find_curve(cx, radial, largest, curve);
    for (uint32_t i = 0, side = 0; i < n; i++) {
        if (queue + i == largest.vertex) {
            i += largest.count - 1;
            continue;
        }
        pg_radial_vertex *v = &radial->vertex[queue[i]];
        if (v->level == 0)
            side = sizes.side[1] < sizes.side[0];
        v->side = side;
        sizes.side[side]++;
    }
    return sizes;
}

/* Lists a curve so that it ends in its vertex of greatest degree, which no search from the others then meets.
 */
static void list_curve(const pg_radial *radial, const pg_vertex *curve, uint32_t length, pg_vertex *order)
{
    uint32_t last = 0;
    for (uint32_t i = 1; i < length; i++)
        if (pg_corner_count(radial, curve[i]) >= pg_corner_count(radial, curve[last]))
            last = i;
    for (uint32_t i = 0; i < length; i++)
        order[i] = radial->vertex[curve[(last + 1 + i) % length]].name;
}

/* Puts a piece's curve in the order, and also each of its sides that is small. Returns how many vertices
 * those are. */
static uint32_t split_piece(pg_context *cx, const dissection *self, piece p, yield *made)
{
    const uint32_t n = p.radial.vertex_count;
    pg_vertex *queue = PG_NEW(cx, pg_vertex, 2 * n), *curve = queue + n;
    const pg_curve_sizes sizes = choose_sides(cx, &p.radial, queue, curve);
    list_curve(&p.radial, curve, sizes.length, self->order + p.begin + n - sizes.length);
    pg_radial sides[2] = {0};
    for (uint32_t side = 0; side < 2; side++) {
        const span at = {p.begin + side * sizes.side[0], sizes.side[side]};
        if (at.size > 0)
            PG_PUSH(cx, made->spans, at);
        if (at.size > self->small)
            sides[side].vertex_count = at.size;
        for (uint32_t i = 0, listed = 0; at.size <= self->small && listed < at.size; i++)
            if (p.radial.vertex[queue[i]].side == side)
                self->order[at.begin + listed++] = p.radial.vertex[queue[i]].name;
    }
    if (sides[0].vertex_count + sides[1].vertex_count > 0)
        pg_copy_sides(cx, &p.radial, queue, sides);
    for (uint32_t side = 0; side < 2; side++)
        if (sides[side].vertex_count > 0)
            PG_PUSH(cx, made->unsplit, (piece){sides[side], p.begin + side * sizes.side[0]});
    pg_free(cx, queue);
    return n - sides[0].vertex_count - sides[1].vertex_count;
}

static void free_piece(pg_context *cx, piece p)
{
    pg_free(cx, p.radial.vertex);
    pg_free(cx, p.radial.corner);
}

static void split_pieces(pg_context *cx, pg_tasks *tasks, void *data)
{
    dissection *const self = data;
    yield made = {0};
    for (size_t task; pg_next_task(tasks, &task);) {
        const size_t earlier = made.unsplit.count;
        const piece top = self->waiting.at[task];
        uint32_t placed = split_piece(cx, self, top, &made);
        while (top.radial.vertex_count <= self->shared && made.unsplit.count > earlier) {
            const piece below = made.unsplit.at[--made.unsplit.count];
            placed += split_piece(cx, self, below, &made);
            free_piece(cx, below);
        }
        pg_progress(cx, atomic_fetch_add(&self->placed, placed) + placed, self->vertex_count);
    }
    self->yields[tasks->worker] = made;
}

static void run_round(pg_context *cx, dissection *self)
{
    self->yields = PG_ZEROS(cx, yield, PG_MAX(cx->threads, 1));
    pg_parallel(cx, self->waiting.count, split_pieces, self);
    while (self->waiting.count > 0)
        free_piece(cx, self->waiting.at[--self->waiting.count]);
    for (const yield *made = self->yields; made < self->yields + PG_MAX(cx->threads, 1); made++) {
        for (size_t i = 0; i < made->unsplit.count; i++)
            PG_PUSH(cx, self->waiting, made->unsplit.at[i]);
        for (size_t i = 0; i < made->spans.count; i++)
            PG_PUSH(cx, self->spans, made->spans.at[i]);
        pg_free(cx, made->unsplit.at);
        pg_free(cx, made->spans.at);
    }
    pg_free(cx, self->yields);
}

/* The spans are nested, so postorder goes by their ends, and then by their sizes. A piece's children are
 * those within it that have no parent yet. */
static const pg_piece *in_postorder(pg_context *cx, const dissection *self)
{
    const uint32_t count = (uint32_t)self->spans.count;
    pg_piece *tree = PG_NEW(cx, pg_piece, count);
    uint64_t *sorted = PG_NEW(cx, uint64_t, count);
    uint32_t *orphan = PG_NEW(cx, uint32_t, count), orphans = 0;
    for (uint32_t p = 0; p < count; p++)
        sorted[p] =
            (uint64_t)(self->spans.at[p].begin + self->spans.at[p].size) << 32 | self->spans.at[p].size;
    pg_sort_words(cx, sorted, count);
    for (uint32_t p = 0; p < count; p++) {
        const uint32_t end = (uint32_t)(sorted[p] >> 32), size = (uint32_t)sorted[p];
        while (orphans > 0 && tree[orphan[orphans - 1]].end > end - size)
            tree[orphan[--orphans]].parent = p;
        tree[p] = (pg_piece){PG_NONE, end, p + 1 == count || size > self->small};
        orphan[orphans++] = p;
    }
    pg_free(cx, sorted);
    pg_free(cx, orphan);
    return tree;
}

const pg_separators *pg_separate(pg_context *cx, const pg_plane *plane)
{
    pg_phase(cx, "separators");
    const uint32_t n = plane->graph.vertex_count;
    dissection self = {n, PG_NEW(cx, pg_vertex, n), .small = PG_MIN(n / SMALL + TINY, SMALL)};
    self.shared = PG_MAX(n / (TASKS_PER_THREAD * PG_MAX(cx->threads, 1)), PER_TASK);
    PG_PUSH(cx, self.spans, (span){0, n});
    PG_PUSH(cx, self.waiting, (piece){pg_radial_of(cx, plane), 0});
    while (self.waiting.count > 0)
        run_round(cx, &self);
    const uint32_t count = (uint32_t)self.spans.count;
    pg_separators *separators = PG_NEW(cx, pg_separators, 1);
    *separators = (pg_separators){self.order, count, in_postorder(cx, &self)};
    pg_free(cx, self.waiting.at);
    pg_free(cx, self.spans.at);
    pg_count(cx, "pieces", count);
    pg_count(cx, "top separator", n - (count > 1 ? separators->piece[count - 2].end : 0));
    return separators;
}
