/* Reads GraphML. Its <key> elements declare attributes, of which a few have a role here. Each <graph> of the
 * document is a graph, and the nodes and edges of one that is nested belong to the outermost. */
#include "formats/markup/markup.h"
#include "formats/markup/xml.h"
#include "formats/table/headings.h"

#include <math.h>

enum {
    MOST_KEYS = 1 << 16,  /* far more than any program writes */
    LONGEST_ROOT = 256,   /* the root's name with any likely prefix */
    SEARCHED_EDGES = 200, /* for numbers that no key declares as such, as in the first rows of a table */
};

/* Several keys can have one role, because NetworkX declares one for each type of value. */
typedef enum {
    KEY_OTHER,
    KEY_WEIGHT,
    KEY_X,
    KEY_Y,
    KEY_NAME,
    KEY_ONE_WAY,
    KEY_ID,
    KEY_TITLE,
    ROLES
} key_role;

typedef struct {
    text heading, fallback; /* Its name and its default, which is empty if it has none. */
    bool edges, nodes, graphs, numeric;
    bool graphics; /* It is yEd's, and its value is a label among shapes and styles. */
    key_role role;
} graphml_key;

/* What lasts from one graph of a document to the next. */
typedef struct {
    xml_reader xml;
    const read_options *options;
    PG_LIST(graphml_key) key;
    names key_ids;
    name_table key_table;
    bool declared[ROLES];
    text fallback[ROLES];
    column_choice choice; /* of the weight */
    bool warned;          /* of that choice */
} graphml_file;

typedef struct {
    graphml_file *file;
    xml_reader *xml;
    builder *b;
    PG_LIST(bool) has_node;            /* per vertex */
    names labels;                      /* the names that may replace the ids, in the order of the nodes */
    PG_LIST(pg_vertex) labelled;       /* per label, its vertex */
    uint64_t highest_id;               /* the greatest number in igraph's ids, which have no gaps */
    bool lacks_weight;                 /* some edge has no number for a weight that was only guessed */
    bool directed_at[DEEPEST_XML + 1]; /* the default of the open <graph> at that depth */
    bool directed_seen, undirected_seen;
    text_buffer source, target, label, id, title;
} graphml_graph;

bool is_graphml(text head)
{
    head = xml_trimmed(head);
    text tag = take_word(&(text){head.at, PG_MIN(head.length, LONGEST_ROOT)});
    const bool prefixed = text_starts(take_field(&tag, ':'), "<") && text_starts(tag, "graphml");
    return prefixed || text_starts(head, "<?xml") || text_starts(head, "<graphml") ||
           text_starts(head, "<!--") || text_starts(head, "<!DOCTYPE");
}

static text needed_attribute(const xml_reader *x, const char *name)
{
    const text value = xml_attribute(x, name);
    if (!value.at)
        input_fail(x->in, "this <%s> has no %s", shown(xml_name(x)).string, name);
    return value;
}

/* Where NetworkX takes names for ids, it declares a key again for each domain and each type of value. */
static void read_key(graphml_file *f)
{
    xml_reader *const x = &f->xml;
    pg_context *const cx = x->in->cx;
    const text id = needed_attribute(x, "id"), name = xml_attribute(x, "attr.name"),
               domain = xml_attribute(x, "for");
    const bool graphics = text_among(xml_attribute(x, "yfiles.type"), "nodegraphics|edgegraphics");
    const text unnamed = graphics ? text_of("label") : id, heading = name.at ? name : unnamed;
    if (f->key.count == MOST_KEYS)
        input_fail(x->in, "too many keys; the limit is %d", MOST_KEYS);
    const uint32_t k = name_table_add(&f->key_table, &f->key_ids, id);
    const bool first = k == f->key.count, edges = !domain.at || text_among(domain, "edge|all");
    if (first)
        PG_PUSH(cx, f->key, (graphml_key){text_store(cx, &(text_buffer){0}, heading), .graphics = graphics});
    graphml_key *const key = &f->key.at[k];
    if (!text_equal(heading, key->heading))
        input_fail(x->in, "two keys have the id '%s'", shown(id).string);
    if (edges && !key->edges) /* A default that was declared for nodes is no weight. */
        key->fallback.length = 0;
    key->edges |= edges;
    key->nodes |= !domain.at || text_among(domain, "node|all");
    key->graphs |= !domain.at || text_among(domain, "graph|all");
    key->numeric |= text_among(xml_attribute(x, "attr.type"), "int|long|float|double");
    while (xml_next(x)) {
        const bool is_default = first && key->fallback.length == 0 && text_is(xml_name(x), "default");
        const text value = xml_trimmed(xml_text(x));
        if (is_default)
            key->fallback = text_store(cx, &(text_buffer){0}, value);
    }
}

