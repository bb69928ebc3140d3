#include "formats/table/sample.h"

#include "formats/table/numbers.h"

/* Room for two rows of the longest names. */
enum { LONGEST_SAMPLE = 8 * LONGEST_NAME };

/* Whether the next line is empty or a comment, or names the delimiter. KONECT starts with `% ` comments. */
static bool preamble_is_next(input *in, bool uncommented)
{
    text ahead = input_peek(in, 256), line;
    ahead.length = PG_MIN(ahead.length, 256);
    if (!take_line(&ahead, &line))
        return false;
    if (line.length == 5 && text_starts(line, "sep=") && line.at[4] && strchr("\t;, |", line.at[4]))
        return true;
    const size_t length = line.length;
    const bool ends_in_digit = length > 0 && is_digit(line.at[length - 1]);
    const text word = take_word(&line);
    if (word.length == 0)
        return length < 256;
    /* What looks like a row with a name that starts with # is left for the reader to warn of. */
    const bool row = ends_in_digit && (word.length > 1 || text_starts(line, "\t"));
    return (word.at[0] == '#' && !row && !uncommented) || (text_is(word, "%") && !text_starts(line, "\t")) ||
           text_starts(word, "%%");
}

typedef struct {
    char delimiter;
    bool uncommented, bipartite;
    text_buffer comment; /* the last */
    uint64_t comment_line;
} preamble;

static preamble take_preamble(input *in, const read_options *options)
{
    preamble p = {.delimiter = options->delimiter, .uncommented = options->comments == COMMENTS_NO};
    text_append(in->cx, &p.comment, text_of("%"));
    for (text line; preamble_is_next(in, p.uncommented) && input_line(in, &line);) {
        if (text_starts(line, "sep=")) {
            if (!p.delimiter)
                p.delimiter = line.at[4];
        } else if (text_trimmed(line).length > 0) {
            p.comment.count = 0;
            text_append(in->cx, &p.comment, text_trimmed(line));
            p.bipartite |=
                p.comment_line == 0 && text_is(take_word(&line), "%") && text_is(take_word(&line), "bip");
            p.comment_line = in->line;
        }
    }
    return p;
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
        if (all || count >= 8 || size >= LONGEST_SAMPLE)
            return ahead;
    }
}

static sample_row copy_of(const rows *r)
{
    const size_t count = r->count + r->remarks;
    size_t bytes = 0;
    for (size_t i = 0; i < count; i++)
        bytes += r->cell[i].content.length;
    table_cell *const cell = pg_resize(r->in->cx, NULL, count * sizeof *cell + bytes, 1);
    char *room = (char *)(cell + count);
    for (size_t i = 0; i < count; i++) {
        const text content = r->cell[i].content;
        cell[i] = (table_cell){{memcpy(room, content.at, content.length), content.length}, r->cell[i].quoted};
        room += content.length;
    }
    return (sample_row){cell, r->count, r->indented, r->in->line, r->remarks};
}

static size_t commonest_width(const sample *s, size_t skipped)
{
    size_t best = 0, best_votes = 0;
    for (size_t i = skipped; i < s->count && best_votes < s->count - i + 1; i++) {
        size_t votes = 0;
        for (size_t k = i; k < s->count; k++)
            votes += s->row[k].count == s->row[i].count;
        if (votes > best_votes || (votes == best_votes && s->row[i].count > best)) {
            best = s->row[i].count;
            best_votes = votes;
        }
    }
    return best;
}

static sample *split_sample(const input *in, text lines, char delimiter, bool uncommented)
{
    sample *const s = PG_ZEROS(in->cx, sample, 1);
    rows r = {
        .in = input_of_text(in->cx, in->name, lines), .delimiter = delimiter, .uncommented = uncommented};
    s->delimiter = delimiter;
    r.in->line = in->line;
    while (s->count < SAMPLE_ROWS && next_row(&r) && !r.fault)
        if (!r.comment)
            s->row[s->count++] = copy_of(&r);
    rows_free(&r);
    return s;
}

static bool has_delimiter(const table_cell *c)
{
    return !c->quoted && c->content.at[0] != '(' &&
           (memchr(c->content.at, ',', c->content.length) || memchr(c->content.at, ';', c->content.length));
}

