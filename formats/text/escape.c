#include "formats/text/escape.h"

static const char letter_of[256] = {['\t'] = 't', ['\n'] = 'n', ['\r'] = 'r', ['\\'] = '\\'};
static const char meaning_of[256] = {['t'] = '\t', ['n'] = '\n', ['r'] = '\r', ['\\'] = '\\'};

/* Returns the length of the escape that `rest` starts with, or 0. */
static size_t escape_length(text rest)
{
    if (rest.length < 2 || rest.at[0] != '\\')
        return 0;
    if (rest.at[1] == '&' || meaning_of[(unsigned char)rest.at[1]])
        return 2;
    const bool hex =
        rest.length >= 4 && rest.at[1] == 'x' && hex_value(rest.at[2]) >= 0 && hex_value(rest.at[3]) >= 0;
    return hex ? 4 : 0;
}

size_t escape_first(text rest, char spelling[LONGEST_ESCAPE])
{
    const char c = rest.at[0];
    const bool ambiguous = c == '\\' && rest.length > 1 && (escape_length(rest) || is_control(rest.at[1]));
    if (!ambiguous && !is_control(c)) {
        spelling[0] = c;
        return 1;
    }
    spelling[0] = '\\';
    if (letter_of[(unsigned char)c]) {
        spelling[1] = letter_of[(unsigned char)c];
        return 2;
    }
    spelling[1] = 'x';
    spelling[2] = (char)('0' + c / 16);
    spelling[3] = "0123456789abcdef"[c % 16];
    return 4;
}

text unescaped(pg_context *cx, text spelling, text_buffer *scratch)
{
    if (!memchr(spelling.at, '\\', spelling.length))
        return spelling;
    scratch->count = 0;
    PG_RESERVE(cx, *scratch, spelling.length);
    while (spelling.length > 0) {
        const char *const c = spelling.at;
        const size_t length = escape_length(spelling);
        if (length == 0)
            scratch->at[scratch->count++] = c[0];
        else if (length == 4)
            scratch->at[scratch->count++] = (char)(16 * hex_value(c[2]) + hex_value(c[3]));
        else if (c[1] != '&')
            scratch->at[scratch->count++] = meaning_of[(unsigned char)c[1]];
        spelling = text_after(spelling, PG_MAX(length, 1));
    }
    return (text){scratch->at, scratch->count};
}

/* It is cut after 60 bytes, or up to 10 later so that a UTF-8 character stays whole. */
shown_text shown(text any)
{
    shown_text result = {{0}};
    size_t length = 0;
    for (; any.length > 0; any = text_after(any, 1)) {
        const bool within_character = (any.at[0] & 0xc0) == 0x80;
        if (length >= (within_character ? 70 : 60)) {
            memcpy(result.string + length, "...", sizeof "...");
            break;
        }
        length += escape_first(any, result.string + length);
    }
    return result;
}
