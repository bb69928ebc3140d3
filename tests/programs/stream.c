/* The stream, on seeded documents with every kind of section. */
#include "formats/stream/stream.h"
#include "lib/methods/methods.h"
#include "lib/separator_method/separator_method.h"
#include "tests/support/test.h"

static names awkward_names(pg_context *cx, uint32_t count)
{
    static const char *const starts[] = {"", " ", "\t", "\\n", "\r\n", "#", "\xff", "end"};
    names list = {0};
    for (pg_vertex v = 0; v < count; v++) {
        output *const out = output_to_memory(cx);
        put_format(out, "%s%.0u", starts[random_below(8)], v);
        names_append(cx, &list, output_text(out));
    }
    return list;
}

/* The weights are in the unit that a reader would choose. */
static document random_graph_document(pg_context *cx, uint32_t size)
{
    const pg_plane *const plane = random_plane(cx, size);
    document doc = {.graph = plane->graph, .names = awkward_names(cx, plane->graph.vertex_count)};
    const uint32_t n = doc.graph.vertex_count, m = doc.graph.edge_count;
    pg_weight *const weight = random_weights(cx, m);
    int16_t *const exponent = PG_NEW(cx, int16_t, m);
    for (pg_edge e = 0; e < m; e++)
        exponent[e] = (int16_t)((int)(test_seed() % 7) - 4);
    bool rounded;
    doc.exponent = pg_scale_weights(weight, exponent, m, &rounded);
    doc.graph.weight = weight;
    doc.plane[PRIMAL] = pg_embed(cx, &doc.graph, NULL);
    if (n > 0 && random_below(2)) {
        pg_point *const point = PG_NEW(cx, pg_point, n);
        for (pg_vertex v = 0; v < n; v++)
            point[v] = (pg_point){random_below(1000) / 8.0 - 50, random_below(1000) / 7.0};
        doc.point = point;
    }
    return doc;
}

static document random_document(pg_context *cx, uint32_t size)
{
    document doc = random_graph_document(cx, size);
    doc.side = random_below(2) ? DUAL : PRIMAL;
    for (side which = PRIMAL; which <= DUAL; which++) {
        const pg_plane *const plane = plane_on(cx, &doc, which);
        doc.separators[which] = pg_separate(cx, plane);
        doc.basis[which] = random_below(2) ? pg_basis_by_separators(cx, plane, doc.separators[which]->order)
                                           : pg_basis_by_blocks(cx, &plane->graph, random_below(2));
    }
    doc.cut_tree = pg_cut_tree_by_blocks(cx, &doc.graph, true);
    if (random_below(2))
        PG_PUSH(cx, doc.foreign, text_of("section x-notes\n\n# kept as it is \n"));
    return doc;
}

static text written(pg_context *cx, const document *doc, bool binary)
{
    output *const out = output_to_memory(cx);
    (binary ? write_binary_stream : write_text_stream)(out, doc);
    return output_text(out);
}

/* Without stamps, every section's weights are verified. */
static text without_stamps(pg_context *cx, text stream)
{
    text_buffer kept = {0};
    for (text line; take_line(&stream, &line);)
        if (!text_starts(line, "stamp"))
            text_append(cx, &kept, (text){line.at, line.length + 1});
    return (text){kept.at, kept.count};
}

typedef struct {
    text stream;
    bool judging;
    document doc;
} attempt;

static void load(pg_context *cx, void *data)
{
    attempt *const a = data;
    reader from = {.in = input_of_text(cx, "stream", a->stream), .options = {.judging = a->judging}};
    a->doc = (document){0};
    EXPECT(read_stream(&from, &a->doc));
}

