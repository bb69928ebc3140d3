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

/* Returns how many times 10^unit goes into digits * 10^exponent, rounded up, and at most 2^127; sets *exact.
 */
pg_weight pg_in_units(pg_weight digits, int exponent, int unit, bool *exact);

/* Turns each weight[i] * 10^exponent[i] into a count of one unit, and returns the unit's exponent: the
 * greatest that keeps all weights whole, and 0 if all are 0. Only if their sum would then pass PG_MAX_TOTAL
 * are they rounded, to the finest unit that fits, and *rounded set. Spoils `exponent`. O(count). */
int pg_scale_weights(pg_weight *weight, int16_t *exponent, size_t count, bool *rounded);

enum { PG_DOUBLE_DIGITS = 17 }; /* So many tell any two doubles apart. Some systems lack DBL_DECIMAL_DIG. */

#endif
