/* The lightest cuts of a cut tree, and the parts that are left when several of them are made. */
#include "lib/cut_tree/cut_tree.h"

pg_ranked_cuts pg_rank_cuts(pg_context *cx, const pg_cut_tree *tree, const pg_preorder *forest,
                            uint32_t vertex_count, uint32_t min_size)
{
    pg_ranked_cuts cuts = {0};
    PG_RESERVE(cx, cuts, vertex_count + 1);
    const pg_mark mark = pg_take_mark(cx);
    /* Per vertex, n less the smaller side of its cut, so that the most even cuts sort first. */
    uint32_t *const unevenness = PG_NEW(cx, uint32_t, vertex_count);
    for (uint32_t i = 0, tree_size = 0; i < vertex_count; i++) {
        const pg_vertex v = forest->vertex[i];
        if (tree->parent[v] == PG_NONE)
            tree_size = forest->size[v];
        unevenness[v] = vertex_count - PG_MIN(forest->size[v], tree_size - forest->size[v]);
    }
    pg_vertex *const order = pg_group(cx, unevenness, vertex_count, vertex_count + 1).item;
    pg_sort_by_weight(cx, order, vertex_count, tree->weight, sizeof *tree->weight);
    for (uint32_t i = 0; i < vertex_count; i++) {
        const pg_ranked_cut cut = {order[i], vertex_count - unevenness[order[i]]};
        if (tree->parent[cut.top] != PG_NONE && cut.smaller_side >= min_size)
            PG_PUSH(cx, cuts, cut);
    }
    pg_release(cx, mark);
    return cuts;
}

/* A tree with some edges cut. A part is named by its top: the place in preorder of its vertex nearest the
 * root. Two tables over the places find the part of a vertex and the size of a part in O(log n). */
typedef struct {
    pg_preorder tree;
    size_t vertex_count;
    uint32_t *tops;  /* A segment tree, in which each top marks the range of its subtree. */
    uint32_t *sizes; /* A Fenwick tree, with each part's size at its top. */
} partition;

/* Of the tops whose subtrees hold v, the nearest is the latest in preorder. */
static uint32_t top_of(const partition *self, pg_vertex v)
{
    uint32_t top = 0;
    for (size_t i = self->vertex_count + self->tree.place[v]; i > 0; i /= 2)
        top = PG_MAX(top, self->tops[i]);
    return top;
}

static void make_top(partition *self, pg_vertex v)
{
    const uint32_t place = self->tree.place[v];
    size_t low = self->vertex_count + place, high = low + self->tree.size[v];
    for (; low < high; low = (low + 1) / 2, high /= 2) {
        if (low % 2 == 1)
            self->tops[low] = PG_MAX(self->tops[low], place);
        if (high % 2 == 1)
            self->tops[high - 1] = PG_MAX(self->tops[high - 1], place);
    }
}

/* Returns the total size of the parts whose tops are among `count` places from `first` on. */
static uint32_t size_of_parts(const partition *self, uint32_t first, uint32_t count)
{
    uint32_t sum = 0;
    for (uint32_t i = first + count; i > 0; i &= i - 1)
        sum += self->sizes[i];
    for (uint32_t i = first; i > 0; i &= i - 1)
        sum -= self->sizes[i];
    return sum;
}

/* Adds to the size of a part. The sums are modulo 2^32, so a negated amount subtracts. */
static void resize_part(partition *self, uint32_t top, uint32_t change)
{
    for (size_t i = (size_t)top + 1; i <= self->vertex_count; i += i & -i)
        self->sizes[i] += change;
}

/* Cuts the edge from v to its parent, unless that leaves a part too small. */
static bool try_cut(partition *self, pg_vertex v, uint32_t min_size)
{
    const uint32_t top = top_of(self, v), place = self->tree.place[v];
    const uint32_t below = self->tree.size[v] - size_of_parts(self, place, self->tree.size[v]);
    if (below < min_size || size_of_parts(self, top, 1) - below < min_size)
        return false;
    make_top(self, v);
    resize_part(self, place, below);
    resize_part(self, top, -below);
    return true;
}

pg_parts pg_parts_of(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count, uint32_t wanted,
                     uint32_t min_size)
{
    const size_t n = vertex_count;
    uint32_t *const part = PG_NEW(cx, uint32_t, n), count = 0;
    const pg_mark mark = pg_take_mark(cx);
    partition self = {pg_preorder_of(cx, tree->parent, vertex_count), n, PG_ZEROS(cx, uint32_t, 2 * n),
                      PG_ZEROS(cx, uint32_t, n + 1)};
    resize_part(&self, 0, vertex_count);
    const pg_ranked_cuts cuts = pg_rank_cuts(cx, tree, &self.tree, vertex_count, min_size);
    for (size_t i = 0, made = 1; i < cuts.count && made < wanted; i++)
        made += try_cut(&self, cuts.at[i].top, min_size);
    uint32_t *const number = PG_NONES(cx, uint32_t, n);
    for (pg_vertex v = 0; v < n; v++) {
        const uint32_t top = top_of(&self, v);
        if (number[top] == PG_NONE)
            number[top] = count++;
        part[v] = number[top];
    }
    pg_release(cx, mark);
    return (pg_parts){count, part};
}
