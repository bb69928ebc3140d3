/* The one option parser, and --help. */
#include "cmd/common/runner.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

enum {
    LONGEST_OPTION = 32, /* No option has a longer name, so a longer word gets no suggestion. */
    HELP_WIDTH = 79,     /* some terminals wrap a line of 80 */
    HELP_INDENT = 22,    /* where the words about an option start */
};

/* The options that several tools share. A tool gets each one whose trait it has, and all with the trait 0. */
static const struct {
    unsigned trait;
    option option;
} shared[] = {
    {STREAMS, {"binary", NULL, "write the stream in its binary form", NULL}},
    {STREAMS, {"text", NULL, "write the stream as text, even if the input was binary", NULL}},
    {REPORTS, {"label", NULL, "start each row of a report with its graph's name, or else its number", NULL}},
    {THREADED, {"threads", "N", "compute on N threads (default: one per usable core)", NULL}},
    {0, {"output", "FILE", "or -o FILE: write to FILE, which is replaced only on success", NULL}},
    {0, {"stats", NULL, "print counts, time and memory per phase on standard error", NULL}},
    {0, {"help", NULL, "print this help", NULL}},
    {0, {"version", NULL, "print the version", NULL}},
};

/* Returns the tool's option at this place in the order of --help, or NULL after the last. */
static const option *option_at(const tool *self, size_t place)
{
    for (const option *o = self->options; o && o->name; o++)
        if (place-- == 0)
            return o;
    for (const option *o = input_options; self->traits & READS && o->name; o++)
        if (place-- == 0)
            return o;
    for (size_t i = 0; i < sizeof shared / sizeof *shared; i++)
        if ((self->traits & shared[i].trait) == shared[i].trait && place-- == 0)
            return &shared[i].option;
    return NULL;
}

static const option *option_named(const tool *self, text name)
{
    const option *o = option_at(self, 0);
    for (size_t i = 1; o && !text_is(name, o->name); i++)
        o = option_at(self, i);
    return o;
}

/* The Damerau-Levenshtein distance: the fewest letters to insert, remove, replace or swap with a neighbour.
 */
static size_t edit_distance(text a, text b)
{
    size_t distance[LONGEST_OPTION + 1][LONGEST_OPTION + 1];
    for (size_t i = 0; i <= a.length; i++) {
        for (size_t k = 0; k <= b.length; k++) {
            size_t least = i + k;
            if (i > 0 && k > 0)
                least = PG_MIN(PG_MIN(distance[i - 1][k], distance[i][k - 1]) + 1,
                               distance[i - 1][k - 1] + (lower_case(a.at[i - 1]) != b.at[k - 1]));
            if (i > 1 && k > 1 && a.at[i - 1] == b.at[k - 2] && a.at[i - 2] == b.at[k - 1])
                least = PG_MIN(least, distance[i - 2][k - 2] + 1);
            distance[i][k] = least;
        }
    }
    return distance[a.length][b.length];
}

/* Returns the option that a mistyped word most likely means, or NULL. An option qualifies if it starts with
 * the word, or differs by at most one edit for every three letters; the nearest of those wins. */
static const option *nearest_option(const tool *self, text word)
{
    const option *nearest = NULL, *o;
    size_t least = SIZE_MAX;
    for (size_t i = 0; word.length > 1 && word.length <= LONGEST_OPTION && (o = option_at(self, i)); i++) {
        const size_t distance = edit_distance(word, (text){o->name, strnlen(o->name, LONGEST_OPTION)});
        if (distance < least &&
            (3 * distance <= word.length || strncmp(o->name, word.at, word.length) == 0)) {
            nearest = o;
            least = distance;
        }
    }
    return nearest;
}

/* Returns the option that a word names, and sets *value if the word includes an argument. A long option with
 * only one dash is taken for a mistake, even if it starts with o: -order does not write to a file called
 * rder. */
static const option *option_in(const job *j, const char *word, const char **value)
{
    const bool is_long = word[1] == '-';
    const char *const start = word + 1 + is_long;
    const text name = {start, strcspn(start, "=")};
    const option *const named = option_named(j->tool, name);
    if (is_long && named) {
        *value = start[name.length] ? start + name.length + 1 : NULL;
        return named;
    }
    if (!named && (word[1] == 'o' || strcmp(word, "-h") == 0)) {
        *value = word[2] ? word + 2 : NULL;
        return option_named(j->tool, text_of(word[1] == 'o' ? "output" : "help"));
    }
    const option *const meant = nearest_option(j->tool, name);
    if (meant)
        usage_fail(j, "unknown option '%s' (did you mean --%s?)", shown(text_of(word)).string, meant->name);
    usage_fail(j, "unknown option '%s'%s", shown(text_of(word)).string,
               is_long ? "" : " (a name that starts with a dash goes after --)");
}

