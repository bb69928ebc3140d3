/* The members of an object may come in any order, so its type may be the last thing to be known. But no two
 * types of GeoJSON may give a member's name different meanings (RFC 7946, 7.1). So each member is read for
 * what its name says, and the object is checked against its type when it ends. */
#include "formats/geojson/features.h"

#include "formats/table/headings.h"
#include "formats/text/decimal.h"

enum { DEEPEST_COORDINATES = 4, LONGEST_CRS = 4096 };

feature_reader *feature_reader_for(input *in)
{
    pg_context *const cx = in->cx;
    feature_reader *const f = PG_NEW(cx, feature_reader, 1);
    *f = (feature_reader){json_reader_for(in), PG_NEW_LIST(cx), PG_NEW_LIST(cx),
                          .geometry = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)}};
    for (int i = 0; i < WANTED_PROPERTIES; i++)
        f->property[i].value = (text_buffer)PG_NEW_LIST(cx);
    return f;
}

static double take_coordinate(json_reader *r)
{
    double value;
    const text word = json_word(r);
    if (!parse_map_coordinate(word, &value))
        input_fail(r->in, COORDINATE_FAULT ", not '%s'", shown(word).string);
    return value;
}

/* Takes the first two numbers of a position. */
static void take_position(json_reader *r, geometry *g)
{
    const double x = take_coordinate(r);
    if (!json_next_item(r))
        input_fail(r->in, "a position needs two numbers");
    const double y = take_coordinate(r);
    PG_PUSH(r->in->cx, g->position, (pg_point){x, y});
}

/* Takes the like of `1.5,2.5],[3,4` straight from the input's window, which is much faster than going token
 * by token. It stops before the bracket that closes the last such position, and returns false if there is
 * none. */
static bool take_plain_positions(json_reader *r, geometry *g, bool several)
{
    const char *const start = r->at;
    for (const char *at = start;;) {
        double xy[2];
        for (int k = 0; k < 2; k++) {
            at += *at == ' ';
            const size_t length = scan_plain_coordinate((text){at, (size_t)(r->end - at)}, &xy[k]);
            at += length + (at[length] == ' ');
            if (length == 0 || *at++ != ",]"[k])
                return r->at != start;
        }
        PG_PUSH(r->in->cx, g->position, (pg_point){xy[0], xy[1]});
        r->at = at - 1;
        if (!several || at[0] != ',' || at[1 + (at[1] == ' ')] != '[')
            return true;
        at += 2 + (at[1] == ' ');
    }
}

/* Makes a part of each array of positions. Until the type is known, they are all taken for rings. */
static void take_coordinates(feature_reader *f, open_object *o)
{
    json_reader *const r = f->json;
    const int outside = r->depth;
    part_kind kind = PART_SHELL;
    if (o->has_coordinates || f->geometry.part.count > o->first_part)
        input_fail(r->in, "this object has its geometry twice");
    o->has_coordinates = true;
    for (json_open(r, '['); r->depth > outside;) {
        const int depth = r->depth - outside;
        if (!json_next_item(r)) {
            end_part(r->in->cx, &f->geometry, kind);
            kind = depth + 1 == o->depth ? PART_HOLE : PART_SHELL;
        } else if (json_peek(r) == '[' && depth < DEEPEST_COORDINATES) {
            json_open(r, '[');
        } else {
            if (!take_plain_positions(r, &f->geometry, depth > 1))
                take_position(r, &f->geometry);
            if (o->depth > 0 && o->depth != depth)
                input_fail(r->in, "the coordinates are not all equally deep in brackets");
            o->depth = depth;
            while (json_next_item(r))
                json_skip(r);
        }
    }
    end_part(r->in->cx, &f->geometry, kind);
}

static void take_type(json_reader *r, open_object *o)
{
    const text name = json_string(r);
    o->kind = text_is(name, "Feature")             ? FEATURE
              : text_is(name, "FeatureCollection") ? FEATURE_COLLECTION
                                                   : GEOMETRY;
    o->type = o->kind == GEOMETRY ? geometry_type_named(name) : NULL;
    if (o->kind == GEOMETRY && !o->type && !text_is(name, "GeometryCollection"))
        input_fail(r->in, "'%s' is no type of GeoJSON; ogr2ogr -f GeoJSON converts other formats",
                   shown(name).string);
}

/* Takes any value. Returns it if it is a string or a word other than null, and otherwise nothing. */
static text take_scalar(json_reader *r)
{
    const int next = json_peek(r);
    if (next == '"')
        return json_string(r);
    if (next != '[' && next != '{' && next != 'n')
        return json_word(r);
    json_skip(r);
    return text_of("");
}

