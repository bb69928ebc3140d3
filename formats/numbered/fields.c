/* Reads the lines and words of formats that consist of numbers. */
#include "formats/numbered/numbered.h"

#include <inttypes.h>

bool next_record(input *in, char comment, text *line)
{
    while (input_line(in, line))
        if ((*line = text_trimmed(*line)).length > 0 && line->at[0] != comment)
            return true;
    return false;
}

bool next_record_of(text *lines, char comment, text *line)
{
    while (take_line(lines, line))
        if ((*line = text_trimmed(*line)).length > 0 && line->at[0] != comment)
            return true;
    return false;
}

uint32_t take_count(const builder *b, text *line, const char *what)
{
    const text word = take_word(line);
    uint64_t count = 0;
    if (!parse_count(word, UINT64_MAX, &count))
        input_fail(b->in, "expected the number of %s, up to %u, not '%s'", what, PG_MAX_COUNT,
                   shown(word).string);
    builder_check_count(b, count, what);
    return (uint32_t)count;
}

/* One pass over the word, in place of take_word and parse_count, saves a tenth of the time of reading. */
pg_vertex take_vertex(const builder *b, text *line)
{
    const char *at = line->at, *const end = at + line->length;
    uint64_t number = 0;
    while (at < end && is_blank(*at))
        at++;
    for (; at < end && is_digit(*at) && number <= b->numbered; at++)
        number = 10 * number + (unsigned)(*at - '0');
    if (number == 0 || number > b->numbered || (at < end && !is_blank(*at)))
        input_fail(b->in, "expected a vertex from 1 to %u, not '%s'", b->numbered,
                   shown(take_word(line)).string);
    *line = (text){at, (size_t)(end - at)};
    if (b->in->unfinished && 10 * number <= b->numbered)
        warn_if_cut_short(b->in, *line);
    return (pg_vertex)number - 1;
}

decimal take_weight(const reader *from, text *line)
{
    const text word = take_word(line);
    if (word.length == 0)
        input_fail(from->in, "the weight is missing");
    if (from->options.unweighted)
        return DECIMAL_ONE;
    if (word.at[0] == '-' && parse_decimal(word, &(decimal){0}) == NUMBER_NEGATIVE)
        input_fail(from->in, "the weight '%s' is negative; --unweighted ignores all weights",
                   shown(word).string);
    warn_if_cut_short(from->in, *line);
    uint64_t whole = 0;
    return parse_count(word, UINT64_MAX, &whole) ? (decimal){whole, 0} : read_weight(from->in, word);
}

size_t skip_numbers(text *line)
{
    size_t count = 0;
    for (text rest = *line; parse_count(take_word(&rest), UINT64_MAX, &(uint64_t){0}); count++)
        *line = text_trimmed(rest);
    return count;
}

void expect_line_end(const input *in, text line)
{
    if (text_trimmed(line).length > 0)
        input_fail(in, "expected the end of the line, not '%s'", shown(text_trimmed(line)).string);
}

void expect_count(const input *in, uint64_t claimed, uint64_t found, const char *what)
{
    if (claimed != found)
        input_fail(in, "the header promises %" PRIu64 " %s, but there are %" PRIu64 "%s", claimed, what,
                   found, found < claimed ? "; is the file cut short?" : "");
}
