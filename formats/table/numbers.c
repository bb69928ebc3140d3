/* Numbers as tables spell them, with a decimal point or a decimal comma.
 *
 * Either mark can also group thousands, as spaces and apostrophes do, so 1,234 and 1.234 alone are ambiguous.
 * Another number of the table can settle that. If none does, the customary mark is decimal: the comma between
 * semicolons, and otherwise the point. */
#include "formats/table/headings.h"

bool text_has_any(text content, const char *bytes)
{
    while (*bytes && !memchr(content.at, *bytes, content.length))
        bytes++;
    return *bytes;
}

static size_t take_digits(text *rest)
{
    size_t count = 0;
    for (; rest->length > 0 && is_digit(rest->at[0]); count++)
        *rest = text_after(*rest, 1);
    return count;
}

/* Returns what would group thousands here: an apostrophe, a space of some width, or the other mark. */
static const char *separator_at(text rest, char mark)
{
    static const char *const others[] = {"'", u8"\u2019", " ", u8"\u00a0", u8"\u2009", u8"\u202f"};
    for (size_t i = 0; rest.length > 0 && rest.at[0] != mark && i < sizeof others / sizeof *others; i++)
        if (text_starts(rest, others[i]))
            return others[i];
    return mark == '.' ? "," : ".";
}

/* Whether a text is a number if `mark` is decimal. */
static bool fits_mark(text number, char mark)
{
    take_minus(&number);
    const bool zero = text_starts(number, "0");
    size_t digits = take_digits(&number);
    for (const char *separator = separator_at(number, mark);
         digits > 0 && digits <= 3 && !zero && take_prefix(&number, separator);)
        if (take_digits(&number) != 3)
            return false;
    if (take_prefix(&number, mark == '.' ? "." : ","))
        digits += take_digits(&number);
    if (take_prefix(&number, "e") || take_prefix(&number, "E")) {
        take_minus(&number);
        digits *= take_digits(&number) > 0;
    }
    return digits > 0 && number.length == 0;
}

#define AMBIGUOUS                                                                                            \
    "the %s in '%s' may be decimal or may group thousands; say --decimal comma or --decimal point"
#define NAME_OF(mark) ((mark) == '.' ? "point" : "comma")

static _Noreturn void refuse_ambiguous(notation *n)
{
    n->in->line = n->ambiguous_line;
    input_fail(n->in, AMBIGUOUS, NAME_OF(n->assumed), n->ambiguous_number.string);
}

/* Returns the decimal mark by which to read a number; 0 if neither makes sense of it. */
static char mark_for(notation *n, text number)
{
    if (n->known && fits_mark(number, n->known))
        return n->known;
    const bool point = fits_mark(number, '.'), comma = fits_mark(number, ',');
    if (!(point || comma) || !text_has_any(number, ".,"))
        return point ? '.' : 0;
    if (n->known)
        input_fail(n->in, "'%s' does not fit the decimal %s of this table", shown(number).string,
                   NAME_OF(n->known));
    const char mark = (point && comma ? text_has_any(number, ".") : point) ? '.' : ',';
    if (n->assumed && n->assumed != mark)
        refuse_ambiguous(n);
    if (point != comma) {
        n->known = mark;
    } else if (n->ambiguous_count++ == 0) {
        n->assumed = mark;
        n->ambiguous_line = n->in->line;
        n->ambiguous_number = shown(number);
    }
    return mark;
}

text plain_number(notation *n, text number)
{
    const char least = n->known == '.' ? '.' : '0'; /* All separators are below this, or beyond ASCII. */
    size_t plain = 0;
    while (plain < number.length && ((signed char)number.at[plain] >= least || number.at[plain] == '-'))
        plain++;
    const char mark = (char)(plain == number.length ? 0 : mark_for(n, number));
    if (!mark)
        return number;
    n->scratch.count = 0;
    PG_RESERVE(n->in->cx, n->scratch, number.length);
    for (const char *c = number.at; c < number.at + number.length; c++)
        if (is_digit(*c) || *c == mark || strchr("+-eE", *c))
            n->scratch.at[n->scratch.count++] = (char)(*c == mark ? '.' : *c);
    return (text){n->scratch.at, n->scratch.count};
}

void finish_notation(notation *n, uint64_t enough)
{
    if (!n->known && n->assumed == (n->delimiter == ';' ? '.' : ','))
        refuse_ambiguous(n);
    if (!n->known && n->assumed && n->ambiguous_count < enough)
        warn_at(n->in, n->ambiguous_line, AMBIGUOUS "; it is read as decimal", NAME_OF(n->assumed),
                n->ambiguous_number.string);
}

/* Digits with any marks between them count, as in a date, since they are no heading and no word. */
bool looks_numeric(text content)
{
    size_t digits = 0, marks = 0;
    for (size_t i = 0; i < content.length; i++) {
        digits += is_digit(content.at[i]);
        marks += content.at[i] == '.' || content.at[i] == ',';
    }
    if (digits == 0)
        return is_infinity(content) || text_among(content, "nan|-nan|na|n/a|#n/a|null|none");
    return digits + marks == content.length || fits_mark(content, '.') || fits_mark(content, ',');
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
    if (content.length < 3 || !is_digit(content.at[0]) || !text_has_any(content, ".+") ||
        parse_decimal(content, &number) != NUMBER_OK)
        return 0;
    const pg_weight whole = in_units(number, 0, &exact);
    return exact && whole <= UINT64_MAX ? format_digits(digits, whole) : 0;
}

bool is_dictionary(text content)
{
    return content.length >= 2 && content.at[0] == '{' && content.at[content.length - 1] == '}' &&
           (text_has_any(content, ":") || text_trimmed(text_after(content, 1)).length == 1);
}
