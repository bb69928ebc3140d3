/* Reads Matrix Market coordinate files. In an adjacency matrix an entry is an edge, and on the diagonal a
 * loop. In a Laplacian it is an edge's weight negated, and the diagonal adds nothing. */
#include "formats/common/pairing.h"
#include "formats/numbered/numbered.h"

enum { MARK_REACH = 256 }; /* bytes, which spares a scan of the one long line of another format */

#define LAPLACIAN_ADVICE "--from laplacian passes over the diagonal"

typedef struct {
    bool laplacian, general;
    int values;                 /* after an entry's row and column */
    uint64_t entries, diagonal; /* how many have been read, and how many of those are on the diagonal */
    bool negative;              /* some entry is */
    bool sorted; /* The entries ascend by rows or by columns, so no search for repeated ones is needed. */
} matrix_reader;

/* Takes the first word of the banner, which editors and scripts spell with any number of % and blanks. */
static bool take_banner_start(text *line)
{
    while (line->length > 0 && (line->at[0] == '%' || is_blank(line->at[0])))
        *line = text_after(*line, 1);
    return text_among(take_word(line), "matrixmarket");
}

static bool is_blank_or_comment(text line)
{
    const text word = take_word(&line);
    return word.length == 0 || word.at[0] == '%';
}

/* A banner without its % could be a row of a table, so more of it must fit. */
bool is_matrix_market(text head)
{
    if (text_among(take_word(&(text){head.at, PG_MIN(head.length, MARK_REACH)}),
                   "%%matrixmarket|%matrixmarket"))
        return true;
    bool comment = true;
    for (text line;
         comment && head.length > 0 && strchr("% \t\r\nM", head.at[0]) && take_line(&head, &line);) {
        comment = is_blank_or_comment(line);
        if (take_banner_start(&line) && text_among(take_word(&line), "matrix|vector"))
            return comment || text_among(take_word(&line), "coordinate|array");
    }
    return false;
}

static void read_banner(const reader *from, matrix_reader *m)
{
    input *const in = from->in;
    text line;
    for (bool comment = true, found = false; !found;) {
        if (!comment || !input_line(in, &line))
            input_fail(in, "expected '%%%%MatrixMarket matrix coordinate'");
        comment = is_blank_or_comment(line);
        found = take_banner_start(&line) && text_among(take_word(&line), "matrix");
    }
    const text storage = take_word(&line), field = take_word(&line), symmetry = take_word(&line);
    if (!text_among(storage, "coordinate"))
        input_fail(in, "the matrix is stored as '%s'; only coordinate files are read", shown(storage).string);
    if (!text_among(field, "real|double|integer|unsigned-integer|complex|pattern"))
        input_fail(in, "expected real, integer, complex or pattern, not '%s'", shown(field).string);
    if (!text_among(symmetry, "general|symmetric|skew-symmetric|hermitian"))
        input_fail(in, "expected general, symmetric, skew-symmetric or hermitian, not '%s'",
                   shown(symmetry).string);
    m->values = text_among(field, "complex") ? 2 : !text_among(field, "pattern");
    m->general = text_among(symmetry, "general");
    if ((m->values == 2 || text_among(symmetry, "skew-symmetric")) && !from->options.unweighted)
        input_fail(
            in,
            "the entries of a complex or skew-symmetric matrix are no weights; --unweighted ignores them");
}

static decimal take_value(const reader *from, const matrix_reader *m, text *line, bool diagonal)
{
    text word = take_word(line);
    decimal weight;
    const number_fault fault = from->options.unweighted ? NUMBER_MALFORMED : parse_decimal(word, &weight);
    if (fault == NUMBER_NEGATIVE && !m->laplacian)
        input_fail(from->in,
                   "the weight '%s' is negative; in a Laplacian, " LAPLACIAN_ADVICE " and negates the rest; "
                   "in another matrix, --unweighted ignores all weights",
                   shown(word).string);
    if (fault == NUMBER_OK && m->laplacian && !diagonal && weight.digits > 0)
        input_fail(from->in,
                   "'%s' is positive, so this is no Laplacian; add --unweighted to ignore all weights",
                   shown(word).string);
    if (fault != NUMBER_OK && fault != NUMBER_NEGATIVE)
        return take_weight(from, &word);
    warn_if_cut_short(from->in, *line);
    return weight;
}

static void read_entries(const reader *from, matrix_reader *m, builder *b)
{
    bool above = false, below = false, by_rows = true, by_columns = true;
    uint64_t last = 0;
    for (text line; next_record(from->in, '%', &line); m->entries++) {
        const pg_vertex row = take_vertex(b, &line), column = take_vertex(b, &line);
        above |= row < column;
        below |= row > column;
        if (above && below && !m->general)
            input_fail(from->in,
                       "a symmetric matrix lists one triangle, but this has entries in both; if it is "
                       "written out in full, its first line must say general");
        const uint64_t place = (uint64_t)(row + 1) << 32 | (column + 1);
        by_rows &= place > last;
        by_columns &= (place << 32 | place >> 32) > (last << 32 | last >> 32);
        last = place;
        m->diagonal += row == column;
        m->negative |= from->options.unweighted && text_starts(text_trimmed(line), "-");
        decimal weight = DECIMAL_ONE;
        for (int i = 0; i < m->values; i++)
            weight = take_value(from, m, &line, row == column);
        expect_line_end(from->in, line);
        if (row != column || !m->laplacian)
            builder_edge(b, row, column, weight);
    }
    m->sorted = by_rows || by_columns;
}

static bool read_matrix(reader *from, document *doc, matrix_reader m)
{
    if (from->graph_count > 0)
        return false;
    input *const in = from->in;
    read_banner(from, &m);
    text line;
    if (!next_record(in, '%', &line))
        input_fail(in, "expected the numbers of rows, columns and entries");
    builder *const b = builder_for(in);
    const uint32_t rows = take_count(b, &line, "rows"), columns = take_count(b, &line, "columns");
    const uint32_t count = take_count(b, &line, "entries");
    expect_line_end(in, line);
    if (rows != columns)
        input_fail(in, "the matrix is %u by %u, and that of a graph is square", rows, columns);
    builder_number_vertices(b, rows, 1);
    read_entries(from, &m, b);
    expect_count(in, count, m.entries, "entries");
    join_directions(b, m.general ? LISTS_ENTRIES : LISTS_ONCE, &from->options);
    builder_finish(b, doc);
    if (!from->options.format && (2 * m.diagonal > rows || (m.negative && m.diagonal > 0)))
        file_warn(in, "the diagonal is read as loops, but looks like that of a Laplacian or a system of "
                      "equations; " LAPLACIAN_ADVICE ", and --from mtx confirms the loops");
    if (!m.general && !m.sorted && from->options.repeats == MERGE_UNSET &&
        has_parallel_edges(in->cx, &doc->graph))
        file_warn(in, "some entries are repeated; " REPEATED_ENTRY_ADVICE);
    return true;
}

bool read_matrix_market(reader *from, document *doc)
{
    return read_matrix(from, doc, (matrix_reader){.laplacian = false});
}

bool read_laplacian(reader *from, document *doc)
{
    return read_matrix(from, doc, (matrix_reader){.laplacian = true});
}
