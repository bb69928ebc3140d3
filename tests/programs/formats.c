/* Seeded graphs through every format and back, whole, cut short and corrupted. */
#include "formats/common/pairing.h"
#include "tests/support/exercise.h"
#include "tests/support/test.h"

/* Strings of pieces that mean something in one format or another. */
static names awkward_names(pg_context *cx, uint32_t count, bool any_bytes)
{
    static const char *const pieces[] = {
        "p",
        "c",
        "e",
        "007",
        "1",
        "1.0",
        "source",
        "target",
        "u",
        "v",
        "#",
        "%",
        "\"",
        "'",
        ",",
        ";",
        " ",
        "\t",
        "\n",
        "\r",
        "\\",
        "\\n",
        "\\x41",
        "<",
        ">",
        "&",
        "&amp;",
        "(",
        ")",
        "{",
        "}",
        ":",
        "--",
        "é",
        "\xf0\x9f\x8c\x89",
        "\xef\xbb\xbf",
        "pgraph",
        "sep=",
        "\x01",
        "\xe9",
    };
    const uint32_t choices = sizeof pieces / sizeof *pieces - (any_bytes ? 0 : 2);
    names list = {0};
    name_table table = name_table_of(cx, &list);
    for (text_buffer name = {0}; list.end.count < count; name.count = 0) {
        text_append(cx, &name, text_of(""));
        for (uint32_t left = random_below(4); left > 0; left--)
            text_append(cx, &name, text_of(pieces[random_below(choices)]));
        name_table_add(&table, &list, (text){name.at, name.count});
    }
    return list;
}

/* The graph with these names, in a random unit. If `simple`, without loops and parallel edges, and in whole
 * numbers. */
static document document_of(pg_context *cx, const pg_graph *graph, names list, bool simple)
{
    builder *const b = builder_for(input_of_text(cx, "test", text_of("")));
    const int exponent = simple ? 0 : (int)random_below(12) - 8;
    bool *const joined = PG_ZEROS(cx, bool, graph->vertex_count * graph->vertex_count);
    b->names = list;
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const pg_vertex u = graph->tail[2 * e], v = graph->tail[2 * e + 1];
        bool *const seen = &joined[PG_MIN(u, v) * graph->vertex_count + PG_MAX(u, v)];
        if (!simple || (u != v && !*seen))
            builder_edge(b, u, v, (decimal){graph->weight[e], exponent});
        *seen = true;
    }
    document doc = {0};
    builder_finish(b, &doc);
    return doc;
}

static const struct {
    const char *format;
    int first; /* the number of its first vertex; -1 if it has names */
    bool simple;
} targets[] = {
    {"stream", -1, false}, {"edges", -1, false},  {"graphml", -1, false},
    {"dimacs", 1, false},  {"mtx", 1, false},     {"metis", 1, true},
    {"graph6", 0, true},   {"sparse6", 0, false}, {"planar_code", 1, false},
};
enum { TARGET_COUNT = sizeof targets / sizeof *targets };

static bool is_target(const char *format)
{
    return strcmp(targets[test_seed() % TARGET_COUNT].format, format) == 0;
}

/* Makes a document that the seed's format can hold, and returns it written so. */
static text sample(pg_context *cx, document *doc, uint32_t size)
{
    const uint32_t t = test_seed() % TARGET_COUNT;
    const pg_plane *const plane = is_target("planar_code") ? random_plane(cx, size) : NULL;
    const pg_graph graph = plane ? plane->graph : random_graph(cx, size);
    const names list = targets[t].first < 0
                           ? awkward_names(cx, graph.vertex_count, !is_target("graphml"))
                           : numbered_names(cx, graph.vertex_count, (uint32_t)targets[t].first);
    *doc = document_of(cx, &graph, list, targets[t].simple);
    if (plane)
        doc->plane[PRIMAL] = pg_plane_of(cx, &doc->graph, plane->next, NULL, 0);
    return written_as(cx, doc, targets[t].format);
}

/* Per vertex, a sum over the faces that it is on, which tells how each face runs. Loops are passed over. */
static uint64_t *face_prints(pg_context *cx, const pg_plane *plane)
{
    const pg_vertex *const tail = plane->graph.tail;
    uint64_t *const print = PG_ZEROS(cx, uint64_t, plane->graph.vertex_count);
    for (pg_dart first = 0; first < 2 * plane->graph.edge_count; first++) {
        if (tail[first] == tail[first ^ 1])
            continue;
        uint64_t hash = 0;
        pg_dart d = first;
        do {
            hash = (hash + tail[d]) * 0x9e3779b97f4a7c15;
            for (d = plane->next[d ^ 1]; tail[d] == tail[d ^ 1];)
                d = plane->next[d];
        } while (d != first);
        print[tail[first]] += hash ^ hash >> 31;
    }
    return print;
}

