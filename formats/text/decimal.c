#include "formats/text/decimal.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* So many digits fit in a pg_weight, with a factor of 100 to spare for rounding. */
enum { KEPT_DIGITS = 36 };

/* Takes digits with at most one point among them; false if there is no digit. */
static bool take_mantissa(text *rest, pg_weight *digits, int *kept, int64_t *exponent)
{
    bool point = false, lost = false;
    size_t i = 0;
    for (; i < rest->length && (is_digit(rest->at[i]) || (rest->at[i] == '.' && !point)); i++) {
        if (rest->at[i] == '.') {
            point = true;
        } else if (*kept < KEPT_DIGITS) {
            *digits = *digits * 10 + (unsigned)(rest->at[i] - '0');
            *kept += *digits > 0;
            *exponent -= point;
        } else {
            lost |= rest->at[i] != '0';
            *exponent += !point;
        }
    }
    *digits += lost && *digits % 10 == 0;
    *rest = text_after(*rest, i);
    return i > point;
}

/* Adds what an empty text or the like of "e-3" stands for; false for anything else. */
static bool add_exponent(text rest, int64_t *exponent)
{
    if (rest.length == 0)
        return true;
    if (!take_prefix(&rest, "e") && !take_prefix(&rest, "E"))
        return false;
    const bool minus = take_minus(&rest);
    int64_t amount = 0;
    for (size_t i = 0; i < rest.length; i++) {
        if (!is_digit(rest.at[i]))
            return false;
        amount = PG_MIN(amount * 10 + (rest.at[i] - '0'), INT_MAX);
    }
    *exponent += minus ? -amount : amount;
    return rest.length > 0;
}

number_fault parse_decimal(text number, decimal *value)
{
    uint64_t whole = 0;
    if (parse_count(number, UINT64_MAX, &whole)) {
        *value = (decimal){whole, 0};
        return NUMBER_OK;
    }
    const bool minus = take_minus(&number);
    int kept = 0;
    int64_t exponent = 0;
    *value = (decimal){0, 0};
    if (!take_mantissa(&number, &value->digits, &kept, &exponent) || !add_exponent(number, &exponent))
        return NUMBER_MALFORMED;
    if (value->digits == 0)
        return NUMBER_OK;
    value->exponent = (int)PG_MAX(PG_MIN(exponent, INT16_MAX), INT16_MIN);
    if (exponent + kept > MOST_EXPONENT || exponent + kept <= -MOST_EXPONENT)
        return NUMBER_OUT_OF_RANGE;
    return minus ? NUMBER_NEGATIVE : NUMBER_OK;
}

const char *number_fault_words(number_fault fault)
{
    if (fault == NUMBER_OUT_OF_RANGE)
        return "is out of range; weights other than 0 lie between 1e-400 and 1e400";
    return fault == NUMBER_NEGATIVE ? "is negative; weights must be 0 or more" : "is not a decimal number";
}

bool is_infinity(text word)
{
    take_minus(&word);
    return text_among(word, "inf|infinity|infinite|\xe2\x88\x9e");
}

static const uint64_t word_power_of_ten[WORD_DIGITS + 1] = {1,
                                                            10,
                                                            100,
                                                            1000,
                                                            10000,
                                                            100000,
                                                            1000000,
                                                            10000000,
                                                            100000000,
                                                            1000000000,
                                                            10000000000,
                                                            100000000000,
                                                            1000000000000,
                                                            10000000000000,
                                                            100000000000000,
                                                            1000000000000000,
                                                            10000000000000000,
                                                            100000000000000000,
                                                            1000000000000000000,
                                                            10000000000000000000U};

/* Returns digits / 10^places, rounded once, as strtod would. Where a double cannot hold the digits, the
 * quotient is found in whole numbers, to 63 bits or more. A remainder sets the last bit, which settles a
 * seeming tie. */
static inline double quotient_of(uint64_t digits, int places)
{
    const uint64_t divisor = word_power_of_ten[places];
    if (digits < (uint64_t)1 << 53)
        return (double)(int64_t)digits / (double)divisor;
    const int shift = 63 + __builtin_clzll(digits) - __builtin_clzll(divisor);
    const pg_weight scaled = (pg_weight)digits << shift;
    const uint64_t quotient = (uint64_t)(scaled / divisor);
    return ldexp((double)(quotient | ((pg_weight)quotient * divisor != scaled)), -shift);
}

