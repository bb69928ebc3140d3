/* Writes GraphML and DOT. */
#include "formats/markup/markup.h"

static void put_point(output *out, const char *before, pg_point point, const char *between)
{
    put_string(out, before);
    put_coordinate(out, point.x);
    put_string(out, between);
    put_coordinate(out, point.y);
}

static void put_attribute(writer *to, const char *opening, text value)
{
    put_string(to->out, opening);
    if (!put_escaped(to->out, value, IN_XML))
        warn_of_loss(to,
                     "cannot hold control characters or bytes that are not UTF-8; names have \\xHH for them");
    put_char(to->out, '"');
}

/* A node's id is its name. */
void write_graphml(writer *to, const document *doc)
{
    output *const out = to->out;
    put_string(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
                    "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
    if (doc->point)
        put_string(out, "  <key id=\"x\" for=\"node\" attr.name=\"x\" attr.type=\"double\"/>\n"
                        "  <key id=\"y\" for=\"node\" attr.name=\"y\" attr.type=\"double\"/>\n");
    put_string(out, "  <graph");
    if (doc->title.end.count > 0)
        put_attribute(to, " id=\"", name_of(&doc->title, 0));
    put_string(out, " edgedefault=\"undirected\">\n");
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++) {
        put_attribute(to, "    <node id=\"", name_of(&doc->names, v));
        if (doc->point)
            put_point(out, "><data key=\"x\">", doc->point[v], "</data><data key=\"y\">");
        put_string(out, doc->point ? "</data></node>\n" : "/>\n");
    }
    for (pg_edge e = 0; e < doc->graph.edge_count; e++) {
        put_string(out, "    <edge");
        if (doc->edge_ids.end.count > 0)
            put_attribute(to, " id=\"", name_of(&doc->edge_ids, e));
        put_attribute(to, " source=\"", name_of(&doc->names, doc->graph.tail[2 * e]));
        put_attribute(to, " target=\"", name_of(&doc->names, doc->graph.tail[2 * e + 1]));
        put_string(out, "><data key=\"weight\">");
        put_weight(out, doc->graph.weight[e], doc->exponent);
        put_string(out, "</data></edge>\n");
    }
    put_string(out, "  </graph>\n</graphml>\n");
}

/* A node's id is its number, because DOT cannot quote every name, and its label is its name. Weights are
 * labels too, because Graphviz takes its own attribute `weight` for a pull on the layout. */
void write_dot(writer *to, const document *doc)
{
    output *const out = to->out;
    const bool weighted = has_weights(doc);
    text_buffer scratch = {0};
    put_string(out, "graph {\n");
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++) {
        put_format(out, "    %u [label=\"", v + 1);
        put_escaped(out, spelt_in_utf8(out->cx, name_of(&doc->names, v), &scratch), IN_DOT);
        if (doc->point)
            put_point(out, "\", pos=\"", doc->point[v], ",");
        put_string(out, "\"];\n");
    }
    for (pg_edge e = 0; e < doc->graph.edge_count; e++) {
        put_format(out, weighted ? "    %u -- %u [label=\"" : "    %u -- %u", doc->graph.tail[2 * e] + 1,
                   doc->graph.tail[2 * e + 1] + 1);
        if (weighted)
            put_weight(out, doc->graph.weight[e], doc->exponent);
        put_string(out, weighted ? "\"];\n" : ";\n");
    }
    put_string(out, "}\n");
}
