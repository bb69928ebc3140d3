/* Gives either side of a document, and writes its vertices and edges in the user's terms. */
#include "formats/common/document.h"

const pg_plane *plane_on(pg_context *cx, document *doc, side which)
{
    if (!doc->plane[which] && doc->plane[PRIMAL])
        doc->plane[DUAL] = pg_dual(cx, doc->plane[PRIMAL]);
    return doc->plane[which];
}

const pg_graph *graph_on(pg_context *cx, document *doc, side which)
{
    if (which == PRIMAL)
        return &doc->graph;
    return plane_on(cx, doc, DUAL) ? &doc->plane[DUAL]->graph : NULL;
}

uint32_t vertex_count_on(const document *doc, side which)
{
    return which == PRIMAL ? doc->graph.vertex_count : doc->plane[PRIMAL]->face_count;
}

void put_vertex(output *out, const document *doc, side which, pg_vertex v)
{
    if (which == PRIMAL)
        put_name(out, name_of(&doc->names, v));
    else
        put_number(out, v + 1);
}

void put_edge(output *out, const document *doc, pg_edge e)
{
    if (doc->edge_ids.end.count > 0)
        put_name(out, name_of(&doc->edge_ids, e));
    else
        put_number(out, e + 1);
}

void put_signed_edge(output *out, const document *doc, pg_dart d)
{
    if (doc->edge_ids.end.count == 0) {
        put_dart(out, d);
        return;
    }
    const text id = name_of(&doc->edge_ids, d / 2);
    const bool dash = text_starts(id, "-");
    put_string(out, d % 2 ? "-" : "");
    put_string(out, dash ? "\\x2d" : "");
    if (id.length > dash)
        put_name(out, text_after(id, dash));
}

void put_vertex_then(output *out, const document *doc, side which, pg_vertex v, char after)
{
    put_vertex(out, doc, which, v);
    put_char(out, after);
}

void put_weight_then(output *out, const document *doc, pg_weight weight, char after)
{
    put_weight(out, weight, doc->exponent);
    put_char(out, after);
}
