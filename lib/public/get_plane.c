/* The questions about planarity, faces and separators. */
#include "lib/public/public.h"
#include "lib/separator/separator.h"

/* Returns the problem's embedding. If the points make edges cross, pg_embed may ignore them and find another
 * embedding. A caller who gave points would take its faces for those of the drawing, so that is an error
 * here. */
static const pg_plane *plane_of(pg_context *cx, const pg_problem *problem)
{
    const pg_graph *const graph = &problem->graph;
    const pg_plane *const plane = pg_embed(cx, graph, problem->point);
    if (!plane)
        pg_fail(cx, PG_NOT_PLANAR, "the graph is not planar; pg_get_witness shows why");
    if (problem->point) {
        pg_dart *const drawn = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
        pg_sort_by_angle(cx, graph, problem->point, drawn);
        for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
            if (drawn[d] != plane->next[d])
                pg_fail(cx, PG_BAD_INPUT,
                        "as drawn, edges cross in the component of vertex %u; load the graph without points",
                        graph->tail[d]);
    }
    return plane;
}

/* Adds a row for each vertex of a graph, with its darts in the order of `next`, from the lowest on. */
static void add_rotations(pg_context *cx, const pg_plane *plane, const uint32_t *parent, pg_rows *rows)
{
    const pg_graph *const graph = &plane->graph;
    pg_dart *const lowest = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 2 * graph->edge_count; d-- > 0;)
        lowest[graph->tail[d]] = d;
    PG_LIST(pg_dart) darts = {0};
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        darts.count = 0;
        for (pg_dart d = lowest[v]; d != PG_NONE && (darts.count == 0 || d != lowest[v]); d = plane->next[d])
            PG_PUSH(cx, darts, d);
        pg_add_row(rows, darts.at, (uint32_t)darts.count, 0, parent ? parent[v] : PG_NONE);
    }
}

static void witness(pg_context *cx, pg_problem *problem, const void *unused, pg_rows *rows)
{
    (void)unused;
    if (pg_is_planar(cx, &problem->graph))
        return;
    const pg_edges edges = pg_kuratowski_subgraph(cx, &problem->graph);
    pg_add_row(rows, edges.at, (uint32_t)edges.count, 0, PG_NONE);
}

static void embedding(pg_context *cx, pg_problem *problem, const void *unused, pg_rows *rows)
{
    (void)unused;
    add_rotations(cx, plane_of(cx, problem), NULL, rows);
}

/* A face is a vertex of the dual, and its darts in order are that vertex's rotation. */
static void faces(pg_context *cx, pg_problem *problem, const void *unused, pg_rows *rows)
{
    (void)unused;
    const pg_plane *const plane = plane_of(cx, problem), *const dual = pg_dual(cx, plane);
    const pg_face *const component = pg_components(cx, &dual->graph);
    pg_face *const outer = PG_NONES(cx, pg_face, plane->face_count);
    pg_face *const parent = PG_NEW(cx, pg_face, plane->face_count);
    for (pg_face f = 0; f < plane->face_count; f++)
        if (plane->outer[f])
            outer[component[f]] = f;
    for (pg_face f = 0; f < plane->face_count; f++)
        parent[f] = plane->outer[f] ? PG_NONE : outer[component[f]];
    add_rotations(cx, dual, parent, rows);
}

static void dual_edges(pg_context *cx, pg_problem *problem, const void *unused, pg_rows *rows)
{
    (void)unused;
    const pg_graph dual = pg_dual_graph(plane_of(cx, problem));
    for (pg_edge e = 0; e < dual.edge_count; e++)
        pg_add_row(rows, &dual.tail[2 * e], 2, dual.weight[e], PG_NONE);
}

static void separators(pg_context *cx, pg_problem *problem, const void *unused, pg_rows *rows)
{
    (void)unused;
    const pg_separators *const tree = pg_separate(cx, plane_of(cx, problem));
    for (uint32_t i = 0, begin = 0; i < tree->piece_count; begin = tree->piece[i++].end)
        pg_add_row(rows, tree->order + begin, tree->piece[i].end - begin, 0, tree->piece[i].parent);
}

pg_status pg_get_witness(pg_context *cx, pg_problem *problem, pg_answer **answer)
{
    return pg_ask(cx, problem, witness, NULL, answer);
}

pg_status pg_get_embedding(pg_context *cx, pg_problem *problem, pg_answer **answer)
{
    return pg_ask(cx, problem, embedding, NULL, answer);
}

pg_status pg_get_faces(pg_context *cx, pg_problem *problem, pg_answer **answer)
{
    return pg_ask(cx, problem, faces, NULL, answer);
}

pg_status pg_get_dual(pg_context *cx, pg_problem *problem, pg_answer **answer)
{
    return pg_ask(cx, problem, dual_edges, NULL, answer);
}

pg_status pg_get_separators(pg_context *cx, pg_problem *problem, pg_answer **answer)
{
    return pg_ask(cx, problem, separators, NULL, answer);
}
