/* GraphML with the names as the nodes' ids, and the attributes weight, x and y. */
#include "formats/markup/markup.h"
#include "formats/writer.h"

/* XML 1.0 has no way to write the other control characters, or bytes that are not UTF-8. */
static void put_attribute(writer *to, const char *opening, text name)
{
    put_string(to->out, opening);
    for (size_t length = 0; name.length > 0; name = text_after(name, length)) {
        uint32_t code = 0;
        length = utf8_character(name, &code);
        const bool space = code == '\t' || code == '\n' || code == '\r';
        if (length == 0 || (code < ' ' && !space) || code == 0xfffe || code == 0xffff) {
            warn_of_loss(
                to, "cannot hold control characters or bytes that are not UTF-8; names have \\xHH for them");
            put_format(to->out, "\\x%02x", (uint8_t)name.at[0]);
            length = 1;
        } else if (space || code == BYTE_ORDER_MARK) {
            put_format(to->out, "&#%u;", code);
        } else {
            const char *const entity = code == '&'   ? "&amp;"
                                       : code == '<' ? "&lt;"
                                       : code == '>' ? "&gt;"
                                       : code == '"' ? "&quot;"
                                                     : NULL;
            put_text(to->out, entity ? text_of(entity) : (text){name.at, length});
        }
    }
    put_char(to->out, '"');
}

static void put_node(writer *to, const document *doc, pg_vertex v)
{
    put_attribute(to, "    <node id=\"", name_of(&doc->names, v));
    if (!doc->point) {
        put_string(to->out, "/>\n");
        return;
    }
    put_string(to->out, "><data key=\"x\">");
    put_coordinate(to->out, doc->point[v].x);
    put_string(to->out, "</data><data key=\"y\">");
    put_coordinate(to->out, doc->point[v].y);
    put_string(to->out, "</data></node>\n");
}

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
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++)
        put_node(to, doc, v);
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
