#include "formats/writer.h"

#include "formats/stream/section.h"
#include "formats/text/escape.h"

#include <stdio.h>

void warn_of_loss(writer *to, const char *loss)
{
    for (size_t i = 0; i < to->loss_count; i++)
        if (to->losses[i] == loss)
            return;
    if (to->loss_count < sizeof to->losses / sizeof *to->losses)
        to->losses[to->loss_count++] = loss;
    print_warning("warning: --to %s %s", to->format->name, loss);
}

bool has_weights(const document *doc)
{
    for (pg_edge e = 0; e < doc->graph.edge_count; e++)
        if (doc->graph.weight[e] != 1 || doc->exponent != 0)
            return true;
    return false;
}

static bool has_isolated_vertices(pg_context *cx, const pg_graph *graph)
{
    bool *const touched = PG_ZEROS(cx, bool, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        touched[graph->tail[d]] = true;
    return memchr(touched, false, graph->vertex_count) != NULL;
}

/* The edges are chained by their lower ends, and each chain marks the upper ends that it meets. */
bool has_parallel_edges(pg_context *cx, const pg_graph *graph)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const tail = graph->tail;
    pg_dart *const first = PG_NONES(cx, pg_dart, graph->vertex_count);
    pg_dart *const next = PG_NEW(cx, pg_dart, graph->edge_count);
    pg_vertex *const met_from = PG_NONES(cx, pg_vertex, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        const pg_dart upward = d + (tail[d] > tail[d + 1]);
        next[d / 2] = first[tail[upward]];
        first[tail[upward]] = upward;
    }
    bool found = false;
    for (pg_vertex u = 0; u < graph->vertex_count; u++) {
        for (pg_dart d = first[u]; d != PG_NONE; d = next[d / 2]) {
            found |= met_from[tail[d ^ 1]] == u;
            met_from[tail[d ^ 1]] = u;
        }
    }
    pg_release(cx, mark);
    return found;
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
    if (lacks & HOLDS_ISOLATED && has_isolated_vertices(cx, &doc->graph))
        warn_of_loss(to, "cannot hold isolated vertices; they are left out");
    if (lacks & HOLDS_POINTS && doc->point)
        warn_of_loss(to, "cannot hold coordinates; they are left out");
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

/* Distinct names without leading zeros are distinct numbers, so those in range fill it. */
static bool place_by_names(const names *list, uint32_t first, pg_vertex *place)
{
    for (pg_vertex v = 0; v < list->end.count; v++) {
        const text name = name_of(list, v);
        uint64_t number = 0;
        if (!parse_count(name, first + list->end.count - 1, &number) || number < first ||
            (name.at[0] == '0' && name.length > 1))
            return false;
        place[v] = (pg_vertex)(number - first);
    }
    return true;
}

const pg_vertex *number_vertices(writer *to, const document *doc, uint32_t first, const char *comment)
{
    pg_vertex *const place = PG_NEW(to->out->cx, pg_vertex, doc->graph.vertex_count);
    if (place_by_names(&doc->names, first, place))
        return place;
    warn_of_loss(
        to, comment ? "cannot hold vertex names; the vertices are numbered, and comments give their names"
                    : "cannot hold vertex names; the vertices are numbered in order");
    text_buffer scratch = {0};
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++) {
        place[v] = v;
        if (comment) {
            put_format(to->out, "%s vertex %u ", comment, first + v);
            put_text(to->out, spelt_in_utf8(to->out->cx, name_of(&doc->names, v), &scratch));
            put_char(to->out, '\n');
        }
    }
    return place;
}

pg_graph renumbered(pg_context *cx, const pg_graph *graph, const pg_vertex *place)
{
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * graph->edge_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        const pg_vertex u = place[graph->tail[d]], v = place[graph->tail[d + 1]];
        tail[d] = PG_MIN(u, v);
        tail[d + 1] = PG_MAX(u, v);
    }
    return (pg_graph){graph->vertex_count, graph->edge_count, tail, graph->weight};
}

text spelt_in_utf8(pg_context *cx, text name, text_buffer *scratch)
{
    scratch->count = 0;
    text_append(cx, scratch, text_of(name.length == 0 ? "\\&" : ""));
    while (name.length > 0) {
        const size_t plain = plain_utf8_length(name);
        char spelling[LONGEST_ESCAPE + 1];
        for (size_t i = 0; i < plain; i++)
            text_append(cx, scratch, (text){spelling, escape_first(text_after(name, i), spelling)});
        if (plain == name.length)
            break;
        /* A backslash that ends the plain part now stands before an escape, so it is doubled. */
        if (plain > 0 && name.at[plain - 1] == '\\')
            text_append(cx, scratch, text_of("\\"));
        snprintf(spelling, sizeof spelling, "\\x%02x", (uint8_t)name.at[plain]);
        text_append(cx, scratch, text_of(spelling));
        name = text_after(name, plain + 1);
    }
    return (text){scratch->at, scratch->count};
}
