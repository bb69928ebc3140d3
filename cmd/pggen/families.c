#include "cmd/pggen/families.h"

#include "cmd/pggen/delaunay.h"

static void unit(sketch *s, uint32_t n)
{
    const uint32_t side = PG_MAX((square_root(4 * (uint64_t)n) + 1) / 2, 2);
    for (uint32_t y = 0, v = 0; y < side; y++) {
        for (uint32_t x = 0; x < side; x++, v++) {
            add_vertex(s, x, y);
            if (x > 0)
                add_edge(s, v - 1, v, 1);
            if (y > 0)
                add_edge(s, v - side, v, 1);
        }
    }
}

static void grid(sketch *s, uint32_t n)
{
    unit(s, n);
    for (pg_edge e = 0; e < s->weight.count; e++)
        s->weight.at[e] += random_below(s, 1000);
}

static void heavy(sketch *s, uint32_t n)
{
    unit(s, n);
    for (pg_edge e = 0; e < s->weight.count; e++)
        s->weight.at[e] += power_of_two((1010 * ONE + 332 * random_normal(s)) / 100);
}

/* Paints a disc of one grey, with a grain of its own; `flat` leaves most discs without. */
static void paint_disc(sketch *s, int64_t *grey, int64_t side, int64_t radius, bool flat)
{
    const spot centre = s->spot.at[random_below(s, (uint32_t)s->spot.count)];
    const int64_t tone = random_below(s, 224);
    const uint32_t coarseness = random_below(s, 5), grain = flat && coarseness < 3 ? 1 : 2U << coarseness;
    for (int64_t y = PG_MAX(centre.y - radius, 0); y < PG_MIN(centre.y + radius, side); y++)
        for (int64_t x = PG_MAX(centre.x - radius, 0); x < PG_MIN(centre.x + radius, side); x++)
            if ((x - centre.x) * (x - centre.x) + (y - centre.y) * (y - centre.y) < radius * radius)
                grey[y * side + x] = tone + random_below(s, grain);
}

/* Makes a grid, and returns its pixels. Ever smaller discs hide one another, as things in a scene do. */
static int64_t *paint_scene(sketch *s, uint32_t n, bool flat)
{
    unit(s, n);
    const uint32_t side = square_root(s->spot.count);
    int64_t *const grey = PG_ZEROS(s->cx, int64_t, s->spot.count);
    paint_disc(s, grey, side, 2 * side, flat);
    for (uint32_t disc = 1; disc <= n / 256; disc++)
        paint_disc(s, grey, side, square_root(n / 12 / disc), flat);
    return grey;
}

/* An edge weighs 1 + 10000 / 2^(jump^2 / 113). */
static void photo(sketch *s, uint32_t n)
{
    const int64_t *const grey = paint_scene(s, n, false);
    for (pg_edge e = 0; e < s->weight.count; e++) {
        const int64_t jump = grey[s->tail.at[2 * e]] - grey[s->tail.at[2 * e + 1]];
        s->weight.at[e] += power_of_two(13288 * ONE / 1000 - jump * jump * ONE / 113);
    }
}

/* Each pixel is averaged with three neighbours, so that the discs have soft rims, as through a lens. */
static void contrast(sketch *s, uint32_t n)
{
    int64_t *const grey = paint_scene(s, n, true);
    const uint32_t side = square_root(s->spot.count);
    for (pg_vertex v = 0; v < s->spot.count; v++) {
        const uint32_t right = v % side + 1 < side, down = v / side + 1 < side ? side : 0;
        grey[v] = (grey[v] + grey[v + right] + grey[v + down] + grey[v + right + down]) / 4;
    }
    for (pg_edge e = 0; e < s->weight.count; e++) {
        const int64_t a = grey[s->tail.at[2 * e]], b = grey[s->tail.at[2 * e + 1]];
        s->weight.at[e] = (uint64_t)(PG_MAX(a, b) - PG_MIN(a, b));
    }
}

static void faint(sketch *s, uint32_t n)
{
    contrast(s, n);
    for (pg_edge e = 0; e < s->weight.count; e++)
        s->weight.at[e] = 1 + 100 * s->weight.at[e];
}

