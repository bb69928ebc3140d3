#include "formats/table/rows.h"

enum { LONGEST_TUPLE = 256 };

void rows_free(rows *r)
{
    pg_free(r->in->cx, r->cell);
    names_free(r->in->cx, &r->copies);
}

static inline bool is_padding(char delimiter, char c)
{
    return c == ' ' || (c == '\t' && delimiter != '\t');
}

static inline void skip_padding(char delimiter, text *rest)
{
    while (rest->length > 0 && is_padding(delimiter, rest->at[0]))
        *rest = text_after(*rest, 1);
}

/* Takes what ends a cell; false if something else stands there. */
static bool take_delimiter(char delimiter, text *rest)
{
    const size_t before = rest->length;
    skip_padding(delimiter, rest);
    if (rest->length == 0 || delimiter == BLANKS)
        return rest->length == 0 || rest->length < before;
    const bool found = rest->at[0] == delimiter;
    *rest = text_after(*rest, found);
    return found;
}

/* R writes a quote within a cell as \". That is taken to be so where the quote cannot be CSV's: it neither
 * ends the cell nor is doubled, or it is doubled and then nothing closes the cell. */
static bool is_escaped_quote(char delimiter, text after, bool doubles)
{
    if (!text_starts(after, "\""))
        return !take_delimiter(delimiter, &after);
    return !doubles && (after.length == 1 || after.at[1] == delimiter);
}

/* Copies a quoted cell, and takes further lines for as long as it lasts. */
static void copy_quoted(rows *r, text *rest)
{
    pg_context *const cx = r->in->cx;
    const uint64_t first_line = r->in->line;
    const size_t start = r->copies.bytes.count;
    bool escapes = false, doubles = false; /* how the cell has spelt its quotes so far */
    for (*rest = text_after(*rest, 1);;) {
        while (!memchr(rest->at, '"', rest->length)) {
            text_append(cx, &r->copies.bytes, *rest);
            text_append(cx, &r->copies.bytes, text_of("\n"));
            if (r->copies.bytes.count > LONGEST_LINE || !input_line(r->in, rest)) {
                r->in->line = first_line;
                r->fault = "a quote is not closed";
                r->copies.bytes.count = start;
                names_append(cx, &r->copies, *rest = text_of(""));
                return;
            }
        }
        text part = take_field(rest, '"');
        const bool escaped = part.length > 0 && part.at[part.length - 1] == '\\' &&
                             (escapes || is_escaped_quote(r->delimiter, *rest, doubles));
        part.length -= escaped;
        text_append(cx, &r->copies.bytes, part);
        if (!escaped && !text_starts(*rest, "\""))
            break;
        *(escaped ? &escapes : &doubles) = true;
        *rest = text_after(*rest, !escaped);
        text_append(cx, &r->copies.bytes, text_of("\""));
    }
    names_append(cx, &r->copies, text_of(""));
    if (!take_delimiter(r->delimiter, rest))
        r->fault = "text follows a closing quote; a quote within a cell is written \"\"";
}

/* The length of the tuple or dictionary that is the next cell, or 0. */
static size_t group_length(rows *r, text rest)
{
    if (rest.at[0] == '{') {
        if (r->count < 2 || r->brace_seen)
            return 0;
        r->brace_seen = true;
        return is_dictionary(text_trimmed(rest)) ? text_trimmed(rest).length : 0;
    }
    int depth = 0;
    for (size_t i = 0; i < PG_MIN(rest.length, LONGEST_TUPLE) && r->delimiter != '\t'; i++) {
        depth += (rest.at[i] == '(') - (rest.at[i] == ')');
        if (depth == 0) {
            text after = text_after(rest, i + 1);
            return take_delimiter(r->delimiter, &after) ? i + 1 : 0;
        }
    }
    return 0;
}

static inline text take_unquoted(rows *r, text *rest)
{
    const size_t length =
        rest->length > 0 && (rest->at[0] == '(' || rest->at[0] == '{') ? group_length(r, *rest) : 0;
    if (length == 0)
        return r->delimiter == BLANKS ? take_word(rest) : text_trimmed(take_field(rest, r->delimiter));
    const text group = {rest->at, length};
    *rest = text_after(*rest, length);
    take_delimiter(r->delimiter, rest);
    return group;
}

/* A comment may follow the two ends. Between delimiters a bare # can start a value, such as a colour. */
static bool starts_comment(const rows *r, text rest)
{
    return rest.at[0] == '#' && r->count >= 2 && !r->uncommented &&
           (r->delimiter == BLANKS || text_starts(rest, "# "));
}

/* Cells are slices of the line up to the first quote. From there on all are copies, since lines may change.
 */
static void split(rows *r, text rest)
{
    pg_context *const cx = r->in->cx;
    bool copying = false;
    size_t before_comment = SIZE_MAX;
    r->brace_seen = false;
    for (; skip_padding(r->delimiter, &rest), rest.length > 0 && !r->fault; r->count++) {
        if (starts_comment(r, rest))
            before_comment = PG_MIN(before_comment, r->count);
        if (r->count == MOST_COLUMNS) {
            r->fault = before_comment == SIZE_MAX ? "the row has more than 16384 cells" : NULL;
            break;
        }
        if (r->count == r->room)
            r->cell = pg_grow(cx, r->cell, &r->room, r->count + 1, sizeof *r->cell);
        table_cell *const next = &r->cell[r->count];
        next->quoted = rest.at[0] == '"' && !r->comment && before_comment == SIZE_MAX;
        if (next->quoted && !copying) {
            copying = true;
            names_clear(&r->copies);
            for (size_t i = 0; i < r->count; i++)
                names_append(cx, &r->copies, r->cell[i].content);
        }
        if (next->quoted)
            copy_quoted(r, &rest);
        else
            next->content = take_unquoted(r, &rest);
        if (copying && !next->quoted)
            names_append(cx, &r->copies, next->content);
    }
    for (pg_vertex i = 0; copying && i < r->count; i++)
        r->cell[i].content = name_of(&r->copies, i);
    const size_t all = r->count;
    r->count = PG_MIN(all, before_comment);
    while (r->count > 0 && r->cell[r->count - 1].content.length == 0)
        r->count--;
    r->remarks = before_comment < all ? all - r->count : 0;
}

bool next_row(rows *r)
{
    text line;
    r->fault = NULL;
    for (r->count = 0; r->count == 0 && !r->fault;) {
        if (!input_line(r->in, &line))
            return false;
        r->indented = line.length > 0 && is_blank(line.at[0]);
        text start = line;
        skip_padding(BLANKS, &start);
        r->comment = start.length > 0 && start.at[0] == '#' && !r->uncommented;
        split(r, line);
        if (r->comment)
            r->fault = NULL;
    }
    return true;
}
