#include "formats/crossings.h"

#include "lib/plane/angles.h"

/* The comparisons of boxes that a face may take. Only long edges side by side need more than a few each. */
enum { STEPS_PER_DART = 64, SPARE_STEPS = 1 << 22 };

typedef struct {
    pg_point low, high;
} box;

/* The boundary of a face, under a binary tree of boxes. Darts that follow each other lie near each other, so
 * the boxes are tight without any sorting. */
typedef struct {
    const pg_vertex *tail;
    const pg_point *point;
    PG_LIST(pg_dart) dart;
    PG_LIST(box) box; /* node k has the children 2k and 2k + 1, and the darts follow the inner nodes */
    uint64_t steps;   /* that are left */
} boundary;

static box box_round(box a, box b)
{
    return (box){{PG_MIN(a.low.x, b.low.x), PG_MIN(a.low.y, b.low.y)},
                 {PG_MAX(a.high.x, b.high.x), PG_MAX(a.high.y, b.high.y)}};
}

/* Boxes that only touch hold no edges that cross. */
static bool overlap(const box *a, const box *b)
{
    return a->low.x < b->high.x && b->low.x < a->high.x && a->low.y < b->high.y && b->low.y < a->high.y;
}

/* Whether the line through d has the ends of e on different sides. */
static bool parts(const boundary *b, pg_dart d, pg_dart e)
{
    const pg_point from = b->point[b->tail[d]], to = b->point[b->tail[d ^ 1]];
    return pg_orientation(from, to, b->point[b->tail[e]]) *
               pg_orientation(from, to, b->point[b->tail[e ^ 1]]) <
           0;
}

static bool cross(const boundary *b, pg_dart d, pg_dart e)
{
    for (pg_dart k = 0; k < 4; k++)
        if (b->tail[d ^ k / 2] == b->tail[e ^ k % 2])
            return false;
    return parts(b, d, e) && parts(b, e, d);
}

/* Returns a dart below node i that crosses one below node k, or PG_NONE. Recurses to twice the tree's height.
 */
static pg_dart crossed_dart(boundary *b, size_t i, size_t k)
{
    const size_t count = b->dart.count, upper = PG_MIN(i, k), lower = PG_MAX(i, k);
    if (b->steps == 0)
        return PG_NONE;
    b->steps--;
    if (!overlap(&b->box.at[i], &b->box.at[k]))
        return PG_NONE;
    if (upper >= count)
        return cross(b, b->dart.at[i - count], b->dart.at[k - count]) ? b->dart.at[i - count] : PG_NONE;
    const pg_dart found = crossed_dart(b, 2 * upper, lower);
    return found != PG_NONE ? found : crossed_dart(b, 2 * upper + 1, lower);
}

static pg_dart crossed_dart_of_face(pg_context *cx, boundary *b)
{
    const size_t count = b->dart.count;
    PG_RESERVE(cx, b->box, 2 * count);
    for (size_t i = 0; i < count; i++) {
        const pg_point from = b->point[b->tail[b->dart.at[i]]], to = b->point[b->tail[b->dart.at[i] ^ 1]];
        b->box.at[count + i] = box_round((box){from, from}, (box){to, to});
    }
    b->steps += STEPS_PER_DART * count;
    pg_dart found = PG_NONE;
    for (size_t k = count - 1; k > 0 && found == PG_NONE; k--) {
        b->box.at[k] = box_round(b->box.at[2 * k], b->box.at[2 * k + 1]);
        found = crossed_dart(b, 2 * k, 2 * k + 1);
    }
    return found;
}

static pg_vertex vertex_of_crossed_face(pg_context *cx, const pg_plane *plane, const pg_point *point)
{
    boundary b = {.tail = plane->graph.tail, .point = point, .steps = SPARE_STEPS};
    for (pg_dart first = 0, face = 0; first < 2 * plane->graph.edge_count; first++) {
        if (plane->face[first] != face)
            continue;
        face++;
        b.dart.count = 0;
        for (pg_dart d = first; b.dart.count == 0 || d != first; d = plane->next[d ^ 1])
            PG_PUSH(cx, b.dart, d);
        const pg_dart crossed = b.dart.count > 3 ? crossed_dart_of_face(cx, &b) : PG_NONE;
        if (crossed != PG_NONE)
            return b.tail[crossed];
    }
    return PG_NONE;
}

static bool coincide(pg_point a, pg_point b)
{
    return a.x == b.x && a.y == b.y;
}

/* Compares the angles of two points round a third, counted from straight down. */
static int compare_angles(pg_point centre, pg_point a, pg_point b)
{
    const bool a_left = pg_point_before(a, centre), b_left = pg_point_before(b, centre);
    return a_left != b_left ? a_left - b_left : -pg_orientation(centre, a, b);
}

/* Going once round a vertex, the angle falls once, or in a mirror image rises once. */
static pg_vertex vertex_out_of_order(pg_context *cx, const pg_plane *plane, const pg_point *point)
{
    const pg_vertex *const tail = plane->graph.tail;
    bool *const seen = PG_ZEROS(cx, bool, plane->graph.vertex_count);
    pg_vertex wrong = PG_NONE, wrong_if_mirrored = PG_NONE;
    for (pg_dart first = 0; first < 2 * plane->graph.edge_count; first++) {
        const pg_vertex v = tail[first];
        if (seen[v] || coincide(point[v], point[tail[first ^ 1]]))
            continue;
        seen[v] = true;
        uint32_t rises = 0, falls = 0;
        pg_point last = point[tail[first ^ 1]];
        pg_dart d = first;
        do {
            d = plane->next[d];
            const pg_point end = point[tail[d ^ 1]];
            if (coincide(end, point[v]))
                continue;
            const int order = compare_angles(point[v], last, end);
            rises += order < 0;
            falls += order > 0;
            last = end;
        } while (d != first);
        wrong = falls > 1 ? PG_MIN(wrong, v) : wrong;
        wrong_if_mirrored = rises > 1 ? v : wrong_if_mirrored;
    }
    return wrong_if_mirrored == PG_NONE ? PG_NONE : wrong;
}

pg_vertex vertex_near_crossing(pg_context *cx, const pg_plane *plane, const pg_point *point)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_vertex v = vertex_of_crossed_face(cx, plane, point);
    if (v == PG_NONE)
        v = vertex_out_of_order(cx, plane, point);
    pg_release(cx, mark);
    return v;
}