/* Adds n distinct points, about 1000 apart, from left to right. */
static void scatter(sketch *s, uint32_t n)
{
    const uint32_t side = square_root(1000000 * (uint64_t)n);
    uint64_t *const point = PG_NEW(s->cx, uint64_t, n);
    for (uint32_t distinct = 0; distinct < n;) {
        for (uint32_t i = distinct; i < n; i++) {
            point[i] = (uint64_t)random_below(s, side) << 32;
            point[i] += random_below(s, side);
        }
        pg_sort_words(s->cx, point, n);
        distinct = 1;
        for (uint32_t i = 1; i < n; i++)
            if (point[i] != point[distinct - 1])
                point[distinct++] = point[i];
    }
    for (uint32_t i = 0; i < n; i++)
        add_vertex(s, (uint32_t)(point[i] >> 32), (uint32_t)point[i]);
    pg_free(s->cx, point);
}

static void delaunay(sketch *s, uint32_t n)
{
    scatter(s, n);
    triangulate(s);
    for (pg_edge e = 0; e < s->weight.count; e++) {
        const spot a = s->spot.at[s->tail.at[2 * e]], b = s->spot.at[s->tail.at[2 * e + 1]];
        s->weight.at[e] = 1 + square_root((uint64_t)((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)));
    }
}

/* Keeps a minimum spanning tree, and a fifth of the other edges. */
static void streets(sketch *s, uint32_t n)
{
    delaunay(s, n);
    const uint32_t count = (uint32_t)s->weight.count;
    const pg_edge *const order = pg_lightest_first(s->cx, s->weight.at, sizeof(pg_weight), count);
    uint32_t *const up = PG_NONES(s->cx, uint32_t, n);
    bool *const in_tree = PG_NEW(s->cx, bool, count);
    for (uint32_t i = 0; i < count; i++)
        in_tree[order[i]] = pg_join(up, s->tail.at[2 * order[i]], s->tail.at[2 * order[i] + 1]);
    s->tail.count = s->weight.count = 0;
    for (pg_edge e = 0; e < count; e++)
        if (in_tree[e] || random_below(s, 5) == 0)
            add_edge(s, s->tail.at[2 * e], s->tail.at[2 * e + 1], s->weight.at[e]);
}

/* A flyover joins the ends of a random walk, unless they are neighbours. */
static void flyovers(sketch *s, uint32_t n)
{
    streets(s, n);
    const pg_groups darts = pg_group(s->cx, s->tail.at, (uint32_t)s->tail.count, n);
    for (uint32_t i = 0; i < n / 100; i++) {
        const pg_vertex u = random_below(s, n);
        pg_vertex v = u;
        for (int step = 0; step < 40; step++)
            v = s->tail.at[darts.item[darts.start[v] + random_below(s, darts.start[v + 1] - darts.start[v])] ^
                           1];
        bool near = v == u;
        for (uint32_t k = darts.start[u]; k < darts.start[u + 1]; k++)
            near |= s->tail.at[darts.item[k] ^ 1] == v;
        if (!near)
            add_edge(s, u, v, 1000 + random_below(s, 3000));
    }
}

/* Adds a ring round those of the same length so far, and rungs to the last. Each weight has up to `spread`
 * added. The rings are ever larger copies of one convex polygon, with its corners on a square. */
static void add_ring(sketch *s, uint32_t length, uint32_t ring_weight, uint32_t rung_weight, uint32_t spread)
{
    const pg_vertex first = (pg_vertex)s->spot.count;
    const int64_t scale = first / length + 1, half = length;
    for (uint32_t i = 0; i < length; i++) {
        spot at = {half, 8 * i % (2 * half) - half};
        for (uint32_t turns = 4 * i / length; turns > 0; turns--)
            at = (spot){-at.y, at.x};
        add_vertex(s, scale * at.x, scale * at.y);
        add_edge(s, first + i, first + (i + 1) % length, ring_weight + random_below(s, spread));
        if (first > 0)
            add_edge(s, first + i - length, first + i, rung_weight + random_below(s, spread));
    }
}

static void tube(sketch *s, uint32_t n)
{
    for (uint32_t ring = 0; ring < PG_MAX(n / 8, 1); ring++)
        add_ring(s, 8, ring < n / 16 ? 10 : 1000, ring < n / 16 ? 1000 : 10, 10);
}

static void band(sketch *s, uint32_t n)
{
    for (int ring = 0; ring < 4; ring++)
        add_ring(s, PG_MAX(n / 4, 3), 100, 1000, 100);
}

static void fan(sketch *s, uint32_t n)
{
    add_vertex(s, n, 0);
    for (pg_vertex v = 1; v < n; v++) {
        add_vertex(s, 2 * v, n);
        add_edge(s, v - 1, v, 0);
        if (v > 1)
            add_edge(s, 0, v, 1);
    }
}

/* The rest are made to hurt. */

