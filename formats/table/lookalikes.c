/* Warns of a name with a stray bracket, and of two names that look like spellings of one.
 *
 * A name is folded to a form that its other spellings share. Few names change by that, and only those are
 * looked up. */
#include "formats/table/layout.h"

enum { LONGEST_NUMBER = 32 }; /* of which parse_decimal keeps every digit */
enum { NO_BREAK_SPACE = 0xa0, ZERO_WIDTH_SPACE = 0x200b, REPLACEMENT_CHARACTER = 0xfffd };
enum { FIRST_COMBINING_MARK = 0x300, LAST_COMBINING_MARK = 0x36f };

/* The Latin, Greek and Cyrillic letters that Unicode can also spell as a letter and marks, and a few more. */
static bool is_accented(uint32_t code)
{
    static const uint16_t range[][2] = {{0xc0, 0x24f},  {0x386, 0x390}, {0x3aa, 0x3b0},
                                        {0x3ca, 0x3ce}, {0x400, 0x40f}, {0x419, 0x419},
                                        {0x439, 0x439}, {0x450, 0x45f}, {0x1e00, 0x1fff}};
    for (size_t i = 0; i < sizeof range / sizeof *range; i++)
        if (code >= range[i][0] && code <= range[i][1])
            return true;
    return false;
}

/* How a name differs from its folded form. */
typedef enum { UNCHANGED, PRECOMPOSED, DECOMPOSED, RESPELT } folding;

/* Every accented letter becomes one placeholder, and unusual spaces become usual or go. */
static folding fold_letters(pg_context *cx, text name, text_buffer *folded)
{
    folding result = UNCHANGED;
    for (size_t length = 0, letter = 0; name.length > 0; name = text_after(name, PG_MAX(length, 1))) {
        uint32_t code = 0;
        length = utf8_character(name, &code);
        const bool mark = code >= FIRST_COMBINING_MARK && code <= LAST_COMBINING_MARK,
                   space = code == NO_BREAK_SPACE || code == ZERO_WIDTH_SPACE;
        const folding change = space               ? RESPELT
                               : mark              ? DECOMPOSED
                               : is_accented(code) ? PRECOMPOSED
                                                   : UNCHANGED;
        result = PG_MAX(result, change);
        if (mark)
            folded->count = letter;
        letter = folded->count;
        if (code != ZERO_WIDTH_SPACE)
            append_utf8(cx, folded, space ? ' ' : change == UNCHANGED ? code : REPLACEMENT_CHARACTER);
    }
    return result;
}

/* Takes off punctuation at the end, writes a number plainly, or else folds the letters if they need it. */
static folding fold(text name, bool by_letters, output *folded)
{
    const char first = name.at[0], last = name.at[name.length - 1];
    folded->buffer.count = 0;
    const bool punctuated = last == ',' || last == ';' || last == ':';
    if (punctuated || first == ' ' || last == ' ') {
        put_text(folded, text_trimmed((text){name.at, name.length - punctuated}));
        return RESPELT;
    }
    decimal number;
    uint64_t count = 0;
    if ((is_digit(first) || first == '+' || first == '.') && name.length <= LONGEST_NUMBER &&
        (first == '0' || !parse_count(name, UINT64_MAX, &count)) &&
        parse_decimal(name, &number) == NUMBER_OK) {
        put_weight(folded, number.digits, number.exponent);
        return text_equal(name, output_text(folded)) ? UNCHANGED : RESPELT;
    }
    return by_letters ? fold_letters(folded->cx, name, &folded->buffer) : UNCHANGED;
}

/* The first name that folds to some form. */
typedef struct {
    pg_vertex vertex;
    folding kind;
} first_spelling;

/* Finds two vertices whose names are spellings of one; false if there are none. Letters need folding only if
 * some name has a combining mark or an unusual space. */
static bool find_lookalikes(builder *b, pg_vertex pair[2])
{
    pg_context *const cx = b->in->cx;
    const char *const all = b->names.bytes.at;
    const bool by_letters =
        strpbrk(all, "\xcc\xcd") || strstr(all, "\xc2\xa0") || strstr(all, "\xe2\x80\x8b");
    PG_LIST(first_spelling) first = PG_NEW_LIST(cx);
    names forms = {0};
    name_table table = name_table_of(cx, &forms);
    output *const folded = output_to_memory(cx);
    for (pg_vertex v = 0; v < b->names.end.count; v++) {
        const text name = name_of(&b->names, v);
        const folding kind = name.length > 0 ? fold(name, by_letters, folded) : UNCHANGED;
        if (kind == UNCHANGED)
            continue;
        const text form = text_trimmed(output_text(folded));
        const uint32_t k = name_table_add(&table, &forms, form);
        if (k == first.count)
            PG_PUSH(cx, first, (first_spelling){v, kind});
        pair[0] = first.at[k].vertex != v && (kind == RESPELT || kind != first.at[k].kind)
                      ? first.at[k].vertex
                      : builder_find(b, form);
        pair[1] = v;
        if (pair[0] != PG_NONE && pair[0] != v)
            return true;
    }
    return false;
}

static bool has_stray_bracket(text name)
{
    static const signed char depth_of[256] = {
        ['('] = 1, ['['] = 1, ['{'] = 1, [')'] = -1, [']'] = -1, ['}'] = -1};
    if (name.length == 0 || !(depth_of[(uint8_t)name.at[0]] || depth_of[(uint8_t)name.at[name.length - 1]]))
        return false;
    int depth = 0;
    for (size_t i = 0; i < name.length; i++)
        depth += depth_of[(uint8_t)name.at[i]];
    return depth != 0;
}

/* Most large graphs are numbered, without leading zeros or with all names of one length. */
static bool are_plain_numbers(const names *list)
{
    bool plain = strspn(list->bytes.at, "0123456789") == list->bytes.count;
    for (uint32_t v = 0, start = 0; plain && v < list->end.count; start = list->end.at[v++])
        if (list->bytes.at[start] == '0')
            plain = list->end.at[v] - start == 1 ||
                    list->bytes.count == (size_t)(list->end.at[v] - start) * list->end.count;
    return plain;
}

void review_names(builder *b)
{
    b->names.bytes.at[b->names.bytes.count] = '\0'; /* in the buffer's slack, so that libc can search it */
    if (are_plain_numbers(&b->names))
        return;
    for (pg_vertex v = 0; v < b->names.end.count; v++) {
        if (has_stray_bracket(name_of(&b->names, v))) {
            file_warn(b->in,
                      "the name '%s' has a stray bracket, as if a list were cut up; give the right "
                      "--delimiter, or pipe it through tr -d '[](){}'",
                      shown(name_of(&b->names, v)).string);
            return;
        }
    }
    const pg_mark mark = pg_take_mark(b->in->cx);
    pg_vertex pair[2];
    if (find_lookalikes(b, pair) && edges_between(b, pair[0], pair[1]) == 0)
        file_warn(b->in,
                  "'%s' and '%s' are two vertices, but look like two spellings of one, by their digits, "
                  "punctuation or Unicode accents; if they are one, spell them alike",
                  shown(name_of(&b->names, pair[0])).string, shown(name_of(&b->names, pair[1])).string);
    pg_release(b->in->cx, mark);
}
