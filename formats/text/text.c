#include "formats/text/text.h"

bool take_line(text *rest, text *line)
{
    if (rest->length == 0)
        return false;
    *line = (text){rest->at, 0};
    while (line->length < rest->length && rest->at[line->length] != '\n' && rest->at[line->length] != '\r')
        line->length++;
    *rest = text_after(*rest, line->length);
    *rest = text_after(*rest, text_starts(*rest, "\r\n") ? 2 : rest->length > 0);
    return true;
}

bool text_among(text word, const char *choices)
{
    for (text rest = text_of(choices); rest.length > 0;) {
        const text choice = take_field(&rest, '|');
        size_t same = 0;
        while (same < PG_MIN(word.length, choice.length) && lower_case(word.at[same]) == choice.at[same])
            same++;
        if (same == word.length && same == choice.length)
            return true;
    }
    return false;
}

bool parse_count(text digits, uint64_t most, uint64_t *count)
{
    uint64_t value = 0;
    for (size_t i = 0; i < digits.length; i++)
        if (!is_digit(digits.at[i]) || __builtin_mul_overflow(value, 10, &value) ||
            __builtin_add_overflow(value, (unsigned)(digits.at[i] - '0'), &value))
            return false;
    *count = value;
    return digits.length > 0 && value <= most;
}
