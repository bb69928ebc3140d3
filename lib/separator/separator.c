/* The recursion of section 5 of the paper: split a piece, copy out its two sides, and go on with those. It
 * runs in rounds, one for each depth of the tree, and the threads share the pieces of a round. */
#include "lib/separator/radial.h"

enum {
    TINY = 8,       /* a piece up to this size is never split, unless it is the whole graph */
    SMALL = 64,     /* in a large graph, a piece up to this size gains too little from being split */
    PER_TASK = 2048 /* splitting so many vertices outweighs starting a thread */
};

typedef struct {
    pg_radial radial; /* a piece that is left whole has only the count of its vertices */
    uint32_t begin;   /* where its vertices start in the order */
    uint32_t parent;
} piece;

typedef struct {
    pg_vertex *order;
    uint32_t small;
    PG_LIST(piece) pieces; /* in breadth-first order */
    size_t first, count;   /* the pieces of this round */
    size_t task_count;
    piece *sides; /* two for each of them */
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

/* Puts a piece's curve in the order, and also each of its sides that is small. */
static void split_piece(pg_context *cx, const dissection *self, size_t p, piece sides[2])
{
    pg_radial *radial = &self->pieces.at[p].radial;
    const uint32_t n = radial->vertex_count, begin = self->pieces.at[p].begin;
    pg_vertex *queue = PG_NEW(cx, pg_vertex, 2 * n), *curve = queue + n;
    const pg_curve_sizes sizes = choose_sides(cx, radial, queue, curve);
    list_curve(radial, curve, sizes.length, self->order + begin + n - sizes.length);
    for (uint32_t side = 0; side < 2; side++) {
        const uint32_t count = sizes.side[side];
        sides[side] = (piece){{.vertex_count = count}, begin + side * sizes.side[0], (uint32_t)p};
        if (count > self->small)
            sides[side].radial = pg_copy_side(cx, radial, queue, side, count);
        for (uint32_t i = 0, listed = 0; count <= self->small && listed < count; i++)
            if (radial->vertex[queue[i]].side == side)
                self->order[sides[side].begin + listed++] = radial->vertex[queue[i]].name;
    }
    pg_free(cx, queue);
}

static void split_pieces(pg_context *cx, pg_tasks *tasks, void *data)
{
    const dissection *self = data;
    for (size_t task; pg_next_task(tasks, &task);)
        for (size_t i = task * self->count / self->task_count;
             i < (task + 1) * self->count / self->task_count; i++)
            if (self->pieces.at[self->first + i].radial.vertex)
                split_piece(cx, self, self->first + i, &self->sides[2 * i]);
}

static void run_round(pg_context *cx, dissection *self)
{
    self->count = self->pieces.count - self->first;
    self->task_count = PG_MIN(self->count, self->pieces.at[0].radial.vertex_count / PER_TASK + 1);
    self->sides = PG_ZEROS(cx, piece, 2 * self->count);
    pg_parallel(cx, self->task_count, split_pieces, self);
    for (; self->first < self->pieces.count; self->first++) {
        pg_free(cx, self->pieces.at[self->first].radial.vertex);
        pg_free(cx, self->pieces.at[self->first].radial.corner);
    }
    for (size_t i = 0; i < 2 * self->count; i++)
        if (self->sides[i].radial.vertex_count > 0)
            PG_PUSH(cx, self->pieces, self->sides[i]);
    pg_free(cx, self->sides);
}

/* In postorder, only the subtree of a later sibling lies between a piece and its parent. The first loop finds
 * these distances, and the second turns them into places. */
static const pg_piece *in_postorder(pg_context *cx, const dissection *self)
{
    const piece *all = self->pieces.at;
    const uint32_t count = (uint32_t)self->pieces.count;
    pg_piece *tree = PG_NEW(cx, pg_piece, count);
    uint32_t *below = PG_ZEROS(cx, uint32_t, 2 * (size_t)count), *place = below + count;
    for (uint32_t p = count - 1; p > 0; p--) {
        place[p] = below[all[p].parent] + 1;
        below[all[p].parent] += below[p] + 1;
    }
    for (uint32_t p = 0; p < count; p++) {
        const uint32_t parent = p > 0 ? place[all[p].parent] : PG_NONE, size = all[p].radial.vertex_count;
        place[p] = p > 0 ? parent - place[p] : count - 1;
        tree[place[p]] = (pg_piece){parent, all[p].begin + size, p == 0 || size > self->small};
    }
    pg_free(cx, below);
    return tree;
}

const pg_separators *pg_separate(pg_context *cx, const pg_plane *plane)
{
    pg_phase(cx, "separators");
    const uint32_t n = plane->graph.vertex_count;
    dissection self = {.order = PG_NEW(cx, pg_vertex, n), .small = PG_MIN(n / SMALL + TINY, SMALL)};
    PG_PUSH(cx, self.pieces, (piece){.radial = pg_radial_of(cx, plane)});
    uint32_t expected_rounds = 2; /* Rounds take about equal times, and each about halves the pieces. */
    for (uint32_t size = n; size > self.small; size /= 2)
        expected_rounds++;
    for (uint32_t round = 1; self.first < self.pieces.count; round++) {
        run_round(cx, &self);
        pg_progress(cx, round, expected_rounds);
    }
    const uint32_t count = (uint32_t)self.pieces.count;
    pg_separators *separators = PG_NEW(cx, pg_separators, 1);
    *separators = (pg_separators){self.order, count, in_postorder(cx, &self)};
    pg_free(cx, self.pieces.at);
    pg_count(cx, "pieces", count);
    pg_count(cx, "top separator", n - (count > 1 ? separators->piece[count - 2].end : 0));
    return separators;
}