/* The like of `0 1`, from cutting `0,0 1,0` at its commas. */
static bool is_two_numbers(text content)
{
    return looks_numeric(take_word(&content)) && looks_numeric(text_trimmed(content));
}

/* The like of `a;b;1` and `5 km`, from cutting a row within its last cell. */
static bool starts_with_a_row(const sample_row *row)
{
    const text first = sampled(row, 0), second = sampled(row, 1);
    size_t inside = 0;
    for (size_t i = 0; i < first.length; i++)
        inside += first.at[i] == ';' || first.at[i] == '\t';
    return inside >= 2 && !row->cell[0].quoted && !memchr(second.at, ';', second.length);
}

/* How much a row that is cut so looks like an edge: two names and a number are best. */
static int merit_of(const sample_row *row, char delimiter)
{
    if (row->count < 2)
        return 0;
    bool weighted = false;
    for (size_t i = row->count > 3 ? 0 : 2; i < row->count; i++)
        weighted |= looks_numeric(sampled(row, i)) || is_dictionary(sampled(row, i));
    const bool miscut =
        delimiter == BLANKS
            ? row->count > 3 || (row->cell[0].content.length > 0 && row->cell[1].content.length > 0 &&
                                 has_delimiter(&row->cell[0]) != has_delimiter(&row->cell[1]))
            : (delimiter == '\t' && sampled(row, 1).length == 0) ||
                  (delimiter == ',' && is_two_numbers(sampled(row, 1)));
    return miscut || (delimiter != '\t' && starts_with_a_row(row)) ? 1
           : weighted                                              ? 4
           : row->count == 2                                       ? 3
                                                                   : 2;
}

static bool has_two_columns(const sample *s)
{
    for (size_t i = 0; i < s->count; i++)
        if (s->row[i].count != 2)
            return false;
    return true;
}

static sample *best_split(const input *in, text lines, bool uncommented)
{
    sample *best = NULL;
    int best_merit = -1;
    for (const char *delimiter = "\t;, "; *delimiter; delimiter++) {
        if (*delimiter != BLANKS && !memchr(lines.at, *delimiter, lines.length))
            continue;
        sample *const s = split_sample(in, lines, *delimiter, uncommented);
        int merit = 0;
        for (size_t i = 0; i < s->count; i++)
            merit += merit_of(&s->row[i], *delimiter);
        if (merit > best_merit) {
            if (*delimiter == BLANKS && best && best->delimiter == '\t' && best->count == s->count &&
                has_two_columns(best))
                pg_fail(
                    in->cx, PG_BAD_INPUT,
                    "%s: the rows have two cells if tabs part them, and three if blanks do too; say --delimiter tab or --delimiter space",
                    in->name);
            best = s;
            best_merit = merit;
        }
    }
    return best;
}

/* A heading may start like a comment, as `# of trips` does. It is none if its row is short without it. */
static void restore_headings(sample *s)
{
    for (sample_row *row = s->row; row < s->row + s->count && row->count != s->width; row++) {
        if (s->delimiter != BLANKS && row->count + row->remarks == s->width) {
            row->count = s->width;
            return;
        }
    }
}

const sample *sample_of(input *in, const read_options *options)
{
    const preamble top = take_preamble(in, options);
    const text lines = whole_lines_ahead(in), comment = {top.comment.at, top.comment.count};
    if (memchr(lines.at, '\0', lines.length))
        pg_fail(
            in->cx, PG_BAD_INPUT,
            "%s: the input has zero bytes in it, so it is no table; if it is planar_code without a header, say --from planar_code",
            in->name);
    sample *const s = top.delimiter ? split_sample(in, lines, top.delimiter, top.uncommented)
                                    : best_split(in, lines, top.uncommented);
    s->width = commonest_width(s, options->header_rows);
    s->bipartite = top.bipartite;
    restore_headings(s);
    s->comment = split_sample(in, text_after(comment, 1), s->delimiter, false)->row[0];
    if (text_starts(comment, "#"))
        s->marked_comment = split_sample(in, comment, s->delimiter, true)->row[0];
    s->comment.line = s->marked_comment.line = top.comment_line;
    return s;
}