static bool is_asked_for(text heading, text wanted)
{
    return wanted.length > 0 && is_wanted_heading(heading, wanted);
}

/* Gives the role of the weight to the keys of one name. None need have the name that the user wants, since
 * the <edge> tags may have an attribute of that name. */
static void choose_weight_keys(graphml_file *f)
{
    const input *const in = f->xml.in;
    const text wanted = f->options->weight_column;
    names headings = {0};
    name_table table = name_table_of(in->cx, &headings);
    weight_candidates list = {0};
    bool found = wanted.length == 0;
    for (const graphml_key *key = f->key.at; key < f->key.at + f->key.count; key++) {
        if (!key->edges || is_asked_for(key->heading, f->options->id_column))
            continue;
        const size_t column = name_table_add(&table, &headings, key->heading);
        PG_PUSH(in->cx, list, (weight_candidate){key->heading, column, key->numeric, key->numeric, false});
        found |= is_wanted_heading(key->heading, wanted);
    }
    const size_t chosen = found ? choose_weight(in, &list, wanted, &f->choice) : NO_COLUMN;
    for (size_t k = 0; chosen != NO_COLUMN && k < f->key.count; k++)
        if (f->key.at[k].edges && name_table_find(&table, f->key.at[k].heading) == chosen)
            f->key.at[k].role = KEY_WEIGHT;
}

static key_role role_of(const graphml_key *key, const read_options *options, bool named)
{
    if (key->edges && is_asked_for(key->heading, options->id_column))
        return KEY_ID;
    if (key->graphs && is_asked_for(key->heading, options->graph_column))
        return KEY_TITLE;
    if (key->role == KEY_WEIGHT)
        return KEY_WEIGHT;
    if (key->nodes && text_among(key->heading, "x|y"))
        return text_among(key->heading, "x") ? KEY_X : KEY_Y;
    if (key->nodes && (named ? text_is(key->heading, "name") : key->graphics))
        return KEY_NAME;
    return key->edges && heading_among(key->heading, "oneway") ? KEY_ONE_WAY : KEY_OTHER;
}

static void assign_roles(graphml_file *f)
{
    if (!f->options->unweighted)
        choose_weight_keys(f);
    bool named = false; /* Nodes have an attribute `name`, which goes before yEd's labels. */
    for (size_t k = 0; k < f->key.count; k++)
        named |= f->key.at[k].nodes && text_is(f->key.at[k].heading, "name");
    for (key_role role = 0; role < ROLES; role++)
        f->fallback[role] = text_of("");
    for (graphml_key *key = f->key.at; key < f->key.at + f->key.count; key++) {
        key->role = role_of(key, f->options, named);
        f->declared[key->role] = true;
        if (key->fallback.length > 0)
            f->fallback[key->role] = key->fallback;
    }
}

/* Reads on to the start of the next graph. Returns false at the end of the input. */
static bool find_graph(graphml_file *f, bool keys_allowed)
{
    xml_reader *const x = &f->xml;
    while (xml_next(x)) {
        if (text_is(xml_name(x), "graph"))
            return true;
        if (keys_allowed && text_is(xml_name(x), "key"))
            read_key(f);
        else
            xml_text(x);
    }
    if (xml_next(x))
        input_fail(x->in, "a second XML document follows; give one at a time");
    return false;
}

