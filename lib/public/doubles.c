/* Converts between doubles and exact decimals.
 *
 * A double stands for its rounding to the fewest digits that tell it from every other double. If a number was
 * typed with at most 15 digits, that gives it back. The C library can convert any number in either direction,
 * but slowly. So numbers of ordinary size are converted in 128-bit integers, where multiplying by 10^k is
 * multiplying by 5^k and shifting by k. */
#include "lib/public/public.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_PLACES = 30 }; /* 5^30 has 70 bits, which leaves room for a double's 53 and a few more. */

static pg_weight power_of_five(int exponent)
{
    return pg_power_of_ten(exponent) >> exponent;
}

/* The text has no decimal point, so the locale does not matter. */
static double nearest_by_text(pg_weight digits, int exponent)
{
    const uint64_t split = UINT64_C(1000000000000000000);
    char text[64];
    snprintf(text, sizeof text, "%" PRIu64 "%018" PRIu64 "e%d", (uint64_t)(digits / split),
             (uint64_t)(digits % split), exponent);
    return strtod(text, NULL);
}

double pg_nearest_double(pg_weight digits, int exponent)
{
    if (digits == 0 || exponent == 0)
        return (double)digits;
    if (exponent > 0 || exponent < -MOST_PLACES)
        return nearest_by_text(digits, exponent);
    /* The dividend is shifted up so far that the quotient has at least 58 bits, five more than a double
     * keeps. Its lowest bit is set if there is a remainder, so that the cast does not take a value just above
     * a tie for the tie itself. */
    const int shift =
        digits >> 64 ? __builtin_clzll((uint64_t)(digits >> 64)) : 64 + __builtin_clzll((uint64_t)digits);
    const pg_weight dividend = digits << shift, divisor = power_of_five(-exponent);
    return ldexp((double)(dividend / divisor | (dividend % divisor != 0)), exponent - shift);
}

/* Prints the value with more and more digits until it reads back the same. It can start at 15, since a
 * shorter decimal then appears with zeros after it. That does not hold for subnormal numbers, which have less
 * precision. */
static uint64_t digits_by_text(double value, int *exponent)
{
    for (int count = isnormal(value) ? DBL_DIG : 1;; count++) {
        char text[64], *next = text;
        snprintf(text, sizeof text, "%.*e", count - 1, value);
        uint64_t digits = 0;
        for (; *next != 'e'; next++)
            if (*next >= '0' && *next <= '9')
                digits = 10 * digits + (uint64_t)(*next - '0');
        *exponent = (int)strtol(next + 1, NULL, 10) - (count - 1);
        if (count == PG_DOUBLE_DIGITS || nearest_by_text(digits, *exponent) == value)
            return digits;
    }
}

/* Starts with as many decimal places as make 14 or 15 digits, and adds places until the rounding is nearer to
 * the value than to the next double. */
static uint64_t digits_of(double value, int *exponent)
{
    int bits;
    const uint64_t mantissa = (uint64_t)(frexp(value, &bits) * 0x1p53);
    int places = DBL_DIG - 1 - (int)floor(bits * 0.30103); /* The factor is log10(2). */
    if (places < 0 || places + 3 > MOST_PLACES)
        return digits_by_text(value, exponent);
    for (pg_weight gap = power_of_five(places);; gap *= 5, places++) {
        /* Times 10^places, the value is scaled / 2^shift, and the next double is gap / 2^shift away. */
        const int shift = DBL_MANT_DIG - bits - places;
        const pg_weight scaled = mantissa * gap, half = (pg_weight)1 << (shift - 1);
        const pg_weight digits = (scaled + half - 1 + (scaled >> shift & 1)) >> shift; /* Ties go to even. */
        const pg_weight rounded = digits << shift;
        const bool power_of_two = mantissa == UINT64_C(1) << 52; /* Then the gap below is half as wide. */
        if (rounded >= scaled ? 2 * (rounded - scaled) < gap
                              : (power_of_two ? 4 : 2) * (scaled - rounded) < gap) {
            *exponent = -places;
            return (uint64_t)digits;
        }
    }
}

uint64_t pg_decimal_of(double value, int16_t *exponent)
{
    *exponent = 0;
    if (value < 0x1p53 && value == (double)(int64_t)value)
        return (uint64_t)value;
    int power;
    uint64_t digits = digits_of(value, &power);
    for (; digits % 10 == 0; digits /= 10)
        power++;
    *exponent = (int16_t)power;
    return digits;
}
