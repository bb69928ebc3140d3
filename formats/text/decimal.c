#include "formats/text/decimal.h"

#include <limits.h>
#include <math.h>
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

bool parse_coordinate(text number, double *value)
{
    decimal exact;
    char copy[2 * MOST_EXPONENT];
    const number_fault fault = parse_decimal(number, &exact);
    if ((fault != NUMBER_OK && fault != NUMBER_NEGATIVE) || number.length >= sizeof copy)
        return false;
    /* Two doubles hold these numbers exactly, so their quotient is rounded once, as strtod would. */
    if (exact.digits < (uint64_t)1 << 53 && exact.exponent <= 0 && exact.exponent >= -WORD_DIGITS) {
        *value = (double)(uint64_t)exact.digits / (double)(uint64_t)pg_power_of_ten(-exact.exponent);
        *value = fault == NUMBER_NEGATIVE ? -*value : *value;
        return true;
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
