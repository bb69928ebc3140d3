/* Finds a centre for every face of an embedded figure, and lines from the face's edges to it that cross no
 * edge.
 *
 * The segments divide the mesh into regions. A region is a bounded face, less any components that lie inside
 * it; their outer faces are its holes. In most regions the centroid can be seen from the whole boundary (they
 * are star-shaped), so straight lines reach it. Any other region has its centre in its widest triangle, and a
 * line goes there from triangle to triangle. */
#include "cmd/pgdraw/views.h"

/* A dual edge that would cross more triangles than this is drawn only as a stub, or loose end. Otherwise a
 * long face would take quadratic space. */
enum { MOST_TRIANGLES = 200 };

/* Returns a point inside d's triangle near the middle of d, at a right angle to d if the triangle allows. */
static pg_point beside(const face_map *map, pg_dart d)
{
    const triangle t = triangle_of(map->mesh, d);
    const pg_point middle = between(t.tail, t.head, 0.5);
    const double height = area_of(t) / distance(t.tail, t.head);
    const pg_point p = moved(middle, left_of(direction(t.tail, t.head)), fmin(map->margin, height / 2));
    const bool within = area(t.head, t.apex, p) > 0 && area(t.apex, t.tail, p) > 0;
    return within ? p : toward(middle, t.apex, 0.5, map->margin);
}

/* Returns the centroid of a region, given all darts of its triangles. */
static pg_point centroid_of(const mesh *m, const pg_dart *dart, uint32_t count)
{
    pg_point centroid = origin;
    double total = 0;
    for (uint32_t i = 0; i < count; i++) {
        const triangle t = triangle_of(m, dart[i]);
        total += area_of(t);
        centroid = between(centroid, t.tail, total > 0 ? area_of(t) / total : 1);
    }
    return centroid;
}

/* Returns a dart of the triangle with the largest incircle. */
static pg_dart widest_triangle(const mesh *m, const pg_dart *dart, uint32_t count)
{
    pg_dart widest = dart[0];
    double largest = 0;
    for (uint32_t i = 0; i < count; i += 3) {
        const triangle t = triangle_of(m, dart[i]);
        const double perimeter =
            distance(t.tail, t.head) + distance(t.head, t.apex) + distance(t.apex, t.tail);
        widest = area_of(t) / perimeter > largest ? dart[i] : widest;
        largest = fmax(area_of(t) / perimeter, largest);
    }
    return widest;
}

/* Notes a segment that bounds the region of `owner`. If the segment belongs to another face, that is a hole,
 * and its label goes beside its lowest segment. The region does not count as star-shaped if a line from the
 * segment to the centre would leave it at a very flat angle. */
static void note_segment(const face_map *map, face_shape *owner, pg_dart d)
{
    const mesh *m = map->mesh;
    const triangle t = triangle_of(m, d);
    const pg_point middle = between(t.tail, t.head, 0.5);
    face_shape *face = &map->face[map->plane->face[m->graph_dart[d] ^ 1]];
    if (!face->has_edges && face != owner) {
        face->next_hole = owner->next_hole;
        owner->next_hole = face;
    }
    if (face != owner && (!face->has_edges || beside(map, d).y < face->centre.y))
        face->centre = beside(map, d);
    face->has_edges = true;
    face->boundary = m->graph_dart[d] ^ 1;
    owner->star_shaped &= area(t.tail, t.head, owner->centre) >
                          0.1 * distance(t.tail, t.head) * distance(middle, owner->centre);
}

/* Regions are visited from the frame inward, so each is first entered over an edge of its own face. The
 * unbounded one belongs to an extra face after the last. */