static void round_trip(pg_context *cx)
{
    const document doc = random_document(cx, 40);
    const text forms[] = {written(cx, &doc, false), written(cx, &doc, true)};
    const text streams[] = {forms[0], forms[1], without_stamps(cx, forms[0])};
    for (int i = 0; i < 3; i++) {
        attempt a = {.stream = streams[i]};
        EXPECT(is_stream(a.stream) && pg_try(cx, load, &a) == PG_OK);
        EXPECT(a.doc.graph.vertex_count == doc.graph.vertex_count && a.doc.exponent == doc.exponent);
        for (pg_vertex v = 0; v < doc.graph.vertex_count; v++)
            EXPECT(text_equal(name_of(&a.doc.names, v), name_of(&doc.names, v)));
        EXPECT(text_equal(written(cx, &a.doc, false), forms[0]));
        EXPECT(text_equal(written(cx, &a.doc, true), forms[1]));
    }
}

static void truncation(pg_context *cx)
{
    const document doc = random_document(cx, 8);
    for (int binary = 0; binary < 2; binary++) {
        for (attempt a = {.stream = written(cx, &doc, binary)}; --a.stream.length > 0;) {
            EXPECT(is_stream(a.stream) && pg_try(cx, load, &a) == PG_BAD_INPUT);
            EXPECT(strstr(cx->message, "cut short"));
        }
    }
}

/* Runs all that the tools would on a document. The sanitizers are the judge. */
static void compute(pg_context *cx, void *data)
{
    document *const doc = &((attempt *)data)->doc;
    const uint32_t n = doc->graph.vertex_count;
    if (doc->cut_tree && n > 1) {
        const pg_vertex top = pg_bottleneck(pg_bottlenecks_of(cx, doc->cut_tree, n), 0, n - 1);
        pg_list_cut(pg_cut_lister_of(cx, &doc->graph, pg_preorder_of(cx, doc->cut_tree->parent, n)), top);
    }
    for (side which = PRIMAL; which <= DUAL; which++) {
        const pg_basis *const basis = doc->basis[which];
        if (doc->separators[which] && doc->plane[PRIMAL])
            pg_basis_by_separators(cx, plane_on(cx, doc, which), doc->separators[which]->order);
        if (!basis)
            continue;
        if (which == DUAL && basis->plane)
            pg_bottlenecks_of(cx, pg_join_trees(cx, pg_region_tree(cx, basis)), n);
        pg_tracer *const tracer = pg_tracer_of(cx, graph_on(cx, doc, which), basis);
        for (uint32_t c = 0; c < basis->cycle_count; c++)
            pg_trace(cx, tracer, c);
        pg_basis_trees(cx, basis);
    }
}

static text corrupted(pg_context *cx, text stream, bool binary)
{
    char *const bytes = memcpy(PG_NEW(cx, char, stream.length), stream.at, stream.length);
    for (uint32_t count = 1 + random_below(2); count > 0; count--) {
        char *const byte = &bytes[random_below((uint32_t)stream.length)];
        if (random_below(8) == 0)
            *byte = (char)random_below(256);
        else if (binary ? *byte != 0 : is_digit(*byte))
            *byte = (char)(random_below(10) + (binary ? 0 : '0'));
    }
    return (text){bytes, stream.length};
}

/* Judging turns the stamps off, so that the damage reaches the checks behind them. */
static void corruption(pg_context *cx)
{
    const document doc = random_document(cx, 8);
    const text forms[] = {written(cx, &doc, false), written(cx, &doc, true)};
    int refused = 0;
    for (int trial = 0; trial < 100; trial++) {
        const pg_mark mark = pg_take_mark(cx);
        attempt a = {.stream = corrupted(cx, forms[trial % 2], trial % 2), .judging = trial % 8 > 1};
        if (pg_try(cx, load, &a) == PG_OK) {
            attempt again = {.stream = written(cx, &a.doc, random_below(2)), .judging = a.judging};
            EXPECT(pg_try(cx, load, &again) == PG_OK);
            pg_try(cx, compute, &a);
        } else {
            refused++;
        }
        EXPECT(cx->status == PG_OK || cx->status == PG_BAD_INPUT);
        pg_release(cx, mark);
    }
    EXPECT(refused > 0);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {
        {"round-trip", round_trip}, {"truncation", truncation}, {"corruption", corruption}, {0}};
    return test_main(argc, argv, cases);
}
