/* Tests of lib/plane. Each answer is certified: an embedding by Euler's formula, a refusal by its witness. */
#include "lib/plane/plane.h"
#include "tests/support/test.h"

#include <math.h>

typedef PG_LIST(pg_vertex) ends;

static void add_edge(pg_context *cx, ends *list, pg_vertex u, pg_vertex v)
{
    PG_PUSH(cx, *list, u);
    PG_PUSH(cx, *list, v);
}

static pg_graph graph_of(uint32_t n, ends list)
{
    return (pg_graph){n, (uint32_t)list.count / 2, list.at, NULL};
}

/* Counts the cycles of d -> next[d ^ flip], along each of which `label` must not change. */
static uint32_t count_cycles(pg_context *cx, const pg_plane *plane, pg_dart flip, const uint32_t *label)
{
    bool *seen = PG_ZEROS(cx, bool, 2 * plane->graph.edge_count);
    uint32_t count = 0;
    for (pg_dart first = 0; first < 2 * plane->graph.edge_count; first++) {
        if (seen[first])
            continue;
        pg_dart d = first;
        for (count++; !seen[d]; d = plane->next[d ^ flip]) {
            EXPECT(label[d] == label[first]);
            seen[d] = true;
        }
        EXPECT(d == first);
    }
    return count;
}

static uint32_t *tally(pg_context *cx, const uint32_t *label, uint32_t count, uint32_t labels)
{
    uint32_t *times = PG_ZEROS(cx, uint32_t, labels);
    for (uint32_t i = 0; i < count; i++)
        times[label[i]]++;
    return times;
}

/* Returns the components, as sets. */
static uint32_t *check_euler(pg_context *cx, const pg_plane *plane)
{
    const uint32_t n = plane->graph.vertex_count, m = plane->graph.edge_count;
    const uint32_t *degree = tally(cx, plane->graph.tail, 2 * m, n);
    const uint32_t *length = tally(cx, plane->face, 2 * m, plane->face_count);
    uint32_t *up = PG_NONES(cx, uint32_t, n), components = n, isolated = 0, empty = 0;
    for (pg_dart d = 0; d < 2 * m; d += 2)
        components -= pg_join(up, plane->graph.tail[d], plane->graph.tail[d + 1]);
    for (pg_vertex v = 0; v < n; v++)
        isolated += degree[v] == 0;
    for (pg_face f = 0; f < plane->face_count; f++)
        empty += length[f] == 0;
    EXPECT(empty == isolated);
    EXPECT(count_cycles(cx, plane, 0, plane->graph.tail) + isolated == n);
    EXPECT(count_cycles(cx, plane, 1, plane->face) + isolated == plane->face_count);
    EXPECT(n + plane->face_count == m + 2 * components);
    return up;
}