/* Notes the option at `word`, and returns the last word that belongs to it. */
static char **parse_option(job *j, char **word)
{
    const char *value = NULL;
    const option *const o = option_in(j, *word, &value);
    if (value && !o->argument)
        usage_fail(j, "--%s takes no argument", o->name);
    if (!value && o->argument && !word[1])
        usage_fail(j, "%s needs an argument, %s", *word, o->argument);
    if (!value)
        value = o->argument ? *++word : "";
    if (o->report && j->report && j->report != o)
        usage_fail(j, "--%s and --%s exclude each other", j->report->name, o->name);
    if (o->report)
        j->report = o;
    PG_PUSH(j->cx, j->settings, (setting){.option = o, .value = value, .used = o->report != NULL});
    return word;
}

/* "-" is an operand because it stands for standard input, and a word such as "-5" because it is a name or a
 * number. */
void parse_options(job *j)
{
    bool ended = false;
    for (char **word = j->words; *word; word++) {
        if (ended || (*word)[0] != '-' || (*word)[1] == '\0' || is_digit((*word)[1]))
            PG_PUSH(j->cx, j->operands, *word);
        else if (strcmp(*word, "--") == 0)
            ended = true;
        else
            word = parse_option(j, word);
    }
}

/* An option's last setting overrides the earlier ones. */
static setting *setting_of(const job *j, const char *name)
{
    for (size_t i = j->settings.count; i-- > 0;)
        if (strcmp(j->settings.at[i].option->name, name) == 0)
            return &j->settings.at[i];
    return NULL;
}

const char *given(const job *j, const char *name)
{
    setting *const found = setting_of(j, name);
    if (!found)
        return NULL;
    found->used = true;
    return found->value;
}

bool has_option(const job *j, const char *name)
{
    return setting_of(j, name) != NULL;
}

void not_used_yet(const job *j, const char *name, const char *reason)
{
    setting *const found = setting_of(j, name);
    if (found)
        *found = (setting){.option = found->option, .value = found->value, .why_unused = reason};
}

/* given() marks each option that the tool looks at. One that it never looked at cannot have had an effect. */
void warn_of_unused_options(const job *j)
{
    for (size_t i = 0; i < j->settings.count; i++) {
        const setting *const s = &j->settings.at[i];
        if (!s->used && s == setting_of(j, s->option->name))
            warning("--%s has no effect %s", s->option->name,
                    s->why_unused ? s->why_unused : "with these options and this input");
    }
}

uint64_t given_number(const job *j, const char *name, uint64_t least, uint64_t most, uint64_t otherwise)
{
    const char *const value = given(j, name);
    uint64_t number = otherwise;
    if (value && (!parse_count(text_of(value), most, &number) || number < least))
        usage_fail(j, "--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", name, least,
                   most, shown(text_of(value)).string);
    return number;
}

int given_choice(const job *j, const char *name, const char *choices)
{
    const char *const value = given(j, name);
    if (!value)
        return -1;
    text rest = text_of(choices);
    for (int place = 0; rest.length > 0; place++)
        if (text_is(take_field(&rest, '|'), value))
            return place;
    usage_fail(j, "--%s takes %s, not '%s'", name, choices, shown(text_of(value)).string);
}

const char *take_operand(job *j)
{
    return j->operands_taken < j->operands.count ? j->operands.at[j->operands_taken++] : NULL;
}

void usage_fail(const job *j, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(j->cx->message, sizeof j->cx->message, format, arguments);
    va_end(arguments);
    pg_fail(j->cx, PG_BAD_INPUT, "%s; see %s --help", j->cx->message, j->tool->name);
}

/* Ends a line that has reached `column` with these words. What does not fit goes on at that column. */
static void put_wrapped(output *out, const char *words, size_t column)
{
    text rest = text_of(words);
    size_t end = column;
    for (text word; (word = take_word(&rest)).length > 0; end += word.length) {
        if (end > column && end + 1 + word.length > HELP_WIDTH) {
            put_format(out, "\n%*s", (int)column, "");
            end = column;
        } else if (end > column) {
            put_char(out, ' ');
            end++;
        }
        put_text(out, word);
    }
    put_char(out, '\n');
}

static void put_option(output *out, const option *o)
{
    char usage[HELP_WIDTH];
    const int length = snprintf(usage, sizeof usage, "  --%s %s ", o->name, o->argument ? o->argument : "");
    put_format(out, "%-*s", HELP_INDENT, usage);
    put_wrapped(out, o->help, (size_t)PG_MAX(length, HELP_INDENT));
}

void put_help(output *out, const tool *self)
{
    put_format(out, "usage: %s [OPTION]... %s\n", self->name, self->operands);
    put_wrapped(out, self->purpose, 0);
    put_string(out, self->options ? "\n" : "");
    for (const option *o = self->options; o && o->name; o++)
        put_option(out, o);
    put_string(out, self->traits & READS ? "\nHow to read the graph:\n" : "");
    for (const option *o = input_options; self->traits & READS && o->name; o++)
        put_option(out, o);
    put_string(out, "\nAs in the other tools:\n");
    for (size_t i = 0; i < sizeof shared / sizeof *shared; i++)
        if ((self->traits & shared[i].trait) == shared[i].trait)
            put_option(out, &shared[i].option);
    put_format(out, "\nexample: %s\nSee %s(1) and pgraph(1).\n", self->example, self->name);
}
