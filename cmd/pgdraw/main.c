/* pgdraw: a stream as a picture, as a layer over the input, or one of its trees as text. */
#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"
#include "cmd/pgdraw/features.h"
#include "cmd/pgdraw/overlays.h"
#include "cmd/pgdraw/views.h"
#include "lib/min_cut/min_cut.h"

/* How wide and high a drawing may be: alone, and as one of the overview's. */
enum { PAGE = 720, PANEL = 360, MOST_PANELS = 3 };

typedef struct {
    const char *title;
    view *views[MOST_PANELS];
    bool through_faces;                              /* it needs an embedded figure */
    tree (*tree_of)(pg_context *, const document *); /* for text and DOT; NULL if there is none */
    layer_writer *features;                          /* for GeoJSON; likewise */
    graph_action *on_mesh;                           /* for OBJ; likewise */
} picture;

static bool is_tree_form(output_form to)
{
    return to == TO_TEXT || to == TO_DOT;
}

static figure figure_for(job *j, document *doc, bool through_faces, double page)
{
    /* Positions that come only from a table's WKT column did not decide its embedding, so get no warning if
     * they do not fit it. */
    const bool own_points = doc->point != NULL;
    doc->point = positions_of(doc);
    const bool planar = try_embedding(j, doc);
    if (!planar && !doc->point)
        ask_for_coordinates(j, doc->graph.vertex_count);
    pg_phase(j->cx, "lay out");
    if (doc->point) {
        const figure f = figure_at(j->cx, doc, page);
        if (f.embedded || !planar || !through_faces)
            return f;
        if (own_points)
            message(
                "%s: warning: the coordinates make edges cross or do not fit the embedding; they are not used",
                graph_place(j));
    }
    return figure_of(j->cx, doc->plane[PRIMAL], page);
}

static void show_as_svg(job *j, document *doc, picture p)
{
    static const char *const prefix[MOST_PANELS] = {"a-", "b-", "c-"};
    const drawing_request *r = j->state;
    const uint32_t count = p.views[1] ? MOST_PANELS : 1;
    const figure f = figure_for(j, doc, p.through_faces, count > 1 ? PANEL : PAGE);
    if (j->answers == 1)
        message("%s: warning: there are several graphs; their pictures are separated by empty lines",
                j->reader->in->name);
    pg_phase(j->cx, "draw");
    canvas panel[MOST_PANELS];
    for (uint32_t i = 0; i < count; i++) {
        panel[i] = new_canvas(j->cx, doc, r, &f, count > 1 ? prefix[i] : "", count);
        draw_view(&panel[i], p.views[i]);
    }
    write_canvases(panel, count, begin_table(j), p.title);
}

static void show(job *j, document *doc, picture p)
{
    drawing_request *r = j->state;
    switch (r->to) {
    case TO_SVG:
        show_as_svg(j, doc, p);
        break;
    case TO_TEXT:
    case TO_DOT:
        if (!p.tree_of)
            graph_fail(j, PG_BAD_INPUT,
                       "there is no tree to write; give --separators, --basis or --cut-tree, or use pgconv");
        (r->to == TO_DOT ? write_dot_tree : write_indented)(begin_table(j), p.tree_of(j->cx, doc), r);
        break;
    case TO_PPM:
    case TO_PGM:
        show_on_pixels(j, doc);
        break;
    case TO_OBJ:
        if (!p.on_mesh)
            graph_fail(j, PG_BAD_INPUT, "--to obj shows --cycles, --basis or --cut");
        p.on_mesh(j, doc);
        break;
    case TO_GEOJSON:
        if (!p.features)
            graph_fail(j, PG_BAD_INPUT,
                       "--to geojson shows no dual and no overview; --faces gives the faces");
        write_layer(j, doc, p.features);
    }
}

/* Fails, before anything is computed, if the graph did not come in the form that is to be written. */
static void check_form(job *j, document *doc)
{
    const output_form to = ((const drawing_request *)j->state)->to;
    if ((to == TO_PPM || to == TO_PGM) && doc->picture.end.count == 0)
        graph_fail(j, PG_BAD_INPUT, "--to %s is for a graph that was read from a PGM or PPM picture",
                   given(j, "to"));
    if ((to == TO_PPM || to == TO_PGM) && j->to_terminal)
        usage_fail(j, "--to %s is binary, and is not written to a terminal; give -o FILE, or pipe it on",
                   given(j, "to"));
    if (to == TO_OBJ && !doc->corner)
        graph_fail(j, PG_BAD_INPUT, "--to obj is for a graph that was read from an OBJ or OFF mesh");
    if (to == TO_OBJ && j->answers > 0)
        graph_fail(j, PG_BAD_INPUT, "--to obj holds one mesh's lines, and the input has more");
    if (to == TO_GEOJSON && !positions_of(doc) && doc->graph.vertex_count > 0)
        graph_fail(j, PG_BAD_INPUT,
                   "--to geojson is for a graph with coordinates; read it from a map, or give --coords");
}

