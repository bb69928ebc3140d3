/* Matrix Market coordinate files. In an adjacency matrix an entry is an edge, and on the diagonal a loop.
 * In a Laplacian it is an edge's weight negated, and the diagonal adds nothing. */
#include "formats/common/pairing.h"
#include "formats/common/writer.h"
#include "formats/numbered/fields.h"
#include "formats/numbered/numbered.h"

typedef struct {
    int values; /* after an entry's row and column */
    bool general, laplacian;
} banner;

/* Takes the first word of the banner, which editors and scripts spell with any number of % and blanks. */
static bool take_banner_start(text *line)
{
    while (line->length > 0 && (line->at[0] == '%' || is_blank(line->at[0])))
        *line = text_after(*line, 1);
    return text_among(take_word(line), "matrixmarket");
}

/* Whether a line may stand above the banner. */
static bool is_empty_or_comment(text line)
{
    const text word = take_word(&line);
    return word.length == 0 || word.at[0] == '%';
}

bool is_matrix_market(text head)
{
    if (text_among(take_word(&(text){head.at, PG_MIN(head.length, 256)}), "%%matrixmarket|%matrixmarket"))
        return true;
    for (text line; head.length > 0 && strchr("% \t\r\nM", head.at[0]) && take_line(&head, &line);) {
        const bool marked = is_empty_or_comment(line);
        if (take_banner_start(&line) && text_among(take_word(&line), "matrix|vector"))
            return marked || text_among(take_word(&line), "coordinate|array");
        if (!marked)
            break;
    }
    return false;
}

static banner read_banner(const reader *from, bool laplacian)
{
    input *const in = from->in;
    text line;
    for (bool found = false; !found;) {
        const bool more = input_line(in, &line), may_go_on = more && is_empty_or_comment(line);
        found = more && take_banner_start(&line) && text_among(take_word(&line), "matrix");
        if (!found && !may_go_on)
            input_fail(in, "expected '%%%%MatrixMarket matrix coordinate'");
    }
    const text storage = take_word(&line), field = take_word(&line), symmetry = take_word(&line);
    if (!text_among(storage, "coordinate"))
        input_fail(in, "the matrix is stored as '%s'; only coordinate files are read", shown(storage).string);
    if (!text_among(field, "real|double|integer|unsigned-integer|complex|pattern"))
        input_fail(in, "expected real, integer, complex or pattern, not '%s'", shown(field).string);
    if (!text_among(symmetry, "general|symmetric|skew-symmetric|hermitian"))
        input_fail(in, "expected general, symmetric, skew-symmetric or hermitian, not '%s'",
                   shown(symmetry).string);
    const bool complex = text_among(field, "complex");
    if ((complex || text_among(symmetry, "skew-symmetric")) && !from->options.unweighted)
        input_fail(
            in,
            "the entries of a complex or skew-symmetric matrix are no weights; --unweighted ignores them");
    return (banner){complex ? 2 : !text_among(field, "pattern"), text_among(symmetry, "general"), laplacian};
}

#define LAPLACIAN_ADVICE "--from laplacian passes over the diagonal"

static decimal take_entry(const reader *from, text *line, banner kind, bool diagonal)
{
    if (from->options.unweighted)
        return take_weight(from, line);
    const text word = take_word(line);
    decimal weight;
    const number_fault fault = parse_decimal(word, &weight);
    if (fault == NUMBER_NEGATIVE && !kind.laplacian)
        input_fail(from->in,
                   "the weight '%s' is negative; in a Laplacian, " LAPLACIAN_ADVICE " and negates the rest; "
                   "in another matrix, --unweighted ignores all weights",
                   shown(word).string);
    if (fault == NUMBER_OK && kind.laplacian && !diagonal && weight.digits > 0)
        input_fail(from->in,
                   "'%s' is positive, so this is no Laplacian; add --unweighted to ignore all weights",
                   shown(word).string);
    return fault == NUMBER_OK || fault == NUMBER_NEGATIVE ? weight
                                                          : take_weight(from, &(text){word.at, word.length});
}

