/* A rotation is an embedding in spheres just if it meets Euler's formula. No component has
 * vertices - edges + faces above 2, so one sum serves for all. */
#include "cmd/pgcheck/checks.h"

uint32_t count_components(pg_context *cx, const pg_graph *graph)
{
    uint32_t *const up = PG_NONES(cx, uint32_t, graph->vertex_count), count = graph->vertex_count;
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2)
        count -= pg_join(up, graph->tail[d], graph->tail[d ^ 1]);
    pg_free(cx, up);
    return count;
}

static uint32_t count_isolated_vertices(pg_context *cx, const pg_graph *graph)
{
    bool *const seen = PG_ZEROS(cx, bool, graph->vertex_count);
    uint32_t count = graph->vertex_count;
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        count -= !seen[graph->tail[d]];
        seen[graph->tail[d]] = true;
    }
    pg_free(cx, seen);
    return count;
}

void trace_faces(judge *j)
{
    const pg_graph *const graph = &j->doc->graph;
    const pg_dart *const next = j->doc->plane[PRIMAL]->next;
    const uint32_t n = graph->vertex_count, m = graph->edge_count;
    pg_dart *const along = PG_NEW(j->cx, pg_dart, 2 * m);
    pg_face *const face = PG_NONES(j->cx, pg_face, 2 * m), faces = 0;
    for (pg_dart first = 0; first < 2 * m; first++) {
        if (face[first] != PG_NONE)
            continue;
        for (pg_dart d = first; face[d] == PG_NONE; d = along[d]) {
            face[d] = faces;
            along[d] = next[d ^ 1];
        }
        faces++;
    }
    faces += count_isolated_vertices(j->cx, graph);
    j->sides[PRIMAL] = (pg_plane){.graph = *graph, .next = next, .face_count = faces, .face = face};
    j->sides[DUAL] = (pg_plane){
        .graph = {faces, m, face, graph->weight}, .next = along, .face_count = n, .face = graph->tail};
}

void check_embedding(judge *j)
{
    const pg_graph *const graph = &j->doc->graph;
    const uint32_t faces = j->sides[PRIMAL].face_count;
    if (graph->vertex_count + faces != graph->edge_count + 2 * count_components(j->cx, graph))
        refute(j, "its %u faces do not meet Euler's formula", faces);
    proved(j, "the faces meet Euler's formula");
}
