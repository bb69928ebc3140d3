#include "tests/support/exercise.h"
#include "lib/separator_method/separator_method.h"

#include "formats/drawing/drawing.h"
#include "tests/support/test.h"

#include <math.h>

enum { MOST_EXERCISED = 200 }; /* vertices or edges; a few bytes can claim far more */

text written_as(pg_context *cx, const document *doc, const char *format)
{
    writer to = {.out = output_to_memory(cx), .format = output_format_named(format)};
    write_graph(&to, doc);
    return output_text(to.out);
}

document read_back(pg_context *cx, text bytes)
{
    document doc;
    EXPECT(read_graph(reader_of(input_of_text(cx, "written", bytes), (read_options){0}), &doc));
    return doc;
}

static bool same_edge(const document *a, pg_dart d, const document *b, pg_dart e, bool weights)
{
    return text_equal(name_of(&a->names, a->graph.tail[d]), name_of(&b->names, b->graph.tail[e])) &&
           text_equal(name_of(&a->names, a->graph.tail[d ^ 1]), name_of(&b->names, b->graph.tail[e ^ 1])) &&
           (!weights || (a->exponent == b->exponent && a->graph.weight[d / 2] == b->graph.weight[e / 2]));
}

void expect_same_edges(pg_context *cx, const document *a, const document *b, bool weights)
{
    const uint32_t count = a->graph.edge_count;
    bool *const used = PG_ZEROS(cx, bool, count);
    EXPECT(b->graph.edge_count == count);
    for (pg_dart d = 0; d < 2 * count; d += 2) {
        pg_dart e = 0;
        while (e < 2 * count && (used[e / 2] || !same_edge(a, d, b, e, weights)))
            e++;
        EXPECT(e < 2 * count);
        used[e / 2] = true;
    }
}

static void trace_cycles(pg_context *cx, const pg_graph *graph, const pg_basis *basis)
{
    pg_tracer *const tracer = pg_tracer_of(cx, graph, basis);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        const pg_darts walk = pg_trace(cx, tracer, c);
        for (uint32_t i = 0; i < walk.count; i++)
            EXPECT(graph->tail[walk.dart[i] ^ 1] == graph->tail[walk.dart[(i + 1) % walk.count]]);
    }
}

static void query_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_tree *tree)
{
    const pg_bottlenecks *const oracle = pg_bottlenecks_of(cx, tree, graph->vertex_count);
    const pg_preorder forest = pg_preorder_of(cx, tree->parent, graph->vertex_count);
    pg_cut_lister *const lister = pg_cut_lister_of(cx, graph, forest);
    for (pg_vertex v = 1; v < graph->vertex_count; v++) {
        const pg_vertex top = pg_bottleneck(oracle, v - 1, v);
        EXPECT(pg_in_subtree(&forest, top, v - 1) != pg_in_subtree(&forest, top, v));
        const pg_darts cut = pg_list_cut(lister, top);
        for (uint32_t i = 0; i < cut.count; i++)
            EXPECT(pg_in_subtree(&forest, top, graph->tail[cut.dart[i]]));
    }
}

static void use_sections(pg_context *cx, document *doc)
{
    for (side which = PRIMAL; which <= DUAL; which++) {
        const pg_basis *basis = doc->basis[which];
        if (!basis && doc->separators[which] && doc->plane[PRIMAL])
            basis = pg_basis_by_separators(cx, plane_on(cx, doc, which), doc->separators[which]->order);
        if (!basis)
            continue;
        trace_cycles(cx, graph_on(cx, doc, which), basis);
        trace_cycles(cx, graph_on(cx, doc, which), pg_basis_trees(cx, basis));
        if (which == DUAL && basis->plane)
            query_cuts(cx, &doc->graph, pg_join_trees(cx, pg_region_tree(cx, basis)));
    }
    if (doc->cut_tree)
        query_cuts(cx, &doc->graph, doc->cut_tree);
}

/* Beyond this range, the geometric tests are not exact. */
static bool is_in_range(const pg_point *point, size_t count)
{
    for (size_t i = 0; i < 2 * count; i++) {
        const double size = fabs(i % 2 ? point[i / 2].y : point[i / 2].x);
        if (size != 0 && (size < 1e-100 || size > 1e100))
            return false;
    }
    return true;
}

/* Each ring of each face must be simple. */
static void use_drawing(pg_context *cx, document doc)
{
    if (!doc.plane[PRIMAL])
        doc.plane[PRIMAL] = embed_as_shaped(cx, &doc);
    flaw found = doc.point && doc.plane[PRIMAL] ? flaw_of_embedding(cx, &doc) : (flaw){.kind = NO_FLAW};
    if (found.kind != NO_FLAW)
        flaw_in_words(cx, &doc, found);
    const uint32_t bends = doc.shapes.first_bend ? doc.shapes.first_bend[doc.graph.edge_count] : 0;
    const bool exact =
        is_in_range(positions_of(&doc), doc.graph.vertex_count) && is_in_range(doc.shapes.bend, bends);
    face_finder *const finder = faces_of_drawing(cx, &doc, &found);
    for (const drawn_face *face; finder && (face = next_drawn_face(finder));) {
        const geometry *const g = &face->polygon;
        for (size_t part = 0; exact && part < g->part.count; part++) {
            EXPECT((g->part.at[part].kind == PART_SHELL) == (part == 0));
            EXPECT(make_shell(cx, g->position.at + part_start(g, part), part_of(g, part).count));
        }
    }
}

typedef struct {
    const document *doc;
    const output_format *format;
} conversion;

/* What was written must be recognised and read. */
static void convert(pg_context *cx, void *data)
{
    const conversion *const c = data;
    const text bytes = written_as(cx, c->doc, c->format->name);
    if (!input_format_named(c->format->name))
        return;
    const bool table = strcmp(c->format->name, "edges") == 0;
    reader *const from = reader_of(input_of_text(cx, "written", bytes), (read_options){0});
    document copy;
    EXPECT(from->format == input_format_named(c->format->name) && read_graph(from, &copy));
    if (table || c->format->traits & HOLDS_RESULTS)
        expect_same_edges(cx, c->doc, &copy, true);
}

/* planar_code needs an embedding, and METIS adds up parallel edges, which can pass the limit of a weight. */
static bool may_refuse(const output_format *format, const document *doc)
{
    return (strcmp(format->name, "planar_code") == 0 && !doc->plane[PRIMAL]) ||
           (strcmp(format->name, "metis") == 0 && doc->exponent > MOST_EXPONENT - MOST_DIGITS);
}

static void read_and_use(pg_context *cx, void *data)
{
    document doc;
    for (int count = 0; count < 3 && read_graph(data, &doc); count++) {
        if (doc.graph.vertex_count > MOST_EXERCISED || doc.graph.edge_count > MOST_EXERCISED)
            continue;
        use_sections(cx, &doc);
        if (positions_of(&doc))
            use_drawing(cx, doc);
        for (const output_format *f = output_formats; f->name; f++) {
            if (may_refuse(f, &doc))
                continue;
            if (pg_try(cx, convert, &(conversion){&doc, f}) != PG_OK)
                test_failed(f->name, 0, cx->message);
        }
    }
}

typedef struct {
    text bytes;
    read_options options;
} trial;

static void open_and_read(pg_context *cx, void *data)
{
    const trial *const t = data;
    read_and_use(cx, reader_of(input_of_text(cx, "input", t->bytes), t->options));
}

pg_status exercise(pg_context *cx, text bytes, read_options options)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_status status = pg_try(cx, open_and_read, &(trial){bytes, options});
    pg_release(cx, mark);
    return status;
}