/* What the entries were like. */
typedef struct {
    uint64_t count, diagonal;
    bool negative; /* some entry is */
    bool sorted;   /* by rows or by columns, strictly, so that none is repeated */
} entries;

static entries read_entries(const reader *from, builder *b, banner kind)
{
    entries seen = {0};
    bool above = false, below = false, by_rows = true, by_columns = true;
    uint64_t last = 0;
    for (text line; next_record(from->in, '%', &line); seen.count++) {
        const pg_vertex row = take_vertex(b, &line), column = take_vertex(b, &line);
        above |= row < column;
        below |= row > column;
        if (above && below && !kind.general)
            input_fail(from->in,
                       "a symmetric matrix lists one triangle, but this has entries in both; if it is "
                       "written out in full, its first line must say general");
        const uint64_t place = (uint64_t)(row + 1) << 32 | (column + 1);
        by_rows &= place > last;
        by_columns &= (place << 32 | place >> 32) > (last << 32 | last >> 32);
        last = place;
        seen.negative |= from->options.unweighted && text_starts(text_trimmed(line), "-");
        decimal weight = DECIMAL_ONE;
        for (int i = 0; i < kind.values; i++)
            weight = take_entry(from, &line, kind, row == column);
        expect_line_end(from->in, line);
        seen.diagonal += row == column;
        if (row != column || !kind.laplacian)
            builder_edge(b, row, column, weight);
    }
    seen.sorted = by_rows || by_columns;
    return seen;
}

static bool read_matrix(reader *from, document *doc, bool laplacian)
{
    if (from->graph_count > 0)
        return false;
    const banner kind = read_banner(from, laplacian);
    text line;
    if (!next_record(from->in, '%', &line))
        input_fail(from->in, "expected the numbers of rows, columns and entries");
    builder *const b = builder_for(from->in);
    const uint32_t rows = take_count(b, &line, "rows"), columns = take_count(b, &line, "columns");
    const uint32_t count = take_count(b, &line, "entries");
    expect_line_end(from->in, line);
    if (rows != columns)
        input_fail(from->in, "the matrix is %u by %u, and that of a graph is square", rows, columns);
    builder_number_vertices(b, rows, 1);
    const entries seen = read_entries(from, b, kind);
    expect_count(from->in, count, seen.count, "entries");
    join_directions(b, kind.general ? LISTS_ENTRIES : LISTS_ONCE, &from->options);
    builder_finish(b, doc);
    if (!from->options.format && (2 * seen.diagonal > rows || (seen.negative && seen.diagonal > 0)))
        file_warn(from->in,
                  "the diagonal is read as loops, but looks like that of a Laplacian or a system of "
                  "equations; " LAPLACIAN_ADVICE ", and --from mtx confirms the loops");
    if (!kind.general && !seen.sorted && from->options.repeats == MERGE_UNSET &&
        has_parallel_edges(from->in->cx, &doc->graph))
        file_warn(from->in, "some entries are repeated; " REPEATED_ENTRY_ADVICE);
    return true;
}

bool read_matrix_market(reader *from, document *doc)
{
    return read_matrix(from, doc, false);
}

bool read_laplacian(reader *from, document *doc)
{
    return read_matrix(from, doc, true);
}

void write_matrix_market(writer *to, const document *doc)
{
    const bool weighted = has_weights(doc);
    put_format(to->out, "%%%%MatrixMarket matrix coordinate %s symmetric\n", weighted ? "real" : "pattern");
    const pg_graph graph = renumbered(to->out->cx, &doc->graph, number_vertices(to, doc, 1, "%"));
    if (has_parallel_edges(to->out->cx, &graph))
        warn_of_loss(to,
                     "cannot hold parallel edges; they become repeated entries, which other programs add up");
    put_format(to->out, "%u %u %u\n", graph.vertex_count, graph.vertex_count, graph.edge_count);
    for (pg_edge e = 0; e < graph.edge_count; e++)
        put_edge_line(to->out, graph.tail[2 * e + 1], graph.tail[2 * e], weighted ? &graph.weight[e] : NULL,
                      doc->exponent);
}