static void check_embedding(pg_context *cx, const pg_plane *plane, bool longest_is_outer)
{
    const pg_graph *graph = &plane->graph;
    uint32_t *up = check_euler(cx, plane);
    const uint32_t *length = tally(cx, plane->face, 2 * graph->edge_count, plane->face_count);
    pg_face *outer = PG_NONES(cx, pg_face, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (plane->outer[plane->face[d]])
            outer[pg_find(up, graph->tail[d])] = plane->face[d];
    for (uint32_t d = 0, faces = 0; d < 2 * graph->edge_count; d++) {
        const pg_face f = plane->face[d], outside = outer[pg_find(up, graph->tail[d])];
        EXPECT(f <= faces);
        faces += f == faces;
        EXPECT(outside != PG_NONE && plane->outer[f] == (f == outside));
        EXPECT(!longest_is_outer || length[f] <= length[outside]);
    }
}

/* With chains shortened, a simple graph with five vertices of degree 4 is K5, and one with six of degree 3
 * and no triangle is K3,3. */
static void check_witness(pg_context *cx, const pg_graph *graph)
{
    EXPECT(graph->tail);
    const pg_edges witness = pg_kuratowski_subgraph(cx, graph);
    uint32_t *degree = PG_ZEROS(cx, uint32_t, graph->vertex_count), branches = 0;
    uint32_t *branch = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    pg_dart *darts = PG_ZEROS(cx, pg_dart, graph->vertex_count);
    for (size_t i = 0; i < 2 * witness.count; i++) {
        EXPECT(i < 2 || witness.at[i / 2 - 1] < witness.at[i / 2]);
        const pg_dart d = 2 * witness.at[i / 2] + i % 2;
        darts[graph->tail[d]] ^= d;
        if (++degree[graph->tail[d]] == 3)
            branch[graph->tail[d]] = branches++;
    }
    EXPECT(branches == 5 || branches == 6);
    unsigned near[6] = {0};
    size_t walked = 0;
    for (size_t i = 0; i < 2 * witness.count; i++) {
        pg_dart d = 2 * witness.at[i / 2] + i % 2;
        const pg_vertex u = graph->tail[d];
        if (degree[u] == 2)
            continue;
        EXPECT(degree[u] == 9 - branches);
        for (walked++; degree[graph->tail[d ^ 1]] == 2; walked++)
            d ^= darts[graph->tail[d ^ 1]] ^ 1;
        const unsigned far = 1U << branch[graph->tail[d ^ 1]];
        EXPECT(graph->tail[d ^ 1] != u && !(near[branch[u]] & far));
        near[branch[u]] |= far;
    }
    EXPECT(walked == 2 * witness.count);
    for (unsigned pair = 0; branches == 6 && pair < 36; pair++)
        EXPECT(!(near[pair / 6] >> pair % 6 & 1) || !(near[pair / 6] & near[pair % 6]));
}

static bool certify(pg_context *cx, const pg_graph *graph, const pg_point *point)
{
    const pg_plane *plane = pg_embed(cx, graph, point);
    EXPECT(pg_is_planar(cx, graph) == (plane != NULL));
    if (plane)
        check_embedding(cx, plane, !point);
    else
        check_witness(cx, graph);
    return plane != NULL;
}

/* The seed is the number of vertices. The counts are sequence A066537 of the OEIS. */
static void labelled(pg_context *cx)
{
    static const uint32_t known[] = {1, 1, 2, 8, 64, 1023, 32071, 1823707};
    const uint32_t n = test_seed();
    uint32_t planar = 0;
    for (uint32_t set = 0; set < 1U << n * (n - 1) / 2; set++) {
        const pg_mark mark = pg_take_mark(cx);
        ends list = {0};
        for (uint32_t u = 0, bits = set; u < n; u++)
            for (pg_vertex v = 0; v < u; v++, bits >>= 1)
                if (bits & 1)
                    add_edge(cx, &list, u, v);
        const pg_graph graph = graph_of(n, list);
        planar += n < 7 ? certify(cx, &graph, NULL) : pg_is_planar(cx, &graph);
        pg_release(cx, mark);
    }
    EXPECT(planar == known[n]);
}

static pg_point *random_points(pg_context *cx, uint32_t count, uint32_t span)
{
    pg_point *point = PG_NEW(cx, pg_point, count);
    for (uint32_t i = 0; i < count; i++) {
        point[i].x = random_below(span);
        point[i].y = random_below(span);
    }
    return point;
}

/* A planar graph, then the same with more and more edges; also with coordinates that are of no use. */
static void multigraphs(pg_context *cx)
{
    const pg_graph base = random_plane(cx, test_seed() % 16 ? 30 : 400)->graph;
    const uint32_t n = base.vertex_count;
    const pg_point *point = random_points(cx, n, 6);
    EXPECT(certify(cx, &base, NULL) && certify(cx, &base, point));
    ends list = {0};
    for (pg_dart d = 0; d < 2 * base.edge_count; d++)
        PG_PUSH(cx, list, base.tail[d]);
    for (int extra = 0; n > 0 && extra < 4; extra++) {
        PG_PUSH(cx, list, random_below(n));
        PG_PUSH(cx, list, random_below(n));
        const pg_graph graph = graph_of(n, list);
        certify(cx, &graph, extra % 2 ? point : NULL);
    }
    const pg_graph any = random_graph(cx, 14);
    certify(cx, &any, NULL);
}

static void duals(pg_context *cx)
{
    const pg_plane *plane = random_plane(cx, 40), *dual = pg_dual(cx, plane), *again = pg_dual(cx, dual);
    check_euler(cx, dual);
    EXPECT(again->graph.vertex_count == plane->graph.vertex_count && again->face_count == plane->face_count);
    for (pg_dart d = 0; d < 2 * plane->graph.edge_count; d++) {
        EXPECT(dual->graph.tail[d] == plane->face[d] && dual->face[d] == plane->graph.tail[d]);
        EXPECT(again->graph.tail[d] == plane->graph.tail[d] && again->next[d] == plane->next[d]);
    }
}

/* Of the 16 rotations of K4, two are planar: the tetrahedron and its mirror image. */
static void rotations(pg_context *cx)
{
    static const pg_vertex tail[] = {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3};
    static const pg_dart ring[4][3] = {{0, 2, 4}, {1, 6, 8}, {3, 7, 10}, {5, 9, 11}}, outer = 7;
    int planar = 0;
    for (unsigned turned = 0; turned < 16; turned++) {
        pg_dart next[12];
        for (unsigned i = 0; i < 12; i++)
            next[ring[i / 3][i % 3]] = ring[i / 3][(i + 1 + (turned >> i / 3 & 1)) % 3];
        const pg_plane *plane = pg_plane_of(cx, &(pg_graph){4, 6, tail, NULL}, next, &outer, 1);
        if (plane) {
            check_embedding(cx, plane, true);
            EXPECT(plane->outer[plane->face[outer]]);
            planar++;
        }
    }
    EXPECT(planar == 2);
}

/* Part of a sheared grid, with loops and parallel edges, beside a K4 drawn with a crossing. In the grid, a
 * face must run clockwise round the area that it encloses, unless it is outer. */
static void drawings(pg_context *cx)
{
    enum { WIDE = 6, N = WIDE * WIDE };
    const pg_vertex *name = random_order(cx, N);
    pg_point point[N + 4] = {[N] = {0, 0}, {0, 1}, {1, 0}, {1, 1}};
    const double shear = random_below(5) - 2.0;
    ends list = {0};
    for (uint32_t i = 0; i < N; i++) {
        const uint32_t row = i / WIDE, column = i % WIDE;
        point[name[i]] = (pg_point){column + shear * row, row};
        for (uint32_t k = 0; k < 8; k++)
            if (column + (k & 1) < WIDE && row + (k >> 1 & 1) < WIDE && random_below(3) == 0)
                add_edge(cx, &list, name[i], name[i + (k & 1) + WIDE * (k >> 1 & 1)]);
    }
    const size_t darts = list.count;
    for (uint32_t pair = 0; test_seed() % 2 && pair < 16; pair++)
        if (pair / 4 < pair % 4)
            add_edge(cx, &list, N + pair / 4, N + pair % 4);
    const pg_graph graph = graph_of(N + 4, list);
    const pg_plane *plane = pg_embed(cx, &graph, point);
    EXPECT(plane);
    check_embedding(cx, plane, false);
    double *area = PG_ZEROS(cx, double, plane->face_count);
    for (pg_dart d = 0; d < darts; d++) {
        const pg_point a = point[list.at[d]], b = point[list.at[d ^ 1]];
        area[plane->face[d]] += a.x * b.y - a.y * b.x;
    }
    for (pg_dart d = 0; d < darts; d++)
        EXPECT(plane->outer[plane->face[d]] ? area[plane->face[d]] >= 0 : area[plane->face[d]] <= 0);
}

/* Points a few units in the last place from the line y = x, where plain doubles get the side wrong. */
static void orientations(pg_context *cx)
{
    const pg_point offset = *random_points(cx, 1, 16);
    const pg_point a = {0.5 + ldexp(offset.x, -53), 0.5 + ldexp(offset.y, -53)};
    EXPECT(pg_orientation(a, (pg_point){12, 12}, (pg_point){24, 24}) == PG_COMPARE(offset.y, offset.x));
}

static void long_path(pg_context *cx)
{
    enum { N = 1000000 };
    ends list = {0};
    for (pg_vertex v = 1; v < N; v++)
        add_edge(cx, &list, v - 1, v);
    const pg_graph graph = graph_of(N, list);
    EXPECT(certify(cx, &graph, NULL));
}

/* A band closed with a half twist: every obstruction goes the whole way round. */
static void twisted_band(pg_context *cx)
{
    const uint32_t wide = 2 + test_seed() % 4, n = wide * 4000, *name = random_order(cx, n);
    ends list = {0};
    for (pg_vertex v = 0; v < n; v++) {
        add_edge(cx, &list, name[v], name[v + wide < n ? v + wide : n - 1 - v]);
        if (v % wide)
            add_edge(cx, &list, name[v - 1], name[v]);
    }
    const pg_graph graph = graph_of(n, list);
    EXPECT(!certify(cx, &graph, NULL));
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {
        {"labelled", labelled},   {"multigraphs", multigraphs},   {"duals", duals},
        {"rotations", rotations}, {"drawings", drawings},         {"orientations", orientations},
        {"long-path", long_path}, {"twisted-band", twisted_band}, {0}};
    return test_main(argc, argv, cases);
}
