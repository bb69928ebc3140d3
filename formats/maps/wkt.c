/* Reads Well-Known Text, such as LINESTRING (0 0, 3 4). Heights and measures are passed over. */
#include "formats/maps/geometry.h"

#include "formats/text/decimal.h"

static bool is_letter(char c)
{
    return lower_case(c) >= 'a' && lower_case(c) <= 'z';
}

/* Passes over white space, and returns whether anything follows it. */
static bool skip_white(text *rest)
{
    while (rest->length > 0 && (is_blank(rest->at[0]) || rest->at[0] == '\n'))
        *rest = text_after(*rest, 1);
    return rest->length > 0;
}

static bool take_mark(text *rest, char mark)
{
    const bool found = skip_white(rest) && rest->at[0] == mark;
    *rest = text_after(*rest, found);
    return found;
}

static text take_letters(text *rest)
{
    skip_white(rest);
    text word = {rest->at, 0};
    while (word.length < rest->length && is_letter(rest->at[word.length]))
        word.length++;
    *rest = text_after(*rest, word.length);
    return word;
}

/* Takes a word if it is one of `choices`, as text_among has them. */
static bool take_keyword(text *rest, const char *choices)
{
    text after = *rest;
    const bool found = text_among(take_letters(&after), choices);
    *rest = found ? after : *rest;
    return found;
}

text take_srid(text *rest)
{
    text after = *rest, digits = {rest->at, 0};
    if (!take_prefix(&after, "SRID="))
        return digits;
    for (digits.at = after.at; after.length > 0 && is_digit(after.at[0]); digits.length++)
        after = text_after(after, 1);
    if (!take_prefix(&after, ";"))
        return (text){rest->at, 0};
    *rest = after;
    return digits;
}

/* Takes the like of `LINESTRING Z`, which some programs write as one word. The type of a collection is NULL.
 */
static bool take_type(text *rest, const geometry_type **type)
{
    text after = *rest, word = take_letters(&after);
    for (const char *suffix = "mz"; *suffix; suffix++)
        word.length -= word.length > 0 && lower_case(word.at[word.length - 1]) == *suffix;
    *type = geometry_type_named(word);
    if (!*type && !text_among(word, "geometrycollection"))
        return false;
    take_keyword(&after, "z|m|zm");
    *rest = after;
    return true;
}

bool is_wkt(text cell, part_kind *kind)
{
    const geometry_type *type;
    cell = text_trimmed(cell);
    take_srid(&cell);
    if (!take_type(&cell, &type))
        return false;
    *kind = type ? type->kind : PART_LINE;
    if (take_keyword(&cell, "empty"))
        return cell.length == 0;
    size_t depth = take_mark(&cell, '('), i = 0;
    if (depth == 0)
        return false;
    for (; i < cell.length && depth > 0; i++)
        depth = depth + (cell.at[i] == '(') - (cell.at[i] == ')');
    return depth == 0 && i == cell.length;
}

text find_wkt(text any)
{
    if (!memchr(any.at, '(', any.length))
        return text_after(any, any.length);
    while (skip_white(&any)) {
        const geometry_type *type;
        text after = any;
        if (take_type(&after, &type) && take_mark(&after, '('))
            break;
        if (take_letters(&any).length == 0)
            any = text_after(any, 1);
    }
    return any;
}

static text take_number(text *rest)
{
    skip_white(rest);
    text number = {rest->at, 0};
    while (number.length < rest->length && rest->at[number.length] > ')' && rest->at[number.length] != ',')
        number.length++;
    *rest = text_after(*rest, number.length);
    return number;
}

/* Takes the like of `1.5 2.5, 3 4`, up to the last position that is so plain. Returns false if there is none.
 */
static bool take_plain_positions(pg_context *cx, text *rest, geometry *g)
{
    const char *const start = rest->at;
    for (text after = *rest; after.length > 0; after = text_after(after, 1)) {
        pg_point p;
        take_prefix(&after, " ");
        const size_t x_length = scan_plain_coordinate(after, &p.x);
        after = text_after(after, x_length);
        const size_t y_length =
            x_length > 0 && take_prefix(&after, " ") ? scan_plain_coordinate(after, &p.y) : 0;
        after = text_after(after, y_length);
        if (y_length == 0 || !(text_starts(after, ",") || text_starts(after, ")")))
            break;
        PG_PUSH(cx, g->position, p);
        *rest = after;
        if (after.at[0] == ')')
            break;
    }
    return rest->at != start;
}

static const char *take_position(pg_context *cx, text *rest, geometry *g)
{
    double xy[2];
    for (int k = 0; k < 2; k++) {
        text after = *rest;
        if (!parse_map_coordinate(take_number(&after), &xy[k]))
            return COORDINATE_FAULT;
        *rest = after;
    }
    for (int k = 0; k < 2; k++) {
        text after = *rest;
        const text number = take_number(&after);
        if (parse_decimal(number, &(decimal){0}) != NUMBER_MALFORMED || text_among(number, "nan"))
            *rest = after;
    }
    PG_PUSH(cx, g->position, (pg_point){xy[0], xy[1]});
    return NULL;
}

/* Takes the brackets after a type. Each turn of the loop takes positions, or EMPTY, and the brackets round
 * them. The positions of a MULTIPOINT may have brackets of their own or not. */
static const char *take_body(pg_context *cx, text *rest, const geometry_type *type, geometry *g)
{
    const int deepest = type->kind == PART_POINTS ? type->depth : type->depth - 1;
    part_kind kind = type->kind;
    int depth = 0;
    do {
        while (depth < deepest && take_mark(rest, '('))
            depth++;
        if (depth == deepest || !take_keyword(rest, "empty")) {
            if (depth < (type->kind == PART_POINTS ? 1 : deepest))
                return "expected '('";
            const char *const fault = take_plain_positions(cx, rest, g) ? NULL : take_position(cx, rest, g);
            if (fault)
                return fault;
        }
        for (; depth > 0 && take_mark(rest, ')'); depth--) {
            end_part(cx, g, kind);
            kind = type->kind == PART_SHELL && depth == deepest ? PART_HOLE : type->kind;
        }
    } while (depth > 0 && take_mark(rest, ','));
    return depth > 0 ? "expected ',' or ')'" : NULL;
}

const char *take_wkt(pg_context *cx, text *rest, geometry *g)
{
    for (size_t open_collections = 0;;) {
        const geometry_type *type;
        if (!take_type(rest, &type))
            return "expected a geometry such as LINESTRING (0 0, 3 4); ogr2ogr -nlt CONVERT_TO_LINEAR makes one of a curve";
        if (!type && take_mark(rest, '(')) {
            open_collections++;
            continue;
        }
        const char *const fault = type                          ? take_body(cx, rest, type, g)
                                  : take_keyword(rest, "empty") ? NULL
                                                                : "expected '('";
        if (fault)
            return fault;
        while (open_collections > 0 && take_mark(rest, ')'))
            open_collections--;
        if (open_collections == 0)
            return NULL;
        if (!take_mark(rest, ','))
            return "expected ',' or ')'";
    }
}
