/* Reads and writes exact decimals. */
#ifndef DECIMAL_H
#define DECIMAL_H

#include "formats/text/text.h"

/* digits * 10^exponent */
typedef struct {
    pg_weight digits;
    int exponent;
} decimal;

#define DECIMAL_ONE ((decimal){1, 0})

enum {
    MOST_DIGITS = PG_MOST_DIGITS,
    WORD_DIGITS = 19, /* that always fit in 64 bits */
    MOST_EXPONENT = PG_MOST_EXPONENT,
};

typedef enum { NUMBER_OK, NUMBER_MALFORMED, NUMBER_NEGATIVE, NUMBER_OUT_OF_RANGE } number_fault;

/* Takes a sign, if there is one, off `rest`, and returns whether it was a minus. */
static inline bool take_minus(text *rest)
{
    return !take_prefix(rest, "+") && take_prefix(rest, "-");
}

/* Reads the like of 12, +0.5, .5, 5. and 1.5E-3. Beyond 36 significant digits, far more than any unit keeps,
 * all that is noted is that some are not 0. A negative number gets its magnitude. */
number_fault parse_decimal(text number, decimal *value);

/* Completes "the weight 'x' ...". */
const char *number_fault_words(number_fault fault);

/* Reads a finite number of either sign, as the nearest double. */
bool parse_coordinate(text number, double *value);

/* Returns how many units of 10^exponent the value is, rounded up, and at most 2^127; sets *exact. */
static inline pg_weight in_units(decimal value, int exponent, bool *exact)
{
    return pg_in_units(value.digits, value.exponent, exponent, exact);
}

/* What to say when pg_scale_weights has rounded. */
#define ROUNDING_WARNING "the sum of the weights needs more than 27 digits, so they are rounded"

/* Returns whether parse_decimal would take each weight[i] * 10^exponent. O(1) unless that is near a limit. */
bool weights_in_range(const pg_weight *weight, size_t count, int exponent);

/* Writes a number's digits, without a terminator, and returns how many. All of `digits` may be written to. */
size_t format_digits(char digits[MOST_DIGITS], pg_weight number);

#endif
