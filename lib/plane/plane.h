/* Plane graphs: a graph with its embedding and the faces that follow from it.
 *
 * Each connected component lies on a sphere of its own, so an isolated vertex has a face, without darts,
 * and vertices - edges + faces = 2 * components. */
#ifndef PG_PLANE_H
#define PG_PLANE_H

#include "lib/graph/graph.h"

typedef uint32_t pg_face;

typedef struct {
    double x, y;
} pg_point;

typedef struct {
    pg_graph graph;
    const pg_dart *next; /* per dart, the next counterclockwise round its tail */
    uint32_t face_count;
    /* Per dart, the face on its right. The next dart along that face is next[dart ^ 1]. */
    const pg_face *face;
    /* Per face, whether it is the outer face of its component. If none is marked, the lowest counts as
     * outer. */
    bool *outer;
} pg_plane;

/* Traces the faces of the rotation `next`, which must link the darts of each vertex into one ring. Faces are
 * numbered in the order of their lowest darts, and those of isolated vertices follow. None is marked as
 * outer. O(n + m). */
const pg_plane *pg_trace_faces(pg_context *cx, const pg_graph *graph, const pg_dart *next);

/* Does the same for a rotation that may not be planar, and returns NULL if Euler's formula shows that it is
 * not. Marks the face of each dart in `outer` as an outer face. */
const pg_plane *pg_plane_of(pg_context *cx, const pg_graph *graph, const pg_dart *next, const pg_dart *outer,
                            size_t outer_count);

static inline pg_graph pg_dual_graph(const pg_plane *plane)
{
    return (pg_graph){plane->face_count, plane->graph.edge_count, plane->face, plane->graph.weight};
}

/* Swaps vertices with faces; darts and weights keep their numbers. No face is marked outer. The dual is
 * seen from the other side of the sphere, so that its own dual is the graph again. O(n + m). */
const pg_plane *pg_dual(pg_context *cx, const pg_plane *plane);

/* Returns an embedding, or NULL if the graph has none. If `point`, which may be NULL, draws the graph
 * without crossings, the faces are that drawing's; else the longest face of a component is its outer one.
 * O(n + m), plus the sorting of each vertex's darts by angle. */
const pg_plane *pg_embed(pg_context *cx, const pg_graph *graph, const pg_point *point);

/* Tests planarity without building an embedding. O(n + m). */
bool pg_is_planar(pg_context *cx, const pg_graph *graph);

/* Returns, ascending, the edges of a subdivision of K5 or K3,3 in a graph that is not planar.
 * O(n + m) as long as each round of deletions can drop a fixed share of the edges, as on meshes and networks
 * with crossings; O(n + m^2) at worst. */
pg_edges pg_kuratowski_subgraph(pg_context *cx, const pg_graph *graph);

/* Returns 1 if a, b, c turn counterclockwise, -1 if clockwise, and 0 if they are in line. Exact where each
 * coordinate is 0 or between 1e-140 and 1e140 in size. */
int pg_orientation(pg_point a, pg_point b, pg_point c);

/* Whether a is left of b, or straight below it. */
static inline bool pg_point_before(pg_point a, pg_point b)
{
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/* Fills in `next` with the counterclockwise order of the darts as they are drawn. Returns, per vertex, the
 * first dart in that order after the direction straight down, or PG_NONE if it has none. Parallel edges lie
 * side by side, and loops come last, with nothing inside them. */
pg_dart *pg_sort_by_angle(pg_context *cx, const pg_graph *graph, const pg_point *point, pg_dart *next);

#endif
