/* Writes a FeatureCollection. A coordinate gets the fewest digits that read back as the same number. */
#include "formats/geojson/geojson.h"

void put_json_string(output *out, text string)
{
    put_char(out, '"');
    while (string.length > 0) {
        uint32_t code;
        const size_t length = utf8_character(string, &code);
        if (length == 0) {
            put_format(out, "\\\\x%02x", (uint8_t)string.at[0]);
        } else if (code < ' ' || code == 0x7f || code == 0x2028 || code == 0x2029 ||
                   code == BYTE_ORDER_MARK) {
            put_format(out, "\\u%04x", code); /* some readers end a line at these, or drop them */
        } else {
            if (code == '"' || code == '\\')
                put_char(out, '\\');
            put_text(out, (text){string.at, length});
        }
        string = text_after(string, PG_MAX(length, 1));
    }
    put_char(out, '"');
}

void begin_collection(feature_writer *w, output *out, text crs)
{
    w->out = out;
    put_string(w->out, "{\"type\":\"FeatureCollection\",");
    if (crs.length > 0) {
        put_string(w->out, "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":");
        put_json_string(w->out, crs);
        put_string(w->out, "}},");
    }
    put_string(w->out, "\"features\":[");
}

void end_collection(feature_writer *w)
{
    put_string(w->out, "\n]}\n");
}

void begin_feature(feature_writer *w)
{
    put_string(w->out, w->features++ > 0 ? ",\n" : "\n");
    put_string(w->out, "{\"type\":\"Feature\",\"properties\":{");
    w->has_property = false;
}

output *begin_property(feature_writer *w, const char *name)
{
    put_string(w->out, w->has_property ? ",\"" : "\"");
    put_string(w->out, name);
    put_string(w->out, "\":");
    w->has_property = true;
    return w->out;
}

static void put_positions(output *out, polyline positions)
{
    for (size_t i = 0; i < positions.count; i++) {
        put_string(out, i > 0 ? ",[" : "[");
        put_coordinate(out, positions.at[i].x);
        put_char(out, ',');
        put_coordinate(out, positions.at[i].y);
        put_char(out, ']');
    }
}

/* Returns the plainest type that holds the geometry. A line that has just one position is a point. */
static const geometry_type *type_for(const geometry *g)
{
    if (g->position.count == 1)
        return geometry_type_named(text_of("Point"));
    if (g->part.at[0].kind == PART_LINE)
        return geometry_type_named(text_of(g->part.count == 1 ? "LineString" : "MultiLineString"));
    return geometry_type_named(text_of(g->part.at[0].kind == PART_SHELL ? "Polygon" : "MultiPoint"));
}

void end_feature(feature_writer *w, const geometry *g)
{
    output *const out = w->out;
    const geometry_type *const type = type_for(g);
    put_string(out, "},\"geometry\":{\"type\":\"");
    put_string(out, type->name);
    put_string(out, type->depth > 1 ? "\",\"coordinates\":[" : "\",\"coordinates\":");
    for (size_t part = 0; part < g->part.count; part++) {
        put_string(out, part > 0 ? "," : "");
        put_string(out, type->depth > 2 ? "[" : "");
        put_positions(out, part_of(g, part));
        put_string(out, type->depth > 2 ? "]" : "");
    }
    put_string(out, type->depth > 1 ? "]}}" : "}}");
}
