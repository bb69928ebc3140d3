#include "lib/base/units.h"

#include <limits.h>

/* A count of units that would be greater than this is capped here. */
#define TOO_MANY ((pg_weight)1 << 127)

pg_weight pg_power_of_ten(int exponent)
{
    pg_weight power = 1;
    for (pg_weight square = 10; exponent > 0; exponent /= 2, square *= square)
        if (exponent % 2)
            power *= square;
    return power;
}

pg_weight pg_in_units(pg_weight digits, int exponent, int unit, bool *exact)
{
    const int shift = exponent - unit;
    *exact = true;
    if (shift == 0 || digits == 0)
        return digits;
    if (shift > 0) {
        pg_weight units = 0;
        *exact = shift < PG_MOST_DIGITS && !__builtin_mul_overflow(digits, pg_power_of_ten(shift), &units) &&
                 units <= TOO_MANY;
        return *exact ? units : TOO_MANY;
    }
    const pg_weight divisor = -shift < PG_MOST_DIGITS ? pg_power_of_ten(-shift) : TOO_MANY;
    *exact = digits % divisor == 0;
    return digits / divisor + !*exact;
}

/* Rounds to the nearest unit, and a half up. */
static inline pg_weight rounded_units(pg_weight digits, int exponent, int unit)
{
    bool exact;
    if (exponent == unit)
        return digits;
    if (exponent > unit)
        return pg_in_units(digits, exponent, unit, &exact);
    const pg_weight tenths = pg_in_units(digits, exponent, unit - 1, &exact);
    return (tenths - !exact + 5) / 10;
}

/* Returns the greatest exponent in whose unit all weights are whole. */
static int coarsest_unit(const pg_weight *weight, const int16_t *exponent, size_t count)
{
    int unit = INT_MAX;
    for (size_t i = 0; i < count; i++) {
        if (exponent[i] >= unit || weight[i] == 0)
            continue;
        int own = exponent[i];
        for (pg_weight digits = weight[i]; own < unit && digits % 10 == 0; digits /= 10)
            own++;
        unit = own;
    }
    return unit == INT_MAX ? 0 : unit;
}

static bool sum_fits(const pg_weight *weight, const int16_t *exponent, size_t count, int unit)
{
    pg_weight sum = 0;
    for (size_t i = 0; i < count && sum <= PG_MAX_TOTAL; i++)
        sum += rounded_units(weight[i], exponent[i], unit);
    return sum <= PG_MAX_TOTAL;
}

static void convert(pg_weight *weight, int16_t *exponent, size_t count, int unit)
{
    for (size_t i = 0; i < count; i++) {
        if (exponent[i] != unit)
            weight[i] = rounded_units(weight[i], exponent[i], unit);
        exponent[i] = (int16_t)unit;
    }
}

int pg_scale_weights(pg_weight *weight, int16_t *exponent, size_t count, bool *rounded)
{
    int unit = coarsest_unit(weight, exponent, count);
    *rounded = !sum_fits(weight, exponent, count, unit);
    if (*rounded) {
        /* Bisect between a unit that is too fine and one so coarse that every weight rounds to 0. */
        int fitting = PG_MOST_EXPONENT + PG_MOST_DIGITS;
        while (fitting - unit > 1) {
            const int middle = unit + (fitting - unit) / 2;
            if (sum_fits(weight, exponent, count, middle))
                fitting = middle;
            else
                unit = middle;
        }
        convert(weight, exponent, count, fitting);
        unit = coarsest_unit(weight, exponent, count);
    }
    convert(weight, exponent, count, unit);
    return unit;
}
