/* Chooses an embedding and its outer faces, component by component.
 *
 * The order of the darts in a drawing is kept if it satisfies Euler's formula, as it does when no edges
 * cross. Any other component gets the embedding that the planarity test finds. */
#include "lib/plane/palm.h"

/* Returns vertices - edges + faces for each component, which is 2 just if its rotation is planar. An isolated
 * vertex gets 1, since its face is not counted. Faces are numbered by their lowest darts, so each is met
 * first in its turn. */
static int32_t *euler_sums(pg_context *cx, const pg_plane *plane, const pg_vertex *component)
{
    const pg_graph *graph = &plane->graph;
    int32_t *sum = PG_ZEROS(cx, int32_t, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        sum[component[v]]++;
    for (uint32_t d = 0, faces = 0; d < 2 * graph->edge_count; d++) {
        const bool new_face = plane->face[d] == faces;
        faces += new_face;
        sum[component[graph->tail[d]]] += new_face - (d % 2 == 0);
    }
    return sum;
}

/* Fills in `next` from the drawing, and returns whether that rotation is planar in every component. Each
 * component in which it is gets a dart of its outer face in `outer`. That is the first dart of the leftmost
 * vertex: the face on its right reaches out to the left, where the component has nothing. */
static bool embed_as_drawn(pg_context *cx, const pg_graph *graph, const pg_point *point,
                           const pg_vertex *component, pg_dart *next, pg_dart *outer)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_dart *first = pg_sort_by_angle(cx, graph, point, next);
    bool all = true;
    const int32_t *sum = euler_sums(cx, pg_trace_faces(cx, graph, next), component);
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        pg_dart *best = &outer[component[v]];
        if (sum[component[v]] != 2)
            all &= first[v] == PG_NONE;
        else if (*best == PG_NONE || pg_point_before(point[v], point[graph->tail[*best]]))
            *best = first[v];
    }
    pg_release(cx, mark);
    return all;
}

/* Embeds the components that have no dart in `outer`. */
static bool embed_the_rest(pg_context *cx, const pg_graph *graph, const pg_vertex *component,
                           const pg_dart *outer, pg_dart *next)
{
    pg_dart *found = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    const bool planar = pg_find_rotation(cx, graph, found);
    for (pg_dart d = 0; planar && d < 2 * graph->edge_count; d++)
        if (outer[component[graph->tail[d]]] == PG_NONE)
            next[d] = found[d];
    pg_free(cx, found);
    return planar;
}

/* Returns the first of the longest faces of each component, or PG_NONE if it has no edge. `component` is NULL
 * for a connected graph. */
static const pg_face *longest_faces(pg_context *cx, const pg_plane *plane, const pg_vertex *component)
{
    const pg_graph *graph = &plane->graph;
    uint32_t *length = PG_ZEROS(cx, uint32_t, plane->face_count);
    pg_face *longest = PG_NONES(cx, pg_face, graph->vertex_count);
    pg_vertex *component_of = PG_ZEROS(cx, pg_vertex, plane->face_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        length[plane->face[d]]++;
        if (component)
            component_of[plane->face[d]] = component[graph->tail[d]];
    }
    for (pg_face f = 0; f < plane->face_count && length[f] > 0; f++) {
        pg_face *best = &longest[component_of[f]];
        if (*best == PG_NONE || length[f] > length[*best])
            *best = f;
    }
    return longest;
}

/* Marks each component's outer face: that of its dart in `outer`, or if it has none there, its longest. */
static void mark_outer(pg_context *cx, const pg_plane *plane, const pg_vertex *component,
                       const pg_dart *outer)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_face *longest = longest_faces(cx, plane, component);
    for (pg_vertex c = 0; c < plane->graph.vertex_count; c++)
        if (longest[c] != PG_NONE)
            plane->outer[outer[c] != PG_NONE ? plane->face[outer[c]] : longest[c]] = true;
    pg_release(cx, mark);
}

const pg_plane *pg_embed(pg_context *cx, const pg_graph *graph, const pg_point *point)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_dart *next = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    pg_dart *outer = PG_NONES(cx, pg_dart, graph->vertex_count);
    const pg_vertex *component = point ? pg_components(cx, graph) : NULL;
    const bool planar = point ? embed_as_drawn(cx, graph, point, component, next, outer) ||
                                    embed_the_rest(cx, graph, component, outer, next)
                              : pg_find_rotation(cx, graph, next);
    if (!planar) {
        pg_release(cx, mark);
        return NULL;
    }
    const pg_plane *plane = pg_trace_faces(cx, graph, next);
    const bool connected = graph->vertex_count + plane->face_count == graph->edge_count + 2;
    if (!component && !connected)
        component = pg_components(cx, graph);
    mark_outer(cx, plane, component, outer);
    pg_free(cx, component);
    pg_free(cx, outer);
    return plane;
}
