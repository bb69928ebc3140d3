/* pgdraw: a stream as a picture, or one of its trees as text. */
#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"
#include "cmd/pgdraw/views.h"
#include "formats/shapes/shapes.h"
#include "lib/min_cut/min_cut.h"

/* How wide and high a drawing may be: alone, and as one of the overview's. */
enum { PAGE = 720, PANEL = 360, MOST_PANELS = 3 };

/* Graphviz's neato spreads vertices more evenly than its sfdp, but takes quadratic time. */
enum { MOST_FOR_NEATO = 1000 };

typedef struct {
    const char *title;
    view *views[MOST_PANELS];
    bool through_faces;                              /* it needs an embedded figure */
    tree (*tree_of)(pg_context *, const document *); /* for text and DOT; NULL if there is none */
} picture;

/* Writes a word for the shell, with a blank before it. */
static void put_word(output *out, const char *word)
{
    static const char safe[] = "+,-./:_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const bool plain = *word && !word[strspn(word, safe)];
    put_string(out, plain ? " " : " '");
    for (; *word; word++)
        put_text(out, *word == '\'' ? text_of("'\"'\"'") : (text){word, 1});
    put_string(out, plain ? "" : "'");
}

/* Repeats the command line, or only the options and the operand that say what to read. */
static void put_arguments(output *out, const job *j, bool all)
{
    for (const setting *s = j->settings.at; s < j->settings.at + j->settings.count; s++) {
        bool wanted = all;
        for (const option *o = input_options; o->name; o++)
            wanted |= o == s->option;
        if (wanted)
            put_format(out, " --%s", s->option->name);
        if (wanted && s->option->argument)
            put_word(out, s->value);
    }
    const size_t ends = all && given(j, "cut") && !given(j, "sources") ? 2 : 0;
    const char *path = strcmp(j->path, "-") ? j->path : "graph.in";
    for (size_t i = 0, ended = 0; i <= ends; i++) {
        const char *word = i < ends ? j->operands.at[i] : path;
        put_string(out, *word == '-' && !ended++ ? " --" : "");
        put_word(out, word);
    }
}

static _Noreturn void ask_for_coordinates(job *j, bool small)
{
    output *out = output_to_memory(j->cx);
    put_format(out, "%srun: pgconv --to dot", strcmp(j->path, "-") ? "" : "save it as graph.in and ");
    put_arguments(out, j, false);
    put_format(out, " | %s -Tplain | pgdraw --coords -", small ? "neato" : "sfdp");
    put_arguments(out, j, true);
    put_char(out, '\0');
    graph_fail(j, PG_NOT_PLANAR, "the graph is not planar and has no coordinates; for Graphviz's, %s",
               output_text(out).at);
}

static figure figure_for(job *j, document *doc, bool through_faces, double page)
{
    const bool planar = try_embedding(j, doc);
    if (!planar && !doc->point)
        ask_for_coordinates(j, doc->graph.vertex_count <= MOST_FOR_NEATO);
    pg_phase(j->cx, "lay out");
    if (doc->point) {
        const figure f = figure_at(j->cx, &doc->graph, doc->point, doc->plane[PRIMAL], page);
        if (f.embedded || !planar || !through_faces)
            return f;
        message(
            "%s: warning: the coordinates make edges cross or do not fit the embedding; they are not used",
            graph_place(j));
    }
    return figure_of(j->cx, doc->plane[PRIMAL], page);
}

static void show(job *j, document *doc, picture p)
{
    static const char *const prefix[MOST_PANELS] = {"a-", "b-", "c-"};
    const drawing_request *r = j->state;
    if (r->to != TO_SVG) {
        if (!p.tree_of)
            graph_fail(j, PG_BAD_INPUT,
                       "there is no tree to write; give --separators, --basis or --cut-tree, or use pgconv");
        (r->to == TO_DOT ? write_dot_tree : write_indented)(begin_table(j), p.tree_of(j->cx, doc), r);
        return;
    }
    const figure f = figure_for(j, doc, p.through_faces, p.views[1] ? PANEL : PAGE);
    if (j->answers == 1)
        message("%s: warning: there are several graphs; their pictures are separated by empty lines",
                j->reader->in->name);
    pg_phase(j->cx, "draw");
    canvas panel[MOST_PANELS];
    uint32_t count = 0;
    for (; count < MOST_PANELS && p.views[count]; count++) {
        panel[count] = new_canvas(j->cx, doc, r, &f, p.views[1] ? prefix[count] : "");
        draw_view(&panel[count], p.views[count]);
    }
    write_canvases(panel, count, begin_table(j), p.title);
}

/* Marks the parts, or else the sides of a cut, on the picture that the graph was read from. */
static void show_on_pixels(job *j, document *doc)
{
    const bool *const on_side = ((const drawing_request *)j->state)->cut.side;
    if (doc->picture.end.count == 0)
        graph_fail(j, PG_BAD_INPUT, "--to ppm is for a graph that was read from a PGM or PPM picture");
    uint32_t *const sides = PG_NEW(j->cx, uint32_t, doc->graph.vertex_count);
    for (pg_vertex v = 0; on_side && v < doc->graph.vertex_count; v++)
        sides[v] = on_side[v];
    const uint32_t *const part = on_side ? sides : need_parts(j, doc).part;
    write_picture(begin_line(j), doc, part);
}

static void show_graph(job *j, document *doc)
{
    show(j, doc, (picture){"A graph", .views = {view_graph}});
}

