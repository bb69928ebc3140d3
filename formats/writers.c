/* The formats that are written. They have a table of their own, so that a tool that only reads links none. */
#include "formats/codes/codes.h"
#include "formats/format.h"
#include "formats/markup/markup.h"
#include "formats/numbered/numbered.h"
#include "formats/stream/stream.h"
#include "formats/table/table.h"

static void write_stream(writer *to, const document *doc)
{
    write_text_stream(to->out, doc);
}

static void write_edges(writer *to, const document *doc)
{
    write_edge_list(to, doc, is_other_than_table);
}

const output_format output_formats[] = {
    {"stream", ~0U, write_stream},
    {"planar_code", HOLDS_MANY | HOLDS_ISOLATED | HOLDS_EMBEDDING, write_planar_code},
    {"graphml", HOLDS_WEIGHTS | HOLDS_ISOLATED | HOLDS_POINTS | HOLDS_IDS, write_graphml},
    {"mtx", HOLDS_WEIGHTS | HOLDS_ISOLATED, write_matrix_market},
    {"dimacs", HOLDS_WEIGHTS | HOLDS_ISOLATED, write_dimacs},
    {"graph6", HOLDS_MANY | HOLDS_ISOLATED, write_graph6},
    {"sparse6", HOLDS_MANY | HOLDS_ISOLATED, write_sparse6},
    {"metis", HOLDS_WEIGHTS | HOLDS_ISOLATED, write_metis},
    {"edges", HOLDS_WEIGHTS, write_edges},
    {"dot", HOLDS_MANY | HOLDS_WEIGHTS | HOLDS_ISOLATED | HOLDS_POINTS, write_dot},
    {0},
};

const output_format *output_format_named(const char *name)
{
    for (const output_format *f = output_formats; f->name; f++)
        if (strcmp(f->name, name) == 0)
            return f;
    return NULL;
}

static bool has_results(pg_context *cx, const document *doc)
{
    for (const section_kind *kind = section_kinds; kind->name; kind++)
        if (!(kind->traits & OF_INPUT) && section_of(cx, doc, kind, &(section){0}))
            return true;
    return doc->foreign.count > 0;
}

void write_graph(writer *to, const document *doc)
{
    pg_context *const cx = to->out->cx;
    const unsigned lacks = ~to->format->traits;
    const pg_mark mark = pg_take_mark(cx);
    if (lacks & HOLDS_MANY && to->graph_count > 0)
        pg_fail(cx, PG_BAD_INPUT,
                "--to %s holds one graph, and the input has more; use --to stream or --to sparse6",
                to->format->name);
    if (lacks & HOLDS_WEIGHTS && has_weights(doc))
        warn_of_loss(to, "cannot hold weights; they are left out");
    if (lacks & HOLDS_ISOLATED && pg_count_isolated(cx, &doc->graph) > 0)
        warn_of_loss(to, "cannot hold isolated vertices; they are left out");
    if (lacks & HOLDS_POINTS && doc->point)
        warn_of_loss(to, "cannot hold coordinates; they are left out");
    else if (lacks & HOLDS_RESULTS && doc->point && doc->shapes.first_bend)
        warn_of_loss(to, "cannot hold the bends of edges; pgdraw --to geojson keeps them");
    if (lacks & HOLDS_IDS && doc->edge_ids.end.count > 0)
        warn_of_loss(to, "cannot hold edge ids; they are left out");
    if (lacks & HOLDS_RESULTS && has_results(cx, doc))
        warn_of_loss(to, "cannot hold what was computed; --dual or --cut-tree writes that graph instead");
    else if (lacks & HOLDS_EMBEDDING && doc->plane[PRIMAL])
        warn_of_loss(to, "cannot hold the embedding; it is left out");
    to->format->write(to, doc);
    to->graph_count++;
    pg_release(cx, mark);
}
