/* Checks the sections that are trees with weights: the two kinds of basis, and the cut tree. */
#include "formats/stream/forms.h"

/* Weights are verified unless a stamp vouches for them, or pgcheck will look at them. */
static bool must_weigh(const loader *load)
{
    return !load->section.stamp && !load->from->options.judging;
}

/* Returns the root of each node's tree. Nodes are joined to their parents one at a time, and a parent that is
 * in the node's own set already closes a circle. */
static uint32_t *roots_of(const loader *load, const uint32_t *parent, uint32_t count, const char *node)
{
    uint32_t *const up = PG_NONES(load->cx, uint32_t, count), *const root = PG_NEW(load->cx, uint32_t, count);
    for (uint32_t v = 0; v < count; v++) {
        if (parent[v] == PG_NONE)
            continue;
        if (parent[v] >= count)
            reject(load, "the parent of %s %u is %u, which there is not", node, v + 1, parent[v] + 1);
        const uint32_t above = pg_find(up, parent[v]);
        if (above == v)
            reject(load, "the parents of %s %u run in a circle", node, v + 1);
        up[v] = above;
    }
    for (uint32_t v = 0; v < count; v++)
        root[v] = pg_find(up, v);
    pg_free(load->cx, up);
    return root;
}

static pg_basis *accept_cycles(const loader *load, const section *s, const pg_graph *graph,
                               uint32_t components)
{
    const uint32_t count = s->tables[0].count, due = graph->edge_count + components - graph->vertex_count;
    const pg_cycle *const cycle = s->tables[0].array[0];
    if (count != due)
        reject(load, "it has %u cycles, and a basis has %u", count, due);
    for (uint32_t c = 0; c < count; c++) {
        if (cycle[c].root >= graph->vertex_count || cycle[c].edge >= graph->edge_count)
            reject(load, "the root or the edge of cycle %u is unknown", c + 1);
        if (c > 0 && cycle[c].weight < cycle[c - 1].weight)
            reject(load, "cycle %u is lighter than the one before", c + 1);
    }
    pg_basis *const basis = PG_NEW(load->cx, pg_basis, 1);
    *basis = (pg_basis){.cycle_count = count, .cycle = cycle};
    load->doc->basis[s->kind->side] = basis;
    return basis;
}

/* There are as many trees as components. So if no edge joins two trees, each tree spans one component. */
static void check_region_trees(const loader *load, const pg_plane *plane, const pg_face *parent)
{
    const pg_face *const root = roots_of(load, parent, plane->face_count, "face");
    for (pg_edge e = 0; e < plane->graph.edge_count; e++)
        if (root[plane->face[2 * e]] != root[plane->face[2 * e + 1]])
            reject(load, "the two faces of edge %u are in different region trees", e + 1);
    for (pg_face f = 0; f < plane->face_count; f++)
        if (!plane->outer[root[f]] && (plane->outer[f] || f < root[f]))
            reject(load, "face %u is in no cycle, but is not the outer face", root[f] + 1);
}

void accept_regions(const loader *load, section *s)
{
    const pg_plane *const plane = plane_on(load->cx, load->doc, s->kind->side);
    const pg_graph *const graph = &plane->graph;
    const uint32_t faces = plane->face_count;
    pg_basis *const basis =
        accept_cycles(load, s, graph, (graph->vertex_count + faces - graph->edge_count) / 2);
    basis->plane = plane;

    const pg_mark mark = pg_take_mark(load->cx);
    pg_face *const parent = PG_NONES(load->cx, pg_face, faces);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        const pg_cycle *const cycle = &basis->cycle[c];
        if (cycle->inner >= faces || cycle->outer >= faces || parent[cycle->inner] != PG_NONE)
            reject(load, "a face of cycle %u is unknown, or its inner face is another's too", c + 1);
        parent[cycle->inner] = cycle->outer;
    }
    check_region_trees(load, plane, parent);
    if (must_weigh(load)) {
        const pg_graph dual = pg_dual_graph(plane);
        const pg_weight *const cut = pg_subtree_cuts(load->cx, &dual, parent);
        for (uint32_t c = 0; c < basis->cycle_count; c++)
            if (basis->cycle[c].weight != cut[basis->cycle[c].inner])
                reject(load, "cycle %u does not weigh what its edges do", c + 1);
    }
    pg_release(load->cx, mark);
}