static void show_dual(job *j, document *doc)
{
    need_plane(j, doc, PRIMAL, "it has no dual");
    show(j, doc, (picture){"A graph and its dual", {view_dual}, .through_faces = true});
}

static void show_separators(job *j, document *doc)
{
    need_separators(j, doc, doc->side, "it has no separator curves");
    show(j, doc, (picture){"Separators", {view_separators}, true, separator_tree});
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
    drawing_request *r = j->state;
    const pg_basis *basis = need_basis(j, doc, doc->side);
    if (r->to != TO_SVG && !basis->plane)
        graph_fail(j, PG_BAD_INPUT,
                   "only the separator method, on a planar graph, gives a region tree; try pgmcb --trees");
    plane_on(j->cx, doc, doc->side);
    doc->cut_tree =
        doc->side == DUAL && basis->plane ? pg_join_trees(j->cx, pg_region_tree(j->cx, basis)) : NULL;
    if (given(j, "cycles"))
        choose_cycles(j, basis, doc->side);
    view *const all = doc->cut_tree ? view_cut_tree : view_basis;
    show(j, doc,
         (picture){"A minimum cycle basis", {r->chosen ? view_cycles : all}, doc->side == DUAL, region_tree});
}

static void show_cut_tree(job *j, document *doc)
{
    need_cut_tree(j, doc);
    show(j, doc, (picture){"The cuts of a Gomory-Hu tree", {view_cut_tree}, false, cut_tree});
}

static void show_overview(job *j, document *doc)
{
    need_separators(j, doc, doc->side = PRIMAL, "it has no separator curves");
    need_basis(j, doc, PRIMAL);
    need_cut_tree(j, doc);
    show(j, doc, (picture){"Overview", {view_separators, view_basis, view_cut_tree}, .through_faces = true});
}

/* Where several cuts are lightest, this picks the one that pgcut does. */
static void show_cut(job *j, document *doc)
{
    drawing_request *r = j->state;
    pg_vertex end[2] = {0, 1};
    for (int i = 0; i < 2 && !r->files; i++)
        end[i] = vertex_named(j, doc, PRIMAL, j->operands.at[i]);
    if (end[0] == end[1])
        graph_fail(j, PG_BAD_INPUT, "no cut separates a vertex from itself; name two different ones");
    r->ends = r->files ? terminals_in(j, r->files, doc) : (terminals){{end, 1}, {end + 1, 1}};
    if (!r->files && (doc->cut_tree || (doc->basis[DUAL] && doc->basis[DUAL]->plane)))
        r->cut = pg_tree_cut_between(j->cx, need_cut_tree(j, doc), doc->graph.vertex_count, end[0], end[1]);
    else
        r->cut = pg_cut_between(j->cx, &doc->graph, r->ends.sources, r->ends.sinks);
    if (r->to == TO_PPM)
        show_on_pixels(j, doc);
    else
        show(j, doc, (picture){"A minimum cut", .views = {view_cut}});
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

static void start(job *j)
{
    drawing_request *r = j->state = PG_ZEROS(j->cx, drawing_request, 1);
    r->to = given(j, "to") ? (output_form)given_choice(j, "to", "svg|text|dot|ppm") : TO_SVG;
    r->names = given(j, "names") ? (naming)given_choice(j, "names", "auto|all|few") : NAMES_AUTO;
    r->depth = (uint32_t)given_number(j, "depth", 1, UINT32_MAX, 0);
    r->min_size = (uint32_t)given_number(j, "min-size", 1, UINT32_MAX, 0);
    if (given(j, "cycles") && (r->to != TO_SVG || given(j, "sources") || (j->report && !given(j, "basis"))))
        usage_fail(j, "--cycles is for the picture of the basis");
    if (given(j, "sources") && j->report && !given(j, "cut"))
        usage_fail(j, "--sources and --%s exclude each other", j->report->name);
    if (r->to == TO_PPM ? !given(j, "parts") && !given(j, "cut") && !given(j, "sources")
                        : !!given(j, "parts"))
        usage_fail(j, "--to ppm shows --parts or --cut, and --parts needs it");
    if (given(j, "parts"))
        check_parts(j);
    for (int i = 0; i < 2 && given(j, "cut") && !given(j, "sources"); i++)
        if (!take_operand(j))
            usage_fail(j, "--cut needs two vertices");
    r->files = read_terminal_files(j);
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"graph", NULL, "show the graph alone", show_graph},
        {"dual", NULL, "show the dual over it", show_dual},
        {"separators", NULL, "show the separators and their pieces", show_separators},
        {"basis", NULL, "show the cycles of a minimum basis, and their nesting", show_basis},
        {"cut-tree", NULL, "show the cuts of the Gomory-Hu tree", show_cut_tree},
        {"overview", NULL, "show separators, basis and cuts side by side", show_overview},
        {"cut", NULL, "show a minimum cut between the vertices S and T", show_cut},
        {"parts", "K", "with --to ppm: mark the borders of K parts on a picture", show_on_pixels},
        TERMINAL_OPTIONS,
        {"cycles", "LIST", "show only these basis cycles, such as 1,4-6,f9", NULL},
        {"depth", "N", "show only N levels of a tree", NULL},
        {"min-size", "M", "fold away cuts that separate fewer than M vertices", NULL},
        {"names", "WHICH", "label all vertices, few, or auto: those that fit", NULL},
        {"to", "FORM", "svg (the default), the tree as indented text or dot, or ppm", NULL},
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
    };
    return run_tool(&pgdraw, argc, argv);
}