void open_graphml(reader *from)
{
    input *const in = from->in;
    const text *const end = from->options.end_column, title = from->options.graph_column;
    if (end[0].length > 0 && !(text_among(end[0], "source") && text_among(end[1], "target")))
        input_fail(in, "the ends of a GraphML edge are source and target; give --columns the weight alone");
    graphml_file *const f = from->state = PG_NEW(in->cx, graphml_file, 1);
    *f = (graphml_file){xml_reader_of(in), &from->options, .key = PG_NEW_LIST(in->cx)};
    f->key_table = name_table_of(in->cx, &f->key_ids);
    if (!xml_next(&f->xml) || !text_is(xml_name(&f->xml), "graphml"))
        input_fail(in, "this XML document is not GraphML");
    if (!find_graph(f, true))
        input_fail(in, "the GraphML document has no <graph>");
    assign_roles(f);
    if (title.length > 0 && !f->declared[KEY_TITLE] && !text_is(title, "id"))
        input_fail(in,
                   "--graph-by asks for '%s', but no key for graphs has that name; each <graph> is one, "
                   "named by its id",
                   shown(title).string);
}

static const graphml_key *key_of_data(const graphml_file *f)
{
    const text id = xml_attribute(&f->xml, "key");
    const uint32_t k = id.at ? name_table_find(&f->key_table, id) : PG_NONE;
    if (k == PG_NONE)
        input_fail(f->xml.in, "the key '%s' of this <data> is not declared before the graph",
                   shown(id).string);
    return &f->key.at[k];
}

static void start_graph(graphml_graph *g)
{
    g->directed_at[xml_depth(g->xml)] = text_among(xml_attribute(g->xml, "edgedefault"), "directed");
}

/* Passes over an element, unless edges would be lost with it. */
static void skip_element(xml_reader *x)
{
    if (text_among(xml_name(x), "hyperedge|locator"))
        input_fail(x->in, "a <%s> cannot be read as part of a graph", shown(xml_name(x)).string);
    xml_text(x);
}

/* Reads the rest of a <data> of yEd's, and returns its first label that is not empty. */
static text read_label(graphml_graph *g)
{
    xml_reader *const x = g->xml;
    text label = text_of("");
    bool in_label = false;
    for (const size_t depth = xml_depth(x); xml_depth(x) >= depth;) {
        const bool start = xml_next(x);
        if (in_label && label.length == 0)
            label = text_store(x->in->cx, &g->label, xml_trimmed((text){x->content.at, x->content.count}));
        in_label = start && text_among(xml_name(x), "nodelabel|edgelabel");
    }
    return label;
}

/* Reads an element's next <data>, and returns its key. Returns NULL at the element's end, and at the start of
 * a nested graph, which is then read like the rest of the outer one. */
static const graphml_key *next_data(graphml_graph *g, text *value)
{
    while (xml_next(g->xml)) {
        if (text_is(xml_name(g->xml), "data")) {
            const graphml_key *const key = key_of_data(g->file);
            *value = key->graphics ? read_label(g) : xml_text(g->xml);
            return key;
        }
        if (text_is(xml_name(g->xml), "graph")) {
            start_graph(g);
            break;
        }
        skip_element(g->xml);
    }
    return NULL;
}

/* Notes a name for a node whose id a program may have made up. igraph numbers its nodes n0, n1 and so on.
 * yEd's ids are like those, but with gaps, and within a group like n3::n0. */
static void note_label(graphml_graph *g, const graphml_key *key, text value, pg_vertex v)
{
    text id = name_of(&g->b->names, v);
    uint64_t number = 0;
    if (key->graphics)
        id = take_field(&id, ':');
    if (!take_prefix(&id, "n") || !parse_count(id, UINT64_MAX, &number) || value.length > LONGEST_NAME ||
        (key->graphics && value.length == 0) ||
        (g->labelled.count > 0 && g->labelled.at[g->labelled.count - 1] == v))
        return;
    g->highest_id = key->graphics ? g->highest_id : PG_MAX(g->highest_id, number);
    names_append(g->xml->in->cx, &g->labels, value);
    PG_PUSH(g->xml->in->cx, g->labelled, v);
}

static double coordinate_of(text number)
{
    double value = 0;
    return number.length > 0 && parse_coordinate(xml_trimmed(number), &value) ? value : NAN;
}

