/* The families of graphs. pggen(1) says what each is good for. */
#include "cmd/pggen/pggen.h"

#include <math.h>

enum { ONE = 1 << 16 }; /* fixed-point numbers count in units of 1 / ONE */

/* Returns a nearly normal number with mean 0 and deviation ONE, as a uniform one has variance 1/12. */
static int64_t random_normal(generator *g)
{
    int64_t sum = -6 * ONE;
    for (int i = 0; i < 12; i++)
        sum += uniform_below(g, ONE + 1);
    return sum;
}

/* Returns 2^(exponent / ONE), rounded down. From 0 to 1, 2^x is within 0.3% of 1 + x (0.66 + 0.34 x). */
static uint64_t power_of_two(int64_t exponent)
{
    const uint64_t x = (uint64_t)exponent % ONE;
    return exponent < 0 ? 0 : ((ONE + x * (66 * ONE + 34 * x) / (100 * ONE)) << (exponent / ONE)) / ONE;
}

/* Rounds down. IEEE 754 makes this exact below 2^52, and no number here reaches 2^48. */
static uint32_t square_root(uint64_t number)
{
    return (uint32_t)sqrt((double)number);
}

/* Returns, per edge, whether it is in the minimum spanning tree, by Kruskal's algorithm. */
static bool *spanning_tree(generator *g)
{
    const uint32_t count = (uint32_t)g->weight.count;
    const pg_edge *const order = pg_lightest_first(g->cx, g->weight.at, sizeof(pg_weight), count);
    uint32_t *const up = PG_NONES(g->cx, uint32_t, g->point.count);
    bool *const in_tree = PG_NEW(g->cx, bool, count);
    for (uint32_t i = 0; i < count; i++)
        in_tree[order[i]] = pg_join(up, g->tail.at[2 * order[i]], g->tail.at[2 * order[i] + 1]);
    return in_tree;
}

static void unit(generator *g, uint32_t n)
{
    const uint32_t side = PG_MAX((square_root(4 * (uint64_t)n) + 1) / 2, 2);
    for (uint32_t y = 0, v = 0; y < side; y++) {
        for (uint32_t x = 0; x < side; x++, v++) {
            add_vertex(g, x, y);
            if (x > 0)
                add_edge(g, v - 1, v, 1);
            if (y > 0)
                add_edge(g, v - side, v, 1);
        }
    }
}

static void grid(generator *g, uint32_t n)
{
    unit(g, n);
    for (pg_edge e = 0; e < g->weight.count; e++)
        g->weight.at[e] += uniform_below(g, 1000);
}

static void heavy(generator *g, uint32_t n)
{
    unit(g, n);
    for (pg_edge e = 0; e < g->weight.count; e++)
        g->weight.at[e] += power_of_two((1010 * ONE + 332 * random_normal(g)) / 100);
}

/* The exponents are spread evenly over 40 powers of two, which is twelve decades. */
static void scattered(generator *g, uint32_t n)
{
    unit(g, n);
    for (pg_edge e = 0; e < g->weight.count; e++)
        g->weight.at[e] = power_of_two(6 * ONE + (int64_t)uniform_below(g, 40 * ONE));
}

static void rows(generator *g, uint32_t n)
{
    unit(g, n);
    const uint32_t side = square_root(g->point.count);
    for (pg_edge e = 0; e < g->weight.count; e++)
        g->weight.at[e] = point_of(g, 2 * e).y == point_of(g, 2 * e + 1).y ? 3 * side : 1;
}

/* Paints a disc of one grey, with a grain of its own; `flat` leaves most discs without. */
static void paint_disc(generator *g, int64_t *grey, int64_t side, int64_t radius, bool flat)
{
    const int_point centre = g->point.at[uniform_below(g, (uint32_t)g->point.count)];
    const int64_t tone = uniform_below(g, 224);
    const uint32_t coarseness = uniform_below(g, 5), grain = flat && coarseness < 3 ? 1 : 2U << coarseness;
    for (int64_t y = PG_MAX(centre.y - radius, 0); y < PG_MIN(centre.y + radius, side); y++)
        for (int64_t x = PG_MAX(centre.x - radius, 0); x < PG_MIN(centre.x + radius, side); x++)
            if ((x - centre.x) * (x - centre.x) + (y - centre.y) * (y - centre.y) < radius * radius)
                grey[y * side + x] = tone + uniform_below(g, grain);
}

/* Makes a grid, and returns its pixels. Ever smaller discs hide one another, as things in a scene do. */
static int64_t *paint_scene(generator *g, uint32_t n, bool flat)
{
    unit(g, n);
    const uint32_t side = square_root(g->point.count);
    int64_t *const grey = PG_ZEROS(g->cx, int64_t, g->point.count);
    paint_disc(g, grey, side, 2 * side, flat);
    for (uint32_t disc = 1; disc <= n / 256; disc++)
        paint_disc(g, grey, side, square_root(n / 12 / disc), flat);
    return grey;
}

