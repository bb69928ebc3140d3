/* Knows the usual headings, chooses the weight by them, and warns where that choice is a guess. */
#include "formats/table/headings.h"

#include "formats/text/output.h"

#include <stdio.h>

enum { LONGEST_HEADING = 63 }; /* none that is known comes near this */

/* Returns a heading's letters and digits in lower case, up to its first bracket. */
static text normalised(text heading, char letters[LONGEST_HEADING])
{
    size_t length = 0;
    for (size_t i = 0; i < heading.length && length < LONGEST_HEADING; i++) {
        const char c = lower_case(heading.at[i]);
        if (c == '(' || c == '[')
            break;
        if (is_digit(c) || (c >= 'a' && c <= 'z') || c & 0x80)
            letters[length++] = c;
    }
    return (text){letters, length};
}

bool heading_among(text heading, const char *choices)
{
    return text_among(normalised(heading, (char[LONGEST_HEADING]){0}), choices);
}

#define INDEX_WORDS "id|index|idx|key|no|nr|row|unnamed0|edge|edgeid|fid|osmid|objectid|oneway|reversed"
#define VERTEX_WORDS "node|vertex|bus|atom|name|index|id"
#define WEIGHT_WORDS "weight|length|capacity|cost|distance"

bool is_index_heading(text heading)
{
    return text_trimmed(heading).length == 0 || text_is(heading, "#") || heading_among(heading, INDEX_WORDS);
}

/* Takes one of the words off either end. */
static bool strip_any(text *rest, const char *words)
{
    for (text list = text_of(words); list.length > 0;) {
        const text word = take_field(&list, '|');
        if (word.length > rest->length)
            continue;
        const bool first = text_equal((text){rest->at, word.length}, word);
        if (first || text_equal(text_after(*rest, rest->length - word.length), word)) {
            *rest = (text){rest->at + (first ? word.length : 0), rest->length - word.length};
            return true;
        }
    }
    return false;
}

bool is_weight_heading(text heading)
{
    text rest = normalised(heading, (char[LONGEST_HEADING]){0});
    return text_among(rest, "w|wt|wgt|len|dist|cap|value") || strip_any(&rest, WEIGHT_WORDS);
}

/* Whether a weight's heading has more to it than a plural or a unit, as capital_cost has. */
static bool is_qualified(text heading)
{
    text rest = normalised(heading, (char[LONGEST_HEADING]){0});
    return strip_any(&rest, WEIGHT_WORDS) && rest.length > 0 &&
           !text_among(rest, "s|edge|link|m|km|cm|mm|mi|ft|meters|metres|miles|mw|mva|kg");
}

size_t differing_word(text a, text b, const char *pair)
{
    const char *const second = strchr(pair, ':') + 1;
    a = normalised(a, (char[LONGEST_HEADING]){0});
    b = normalised(b, (char[LONGEST_HEADING]){0});
    for (size_t at = 0; at < PG_MIN(a.length, b.length) && memcmp(a.at, b.at, at) == 0; at++) {
        for (text first = {pair, (size_t)(second - 1 - pair)}; first.length > 0;) {
            const text word = take_field(&first, '|');
            const size_t after = a.length - at - word.length;
            if (after < a.length && at + after < b.length && memcmp(a.at + at, word.at, word.length) == 0 &&
                text_equal(text_after(a, a.length - after), text_after(b, b.length - after)) &&
                text_among((text){b.at + at, b.length - at - after}, second))
                return word.length;
        }
    }
    return 0;
}

/* The most telling come first. The last four need more: node1 and f_bus are headings, but 1 and f are not. */
#define END_PAIRS                                                                                            \
    "source:target", "u:v", "from:to", "source|src|origin|orig:target|destination|dest|dst|tgt|trg|sink",    \
        "start|upstream:end|downstream", "tail:head", "i:j", "v1|n1:v2|n2", "row:col|column",                \
        "parent:child", "init:term", "f:t", "0:1", "1:2", "a:b"

end_evidence end_evidence_of(text a, text b, size_t *order)
{
    static const char *const pair[] = {END_PAIRS};
    enum { PAIRS = sizeof pair / sizeof *pair, BARE_PAIRS = PAIRS - 4, SHORTEST_NOUN = 3 };
    text u = a = normalised(a, (char[LONGEST_HEADING]){0}), v = b = normalised(b, (char[LONGEST_HEADING]){0});
    while (strip_any(&u, VERTEX_WORDS) || strip_any(&v, VERTEX_WORDS))
        continue;
    /* An unknown noun is no sign of ends if it has digits, as vertices do, or means a time or a place. */
    size_t digits = 0;
    for (size_t i = 0; i < a.length; i++)
        digits += is_digit(a.at[i]);
    const bool noun = digits < 2 && !strip_any(&(text){a.at, a.length}, "time|date|year|edat|lat|lon|tude");
    for (size_t k = 0; k < PAIRS; k++) {
        const size_t length = differing_word(u, v, pair[k]);
        const bool known =
            length == u.length && (k < BARE_PAIRS || (length < a.length && v.length < b.length));
        if (length > 0 && (known || (noun && a.length >= length + SHORTEST_NOUN))) {
            *order = 2 * k + !differing_word(a, b, pair[k]);
            return known ? KNOWN_ENDS : POSSIBLE_ENDS;
        }
    }
    return NO_ENDS;
}

