/* Reads METIS graphs: `n m [fmt [ncon]]`, then a line per vertex with its neighbours. The three digits of fmt
 * say whether a line starts with a size, whether ncon vertex weights follow, and whether each neighbour has a
 * weight.
 *
 * Nothing marks the format, and an edge list can start like it. So an input counts as METIS only if every
 * line fits the header and every neighbour is listed in return. */
#include "formats/common/pairing.h"
#include "formats/numbered/numbered.h"

enum { TELLING_LINES = 200 }; /* as many as a table's layout is guessed from */

typedef struct {
    uint64_t vertex_count, edge_count;
    uint64_t leading; /* the numbers before a line's first neighbour, which no tool uses */
    bool weighted;
} metis_header;

static bool parse_header(text line, metis_header *h)
{
    line = take_field(&line, '%');
    uint64_t number[4] = {0};
    size_t count = 0;
    for (text word; (word = take_word(&line)).length > 0; count++)
        if (count == 4 || !parse_count(word, UINT64_MAX, &number[count]))
            return false;
    const uint64_t sizes = number[2] / 100, weights = number[2] / 10 % 10, ncon = number[3];
    *h = (metis_header){number[0], number[1], sizes + weights * PG_MAX(ncon, 1), number[2] % 10};
    return count >= 2 && sizes <= 1 && weights <= 1 && number[2] % 10 <= 1 && ncon <= weights * UINT32_MAX;
}

static bool take_header(text *lines, metis_header *h)
{
    text line;
    return next_record_of(lines, '%', &line) && parse_header(line, h) && h->vertex_count > 0;
}

/* Cuts a comment off a line, and returns false if it was all comment. An empty line is an isolated vertex. */
static bool strip_comment(text *line)
{
    const text whole = text_trimmed(*line);
    *line = text_trimmed(take_field(line, '%'));
    return !text_starts(whole, "%");
}

static bool skip_leading(text *line, const metis_header *h)
{
    for (uint64_t i = 0; i < h->leading; i++)
        if (!parse_count(take_word(line), UINT64_MAX, &(uint64_t){0}))
            return false;
    return true;
}

/* How well some whole lines fit their header, from worst to best. */
typedef enum { NO_FIT, FITS_BUT_EDGE_COUNT, FITS_SO_FAR, FITS_WHOLLY } metis_fit;

static metis_fit fit_of(text lines)
{
    metis_header h;
    if (!take_header(&lines, &h))
        return NO_FIT;
    uint64_t listed = 0, entries = 0;
    uint64_t balance = 0; /* a hash of the pairs of listed vertices, in which a pair and its reverse cancel */
    for (text rest = lines, line; take_line(&rest, &line);)
        listed += !text_starts(text_trimmed(line), "%");
    text line;
    for (uint64_t u = 0, v = 0; take_line(&lines, &line);) {
        if (!strip_comment(&line))
            continue;
        if (++u > h.vertex_count ? line.length > 0 : !skip_leading(&line, &h))
            return NO_FIT;
        for (; line.length > 0; entries++) {
            if (!parse_count(take_word(&line), h.vertex_count, &v) || v == 0 || v == u ||
                (h.weighted && take_word(&line).length == 0))
                return NO_FIT;
            balance += v <= listed ? imbalance_of(u, v) : 0;
        }
    }
    if (balance != 0)
        return NO_FIT;
    if (listed + (entries > 0) >= h.vertex_count && entries % 2 == 0 && entries / 2 == h.edge_count)
        return FITS_WHOLLY;
    return entries / 2 <= h.edge_count ? FITS_SO_FAR : FITS_BUT_EDGE_COUNT;
}

bool fits_metis(text lines, bool all)
{
    return fit_of(lines) >= (all ? FITS_WHOLLY : FITS_SO_FAR);
}

/* There is a line of numbers for each vertex, and either many lines differ in length, as no table's rows do,
 * or nothing is wrong but the count of edges. */
