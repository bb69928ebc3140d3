/* The one unit, a power of ten, in which all weights of a graph are whole numbers. The tools and the public
 * interface both choose it here, so they give the same answers. */
#ifndef PG_BASE_UNITS_H
#define PG_BASE_UNITS_H

#include "lib/pgraph.h"

enum {
    PG_MOST_DIGITS = 39,    /* of a pg_weight */
    PG_MOST_EXPONENT = 400, /* a weight other than 0 is at least 1e-400 and less than 1e400 */
};

/* The exponent must be from 0 to PG_MOST_DIGITS - 1. */
pg_weight pg_power_of_ten(int exponent);

/* Returns digits * 10^exponent as a count of units of 10^unit, rounded up and capped at 2^127. Sets *exact if
 * it was neither rounded nor capped. */
pg_weight pg_in_units(pg_weight digits, int exponent, int unit, bool *exact);

/* Brings the decimals weight[i] * 10^exponent[i] to one unit, in place, and returns the unit's exponent. That
 * is the greatest that keeps all weights whole, or 0 if all are 0. If their sum would then exceed
 * PG_MAX_TOTAL, they are rounded to the finest unit in which it does not, and *rounded is set. Overwrites
 * `exponent`. O(count). */
int pg_scale_weights(pg_weight *weight, int16_t *exponent, size_t count, bool *rounded);

/* This many decimal digits tell any two doubles apart. Some systems lack DBL_DECIMAL_DIG, which says the
 * same. */
enum { PG_DOUBLE_DIGITS = 17 };

#endif