static void read_node(graphml_graph *g)
{
    const input *const in = g->xml->in;
    const pg_vertex v = builder_vertex(g->b, needed_attribute(g->xml, "id"));
    const text id = name_of(&g->b->names, v), *const fallback = g->file->fallback;
    while (g->has_node.count <= v)
        PG_PUSH(in->cx, g->has_node, false);
    if (g->has_node.at[v])
        input_fail(in, "there is a second node '%s'", shown(id).string);
    g->has_node.at[v] = true;
    pg_point point = {coordinate_of(fallback[KEY_X]), coordinate_of(fallback[KEY_Y])};
    text value;
    for (const graphml_key *key; (key = next_data(g, &value));) {
        if (key->role == KEY_X)
            point.x = coordinate_of(value);
        if (key->role == KEY_Y)
            point.y = coordinate_of(value);
        if (key->role == KEY_NAME)
            note_label(g, key, value, v);
    }
    if (!isnan(point.x) && !isnan(point.y))
        builder_point(g->b, v, point);
}

/* What no key declares can be an attribute of the <edge> tag: its id, and with some writers its weight.
 * Stores the id, and returns the weight, or 1. While `searching`, it notes the numbers that are not read. */
static decimal read_edge_tag(graphml_graph *g, bool searching)
{
    graphml_file *const f = g->file;
    const names *const attributes = &g->xml->attributes;
    text wanted = f->declared[KEY_WEIGHT] ? text_of("") : f->options->weight_column;
    decimal weight = DECIMAL_ONE;
    for (uint32_t i = 0; i < attributes->end.count; i += 2) {
        const text name = name_of(attributes, i), value = name_of(attributes, i + 1);
        const bool is_id = is_asked_for(name, f->options->id_column);
        if (is_id && !f->declared[KEY_ID])
            text_store(g->xml->in->cx, &g->id, xml_trimmed(value));
        if (is_asked_for(name, wanted)) {
            weight = read_weight(g->xml->in, xml_trimmed(value));
            wanted.length = 0;
        }
        if (searching && !is_id && !text_among(name, "source|target|directed|sourceport|targetport") &&
            looks_like_quantity(xml_trimmed(value)))
            pass_over(&f->choice, name);
    }
    if (wanted.length > 0)
        input_fail(g->xml->in, "--columns asks for the weight '%s', but nothing has that name",
                   shown(wanted).string);
    return weight;
}

/* An attribute that only some edges have is no weight, unless the user or its name says so. */
static decimal missing_weight(graphml_graph *g)
{
    const graphml_file *const f = g->file;
    if (f->fallback[KEY_WEIGHT].length > 0)
        return read_weight(g->xml->in, f->fallback[KEY_WEIGHT]);
    if (!f->choice.guessed_weight)
        input_fail(
            g->xml->in,
            "the edge's weight is missing, and the key '%s' has no default; add one, or say --unweighted",
            f->choice.heading[2].string);
    g->lacks_weight = true;
    return DECIMAL_ONE;
}

/* Gives every edge the weight 1, in place of an attribute that was guessed to be the weight. */
static void drop_weights(graphml_graph *g)
{
    for (size_t e = 0; e < g->b->digits.count; e++) {
        g->b->digits.at[e] = 1;
        g->b->exponent.at[e] = 0;
    }
    file_warn(g->xml->in,
              "every edge weighs 1, because only some have a number for '%s'; --unweighted confirms that",
              g->file->choice.heading[2].string);
}

static void read_edge(graphml_graph *g)
{
    graphml_file *const f = g->file;
    input *const in = g->xml->in;
    const uint64_t line = in->line;
    const text source = text_store(in->cx, &g->source, needed_attribute(g->xml, "source"));
    const text target = text_store(in->cx, &g->target, needed_attribute(g->xml, "target"));
    text value = xml_attribute(g->xml, "directed");
    const bool directed = value.at ? text_among(value, "true|1") : g->directed_at[xml_depth(g->xml) - 1];
    g->directed_seen |= directed;
    g->undirected_seen |= !directed;
    const bool searching = g->b->digits.count < SEARCHED_EDGES && !f->options->unweighted &&
                           f->options->weight_column.length == 0;
    text_store(in->cx, &g->id, f->fallback[KEY_ID]);
    decimal weight = read_edge_tag(g, searching);
    bool missing = f->declared[KEY_WEIGHT];
    bool one_way = f->fallback[KEY_ONE_WAY].length > 0 && means_one_way(f->fallback[KEY_ONE_WAY]);
    for (const graphml_key *key; (key = next_data(g, &value));) {
        value = xml_trimmed(value);
        if (key->role == KEY_WEIGHT) {
            missing = f->choice.guessed_weight && !looks_like_quantity(value);
            weight = missing ? weight : read_weight(in, value);
        } else if (key->role == KEY_ID) {
            text_store(in->cx, &g->id, value);
        } else if (key->role == KEY_ONE_WAY) {
            one_way = means_one_way(value);
        } else if (searching && looks_numeric(value) && looks_like_quantity(value)) {
            pass_over(&f->choice, key->heading);
        }
    }
    builder_named_edge(g->b, source, target, missing ? missing_weight(g) : weight);
    if (f->declared[KEY_ONE_WAY])
        PG_PUSH(in->cx, g->b->one_way, one_way);
    if (f->options->id_column.length > 0)
        builder_edge_id(g->b, (text){g->id.at, g->id.count}, line);
}

