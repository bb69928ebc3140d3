/* The Delaunay triangulation, by a sweep from left to right with Lawson's flips.
 *
 * Each new vertex lies outside the hull so far and sees the vertex before it. It is joined to that, then to
 * all else that it sees, and the edges facing it are flipped until no triangle's circle holds a vertex.
 * Both tests are exact, so points on one line or circle are ordinary. */
#include "cmd/pggen/pggen.h"

__extension__ typedef __int128 wide;

/* A dart's neighbours round the face on its left. */
typedef struct {
    pg_dart after, before;
    bool inner; /* that face is a triangle, not the outside */
} face_links;

typedef struct {
    generator *g;
    face_links *dart;
    PG_LIST(pg_dart) facing; /* untested, each with the new vertex in its triangle */
} triangulation;

static int64_t twice_area(int_point a, int_point b, int_point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static wide squared_distance(int_point a, int_point from)
{
    return (a.x - from.x) * (a.x - from.x) + (a.y - from.y) * (a.y - from.y);
}

/* Whether p is strictly inside the circle that runs counterclockwise through a, b and c. */
static bool in_circle(int_point a, int_point b, int_point c, int_point p)
{
    return squared_distance(a, p) * twice_area(p, b, c) + squared_distance(b, p) * twice_area(p, c, a) >
           squared_distance(c, p) * twice_area(p, b, a);
}

static bool turns_left(const triangulation *t, pg_dart d)
{
    return twice_area(point_of(t->g, d), point_of(t->g, d ^ 1), point_of(t->g, t->dart[d].after ^ 1)) > 0;
}

static void link_darts(triangulation *t, pg_dart first, pg_dart second)
{
    t->dart[first].after = second;
    t->dart[second].before = first;
}

static void make_triangle(triangulation *t, pg_dart a, pg_dart b, pg_dart c)
{
    t->dart[a] = (face_links){b, c, true};
    t->dart[b] = (face_links){c, a, true};
    t->dart[c] = (face_links){a, b, true};
}

/* Cuts an outside dart and the next off the outside, and returns the dart that takes their place. */
static pg_dart cut_corner(triangulation *t, pg_dart first)
{
    const pg_dart second = t->dart[first].after, chord = (pg_dart)t->g->tail.count;
    add_edge(t->g, t->g->tail.at[first], t->g->tail.at[second ^ 1], 0);
    link_darts(t, t->dart[first].before, chord);
    link_darts(t, chord, t->dart[second].after);
    make_triangle(t, first, second, chord ^ 1);
    return chord;
}

static void flip_facing(triangulation *t)
{
    while (t->facing.count > 0) {
        const pg_dart d = t->facing.at[--t->facing.count];
        const face_links near = t->dart[d], far = t->dart[d ^ 1];
        if (!far.inner || !in_circle(point_of(t->g, d), point_of(t->g, d ^ 1), point_of(t->g, near.before),
                                     point_of(t->g, far.before)))
            continue;
        t->g->tail.at[d] = t->g->tail.at[far.before];
        t->g->tail.at[d ^ 1] = t->g->tail.at[near.before];
        make_triangle(t, d, near.before, far.after);
        make_triangle(t, d ^ 1, far.before, near.after);
        PG_PUSH(t->g->cx, t->facing, far.after);
        PG_PUSH(t->g->cx, t->facing, far.before);
    }
}

/* Takes the outside dart that leaves v - 1, and returns the one that leaves v. */
static pg_dart insert(triangulation *t, pg_vertex v, pg_dart outside)
{
    pg_dart in = (pg_dart)t->g->tail.count, out = in ^ 1;
    add_edge(t->g, v - 1, v, 0);
    link_darts(t, t->dart[outside].before, in);
    link_darts(t, in, out);
    link_darts(t, out, outside);
    for (; turns_left(t, t->dart[in].before); in = cut_corner(t, t->dart[in].before))
        PG_PUSH(t->g->cx, t->facing, t->dart[in].before);
    for (; turns_left(t, out); out = cut_corner(t, out))
        PG_PUSH(t->g->cx, t->facing, t->dart[out].after);
    flip_facing(t);
    return out;
}

void triangulate(generator *g)
{
    triangulation t = {.g = g, .dart = PG_ZEROS(g->cx, face_links, 6 * g->point.count)};
    add_edge(g, 0, 1, 0);
    link_darts(&t, 0, 1);
    link_darts(&t, 1, 0);
    for (uint32_t v = 2, outside = 1; v < g->point.count; v++)
        outside = insert(&t, v, outside);
    pg_free(g->cx, t.dart);
    pg_free(g->cx, t.facing.at);
}