static bool in_lake(spot at, int64_t side)
{
    static const struct {
        int64_t x, y, radius; /* in hundredths of the side */
    } lake[] = {{70, 70, 14}, {25, 30, 10}, {75, 20, 5}, {20, 80, 3}, {50, 50, 1}};
    bool wet = false;
    for (size_t i = 0; i < sizeof lake / sizeof *lake; i++) {
        const int64_t x = 100 * at.x - lake[i].x * side, y = 100 * at.y - lake[i].y * side;
        wet |= x * x + y * y < lake[i].radius * lake[i].radius * side * side;
    }
    return wet;
}

/* Long faces far apart. A vertex in a lake keeps only its row's edges from the left, and so is on a dead end.
 */
static void lakes(sketch *s, uint32_t n)
{
    grid(s, n);
    const int64_t side = square_root(s->spot.count);
    const uint32_t count = (uint32_t)s->weight.count;
    s->tail.count = s->weight.count = 0;
    for (pg_edge e = 0; e < count; e++) {
        const spot a = s->spot.at[s->tail.at[2 * e]], b = s->spot.at[s->tail.at[2 * e + 1]];
        if (in_lake(b, side) ? a.y == b.y : !in_lake(a, side))
            add_edge(s, s->tail.at[2 * e], s->tail.at[2 * e + 1], s->weight.at[e]);
    }
}

/* Two hubs, each joined to every vertex of a path. */
static void hubs(sketch *s, uint32_t n)
{
    add_vertex(s, n, 0);
    add_vertex(s, n, 2 * n);
    for (pg_vertex v = 2; v < PG_MAX(n, 3); v++) {
        add_vertex(s, 2 * v, n);
        add_edge(s, 0, v, 1 + random_below(s, 3));
        add_edge(s, 1, v, 1 + random_below(s, 3));
        if (v > 2)
            add_edge(s, v - 1, v, random_below(s, 2));
    }
}

/* Each triangle is in the basis, and holds all the lighter ones. */
static void nest(sketch *s, uint32_t n)
{
    for (uint32_t ring = 0; ring < PG_MAX(n / 3, 1); ring++)
        add_ring(s, 3, ring + 1, 10 * n, 1);
}

/* Rows of equal length between two poles. */
static void ropes(sketch *s, uint32_t n)
{
    const uint32_t side = PG_MAX(square_root(n), 2);
    add_vertex(s, 0, 0);
    add_vertex(s, side + 1, 0);
    for (uint32_t y = 0, v = 2; y < side; y++) {
        for (uint32_t x = 1; x <= side; x++, v++) {
            add_vertex(s, x, y);
            add_edge(s, x > 1 ? v - 1 : 0, v, 1);
        }
        add_edge(s, v - 1, 1, 1);
    }
}

/* Every vertex is at distance 0 from every other, so no radius limits a search. */
static void maze(sketch *s, uint32_t n)
{
    grid(s, n);
    const uint32_t count = (uint32_t)s->weight.count;
    const pg_edge *const order = pg_lightest_first(s->cx, s->weight.at, sizeof(pg_weight), count);
    uint32_t *const up = PG_NONES(s->cx, uint32_t, s->spot.count);
    for (uint32_t i = 0; i < count; i++)
        s->weight.at[order[i]] = !pg_join(up, s->tail.at[2 * order[i]], s->tail.at[2 * order[i] + 1]);
}

const family families[] = {
    {"grid", "a square grid with weights from 1 to 1000", grid},
    {"unit", "a square grid with every weight 1", unit},
    {"heavy", "a square grid with log-normal weights", heavy},
    {"photo", "the pixels of a synthetic picture, joined lightly where the grey jumps", photo},
    {"contrast", "the pixels of a picture with flat areas, weighted by the jump in grey", contrast},
    {"faint", "the same times 100, plus 1, so that flat areas are light but not 0", faint},
    {"delaunay", "triangulated random points, with lengths as weights", delaunay},
    {"streets", "a triangulation thinned to a mean degree of 2.8", streets},
    {"flyovers", "streets with about one more edge per 100 vertices; not planar", flyovers},
    {"tube", "nested rings of 8, with light rings in one half and light rungs in the other", tube},
    {"band", "four long nested rings with heavy rungs", band},
    {"fan", "a path of weight 0, and spokes of weight 1 from its first vertex", fan},
    {"lakes", "a grid with five round holes", lakes},
    {"hubs", "two vertices joined to all of a path, with weights from 0 to 3", hubs},
    {"nest", "triangles one inside the other, with heavy rungs", nest},
    {"ropes", "as many paths between two vertices as each has edges, all of weight 1", ropes},
    {"maze", "a square grid with a spanning tree of weight 0, and weight 1 elsewhere", maze},
    {0},
};
