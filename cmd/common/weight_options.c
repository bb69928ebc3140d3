#include "cmd/common/weight_options.h"

decimal given_weight(const job *j, const char *name)
{
    const text number = text_of(given(j, name));
    decimal weight;
    const number_fault fault = parse_decimal(number, &weight);
    if (fault != NUMBER_OK)
        usage_fail(j, "the weight '%s' %s", shown(number).string, number_fault_words(fault));
    return weight;
}

/* Cuts and cycles weigh whole units, so rounding the limit down to a whole unit changes no comparison. */
pg_weight given_max_weight(const job *j, const document *doc)
{
    if (!given(j, "max-weight"))
        return PG_MAX_TOTAL;
    bool exact;
    const pg_weight rounded_up = in_units(given_weight(j, "max-weight"), doc->exponent, &exact);
    return PG_MIN(rounded_up - !exact, PG_MAX_TOTAL);
}
