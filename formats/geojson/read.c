/* Reads the lines of GeoJSON as graphs. Each FeatureCollection is one, and so are features in a sequence. */
#include "formats/geojson/features.h"
#include "formats/geojson/geojson.h"

typedef struct {
    feature_reader *features;
    map_reader *all; /* with --graph-by */
} geojson_reader;

static bool has_string(text head, const char *string)
{
    for (; head.length > 0; take_field(&head, '"'))
        if (text_starts(head, string) && text_starts(text_after(head, strlen(string)), "\""))
            return true;
    return false;
}

/* JSON that names a type of GeoJSON. If members are sorted, that may come only after a long geometry. */
bool is_geojson(text head)
{
    while (head.length > 0 && head.at[0] && strchr(" \t\r\n\x1e[", head.at[0]))
        head = text_after(head, 1);
    if (!take_prefix(&head, "{"))
        return false;
    while (head.length > 0 && (uint8_t)head.at[0] <= ' ')
        head = text_after(head, 1);
    if (!take_prefix(&head, "\""))
        return false;
    if (has_string(head, "FeatureCollection") || has_string(head, "Feature"))
        return true;
    if (has_string(head, "nodes")) /* a graph, whose links may have geometries */
        return false;
    bool found = text_starts(head, "coordinates\"") ||
                 (has_string(head, "geometry") && has_string(head, "coordinates"));
    for (const geometry_type *type = geometry_types; type->name && !found; type++)
        found = has_string(head, type->name);
    return found;
}

static text value_of(const feature_reader *f, property_role role)
{
    const wanted_property *const p = &f->property[role];
    if (p->compound)
        input_fail(f->json->in, "this line's '%s' is a list or an object, not one value",
                   shown(p->name).string);
    return (text){p->value.at, p->value.count};
}

static decimal weight_of(const feature_reader *f)
{
    const text name = f->property[WEIGHT_PROPERTY].name, number = text_trimmed(value_of(f, WEIGHT_PROPERTY));
    if (name.length == 0)
        return DECIMAL_ONE;
    if (number.length == 0)
        input_fail(
            f->json->in,
            "this line has no '%s', and --columns needs one for each; without --columns, lines weigh their length",
            shown(name).string);
    return read_weight(f->json->in, number);
}

/* Adds the features up to the end of a collection. A message about a feature gives the line on which it
 * starts. */
static void read_collection(feature_reader *f, map_reader *m)
{
    input *const in = m->in;
    f->crs.count = 0;
    while (next_feature(f)) {
        const uint64_t line = in->line;
        in->line = f->line;
        if (note_feature(m, &f->geometry))
            add_feature(
                m, &f->geometry,
                (feature_values){weight_of(f), value_of(f, ID_PROPERTY), value_of(f, TITLE_PROPERTY)});
        in->line = line;
    }
    text_store(in->cx, &m->crs, (text){f->crs.at, f->crs.count});
}

/* A graph's features may lie anywhere in the input, so with --graph-by all are read at once. */
void open_geojson(reader *from)
{
    const read_options *const options = &from->options;
    if (options->end_column[0].length > 0)
        input_fail(from->in,
                   "the ends of a line in GeoJSON are its positions; give --columns the weight alone");
    geojson_reader *const g = from->state = PG_ZEROS(from->in->cx, geojson_reader, 1);
    feature_reader *const f = g->features = feature_reader_for(from->in);
    f->property[WEIGHT_PROPERTY].name = options->weight_column;
    f->property[ID_PROPERTY].name = options->id_column;
    f->property[TITLE_PROPERTY].name = options->graph_column;
    if (options->graph_column.length == 0)
        return;
    g->all = map_reader_for(from->in, options, true);
    while (json_peek(f->json) != JSON_END)
        read_collection(f, g->all);
    finish_features(g->all);
}

bool read_geojson(reader *from, document *doc)
{
    const geojson_reader *const g = from->state;
    if (g->all ? from->graph_count == g->all->graph.count : json_peek(g->features->json) == JSON_END)
        return false;
    map_reader *const m = g->all ? g->all : map_reader_for(from->in, &from->options, true);
    if (!g->all) {
        read_collection(g->features, m);
        finish_features(m);
    }
    read_map_graph(m, g->all ? (size_t)from->graph_count : 0, doc);
    return true;
}

geometry read_all_geometries(input *in)
{
    feature_reader *const f = feature_reader_for(in);
    geometry all = {0};
    while (f->open.count > 0 || json_peek(f->json) != JSON_END) {
        const size_t parts = next_feature(f) ? f->geometry.part.count : 0;
        for (size_t part = 0; part < parts; part++) {
            const polyline positions = part_of(&f->geometry, part);
            for (size_t i = 0; i < positions.count; i++)
                PG_PUSH(in->cx, all.position, positions.at[i]);
            end_part(in->cx, &all, f->geometry.part.at[part].kind);
        }
    }
    return all;
}
