#include "lib/general_basis/witnesses.h"

/* Tightened labels tend to have more words, so they are taken only if they spare one labelled edge in so
 * many. */
enum { LEAST_TIGHTENING = 8 };

static bool is_labelled(const pg_witnesses *witnesses, pg_edge e)
{
    return witnesses->state[e] != PG_ASIDE && witnesses->label_of[e] > 0;
}

/* Makes a sum an edge's label, leaving zero. The edges must come in ascending order. */
static void set_label(pg_witnesses *witnesses, pg_edge e, pg_sum *sum)
{
    witnesses->label_of[e] = pg_is_zero(sum) ? 0 : pg_append_sum(sum, &witnesses->labels);
    if (witnesses->label_of[e] > 0)
        PG_PUSH(witnesses->cx, witnesses->labelled, e);
}

/* The heaviest edges get the highest coordinates. A cycle is often the first to hold its heaviest edge, and
 * then needs no elimination. */
pg_witnesses pg_witnesses_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count, m = graph->edge_count;
    pg_witnesses witnesses = {cx,
                              graph,
                              pg_group(cx, graph->tail, 2 * m, n),
                              .labelled = PG_NEW_LIST(cx),
                              .labels = pg_no_vectors(cx),
                              .label_of = PG_ZEROS(cx, uint32_t, m),
                              .state = PG_ZEROS(cx, uint8_t, m),
                              .order = pg_lightest_first(cx, graph->weight, sizeof *graph->weight, m)};
    const pg_mark mark = pg_take_mark(cx);
    const pg_edge *order = witnesses.order;
    uint32_t *up = PG_NONES(cx, uint32_t, n), *coordinate = PG_NONES(cx, uint32_t, m);
    for (uint32_t i = 0; i < m; i++)
        if (!pg_join(up, graph->tail[2 * order[i]], graph->tail[2 * order[i] + 1]))
            coordinate[order[i]] = witnesses.count++;
    pg_sum sum = pg_sum_in(cx, witnesses.count);
    pg_append_sum(&sum, &witnesses.labels);
    for (pg_edge e = 0; e < m; e++) {
        if (coordinate[e] != PG_NONE) {
            pg_add_unit(&sum, coordinate[e]);
            set_label(&witnesses, e, &sum);
        }
    }
    pg_release(cx, mark);
    return witnesses;
}

/* Fewer than sqrt(2m) vertices can have a degree above that, so a search from each of them is affordable. */
bool pg_is_hub(const pg_witnesses *witnesses, pg_vertex v)
{
    const uint64_t degree = pg_degree_in(witnesses, v);
    return degree * degree > 2 * (uint64_t)witnesses->graph->edge_count;
}

/* The network is new and has no other user, so its arcs may be filtered in place. */
pg_network pg_network_left(const pg_witnesses *witnesses, const pg_vertex *order)
{
    const pg_network network = pg_network_of(witnesses->cx, witnesses->graph, order);
    uint32_t *const first = (uint32_t *)network.first;
    pg_neighbour *const arc = (pg_neighbour *)network.arc;
    for (uint32_t v = 0, i = 0, kept = 0; v < network.vertex_count; v++) {
        for (; i < first[v + 1]; i++)
            if (witnesses->state[network.given[arc[i].dart / 2] / 2] != PG_ASIDE)
                arc[kept++] = arc[i];
        first[v + 1] = kept;
    }
    return network;
}

/* The roots go by falling degree, and all hubs are among them, so that no later search has to scan the edges
 * of a hub. */
pg_network pg_network_of_roots(const pg_witnesses *witnesses, uint32_t *root_count)
{
    const pg_graph *const graph = witnesses->graph;
    const uint32_t n = graph->vertex_count;
    uint32_t *const rank = PG_NEW(witnesses->cx, uint32_t, n); /* a root's degree; 0 for the others */
    uint32_t highest = 0;
    for (pg_vertex v = 0; v < n; v++) {
        rank[v] = pg_is_hub(witnesses, v) ? pg_degree_in(witnesses, v) : 0;
        highest = PG_MAX(highest, pg_degree_in(witnesses, v));
    }
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const pg_vertex u = graph->tail[2 * e], v = graph->tail[2 * e + 1];
        if (is_labelled(witnesses, e) && rank[u] == 0 && rank[v] == 0) {
            const pg_vertex busier = pg_degree_in(witnesses, u) < pg_degree_in(witnesses, v) ? v : u;
            rank[busier] = pg_degree_in(witnesses, busier);
        }
    }
    const pg_groups by_rank = pg_group(witnesses->cx, rank, n, highest + 1);
    *root_count = n - by_rank.start[1];
    return pg_network_left(witnesses, by_rank.item);
}

/* Starts the lists of labels afresh. They are kept, because they outlive the caller's mark. */
static void clear_labels(pg_witnesses *witnesses)
{
    witnesses->labelled.count = 0;
    pg_keep_vectors(&witnesses->labels, 1);
}

