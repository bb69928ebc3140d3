/* The guarantee: a spanning tree of the radial graph with a short, balanced fundamental cycle.
 * The levels are chosen as by Lipton and Tarjan, and made into cycles as by Miller.
 *
 * The radial graph has a four-sided cell for each edge. Give the edge the lesser level of its two faces. Then
 * each connected set of cells from level i up is a disc, whose rim has vertices of level i only. Take a
 * narrow level a with one disc that holds most vertices, and a narrow level b where none does. Seal off what
 * is outside that disc, and each disc of level b: let the tree have their rims but for one link, and
 * breadth-first links between.
 *
 * The links outside a spanning tree form a tree of the cells. There the sealed parts are light leaves and
 * other cells have at most four neighbours, so some link leaves at most 3/4 on a side. Its cycle has the
 * vertices of levels a and b, and two of each level between, at most: for the best a and b, 2 sqrt(2n) in
 * all. */
#include "lib/separator/radial.h"

/* A cell goes by the lower of its edge's two darts. Corner c parts the cells of c and of its `around`. */
static uint32_t cell_of(const pg_corner *corner, uint32_t c)
{
    return PG_MIN(c, pg_twin(corner, c));
}

static uint32_t cell_level(const pg_corner *corner, uint32_t c)
{
    const uint32_t one = corner[c].level, other = corner[pg_twin(corner, c)].level;
    return PG_MIN(one, other);
}

typedef struct {
    pg_context *cx;
    const pg_radial *piece;
    pg_component component;
    uint32_t corner_count, level_count;
    uint32_t *width; /* per level, its vertices */
    uint32_t *key;   /* per corner, when to cross it; PG_NONE in other components */
    uint32_t *up;    /* sets of cells */
} sealer;

static uint32_t disc_of(const sealer *s, uint32_t c)
{
    return pg_find(s->up, cell_of(s->piece->corner, c));
}

/* Returns the level from `first` to `last` that costs least: its vertices, and two for each level from
 * `near`. */
static uint32_t narrowest(const sealer *s, uint32_t first, uint32_t last, uint32_t near)
{
    uint32_t best = near, least = PG_NONE;
    for (uint32_t i = first; i <= last; i++) {
        const uint32_t cost = s->width[i] + 2 * (i < near ? near - i : i - near);
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    return best;
}

/* Grows the discs from the last level back to a, and sets b. Returns the heavy disc. */
static uint32_t choose_levels(sealer *s, uint32_t *b)
{
    const pg_corner *corner = s->piece->corner;
    uint32_t *inside = PG_ZEROS(s->cx, uint32_t, s->corner_count);
    for (uint32_t c = 0; c < s->corner_count; c++) {
        if (s->key[c] == PG_NONE)
            continue;
        s->key[c] = PG_MIN(cell_level(corner, c), cell_level(corner, corner[c].around));
        /* A vertex is inside the disc that has the corner by which it was reached. */
        inside[cell_of(corner, c)] +=
            corner[c].in_tree && corner[c].level < s->piece->site[corner[c].vertex].level;
    }
    const pg_groups links = pg_group(s->cx, s->key, s->corner_count, s->level_count);
    uint32_t a = 0, heavy = PG_NONE;
    for (uint32_t level = s->level_count; level-- > a;) {
        for (uint32_t i = links.start[level]; i < links.start[level + 1]; i++) {
            const uint32_t c = links.item[i], one = disc_of(s, c), other = disc_of(s, corner[c].around);
            if (pg_join(s->up, one, other))
                inside[PG_MIN(one, other)] += inside[PG_MAX(one, other)];
            if (heavy == PG_NONE && 2 * inside[PG_MIN(one, other)] > s->component.count) {
                heavy = one;
                a = narrowest(s, 0, level, level);
                *b = narrowest(s, level + 1, s->level_count, level + 1);
            }
        }
    }
    return pg_find(s->up, heavy);
}

enum { BEFORE, BETWEEN, BEYOND };

static int zone_of(const sealer *s, uint32_t c, uint32_t heavy, uint32_t b)
{
    if (disc_of(s, c) != heavy)
        return BEFORE;
    return cell_level(s->piece->corner, c) < b ? BETWEEN : BEYOND;
}

void pg_seal_levels(pg_context *cx, pg_radial *piece, pg_component component)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_corner *corner = piece->corner;
    const uint32_t corners = piece->site[piece->vertex_count].first;
    const uint32_t levels = piece->site[component.vertex[component.count - 1]].level + 1;
    sealer s = {cx,
                piece,
                component,
                corners,
                levels,
                PG_ZEROS(cx, uint32_t, levels + 1),
                PG_NONES(cx, uint32_t, corners),
                PG_NONES(cx, uint32_t, corners)};
    for (uint32_t i = 0; i < component.count; i++) {
        const pg_site *site = &piece->site[component.vertex[i]];
        s.width[site->level]++;
        for (uint32_t c = site[0].first; c < site[1].first; c++)
            s.key[c] = 0;
    }
    uint32_t b = levels;
    const uint32_t heavy = choose_levels(&s, &b), rim = 2 * levels + 1;

    /* Kruskal's algorithm on the cells. It crosses a breadth-first link late, the deepest first, and a rim
     * last. */
    for (uint32_t c = 0; c < corners; c++) {
        if (s.key[c] == PG_NONE)
            continue;
        const pg_corner *link = &corner[c];
        const int zone = zone_of(&s, c, heavy, b);
        if (zone != zone_of(&s, link->around, heavy, b))
            s.key[c] = rim;
        else
            s.key[c] = zone == BETWEEN && link->in_tree
                           ? rim - 1 - link->level - piece->site[link->vertex].level
                           : 0;
    }
    const pg_groups links = pg_group(cx, s.key, corners, rim + 1);
    uint32_t *up = PG_NONES(cx, uint32_t, corners);
    for (uint32_t i = 0; i < links.start[rim + 1]; i++) {
        const uint32_t c = links.item[i];
        corner[c].in_tree = !pg_join(up, cell_of(corner, c), cell_of(corner, corner[c].around));
    }
    pg_release(cx, mark);
}
