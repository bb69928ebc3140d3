/* METIS graphs: `n m [fmt [ncon]]`, then a line per vertex with its neighbours. The three digits of fmt say
 * whether a line starts with a size, whether ncon vertex weights follow, and whether each neighbour has a
 * weight.
 *
 * Nothing marks the format, and an edge list can start like it. So an input counts as METIS only if every
 * line fits the header and every neighbour is listed in return. */
#include "formats/common/pairing.h"
#include "formats/common/writer.h"
#include "formats/numbered/fields.h"
#include "formats/numbered/numbered.h"

#define SIGNATURE "% METIS graph"

typedef struct {
    uint64_t vertex_count, edge_count;
    uint64_t leading; /* numbers before a line's first neighbour */
    bool weighted;
} header;

static text without_comment(text line)
{
    return take_field(&line, '%');
}

static bool parse_header(text line, header *h)
{
    line = without_comment(line);
    const text vertices = take_word(&line), edges = take_word(&line), fmt = take_word(&line),
               ncon = take_word(&line);
    uint64_t flags = 0, weights = 0;
    if (!parse_count(vertices, UINT64_MAX, &h->vertex_count) ||
        !parse_count(edges, UINT64_MAX, &h->edge_count) ||
        (fmt.length > 0 && !parse_count(fmt, 111, &flags)) ||
        (ncon.length > 0 && !parse_count(ncon, UINT32_MAX, &weights)))
        return false;
    const uint64_t vertex_weights = flags / 10 % 10;
    h->weighted = flags % 10;
    h->leading = flags / 100 + (vertex_weights ? PG_MAX(weights, 1) : 0);
    return flags % 10 <= 1 && vertex_weights <= 1 && (vertex_weights || weights == 0) &&
           take_word(&line).length == 0;
}

static bool is_comment(text line)
{
    return text_starts(text_trimmed(line), "%");
}

/* Takes a vertex's size and weights, which no tool uses. */
static bool skip_leading(text *line, const header *h)
{
    uint64_t number = 0;
    for (uint64_t i = 0; i < h->leading; i++)
        if (!parse_count(take_word(line), UINT64_MAX, &number))
            return false;
    return true;
}

/* What the lines seen so far say. */
typedef struct {
    header header;
    uint64_t lines;   /* of vertices, in the text that is surveyed */
    uint64_t entries; /* neighbours listed */
    uint64_t balance; /* a hash of the pairs among those vertices, in which a pair and its reverse cancel */
} survey;

static bool survey_line(survey *s, uint64_t u, text line)
{
    if (u > s->header.vertex_count)
        return text_trimmed(line).length == 0;
    if (!skip_leading(&line, &s->header))
        return false;
    for (text word; (word = take_word(&line)).length > 0; s->entries++) {
        uint64_t v = 0;
        if (!parse_count(word, s->header.vertex_count, &v) || v == 0 || v == u ||
            (s->header.weighted && take_word(&line).length == 0))
            return false;
        if (v <= s->lines)
            s->balance += imbalance_of(u, v);
    }
    return true;
}

/* Takes the lines up to and including the header; false if there is none. */
static bool take_header(text *lines, header *h)
{
    text line = {"", 0};
    while (take_line(lines, &line) && (is_comment(line) || text_trimmed(line).length == 0)) {
    }
    return parse_header(line, h) && h->vertex_count > 0;
}

/* Whether all these whole lines fit the header, and list each other in return. */
static bool survey_lines(survey *s, text lines)
{
    text line;
    if (!take_header(&lines, &s->header))
        return false;
    for (text rest = lines; take_line(&rest, &line);)
        s->lines += !is_comment(line);
    for (uint64_t u = 1; take_line(&lines, &line);)
        if (!is_comment(line) && !survey_line(s, u++, without_comment(line)))
            return false;
    return s->balance == 0;
}

bool fits_metis(text lines, bool all)
{
    survey s = {0};
    if (!survey_lines(&s, lines))
        return false;
    const bool complete = s.lines + (s.entries > 0) >= s.header.vertex_count && s.entries % 2 == 0 &&
                          s.entries / 2 == s.header.edge_count;
    return all ? complete : s.entries / 2 <= s.header.edge_count;
}

/* There is a line of numbers for each vertex, and either many lines differ in length, as no table's rows do,
 * or nothing is wrong but the count of edges. */
bool resembles_metis(text lines, bool all)
{
    enum { TELLING_LINES = 200 };
    survey s = {0};
    text rest = lines, line;
    if (!take_header(&rest, &s.header))
        return false;
    uint64_t filled = 0, empty = 0, changes = 0, number = 0;
    for (size_t last_words = 0; filled <= s.header.vertex_count && take_line(&rest, &line);) {
        size_t words = 0;
        empty += text_trimmed(line).length == 0;
        line = without_comment(line);
        for (text word; (word = take_word(&line)).length > 0; words++)
            if (!parse_count(word, UINT64_MAX, &number))
                return false;
        changes += words > 0 && filled++ > 0 && words != last_words;
        last_words = words > 0 ? words : last_words;
        if (!all && filled > TELLING_LINES)
            break;
    }
    if (filled > s.header.vertex_count || (all && filled + empty < s.header.vertex_count))
        return false;
    return 4 * changes > filled || (all && filled > 1 && survey_lines(&s, lines));
}

