/* Numbers as tables spell them, with a decimal point or a decimal comma.
 *
 * Either mark can also group thousands, so 1,234 and 1.234 alone are ambiguous. Another number of the table
 * can settle that. If none does, the customary mark is decimal: the comma between semicolons, and
 * otherwise the point. */
#include "formats/table/headings.h"

static bool holds(text number, char c)
{
    return memchr(number.at, c, number.length) != NULL;
}

bool text_has_any(text content, const char *bytes)
{
    while (*bytes && !holds(content, *bytes))
        bytes++;
    return *bytes;
}

/* Returns what follows a sign, and the like of 1,234,567 if the number starts so. */
static text after_groups(text number, char separator)
{
    take_minus(&number);
    size_t end = 0;
    while (end < number.length && (is_digit(number.at[end]) || number.at[end] == separator))
        end++;
    bool grouped = end > 4 && end % 4 != 0 && number.at[0] != '0';
    for (size_t i = 0; grouped && i < end; i++)
        grouped = (number.at[i] == separator) == ((end - i) % 4 == 0);
    return text_after(number, grouped ? end : 0);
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
    number = after_groups(number, other_mark(mark));
    const bool misplaced = holds(number, other_mark(mark));
    take_field(&number, mark);
    return !misplaced && !holds(number, mark);
}

static _Noreturn void refuse_ambiguous(notation *n)
{
    n->in->line = n->ambiguous_line;
    input_fail(n->in,
               "the %s in '%s' may be decimal or may group thousands; say --decimal comma or --decimal point",
               name_of_mark(n->assumed), n->ambiguous_number.string);
}

/* Returns the decimal mark by which to read a number that has a point or a comma; 0 if neither makes sense of
 * it. */
static char mark_for(notation *n, text number)
{
    const bool point = fits_mark(number, '.'), comma = fits_mark(number, ',');
    if (!point && !comma)
        return 0;
    if (n->known && !fits_mark(number, n->known))
        input_fail(n->in, "'%s' does not fit the decimal %s of this table", shown(number).string,
                   name_of_mark(n->known));
    if (n->known)
        return n->known;
    const char mark = (point && comma ? holds(number, '.') : point) ? '.' : ',';
    if (n->assumed == other_mark(mark))
        refuse_ambiguous(n);
    if (point != comma) {
        n->known = mark;
    } else if (!n->assumed) {
        n->assumed = mark;
        n->ambiguous_line = n->in->line;
        n->ambiguous_number = shown(number);
    }
    return mark;
}

text plain_number(notation *n, text number)
{
    bool marked = false;
    for (size_t i = 0; i < number.length; i++)
        marked |= number.at[i] == ',' || (number.at[i] == '.' && n->known != '.');
    const char mark = (char)(marked && looks_numeric(number) ? mark_for(n, number) : 0);
    if (!mark)
        return number;
    n->scratch.count = 0;
    PG_RESERVE(n->in->cx, n->scratch, number.length);
    for (size_t i = 0; i < number.length; i++)
        if (number.at[i] != other_mark(mark))
            n->scratch.at[n->scratch.count++] = (char)(number.at[i] == mark ? '.' : number.at[i]);
    return (text){n->scratch.at, n->scratch.count};
}

void finish_notation(notation *n)
{
    if (!n->known && n->assumed == (n->delimiter == ';' ? '.' : ','))
        refuse_ambiguous(n);
}

bool looks_numeric(text content)
{
    take_minus(&content);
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
    take_minus(&exponent);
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

size_t whole_float_digits(text content, char digits[MOST_DIGITS])
{
    decimal number;
    bool exact = false;
    if (content.length < 3 || !is_digit(content.at[0]) || !(holds(content, '.') || holds(content, '+')) ||
        parse_decimal(content, &number) != NUMBER_OK)
        return 0;
    const pg_weight whole = in_units(number, 0, &exact);
    return exact && whole <= UINT64_MAX ? format_digits(digits, whole) : 0;
}

bool is_dictionary(text content)
{
    return content.length >= 2 && content.at[0] == '{' && content.at[content.length - 1] == '}' &&
           (holds(content, ':') || text_trimmed(text_after(content, 1)).length == 1);
}
