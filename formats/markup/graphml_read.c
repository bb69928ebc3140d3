/* GraphML. Each <graph> of a document is a graph; the nodes and edges of one that is nested belong to it. */
#include "formats/common/reader.h"
#include "formats/markup/keys.h"
#include "formats/markup/markup.h"
#include "formats/table/numbers.h"

#include <math.h>

/* So many edges of a graph are searched for numbers that no key declares as such. */
enum { SEARCHED_EDGES = 200 };

typedef struct {
    xml_reader xml;
    key_set keys;
    bool warned; /* of the choice of the weight */
} graphml;

typedef struct {
    xml_reader *xml;
    key_set *keys;
    const read_options *options;
    builder *b;
    PG_LIST(bool) declared;            /* per vertex, by a <node> */
    names labels;                      /* the name attributes, for as long as each vertex in turn has one */
    bool directed_at[DEEPEST_XML + 1]; /* the default of the open <graph> at that depth */
    bool directed_seen, undirected_seen;
    text_buffer ends, label, id, title;
} graph_reader;

bool is_graphml(text head)
{
    head = xml_trimmed(head);
    text tag = take_word(&(text){head.at, PG_MIN(head.length, 256)});
    const bool prefixed = text_starts(take_field(&tag, ':'), "<") && text_starts(tag, "graphml");
    return prefixed || text_starts(head, "<?xml") || text_starts(head, "<graphml") ||
           text_starts(head, "<!--") || text_starts(head, "<!DOCTYPE");
}

/* Reads on to the start of the next graph; false at the end of the input. */
static bool find_graph(graphml *g, bool keys_allowed)
{
    xml_reader *const x = &g->xml;
    while (xml_next(x) == XML_START) {
        if (text_is(xml_name(x), "graph"))
            return true;
        if (keys_allowed && text_is(xml_name(x), "key"))
            read_key(x, &g->keys);
        else
            xml_text(x);
    }
    if (xml_next(x) != XML_DONE)
        input_fail(x->in, "a second XML document follows; give one at a time");
    return false;
}

void open_graphml(reader *from)
{
    const read_options *const options = &from->options;
    graphml *const g = from->state = PG_ZEROS(from->in->cx, graphml, 1);
    if (options->end_column[0].length > 0 && (!is_wanted_heading(text_of("source"), options->end_column[0]) ||
                                              !is_wanted_heading(text_of("target"), options->end_column[1])))
        input_fail(from->in,
                   "the ends of a GraphML edge are source and target; give --columns the weight alone");
    g->xml = xml_reader_of(from->in);
    if (xml_next(&g->xml) != XML_START || !text_is(xml_name(&g->xml), "graphml"))
        input_fail(from->in, "this XML document is not GraphML");
    if (!find_graph(g, true))
        input_fail(from->in, "the GraphML document has no <graph>");
    assign_roles(from->in, &g->keys, options);
    if (options->graph_column.length > 0 && !g->keys.declared[KEY_TITLE] &&
        !text_is(options->graph_column, "id"))
        input_fail(
            from->in,
            "--graph-by asks for '%s', but no key for graphs has that name; each <graph> is one, named by its id",
            shown(options->graph_column).string);
}

static text needed_attribute(const xml_reader *x, const char *name)
{
    const text value = xml_attribute(x, name);
    if (!value.at)
        input_fail(x->in, "this <%s> has no %s", shown(xml_name(x)).string, name);
    return value;
}

static double coordinate_of(text number)
{
    double value = 0;
    return number.at && parse_coordinate(xml_trimmed(number), &value) ? value : NAN;
}

/* The value may be absent. */
static void keep(const graph_reader *r, text_buffer *copy, text value)
{
    copy->count = 0;
    text_append(r->xml->in->cx, copy, value.at ? xml_trimmed(value) : text_of(""));
}

static void start_graph(graph_reader *r)
{
    r->directed_at[xml_depth(r->xml)] = text_among(xml_attribute(r->xml, "edgedefault"), "directed");
}

/* Passes over an element, unless edges would be lost with it. */
static void skip_element(xml_reader *x)
{
    if (text_among(xml_name(x), "hyperedge|locator"))
        input_fail(x->in, "a <%s> cannot be read as part of a graph", shown(xml_name(x)).string);
    xml_text(x);
}

/* Reads an element's children up to its next <data>, whose key it sets. False at the element's end, and at
 * the start of a nested graph. */
static bool next_data(graph_reader *r, uint32_t *k)
{
    while (xml_next(r->xml) == XML_START) {
        if (text_is(xml_name(r->xml), "data")) {
            *k = key_of_data(r->xml, r->keys);
            return true;
        }
        if (text_is(xml_name(r->xml), "graph")) {
            start_graph(r);
            break;
        }
        skip_element(r->xml);
    }
    return false;
}

