/* Exact decimals, and the one unit in which all weights of a graph are whole numbers. */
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
    MOST_DIGITS = 39,    /* of a pg_weight */
    WORD_DIGITS = 19,    /* that always fit in 64 bits */
    MOST_EXPONENT = 400, /* a number other than 0 is at least 1e-400 and less than 1e400 */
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
pg_weight in_units(decimal value, int exponent, bool *exact);

/* Turns each weight[i] * 10^exponent[i] into a count of one unit, and returns the unit's exponent: the
 * greatest that keeps all weights whole, and 0 if all are 0. Only if their sum would then pass PG_MAX_TOTAL
 * are they rounded, to the finest unit that fits, and *rounded set. Spoils `exponent`. O(count). */
int scale_weights(pg_weight *weight, int16_t *exponent, size_t count, bool *rounded);
#define ROUNDING_WARNING "the sum of the weights needs more than 27 digits, so they are rounded"

/* Returns whether parse_decimal would take each weight[i] * 10^exponent. O(1) unless that is near a limit. */
bool weights_in_range(const pg_weight *weight, size_t count, int exponent);

/* Writes a number's digits, without a terminator, and returns how many. All of `digits` may be written to. */
size_t format_digits(char digits[MOST_DIGITS], pg_weight number);

#endif
