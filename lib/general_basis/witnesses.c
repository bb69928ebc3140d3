#include "lib/general_basis/witnesses.h"

/* The heaviest edges get the lowest coordinates. A cycle is often the first to hold its heaviest edge, and
 * then needs no elimination. */
pg_witnesses pg_witnesses_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t m = graph->edge_count;
    pg_witnesses witnesses = {graph, 0, pg_no_vectors(cx), PG_ZEROS(cx, uint8_t, m)};
    const pg_mark mark = pg_take_mark(cx);
    const pg_edge *order = pg_lightest_first(cx, graph->weight, sizeof *graph->weight, m);
    uint32_t *up = PG_NONES(cx, uint32_t, graph->vertex_count), *rank = PG_NONES(cx, uint32_t, m);
    for (uint32_t i = 0; i < m; i++)
        if (!pg_join(up, graph->tail[2 * order[i]], graph->tail[2 * order[i] + 1]))
            rank[order[i]] = witnesses.count++;
    pg_sum sum = pg_sum_in(cx, witnesses.count);
    for (pg_edge e = 0; e < m; e++) {
        if (rank[e] != PG_NONE)
            pg_add_unit(&sum, witnesses.count - 1 - rank[e]);
        pg_append_sum(&sum, &witnesses.labels);
    }
    pg_release(cx, mark);
    return witnesses;
}

pg_network pg_network_left(pg_context *cx, const pg_witnesses *witnesses, const pg_vertex *order)
{
    pg_network network = pg_network_of(cx, witnesses->graph, order);
    uint32_t *first = PG_NEW(cx, uint32_t, network.vertex_count + 1), count = 0;
    pg_arc *arc = PG_NEW(cx, pg_arc, 2 * network.edge_count);
    for (pg_vertex v = 0; v < network.vertex_count; v++) {
        first[v] = count;
        for (uint32_t i = network.first[v]; i < network.first[v + 1]; i++)
            if (witnesses->state[network.given[network.arc[i].dart / 2] / 2] != PG_ASIDE)
                arc[count++] = network.arc[i];
    }
    first[network.vertex_count] = count;
    pg_free(cx, network.first);
    pg_free(cx, network.arc);
    network.first = first;
    network.arc = arc;
    return network;
}

/* Keeps the old lists, and so their age. */
static void replace_labels(pg_context *cx, pg_witnesses *witnesses, const pg_vectors *labels)
{
    witnesses->labels.words.count = 0;
    witnesses->labels.start.count = 1;
    for (pg_edge e = 0; e < witnesses->graph->edge_count; e++)
        pg_append_vector(cx, &witnesses->labels, pg_vector_at(labels, e));
}

void pg_narrow_witnesses(pg_context *cx, pg_witnesses *witnesses, pg_span *chosen)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_vectors images = pg_quotient(chosen);
    pg_vectors labels = pg_no_vectors(cx);
    for (pg_edge e = 0; e < witnesses->graph->edge_count; e++) {
        if (pg_is_labelled(witnesses, e))
            pg_add_image(&chosen->sum, pg_vector_at(&witnesses->labels, e), &images, witnesses->count - 1);
        pg_append_sum(&chosen->sum, &labels);
    }
    replace_labels(cx, witnesses, &labels);
    witnesses->count -= chosen->rank;
    pg_release(cx, mark);
}

/* The labels of the paths from the roots of a spanning forest. */
typedef struct {
    pg_vectors labels;
    uint32_t *label_of; /* per vertex */
} paths;