/* Reads the rest of a <data>. With yEd's keys, the value is the first label among the shapes and styles. */
static text value_of(graph_reader *r, uint32_t k)
{
    xml_reader *const x = r->xml;
    if (!r->keys->key.at[k].graphics)
        return xml_text(x);
    r->label.count = 0;
    text_append(x->in->cx, &r->label, text_of(""));
    bool in_label = false;
    for (const size_t depth = xml_depth(x); xml_depth(x) >= depth;) {
        const xml_event event = xml_next(x);
        if (in_label && r->label.count == 0 && x->content.count > 0)
            text_append(x->in->cx, &r->label, xml_trimmed((text){x->content.at, x->content.count}));
        in_label = event == XML_START && text_among(xml_name(x), "nodelabel|edgelabel");
    }
    return (text){r->label.at, r->label.count};
}

/* igraph numbers its nodes n0, n1 and so on, and keeps the user's names in an attribute. */
static bool is_serial_id(text id, pg_vertex v)
{
    uint64_t number = 0;
    return text_starts(id, "n") && parse_count(text_after(id, 1), v, &number) && number == v;
}

/* yEd's are the like of n3, and within a group n3::n0. */
static bool is_yed_id(text id)
{
    uint64_t number = 0;
    return text_starts(id, "n") && parse_count(text_after(take_field(&id, ':'), 1), UINT64_MAX, &number);
}

static void read_node(graph_reader *r)
{
    pg_context *const cx = r->xml->in->cx;
    const text id = needed_attribute(r->xml, "id");
    const pg_vertex v = builder_vertex(r->b, id);
    while (r->declared.count <= v)
        PG_PUSH(cx, r->declared, false);
    if (r->declared.at[v])
        input_fail(r->xml->in, "there is a second node '%s'", shown(id).string);
    r->declared.at[v] = true;
    const bool serial = is_serial_id(id, v), like_yed = is_yed_id(id);
    pg_point point = {coordinate_of(r->keys->otherwise[KEY_X]), coordinate_of(r->keys->otherwise[KEY_Y])};
    for (uint32_t k; next_data(r, &k);) {
        const key_role role = r->keys->key.at[k].role;
        const text value = value_of(r, k);
        const bool names_it = r->keys->key.at[k].graphics ? like_yed && value.length > 0 : serial;
        if (role == KEY_X)
            point.x = coordinate_of(value);
        if (role == KEY_Y)
            point.y = coordinate_of(value);
        if (role == KEY_NAME && names_it && r->labels.end.count == v && value.length <= LONGEST_NAME)
            names_append(cx, &r->labels, value);
    }
    if (!isnan(point.x) && !isnan(point.y))
        builder_point(r->b, v, point);
}

/* Some writers give an <edge> its weight as an attribute of XML. Returns the one that is wanted, or else 1.
 */
static decimal weight_in_tag(graph_reader *r, bool searching)
{
    const xml_reader *const x = r->xml;
    const text wanted = r->keys->declared[KEY_WEIGHT] ? text_of("") : r->options->weight_column;
    for (uint32_t i = 0; (searching || wanted.length > 0) && i < x->attributes.end.count; i += 2) {
        const text name = name_of(&x->attributes, i), value = xml_trimmed(name_of(&x->attributes, i + 1));
        if (wanted.length > 0 && is_wanted_heading(name, wanted))
            return read_weight(x->in, value);
        if (searching && !is_wanted_heading(name, r->options->id_column) &&
            !text_among(name, "source|target|directed|sourceport|targetport") && looks_like_quantity(value))
            pass_over(&r->keys->choice, name);
    }
    if (wanted.length > 0)
        input_fail(x->in, "--columns asks for the weight '%s', but nothing has that name",
                   shown(wanted).string);
    return DECIMAL_ONE;
}

/* Where no key has the name of the ids, an attribute of the <edge> does, such as its id. */
static text id_in_tag(const graph_reader *r)
{
    const names *const attributes = &r->xml->attributes;
    for (uint32_t i = 0; !r->keys->declared[KEY_ID] && i < attributes->end.count; i += 2)
        if (is_wanted_heading(name_of(attributes, i), r->options->id_column))
            return name_of(attributes, i + 1);
    return r->keys->otherwise[KEY_ID];
}

