/* Cuts lines into rows of cells. Blanks round a cell, empty cells at the end and empty rows are dropped.
 *
 * A cell may be "quoted", with "" or R's \" for a quote, and then span lines. As NetworkX writes them
 * unquoted, a (tuple) is one cell too, and so is a {dictionary} that ends the row. */
#include "formats/table/sample.h"

/* The search for a closing bracket ends here, so that a row of opening ones takes linear time. */
enum { LONGEST_TUPLE = 256 };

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

/* Appends a quoted cell to the row's copies, and takes further lines for as long as it lasts. */
static void copy_quoted(const splitter *s, table_row *row, text *rest)
{
    pg_context *const cx = s->in->cx;
    text_buffer *const copy = &row->copies.bytes;
    const uint64_t first_line = s->in->line;
    bool escapes = false, doubles = false; /* how the cell has spelt its quotes so far */
    for (*rest = text_after(*rest, 1);;) {
        while (!memchr(rest->at, '"', rest->length)) {
            text_append(cx, copy, *rest);
            text_append(cx, copy, text_of("\n"));
            if (copy->count > LONGEST_LINE || !input_line(s->in, rest)) {
                s->in->line = first_line;
                row->fault = "a quote is not closed";
                *rest = text_of("");
                return;
            }
        }
        text part = take_field(rest, '"');
        const bool escaped = part.length > 0 && part.at[part.length - 1] == '\\' &&
                             (escapes || is_escaped_quote(s->delimiter, *rest, doubles));
        part.length -= escaped;
        text_append(cx, copy, part);
        if (!escaped && !text_starts(*rest, "\""))
            break;
        *(escaped ? &escapes : &doubles) = true;
        *rest = text_after(*rest, !escaped);
        text_append(cx, copy, text_of("\""));
    }
    if (!take_delimiter(s->delimiter, rest))
        row->fault = "text follows a closing quote; a quote within a cell is written \"\"";
}

/* Returns the length of the tuple or dictionary that is the next cell, or 0. */
static size_t bracketed_length(char delimiter, table_row *row, text rest)
{
    if (rest.at[0] == '{') {
        if (row->count < 2 || row->brace_seen)
            return 0;
        row->brace_seen = true;
        return is_dictionary(text_trimmed(rest)) ? text_trimmed(rest).length : 0;
    }
    int depth = 0;
    for (size_t i = 0; i < PG_MIN(rest.length, LONGEST_TUPLE) && delimiter != '\t'; i++) {
        depth += (rest.at[i] == '(') - (rest.at[i] == ')');
        if (depth == 0) {
            text after = text_after(rest, i + 1);
            return take_delimiter(delimiter, &after) ? i + 1 : 0;
        }
    }
    return 0;
}

static inline text take_unquoted(char delimiter, table_row *row, text *rest)
{
    const bool bracket = rest->at[0] == '(' || rest->at[0] == '{';
    const text cell = {rest->at, bracket ? bracketed_length(delimiter, row, *rest) : 0};
    if (cell.length == 0)
        return delimiter == BLANKS ? take_word(rest) : text_trimmed(take_field(rest, delimiter));
    *rest = text_after(*rest, cell.length);
    take_delimiter(delimiter, rest);
    return cell;
}

/* Cells are slices of the line up to the first quote. Then all are copied, as more lines may follow. */
static void split(const splitter *s, table_row *row, text rest)
{
    pg_context *const cx = s->in->cx;
    const char delimiter = s->delimiter;
    size_t before_comment = SIZE_MAX;
    for (; skip_padding(delimiter, &rest), rest.length > 0 && !row->fault; row->count++) {
        /* A comment may follow the two ends. Between delimiters, #f00 is a value and no comment. */
        if (rest.at[0] == '#' && row->count >= 2 && !s->uncommented &&
            (delimiter == BLANKS || text_starts(rest, "# ")))
            before_comment = PG_MIN(before_comment, row->count);
        if (row->count == MOST_COLUMNS) {
            row->fault = before_comment == SIZE_MAX ? "the row has more than 16384 cells" : NULL;
            break;
        }
        if (row->count == row->capacity)
            row->cell = pg_grow(cx, row->cell, &row->capacity, row->count + 1, sizeof *row->cell);
        table_cell *const next = &row->cell[row->count];
        next->quoted = rest.at[0] == '"' && !row->comment && before_comment == SIZE_MAX;
        if (next->quoted) {
            while (row->copies.end.count < row->count)
                names_append(cx, &row->copies, row->cell[row->copies.end.count].content);
            copy_quoted(s, row, &rest);
            PG_PUSH(cx, row->copies.end, (uint32_t)row->copies.bytes.count);
        } else {
            next->content = take_unquoted(delimiter, row, &rest);
            if (row->copies.end.count > 0)
                names_append(cx, &row->copies, next->content);
        }
    }
    for (uint32_t i = 0; i < row->copies.end.count; i++)
        row->cell[i].content = name_of(&row->copies, i);
    const size_t all = row->count;
    row->count = PG_MIN(all, before_comment);
    while (row->count > 0 && row->cell[row->count - 1].content.length == 0)
        row->count--;
    row->remarks = before_comment < all ? all - row->count : 0;
}

bool next_row(const splitter *s, table_row *row)
{
    row->count = 0;
    row->fault = NULL;
    for (text line; row->count == 0 && !row->fault;) {
        if (!input_line(s->in, &line))
            return false;
        text start = line;
        skip_padding(BLANKS, &start);
        row->indented = start.length < line.length;
        row->comment = text_starts(start, "#") && !s->uncommented;
        row->brace_seen = false;
        names_clear(&row->copies);
        split(s, row, line);
        row->fault = row->comment ? NULL : row->fault;
    }
    row->line = s->in->line;
    return true;
}

size_t value_count(const table_row *row, size_t first)
{
    size_t count = 0;
    for (size_t i = first; i < row->count; i++)
        count += looks_numeric(cell_at(row, i)) || is_dictionary(cell_at(row, i));
    return count;
}

bool parse_counts(const table_row *row, uint64_t most, uint64_t number[3])
{
    for (size_t k = 0; k < 3; k++)
        if (!parse_count(k < row->count ? cell_at(row, k) : text_of("0"), most, &number[k]))
            return false;
    return true;
}