/* Takes the value of a property, or with `is_id` of the feature's own member `id`. */
static void take_property(feature_reader *f, text name, bool is_id)
{
    json_reader *const r = f->json;
    property_match match[WANTED_PROPERTIES] = {NOT_FOUND};
    bool wanted = false;
    for (int i = 0; i < WANTED_PROPERTIES; i++) {
        const text own = f->property[i].name;
        if (own.length > 0 && is_wanted_heading(name, own))
            match[i] = is_id ? FEATURE_ID : text_equal(name, own) ? EXACT_NAME : IN_OTHER_CASE;
        wanted |= match[i] > f->property[i].match;
    }
    if (!wanted) {
        json_skip(r);
        return;
    }
    const bool compound = json_peek(r) == '[' || json_peek(r) == '{';
    const text value = take_scalar(r);
    for (int i = 0; i < WANTED_PROPERTIES; i++) {
        wanted_property *const p = &f->property[i];
        if (match[i] > p->match) {
            p->match = match[i];
            p->compound = compound;
            text_store(r->in->cx, &p->value, value);
        }
    }
}

/* The member `crs` is from before RFC 7946, and GDAL writes it for any other system than WGS 84. Its
 * properties have a name, a link, or in the oldest files a code of EPSG. */
static void take_crs(feature_reader *f)
{
    json_reader *const r = f->json;
    text name;
    for (json_open(r, '{'); json_next_member(r, &name);) {
        if (!text_is(name, "properties") || json_peek(r) != '{') {
            json_skip(r);
            continue;
        }
        for (json_open(r, '{'); json_next_member(r, &name);) {
            const bool code = text_is(name, "code"), naming = code || text_among(name, "name|href");
            const text value = take_scalar(r);
            if (naming && value.length > 0 && value.length <= LONGEST_CRS) {
                text_store(r->in->cx, &f->crs, text_of(code ? "EPSG:" : ""));
                text_append(r->in->cx, &f->crs, value);
            }
        }
    }
}

static void open_value(feature_reader *f, char bracket, bool at_feature_level)
{
    json_open(f->json, bracket);
    if (at_feature_level) {
        clear_geometry(&f->geometry);
        for (int i = 0; i < WANTED_PROPERTIES; i++) {
            f->property[i].match = NOT_FOUND;
            f->property[i].compound = false;
            f->property[i].value.count = 0;
        }
    }
    const input *const in = f->json->in;
    PG_PUSH(in->cx, f->open,
            (open_object){bracket == '[', at_feature_level, .first_part = f->geometry.part.count,
                          .line = in->line});
}

static void take_member(feature_reader *f, open_object *o, text name)
{
    json_reader *const r = f->json;
    const int next = json_peek(r);
    if (text_is(name, "type")) {
        take_type(r, o);
    } else if (text_is(name, "coordinates") && next != 'n') {
        take_coordinates(f, o);
    } else if (text_is(name, "geometry") && next != 'n') {
        open_value(f, '{', false);
    } else if (text_is(name, "geometries")) {
        open_value(f, '[', false);
    } else if (text_is(name, "features") && f->open.count == 1) {
        open_value(f, '[', true);
    } else if (text_is(name, "properties") && o->at_feature_level && next == '{') {
        for (json_open(r, '{'); json_next_member(r, &name);)
            take_property(f, name, false);
    } else if (text_is(name, "id") && o->at_feature_level) {
        take_property(f, name, true);
    } else if (text_is(name, "crs") && next == '{') {
        take_crs(f);
    } else {
        json_skip(r);
    }
}

static _Noreturn void refuse_object(const feature_reader *f, const open_object *o, const char *fault)
{
    f->json->in->line = o->line;
    input_fail(f->json->in, "this %s %s", o->type ? o->type->name : "object", fault);
}

/* Checks an object that has ended, and gives its parts their kind. */
static void close_object(feature_reader *f, const open_object *o)
{
    if (o->kind == UNTYPED)
        refuse_object(f, o, "has no type, so it is not GeoJSON; ogr2ogr -f GeoJSON converts other formats");
    if ((o->kind == FEATURE && !o->at_feature_level) || (o->kind == FEATURE_COLLECTION && f->open.count > 0))
        refuse_object(f, o, "has a type that cannot stand here");
    if (o->has_coordinates && !o->type)
        refuse_object(f, o, "has coordinates, which its type cannot have");
    if (o->type && o->depth > 0 && o->depth != o->type->depth)
        refuse_object(f, o, "has too many or too few brackets round its coordinates");
    for (size_t part = o->first_part; o->type && o->type->kind != PART_SHELL && part < f->geometry.part.count;
         part++)
        f->geometry.part.at[part].kind = o->type->kind;
}

bool next_feature(feature_reader *f)
{
    json_reader *const r = f->json;
    for (;;) {
        if (f->open.count == 0) {
            if (json_peek(r) == JSON_END)
                return false;
            open_value(f, json_peek(r) == '[' ? '[' : '{', true);
        }
        open_object *const o = &f->open.at[f->open.count - 1];
        text name;
        if (o->is_array && json_next_item(r)) {
            open_value(f, '{', o->at_feature_level);
        } else if (o->is_array) {
            f->open.count--;
        } else if (json_next_member(r, &name)) {
            take_member(f, o, name);
        } else {
            f->open.count--;
            close_object(f, o);
            f->line = o->line;
            if (o->at_feature_level)
                return o->kind != FEATURE_COLLECTION;
        }
    }
}
