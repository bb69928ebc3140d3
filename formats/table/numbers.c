#include "formats/table/numbers.h"

#define DECIMAL_ADVICE "say --decimal comma or --decimal point"

static bool holds(text number, char c)
{
    return memchr(number.at, c, number.length) != NULL;
}

/* Takes the like of 1,234,567 off the start; false, taking nothing, if the number does not start so. */
static bool take_groups(text *number, char separator)
{
    const size_t sign = text_starts(*number, "-") || text_starts(*number, "+");
    size_t end = sign;
    while (end < number->length && (is_digit(number->at[end]) || number->at[end] == separator))
        end++;
    if (end - sign < 5 || (end - sign) % 4 == 0 || number->at[sign] == '0')
        return false;
    for (size_t i = sign; i < end; i++)
        if ((number->at[i] == separator) != ((end - i) % 4 == 0))
            return false;
    *number = text_after(*number, end);
    return true;
}

static char other_mark(char mark)
{
    return mark == '.' ? ',' : '.';
}

static const char *name_of_mark(char mark)
{
    return mark == '.' ? "point" : "comma";
}

static bool fits_mark(text number, char mark)
{
    take_groups(&number, other_mark(mark));
    const bool misplaced = holds(number, other_mark(mark));
    take_field(&number, mark);
    return !misplaced && !holds(number, mark);
}

static _Noreturn void refuse_open(spelling *s)
{
    s->in->line = s->open_line;
    input_fail(s->in, "the %s in '%s' may be decimal or may group thousands; " DECIMAL_ADVICE,
               name_of_mark(s->assumed), s->open_number.string);
}

/* The decimal mark by which to read a number that has a point or a comma; 0 if neither makes sense of it. */
static char mark_for(spelling *s, text number)
{
    const bool point = fits_mark(number, '.'), comma = fits_mark(number, ',');
    if (!point && !comma)
        return 0;
    if (s->known && !fits_mark(number, s->known))
        input_fail(s->in, "'%s' does not fit the decimal %s of this table", shown(number).string,
                   name_of_mark(s->known));
    if (s->known)
        return s->known;
    const char mark = (point && comma ? holds(number, '.') : point) ? '.' : ',';
    if (s->assumed == other_mark(mark))
        refuse_open(s);
    if (point != comma) {
        s->known = mark;
    } else if (!s->assumed) {
        s->assumed = mark;
        s->open_line = s->in->line;
        s->open_number = shown(number);
    }
    return mark;
}

spelling spelling_of(input *in, char delimiter, char mark)
{
    return (spelling){.in = in, .customary = delimiter == ';' ? ',' : '.', .known = mark};
}

text plain_number(spelling *s, text number)
{
    bool marked = false;
    for (size_t i = 0; i < number.length; i++)
        marked |= number.at[i] == ',' || (number.at[i] == '.' && s->known != '.');
    const char mark = (char)(marked && looks_numeric(number) ? mark_for(s, number) : 0);
    if (!mark)
        return number;
    s->scratch.count = 0;
    PG_RESERVE(s->in->cx, s->scratch, number.length);
    for (size_t i = 0; i < number.length; i++)
        if (number.at[i] != other_mark(mark))
            s->scratch.at[s->scratch.count++] = (char)(number.at[i] == mark ? '.' : number.at[i]);
    return (text){s->scratch.at, s->scratch.count};
}

void finish_spelling(spelling *s)
{
    pg_free(s->in->cx, s->scratch.at);
    if (!s->known && s->assumed == other_mark(s->customary))
        refuse_open(s);
}

bool looks_numeric(text content)
{
    content = text_after(content, text_starts(content, "-") || text_starts(content, "+"));
    bool digits = false;
    size_t i = 0;
    for (; i < content.length && (is_digit(content.at[i]) || content.at[i] == '.' || content.at[i] == ',');
         i++)
        digits |= is_digit(content.at[i]);
    if (!digits)
        return text_among(content, "nan|inf|infinity|na|n/a|#n/a|null|none");
    if (i == content.length)
        return true;
    text exponent = text_after(content, i + 1);
    exponent = text_after(exponent, text_starts(exponent, "-") || text_starts(exponent, "+"));
    uint64_t amount = 0;
    return lower_case(content.at[i]) == 'e' && parse_count(exponent, UINT64_MAX, &amount);
}

bool looks_like_quantity(text content)
{
    enum { LONGEST_CURRENCY = 4 }; /* as in "EUR 5" */
    size_t start = 0, end = content.length;
    while (start < end && !is_digit(content.at[start]))
        start++;
    while (end > start && !is_digit(content.at[end - 1]))
        end--;
    if (start == end || start > LONGEST_CURRENCY)
        return false;
    const int before = start > 0 ? lower_case(content.at[start - 1]) : ' ';
    if ((before >= 'a' && before <= 'z') || before == '_' || before == '#' || (before == '-' && start > 1))
        return false;
    while (start < end && (is_digit(content.at[start]) || strchr(".,:' ", content.at[start])))
        start++;
    return start == end || looks_numeric(content);
}

bool is_whole_float(text content, uint64_t *value)
{
    decimal number;
    bool exact = false;
    if (content.length < 3 || !is_digit(content.at[0]) || !(holds(content, '.') || holds(content, '+')) ||
        parse_decimal(content, &number) != NUMBER_OK)
        return false;
    const pg_weight whole = in_units(number, 0, &exact);
    *value = (uint64_t)whole;
    return exact && whole <= UINT64_MAX;
}
