/* What the name of a column, or of an attribute, says about its meaning.
 * Letter case, punctuation and a unit in brackets make no difference. */
#ifndef HEADINGS_H
#define HEADINGS_H

#include "formats/text/input.h"

#define NO_COLUMN SIZE_MAX

/* Whether the heading is one of `choices`, which are lower-case letters and digits parted by bars. */
bool heading_among(text heading, const char *choices);

/* Whether it names a column that numbers the rows, or is one of OSMnx's flags: its numbers are no weights. */
bool is_index_heading(text heading);
bool is_weight_heading(text heading);

/* Pairs of headings for the two ends are numbered, the most telling first. */
enum { END_PAIRS = 17 };
bool is_end_heading(text heading, int pair, int end);

/* A column, or an attribute, that is not one of the ends. */
typedef struct {
    text heading;
    size_t column;
    bool numeric;  /* some value is a number */
    bool quantity; /* most are, perhaps with a unit */
} candidate;
typedef PG_LIST(candidate) candidates;

enum { MOST_PASSED_OVER = 4 }; /* that a warning names */

/* How columns or attributes were chosen, and what was left. All zero leaves nothing in doubt. */
typedef struct {
    shown_text heading[3]; /* of the ends, if they have headings, and of the weight; else empty */
    size_t number[3];      /* of their columns, from 1; 0 where there is none */
    bool guessed_ends, guessed_weight;
    bool may_be_edge;    /* the header */
    shown_text rival[2]; /* another pair of ends, or empty */
    shown_text passed_over[MOST_PASSED_OVER];
    size_t passed_count;
} column_choice;

/* Returns the column of the weight: the one that is `wanted`, if that has a length; or else the one that is
 * named like a weight; or else the one with numbers; or else NO_COLUMN. Fails if there are several. */
size_t choose_weight(const input *in, const candidates *list, text wanted, column_choice *choice);

/* Notes a column of numbers that is not read, unless it is an index. */
void pass_over(column_choice *choice, text heading);

/* If the choice leaves a doubt, one warning says what was read, what was not, and how to confirm it.
 * Returns whether it does. */
bool warn_of_choice(const input *in, const column_choice *choice);

/* Whether a heading is the one that the user asked for, but for letter case and blanks round it. */
bool is_wanted_heading(text heading, text wanted);

#endif
