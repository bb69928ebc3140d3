/* A spanning tree of the radial graph that is sure to have a short, balanced fundamental cycle. Two levels
 * are chosen as by Lipton and Tarjan, and made into cycles as by Miller.
 *
 * The radial graph has a four-sided tile for each edge. Give the edge the lesser level of its two faces. Then
 * each connected set of tiles from level i up is a disc, whose boundary has vertices of level i only. Take a
 * narrow level a with one disc that holds most vertices, and a narrow level b where none does. Let the tree
 * have the boundaries of that disc and of each disc of level b, but for one corner each, and breadth-first
 * corners between them.
 *
 * The corners outside a spanning tree form the dual tree, on the tiles. There the outside of the first disc
 * and the discs of level b act as light leaves, and other tiles have at most four neighbours, so some corner
 * leaves at most 3/4 on a side. Its cycle has at most the vertices of levels a and b, and two of each level
 * between: for the best a and b, 2 sqrt(2n) in all. */
#include "lib/separator/radial.h"

typedef struct {
    const pg_radial *piece;
    uint32_t corner_count, level_count;
    uint32_t *level;   /* per corner, that of its face, which is the least of the face's vertices' */
    uint32_t *width;   /* per level, the number of its vertices */
    uint32_t *key;     /* per corner, by which corners are sorted; PG_NONE in other components */
    uint32_t *up;      /* the discs, as disjoint sets of tiles */
    uint32_t heavy, b; /* the disc of level a that holds most vertices, and the level b */
} levels;

static uint32_t twin_of(const levels *self, uint32_t c)
{
    return pg_around(self->piece, self->piece->corner[c].along);
}

/* A tile is named by the lower of its edge's two darts. A corner lies between its own tile and that of the
 * next round its vertex. */
static uint32_t tile_of(const levels *self, uint32_t c)
{
    const uint32_t twin = twin_of(self, c);
    return PG_MIN(c, twin);
}

static uint32_t tile_level(const levels *self, uint32_t c)
{
    const uint32_t other = self->level[twin_of(self, c)];
    return PG_MIN(self->level[c], other);
}

static uint32_t disc_of(const levels *self, uint32_t c)
{
    return pg_find(self->up, tile_of(self, c));
}

/* The vertices come by level, so the first to meet a face gives it its own. */
static uint32_t *face_levels(pg_context *cx, const pg_radial *piece, pg_vertices component)
{
    uint32_t *const level = PG_NONES(cx, uint32_t, piece->vertex[piece->vertex_count].first);
    for (uint32_t i = 0; i < component.count; i++) {
        const pg_radial_vertex *v = &piece->vertex[component.vertex[i]];
        for (uint32_t entry = v[0].first; entry < v[1].first; entry++)
            for (uint32_t c = entry; level[c] == PG_NONE; c = piece->corner[c].along)
                level[c] = v->level;
    }
    return level;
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
            self->key[c] = PG_MIN(tile_level(self, c), tile_level(self, pg_around(self->piece, c)));
            /* A vertex is inside the disc that has the corner by which it was reached. */
            inside[tile_of(self, c)] += corner[c].in_tree && self->level[c] < v->level;
        }
    }
    const pg_groups sorted = pg_group(cx, self->key, self->corner_count, self->level_count);
    for (uint32_t level = self->level_count, a = 0; level-- > a;) {
        for (uint32_t i = sorted.start[level]; i < sorted.start[level + 1]; i++) {
            const uint32_t c = sorted.item[i], one = disc_of(self, c),
                           other = disc_of(self, pg_around(self->piece, c));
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
    return tile_level(self, c) < self->b ? BETWEEN : BEYOND_B;
}

/* Kruskal's algorithm finds the dual tree. It takes the breadth-first corners between the two levels late,
 * the deepest first, and the boundaries last, so that these are left for the spanning tree. */
void pg_shorten_tree(pg_context *cx, pg_radial *piece, pg_vertices component)
{
    piece->is_breadth_first = false;
    const pg_mark mark = pg_take_mark(cx);
    pg_corner *corner = piece->corner;
    const uint32_t corners = piece->vertex[piece->vertex_count].first;
    const uint32_t count = piece->vertex[component.vertex[component.count - 1]].level + 1,
                   last = 2 * count + 1;
    levels self = {piece, corners, count, .width = PG_ZEROS(cx, uint32_t, count + 1), .heavy = PG_NONE};
    self.level = face_levels(cx, piece, component);
    self.key = PG_NONES(cx, uint32_t, corners);
    self.up = PG_NONES(cx, uint32_t, corners);
    choose_levels(cx, &self, component);
    for (uint32_t c = 0; c < corners; c++) {
        if (self.key[c] == PG_NONE)
            continue;
        const layer here = layer_of(&self, c);
        const uint32_t depth = self.level[c] + piece->vertex[corner[c].vertex].level;
        if (here != layer_of(&self, pg_around(piece, c)))
            self.key[c] = last;
        else
            self.key[c] = here == BETWEEN && corner[c].in_tree ? last - 1 - depth : 0;
    }
    const pg_groups sorted = pg_group(cx, self.key, corners, last + 1);
    uint32_t *up = PG_NONES(cx, uint32_t, corners);
    for (uint32_t i = 0; i < sorted.start[last + 1]; i++) {
        const uint32_t c = sorted.item[i];
        corner[c].in_tree = !pg_join(up, tile_of(&self, c), tile_of(&self, pg_around(piece, c)));
    }
    pg_release(cx, mark);
}
