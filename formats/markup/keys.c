#include "formats/markup/keys.h"

enum { MOST_KEYS = 1 << 16 };

/* Where NetworkX takes names for ids, it repeats one for each domain and each type of value. */
static void redeclare(const xml_reader *x, key_set *keys, uint32_t k, text heading, key again)
{
    if (!text_equal(heading, name_of(&keys->headings, k)))
        input_fail(x->in, "two keys have the id '%s'", shown(name_of(&keys->ids, k)).string);
    keys->key.at[k].has_default &= keys->key.at[k].edges || !again.edges; /* that of nodes is no weight */
    keys->key.at[k].edges |= again.edges;
    keys->key.at[k].nodes |= again.nodes;
    keys->key.at[k].graphs |= again.graphs;
    keys->key.at[k].numeric |= again.numeric;
}

static void read_default(xml_reader *x, key_set *keys, key *declared)
{
    while (xml_next(x) == XML_START) {
        const bool is_default = text_is(xml_name(x), "default") && !declared->has_default;
        const text value = xml_text(x);
        if (is_default)
            text_append(x->in->cx, &keys->defaults.bytes, value);
        declared->has_default |= is_default;
    }
    names_append(x->in->cx, &keys->defaults, text_of(""));
}

void read_key(xml_reader *x, key_set *keys)
{
    pg_context *const cx = x->in->cx;
    const text id = xml_attribute(x, "id"), name = xml_attribute(x, "attr.name");
    const bool graphics = text_among(xml_attribute(x, "yfiles.type"), "nodegraphics|edgegraphics");
    const text heading = name.at ? name : graphics ? text_of("label") : id, domain = xml_attribute(x, "for");
    if (!keys->table.slot)
        keys->table = name_table_of(cx, &keys->ids);
    if (!id.at)
        input_fail(x->in, "this <key> has no id");
    if (keys->key.count == MOST_KEYS)
        input_fail(x->in, "too many keys; the limit is %d", MOST_KEYS);
    key declared = {
        .edges = !domain.at || text_among(domain, "edge|all"),
        .nodes = !domain.at || text_among(domain, "node|all"),
        .graphs = !domain.at || text_among(domain, "graph|all"),
        .numeric = text_among(xml_attribute(x, "attr.type"), "int|long|float|double"),
        .graphics = graphics,
        .role = KEY_OTHER,
    };
    const uint32_t k = name_table_add(&keys->table, &keys->ids, id);
    if (k < keys->key.count) {
        redeclare(x, keys, k, heading, declared);
        xml_text(x);
        return;
    }
    names_append(cx, &keys->headings, heading);
    read_default(x, keys, &declared);
    PG_PUSH(cx, keys->key, declared);
}

static bool is_asked_for(const key_set *keys, uint32_t k, text wanted)
{
    return wanted.length > 0 && is_wanted_heading(name_of(&keys->headings, k), wanted);
}

/* Returns a key of the weight, or NO_COLUMN. */
static size_t weight_key(const input *in, key_set *keys, const read_options *options)
{
    const text wanted = options->weight_column;
    names distinct = {0};
    name_table table = name_table_of(in->cx, &distinct);
    uint32_t *const first_key = PG_NEW(in->cx, uint32_t, keys->key.count);
    candidates list = {0};
    bool found = wanted.length == 0;
    for (uint32_t k = 0; k < keys->key.count; k++) {
        if (!keys->key.at[k].edges || is_asked_for(keys, k, options->id_column))
            continue;
        const size_t known = distinct.end.count;
        const text heading = name_of(&keys->headings, k);
        const uint32_t number = name_table_add(&table, &distinct, heading);
        if (number == known)
            first_key[number] = k;
        PG_PUSH(in->cx, list,
                (candidate){heading, first_key[number], keys->key.at[k].numeric, keys->key.at[k].numeric});
        found |= is_wanted_heading(heading, wanted);
    }
    return found ? choose_weight(in, &list, wanted, &keys->choice) : NO_COLUMN;
}

void assign_roles(const input *in, key_set *keys, const read_options *options)
{
    const size_t weight = options->unweighted ? NO_COLUMN : weight_key(in, keys, options);
    bool named = false;
    for (uint32_t k = 0; k < keys->key.count; k++)
        named |= keys->key.at[k].nodes && text_is(name_of(&keys->headings, k), "name");
    for (uint32_t k = 0; k < keys->key.count; k++) {
        key *const one = &keys->key.at[k];
        const text heading = name_of(&keys->headings, k);
        if (one->edges && is_asked_for(keys, k, options->id_column))
            one->role = KEY_ID;
        else if (one->graphs && is_asked_for(keys, k, options->graph_column))
            one->role = KEY_TITLE;
        else if (one->edges && weight != NO_COLUMN &&
                 text_equal(heading, name_of(&keys->headings, (uint32_t)weight)))
            one->role = KEY_WEIGHT;
        else if (one->nodes)
            one->role = text_among(heading, "x")                             ? KEY_X
                        : text_among(heading, "y")                           ? KEY_Y
                        : (named ? text_is(heading, "name") : one->graphics) ? KEY_NAME
                                                                             : KEY_OTHER;
        if (one->role == KEY_OTHER && one->edges && heading_among(heading, "oneway"))
            one->role = KEY_ONE_WAY;
        if (one->role == KEY_OTHER)
            continue;
        keys->declared[one->role] = true;
        if (one->has_default)
            keys->otherwise[one->role] = name_of(&keys->defaults, k);
    }
}

uint32_t key_of_data(const xml_reader *x, const key_set *keys)
{
    const text id = xml_attribute(x, "key");
    const uint32_t k = id.at && keys->table.slot ? name_table_find(&keys->table, id) : PG_NONE;
    if (k == PG_NONE)
        input_fail(x->in, "the key '%s' of this <data> is not declared before the graph", shown(id).string);
    return k;
}