static void show_graph(job *j, document *doc)
{
    check_form(j, doc);
    show(j, doc, (picture){"A graph", .views = {view_graph}, .features = graph_features});
}

/* The faces of a graph with coordinates are those that they draw, whatever embedding it has. */
static void show_faces(job *j, document *doc)
{
    check_form(j, doc);
    const bool as_svg = ((const drawing_request *)j->state)->to == TO_SVG;
    doc->point = positions_of(doc);
    if (as_svg && doc->point) {
        need_drawn_faces(j, doc);
        doc->plane[PRIMAL] = doc->plane[DUAL] = NULL;
    }
    if (as_svg)
        need_plane(j, doc, PRIMAL, "it has no faces, but --basis gives its shortest cycles");
    show(j, doc, (picture){"The faces of a graph", {view_faces}, true, .features = face_features});
}

static void show_dual(job *j, document *doc)
{
    check_form(j, doc);
    need_plane(j, doc, PRIMAL, "it has no dual");
    show(j, doc, (picture){"A graph and its dual", {view_dual}, .through_faces = true});
}

static void show_separators(job *j, document *doc)
{
    check_form(j, doc);
    need_separators(j, doc, doc->side, "it has no separator curves");
    show(j, doc,
         (picture){"Separators", {view_separators}, true, separator_tree, .features = separator_features});
}

/* Reads a list such as 1,4-6,f9, whose items are cycles, ranges of cycles, or the faces inside cycles. */
static void choose_cycles(const job *j, const pg_basis *basis, side of)
{
    drawing_request *r = j->state;
    r->chosen = PG_ZEROS(j->cx, bool, basis->cycle_count);
    text rest = text_of(given(j, "cycles"));
    do {
        const text item = take_field(&rest, ',');
        const bool faces = of == PRIMAL && basis->plane && item.length > 0 && item.at[0] == 'f';
        text last = text_after(item, faces);
        const text first = take_field(&last, '-');
        uint64_t from = 0, to = 0, found = 0;
        if (parse_count(first, UINT32_MAX, &from) && parse_count(last.length ? last : first, UINT32_MAX, &to))
            for (uint32_t i = 0; i < basis->cycle_count; i++)
                if (from <= to && 1 + (faces ? basis->cycle[i].inner : i) - from <= to - from)
                    found += r->chosen[i] = true;
        if (found == 0)
            graph_fail(j, PG_BAD_INPUT, "'%s' names none of the %u cycles; give a list such as 1,4-6,f9",
                       shown(item).string, basis->cycle_count);
    } while (rest.length > 0);
}

/* The cycles of the dual are cuts, and their region tree is a cut tree. */
static void show_basis(job *j, document *doc)
{
    check_form(j, doc);
    drawing_request *r = j->state;
    const pg_basis *basis = need_basis(j, doc, doc->side);
    if (is_tree_form(r->to) && !basis->plane)
        graph_fail(j, PG_BAD_INPUT,
                   "only the methods for planar graphs give a region tree; try pgmcb --trees");
    plane_on(j->cx, doc, doc->side);
    doc->cut_tree =
        doc->side == DUAL && basis->plane ? pg_join_trees(j->cx, pg_region_tree(j->cx, basis)) : NULL;
    if (given(j, "cycles"))
        choose_cycles(j, basis, doc->side);
    view *const all = doc->cut_tree ? view_cut_tree : view_basis;
    show(j, doc,
         (picture){"A minimum cycle basis",
                   {r->chosen ? view_cycles : all},
                   doc->side == DUAL,
                   region_tree,
                   basis_features,
                   show_cycles_on_mesh});
}

static void show_cut_tree(job *j, document *doc)
{
    check_form(j, doc);
    warn_of_lengths(j->reader, doc);
    need_cut_tree(j, doc);
    show(j, doc,
         (picture){"The cuts of a Gomory-Hu tree",
                   {view_cut_tree},
                   false,
                   cut_tree,
                   .features = bottleneck_features});
}

static void show_parts(job *j, document *doc)
{
    check_form(j, doc);
    warn_of_lengths(j->reader, doc);
    show(j, doc, (picture){.features = part_features});
}

static void show_overview(job *j, document *doc)
{
    check_form(j, doc);
    need_separators(j, doc, doc->side = PRIMAL, "it has no separator curves");
    need_basis(j, doc, PRIMAL);
    warn_of_lengths(j->reader, doc);
    need_cut_tree(j, doc);
    show(j, doc, (picture){"Overview", {view_separators, view_basis, view_cut_tree}, .through_faces = true});
}

