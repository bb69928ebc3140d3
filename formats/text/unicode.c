/* UTF-8, and the decoding of an input into it. */
#include "formats/text/input.h"

static bool is_surrogate(uint32_t code)
{
    return code >= 0xd800 && code < 0xe000;
}

static size_t utf8_length(uint32_t code)
{
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

size_t utf8_character(text bytes, uint32_t *code)
{
    const uint8_t lead = (uint8_t)bytes.at[0];
    *code = lead;
    if (lead < 0x80)
        return 1;
    const size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead >= 0xf8 || bytes.length < length)
        return 0;
    *code &= 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes.at[i] & 0xc0) != 0x80)
            return 0;
        *code = *code << 6 | (bytes.at[i] & 0x3f);
    }
    return utf8_length(*code) == length && *code <= LAST_CODE_POINT && !is_surrogate(*code) ? length : 0;
}

void append_utf8(pg_context *cx, text_buffer *buffer, uint32_t code)
{
    static const uint8_t lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    const size_t length = utf8_length(code);
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3f));
    bytes[0] = (char)(lead[length] | code);
    text_append(cx, buffer, (text){bytes, length});
}

size_t plain_utf8_length(text bytes)
{
    size_t done = 0;
    for (;;) {
        while (done + 8 <= bytes.length && (load_word(bytes.at + done, 8) & 0x8080808080808080) == 0)
            done += 8;
        uint32_t code = 0;
        const size_t length = done < bytes.length ? utf8_character(text_after(bytes, done), &code) : 0;
        if (length == 0 || code == BYTE_ORDER_MARK)
            return done;
        done += length;
    }
}

static uint32_t utf16_unit(const char *bytes, bool big_endian)
{
    return (uint8_t)bytes[big_endian] + 256U * (uint8_t)bytes[!big_endian];
}

/* This does for UTF-16 what utf8_character does. */
static size_t utf16_character(text bytes, bool big_endian, uint32_t *code)
{
    if (bytes.length < 2)
        return 0;
    *code = utf16_unit(bytes.at, big_endian);
    if (!is_surrogate(*code))
        return 2;
    const uint32_t low = bytes.length >= 4 ? utf16_unit(bytes.at + 2, big_endian) : 0;
    if (*code >= 0xdc00 || low < 0xdc00 || !is_surrogate(low))
        return 0;
    *code = 0x10000 + ((*code - 0xd800) << 10) + (low - 0xdc00);
    return 4;
}

static uint32_t windows_1252_character(char byte)
{
    static const uint16_t unlike_latin_1[32] = {
        0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
    };
    const uint8_t code = (uint8_t)byte;
    return code >= 0x80 && code < 0xa0 ? unlike_latin_1[code - 0x80] : code;
}

/* Returns how many bytes it has decoded into the window; 0 if more input may complete the character. */
static size_t decode_character(input *in, text raw)
{
    uint32_t code = windows_1252_character(raw.at[0]);
    size_t length = in->encoding == WINDOWS_1252 ? 1
                    : in->encoding == UTF_8      ? utf8_character(raw, &code)
                                                 : utf16_character(raw, in->encoding == UTF_16_BIG, &code);
    if (length == 0 && raw.length < 4 && !input_is_all_read(in))
        return 0;
    if (length == 0 && in->encoding != UTF_8)
        pg_fail(in->cx, PG_BAD_INPUT, "%s: the input starts as UTF-16, but holds half a character", in->name);
    if (length == 0) {
        if (!in->legacy)
            file_warn(in,
                      "byte 0x%02x is not UTF-8, so it and its like are read as Windows-1252; "
                      "pipe any other code page through iconv",
                      (uint8_t)raw.at[0]);
        in->legacy = true;
        code = windows_1252_character(raw.at[0]);
        length = 1;
    }
    if (code != BYTE_ORDER_MARK)
        append_utf8(in->cx, &in->window, code);
    return length;
}

/* The bytes before the first that needs decoding stay where they are. */
void decode_from(input *in, size_t start)
{
    text_buffer *const window = &in->window, *const undecoded = &in->undecoded;
    if (in->encoding == UTF_8 && undecoded->count == 0)
        start += plain_utf8_length((text){window->at + start, window->count - start});
    while (in->encoding == WINDOWS_1252 && start < window->count && !(window->at[start] & 0x80))
        start++;
    text_append(in->cx, undecoded, (text){window->at + start, window->count - start});
    window->count = start;
    text raw = {undecoded->at, undecoded->count};
    for (size_t length = 1; length > 0 && raw.length > 0; raw = text_after(raw, length))
        length = decode_character(in, raw);
    memmove(undecoded->at, raw.at, raw.length);
    undecoded->count = raw.length;
}

/* UTF-16 shows by its byte-order mark, or by the zero halves of its first two characters. */
void input_decode(input *in)
{
    const text head = input_peek(in, 4);
    const char *const c = head.at;
    in->encoding = UTF_8;
    if (text_starts(head, "\xff\xfe") || (head.length >= 4 && c[0] && !c[1] && c[2] && !c[3]))
        in->encoding = UTF_16_LITTLE;
    if (text_starts(head, "\xfe\xff") || (head.length >= 4 && !c[0] && c[1] && !c[2] && c[3]))
        in->encoding = UTF_16_BIG;
    decode_from(in, in->taken);
}

void input_decode_latin(input *in)
{
    in->encoding = WINDOWS_1252;
    decode_from(in, in->taken);
}
