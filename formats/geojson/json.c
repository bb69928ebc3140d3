/* JSON after RFC 8259. Besides, a value may be NaN or Infinity, as Python writes them, and the record
 * separator of RFC 8142 counts as white space. */
#include "formats/geojson/json.h"

#include "formats/text/decimal.h"

enum {
    LONGEST_WORD = 1024, /* no double needs so many digits */
    LONGEST_ESCAPE_PAIR = 12,
    RECORD_SEPARATOR = 0x1e,
};

/* Sees to it that so many bytes lie ahead, unless the input ends sooner. */
static void look_ahead(json_reader *r, size_t count)
{
    if ((size_t)(r->end - r->at) >= count)
        return;
    input *const in = r->in;
    input_skip(in, (size_t)(r->at - input_peek(in, 0).at));
    const text ahead = input_peek(in, count);
    in->window.at[in->window.count] = '\0';
    r->at = ahead.at;
    r->end = ahead.at + ahead.length;
}

json_reader *json_reader_for(input *in)
{
    json_reader *const r = PG_NEW(in->cx, json_reader, 1);
    const char *const start = input_peek(in, 0).at;
    *r = (json_reader){in, start, start, .string = PG_NEW_LIST(in->cx)};
    in->line = 1;
    look_ahead(r, 1);
    return r;
}

int json_skip_white(json_reader *r)
{
    for (;; r->at++) {
        look_ahead(r, 2);
        const char c = *r->at;
        if (c != ' ' && c != '\n' && c != '\t' && c != '\r' && c != RECORD_SEPARATOR)
            return r->at == r->end ? JSON_END : (uint8_t)c;
        r->in->line += c == '\n' || (c == '\r' && r->at[1] != '\n');
    }
}

void json_fail(json_reader *r, const char *expected)
{
    enum { SHOWN = 20 };
    if (json_peek(r) == JSON_END)
        input_fail(r->in, "the JSON is cut short where %s should be", expected);
    look_ahead(r, 2 * SHOWN);
    text rest = {r->at, PG_MIN((size_t)(r->end - r->at), SHOWN)}, found = rest;
    while (rest.length < 2 * SHOWN && (rest.at[rest.length] & 0xc0) == 0x80)
        rest.length++;
    take_line(&rest, &found);
    input_fail(r->in, "expected %s at '%s'", expected, shown(found).string);
}

void json_open(json_reader *r, char bracket)
{
    if (json_peek(r) != bracket)
        json_fail(r, bracket == '[' ? "an array" : "an object");
    if (r->depth == DEEPEST_JSON)
        input_fail(r->in, "the JSON is nested more than %d deep", DEEPEST_JSON);
    r->at++;
    r->closer[r->depth++] = bracket == '[' ? ']' : '}';
    r->fresh = true;
}

bool json_next_item(json_reader *r)
{
    const int next = json_peek(r);
    const char closer = r->closer[r->depth - 1];
    const bool first = r->fresh;
    r->fresh = false;
    if (next == closer) {
        r->at++;
        r->depth--;
        return false;
    }
    if (!first && next != ',')
        json_fail(r, closer == ']' ? "',' or ']'" : "',' or '}'");
    r->at += !first;
    return true;
}

bool json_next_member(json_reader *r, text *name)
{
    if (!json_next_item(r))
        return false;
    *name = json_string(r);
    /* Skipping white space may move the window, which the name points into, so then the name is copied. */
    if (r->at[0] != ':' || (uint8_t)r->at[1 + (r->at[1] == ' ')] <= ' ') {
        if (name->at != r->string.at)
            *name = text_store(r->in->cx, &r->string, *name);
        if (json_peek(r) != ':')
            json_fail(r, "':'");
    }
    r->at++;
    return true;
}

/* Returns the value of the like of \u00e9, or -1. */
static int32_t code_unit_at(const char *at)
{
    int32_t unit = at[0] == '\\' && at[1] == 'u' ? 0 : -1;
    for (int i = 2; i < 6 && unit >= 0; i++)
        unit = hex_value(lower_case(at[i])) < 0 ? -1 : 16 * unit + hex_value(lower_case(at[i]));
    return unit;
}