/* An edge weighs 1 + 10000 / 2^(jump^2 / 113). */
static void photo(generator *g, uint32_t n)
{
    const int64_t *const grey = paint_scene(g, n, false);
    for (pg_edge e = 0; e < g->weight.count; e++) {
        const int64_t jump = grey[g->tail.at[2 * e]] - grey[g->tail.at[2 * e + 1]];
        g->weight.at[e] += power_of_two(13288 * ONE / 1000 - jump * jump * ONE / 113);
    }
}

/* Each pixel is averaged with three neighbours, so that the discs have soft rims, as through a lens. */
static void contrast(generator *g, uint32_t n)
{
    int64_t *const grey = paint_scene(g, n, true);
    const uint32_t side = square_root(g->point.count);
    for (pg_vertex v = 0; v < g->point.count; v++) {
        const uint32_t right = v % side + 1 < side, down = v / side + 1 < side ? side : 0;
        grey[v] = (grey[v] + grey[v + right] + grey[v + down] + grey[v + right + down]) / 4;
    }
    for (pg_edge e = 0; e < g->weight.count; e++) {
        const int64_t a = grey[g->tail.at[2 * e]], b = grey[g->tail.at[2 * e + 1]];
        g->weight.at[e] = (uint64_t)(PG_MAX(a, b) - PG_MIN(a, b));
    }
}

static void faint(generator *g, uint32_t n)
{
    contrast(g, n);
    for (pg_edge e = 0; e < g->weight.count; e++)
        g->weight.at[e] = 1 + 100 * g->weight.at[e];
}

/* Adds n distinct points, about 1000 apart, from left to right. */
static void scatter(generator *g, uint32_t n)
{
    const uint32_t side = square_root(1000000 * (uint64_t)n);
    uint64_t *const point = PG_NEW(g->cx, uint64_t, n);
    for (uint32_t distinct = 0; distinct < n;) {
        for (uint32_t i = distinct; i < n; i++) {
            point[i] = (uint64_t)uniform_below(g, side) << 32;
            point[i] += uniform_below(g, side);
        }
        pg_sort_words(g->cx, point, n);
        distinct = 1;
        for (uint32_t i = 1; i < n; i++)
            if (point[i] != point[distinct - 1])
                point[distinct++] = point[i];
    }
    for (uint32_t i = 0; i < n; i++)
        add_vertex(g, (uint32_t)(point[i] >> 32), (uint32_t)point[i]);
    pg_free(g->cx, point);
}

static void delaunay(generator *g, uint32_t n)
{
    scatter(g, n);
    triangulate(g);
    for (pg_edge e = 0; e < g->weight.count; e++) {
        const int_point a = point_of(g, 2 * e), b = point_of(g, 2 * e + 1);
        g->weight.at[e] = 1 + square_root((uint64_t)((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)));
    }
}

/* Keeps a minimum spanning tree, and a fifth of the other edges. */
static void streets(generator *g, uint32_t n)
{
    delaunay(g, n);
    const uint32_t count = (uint32_t)g->weight.count;
    const bool *const in_tree = spanning_tree(g);
    g->tail.count = g->weight.count = 0;
    for (pg_edge e = 0; e < count; e++)
        if (in_tree[e] || uniform_below(g, 5) == 0)
            add_edge(g, g->tail.at[2 * e], g->tail.at[2 * e + 1], g->weight.at[e]);
}

/* A flyover joins the ends of a random walk, unless they are neighbours. */
static void flyovers(generator *g, uint32_t n)
{
    streets(g, n);
    const pg_groups darts = pg_group(g->cx, g->tail.at, (uint32_t)g->tail.count, n);
    for (uint32_t i = 0; i < n / 100; i++) {
        const pg_vertex u = uniform_below(g, n);
        pg_vertex v = u;
        for (int step = 0; step < 40; step++) {
            const uint32_t choice = uniform_below(g, darts.start[v + 1] - darts.start[v]);
            v = g->tail.at[darts.item[darts.start[v] + choice] ^ 1];
        }
        bool near = v == u;
        for (uint32_t k = darts.start[u]; k < darts.start[u + 1]; k++)
            near |= g->tail.at[darts.item[k] ^ 1] == v;
        if (!near)
            add_edge(g, u, v, 1000 + uniform_below(g, 3000));
    }
}

/* Adds the ith of `length` corners of a convex polygon, whose corners lie on a square, at some scale. */
static void add_corner(generator *g, uint32_t i, uint32_t length, int64_t scale)
{
    const int64_t half = length;
    int_point at = {half, 8 * (int64_t)i % (2 * half) - half};
    for (uint32_t turns = 4 * i / length; turns > 0; turns--)
        at = (int_point){-at.y, at.x};
    add_vertex(g, scale * at.x, scale * at.y);
}