static void read_elements(graphml_graph *g)
{
    xml_reader *const x = g->xml;
    start_graph(g);
    if (xml_attribute(x, "id").at)
        text_store(x->in->cx, &g->title, xml_trimmed(xml_attribute(x, "id")));
    for (const size_t depth = xml_depth(x); xml_depth(x) >= depth;) {
        if (!xml_next(x))
            continue;
        const text name = xml_name(x);
        if (text_is(name, "edge"))
            read_edge(g);
        else if (text_is(name, "node"))
            read_node(g);
        else if (g->file->declared[KEY_TITLE] && text_is(name, "data") && xml_depth(x) == depth + 1 &&
                 key_of_data(g->file)->role == KEY_TITLE)
            text_store(x->in->cx, &g->title, xml_trimmed(xml_text(x)));
        else
            skip_element(x);
    }
}

/* Checks that every vertex has its node, and puts the labels in place of the ids if all have distinct ones.
 */
static void name_vertices(graphml_graph *g)
{
    const input *const in = g->xml->in;
    builder_settle(g->b);
    for (pg_vertex v = 0; v < g->b->names.end.count; v++)
        if (v >= g->has_node.count || !g->has_node.at[v])
            input_fail(in, "an edge of this graph ends at '%s', which is no node",
                       shown(name_of(&g->b->names, v)).string);
    const size_t count = g->b->names.end.count;
    if (g->labelled.count < count || g->highest_id >= count)
        return;
    name_table table = name_table_of(in->cx, &g->labels);
    name_table_free(&table);
    if (table.repeated != PG_NONE) {
        input_warn(in, "two nodes have the name '%s', so all go by their ids",
                   shown(name_of(&g->labels, table.repeated)).string);
        return;
    }
    uint32_t *const label = PG_NEW(in->cx, uint32_t, count);
    for (uint32_t k = 0; k < count; k++)
        label[g->labelled.at[k]] = k;
    names_clear(&g->b->names);
    for (pg_vertex v = 0; v < count; v++)
        names_append(in->cx, &g->b->names, name_of(&g->labels, label[v]));
    pg_free(in->cx, label);
    names_free(in->cx, &g->labels);
}

bool read_graphml(reader *from, document *doc)
{
    graphml_file *const f = from->state;
    if (from->graph_count > 0 && !find_graph(f, false))
        return false;
    graphml_graph g = {f, &f->xml, .b = builder_for(from->in)};
    read_elements(&g);
    name_vertices(&g);
    if (g.lacks_weight)
        drop_weights(&g);
    if (g.directed_seen && g.undirected_seen && from->options.merge == MERGE_UNSET)
        input_fail(from->in,
                   "the graph has both directed and undirected edges; --merge none makes an edge of each");
    join_directions(g.b, g.directed_seen || g.b->digits.count == 0 ? LISTS_ARCS : LISTS_ONCE, &from->options);
    if (!g.lacks_weight && !f->warned)
        f->warned = warn_of_choice(&(input){.cx = from->in->cx, .name = from->in->name}, &f->choice);
    builder_finish(g.b, doc);
    if (g.title.count > 0)
        names_append(from->in->cx, &doc->title, (text){g.title.at, g.title.count});
    return true;
}