/* Describes the path from a root to the end of a step. */
typedef struct {
    pg_weight weight;
    pg_vertex root, end;
} step_path;

static const step_path *checked_paths(const loader *load, const pg_graph *graph, const pg_basis *basis)
{
    step_path *const paths = PG_NEW(load->cx, step_path, basis->step_count);
    for (uint32_t i = 0; i < basis->step_count; i++) {
        const pg_step step = basis->step[i];
        if (step.dart >= 2 * graph->edge_count || (step.previous != PG_NONE && step.previous >= i))
            reject(load, "step %u has an unknown dart, or follows no earlier step", i + 1);
        const pg_vertex tail = graph->tail[step.dart];
        const step_path before = step.previous == PG_NONE ? (step_path){0, tail, tail} : paths[step.previous];
        if (before.end != tail)
            reject(load, "step %u does not start where its previous step ends", i + 1);
        paths[i] = (step_path){before.weight + graph->weight[step.dart / 2], before.root,
                               graph->tail[step.dart ^ 1]};
    }
    return paths;
}

void accept_trees(const loader *load, section *s)
{
    const pg_graph *const graph = graph_on(load->cx, load->doc, s->kind->side);
    pg_basis *const basis = accept_cycles(load, s, graph, pg_count_components(load->cx, graph));
    basis->step_count = s->tables[1].count;
    basis->step = s->tables[1].array[0];
    const step_path *const paths = checked_paths(load, graph, basis);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        const pg_cycle *const cycle = &basis->cycle[c];
        pg_weight weight = graph->weight[cycle->edge];
        for (uint32_t end = 0; end < 2; end++) {
            const uint32_t step = cycle->step[end];
            if (step != PG_NONE && step >= basis->step_count)
                reject(load, "a step of cycle %u is unknown", c + 1);
            const step_path way = step == PG_NONE ? (step_path){0, cycle->root, cycle->root} : paths[step];
            if (way.root != cycle->root || way.end != graph->tail[2 * cycle->edge + end])
                reject(load, "the steps of cycle %u do not lead from its root to its edge", c + 1);
            weight += way.weight;
        }
        if (must_weigh(load) && weight != cycle->weight)
            reject(load, "cycle %u does not weigh what its edges do", c + 1);
    }
    pg_free(load->cx, paths);
}

void accept_cut_tree(const loader *load, section *s)
{
    const pg_graph *const graph = &load->doc->graph;
    const uint32_t n = graph->vertex_count;
    if (s->tables[0].count != n)
        reject(load, "it has %u vertices, and the graph %u", s->tables[0].count, n);
    pg_cut_tree *const tree = PG_NEW(load->cx, pg_cut_tree, 1);
    *tree = (pg_cut_tree){s->tables[0].array[0], s->tables[0].array[1]};
    load->doc->cut_tree = tree;

    const pg_mark mark = pg_take_mark(load->cx);
    const pg_vertex *const root = roots_of(load, tree->parent, n, "vertex");
    for (pg_vertex v = 0; v < n; v++)
        if (root[v] != root[0])
            reject(load, "it has two roots, %u and %u", root[0] + 1, root[v] + 1);
    if (n > 0 && tree->weight[root[0]] != 0)
        reject(load, "the weight of its root, vertex %u, is not 0", root[0] + 1);
    if (must_weigh(load)) {
        const pg_weight *const cut = pg_subtree_cuts(load->cx, graph, tree->parent);
        for (pg_vertex v = 0; v < n; v++)
            if (tree->weight[v] != cut[v])
                reject(load, "the edge from vertex %u to its parent does not weigh what its cut does", v + 1);
    }
    pg_release(load->cx, mark);
}
