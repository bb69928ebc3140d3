/* Makes valid polygons of the faces of a drawing.
 *
 * The walk round a face may come back to a point: after a dead end, or after a part that hangs inside the
 * face. Cutting the walk at each such return leaves simple rings, and those with fewer than three points are
 * the dead ends. One ring is the shell, and the others are holes. A component that lies inside the face adds
 * the rings of its own outer face as holes. */
#include "formats/drawing/segments.h"

struct face_finder {
    pg_context *cx;
    const pg_edge *edge; /* per segment */
    const pg_point *point;
    const pg_plane *plane; /* of the segments */
    pg_dart *start;        /* per face, one of its darts, or PG_NONE */
    pg_groups walks;       /* per bounded face, itself and the outer faces of the components in it */
    pg_face next_face;
    PG_LIST(pg_dart) path; /* the part of a walk that is in no ring yet */
    uint32_t *step_from;   /* per point, the place in `path` of the dart that leaves it, or PG_NONE */
    pg_face *listed_for;   /* per edge of the graph, the last face that has listed it */
    geometry holes;
    drawn_face found;
};

/* Returns the face above a rightward dart, and above any parallel ones that lie on it. */
static pg_face face_above(const pg_plane *plane, const pg_dart *first, pg_dart d)
{
    const pg_vertex *const tail = plane->graph.tail;
    while (plane->next[d] != first[tail[d]] && tail[plane->next[d] ^ 1] == tail[d ^ 1])
        d = plane->next[d];
    return plane->face[d ^ 1];
}

/* Returns, per face, the bounded face whose polygon it is a part of, or PG_NONE. A component lies in the face
 * that is just below its leftmost point, since none of its own edges passes there. The edge that bounds that
 * face starts further left, so its component has been placed already. */
static pg_face *find_owners(pg_context *cx, const pg_plane *plane, const pg_dart *first, const pg_dart *below)
{
    pg_face *const owner = pg_ascending(cx, plane->face_count);
    const pg_vertex *const leftmost = pg_components(cx, &plane->graph);
    for (pg_vertex v = 0; v < plane->graph.vertex_count; v++)
        if (leftmost[v] == v && first[v] != PG_NONE)
            owner[plane->face[first[v]]] =
                below[v] == PG_NONE ? PG_NONE : owner[face_above(plane, first, below[v])];
    return owner;
}

face_finder *faces_of_drawing(pg_context *cx, const document *doc, flaw *found)
{
    const segments all = segments_of(cx, doc, NULL);
    const swept_segments s = sweep(cx, &all);
    *found = s.flaw;
    if (s.flaw.kind != NO_FLAW)
        return NULL;
    pg_dart *const next = PG_NEW(cx, pg_dart, 2 * s.graph.edge_count);
    const pg_dart *const first = pg_sort_by_angle(cx, &s.graph, s.point, next);
    const pg_plane *const plane = pg_trace_faces(cx, &s.graph, next);
    face_finder *const f = PG_NEW(cx, face_finder, 1);
    *f = (face_finder){
        cx,
        all.edge,
        s.point,
        plane,
        .start = PG_NONES(cx, pg_dart, plane->face_count),
        .walks = pg_group(cx, find_owners(cx, plane, first, s.below), plane->face_count, plane->face_count),
        .step_from = PG_NONES(cx, uint32_t, s.graph.vertex_count),
        .listed_for = PG_NONES(cx, pg_face, doc->graph.edge_count)};
    for (pg_dart d = 2 * s.graph.edge_count; d-- > 0;)
        f->start[plane->face[d]] = d;
    return f;
}

/* The leftmost corner of a simple ring is convex, so the turn there tells the ring's direction. It has
 * `count` points, and then the first again. */
static bool is_counterclockwise(const pg_point *ring, size_t count)
{
    size_t leftmost = 0;
    for (size_t i = 1; i < count; i++)
        leftmost = pg_point_before(ring[i], ring[leftmost]) ? i : leftmost;
    return pg_orientation(ring[(leftmost + count - 1) % count], ring[leftmost], ring[leftmost + 1]) > 0;
}