static void read_edge(graph_reader *r)
{
    input *const in = r->xml->in;
    const text own = xml_attribute(r->xml, "directed"), source = needed_attribute(r->xml, "source");
    const bool directed = own.at ? text_among(own, "true|1") : r->directed_at[xml_depth(r->xml) - 1];
    r->directed_seen |= directed;
    r->undirected_seen |= !directed;
    r->ends.count = 0;
    text_append(in->cx, &r->ends, source);
    text_append(in->cx, &r->ends, needed_attribute(r->xml, "target"));
    const bool searching = r->b->digits.count < SEARCHED_EDGES && !r->options->unweighted &&
                           r->options->weight_column.length == 0;
    const bool has_id = r->options->id_column.length > 0;
    const uint64_t line = in->line;
    if (has_id)
        keep(r, &r->id, id_in_tag(r));
    decimal weight = weight_in_tag(r, searching);
    bool missing = r->keys->declared[KEY_WEIGHT];
    bool one_way =
        r->keys->otherwise[KEY_ONE_WAY].at && means_one_way(xml_trimmed(r->keys->otherwise[KEY_ONE_WAY]));
    for (uint32_t k; next_data(r, &k);) {
        const key_role role = r->keys->key.at[k].role;
        const text value = xml_trimmed(value_of(r, k));
        if (role == KEY_WEIGHT) {
            weight = read_weight(in, value);
            missing = false;
        } else if (role == KEY_ID) {
            keep(r, &r->id, value);
        } else if (role == KEY_ONE_WAY) {
            one_way = means_one_way(value);
        } else if (searching && looks_numeric(value) && looks_like_quantity(value)) {
            pass_over(&r->keys->choice, name_of(&r->keys->headings, k));
        }
    }
    if (r->keys->declared[KEY_ONE_WAY])
        PG_PUSH(in->cx, r->b->one_way, one_way);
    if (missing && !r->keys->otherwise[KEY_WEIGHT].at)
        input_fail(in,
                   "the edge's weight is missing, and its key has no default; add one, or say --unweighted");
    if (missing)
        weight = read_weight(in, xml_trimmed(r->keys->otherwise[KEY_WEIGHT]));
    const text ends = {r->ends.at, r->ends.count};
    builder_named_edge(r->b, (text){ends.at, source.length}, text_after(ends, source.length), weight);
    if (has_id)
        builder_edge_id(r->b, (text){r->id.at, r->id.count}, line);
}

static void read_elements(graph_reader *r)
{
    xml_reader *const x = r->xml;
    start_graph(r);
    keep(r, &r->title, xml_attribute(x, "id"));
    for (const size_t depth = xml_depth(x); xml_depth(x) >= depth;) {
        if (xml_next(x) != XML_START)
            continue;
        const text name = xml_name(x);
        if (text_is(name, "edge"))
            read_edge(r);
        else if (text_is(name, "node"))
            read_node(r);
        else if (r->keys->declared[KEY_TITLE] && text_is(name, "data") && xml_depth(x) == depth + 1 &&
                 r->keys->key.at[key_of_data(x, r->keys)].role == KEY_TITLE)
            keep(r, &r->title, xml_text(x));
        else
            skip_element(x);
    }
}

static void name_vertices(graph_reader *r)
{
    pg_context *const cx = r->xml->in->cx;
    builder_settle(r->b);
    for (pg_vertex v = 0; v < r->b->names.end.count; v++)
        if (v >= r->declared.count || !r->declared.at[v])
            input_fail(r->xml->in, "an edge of this graph ends at '%s', which is no node",
                       shown(name_of(&r->b->names, v)).string);
    if (!r->labels.end.at || r->labels.end.count < r->b->names.end.count)
        return;
    name_table table = name_table_of(cx, &r->labels);
    name_table_free(&table);
    if (table.repeated != PG_NONE) {
        input_warn(r->xml->in, "two nodes have the name '%s', so all go by their ids",
                   shown(name_of(&r->labels, table.repeated)).string);
        return;
    }
    names_free(cx, &r->b->names);
    r->b->names = r->labels;
}

bool read_graphml(reader *from, document *doc)
{
    graphml *const g = from->state;
    if (from->graph_count > 0 && !find_graph(g, false))
        return false;
    graph_reader r = {
        .xml = &g->xml, .keys = &g->keys, .options = &from->options, .b = builder_for(from->in)};
    read_elements(&r);
    name_vertices(&r);
    if (r.directed_seen && r.undirected_seen && from->options.merge == MERGE_UNSET)
        input_fail(from->in,
                   "the graph has both directed and undirected edges; --merge none makes an edge of each");
    join_directions(r.b, r.directed_seen || r.b->digits.count == 0 ? LISTS_ARCS : LISTS_ONCE, &from->options);
    input whole = *from->in;
    whole.line = 0;
    g->warned = g->warned || warn_of_choice(&whole, &g->keys.choice);
    builder_finish(r.b, doc);
    if (r.title.count > 0)
        names_append(from->in->cx, &doc->title, (text){r.title.at, r.title.count});
    return true;
}
