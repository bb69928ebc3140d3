/* Separator trees: their shape, their bounds, and that each separator is a closed curve. */
#include "lib/separator/separator.h"
#include "lib/separator/radial.h"
#include "tests/support/test.h"

/* The next dart round a face of the piece: edges that leave the piece are passed over. */
static pg_dart along(const pg_plane *plane, const bool *in_piece, pg_dart d)
{
    do
        d = plane->next[d];
    while (!in_piece[plane->graph.tail[d ^ 1]]);
    return d;
}

static bool share_face(const pg_plane *plane, const bool *in_piece, pg_vertex u, pg_vertex v)
{
    const pg_vertex *tail = plane->graph.tail;
    for (pg_dart start = 0; start < 2 * plane->graph.edge_count; start++) {
        if (tail[start] != u || !in_piece[tail[start ^ 1]])
            continue;
        for (pg_dart d = along(plane, in_piece, start ^ 1); d != start; d = along(plane, in_piece, d ^ 1))
            if (tail[d] == v)
                return true;
    }
    return u == v;
}

static void expect_separators(pg_context *cx, const pg_plane *plane)
{
    const uint32_t n = plane->graph.vertex_count;
    const pg_separators *tree = pg_separate(cx, plane);
    const uint32_t count = tree->piece_count;
    uint32_t *piece_of = PG_NONES(cx, uint32_t, n), *parent = PG_NEW(cx, uint32_t, count);
    uint32_t *size = PG_ZEROS(cx, uint32_t, count), *children = PG_ZEROS(cx, uint32_t, count);
    EXPECT(tree->piece[count - 1].end == n && tree->piece[count - 1].parent == PG_NONE &&
           tree->piece[count - 1].curve);
    for (uint32_t p = 0, i = 0; p < count; p++) {
        for (; i < tree->piece[p].end; i++, size[p]++) {
            EXPECT(piece_of[tree->order[i]] == PG_NONE);
            piece_of[tree->order[i]] = p;
        }
        parent[p] = tree->piece[p].parent;
        if (p + 1 < count) {
            EXPECT(parent[p] > p && parent[p] < count && tree->piece[parent[p]].curve &&
                   ++children[parent[p]] <= 2);
            size[parent[p]] += size[p];
        }
    }
    for (pg_edge e = 0; e < plane->graph.edge_count; e++) {
        const uint32_t a = piece_of[plane->graph.tail[2 * e]], b = piece_of[plane->graph.tail[2 * e + 1]];
        EXPECT(descends(parent, PG_MIN(a, b), PG_MAX(a, b)));
    }
    bool *in_piece = PG_NEW(cx, bool, n);
    for (uint32_t p = 0; p < count; p++) {
        const uint32_t begin = p ? tree->piece[p - 1].end : 0, length = tree->piece[p].end - begin;
        EXPECT(p + 1 == count || 4 * size[p] <= 3 * size[parent[p]]);
        EXPECT(tree->piece[p].curve ? length * length <= 25 * size[p] : length <= 64);
        for (pg_vertex v = 0; tree->piece[p].curve && v < n; v++)
            in_piece[v] = descends(parent, piece_of[v], p);
        for (uint32_t i = 0; tree->piece[p].curve && i < length; i++)
            EXPECT(
                share_face(plane, in_piece, tree->order[begin + i], tree->order[begin + (i + 1) % length]));
    }
}

static void any(pg_context *cx)
{
    const pg_plane *plane = random_plane(cx, test_seed() % 64 == 0 ? 3000 : test_seed() % 2 ? 200 : 12);
    cx->threads = 1 + random_below(3);
    expect_separators(cx, random_below(2) ? plane : pg_dual(cx, plane));
}

/* Breadth-first cycles are long here. */
static void tubes(pg_context *cx)
{
    const pg_plane *plane = random_lattice(cx, 3 + random_below(12), 2 + random_below(150));
    expect_separators(cx, random_below(2) ? plane : pg_dual(cx, plane));
}

/* The guarantee is seldom needed, so this asks for it on every graph. */
static void shortened(pg_context *cx)
{
    const pg_plane *plane = test_seed() % 4 ? random_plane(cx, 400)
                                            : random_lattice(cx, 3 + random_below(30), 3 + random_below(90));
    pg_radial radial = pg_radial_of(cx, random_below(2) ? plane : pg_dual(cx, plane));
    const pg_vertices component = pg_search_radial(&radial, PG_NEW(cx, pg_vertex, radial.vertex_count));
    const uint32_t n = component.count;
    if (n < 3)
        return;
    pg_shorten_tree(cx, &radial, component);
    const pg_curve_sizes sizes = pg_find_curve(cx, &radial, component, PG_NEW(cx, pg_vertex, n));
    uint32_t count[3] = {0};
    for (uint32_t i = 0; i < n; i++) {
        const pg_radial_vertex *v = &radial.vertex[component.vertex[i]];
        count[v->side]++;
        for (uint32_t c = v[0].first; c < v[1].first; c++)
            EXPECT(v->side + radial.vertex[radial.corner[radial.corner[c].along].vertex].side != 1);
    }
    EXPECT(count[0] == sizes.side[0] && count[1] == sizes.side[1] && count[PG_ON_CURVE] == sizes.length);
    EXPECT(sizes.length * sizes.length <= 9 * n && 4 * PG_MAX(count[0], count[1]) <= 3 * n);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"any", any}, {"tubes", tubes}, {"shortened", shortened}, {0}};
    return test_main(argc, argv, cases);
}
