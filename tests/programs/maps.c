/* Maps and drawings on small grids of whole numbers, where points often coincide and lie in line. */
#include "formats/drawing/drawing.h"
#include "formats/format.h"
#include "tests/support/exercise.h"
#include "tests/support/test.h"

#include <math.h>

enum { MOST_LINES = 400, MOST_POSITIONS = 6 };

typedef struct {
    uint32_t count;
    pg_point at[MOST_POSITIONS];
} line;

static pg_point random_point(uint32_t size)
{
    const double x = random_below(size);
    return (pg_point){x - 2, (double)random_below(size) - 2};
}

static double turn(pg_point a, pg_point b, pg_point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static bool lies_on(pg_point p, pg_point a, pg_point b)
{
    return turn(a, b, p) == 0 && (p.x - a.x) * (p.x - b.x) + (p.y - a.y) * (p.y - b.y) <= 0;
}

/* Writes the pattern, with the position's numbers for x and y, and any white space for a blank. */
static void put_loosely(output *out, const char *pattern, pg_point p, bool json)
{
    static const char *const spaces[] = {"", "", " ", "\t ", "\n", "\r\n"};
    static const char *const forms[] = {"%.0f", "%.0f", "%.3f", "%.1e", "%.25f"};
    for (; *pattern; pattern++) {
        if (*pattern == ' ')
            put_string(out, spaces[random_below(json ? 6 : 3)]);
        else if (*pattern == 'X' || *pattern == 'Y')
            put_format(out, forms[random_below(5)], *pattern == 'X' ? p.x : p.y);
        else
            put_char(out, (char)(*pattern == '_' ? ' ' : *pattern));
    }
}

static void put_feature(output *out, const line *l)
{
    const bool type_first = random_below(2), multi = random_below(2);
    const char *const type = multi ? "\"type\" : \"MultiLineString\"" : "\"type\" : \"LineString\"";
    put_loosely(out, "{ \"geometry\" : { ", l->at[0], true);
    put_loosely(out, type_first ? type : "\"other\" : [ { \"type\" : null } ]", l->at[0], true);
    put_loosely(out, multi ? " , \"coordinates\" : [ [ " : " , \"coordinates\" : [ ", l->at[0], true);
    for (uint32_t i = 0; i < l->count; i++) {
        put_loosely(out, i > 0 ? " , " : "", l->at[i], true);
        put_loosely(out, random_below(4) ? "[ X , Y ]" : "[ X , Y , 7 ]", l->at[i], true);
    }
    put_loosely(out, multi ? " ] ] , " : " ] , ", l->at[0], true);
    put_loosely(out, type_first ? "\"bbox\" : [ ]" : type, l->at[0], true);
    put_loosely(out, " } , \"type\" : \"Feature\" }\n", l->at[0], true);
}

static void put_row(output *out, const line *l)
{
    put_string(out, "\"LINESTRING (");
    for (uint32_t i = 0; i < l->count; i++) {
        put_loosely(out, i > 0 ? " , " : " ", l->at[i], false);
        put_loosely(out, random_below(4) ? "X_ Y" : "X_Y_7", l->at[i], false);
    }
    put_string(out, ")\"\n");
}

/* Writes the lines as GeoJSON or as WKT, and reads them. */
static document map_of(pg_context *cx, const line *lines, uint32_t count)
{
    output *const out = output_to_memory(cx);
    const bool json = random_below(2);
    for (uint32_t i = 0; i < count; i++)
        (json ? put_feature : put_row)(out, &lines[i]);
    document doc;
    EXPECT(read_graph(
        reader_of(input_of_text(cx, "map", output_text(out)), (read_options){.lengths = LENGTHS_PLANE}),
        &doc));
    return random_below(2) ? doc : read_back(cx, written_as(cx, &doc, "stream"));
}

static line random_line(uint32_t size)
{
    line l = {.count = random_below(2) ? 2 : 2 + random_below(MOST_POSITIONS - 1)};
    for (uint32_t i = 0; i < l.count; i++)
        do
            l.at[i] = random_point(size);
        while (i > 0 && same_point(l.at[i], l.at[i - 1]));
    return l;
}

static bool is_vertex(const line *lines, uint32_t count, pg_point p)
{
    uint32_t passes = 0;
    for (const line *l = lines; l < lines + count; l++)
        for (uint32_t i = 0; i < l->count; i++)
            passes += same_point(l->at[i], p) * (i == 0 || i + 1 == l->count ? 2U : 1U);
    return passes > 1;
}

/* The edges follow the lines, from each vertex to the next, and weigh their lengths. */
static void noding(pg_context *cx)
{
    line lines[MOST_LINES];
    const uint32_t count = 1 + random_below(random_below(2) ? 9 : MOST_LINES), size = 2 + random_below(40);
    for (uint32_t i = 0; i < count; i++)
        lines[i] = random_line(size);
    const document doc = map_of(cx, lines, count);
    pg_edge e = 0;
    for (const line *l = lines; l < lines + count; l++) {
        for (uint32_t i = 0; i + 1 < l->count; e++) {
            EXPECT(e < doc.graph.edge_count && same_point(doc.point[doc.graph.tail[2 * e]], l->at[i]));
            const polyline bends = bends_of(&doc.shapes, e);
            double length = 0;
            for (size_t k = 0; k <= bends.count; k++, i++) {
                EXPECT(i + 1 < l->count && is_vertex(lines, count, l->at[i + 1]) == (k == bends.count));
                EXPECT(same_point(l->at[i + 1],
                                  k < bends.count ? bends.at[k] : doc.point[doc.graph.tail[2 * e + 1]]));
                length += hypot(l->at[i + 1].x - l->at[i].x, l->at[i + 1].y - l->at[i].y);
            }
            EXPECT(fabs((double)doc.graph.weight[e] * pow(10, doc.exponent) - length) < 1e-9);
        }
    }
    EXPECT(e == doc.graph.edge_count);
    for (pg_vertex v = 0; v < doc.graph.vertex_count; v++)
        for (pg_vertex u = 0; u < v; u++)
            EXPECT(!same_point(doc.point[u], doc.point[v]));
}

static bool lies_within(pg_point p, const pg_point *segment)
{
    return lies_on(p, segment[0], segment[1]) && !same_point(p, segment[0]) && !same_point(p, segment[1]);
}

static bool meet_badly(const pg_point *a, const pg_point *b)
{
    return lies_within(a[0], b) || lies_within(a[1], b) ||
           (turn(a[0], a[1], b[0]) * turn(a[0], a[1], b[1]) < 0 &&
            turn(b[0], b[1], a[0]) * turn(b[0], b[1], a[1]) < 0);
}

/* Compares each segment of the last line with all segments. */
static bool last_is_flawed(const line *lines, uint32_t count)
{
    const line *const last = &lines[count - 1];
    for (uint32_t i = 0; i + 1 < last->count; i++)
        for (const line *l = lines; l <= last; l++)
            for (uint32_t k = 0; k + 1 < l->count; k++)
                if (meet_badly(&last->at[i], &l->at[k]) || meet_badly(&l->at[k], &last->at[i]))
                    return true;
    return false;
}

/* A drawing grows line by line, often as one component, and is now and then allowed a flaw. */
static void flaws(pg_context *cx)
{
    line lines[MOST_LINES];
    const uint32_t tries = 1 + random_below(random_below(2) ? 12 : MOST_LINES),
                   size = 3 + random_below(random_below(2) ? 4 : 60);
    const bool connected = random_below(2), straight = random_below(2);
    uint32_t count = 0;
    bool flawed = false;
    for (uint32_t i = 0; i < tries; i++) {
        line *const l = &lines[count];
        *l = random_line(size);
        l->count = straight ? 2 : l->count;
        if (connected && count > 0)
            l->at[0] = lines[random_below(count)].at[random_below(2)];
        if (random_below(2) && count > 0)
            l->at[l->count - 1] = lines[random_below(count)].at[random_below(2)];
        if (same_point(l->at[0], l->at[1]) || same_point(l->at[l->count - 2], l->at[l->count - 1]))
            continue;
        const bool bad = last_is_flawed(lines, count + 1);
        if (bad && count > 0 && random_below(tries) > 0)
            continue;
        flawed |= bad;
        count++;
    }
    document doc = map_of(cx, lines, count);
    flaw found;
    EXPECT((faces_of_drawing(cx, &doc, &found) == NULL) == flawed);
    doc.plane[PRIMAL] = embed_as_shaped(cx, &doc);
    EXPECT(doc.plane[PRIMAL] ? (flaw_of_embedding(cx, &doc).kind != NO_FLAW) == flawed : flawed);
}

/* Counts how often a ring goes counterclockwise round a point that is not on it. */
static int winding_number(polyline ring, pg_point p)
{
    double angle = 0;
    for (size_t i = 0; i < ring.count; i++) {
        const pg_point a = ring.at[i], b = ring.at[(i + 1) % ring.count];
        angle += atan2(turn(p, a, b), (a.x - p.x) * (b.x - p.x) + (a.y - p.y) * (b.y - p.y));
    }
    return (int)lround(angle / (8 * atan(1)));
}

static void expect_simple_rings(const geometry *g)
{
    for (size_t part = 0; part < g->part.count; part++) {
        const polyline ring = part_of(g, part);
        EXPECT(g->part.at[part].kind == (part == 0 ? PART_SHELL : PART_HOLE));
        EXPECT(ring.count >= 4 && same_point(ring.at[0], ring.at[ring.count - 1]));
        for (size_t i = 1; i < ring.count; i++)
            for (size_t k = 1; k < i; k++)
                EXPECT(!same_point(ring.at[i], ring.at[k]));
    }
}

/* Walls stand between the cells of a grid, some of them twice. The faces are the groups of cells that no wall
 * divides, but for that of the cells round the grid, which has cell 0. */
static void faces(pg_context *cx)
{
    line walls[MOST_LINES];
    const uint32_t size = 3 + random_below(8), percent = 30 + random_below(60);
    uint32_t *const up = PG_NONES(cx, uint32_t, size * size), count = 0;
    for (uint32_t cell = 0; cell < size * size; cell++) {
        const uint32_t x = cell % size, y = cell / size;
        for (uint32_t below = 0; below < 2; below++) {
            if ((below ? y : x) == 0)
                continue;
            const uint32_t along = below ? x : y;
            const pg_point end[2] = {{x, y}, {x + below, y + !below}};
            if (along == 0 || along + 1 == size || (count > 0 && random_below(100) >= percent)) {
                pg_join(up, cell, cell - (below ? size : 1));
                continue;
            }
            for (uint32_t copies = 1 + (random_below(9) == 0); copies > 0; copies--) {
                const uint32_t first = random_below(2);
                walls[count++] = (line){2, {end[first], end[!first]}};
            }
        }
    }
    const document doc = map_of(cx, walls, count);
    face_finder *const finder = faces_of_drawing(cx, &doc, &(flaw){.kind = NO_FLAW});
    EXPECT(finder);
    bool *const covered = PG_ZEROS(cx, bool, size *size);
    for (const drawn_face *face; (face = next_drawn_face(finder));) {
        expect_simple_rings(&face->polygon);
        EXPECT(face->edges.count == face->polygon.position.count - face->polygon.part.count);
        uint32_t group = PG_NONE;
        for (uint32_t cell = 0; cell < size * size; cell++) {
            const uint32_t x = cell % size, y = cell / size;
            int winding = 0;
            for (size_t part = 0; part < face->polygon.part.count; part++)
                winding += winding_number(part_of(&face->polygon, part), (pg_point){x + 0.5, y + 0.5});
            group = winding && group == PG_NONE ? cell : group;
            EXPECT(winding == (pg_find(up, cell) == group) && !(winding && covered[cell]));
            covered[cell] |= winding;
        }
        EXPECT(group != PG_NONE);
    }
    for (uint32_t cell = 0; cell < size * size; cell++)
        EXPECT(covered[cell] == (pg_find(up, cell) != 0));
}

static bool is_covered(polyline ring, pg_point p)
{
    for (size_t i = 0; i < ring.count; i++)
        if (same_point(p, ring.at[i]) ||
            lies_within(p, (pg_point[]){ring.at[i], ring.at[(i + 1) % ring.count]}))
            return true;
    return winding_number(ring, p) % 2 != 0;
}

/* Any ring selects what it covers, and a point the first of the nearest vertices. */
static void selection(pg_context *cx)
{
    line lines[MOST_LINES];
    const uint32_t count = 1 + random_below(40), size = 3 + random_below(12);
    for (uint32_t i = 0; i < count; i++)
        lines[i] = random_line(size);
    const document doc = map_of(cx, lines, count);
    geometry g = {0};
    for (uint32_t parts = 1 + random_below(3); parts > 0; parts--) {
        const bool polygon = random_below(2);
        for (uint32_t i = polygon ? 3 + random_below(6) : 1; i > 0; i--)
            PG_PUSH(cx, g.position, random_point(size + 2));
        end_part(cx, &g, polygon ? PART_SHELL : PART_POINTS);
    }
    const uint32_t n = doc.graph.vertex_count;
    bool *const expected = PG_ZEROS(cx, bool, n), *const found = PG_ZEROS(cx, bool, n);
    for (size_t part = 0; part < g.part.count; part++) {
        const polyline shape = part_of(&g, part);
        pg_vertex nearest = 0;
        for (pg_vertex v = 0; v < n; v++) {
            expected[v] |= shape.count > 1 && is_covered(shape, doc.point[v]);
            if (distance_on(false, shape.at[0], doc.point[v]) <
                distance_on(false, shape.at[0], doc.point[nearest]))
                nearest = v;
        }
        expected[nearest] |= shape.count == 1;
    }
    const pg_vertices selected = vertices_selected_by(&(input){.cx = cx, .name = "set"}, &g, &doc);
    for (uint32_t i = 0; i < selected.count; i++)
        found[selected.vertex[i]] = true;
    EXPECT(memcmp(found, expected, n) == 0);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {
        {"noding", noding}, {"flaws", flaws}, {"faces", faces}, {"selection", selection}, {0}};
    return test_main(argc, argv, cases);
}
