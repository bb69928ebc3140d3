#include "formats/table/headings.h"

#include <stdarg.h>
#include <stdio.h>

/* A heading's letters and digits in lower case, up to its first bracket. */
typedef struct {
    char string[64];
} essence;

static essence essence_of(text heading)
{
    essence e = {{0}};
    for (size_t i = 0, length = 0; i < heading.length && length + 1 < sizeof e.string; i++) {
        const char c = lower_case(heading.at[i]);
        if (c == '(' || c == '[')
            break;
        if (is_digit(c) || (c >= 'a' && c <= 'z') || c & 0x80)
            e.string[length++] = c;
    }
    return e;
}

bool heading_among(text heading, const char *choices)
{
    const essence e = essence_of(heading);
    return text_among(text_of(e.string), choices);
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
    const essence e = essence_of(heading);
    text rest = text_of(e.string);
    return text_among(rest, "w|wt|wgt|len|dist|cap|value") || strip_any(&rest, WEIGHT_WORDS);
}

/* Whether a weight's heading has more to it than a plural or a unit, as capital_cost has. */
static bool is_qualified(text heading)
{
    const essence e = essence_of(heading);
    text rest = text_of(e.string);
    return strip_any(&rest, WEIGHT_WORDS) && rest.length > 0 &&
           !text_among(rest, "s|edge|link|m|km|cm|mm|mi|ft|meters|metres|miles|mw|mva|kg");
}

bool is_end_heading(text heading, int pair, int end)
{
    static const struct {
        const char *word[2];
        bool needs_noun; /* node1 is a heading, and 1 is not */
    } pairs[END_PAIRS] = {
        {{"source", "target"}, false},
        {{"u", "v"}, false},
        {{"from", "to"}, false},
        {{"source|src|origin|orig", "destination|dest|dst|tgt|trg|sink"}, false},
        {{"start", "end"}, false},
        {{"tail", "head"}, false},
        {{"i", "j"}, false},
        {{"v1", "v2"}, false},
        {{"n1", "n2"}, false},
        {{"id1", "id2"}, false},
        {{"row", "col|column"}, false},
        {{"parent", "child"}, false},
        {{"init", "term"}, true},
        {{"f", "t"}, true},
        {{"0", "1"}, true},
        {{"1", "2"}, true},
        {{"a", "b"}, true},
    };
    const essence e = essence_of(heading);
    text rest = text_of(e.string);
    for (bool stripped = false;; stripped = true) {
        if ((stripped || !pairs[pair].needs_noun) && text_among(rest, pairs[pair].word[end]))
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

/* The one candidate with that evidence, or NULL. */
static const candidate *only_candidate(const input *in, const candidates *list, evidence kind, text wanted)
{
    const candidate *found = NULL;
    for (size_t i = 0; i < list->count; i++) {
        const candidate *const c = &list->at[i];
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

size_t choose_weight(const input *in, const candidates *list, text wanted, column_choice *choice)
{
    const candidate *found = only_candidate(in, list, wanted.length > 0 ? WANTED : NAMED, wanted);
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

typedef struct {
    char string[1024];
} sentence;

static void __attribute__((format(printf, 2, 3))) say(sentence *s, const char *format, ...)
{
    const size_t length = strlen(s->string);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(s->string + length, sizeof s->string - length, format, arguments);
    va_end(arguments);
}

/* Names each column by its heading, unless --columns would not take that. */
static void say_option(sentence *s, const column_choice *choice)
{
    const bool ends = choice->guessed_ends || choice->rival[0].string[0];
    const size_t count = choice->heading[2].string[0] || choice->number[2] ? 3 : 2;
    say(s, !ends && count == 2 ? "--unweighted" : "--columns '");
    for (size_t k = ends ? 0 : 2; k < count; k++) {
        const char *const heading = choice->heading[k].string;
        if (choice->number[k] && (strpbrk(heading, ",'\\") || strstr(heading, "...") ||
                                  strspn(heading, "0123456789") == strlen(heading)))
            say(s, "%zu", choice->number[k]);
        else
            say(s, "%s", heading);
        say(s, k + 1 < count ? "," : "'");
    }
}

bool warn_of_choice(const input *in, const column_choice *choice)
{
    const bool rival = choice->rival[0].string[0];
    if (!choice->guessed_ends && !choice->guessed_weight && !rival && choice->passed_count == 0)
        return false;
    sentence s = {""};
    if (choice->guessed_ends || rival)
        say(&s, "'%s' and '%s' are taken for the headings of the ends", choice->heading[0].string,
            choice->heading[1].string);
    if (rival)
        say(&s, ", not '%s' and '%s'", choice->rival[0].string, choice->rival[1].string);
    say(&s, "%s", s.string[0] ? ", and " : "");
    if (choice->heading[2].string[0])
        say(&s, "'%s' is taken for the weight", choice->heading[2].string);
    else
        say(&s, "every edge weighs 1");
    for (size_t i = 0; i < choice->passed_count; i++)
        say(&s, "%s '%s'", i == 0 ? ", passing over the numbers in" : ",", choice->passed_over[i].string);
    say(&s, "; ");
    say_option(&s, choice);
    say(&s, " confirms that");
    if (rival) {
        say(&s, ", and ");
        say_option(&s, &(column_choice){.heading = {choice->rival[0], choice->rival[1], choice->heading[2]},
                                        .guessed_ends = true});
        say(&s, " takes the others");
    } else if (choice->passed_count > 0)
        say(&s, ", and the like of --columns '%s' takes another weight", choice->passed_over[0].string);
    else if (choice->heading[2].string[0])
        say(&s, ", and --unweighted ignores the weight");
    input_warn(in, "%s%s", s.string, choice->may_be_edge ? "; if the row is an edge, say --header 0" : "");
    return true;
}