/* The forest is grown breadth first, and takes an unused edge only where no used one will do. */
static paths label_paths(pg_context *cx, const pg_witnesses *witnesses, pg_sum *sum)
{
    const pg_graph *graph = witnesses->graph;
    const uint32_t n = graph->vertex_count, dart_count = 2 * graph->edge_count;
    const pg_groups darts = pg_group(cx, graph->tail, dart_count, n);
    paths forest = {pg_no_vectors(cx), PG_NONES(cx, uint32_t, n)};
    struct {
        pg_dart *dart;
        uint32_t begin, end;
    } queue[] = {[PG_UNUSED] = {PG_NEW(cx, pg_dart, dart_count), 0, 0},
                 [PG_USED] = {PG_NEW(cx, pg_dart, dart_count), 0, 0}};
    for (pg_vertex root = 0; root < n;) {
        const int next = queue[PG_USED].begin < queue[PG_USED].end ? PG_USED : PG_UNUSED;
        const pg_dart dart =
            queue[next].begin < queue[next].end ? queue[next].dart[queue[next].begin++] : PG_NONE;
        const pg_vertex v = dart == PG_NONE ? root++ : graph->tail[dart ^ 1];
        if (forest.label_of[v] != PG_NONE)
            continue;
        if (dart != PG_NONE) {
            pg_add_vector(sum, pg_vector_at(&forest.labels, forest.label_of[graph->tail[dart]]));
            pg_add_vector(sum, pg_vector_at(&witnesses->labels, dart / 2));
        }
        forest.label_of[v] = pg_append_sum(sum, &forest.labels);
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1]; i++) {
            const uint8_t state = witnesses->state[darts.item[i] / 2];
            if (state != PG_ASIDE)
                queue[state].dart[queue[state].end++] = darts.item[i];
        }
    }
    return forest;
}

/* Adding one vector to all edges at a vertex changes no cycle's label. That can clear any spanning forest,
 * and a good one leaves a lone overpass, say, as the only edge of its witness. */
static pg_witnesses cleared_on_forest(pg_context *cx, const pg_witnesses *witnesses)
{
    const pg_graph *graph = witnesses->graph;
    pg_sum sum = pg_sum_in(cx, witnesses->count);
    const paths forest = label_paths(cx, witnesses, &sum);
    pg_witnesses other = *witnesses;
    other.labels = pg_no_vectors(cx);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        pg_add_vector(&sum, pg_vector_at(&witnesses->labels, e));
        for (pg_dart d = 2 * e; d <= 2 * e + 1; d++)
            pg_add_vector(&sum, pg_vector_at(&forest.labels, forest.label_of[graph->tail[d]]));
        pg_append_sum(&sum, &other.labels);
    }
    return other;
}

void pg_tighten_witnesses(pg_context *cx, pg_witnesses *witnesses)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_witnesses other = cleared_on_forest(cx, witnesses);
    int64_t gain = 0;
    for (pg_edge e = 0; e < witnesses->graph->edge_count; e++)
        gain += pg_is_labelled(witnesses, e) - pg_is_labelled(&other, e);
    if (gain > 0)
        replace_labels(cx, witnesses, &other.labels);
    pg_release(cx, mark);
}

/* Once a forest is cleared, the edges' labels span just the cycles'. A vector of that span is known by its
 * coordinates at the rows' pivots. */
uint64_t *pg_label_words(pg_context *cx, const pg_witnesses *witnesses)
{
    const uint32_t m = witnesses->graph->edge_count;
    uint64_t *const words = PG_ZEROS(cx, uint64_t, m);
    const pg_mark mark = pg_take_mark(cx);
    const pg_witnesses cleared = cleared_on_forest(cx, witnesses);
    pg_span span = pg_span_in(cx, witnesses->count);
    for (pg_edge e = 0; e < m; e++)
        if (pg_is_labelled(&cleared, e))
            pg_widen_span(&span, pg_vector_at(&cleared.labels, e));
    for (pg_edge e = 0; e < m; e++) {
        const pg_vector label = pg_vector_at(&cleared.labels, e);
        for (size_t i = 0; i < label.count && witnesses->state[e] != PG_ASIDE; i++) {
            for (pg_word word = label.word[i]; word.bits != 0; word.bits &= word.bits - 1) {
                const uint32_t row = span.row_of[pg_lowest_of(word)];
                words[e] |= row == PG_NONE ? 0 : (uint64_t)1 << row;
            }
        }
    }
    pg_release(cx, mark);
    return words;
}
