/* Numbers vertices and spells names for the writers, and warns of what a format loses. */
#include "formats/common/writer.h"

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

/* If all names are numbers in range without leading zeros, they are distinct, so each place gets one vertex.
 */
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
