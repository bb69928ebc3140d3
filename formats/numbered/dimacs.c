/* DIMACS: `p edge n m` with lines `e u v [weight]`, `p sp n m` or `p max n m` with arcs `a u v weight`, or
 * `p cut n m` with edges that are written as arcs. */
#include "formats/common/writer.h"
#include "formats/numbered/fields.h"
#include "formats/numbered/numbered.h"

#define UNDIRECTED "edge|edges|col|cut"
#define DIRECTED "sp|max"
/* A source, sink or vertex weight; a dimension, a position, a generator's parameter. */
#define NOT_EDGES "n|d|v|x"

/* The problem line has four words, which no edge list has. */
bool is_dimacs(text head)
{
    for (text line; take_line(&head, &line);) {
        const text tag = take_word(&line);
        if (tag.length == 0 || tag.at[0] == 'c')
            continue;
        const text problem = take_word(&line), vertices = take_word(&line), edges = take_word(&line);
        return text_is(tag, "p") && text_among(problem, UNDIRECTED "|" DIRECTED) && edges.length > 0 &&
               is_digit(vertices.at[0]) && is_digit(edges.at[0]);
    }
    return false;
}

static void read_edges(const reader *from, builder *b, const char *edge_tag)
{
    bool weighted = true;
    for (text line; next_record(from->in, 'c', &line);) {
        const text tag = take_word(&line);
        const bool is_edge = tag.length == 1 && tag.at[0] == edge_tag[0];
        if (!is_edge && text_among(tag, NOT_EDGES))
            continue;
        if (!is_edge)
            input_fail(from->in, "expected a line that starts with %s, not '%s'", edge_tag,
                       shown(tag).string);
        const pg_vertex u = take_vertex(b, &line), v = take_vertex(b, &line);
        if (b->digits.count == 0 || from->options.unweighted)
            weighted = line.length > 0;
        if (weighted != (line.length > 0))
            input_fail(from->in,
                       "some edges have a weight and some have none; --unweighted ignores all weights");
        builder_edge(b, u, v, weighted ? take_weight(from, &line) : DECIMAL_ONE);
        expect_line_end(from->in, line);
    }
}

bool read_dimacs(reader *from, document *doc)
{
    if (from->graph_count > 0)
        return false;
    text line;
    if (!next_record(from->in, 'c', &line) || !text_is(take_word(&line), "p"))
        input_fail(from->in, "expected the problem line, such as 'p edge 5 8'");
    const text problem = take_word(&line);
    const bool directed = text_among(problem, DIRECTED);
    if (!directed && !text_among(problem, UNDIRECTED))
        input_fail(from->in, "the problem is '%s', not edge, cut, sp or max", shown(problem).string);
    const listing kind = directed ? LISTS_ARCS : text_among(problem, "cut") ? LISTS_ROWS : LISTS_EDGES;
    builder *const b = builder_for(from->in);
    builder_number_vertices(b, take_count(b, &line, "vertices"), 1);
    const uint32_t count = take_count(b, &line, "edges");
    expect_line_end(from->in, line);
    read_edges(from, b, kind == LISTS_EDGES ? "e" : "a");
    const size_t lines = b->digits.count;
    if (count == 2 * lines && count > 0 && !directed)
        input_fail(from->in,
                   "the header promises %u edges, twice as many as there are; if it counts both directions, "
                   "put %zu there, and if not, the file is cut short",
                   count, lines);
    /* Some files list both directions, and count the edges. */
    if (lines != 2 * (size_t)count)
        expect_count(from->in, count, lines, "edges");
    join_directions(b, kind, &from->options);
    if (lines != count && b->digits.count != count)
        expect_count(from->in, count, lines, "edges");
    builder_finish(b, doc);
    return true;
}

/* Each edge starts at its lower end, so no two look like the directions of one. The problem line comes first,
 * where a reader looks for it. */
void write_dimacs(writer *to, const document *doc)
{
    put_format(to->out, "p edge %u %u\n", doc->graph.vertex_count, doc->graph.edge_count);
    const pg_graph graph = renumbered(to->out->cx, &doc->graph, number_vertices(to, doc, 1, "c"));
    const bool weighted = has_weights(doc);
    for (pg_edge e = 0; e < graph.edge_count; e++) {
        put_string(to->out, "e ");
        put_edge_line(to->out, graph.tail[2 * e], graph.tail[2 * e + 1], weighted ? &graph.weight[e] : NULL,
                      doc->exponent);
    }
}
