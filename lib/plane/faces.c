/* Faces and the dual.
 *
 * The faces are the cycles of the permutation d -> next[d ^ 1]. That permutation is also the dual's rotation,
 * and the same step leads from the dual's rotation back to `next`.
 *
 * In a component, vertices - edges + faces is 2 if the rotation is planar, and less if not. So one sum over
 * the whole graph tests all components. */
#include "lib/plane/plane.h"

enum { AHEAD = 16 }; /* Prefetching this many darts ahead hides a cache miss. */

/* Until its face is traced, a dart's entry in `face` holds the next dart of that face, marked by this bit. So
 * each step of the tracing reads and writes one place. */
static const uint32_t untraced = (uint32_t)1 << 31;

/* Returns the dart after d if d's face is untraced, else d. */
static pg_dart peek(const pg_face *face, pg_dart d)
{
    return face[d] & untraced ? face[d] ^ untraced : d;
}

const pg_plane *pg_trace_faces(pg_context *cx, const pg_graph *graph, const pg_dart *next)
{
    const uint32_t darts = 2 * graph->edge_count;
    pg_face *face = PG_NEW(cx, pg_face, darts);
    for (pg_dart d = 0; d < darts; d++)
        face[d] = next[d ^ 1] | untraced;
    uint32_t count = 0;
    for (pg_dart first = 0; first < darts; first++) {
        /* Most faces are short, so prefetch the next three darts of the faces that will soon be traced. Each
         * of those is known only once the one before it has arrived, so they are asked for in three
         * stages. */
        if (first + 3 * AHEAD < darts) {
            __builtin_prefetch(&face[peek(face, first + 3 * AHEAD)]);
            __builtin_prefetch(&face[peek(face, peek(face, first + 2 * AHEAD))]);
            __builtin_prefetch(&face[peek(face, peek(face, peek(face, first + AHEAD)))]);
        }
        if (!(face[first] & untraced))
            continue;
        for (pg_dart d = first; face[d] & untraced;) {
            const pg_dart after = face[d] ^ untraced;
            face[d] = count;
            d = after;
        }
        count++;
    }
    count += pg_count_isolated(cx, graph);
    pg_plane *plane = PG_NEW(cx, pg_plane, 1);
    *plane = (pg_plane){*graph, next, count, face, PG_ZEROS(cx, bool, count)};
    return plane;
}

typedef struct {
    const pg_graph *graph;
    const pg_dart *next;
    const pg_plane *plane;
    uint32_t components;
} euler_terms;

static void find_faces(pg_context *cx, void *data)
{
    euler_terms *const terms = data;
    terms->plane = pg_trace_faces(cx, terms->graph, terms->next);
}

static void find_components(pg_context *cx, void *data)
{
    euler_terms *const terms = data;
    terms->components = pg_count_components(cx, terms->graph);
}

const pg_plane *pg_plane_of(pg_context *cx, const pg_graph *graph, const pg_dart *next, const pg_dart *outer,
                            size_t outer_count)
{
    const pg_mark mark = pg_take_mark(cx);
    euler_terms terms = {.graph = graph, .next = next};
    pg_at_once(cx, graph->edge_count, find_faces, find_components, &terms);
    const pg_plane *const plane = terms.plane;
    if (graph->vertex_count + plane->face_count != graph->edge_count + 2 * terms.components) {
        pg_release(cx, mark);
        return NULL;
    }
    for (size_t i = 0; i < outer_count; i++)
        plane->outer[plane->face[outer[i]]] = true;
    return plane;
}

const pg_plane *pg_dual(pg_context *cx, const pg_plane *plane)
{
    const pg_graph *graph = &plane->graph;
    pg_dart *next = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        next[d] = plane->next[d ^ 1];
    pg_plane *dual = PG_NEW(cx, pg_plane, 1);
    *dual = (pg_plane){.graph = pg_dual_graph(plane),
                       .next = next,
                       .face_count = graph->vertex_count,
                       .face = graph->tail,
                       .outer = PG_ZEROS(cx, bool, graph->vertex_count)};
    return dual;
}