static void add_ring(pg_context *cx, geometry *g, polyline ring, part_kind kind)
{
    for (size_t i = 0; i < ring.count; i++)
        PG_PUSH(cx, g->position, ring.at[i]);
    end_part(cx, g, kind);
}

/* Makes a ring of the path from the place `first` on. A walk has its face on the right, and a ring must have
 * it on the left, so the path is taken backwards. */
static void cut_ring(face_finder *f, uint32_t first)
{
    const pg_vertex *const tail = f->plane->graph.tail;
    const size_t count = f->path.count - first, start = f->holes.position.count;
    PG_PUSH(f->cx, f->holes.position, f->point[tail[f->path.at[first]]]);
    while (f->path.count > first) {
        const pg_dart d = f->path.at[--f->path.count];
        const pg_edge e = f->edge[d / 2];
        f->step_from[tail[d]] = PG_NONE;
        PG_PUSH(f->cx, f->holes.position, f->point[tail[d]]);
        if (count >= 3 && f->listed_for[e] != f->found.face) {
            f->listed_for[e] = f->found.face;
            PG_PUSH(f->cx, f->found.edges, e);
        }
    }
    const polyline ring = {f->holes.position.at + start, count + 1};
    const bool shell = count >= 3 && is_counterclockwise(ring.at, count);
    if (shell)
        add_ring(f->cx, &f->found.polygon, ring, PART_SHELL);
    if (shell || count < 3)
        f->holes.position.count = start;
    end_part(f->cx, &f->holes, PART_HOLE);
}

static void walk_round(face_finder *f, pg_dart first)
{
    const pg_vertex *const tail = f->plane->graph.tail;
    pg_dart d = first;
    do {
        f->step_from[tail[d]] = (uint32_t)f->path.count;
        PG_PUSH(f->cx, f->path, d);
        if (f->step_from[tail[d ^ 1]] != PG_NONE)
            cut_ring(f, f->step_from[tail[d ^ 1]]);
        d = f->plane->next[d ^ 1];
    } while (d != first);
}

const drawn_face *next_drawn_face(face_finder *f)
{
    while (f->next_face < f->plane->face_count) {
        const pg_face face = f->found.face = f->next_face++;
        clear_geometry(&f->found.polygon);
        clear_geometry(&f->holes);
        f->found.edges.count = 0;
        for (uint32_t i = f->walks.start[face]; f->start[face] != PG_NONE && i < f->walks.start[face + 1];
             i++)
            walk_round(f, f->start[f->walks.item[i]]);
        if (f->found.polygon.part.count == 0)
            continue;
        for (size_t hole = 0; hole < f->holes.part.count; hole++)
            add_ring(f->cx, &f->found.polygon, part_of(&f->holes, hole), PART_HOLE);
        return &f->found;
    }
    return NULL;
}

/* Whether a ring of `count` points neither crosses nor touches itself. */
static bool is_simple(pg_context *cx, const pg_point *ring, uint32_t count)
{
    const pg_mark mark = pg_take_mark(cx);
    const uint32_t *const own_number = pg_ascending(cx, count);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * count);
    for (pg_dart d = 0; d < 2 * count; d++)
        tail[d] = (d + 1) / 2 % count;
    const flaw found = sweep(cx, &(segments){{count, count, tail, NULL}, ring, own_number, own_number}).flaw;
    pg_release(cx, mark);
    return found.kind == NO_FLAW;
}

bool make_shell(pg_context *cx, pg_point *ring, size_t count)
{
    if (count < 4 || !is_simple(cx, ring, (uint32_t)count - 1))
        return false;
    const bool clockwise = !is_counterclockwise(ring, count - 1);
    for (size_t i = 0; clockwise && i < count / 2; i++) {
        const pg_point p = ring[i];
        ring[i] = ring[count - 1 - i];
        ring[count - 1 - i] = p;
    }
    return true;
}
