/* Cuts the first rows at the delimiter that makes them look most like edges, and describes their columns. */
#include "formats/table/sample.h"

#include "formats/maps/geometry.h"
#include "formats/numbered/numbered.h"

/* The sample grows until it has FEWEST_LINES, or could hold two rows of the longest names. */
enum { FEWEST_LINES = 8, LONGEST_SAMPLE = 8 * LONGEST_NAME };

/* Whether % marks the comments at the top, because rows follow those and have none. */
static bool is_percent_mark(text head)
{
    for (text line; next_record_of(&head, '%', &line);)
        if (line.at[0] != '#')
            return !text_has_any(line, "%") && !text_has_any(head, "%");
    return false;
}

/* Whether the next line is empty or a comment, or names the delimiter. A % that stands alone or is doubled
 * always starts a comment here. */
static bool preamble_is_next(const splitter *s, bool percent)
{
    enum { REACH = 256 };
    text ahead = input_peek(s->in, REACH), line;
    ahead.length = PG_MIN(ahead.length, REACH);
    if (!take_line(&ahead, &line))
        return false;
    if (line.length == 5 && text_starts(line, "sep=") && line.at[4] && strchr("\t;, |", line.at[4]))
        return true;
    text rest = line;
    const text word = take_word(&rest);
    if (word.length == 0)
        return line.length < REACH;
    /* What looks like a row with a name that starts with # is left for the reader to warn of. */
    const bool row = is_digit(line.at[line.length - 1]) && (word.length > 1 || text_starts(rest, "\t"));
    return (word.at[0] == '#' && !row && !s->uncommented) || (word.at[0] == '%' && percent) ||
           (text_is(word, "%") && !text_starts(rest, "\t")) || text_starts(word, "%%");
}

/* Returns the last comment, or a bare mark if there is none. */
static text take_preamble(splitter *s, preamble *top)
{
    text_buffer copy = {0};
    text comment = text_of("#");
    const bool percent = !s->uncommented && is_percent_mark(input_peek(s->in, HEAD_SIZE));
    for (text line; preamble_is_next(s, percent) && input_line(s->in, &line);) {
        if (text_starts(line, "sep=")) {
            s->delimiter = (char)(s->delimiter ? s->delimiter : line.at[4]);
        } else if (text_trimmed(line).length > 0) {
            comment = text_store(s->in->cx, &copy, text_trimmed(line));
            top->bipartite |=
                top->line == 0 && text_is(take_word(&line), "%") && text_is(take_word(&line), "bip");
            top->line = s->in->line;
        }
    }
    return comment;
}

static text whole_lines_ahead(input *in)
{
    for (size_t size = HEAD_SIZE;; size *= 2) {
        text ahead = input_peek(in, size), rest = {ahead.at, PG_MIN(ahead.length, size)}, line;
        const bool all = ahead.length < size;
        size_t count = 0;
        for (ahead.length = 0; count < 4 * SAMPLE_ROWS && take_line(&rest, &line) && (all || rest.length > 0);
             count++)
            ahead.length = (size_t)(rest.at - ahead.at);
        if (all || count >= FEWEST_LINES || size >= LONGEST_SAMPLE)
            return ahead;
    }
}

/* The lines get an input of their own, which never moves, so the cells stay valid. An empty row follows. */
static sample split_sample(splitter how, text lines)
{
    const input *const in = how.in;
    sample s = {
        .cx = in->cx, .row = PG_ZEROS(in->cx, table_row, SAMPLE_ROWS + 1), .delimiter = how.delimiter};
    how.in = input_of_text(in->cx, in->name, lines);
    how.in->line = in->line;
    while (s.count < SAMPLE_ROWS && next_row(&how, &s.row[s.count]) && !s.row[s.count].fault)
        s.count += !s.row[s.count].comment;
    s.row[s.count].count = 0;
    s.full = s.count == SAMPLE_ROWS;
    return s;
}

static bool has_delimiter(const table_cell *c)
{
    return !c->quoted && c->content.at[0] != '(' && text_has_any(c->content, ",;");
}

/* Whether a row of two cells or more shows that it was cut at the wrong delimiter. */
static bool is_miscut(const table_row *row, char delimiter)
{
    const text first = cell_at(row, 0);
    text second = cell_at(row, 1);
    if (delimiter == '\t')
        return second.length == 0;
    /* The like of `a;b;1` and `5 km` comes from cutting a row within its last cell. */
    size_t inside = 0;
    for (size_t i = 0; i < first.length; i++)
        inside += first.at[i] == ';' || first.at[i] == '\t';
    if (inside >= 2 && !row->cell[0].quoted && !text_has_any(second, ";"))
        return true;
    if (delimiter == BLANKS)
        return row->count > 3 || (first.length > 0 && second.length > 0 &&
                                  has_delimiter(&row->cell[0]) != has_delimiter(&row->cell[1]));
    /* The like of `0 1` comes from cutting `0,0 1,0` at its commas. */
    return delimiter == ',' && looks_numeric(take_word(&second)) && looks_numeric(text_trimmed(second));
}

/* How much a row looks like an edge, from least to most. One whole line in WKT outweighs all else. */
typedef enum { ONE_CELL, MISCUT, NO_WEIGHT, TWO_NAMES, WEIGHTED, SHAPED = WEIGHTED * SAMPLE_ROWS } merit;