face_map map_faces(canvas *c)
{
    pg_context *cx = c->cx;
    const mesh *m = c->figure->mesh;
    const pg_plane *plane = c->doc->plane[PRIMAL];
    face_map map = {c, m, plane, .margin = fmin(0.4 * c->figure->spacing, 18)};
    map.face = PG_ZEROS(cx, face_shape, plane->face_count + 1);
    map.depth = PG_NONES(cx, uint32_t, m->dart_count);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *visited = PG_NONES(cx, uint32_t, m->dart_count);
    pg_dart *found = PG_NEW(cx, pg_dart, m->dart_count);
    PG_LIST(pg_dart) entries = {0};
    PG_PUSH(cx, entries, m->first[m->frame]);
    for (size_t i = 0; i < entries.count; i++) {
        if (visited[entries.at[i]] != PG_NONE)
            continue;
        const uint32_t count = search_region(m, entries.at[i], visited, found);
        face_shape *owner =
            &map.face[i > 0 ? plane->face[m->graph_dart[entries.at[i]] ^ 1] : plane->face_count];
        owner->bounded = owner->star_shaped = true;
        owner->centre = centroid_of(m, found, count);
        for (uint32_t k = 0; k < count; k++) {
            if (m->graph_dart[found[k]] != PG_NONE) {
                note_segment(&map, owner, found[k]);
                PG_PUSH(cx, entries, found[k] ^ 1);
            }
        }
        if (!owner->star_shaped) {
            search_region(m, widest_triangle(m, found, count), map.depth, found);
            owner->centre = centroid_of(m, found, 3);
        }
    }
    pg_release(cx, mark);
    return map;
}

/* Returns the knot at which a line from `from` to the centre crosses the side d of a triangle. That is on the
 * straight line if this passes through the side, and else near the end of the side that makes the shorter
 * detour. */
static knot knot_toward(const face_map *map, pg_dart d, pg_point from, pg_point centre)
{
    const pg_point a = triangle_of(map->mesh, d).tail, b = triangle_of(map->mesh, d).head;
    const double side_a = area(from, centre, a), side_b = area(from, centre, b);
    const double margin = fmin(map->margin / distance(a, b), 0.4);
    double share = distance(from, b) + distance(b, centre) < distance(from, a) + distance(a, centre);
    if (side_a * side_b < 0 && area(a, b, centre) < 0)
        share = side_a / (side_a - side_b);
    const pg_point at = between(a, b, clamp(share, margin, 1 - margin));
    return (knot){at, fmin(distance(at, a), distance(at, b))};
}

/* Adds the knots that lead from the middle of a segment into the face on its left. */
static void add_way_to_centre(const face_map *map, pg_dart d, pg_point from)
{
    const mesh *m = map->mesh;
    const face_shape *face = &map->face[map->plane->face[m->graph_dart[d] ^ 1]];
    const bool loose = !face->bounded || (!face->star_shaped && map->depth[d] > MOST_TRIANGLES);
    for (; !loose && !face->star_shaped && map->depth[d] > 0; d ^= 1) {
        while (m->graph_dart[d] != PG_NONE || map->depth[d ^ 1] >= map->depth[d])
            d = ahead(m, d);
        const knot k = knot_toward(map, d, from, face->centre);
        add_knot(map->canvas, k.at, k.radius);
        from = k.at;
    }
    add_knot(map->canvas, loose ? beside(map, d) : face->centre, 0);
}

void draw_dual_edge(const face_map *map, pg_edge e)
{
    canvas *c = map->canvas;
    const figure *f = c->figure;
    const uint32_t half = bend_count(f, 2 * e) / 2;
    const uint32_t a = point_along(f, 2 * e, half), b = point_along(f, 2 * e, half + 1);
    const pg_dart segment = dart_between(f->mesh, a, b);
    const pg_point middle = between(f->point[a], f->point[b], 0.5);
    add_way_to_centre(map, segment, middle);
    for (size_t i = 0, last = c->knots.count - 1; i < last; i++, last--) {
        const knot k = c->knots.at[i];
        c->knots.at[i] = c->knots.at[last];
        c->knots.at[last] = k;
    }
    add_knot(c, middle, 0.2 * distance(f->point[a], f->point[b]));
    add_way_to_centre(map, segment ^ 1, middle);
    draw_path(c, OPEN);
}

void fill_face(const face_map *map, pg_face f)
{
    canvas *c = map->canvas;
    for (const face_shape *face = &map->face[f]; face && map->face[f].bounded; face = face->next_hole) {
        for (pg_dart d = face->boundary; d != face->boundary || c->knots.count == 0;
             d = map->plane->next[d ^ 1])
            add_dart(c, d);
        add_subpath(c, CLOSED);
    }
    draw_path(c, CLOSED);
}