bool is_wanted_heading(text heading, text wanted)
{
    heading = text_trimmed(heading);
    for (size_t i = 0; i < wanted.length && heading.length == wanted.length; i++)
        if (lower_case(heading.at[i]) != lower_case(wanted.at[i]))
            return false;
    return heading.length == wanted.length;
}

/* Why a column may be the weight, the best reason first. */
typedef enum { WANTED, NAMED, NAMED_IN_PART, NUMERIC, NO_REASON } weight_reason;

static weight_reason reason_for(const weight_candidate *c, text wanted)
{
    if (wanted.length > 0)
        return is_wanted_heading(c->heading, wanted) ? WANTED : NO_REASON;
    if (is_weight_heading(c->heading))
        return !is_qualified(c->heading) ? NAMED : c->words ? NO_REASON : NAMED_IN_PART;
    return c->numeric && !is_index_heading(c->heading) ? NUMERIC : NO_REASON;
}

void pass_over(column_choice *choice, text heading)
{
    const size_t used = strlen(choice->passed_over);
    char item[sizeof(shown_text) + sizeof ", ''"];
    const size_t length = (size_t)snprintf(item, sizeof item, ", '%s'", shown(heading).string);
    if (used + length >= sizeof choice->passed_over || strstr(choice->passed_over, item) ||
        is_index_heading(heading) || strcmp(choice->heading[2].string, shown(heading).string) == 0)
        return;
    memcpy(choice->passed_over + used, item, length + 1);
    choice->other_weight = used == 0 ? shown(heading) : choice->other_weight;
}

size_t choose_weight(const input *in, const weight_candidates *list, text wanted, column_choice *choice)
{
    weight_reason best = NO_REASON;
    for (size_t i = 0; i < list->count; i++)
        best = PG_MIN(best, reason_for(&list->at[i], wanted));
    size_t column = NO_COLUMN;
    for (size_t i = 0; i < list->count && best != NO_REASON; i++) {
        const weight_candidate *const c = &list->at[i];
        if (reason_for(c, wanted) != best)
            continue;
        if (column != NO_COLUMN && column != c->column)
            input_fail(in,
                       "both '%s' and '%s' could be the weight; choose with --columns, or say --unweighted",
                       choice->heading[2].string, shown(c->heading).string);
        column = c->column;
        choice->heading[2] = shown(c->heading);
        choice->guessed_weight = best > NAMED;
    }
    if (column == NO_COLUMN && wanted.length > 0)
        input_fail(in, "--columns asks for the weight '%s', but nothing has that name", shown(wanted).string);
    for (size_t i = 0; wanted.length == 0 && i < list->count; i++)
        if (list->at[i].quantity)
            pass_over(choice, list->at[i].heading);
    return column;
}

/* Writes the option that takes the chosen weight, and these ends unless they are NULL. A column goes by its
 * number if --columns would not take its heading. */
static void put_option(output *out, const column_choice *choice, const shown_text *ends)
{
    const size_t count = choice->heading[2].string[0] || choice->number[2] ? 3 : 2;
    put_string(out, !ends && count == 2 ? "; --unweighted" : "; --columns '");
    for (size_t k = ends ? 0 : 2; k < count; k++) {
        const bool chosen = k == 2 || ends == choice->heading;
        const char *const name = (chosen ? choice->heading : ends)[k].string;
        const bool plain = !strpbrk(name, ",'\\") && !strstr(name, "...") && name[strspn(name, "0123456789")];
        if (!plain && chosen && choice->number[k] > 0)
            put_number(out, choice->number[k]);
        else
            put_string(out, name);
        put_char(out, k + 1 < count ? ',' : '\'');
    }
}

bool warn_of_choice(const input *in, const column_choice *choice)
{
    const shown_text *const heading = choice->heading, *const other = choice->other_ends;
    const bool other_ends = other[0].string[0], open_ends = choice->guessed_ends || other_ends;
    if (!open_ends && !choice->guessed_weight && !choice->passed_over[0])
        return false;
    output *const out = output_to_memory(in->cx);
    if (open_ends)
        put_format(out, "'%s' and '%s' are taken for the headings of the ends, ", heading[0].string,
                   heading[1].string);
    if (open_ends)
        put_format(out, other_ends ? "not '%s' and '%s', and " : "and ", other[0].string, other[1].string);
    put_format(out, heading[2].string[0] ? "'%s' is taken for the weight" : "every edge weighs 1%s",
               heading[2].string);
    if (choice->passed_over[0])
        put_format(out, ", passing over the numbers in%s", choice->passed_over + 1);
    put_option(out, choice, open_ends ? heading : NULL);
    put_string(out, " confirms that");
    if (other_ends)
        put_option(out, choice, other);
    else if (choice->passed_over[0])
        put_format(out, "; the like of --columns '%s' takes another weight", choice->other_weight.string);
    else if (heading[2].string[0])
        put_string(out, "; --unweighted ignores the weight");
    put_string(out, other_ends ? " takes the others" : "");
    input_warn(in, "%.*s%s", (int)out->buffer.count, out->buffer.at,
               choice->guessed_ends && !choice->number[2] ? "; if the row is an edge, say --header 0" : "");
    return true;
}