bool resembles_metis(text lines, bool all)
{
    metis_header h;
    text rest = lines, line;
    if (!take_header(&rest, &h))
        return false;
    uint64_t listed = 0, filled = 0, changes = 0;
    for (size_t last = 0; (all || filled <= TELLING_LINES) && take_line(&rest, &line);) {
        listed += strip_comment(&line);
        const size_t numbers = skip_numbers(&line);
        filled += numbers > 0;
        if (line.length > 0 || filled > h.vertex_count)
            return false;
        changes += numbers > 0 && last > 0 && numbers != last;
        last = numbers > 0 ? numbers : last;
    }
    if (all && listed < h.vertex_count)
        return false;
    return 4 * changes > filled || (all && filled > 1 && fit_of(lines) != NO_FIT);
}

/* Whether each line with words has from `least` to `most` of them. */
static bool has_row_lengths(text lines, int least, int most)
{
    for (text line; next_record_of(&lines, '%', &line);) {
        int words = 0;
        for (strip_comment(&line); take_word(&line).length > 0;)
            words++;
        if (words < least || words > most)
            return false;
    }
    return true;
}

bool is_metis(input *in)
{
    for (size_t size = HEAD_SIZE;; size *= 4) {
        const text ahead = input_peek(in, size);
        if (text_starts(ahead, METIS_SIGNATURE))
            return true;
        const bool all = input_is_all_read(in), commented = text_starts(text_trimmed(ahead), "%");
        text lines = ahead;
        while (!all && lines.length > 0 && lines.at[lines.length - 1] != '\n' &&
               lines.at[lines.length - 1] != '\r')
            lines.length--;
        const metis_fit fit = fit_of(lines);
        if (fit < FITS_SO_FAR || ahead.length - lines.length > LONGEST_LINE)
            return false;
        /* If it is no edge list either, then METIS has the better message for what is wrong. */
        if (all && fit != FITS_WHOLLY)
            return !commented && !has_row_lengths(lines, 2, 3);
        if (commented || !(has_row_lengths(lines, 2, 2) || has_row_lengths(lines, 3, 3)))
            return true;
        if (all)
            input_fail(
                in, "this reads both as a METIS graph and as an edge list; say --from metis or --from edges");
    }
}

static void read_neighbours(const reader *from, builder *b, const metis_header *h, pg_vertex u, text line)
{
    if (!skip_leading(&line, h))
        input_fail(from->in, "expected the vertex's size and weights, as the header's fmt and ncon promise");
    while (line.length > 0) {
        const pg_vertex v = take_vertex(b, &line);
        if (v == u)
            input_fail(from->in, "vertex %u lists itself, and METIS has no loops", u + 1);
        builder_edge(b, u, v, h->weighted ? take_weight(from, &line) : DECIMAL_ONE);
    }
}

bool read_metis(reader *from, document *doc)
{
    if (from->graph_count > 0)
        return false;
    input *const in = from->in;
    text line;
    metis_header h;
    if (!next_record(in, '%', &line) || !parse_header(line, &h))
        input_fail(in, "expected a METIS header, 'vertices edges [fmt [ncon]]'");
    builder *const b = builder_for(in);
    builder_number_vertices(b, h.vertex_count, 1);
    builder_check_count(b, h.edge_count, "edges");
    pg_vertex u = 0;
    while (u < h.vertex_count && input_line(in, &line))
        if (strip_comment(&line))
            read_neighbours(from, b, &h, u++, line);
    if (next_record(in, '%', &line))
        input_fail(in, "there are more lines than the header has vertices");
    if (u + 1 != h.vertex_count) /* Editors drop the empty line of a last vertex that is isolated. */
        expect_count(in, h.vertex_count, u, "lines of METIS vertices");
    expect_count(in, 2 * h.edge_count, b->digits.count, "neighbours, two for each edge of the METIS graph");
    join_directions(b, LISTS_BOTH_WAYS, &from->options);
    builder_finish(b, doc);
    return true;
}