/* What the lines that are not empty have: all two words or all three; some of each; or some other number. */
typedef enum { EDGE_LIST, UNEVEN_EDGE_LIST, NO_EDGE_LIST } shape;

static shape shape_of(text lines)
{
    bool seen[4] = {false};
    for (text line; take_line(&lines, &line);) {
        int words = 0;
        line = without_comment(line);
        while (take_word(&line).length > 0)
            words++;
        if (words == 1 || words > 3)
            return NO_EDGE_LIST;
        seen[words] = true;
    }
    return seen[2] && seen[3] ? UNEVEN_EDGE_LIST : EDGE_LIST;
}

bool is_metis(input *in)
{
    for (size_t size = HEAD_SIZE;; size *= 4) {
        text lines = input_peek(in, size);
        const bool all = input_is_all_read(in);
        if (text_starts(lines, SIGNATURE))
            return true;
        const size_t seen = lines.length;
        while (!all && lines.length > 0 && lines.at[lines.length - 1] != '\n' &&
               lines.at[lines.length - 1] != '\r')
            lines.length--;
        if (!fits_metis(lines, false) || seen - lines.length > LONGEST_LINE)
            return false;
        /* If it is no edge list, then METIS has the better message for what may be wrong further on. */
        const shape found = shape_of(lines);
        if (all && !fits_metis(lines, true))
            return found == NO_EDGE_LIST && !is_comment(lines);
        if (is_comment(lines) || found != EDGE_LIST)
            return true;
        if (all)
            input_fail(
                in, "this reads both as a METIS graph and as an edge list; say --from metis or --from edges");
    }
}

static void read_neighbours(const reader *from, builder *b, const header *h, pg_vertex u, text line)
{
    if (!skip_leading(&line, h))
        input_fail(from->in, "expected the vertex's size and weights, as the header's fmt and ncon promise");
    for (line = text_trimmed(line); line.length > 0;) {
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
    header h;
    if (!next_record(in, '%', &line) || !parse_header(line, &h))
        input_fail(in, "expected a METIS header, 'vertices edges [fmt [ncon]]'");
    builder *const b = builder_for(in);
    builder_number_vertices(b, h.vertex_count, 1);
    builder_check_count(b, h.edge_count, "edges");
    pg_vertex u = 0;
    while (u < h.vertex_count && input_line(in, &line))
        if (!is_comment(line))
            read_neighbours(from, b, &h, u++, without_comment(line));
    if (next_record(in, '%', &line))
        input_fail(in, "there are more lines than the header has vertices");
    if (u + 1 != h.vertex_count) /* editors drop the empty line of a last vertex that is isolated */
        expect_count(in, h.vertex_count, u, "lines of METIS vertices");
    expect_count(in, 2 * h.edge_count, b->digits.count, "neighbours, two for each edge of the METIS graph");
    join_directions(b, LISTS_BOTH_WAYS, &from->options);
    builder_finish(b, doc);
    return true;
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

static void check_weights(writer *to, const document *doc)
{
    if (!weights_in_range(doc->graph.weight, doc->graph.edge_count, PG_MAX(doc->exponent, 0)))
        pg_fail(to->out->cx, PG_BAD_INPUT, "the sum of some parallel edges %s",
                number_fault_words(NUMBER_OUT_OF_RANGE));
    if (doc->exponent < 0) {
        warn_of_loss(
            to, "cannot hold fractions; the weights are multiplied by a power of ten, which a comment gives");
        put_format(to->out, "%% weights are multiplied by 1e%d\n", -doc->exponent);
    }
    for (pg_edge e = 0; e < doc->graph.edge_count; e++) {
        bool exact;
        const pg_weight weight =
            in_units((decimal){doc->graph.weight[e], PG_MAX(doc->exponent, 0)}, 0, &exact);
        if (weight == 0 || weight > INT32_MAX)
            warn_of_loss(to, "expects weights from 1 to 2147483647; others are written all the same");
    }
}

void write_metis(writer *to, const document *doc)
{
    output *const out = to->out;
    put_string(out, SIGNATURE "\n");
    const pg_graph numbered = renumbered(out->cx, &doc->graph, number_vertices(to, doc, 1, "%"));
    const document simple = {.graph = simplified(to, &numbered), .exponent = doc->exponent};
    const pg_graph *const graph = &simple.graph;
    const bool weighted = has_weights(&simple);
    check_weights(to, &simple);
    put_format(out, "%u %u%s\n", graph->vertex_count, graph->edge_count, weighted ? " 001" : "");
    const pg_groups darts = pg_group(out->cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    for (pg_vertex u = 0; u < graph->vertex_count; u++) {
        for (uint32_t i = darts.start[u]; i < darts.start[u + 1]; i++) {
            if (i > darts.start[u])
                put_char(out, ' ');
            put_number(out, graph->tail[darts.item[i] ^ 1] + 1);
            if (weighted) {
                put_char(out, ' ');
                put_weight(out, graph->weight[darts.item[i] / 2], PG_MAX(doc->exponent, 0));
            }
        }
        put_char(out, '\n');
    }
}
