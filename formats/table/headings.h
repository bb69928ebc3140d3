/* What a heading and a number mean, in a table or among the attributes of GraphML. */
#ifndef TABLE_HEADINGS_H
#define TABLE_HEADINGS_H

#include "formats/text/decimal.h"
#include "formats/text/input.h"

#define NO_COLUMN SIZE_MAX

/* Whether the heading is one of `choices`, which are lower-case letters and digits separated by bars.
 * Here and below, letter case, punctuation and a unit in brackets make no difference. */
bool heading_among(text heading, const char *choices);

/* If two headings are alike but for a pair of words, which is given like "from|f:to|t", returns the length of
 * the first word; else 0. */
size_t differing_word(text a, text b, const char *pair);

/* Whether it names a column that numbers the rows, or is one of OSMnx's flags: its numbers are no weights. */
bool is_index_heading(text heading);
bool is_weight_heading(text heading);

/* How surely two columns are the ends. Their headings must differ by a pair of words such as from and to.
 * What else they have may be a known word for a vertex, as in FromNode. Or it is unknown, as in from_stop,
 * and then it helps if the columns share values. */
typedef enum { NO_ENDS, POSSIBLE_ENDS, LIKELY_ENDS, KNOWN_ENDS } end_evidence;

/* Returns the evidence of the headings alone, and sets *order, which is less for a more telling pair. */
end_evidence end_evidence_of(text a, text b, size_t *order);

/* Whether a heading is the one that the user asked for, but for letter case and blanks round it. */
bool is_wanted_heading(text heading, text wanted);

/* A column, or an attribute, that may be the weight. */
typedef struct {
    text heading;
    size_t column;
    bool numeric;  /* every edge has a value, and most are numbers */
    bool quantity; /* most values are numbers, perhaps with a unit */
    bool words;    /* none is */
} weight_candidate;
typedef PG_LIST(weight_candidate) weight_candidates;

/* How columns or attributes were chosen, and what was left. All zero leaves nothing in doubt. */
typedef struct {
    shown_text heading[3]; /* of the ends and of the weight, or empty */
    size_t number[3];      /* of their columns, from 1; 0 where there is none */
    bool guessed_ends, guessed_weight;
    shown_text other_ends[2];                 /* the headings of another pair, or empty */
    char passed_over[4 * sizeof(shown_text)]; /* headings in quotes, each after a comma */
    shown_text other_weight;                  /* the first of those */
} column_choice;

/* Returns the column of the weight: the one that is `wanted`, if that has a length; or else the one that is
 * named like a weight; or else the one with numbers; or else NO_COLUMN. Fails if there are several. */
size_t choose_weight(const input *in, const weight_candidates *list, text wanted, column_choice *choice);

/* Notes a column of numbers that is not read, unless it is an index. */
void pass_over(column_choice *choice, text heading);

/* Returns whether the choice leaves a doubt, and then warns of what was read and how to confirm it. */
bool warn_of_choice(const input *in, const column_choice *choice);

/* Whether any of these bytes is in the text. */
bool text_has_any(text content, const char *bytes);

/* Whether a cell is a number in any notation, or stands for a missing one, as nan and NA do. */
bool looks_numeric(text content);

/* Whether it is a number with digits, perhaps after a currency or before a unit, such as $10 or 5 km. */
bool looks_like_quantity(text content);

/* If it is a whole number that was written as a float, like 7.0 or 7.00e+00, writes that plainly and returns
 * how many digits it has; otherwise returns 0. */
size_t whole_float_digits(text content, char digits[MOST_DIGITS]);

/* Whether it is the like of {'weight': 2.5}, which NetworkX writes after an edge. */
bool is_dictionary(text content);

/* What the numbers of a table have shown of its decimal mark. Set the first three; the rest is zero. */
typedef struct {
    input *in;
    char delimiter;
    char known;   /* given by the user or shown by a number; else 0 */
    char assumed; /* in reading the ambiguous numbers before that; else 0 */
    uint64_t ambiguous_count, ambiguous_line;
    shown_text ambiguous_number; /* the first of those */
    text_buffer scratch;
} notation;

/* Returns a number with a decimal point and no groups, valid until the next call; other text as it is. */
text plain_number(notation *n, text number);

/* Comes after all numbers. If the mark is still open, it fails unless that is the customary one, and warns
 * unless at least `enough` numbers have it, as when a program has written three decimals throughout. */
void finish_notation(notation *n, uint64_t enough);

#endif