/* Adds a ring round those of the same length so far, and rungs to the last. Each weight has up to `spread`
 * added. The rings are ever larger copies of one polygon. */
static void add_ring(generator *g, uint32_t length, uint32_t ring_weight, uint32_t rung_weight,
                     uint32_t spread)
{
    const pg_vertex first = (pg_vertex)g->point.count;
    for (uint32_t i = 0; i < length; i++) {
        add_corner(g, i, length, first / length + 1);
        add_edge(g, first + i, first + (i + 1) % length, ring_weight + uniform_below(g, spread));
        if (first > 0)
            add_edge(g, first + i - length, first + i, rung_weight + uniform_below(g, spread));
    }
}

/* Every turn with a rung is a shortest cycle round the middle, so all those tie. */
static void spiral(generator *g, uint32_t n)
{
    const uint32_t length = PG_MAX(square_root(n), 3);
    for (pg_vertex v = 0; v < n; v++) {
        add_corner(g, v % length, length, v / length + 1);
        if (v > 0)
            add_edge(g, v - 1, v, 1);
        if (v >= length && uniform_below(g, 10) < 3)
            add_edge(g, v - length, v, 1);
    }
}

static void tube(generator *g, uint32_t n)
{
    for (uint32_t ring = 0; ring < PG_MAX(n / 8, 1); ring++)
        add_ring(g, 8, ring < n / 16 ? 10 : 1000, ring < n / 16 ? 1000 : 10, 10);
}

static void band(generator *g, uint32_t n)
{
    for (int ring = 0; ring < 4; ring++)
        add_ring(g, PG_MAX(n / 4, 3), 100, 1000, 100);
}

static void fan(generator *g, uint32_t n)
{
    add_vertex(g, n, 0);
    for (pg_vertex v = 1; v < n; v++) {
        add_vertex(g, 2 * v, n);
        add_edge(g, v - 1, v, 0);
        if (v > 1)
            add_edge(g, 0, v, 1);
    }
}

static bool in_lake(int_point at, int64_t side)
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

/* Lakes are long faces. A vertex in one keeps only its edge from the left, and so is on a dead end. */
static void lakes(generator *g, uint32_t n)
{
    grid(g, n);
    const int64_t side = square_root(g->point.count);
    const uint32_t count = (uint32_t)g->weight.count;
    g->tail.count = g->weight.count = 0;
    for (pg_edge e = 0; e < count; e++) {
        const int_point a = point_of(g, 2 * e), b = point_of(g, 2 * e + 1);
        if (in_lake(b, side) ? a.y == b.y : !in_lake(a, side))
            add_edge(g, g->tail.at[2 * e], g->tail.at[2 * e + 1], g->weight.at[e]);
    }
}

static void hubs(generator *g, uint32_t n)
{
    add_vertex(g, n, 0);
    add_vertex(g, n, 2 * n);
    for (pg_vertex v = 2; v < PG_MAX(n, 3); v++) {
        add_vertex(g, 2 * v, n);
        add_edge(g, 0, v, 1 + uniform_below(g, 3));
        add_edge(g, 1, v, 1 + uniform_below(g, 3));
        if (v > 2)
            add_edge(g, v - 1, v, uniform_below(g, 2));
    }
}

/* Each triangle is in the basis, and holds all the lighter ones. */
static void nest(generator *g, uint32_t n)
{
    for (uint32_t ring = 0; ring < PG_MAX(n / 3, 1); ring++)
        add_ring(g, 3, ring + 1, 10 * n, 1);
}

static void ropes(generator *g, uint32_t n)
{
    const uint32_t side = PG_MAX(square_root(n), 2);
    add_vertex(g, 0, 0);
    add_vertex(g, side + 1, 0);
    for (uint32_t y = 0, v = 2; y < side; y++) {
        for (uint32_t x = 1; x <= side; x++, v++) {
            add_vertex(g, x, y);
            add_edge(g, x > 1 ? v - 1 : 0, v, 1);
        }
        add_edge(g, v - 1, 1, 1);
    }
}

/* Every vertex is at distance 0 from every other, so no radius limits a search. */
static void maze(generator *g, uint32_t n)
{
    grid(g, n);
    const bool *const in_tree = spanning_tree(g);
    for (pg_edge e = 0; e < g->weight.count; e++)
        g->weight.at[e] = !in_tree[e];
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
    {"scattered", "a square grid with weights scattered evenly over twelve decades", scattered},
    {"rows", "a square grid with heavy rows, which light edges join", rows},
    {"spiral", "a path wound up, with three in ten of the rungs between its turns", spiral},
    {0},
};