/* Where several cuts are lightest, this picks the one that pgcut does. */
static void show_cut(job *j, document *doc)
{
    check_form(j, doc);
    drawing_request *r = j->state;
    pg_vertex end[2] = {0, 1};
    for (int i = 0; i < 2 && !r->files; i++)
        end[i] = vertex_named(j, doc, PRIMAL, j->operands.at[i]);
    if (end[0] == end[1])
        graph_fail(j, PG_BAD_INPUT, "no cut separates a vertex from itself; name two different ones");
    r->ends = r->files ? terminals_in(j, r->files, doc) : (terminals){{end, 1}, {end + 1, 1}};
    warn_of_lengths(j->reader, doc);
    if (!r->files && (doc->cut_tree || (doc->basis[DUAL] && doc->basis[DUAL]->plane)))
        r->cut = need_tree_cut(j, doc, end[0], end[1]);
    else
        r->cut = pg_cut_between(j->cx, &doc->graph, r->ends.sources, r->ends.sinks);
    show(j, doc, (picture){"A minimum cut", .views = {view_cut}, .features = cut_features, show_cut_on_mesh});
}

static void show_latest(job *j, document *doc)
{
    if (given(j, "sources"))
        show_cut(j, doc);
    else if (given(j, "cycles") || (doc->basis[doc->side] && !doc->cut_tree))
        show_basis(j, doc);
    else if (doc->cut_tree)
        show_cut_tree(j, doc);
    else if (doc->separators[doc->side])
        show_separators(j, doc);
    else
        (doc->side == DUAL ? show_dual : show_graph)(j, doc);
}

static void check_options(const job *j, output_form to)
{
    const bool pixels = to == TO_PPM || to == TO_PGM;
    if (given(j, "cycles") &&
        (is_tree_form(to) || pixels || given(j, "sources") || (j->report && !given(j, "basis"))))
        usage_fail(j, "--cycles is for the picture of the basis");
    if (given(j, "sources") && j->report && !given(j, "cut"))
        usage_fail(j, "--sources and --%s exclude each other", j->report->name);
    if (pixels && !given(j, "parts") && !given(j, "cut") && !given(j, "sources"))
        usage_fail(j, "--to %s shows --parts or --cut", given(j, "to"));
    if (given(j, "parts") && !pixels && to != TO_GEOJSON)
        usage_fail(j, "--parts needs --to ppm, pgm or geojson");
}

static void start(job *j)
{
    drawing_request *r = j->state = PG_ZEROS(j->cx, drawing_request, 1);
    r->to = given(j, "to") ? (output_form)given_choice(j, "to", "svg|text|dot|ppm|pgm|obj|geojson") : TO_SVG;
    r->names = given(j, "names") ? (naming)given_choice(j, "names", "auto|all|few") : NAMES_AUTO;
    r->depth = (uint32_t)given_number(j, "depth", 1, UINT32_MAX, 0);
    r->min_size = (uint32_t)given_number(j, "min-size", 1, UINT32_MAX, 0);
    check_options(j, r->to);
    if (given(j, "parts"))
        check_parts(j);
    for (int i = 0; i < 2 && given(j, "cut") && !given(j, "sources"); i++)
        if (!take_operand(j))
            usage_fail(j, "--cut needs two vertices");
    r->crs = (text_buffer)PG_NEW_LIST(j->cx);
    r->files = read_terminal_files(j);
}

static void finish(job *j)
{
    drawing_request *r = j->state;
    if (r->collection.out)
        end_collection(&r->collection);
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"graph", NULL, "show the graph alone", show_graph},
        {"faces", NULL, "show the bounded faces: blocks, or rooms", show_faces},
        {"dual", NULL, "show the dual over it", show_dual},
        {"separators", NULL, "show the separators and their pieces", show_separators},
        {"basis", NULL, "show the cycles of a minimum basis, and their nesting", show_basis},
        {"cut-tree", NULL, "show the cuts of the Gomory-Hu tree", show_cut_tree},
        {"bottlenecks", NULL, "the same; in GeoJSON they are ranked as by pgcut", show_cut_tree},
        {"overview", NULL, "show separators, basis and cuts side by side", show_overview},
        {"cut", NULL, "show a minimum cut between the vertices S and T", show_cut},
        {"parts", "K", "show K parts, with --to ppm, pgm or geojson", show_parts},
        TERMINAL_OPTIONS,
        {"cycles", "LIST", "show only these basis cycles, such as 1,4-6,f9", NULL},
        {"depth", "N", "show only N levels of a tree", NULL},
        {"min-size", "M", "fold away cuts that separate fewer than M vertices", NULL},
        {"names", "WHICH", "label all vertices, few, or auto: those that fit", NULL},
        {"to", "FORM",
         "svg (the default); the tree as text or dot; geojson for a map, ppm or pgm for a picture, obj for a mesh",
         NULL},
        {0},
    };
    static const tool pgdraw = {
        .name = "pgdraw",
        .operands = "[--cut S T] [FILE]",
        .purpose = "Draw a graph as SVG, by default with the last thing that was computed for it.",
        .example = "pgmcb g.txt | pgdraw > basis.svg",
        .traits = READS | THREADED,
        .options = options,
        .start = start,
        .action = show_latest,
        .finish = finish,
    };
    return run_tool(&pgdraw, argc, argv);
}