static merit merit_of(const table_row *row, char delimiter)
{
    if (shape_column_of(row) != NO_COLUMN)
        return SHAPED;
    if (row->count < 2)
        return ONE_CELL;
    if (is_miscut(row, delimiter))
        return MISCUT;
    if (value_count(row, row->count > 3 ? 0 : 2) > 0)
        return WEIGHTED;
    return row->count == 2 ? TWO_NAMES : NO_WEIGHT;
}

static sample best_split(splitter how, text lines)
{
    sample best = {0};
    int best_sum = -1;
    for (const char *delimiter = "\t;, "; *delimiter; delimiter++) {
        /* Bare WKT, a geometry to a line, stays whole only at a delimiter that it does not have. */
        if (*delimiter != BLANKS && !memchr(lines.at, *delimiter, lines.length) &&
            !(*delimiter == '\t' && find_wkt(lines).length > 0))
            continue;
        how.delimiter = *delimiter;
        const sample s = split_sample(how, lines);
        int sum = 0;
        for (size_t i = 0; i < s.count; i++)
            sum += (int)merit_of(&s.row[i], *delimiter);
        if (sum > best_sum && s.delimiter == BLANKS && best.delimiter == '\t' &&
            rows_of_width(best, 2) == s.count)
            pg_fail(s.cx, PG_BAD_INPUT,
                    "%s: the rows have two cells between tabs, and three between blanks; "
                    "say --delimiter tab or --delimiter space",
                    how.in->name);
        best = sum > best_sum ? s : best;
        best_sum = PG_MAX(sum, best_sum);
    }
    return best;
}

/* Of two widths that are equally common, returns the greater. */
static size_t commonest_width(sample s)
{
    size_t best = 0;
    for (const table_row *row = s.row; row < s.row + s.count; row++)
        if (row->count != best && rows_of_width(s, row->count) + (row->count > best) > rows_of_width(s, best))
            best = row->count;
    return best;
}

sample sample_of(input *in, const read_options *options, preamble *top)
{
    splitter how = {in, options->delimiter, options->comments == COMMENTS_NO};
    const text comment = take_preamble(&how, top), lines = whole_lines_ahead(in);
    if (memchr(lines.at, '\0', lines.length))
        pg_fail(in->cx, PG_BAD_INPUT,
                "%s: the input has zero bytes in it, so it is no table; "
                "if it is planar_code without a header, say --from planar_code",
                in->name);
    sample s = how.delimiter ? split_sample(how, lines) : best_split(how, lines);
    s.width = commonest_width(rows_after(s, options->header_rows));
    /* A heading may start like a comment, as `# of trips` does. It is none if its row is short without it. */
    for (table_row *row = s.row; s.delimiter != BLANKS && row < s.row + s.count && row->count != s.width;
         row++)
        row->count = row->count + row->remarks == s.width ? s.width : row->count;
    top->comment = split_sample((splitter){in, s.delimiter, false}, text_after(comment, 1)).row[0];
    top->marked_comment = split_sample((splitter){in, s.delimiter, true}, comment).row[0];
    top->comment.line = top->marked_comment.line = top->line;
    return s;
}

sample rows_after(sample s, size_t skipped)
{
    s.row += PG_MIN(skipped, s.count);
    s.count -= PG_MIN(skipped, s.count);
    return s;
}

size_t rows_of_width(sample s, size_t width)
{
    size_t count = 0;
    for (size_t i = 0; i < s.count; i++)
        count += s.row[i].count == width;
    return count;
}

column_profile profile_of(sample s, size_t column)
{
    column_profile c = {.first = text_of(""), .quoted = true, .rising = true, .counting = true};
    uint64_t last = 0, number = 0;
    for (size_t i = 0; i < s.count; i++, last = number) {
        const text content = cell_at(&s.row[i], column);
        if (content.length == 0)
            continue;
        const bool quoted = s.row[i].cell[column].quoted, integer = parse_count(content, UINT64_MAX, &number);
        c.numbers += looks_numeric(content);
        c.quantities += looks_like_quantity(content);
        c.integers += integer;
        c.whole_floats += !quoted && whole_float_digits(content, (char[MOST_DIGITS]){0}) > 0;
        c.quoted &= quoted;
        c.rising &= integer && (c.filled == 0 || number > last);
        c.counting &= c.rising && (c.filled == 0 ? number <= 1 : number == last + 1);
        c.first = c.filled++ == 0 ? content : c.first;
    }
    c.numeric = c.numbers == c.filled;
    c.whole = c.integers == c.filled;
    return c;
}

size_t distinct_values(sample s, size_t a, size_t b)
{
    const pg_mark mark = pg_take_mark(s.cx);
    names values = {0};
    name_table table = name_table_of(s.cx, &values);
    name_table_add(&table, &values, text_of(""));
    for (size_t i = 0; i < 2 * s.count; i++)
        name_table_add(&table, &values, cell_at(&s.row[i / 2], i % 2 ? b : a));
    pg_release(s.cx, mark);
    return values.end.count - 1;
}

bool shares_values(sample s, size_t a, size_t b)
{
    const size_t in_a = distinct_values(s, a, a), in_b = distinct_values(s, b, b);
    return in_a > 1 && in_b > 1 && 2 * (in_a + in_b - distinct_values(s, a, b)) >= in_a;
}

size_t equal_cells(sample s, size_t a, size_t b, size_t down)
{
    size_t count = 0;
    for (size_t i = 0; i + down < s.count; i++)
        count += text_equal(cell_at(&s.row[i], a), cell_at(&s.row[i + down], b));
    return count;
}
