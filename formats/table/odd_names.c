/* Warns of names that are probably no vertices, and of two that look like spellings of one. */
#include "formats/table/layout.h"

enum { LONGEST_NUMBER = 32 }; /* of which parse_decimal keeps every digit */
enum { MOST_TYPED_NAMES = 10000 };
enum { NO_BREAK_SPACE = 0xa0, ZERO_WIDTH_SPACE = 0x200b, WIDE_SPACE = 0xff00, WIDE_TILDE = 0xff5e };
#define MARK_BYTES "\xcc\xcd" /* with which UTF-8 starts a combining mark */
#define ACCENTED "\x01"

bool is_missing_value(text name)
{
    static const char *const values[] = {"NA", "NaN", "nan", "NULL", "None", "N/A", "#N/A", "<NA>"};
    for (size_t i = 0; name.length <= strlen("NULL") && i < sizeof values / sizeof *values; i++)
        if (name.at[0] == values[i][0] && text_is(name, values[i]))
            return true;
    return false;
}

/* The combining marks, and the Latin, Greek and Cyrillic letters that can be spelt with them. */
static bool is_accented(uint32_t code)
{
    static const uint16_t range[][2] = {{0xc0, 0x390},  {0x3aa, 0x3b0}, {0x3ca, 0x3ce}, {0x400, 0x40f},
                                        {0x419, 0x419}, {0x439, 0x439}, {0x450, 0x45f}, {0x1e00, 0x1fff}};
    for (size_t i = 0; i < sizeof range / sizeof *range; i++)
        if (code >= range[i][0] && code <= range[i][1])
            return true;
    return false;
}

/* Wide letters and unusual spaces become usual, and capitals small, except in a name of one letter.
 * With `accents`, every accented letter becomes one placeholder, however it is spelt. */
static void fold_letters(pg_context *cx, text name, bool accents, text_buffer *folded)
{
    const bool caseless = name.length > utf8_character(name, &(uint32_t){0});
    for (size_t length = 0, letter = 0; name.length > 0; name = text_after(name, PG_MAX(length, 1))) {
        uint32_t code = 0;
        length = utf8_character(name, &code);
        code = code > WIDE_SPACE && code <= WIDE_TILDE ? code - WIDE_SPACE + ' '
               : code == NO_BREAK_SPACE                ? ' '
                                                       : code;
        code = caseless && code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
        letter = folded->count = text_has_any((text){name.at, 1}, MARK_BYTES) ? letter : folded->count;
        if (code != ZERO_WIDTH_SPACE)
            append_utf8(cx, folded, accents && is_accented(code) ? (uint8_t)ACCENTED[0] : code);
    }
}

/* Returns the form that a name shares with its other spellings: without punctuation at its end, and with a
 * number written plainly, or the letters folded. */
static text fold(text name, bool letters, bool accents, output *folded)
{
    const char last = name.at[name.length - 1];
    name.length -= name.length > 1 && (last == ',' || last == ';' || last == ':' || last == '.');
    folded->buffer.count = 0;
    decimal number;
    const bool numeric = name.at[0] <= '9' && name.length <= LONGEST_NUMBER;
    if (numeric ? name.at[0] != '0' && parse_count(name, UINT64_MAX, &(uint64_t){0}) : !letters)
        return text_trimmed(name);
    if (numeric && parse_decimal(name, &number) == NUMBER_OK)
        put_weight(folded, number.digits, number.exponent);
    else if (letters)
        fold_letters(folded->cx, name, accents, &folded->buffer);
    return text_trimmed(folded->buffer.count > 0 ? output_text(folded) : name);
}

/* Only the names that folding changes are looked up. That is nearly all if letters are folded, so in a table
 * too large to have been typed they are folded only for the sake of a combining mark or an unusual space. */
static void review_spellings(builder *b)
{
    pg_context *const cx = b->in->cx;
    const char *const all = b->names.bytes.at;
    const bool accents = strpbrk(all, MARK_BYTES);
    const bool letters = accents || b->names.end.count <= MOST_TYPED_NAMES || strstr(all, u8"\u00a0") ||
                         strstr(all, u8"\u200b");
    PG_LIST(pg_vertex) first = PG_NEW_LIST(cx); /* per form */
    names forms = {0};
    name_table table = name_table_of(cx, &forms);
    output *const folded = output_to_memory(cx);
    for (pg_vertex v = 0; v < b->names.end.count; v++) {
        const text name = name_of(&b->names, v),
                   form = name.length > 0 ? fold(name, letters, accents, folded) : name;
        if (form.length == name.length && (form.at == name.at || text_equal(form, name)))
            continue;
        const uint32_t k = name_table_add(&table, &forms, form);
        const pg_vertex u = k < first.count ? first.at[k] : builder_find(b, form);
        if (k == first.count)
            PG_PUSH(cx, first, v);
        if (u == PG_NONE ||
            (text_has_any(form, ACCENTED) &&
             text_has_any(name, MARK_BYTES) == text_has_any(name_of(&b->names, u), MARK_BYTES)))
            continue;
        if (edges_between(b, u, v) == 0)
            file_warn(b->in,
                      "'%s' and '%s' are two vertices, but look like two spellings of one, by their digits, "
                      "punctuation, letter case or Unicode accents; if they are one, spell them alike",
                      shown(name_of(&b->names, u)).string, shown(name).string);
        return;
    }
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

/* Whether a name starts like a comment of another format. */
static bool is_remark(text name)
{
    return name.length > 0 && name.at[0] < 'A' && strchr("%;!*/-", name.at[0]) &&
           (!strchr("/-", name.at[0]) || (name.length > 1 && strchr("/*-", name.at[1])));
}

/* The header comes again where files were joined. Quotes round NA show that it is a name. */
void review_names(table_reader *t)
{
    builder *const b = t->edges;
    b->names.bytes.at[b->names.bytes.count] = '\0'; /* in the buffer's slack, so that libc can search it */
    if (are_plain_numbers(&b->names))
        return;
    const text heading = cell_at(&t->layout.header, t->layout.end[0]);
    pg_vertex stray = heading.length > 0 ? builder_find(b, heading) : PG_NONE, missing = PG_NONE;
    size_t missing_ends = 0;
    for (pg_vertex v = 0; v < b->names.end.count; v++) {
        stray = stray == PG_NONE && is_remark(name_of(&b->names, v)) ? v : stray;
        if (is_missing_value(name_of(&b->names, v)))
            missing_ends += edges_between(b, missing = v, PG_NONE);
    }
    if (b->digits.count > 1 && only_neighbour(b, stray) != PG_NONE)
        file_warn(b->in,
                  "the row of '%s' and '%s' is read as an edge, but no other touches it; if it is a "
                  "remark or a repeated header, put # before it",
                  shown(name_of(&b->names, stray)).string,
                  shown(name_of(&b->names, only_neighbour(b, stray))).string);
    if (missing_ends > t->quoted_missing)
        file_warn(b->in,
                  "'%s' is read as a vertex, but may stand for a missing value; remove its rows, or put "
                  "it in quotes if it is a name",
                  shown(name_of(&b->names, missing)).string);
    const pg_mark mark = pg_take_mark(b->in->cx);
    review_spellings(b);
    pg_release(b->in->cx, mark);
}
