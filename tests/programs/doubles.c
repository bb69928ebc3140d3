/* The conversions between doubles and decimals, against printf and strtod. */
#include "lib/public/public.h"
#include "tests/support/test.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t random_bits(uint32_t count)
{
    return ((uint64_t)random_below(PG_NONE) << 32 | random_below(PG_NONE)) >> (64 - count);
}

/* Short decimals, powers of two and of ten with their neighbours, and any bits; mostly of ordinary size. */
static double random_double(void)
{
    const int power = random_below(8) ? (int)random_below(140) - 70 : (int)random_below(2090) - 1070;
    const uint32_t kind = random_below(4);
    if (kind == 0)
        return (double)(1 + random_below(99999)) / pow(10, random_below(20));
    if (kind == 1)
        return ldexp(1 + (double)random_bits(52) / 0x1p52, power);
    const double round =
        kind == 2 ? ldexp(1 + random_below(2) * random_below(15), power) : pow(10, floor(power * 0.3));
    return random_below(2) ? round : nextafter(round, random_below(2) ? 0 : INFINITY);
}

static void decimals(pg_context *cx)
{
    (void)cx;
    const double value = random_double();
    char shortest[64], found[64];
    int places = 0;
    do
        snprintf(shortest, sizeof shortest, "%.*e", places++, value);
    while (strtod(shortest, NULL) != value);
    int16_t exponent;
    uint64_t digits = pg_decimal_of(value, &exponent), expected = 0;
    snprintf(found, sizeof found, "%" PRIu64 "e%d", digits, exponent);
    EXPECT(strtod(found, NULL) == value && pg_nearest_double(digits, exponent) == value);
    for (const char *next = shortest; *next != 'e'; next++)
        expected = *next == '.' ? expected : 10 * expected + (uint64_t)(*next - '0');
    while (digits % 10 == 0)
        digits /= 10;
    EXPECT(digits == expected);
}

/* Half the numbers lie midway between two doubles, or one unit from there. */
static void nearest(pg_context *cx)
{
    (void)cx;
    int exponent = (int)random_below(50) - 40;
    pg_weight digits = ((pg_weight)random_bits(28) << 64 | random_bits(64)) >> random_below(92);
    if (random_below(2)) {
        exponent = -(int)random_below(11);
        digits = (random_bits(53) | UINT64_C(1) << 53 | 1) * pg_power_of_ten(-exponent) + random_below(3) - 1;
    }
    char text[64], *start = text + 32;
    snprintf(start, 32, "e%d", exponent);
    for (pg_weight rest = digits; start > text; rest /= 10)
        *--start = (char)('0' + rest % 10);
    EXPECT(pg_nearest_double(digits, exponent) == strtod(text, NULL));
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"decimals", decimals}, {"nearest", nearest}, {0}};
    return test_main(argc, argv, cases);
}
