/* Collects the lines of a map's features, each under the graph that it belongs to. */
#include "formats/maps/lines.h"

#include <inttypes.h>

map_reader *map_reader_for(input *in, const read_options *options, bool degrees_by_default)
{
    map_reader *const m = PG_NEW(in->cx, map_reader, 1);
    *m = (map_reader){in, options, degrees_by_default, .crs = PG_NEW_LIST(in->cx)};
    if (options->graph_column.length > 0)
        m->title_table = name_table_of(in->cx, &m->titles);
    else
        PG_PUSH(in->cx, m->graph, (line_set){0});
    return m;
}

/* A line that stays at one position is none. */
static bool is_line(const geometry *g, size_t part)
{
    const polyline line = part_of(g, part);
    for (size_t i = 1; g->part.at[part].kind == PART_LINE && i < line.count; i++)
        if (!same_point(line.at[i], line.at[0]))
            return true;
    return false;
}

bool note_feature(map_reader *m, const geometry *g)
{
    m->features++;
    for (size_t part = 0; part < g->part.count; part++) {
        if (is_line(g, part))
            return true;
        m->has_polygons |= g->part.at[part].kind == PART_SHELL;
    }
    m->passed_over++;
    return false;
}

static void check_value(const map_reader *m, text value, const char *option, text column)
{
    if (value.length == 0 || value.length > LONGEST_NAME)
        input_fail(m->in, "this line has %s '%s', and --%s needs one for each",
                   value.length == 0 ? "no" : "too long a value of", shown(column).string, option);
}

static line_set *lines_of_graph(map_reader *m, text title)
{
    if (m->options->graph_column.length == 0)
        return m->graph.at;
    check_value(m, title, "graph-by", m->options->graph_column);
    const uint32_t graph = name_table_add(&m->title_table, &m->titles, title);
    if (graph == m->graph.count)
        PG_PUSH(m->in->cx, m->graph, (line_set){0});
    return &m->graph.at[graph];
}

static void add_line(const map_reader *m, line_set *lines, polyline line, const feature_values *values)
{
    pg_context *const cx = m->in->cx;
    uint32_t end = lines->end.count > 0 ? lines->end.at[lines->end.count - 1] : 0;
    if (line.count > PG_MAX_COUNT - end)
        input_fail(m->in, "the lines have too many positions; the limit is %u", PG_MAX_COUNT);
    for (size_t i = 0; i < line.count; i++) {
        if (i == 0 || !same_point(line.at[i], line.at[i - 1])) {
            add_position(cx, &lines->positions, line.at[i]);
            end++;
        }
    }
    PG_PUSH(cx, lines->end, end);
    if (m->options->weight_column.length > 0) {
        PG_PUSH(cx, lines->digits, values->weight.digits);
        PG_PUSH(cx, lines->exponent, (int16_t)values->weight.exponent);
    }
    if (m->options->id_column.length > 0) {
        check_value(m, values->id, "edge-ids", m->options->id_column);
        names_append(cx, &lines->ids, values->id);
    }
}

void add_feature(map_reader *m, const geometry *g, feature_values values)
{
    line_set *const lines = lines_of_graph(m, values.title);
    for (size_t part = 0; part < g->part.count; part++)
        if (is_line(g, part))
            add_line(m, lines, part_of(g, part), &values);
}

void finish_features(map_reader *m)
{
    const char *const advice =
        m->has_polygons ? "; ogr2ogr -nlt MULTILINESTRING makes lines of polygons" : "";
    if (m->passed_over > 0 && m->passed_over == m->features)
        pg_fail(m->in->cx, PG_BAD_INPUT, "%s: no feature is a line%s", m->in->name, advice);
    if (m->passed_over > 0)
        file_warn(m->in, "%" PRIu64 " of %" PRIu64 " features %s passed over%s", m->passed_over, m->features,
                  m->passed_over == 1 ? "is not a line, and is" : "are not lines, and are", advice);
}

void read_map_graph(map_reader *m, size_t graph, document *doc)
{
    graph_of_lines(m, &m->graph.at[graph], doc);
    if (m->options->graph_column.length > 0)
        names_append(m->in->cx, &doc->title, name_of(&m->titles, (uint32_t)graph));
}
