/* Knows the usual headings, chooses the weight by them, and warns where that choice is a guess. */
#include "formats/table/headings.h"

#include "formats/text/output.h"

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

bool is_index_heading(text heading)
{
    return text_trimmed(heading).length == 0 || text_is(heading, "#") ||
           heading_among(
               heading, "id|index|idx|key|no|nr|row|unnamed0|edge|edgeid|fid|osmid|objectid|oneway|reversed");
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

#define WEIGHT_WORDS "weight|length|capacity|cost|distance"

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

bool is_end_heading(text heading, int pair, int end)
{
    static const char *const words[END_PAIRS][2] = {
        {"source", "target"},
        {"u", "v"},
        {"from", "to"},
        {"source|src|origin|orig", "destination|dest|dst|tgt|trg|sink"},
        {"start", "end"},
        {"tail", "head"},
        {"i", "j"},
        {"v1", "v2"},
        {"n1", "n2"},
        {"id1", "id2"},
        {"row", "col|column"},
        {"parent", "child"},
        {"init", "term"},
        {"f", "t"},
        {"0", "1"},
        {"1", "2"},
        {"a", "b"}};
    /* The last pairs need a noun: node1 and f_bus are headings, but 1 and f are not. */
    enum { PAIRS_WITH_NOUN = 5 };
    text rest = normalised(heading, (char[LONGEST_HEADING]){0});
    for (bool stripped = false;; stripped = true) {
        if ((stripped || pair < END_PAIRS - PAIRS_WITH_NOUN) && text_among(rest, words[pair][end]))
            return true;
        if (!strip_any(&rest, "node|vertex|bus|atom|name|index|id"))
            return false;
    }
}

bool is_wanted_heading(text heading, text wanted)
{
    heading = text_trimmed(heading);
    for (size_t i = 0; i < wanted.length && heading.length == wanted.length; i++)
        if (lower_case(heading.at[i]) != lower_case(wanted.at[i]))
            return false;
    return heading.length == wanted.length;
}

typedef enum { WANTED, NAMED, NUMERIC } evidence;

/* Returns the one candidate with that evidence, or NULL. */
static const weight_candidate *only_candidate(const input *in, const weight_candidates *list, evidence kind,
                                              text wanted)
{
    const weight_candidate *found = NULL;
    for (size_t i = 0; i < list->count; i++) {
        const weight_candidate *const c = &list->at[i];
        const bool fits = kind == WANTED  ? is_wanted_heading(c->heading, wanted)
                          : kind == NAMED ? is_weight_heading(c->heading)
                                          : c->numeric && !is_index_heading(c->heading);
        if (fits && found && found->column != c->column)
            input_fail(
                in, "both '%s' and '%s' could be the weight; choose with --columns NAME, or say --unweighted",
                shown(found->heading).string, shown(c->heading).string);
        found = fits ? c : found;
    }
    return found;
}

void pass_over(column_choice *choice, text heading)
{
    const shown_text name = shown(heading);
    for (size_t i = 0; i < choice->passed_count; i++)
        if (strcmp(choice->passed_over[i].string, name.string) == 0)
            return;
    if (choice->passed_count < MOST_PASSED_OVER && !is_index_heading(heading) &&
        strcmp(choice->heading[2].string, name.string) != 0)
        choice->passed_over[choice->passed_count++] = name;
}

size_t choose_weight(const input *in, const weight_candidates *list, text wanted, column_choice *choice)
{
    const weight_candidate *found = only_candidate(in, list, wanted.length > 0 ? WANTED : NAMED, wanted);
    if (!found && wanted.length > 0)
        input_fail(in, "--columns asks for the weight '%s', but nothing has that name", shown(wanted).string);
    if (wanted.length == 0) {
        choice->guessed_weight = !found || is_qualified(found->heading);
        found = found ? found : only_candidate(in, list, NUMERIC, wanted);
        choice->guessed_weight &= found != NULL;
    }
    if (found)
        choice->heading[2] = shown(found->heading);
    for (size_t i = 0; wanted.length == 0 && i < list->count; i++)
        if (list->at[i].quantity)
            pass_over(choice, list->at[i].heading);
    return found ? found->column : NO_COLUMN;
}

/* Writes a heading, or its column's number if --columns would not take the heading. */
static void put_column(output *out, const char *heading, size_t number)
{
    const bool awkward =
        strpbrk(heading, ",'\\") || strstr(heading, "...") || !heading[strspn(heading, "0123456789")];
    if (number > 0 && awkward)
        put_number(out, number);
    else
        put_string(out, heading);
}

/* Writes the option that takes the chosen weight, and these ends unless they are NULL. */
static void put_option(output *out, const column_choice *choice, const shown_text *ends)
{
    const size_t count = choice->heading[2].string[0] || choice->number[2] ? 3 : 2;
    put_string(out, !ends && count == 2 ? "--unweighted" : "--columns '");
    for (size_t k = ends ? 0 : 2; k < count; k++) {
        const shown_text *const headings = k < 2 ? ends : choice->heading;
        put_column(out, headings[k].string, headings == choice->heading ? choice->number[k] : 0);
        put_char(out, k + 1 < count ? ',' : '\'');
    }
}

bool warn_of_choice(const input *in, const column_choice *choice)
{
    const shown_text *const heading = choice->heading, *const other = choice->other_ends;
    const bool other_ends = other[0].string[0], open_ends = choice->guessed_ends || other_ends;
    if (!open_ends && !choice->guessed_weight && choice->passed_count == 0)
        return false;
    output *const out = output_to_memory(in->cx);
    if (open_ends)
        put_format(out, "'%s' and '%s' are taken for the headings of the ends, %s", heading[0].string,
                   heading[1].string, other_ends ? "" : "and ");
    if (other_ends)
        put_format(out, "not '%s' and '%s', and ", other[0].string, other[1].string);
    put_format(out, heading[2].string[0] ? "'%s' is taken for the weight" : "every edge weighs 1%s",
               heading[2].string);
    for (size_t i = 0; i < choice->passed_count; i++)
        put_format(out, ", %s'%s'", i == 0 ? "passing over the numbers in " : "",
                   choice->passed_over[i].string);
    put_string(out, "; ");
    put_option(out, choice, open_ends ? heading : NULL);
    put_string(out, " confirms that");
    if (other_ends) {
        put_string(out, ", and ");
        put_option(out, choice, other);
        put_string(out, " takes the others");
    } else if (choice->passed_count > 0)
        put_format(out, ", and the like of --columns '%s' takes another weight",
                   choice->passed_over[0].string);
    else if (heading[2].string[0])
        put_string(out, ", and --unweighted ignores the weight");
    const text words = output_text(out);
    input_warn(in, "%.*s%s", (int)words.length, words.at,
               choice->may_be_edge ? "; if the row is an edge, say --header 0" : "");
    return true;
}
