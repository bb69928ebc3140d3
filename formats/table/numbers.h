/* Numbers as tables spell them, with a decimal point or a decimal comma.
 *
 * Either mark can also group thousands, so 1,234 and 1.234 alone are open. Another number of the table can
 * settle that. If none does, the customary mark is decimal: the comma between semicolons, and else the point.
 */
#ifndef NUMBERS_H
#define NUMBERS_H

#include "formats/text/decimal.h"
#include "formats/text/input.h"

/* What the numbers so far say about the decimal mark. */
typedef struct {
    input *in;
    char customary;
    char known;   /* given by the user or shown by a number; else 0 */
    char assumed; /* in reading the open numbers before that; else 0 */
    uint64_t open_line;
    shown_text open_number; /* the first of those */
    text_buffer scratch;
} spelling;

/* The mark is 0 unless the user gave it. */
spelling spelling_of(input *in, char delimiter, char mark);

/* Returns the number with a decimal point and no groups, valid until the next call; as it is if it is none.
 */
text plain_number(spelling *s, text number);

/* Fails if, after all numbers, the meaning of a mark is still open. */
void finish_spelling(spelling *s);

/* Whether a cell is a number in any spelling, or stands for a missing one, as nan and NA do. */
bool looks_numeric(text content);

/* Whether it is a number with digits, perhaps after a currency or before a unit, such as $10 or 5 km. */
bool looks_like_quantity(text content);

/* Whether it is a whole number that was written as a float, like 7.0 or 7.00e+00; sets *value. */
bool is_whole_float(text content, uint64_t *value);

#endif