void pg_narrow_witnesses(pg_witnesses *witnesses, pg_subspace *chosen, const uint32_t *order)
{
    pg_context *const cx = witnesses->cx;
    const pg_mark mark = pg_take_mark(cx);
    const pg_linear_map images = pg_quotient(chosen, order);
    const size_t count = witnesses->labelled.count;
    pg_vectors old = pg_no_vectors(cx);
    for (size_t i = 0; i < count; i++)
        pg_append_vector(cx, &old, pg_vector_at(&witnesses->labels, i + 1));
    clear_labels(witnesses);
    for (size_t i = 0; i < count; i++) {
        const pg_edge e = witnesses->labelled.at[i];
        if (witnesses->state[e] != PG_ASIDE)
            pg_add_image(&chosen->sum, pg_vector_at(&old, i), &images);
        set_label(witnesses, e, &chosen->sum);
    }
    witnesses->count -= chosen->rank;
    pg_release(cx, mark);
}

/* Adding one vector to all edges at a vertex changes no cycle's label. Each vertex adds the label of its path
 * in the forest. */
pg_vectors pg_labels_off_forest(const pg_witnesses *witnesses, pg_darts forest)
{
    pg_context *const cx = witnesses->cx;
    const pg_graph *const graph = witnesses->graph;
    pg_sum sum = pg_sum_in(cx, witnesses->count);
    pg_vectors paths = pg_no_vectors(cx), labels = pg_no_vectors(cx);
    uint32_t *const path_of = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    pg_append_sum(&sum, &paths); /* number 0, for the roots */
    for (const pg_dart *dart = forest.dart; dart < forest.dart + forest.count; dart++) {
        pg_add_vector(&sum, pg_vector_at(&paths, path_of[graph->tail[*dart]]));
        pg_add_vector(&sum, pg_dart_label(witnesses, *dart));
        path_of[graph->tail[*dart ^ 1]] = pg_append_sum(&sum, &paths);
    }
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        if (witnesses->state[e] != PG_ASIDE) {
            pg_add_vector(&sum, pg_vector_at(&paths, path_of[graph->tail[2 * e]]));
            pg_add_vector(&sum, pg_vector_at(&paths, path_of[graph->tail[2 * e + 1]]));
            pg_add_vector(&sum, pg_dart_label(witnesses, 2 * e));
        }
        pg_append_sum(&sum, &labels);
    }
    return labels;
}

/* Returns a breadth-first forest that takes an unused edge only where no used one will do. That leaves a lone
 * overpass, say, as the only edge of its witness. */
static pg_darts forest_of_used_edges(const pg_witnesses *witnesses)
{
    pg_context *const cx = witnesses->cx;
    const pg_graph *const graph = witnesses->graph;
    pg_dart *const forest = PG_NEW(cx, pg_dart, graph->vertex_count);
    bool *const reached = PG_ZEROS(cx, bool, graph->vertex_count);
    PG_LIST(pg_dart) queue[] = {[PG_UNUSED] = {0}, [PG_USED] = {0}};
    uint32_t count = 0, next[] = {[PG_UNUSED] = 0, [PG_USED] = 0};
    for (pg_vertex root = 0; root < graph->vertex_count;) {
        const pg_edge_state from = next[PG_USED] < queue[PG_USED].count ? PG_USED : PG_UNUSED;
        const pg_dart dart = next[from] < queue[from].count ? queue[from].at[next[from]++] : PG_NONE;
        const pg_vertex v = dart == PG_NONE ? root++ : graph->tail[dart ^ 1];
        if (reached[v])
            continue;
        reached[v] = true;
        if (dart != PG_NONE)
            forest[count++] = dart;
        for (uint32_t i = witnesses->darts.start[v]; i < witnesses->darts.start[v + 1]; i++) {
            const pg_dart onward = witnesses->darts.item[i];
            if (witnesses->state[onward / 2] != PG_ASIDE && !reached[graph->tail[onward ^ 1]])
                PG_PUSH(cx, queue[witnesses->state[onward / 2]], onward);
        }
    }
    return (pg_darts){forest, count};
}

void pg_tighten_witnesses(pg_witnesses *witnesses, uint64_t work, uint64_t missing)
{
    if (work <= witnesses->graph->edge_count * PG_MIN(witnesses->count / 64 + 1, missing))
        return;
    const pg_mark mark = pg_take_mark(witnesses->cx);
    const pg_vectors labels = pg_labels_off_forest(witnesses, forest_of_used_edges(witnesses));
    size_t labelled = 0;
    for (pg_edge e = 0; e < witnesses->graph->edge_count; e++)
        labelled += pg_vector_at(&labels, e).count > 0;
    if (labelled < witnesses->labelled.count - witnesses->labelled.count / LEAST_TIGHTENING) {
        pg_sum sum = pg_sum_in(witnesses->cx, witnesses->count);
        clear_labels(witnesses);
        for (pg_edge e = 0; e < witnesses->graph->edge_count; e++) {
            pg_add_vector(&sum, pg_vector_at(&labels, e));
            set_label(witnesses, e, &sum);
        }
    }
    pg_release(witnesses->cx, mark);
}