double nearest_double(decimal size, bool negative)
{
    double value;
    if (size.digits <= UINT64_MAX && size.exponent <= 0 && size.exponent >= -WORD_DIGITS) {
        value = quotient_of((uint64_t)size.digits, -size.exponent);
    } else {
        char spelling[MOST_DIGITS + sizeof "e-2147483648"];
        const size_t length = format_digits(spelling, size.digits);
        snprintf(spelling + length, sizeof spelling - length, "e%d", size.exponent);
        value = strtod(spelling, NULL);
    }
    return negative ? 0 - value : value; /* never -0 */
}

/* A double is a whole number over a power of two, so rounding it to some decimals is a product and a shift.
 */
bool shortest_decimal(double size, decimal *found)
{
    if (!(size >= 0.01 && size < 1e15))
        return false;
    int power, whole_digits = size < 0.1 ? -1 : 0;
    const uint64_t mantissa = (uint64_t)ldexp(frexp(size, &power), DBL_MANT_DIG);
    while (size >= (double)word_power_of_ten[PG_MAX(whole_digits, 0)])
        whole_digits++;
    const int shift = DBL_MANT_DIG - power;
    for (int places = DBL_DIG - whole_digits; places <= PG_DOUBLE_DIGITS - whole_digits; places++) {
        const pg_weight scaled = (pg_weight)mantissa * word_power_of_ten[places];
        const pg_weight half_to_even = ((pg_weight)1 << (shift - 1)) - 1 + (scaled >> shift & 1);
        *found = (decimal){(scaled + half_to_even) >> shift, -places};
        if (quotient_of((uint64_t)found->digits, places) == size)
            return true;
    }
    return false;
}

/* Whether each byte is from 0 to 9. */
static bool are_digits(uint32_t bytes)
{
    return ((bytes | (bytes + 0x06060606)) & 0xf0f0f0f0) == 0;
}

/* The decimals are added up four at a time. */
size_t scan_plain_coordinate(text rest, double *value)
{
    const char *const end = rest.at + rest.length;
    const bool negative = rest.length > 0 && rest.at[0] == '-';
    const char *const first = rest.at + negative, *at = first;
    uint64_t digits = 0;
    for (; at < end && is_digit(*at); at++)
        digits = 10 * digits + (unsigned)(*at - '0');
    if (at == first)
        return 0;
    at += at < end && *at == '.';
    const char *const fraction = at;
    for (uint32_t four; end - at >= 4 && are_digits(four = (uint32_t)load_word(at, 4) ^ 0x30303030);
         at += 4) {
        const uint32_t twos = (10 * four + (four >> 8)) & 0x00ff00ff;
        digits = 10000 * digits + ((100 * twos + (twos >> 16)) & 0xffff);
    }
    for (; at < end && is_digit(*at); at++)
        digits = 10 * digits + (unsigned)(*at - '0');
    if (at - first > WORD_DIGITS)
        return 0;
    const double size = quotient_of(digits, (int)(at - fraction));
    *value = negative ? 0 - size : size;
    return (size_t)(at - rest.at);
}

bool parse_coordinate(text number, double *value)
{
    if (number.length > 0 && scan_plain_coordinate(number, value) == number.length)
        return true;
    decimal exact;
    char copy[2 * MOST_EXPONENT];
    const number_fault fault = parse_decimal(number, &exact);
    if ((fault != NUMBER_OK && fault != NUMBER_NEGATIVE) || number.length >= sizeof copy)
        return false;
    if (exact.digits <= UINT64_MAX) { /* so none has been dropped */
        *value = nearest_double(exact, fault == NUMBER_NEGATIVE);
        return isfinite(*value);
    }
    memcpy(copy, number.at, number.length);
    copy[number.length] = '\0';
    *value = strtod(copy, NULL) + 0.0; /* never -0 */
    return isfinite(*value);
}

bool weights_in_range(const pg_weight *weight, size_t count, int exponent)
{
    const bool near_limit = exponent > MOST_EXPONENT - MOST_DIGITS || exponent < -MOST_EXPONENT;
    for (size_t i = 0; near_limit && i < count; i++) {
        char digits[MOST_DIGITS];
        const int magnitude = exponent + (int)format_digits(digits, weight[i]);
        if (weight[i] > 0 && (magnitude > MOST_EXPONENT || magnitude <= -MOST_EXPONENT))
            return false;
    }
    return true;
}

size_t format_many_digits(char digits[MOST_DIGITS], pg_weight number)
{
    uint32_t later[MOST_DIGITS / 8];
    size_t later_count = 0;
    for (; number >= NINE_DIGITS; number /= NINE_DIGITS)
        later[later_count++] = (uint32_t)(number % NINE_DIGITS);
    size_t length = format_few_digits(digits, (uint32_t)number);
    for (; later_count > 0; length += 8)
        store_word(digits + length, eight_digits(later[--later_count]) | '0' * EACH_BYTE, 8);
    return length;
}
