/* Tells whether coordinates draw an embedding.
 *
 * A connected plane graph is drawn without crossings exactly if its darts have the order of their angles
 * round each vertex, and no face's boundary crosses itself. So no edge is compared with any but those of its
 * faces. Edges that merely touch do not cross, and a mirror image has the same faces. */
#include "formats/format.h"
#include "lib/plane/plane.h"

/* The comparisons of boxes that a face may take. Only long edges side by side need more than a few each. */
enum { STEPS_PER_DART = 16, SPARE_STEPS = 1 << 18 };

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
static bool separates(const boundary *b, pg_dart d, pg_dart e)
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
    return separates(b, d, e) && separates(b, e, d);
}

/* Returns a dart below one child of a node that crosses a dart below the other, or PG_NONE. */
static pg_dart crossed_dart(boundary *b, size_t node)
{
    /* A pair waits for each step down on either side, and the tree is less than 32 deep. */
    size_t waiting[2 * 32 + 1][2];
    waiting[0][0] = 2 * node;
    waiting[0][1] = 2 * node + 1;
    for (size_t left = 1; left > 0 && b->steps > 0; b->steps--) {
        left--;
        const size_t upper = PG_MIN(waiting[left][0], waiting[left][1]),
                     lower = PG_MAX(waiting[left][0], waiting[left][1]);
        const size_t count = b->dart.count;
        if (!overlap(&b->box.at[upper], &b->box.at[lower]))
            continue;
        if (upper >= count && cross(b, b->dart.at[upper - count], b->dart.at[lower - count]))
            return b->dart.at[upper - count];
        for (size_t k = 0; upper < count && k < 2; k++, left++) {
            waiting[left][0] = 2 * upper + k;
            waiting[left][1] = lower;
        }
    }
    return PG_NONE;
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
        found = crossed_dart(b, k);
    }
    return found;
}

/* A convex face has a leftmost and a rightmost corner, and none that is reflex. */
enum { CONVEX_SCORE = 2 };

/* Going once round a vertex that is in order, the angle falls once, or in a mirror image rises once. */
typedef struct {
    uint8_t *falls, *rises; /* per vertex, up to 2 */
    uint8_t *score; /* per face: its extreme corners, or more if one is reflex; up to CONVEX_SCORE + 1 */
} corners;

static bool coincide(pg_point a, pg_point b)
{
    return a.x == b.x && a.y == b.y;
}

/* Takes the darts in the order of their numbers and not face by face, so that the cache misses overlap. */
static corners corners_of(pg_context *cx, const pg_plane *plane, const pg_point *point)
{
    enum { AHEAD = 16 };
    const pg_vertex *const tail = plane->graph.tail;
    const uint32_t n = plane->graph.vertex_count, count = 2 * plane->graph.edge_count;
    const corners c = {PG_ZEROS(cx, uint8_t, n), PG_ZEROS(cx, uint8_t, n),
                       PG_ZEROS(cx, uint8_t, plane->face_count)};
    for (pg_dart d = 0; d < count; d++) {
        if (d + 2 * AHEAD < count) {
            __builtin_prefetch(&tail[plane->next[d + 2 * AHEAD]]);
            __builtin_prefetch(&point[tail[plane->next[d + AHEAD] ^ 1]]);
            __builtin_prefetch(&point[tail[d + AHEAD]]);
        }
        const pg_vertex v = tail[d];
        const pg_point centre = point[v], from = point[tail[d ^ 1]];
        uint8_t *const score = &c.score[plane->face[d ^ 1]];
        if (coincide(from, centre)) {
            *score = CONVEX_SCORE + 1;
            continue;
        }
        pg_dart next = plane->next[d];
        while (coincide(point[tail[next ^ 1]], centre))
            next = plane->next[next];
        const pg_point to = point[tail[next ^ 1]];
        const int turn = coincide(from, to) ? 0 : pg_orientation(centre, from, to);
        /* Angles count from straight down, so those on the left are the greater. */
        const int sides = pg_point_before(to, centre) - pg_point_before(from, centre),
                  rise = sides ? sides : turn;
        const bool reflex = turn < 0 || (turn == 0 && sides == 0);
        c.falls[v] = (uint8_t)PG_MIN(c.falls[v] + (rise < 0), 2);
        c.rises[v] = (uint8_t)PG_MIN(c.rises[v] + (rise > 0), 2);
        *score = (uint8_t)(reflex ? CONVEX_SCORE + 1 : PG_MIN(*score + (sides == 0), CONVEX_SCORE + 1));
    }
    return c;
}

static pg_vertex vertex_of_crossed_face(pg_context *cx, const pg_plane *plane, const pg_point *point,
                                        const uint8_t *score)
{
    boundary b = {.tail = plane->graph.tail, .point = point, .steps = SPARE_STEPS};
    for (pg_dart first = 0, face = 0; first < 2 * plane->graph.edge_count; first++) {
        if (plane->face[first] != face || score[face++] <= CONVEX_SCORE)
            continue;
        b.dart.count = 0;
        pg_dart d = first;
        do {
            if (d % 2 == 0 || plane->face[d ^ 1] != plane->face[d]) /* a bridge is taken once */
                PG_PUSH(cx, b.dart, d);
            d = plane->next[d ^ 1];
        } while (d != first);
        const pg_dart crossed = crossed_dart_of_face(cx, &b);
        if (crossed != PG_NONE)
            return b.tail[crossed];
    }
    return PG_NONE;
}

pg_vertex vertex_near_crossing(pg_context *cx, const pg_plane *plane, const pg_point *point)
{
    const pg_mark mark = pg_take_mark(cx);
    const uint32_t n = plane->graph.vertex_count;
    const corners c = corners_of(cx, plane, point);
    const uint8_t *const wrong = memchr(c.falls, 2, n);
    const pg_vertex v = wrong && memchr(c.rises, 2, n) ? (pg_vertex)(wrong - c.falls)
                                                       : vertex_of_crossed_face(cx, plane, point, c.score);
    pg_release(cx, mark);
    return v;
}