/* Half a surrogate pair becomes the replacement character. */
static void take_escape(json_reader *r)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    look_ahead(r, LONGEST_ESCAPE_PAIR);
    const char *const letter = r->at[1] ? strchr(letters, r->at[1]) : NULL;
    int32_t code = letter ? meanings[letter - letters] : code_unit_at(r->at);
    if (code < 0)
        json_fail(r, "an escape such as \\n or \\u00e9");
    r->at += letter ? 2 : 6;
    const int32_t low = code >> 10 == 0xd800 >> 10 ? code_unit_at(r->at) : 0;
    if (low >= 0xdc00 && low < 0xe000) {
        code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
        r->at += 6;
    }
    append_utf8(r->in->cx, &r->string, code >= 0xd800 && code < 0xe000 ? 0xfffd : (uint32_t)code);
}

/* Returns the first quote, backslash or control character. The window has slack, so it is read by the word.
 */
static inline const char *find_special(const char *at)
{
    const uint64_t each = EACH_BYTE;
    for (;; at += 8) {
        const uint64_t word = load_word(at, 8);
        const uint64_t borrows =
            ((word ^ '"' * each) - each) | ((word ^ '\\' * each) - each) | (word - ' ' * each);
        const uint64_t found = borrows & ~word & 0x80 * each;
        if (found)
            return at + __builtin_ctzll(found) / 8;
    }
}

/* Copies a string that has escapes, or goes on beyond the window. */
static text copy_string(json_reader *r)
{
    for (r->string.count = 0;;) {
        const char *stop = find_special(r->at);
        while (*stop == '\t')
            stop = find_special(stop + 1);
        text_append(r->in->cx, &r->string, (text){r->at, (size_t)(stop - r->at)});
        r->at = stop + (*stop == '"');
        if (*stop == '"')
            return (text){r->string.at, r->string.count};
        if (r->string.count > LONGEST_LINE)
            input_fail(r->in, "a string is longer than %d MiB", LONGEST_LINE >> 20);
        if (*stop == '\\')
            take_escape(r);
        else if (stop == r->end && !input_is_all_read(r->in))
            look_ahead(r, 1);
        else
            input_fail(r->in, stop == r->end ? "the JSON is cut short in a string"
                                             : "a string is not closed, or holds a control character");
    }
}

text json_string(json_reader *r)
{
    if (json_peek(r) != '"')
        json_fail(r, "a string");
    const char *const start = ++r->at, *const stop = find_special(start);
    if (*stop != '"')
        return copy_string(r);
    r->at = stop + 1;
    return (text){start, (size_t)(stop - start)};
}

/* Digits, letters, signs and the point all lie from + to z. Three marks that can end a word do too. */
static bool is_in_word(char c)
{
    return c >= '+' && c <= 'z' && c != ',' && c != ']' && c != ':';
}

text json_word(json_reader *r)
{
    json_peek(r);
    look_ahead(r, LONGEST_WORD + 1);
    const char *stop = r->at;
    while (is_in_word(*stop))
        stop++;
    const text word = {r->at, (size_t)(stop - r->at)};
    if (word.length == 0 || word.length > LONGEST_WORD)
        json_fail(r, "a value");
    r->at = stop;
    return word;
}

static void skip_word(json_reader *r)
{
    const text word = json_word(r);
    if (!text_is(word, "null") && parse_decimal(word, &(decimal){0}) == NUMBER_MALFORMED &&
        !text_among(word, "true|false|nan|infinity|-infinity"))
        input_fail(r->in, "expected a value at '%s'", shown(word).string);
}

void json_skip(json_reader *r)
{
    const int depth = r->depth;
    do {
        const int next = json_peek(r);
        if (next == '[' || next == '{')
            json_open(r, (char)next);
        else if (next == '"')
            json_string(r);
        else
            skip_word(r);
        for (text name; r->depth > depth;)
            if (r->closer[r->depth - 1] == ']' ? json_next_item(r) : json_next_member(r, &name))
                break;
    } while (r->depth > depth);
}
