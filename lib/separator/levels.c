/* A spanning tree of the radial graph that is sure to have a short, balanced fundamental cycle. Two levels
 * are chosen as by Lipton and Tarjan, and made into cycles as by Miller.
 *
 * The radial graph has a four-sided cell for each edge. Give the edge the lesser level of its two faces. Then
 * each connected set of cells from level i up is a disc, whose boundary has vertices of level i only. Take a
 * narrow level a with one disc that holds most vertices, and a narrow level b where none does. Let the tree
 * have the boundaries of that disc and of each disc of level b, but for one link each, and breadth-first
 * links between them.
 *
 * The links outside a spanning tree form the dual tree, on the cells. There the outside of the first disc and
 * the discs of level b act as light leaves, and other cells have at most four neighbours, so some link leaves
 * at most 3/4 on a side. Its cycle has at most the vertices of levels a and b, and two of each level between:
 * for the best a and b, 2 sqrt(2n) in all. */
#include "lib/separator/radial.h"

typedef struct {
    const pg_radial *piece;
    uint32_t corner_count, level_count;
    uint32_t *width;   /* per level, the number of its vertices */
    uint32_t *key;     /* per corner, by which links are sorted; PG_NONE in other components */
    uint32_t *up;      /* the discs, as disjoint sets of cells */
    uint32_t heavy, b; /* the disc of level a that holds most vertices, and the level b */
} levels;

/* A cell is named by the lower of its edge's two darts. Corner c lies between the cells of c and `around`. */
static uint32_t cell_of(const pg_corner *corner, uint32_t c)
{
    return PG_MIN(c, corner[corner[c].along].around);
}

static uint32_t cell_level(const pg_corner *corner, uint32_t c)
{
    const uint32_t one = corner[c].level, other = corner[corner[corner[c].along].around].level;
    return PG_MIN(one, other);
}

static uint32_t disc_of(const levels *self, uint32_t c)
{
    return pg_find(self->up, cell_of(self->piece->corner, c));
}

/* Returns the level from `first` to `last` that costs least: its vertices, and two per level from `near`. */
static uint32_t narrowest(const levels *self, uint32_t first, uint32_t last, uint32_t near)
{
    uint32_t best = near, least = PG_NONE;
    for (uint32_t i = first; i <= last; i++) {
        const uint32_t cost = self->width[i] + 2 * (i < near ? near - i : i - near);
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    return best;
}

/* Grows the discs from the last level back to a, and sets `heavy` and b. */
static void choose_levels(pg_context *cx, levels *self, pg_vertices component)
{
    const pg_corner *corner = self->piece->corner;
    uint32_t *inside = PG_ZEROS(cx, uint32_t, self->corner_count); /* per disc, its vertices */
    for (uint32_t i = 0; i < component.count; i++) {
        const pg_radial_vertex *v = &self->piece->vertex[component.vertex[i]];
        self->width[v->level]++;
        for (uint32_t c = v[0].first; c < v[1].first; c++) {
            self->key[c] = PG_MIN(cell_level(corner, c), cell_level(corner, corner[c].around));
            /* A vertex is inside the disc that has the corner by which it was reached. */
            inside[cell_of(corner, c)] += corner[c].in_tree && corner[c].level < v->level;
        }
    }
    const pg_groups links = pg_group(cx, self->key, self->corner_count, self->level_count);
    for (uint32_t level = self->level_count, a = 0; level-- > a;) {
        for (uint32_t i = links.start[level]; i < links.start[level + 1]; i++) {
            const uint32_t c = links.item[i], one = disc_of(self, c), other = disc_of(self, corner[c].around);
            if (pg_join(self->up, one, other))
                inside[PG_MIN(one, other)] += inside[PG_MAX(one, other)];
            if (self->heavy == PG_NONE && 2 * inside[PG_MIN(one, other)] > component.count) {
                self->heavy = one;
                a = narrowest(self, 0, level, level);
                self->b = narrowest(self, level + 1, self->level_count, level + 1);
            }
        }
    }
    self->heavy = pg_find(self->up, self->heavy);
}

typedef enum { BEFORE_A, BETWEEN, BEYOND_B } layer;

static layer layer_of(const levels *self, uint32_t c)
{
    if (disc_of(self, c) != self->heavy)
        return BEFORE_A;
    return cell_level(self->piece->corner, c) < self->b ? BETWEEN : BEYOND_B;
}

/* Kruskal's algorithm finds the dual tree. It takes the breadth-first links between the two levels late, the
 * deepest first, and the boundaries last, so that these are left for the spanning tree. */
void pg_shorten_tree(pg_context *cx, pg_radial *piece, pg_vertices component)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_corner *corner = piece->corner;
    const uint32_t corners = piece->vertex[piece->vertex_count].first;
    const uint32_t count = piece->vertex[component.vertex[component.count - 1]].level + 1,
                   last = 2 * count + 1;
    levels self = {piece, corners, count, .width = PG_ZEROS(cx, uint32_t, count + 1), .heavy = PG_NONE};
    self.key = PG_NONES(cx, uint32_t, corners);
    self.up = PG_NONES(cx, uint32_t, corners);
    choose_levels(cx, &self, component);
    for (uint32_t c = 0; c < corners; c++) {
        if (self.key[c] == PG_NONE)
            continue;
        const layer here = layer_of(&self, c);
        const uint32_t depth = corner[c].level + piece->vertex[corner[c].vertex].level;
        if (here != layer_of(&self, corner[c].around))
            self.key[c] = last;
        else
            self.key[c] = here == BETWEEN && corner[c].in_tree ? last - 1 - depth : 0;
    }
    const pg_groups links = pg_group(cx, self.key, corners, last + 1);
    uint32_t *up = PG_NONES(cx, uint32_t, corners);
    for (uint32_t i = 0; i < links.start[last + 1]; i++) {
        const uint32_t c = links.item[i];
        corner[c].in_tree = !pg_join(up, cell_of(corner, c), cell_of(corner, corner[c].around));
    }
    pg_release(cx, mark);
}