static void round_trip(pg_context *cx)
{
    document doc;
    const text bytes = sample(cx, &doc, test_seed() % 7 ? 18 : 300);
    const document copy = read_back(cx, bytes);
    expect_same_edges(cx, &doc, &copy,
                      output_format_named(targets[test_seed() % TARGET_COUNT].format)->traits &
                          HOLDS_WEIGHTS);
    EXPECT(is_target("edges") || copy.graph.vertex_count == doc.graph.vertex_count);
    if (is_target("planar_code")) {
        EXPECT(copy.plane[PRIMAL] != NULL);
        EXPECT(memcmp(face_prints(cx, doc.plane[PRIMAL]), face_prints(cx, copy.plane[PRIMAL]),
                      doc.graph.vertex_count * sizeof(uint64_t)) == 0);
    }
}

typedef struct {
    text bytes;
    uint32_t edge_count;
} prefix;

static void read_prefix(pg_context *cx, void *data)
{
    prefix *const p = data;
    const read_options options = {.format = input_format_named(targets[test_seed() % TARGET_COUNT].format)};
    document doc;
    EXPECT(read_graph(reader_of(input_of_text(cx, "prefix", p->bytes), options), &doc));
    p->edge_count = doc.graph.edge_count;
}

/* No prefix reads as a graph with fewer edges, except in the two formats that have neither counts nor an end.
 */
static void truncation(pg_context *cx)
{
    document doc;
    const text bytes = sample(cx, &doc, 6);
    for (size_t length = 0; length < bytes.length; length++) {
        prefix p = {{bytes.at, length}, 0};
        const pg_mark mark = pg_take_mark(cx);
        const pg_status status = pg_try(cx, read_prefix, &p);
        EXPECT(status == PG_BAD_INPUT || (status == PG_OK && (p.edge_count == doc.graph.edge_count ||
                                                              is_target("edges") || is_target("sparse6"))));
        pg_release(cx, mark);
    }
}

/* Whatever is accepted is a sound graph, which exercise checks. */
static void corruption(pg_context *cx)
{
    document doc;
    const text bytes = sample(cx, &doc, 8);
    char *const copy = PG_NEW(cx, char, bytes.length);
    for (int round = 0; round < 10; round++) {
        memcpy(copy, bytes.at, bytes.length);
        for (uint32_t left = 1 + random_below(3); left > 0; left--) {
            const char other = bytes.at[random_below((uint32_t)bytes.length)];
            copy[random_below((uint32_t)bytes.length)] =
                (char)(random_below(3) ? other : (char)random_below(256));
        }
        const pg_status status = exercise(cx, (text){copy, bytes.length}, (read_options){0});
        EXPECT(status == PG_OK || status == PG_BAD_INPUT);
    }
}

/* Each edge's first parallel and each count of the pairing, against a search of all pairs of edges. */
static void parallels(pg_context *cx)
{
    const pg_graph graph = random_graph(cx, 6);
    const pg_vertex *const tail = graph.tail;
    const pg_edge *const first[] = {first_parallels(cx, &graph, false), first_parallels(cx, &graph, true)};
    const pairing p = pairing_of(cx, &(listed_edges){graph, 0, NULL});
    uint32_t repeated = 0;
    bool parallel = false;
    for (pg_edge e = 0; e < graph.edge_count; e++) {
        pg_edge least[] = {e, e};
        bool again = false;
        for (pg_dart d = 0; d < 2 * graph.edge_count; d++) {
            if (tail[d] != tail[2 * e] || tail[d ^ 1] != tail[2 * e + 1] || d / 2 == e)
                continue;
            least[0] = PG_MIN(least[0], d / 2);
            least[1] = d % 2 ? least[1] : PG_MIN(least[1], d / 2);
            again |= d % 2 == 0 && tail[d] != tail[d ^ 1];
            parallel = true;
            const bool unpaired = d % 2 && p.mate[e] == PG_NONE && p.mate[d / 2] == PG_NONE;
            EXPECT(!unpaired || (tail[d] == tail[d ^ 1] && graph.weight[e] != graph.weight[d / 2]));
        }
        EXPECT(first[0][e] == least[0] && first[1][e] == least[1]);
        EXPECT(p.mate[e] == PG_NONE || (p.mate[p.mate[e]] == e && tail[2 * p.mate[e]] == tail[2 * e + 1] &&
                                        tail[2 * p.mate[e] + 1] == tail[2 * e]));
        repeated += again;
    }
    EXPECT(p.repeated == repeated && has_parallel_edges(cx, &graph) == parallel);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"round-trip", round_trip},
                                      {"truncation", truncation},
                                      {"corruption", corruption},
                                      {"parallels", parallels},
                                      {0}};
    return test_main(argc, argv, cases);
}
