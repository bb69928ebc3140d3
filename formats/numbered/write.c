/* Writes DIMACS, Matrix Market and METIS. Their readers describe them. */
#include "formats/common/pairing.h"
#include "formats/numbered/numbered.h"

/* Writes a line per edge of a renumbered graph, from its lower end if `first_end` is 0, else its upper. */
static void put_edge_lines(output *out, const document *doc, const pg_graph *graph, const char *tag,
                           pg_dart first_end)
{
    const bool weighted = has_weights(doc);
    for (pg_dart d = first_end; d < 2 * graph->edge_count; d += 2) {
        for (const char *c = tag; *c; c++)
            put_char(out, *c);
        put_number(out, graph->tail[d] + 1);
        put_char(out, ' ');
        put_number(out, graph->tail[d ^ 1] + 1);
        put_char(out, weighted ? ' ' : '\n');
        if (weighted)
            put_weight_then(out, doc, graph->weight[d / 2], '\n');
    }
}

/* Each edge starts at its lower end, so that no two look like the directions of one. */
void write_dimacs(writer *to, const document *doc)
{
    put_format(to->out, "p edge %u %u\n", doc->graph.vertex_count, doc->graph.edge_count);
    const pg_graph graph = renumbered(to->out->cx, &doc->graph, number_vertices(to, doc, 1, "c"));
    put_edge_lines(to->out, doc, &graph, "e ", 0);
}

void write_matrix_market(writer *to, const document *doc)
{
    put_format(to->out, "%%%%MatrixMarket matrix coordinate %s symmetric\n",
               has_weights(doc) ? "real" : "pattern");
    const pg_graph graph = renumbered(to->out->cx, &doc->graph, number_vertices(to, doc, 1, "%"));
    if (has_parallel_edges(to->out->cx, &graph))
        warn_of_loss(to,
                     "cannot hold parallel edges; they become repeated entries, which other programs add up");
    put_format(to->out, "%u %u %u\n", graph.vertex_count, graph.vertex_count, graph.edge_count);
    put_edge_lines(to->out, doc, &graph, "", 1);
}

/* The graph without loops, and with one edge for each bundle of parallel ones. Its cuts weigh the same. */
static pg_graph simplified(writer *to, const pg_graph *graph)
{
    pg_context *const cx = to->out->cx;
    const pg_groups darts = pg_group(cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * graph->edge_count);
    pg_weight *const weight = PG_ZEROS(cx, pg_weight, graph->edge_count);
    pg_edge *const last_into = PG_NONES(cx, pg_edge, graph->vertex_count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < 2 * graph->edge_count; i++) {
        const pg_dart d = darts.item[i];
        const pg_vertex u = graph->tail[d], v = graph->tail[d ^ 1];
        if (u == v)
            warn_of_loss(to, "cannot hold loops; they are left out");
        if (u >= v)
            continue;
        if (last_into[v] != PG_NONE && tail[2 * last_into[v]] == u) {
            warn_of_loss(
                to, "cannot hold parallel edges; each bundle becomes one edge, with the sum of the weights");
        } else {
            tail[2 * count] = u;
            tail[2 * count + 1] = v;
            last_into[v] = count++;
        }
        weight[last_into[v]] += graph->weight[d / 2];
    }
    return (pg_graph){graph->vertex_count, count, tail, weight};
}

void write_metis(writer *to, const document *doc)
{
    output *const out = to->out;
    put_string(out, METIS_SIGNATURE "\n");
    const pg_graph numbered = renumbered(out->cx, &doc->graph, number_vertices(to, doc, 1, "%"));
    const pg_graph graph = simplified(to, &numbered);
    const bool weighted = has_weights(&(document){.graph = graph, .exponent = doc->exponent});
    const int exponent = PG_MAX(doc->exponent, 0);
    if (!weights_in_range(graph.weight, graph.edge_count, exponent))
        pg_fail(out->cx, PG_BAD_INPUT, "the sum of some parallel edges %s",
                number_fault_words(NUMBER_OUT_OF_RANGE));
    if (doc->exponent < 0) {
        warn_of_loss(
            to, "cannot hold fractions; the weights are multiplied by a power of ten, which a comment gives");
        put_format(out, "%% weights are multiplied by 1e%d\n", -doc->exponent);
    }
    for (pg_edge e = 0; e < graph.edge_count; e++)
        if (graph.weight[e] == 0 || in_units((decimal){graph.weight[e], exponent}, 0, &(bool){0}) > INT32_MAX)
            warn_of_loss(to, "expects weights from 1 to 2147483647; others are written all the same");
    put_format(out, "%u %u%s\n", graph.vertex_count, graph.edge_count, weighted ? " 001" : "");
    const pg_groups darts = pg_group(out->cx, graph.tail, 2 * graph.edge_count, graph.vertex_count);
    for (pg_vertex u = 0; u < graph.vertex_count; u++) {
        for (uint32_t i = darts.start[u]; i < darts.start[u + 1]; i++) {
            if (i > darts.start[u])
                put_char(out, ' ');
            put_number(out, graph.tail[darts.item[i] ^ 1] + 1);
            if (weighted) {
                put_char(out, ' ');
                put_weight(out, graph.weight[darts.item[i] / 2], exponent);
            }
        }
        put_char(out, '\n');
    }
}
