/* Reads DIMACS: `p edge n m` with lines `e u v [weight]`, `p sp n m` or `p max n m` with arcs `a u v weight`,
 * or `p cut n m` with edges that are written as arcs. */
#include "formats/numbered/numbered.h"

#define PROBLEMS "edge|edges|col|cut|sp|max"

/* The problem line has four words, which no edge list has. */
bool is_dimacs(text head)
{
    text line;
    if (!next_record_of(&head, 'c', &line) || !text_is(take_word(&line), "p"))
        return false;
    const text problem = take_word(&line), vertices = take_word(&line), edges = take_word(&line);
    return text_among(problem, PROBLEMS) && edges.length > 0 && is_digit(vertices.at[0]) &&
           is_digit(edges.at[0]);
}

static void read_edges(const reader *from, builder *b, char edge_tag)
{
    bool weighted = true;
    for (text line; next_record(from->in, 'c', &line);) {
        const text tag = take_word(&line);
        if (tag.length != 1 || tag.at[0] != edge_tag) {
            /* These give a source, sink or vertex weight, a dimension, a position and a parameter. */
            if (text_among(tag, "n|d|v|x"))
                continue;
            input_fail(from->in, "expected a line that starts with %c, not '%s'", edge_tag,
                       shown(tag).string);
        }
        const pg_vertex u = take_vertex(b, &line), v = take_vertex(b, &line);
        if (b->digits.count > 0 && !from->options.unweighted && weighted != (line.length > 0))
            input_fail(from->in,
                       "some edges have a weight and some have none; --unweighted ignores all weights");
        weighted = line.length > 0;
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
    if (!text_among(problem, PROBLEMS))
        input_fail(from->in, "the problem is '%s', not edge, cut, sp or max", shown(problem).string);
    const bool directed = text_among(problem, "sp|max");
    const listing kind = directed ? LISTS_ARCS : text_among(problem, "cut") ? LISTS_ROWS : LISTS_EDGES;
    builder *const b = builder_for(from->in);
    builder_number_vertices(b, take_count(b, &line, "vertices"), 1);
    const uint32_t count = take_count(b, &line, "edges");
    expect_line_end(from->in, line);
    read_edges(from, b, kind == LISTS_EDGES ? 'e' : 'a');
    const size_t lines = b->digits.count;
    if (count == 2 * lines && count > 0 && !directed)
        input_fail(from->in,
                   "the header promises %u edges, twice as many as there are; if it counts both directions, "
                   "put %zu there, and if not, the file is cut short",
                   count, lines);
    /* Some files list both directions and count the edges, so the count may fit only after joining. */
    if (lines == count || lines == 2 * (size_t)count)
        join_directions(b, kind, &from->options);
    if (b->digits.count != count)
        expect_count(from->in, count, lines, "edges");
    builder_finish(b, doc);
    return true;
}
