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

/* Whether a word is one of the usual spellings of infinity, which is no decimal. */
bool is_infinity(text word);

/* The result is infinite if the number is too large. */
double nearest_double(decimal size, bool negative);

/* Rounds a double to the first of 15, 16 and 17 digits that reads back as the same, without printf.
 * Returns false unless it is from 0.01 to 1e15. */
bool shortest_decimal(double size, decimal *found);

/* Reads the like of -12.345 at the start of `rest`, as nearly all coordinates are written, and returns its
 * length. Returns 0 for a number of any other form, or of more than 18 digits; an exponent is left unread. */
size_t scan_plain_coordinate(text rest, double *value);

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

/* Numbers below this one are read and written a word at a time, with a digit in each byte. */
enum { NINE_DIGITS = 100000000 };
#define EACH_BYTE UINT64_C(0x0101010101010101)

/* Returns how many digits a word starts with. */
static inline size_t leading_digits(uint64_t bytes)
{
    const uint64_t values = bytes ^ '0' * EACH_BYTE;
    const uint64_t others = (values | (values + 6 * EACH_BYTE)) & 0xf0 * EACH_BYTE;
    return others ? (size_t)__builtin_ctzll(others) / 8 : 8;
}

/* Returns the number that those digits make, of which there must be one at least. Neighbouring groups of
 * digits are joined three times, all at once. */
static inline uint32_t value_of_digits(uint64_t bytes, size_t count)
{
    const uint64_t ones = (bytes ^ '0' * EACH_BYTE) << (64 - 8 * count);
    const uint64_t twos = (10 * ones + (ones >> 8)) & 0x00ff00ff00ff00ff;
    const uint64_t fours = (100 * twos + (twos >> 16)) & 0x0000ffff0000ffff;
    return (uint32_t)(10000 * fours + (fours >> 32));
}

/* Returns the eight digits of a number, the first in the lowest byte. The digits are split in half three
 * times, all groups at once, with multiplications that stand for division by 100 and by 10. */
static inline uint64_t eight_digits(uint32_t number)
{
    const uint64_t fours = number / 10000 | (uint64_t)(number % 10000) << 32;
    const uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007f0000007f;
    const uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
    const uint64_t tens = (twos * 103 >> 10) & 0x000f000f000f000f;
    return tens | (twos - 10 * tens) << 8;
}

static inline size_t format_few_digits(char digits[8], uint32_t number)
{
    const uint64_t all = eight_digits(number);
    const size_t leading_zeros = (size_t)__builtin_ctzll(all | (uint64_t)1 << 56) / 8;
    store_word(digits, (all | '0' * EACH_BYTE) >> 8 * leading_zeros, 8);
    return 8 - leading_zeros;
}

size_t format_many_digits(char digits[MOST_DIGITS], pg_weight number);

/* Writes a number's digits, without a terminator, and returns how many. All of `digits` may be written to. */
static inline size_t format_digits(char digits[MOST_DIGITS], pg_weight number)
{
    return number < NINE_DIGITS ? format_few_digits(digits, (uint32_t)number)
                                : format_many_digits(digits, number);
}

#endif
