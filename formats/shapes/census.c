/* Counts the words at the start of an input, for the formats in which line ends mean no more than blanks. */
#include "formats/numbered/numbered.h"
#include "formats/shapes/shapes.h"

static size_t count_tabs(text line)
{
    size_t count = 0;
    for (size_t i = 0; i < line.length; i++)
        count += line.at[i] == '\t';
    return count;
}

static void count_word(word_census *c, text word)
{
    uint64_t count = 0;
    if (c->words < 2 && parse_count(word, PG_MAX_COUNT, &count))
        c->first[c->words] = count;
    c->numbers += c->numbers == c->words && parse_decimal(word, &(decimal){0}) != NUMBER_MALFORMED;
    c->words++;
}

word_census census_of(text head)
{
    /* The last line of a long head may be cut. */
    const bool whole = head.length < HEAD_SIZE;
    head.length = PG_MIN(head.length, HEAD_SIZE);
    word_census c = {0};
    size_t tabs = 0;
    bool by_blanks = true, by_tabs = true;
    text line;
    for (bool first = true; next_record_of(&head, '#', &line); first = false) {
        line = text_trimmed(take_field(&line, '#'));
        const size_t before = c.words, own_tabs = count_tabs(line);
        if (first)
            take_word(&line);
        for (text word; (word = take_word(&line)).length > 0;)
            count_word(&c, word);
        if (first) {
            c.on_first_line = c.words;
            tabs = own_tabs;
        } else if (whole || head.length > 0) {
            by_blanks &= c.words - before == c.on_first_line + 1;
            by_tabs &= own_tabs == tabs;
        }
    }
    c.like_rows =
        c.on_first_line > 0 && ((by_blanks && c.on_first_line < 3) || (by_tabs && tabs > 0 && tabs < 3));
    return c;
}
