/* The text layer: numbers, escapes, the name table and the line reader. */
#include "formats/text/escape.h"
#include "formats/text/input.h"
#include "formats/text/names.h"
#include "formats/text/output.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static pg_weight random_bits(uint32_t count)
{
    pg_weight bits = 0;
    while (count-- > 0)
        bits = 2 * bits + random_below(2);
    return bits;
}

static text random_text(pg_context *cx, text alphabet, uint32_t length)
{
    char *const bytes = PG_NEW(cx, char, length);
    for (uint32_t i = 0; i < length; i++)
        bytes[i] = alphabet.at[random_below((uint32_t)alphabet.length)];
    return (text){bytes, length};
}

static decimal decimal_of(text number)
{
    decimal value;
    EXPECT(parse_decimal(number, &value) == NUMBER_OK);
    return value;
}

static void digits(pg_context *cx)
{
    (void)cx;
    const pg_weight number = random_bits(random_below(129));
    char fast[MOST_DIGITS], slow[MOST_DIGITS];
    size_t start = MOST_DIGITS;
    for (pg_weight rest = number; rest > 0 || start == MOST_DIGITS; rest /= 10)
        slow[--start] = (char)('0' + rest % 10);
    EXPECT(text_equal((text){fast, format_digits(fast, number)}, (text){slow + start, MOST_DIGITS - start}));
}

/* Whole numbers of billionths, spelt with exponents, against the same spelt plainly by libc. */
static void decimals(pg_context *cx)
{
    enum { COUNT = 4 };
    pg_weight weight[COUNT];
    int16_t exponent[COUNT];
    char plain[COUNT][64];
    for (int i = 0; i < COUNT; i++) {
        const int zeros = (int)random_below(12);
        const unsigned long long mantissa = (unsigned long long)random_bits(random_below(24));
        const unsigned long long billionths = mantissa * (unsigned long long)pow(10, zeros);
        char spelling[64];
        snprintf(spelling, sizeof spelling, i % 2 ? "%llu.00E%+d" : "+00%llue%d", mantissa, zeros - 9);
        const decimal value = decimal_of(text_of(spelling));
        weight[i] = value.digits;
        exponent[i] = (int16_t)value.exponent;
        int length = snprintf(plain[i], 64, "%llu.%09llu", billionths / 1000000000, billionths % 1000000000);
        while (plain[i][length - 1] == '0')
            length--;
        plain[i][length - (plain[i][length - 1] == '.')] = '\0';
    }
    bool rounded, coarsest = false, all_zero = true;
    const int unit = pg_scale_weights(weight, exponent, COUNT, &rounded);
    for (int i = 0; i < COUNT; i++) {
        output *const out = output_to_memory(cx);
        put_weight(out, weight[i], unit);
        EXPECT(text_is(output_text(out), plain[i]));
        coarsest |= weight[i] % 10 != 0;
        all_zero &= weight[i] == 0;
    }
    EXPECT(!rounded && (all_zero ? unit == 0 : coarsest));
}

static void rounding(pg_context *cx)
{
    (void)cx;
    const pg_weight exact[2] = {random_bits(93 + random_below(25)), random_bits(random_below(118))};
    pg_weight unit = 1;
    int shift = 0;
    for (; (exact[0] + unit / 2) / unit + (exact[1] + unit / 2) / unit > PG_MAX_TOTAL; shift++)
        unit *= 10;

    pg_weight weight[2] = {exact[0], exact[1]};
    int16_t exponent[2] = {-20, -20};
    bool rounded, whole;
    const int scale = pg_scale_weights(weight, exponent, 2, &rounded);
    EXPECT(rounded == (exact[0] % unit != 0 || exact[1] % unit != 0));
    for (int i = 0; i < 2; i++)
        EXPECT(in_units((decimal){weight[i], scale}, shift - 20, &whole) == (exact[i] + unit / 2) / unit &&
               whole);
}

static void coordinates(pg_context *cx)
{
    char spelling[64];
    const double size = ldexp((double)random_bits(53), (int)random_below(120) - 110);
    snprintf(spelling, sizeof spelling, "%.*g", 1 + (int)random_below(17), random_below(2) ? size : -size);
    double value, again;
    EXPECT(parse_coordinate(text_of(spelling), &value) && value == strtod(spelling, NULL));
    output *const out = output_to_memory(cx);
    put_coordinate(out, value);
    EXPECT(parse_coordinate(output_text(out), &again) && again == value);

    /* Wherever printf writes no exponent, it writes the same. */
    for (int digits = 15; digits == 15 || strtod(spelling, NULL) != size; digits++)
        snprintf(spelling, sizeof spelling, "%.*g", digits, size);
    out->buffer.count = 0;
    put_coordinate(out, size);
    EXPECT(strchr(spelling, 'e') || text_is(output_text(out), spelling));

    /* A number with more digits than a double holds may lie at or beside the middle between two. */
    const unsigned long long middle = ((unsigned long long)random_bits(53) * 2 + 1) << random_below(6);
    snprintf(spelling, sizeof spelling, "%llu.%s", middle - random_below(2),
             (const char *[]){"", "0", "1", "9"}[random_below(4)]);
    EXPECT(parse_coordinate(text_of(spelling), &value) && value == strtod(spelling, NULL));
}

static void escapes(pg_context *cx)
{
    static const char alphabet[] = "\\\\\\tnx&1a \t\n\r\x7f\xe9";
    const text name = random_text(cx, (text){alphabet, sizeof alphabet}, random_below(9));
    output *const out = output_to_memory(cx);
    put_name(out, name);
    const text spelling = output_text(out);
    EXPECT(spelling.length > 0);
    for (size_t i = 0; i < spelling.length; i++)
        EXPECT(!is_control(spelling.at[i]));
    text_buffer scratch = {0};
    EXPECT(text_equal(unescaped(cx, spelling, &scratch), name));
}

static pg_vertex search(const names *list, text name)
{
    for (pg_vertex v = 0; v < list->end.count; v++)
        if (text_equal(name_of(list, v), name))
            return v;
    return PG_NONE;
}

static void table(pg_context *cx)
{
    static const text alphabets[] = {{"0", 2}, {"0123456789", 10}, {"0019/:\xf9", 7}};
    const uint32_t longest = random_below(2) ? 4 : 20;
    names list = {0}, batch = {0};
    name_table lookup = name_table_of(cx, &list);
    for (int round = 0; round < 8; round++) {
        pg_vertex found[NAME_BATCH];
        names_clear(&batch);
        for (uint32_t count = random_below(NAME_BATCH + 1); count > 0; count--)
            names_append(cx, &batch, random_text(cx, alphabets[random_below(3)], random_below(longest + 1)));
        name_table_find_all(&lookup, &batch, found);
        for (uint32_t i = 0; i < batch.end.count; i++)
            EXPECT(found[i] == search(&list, name_of(&batch, i)));
        name_table_add_all(&lookup, &list, &batch, found);
        for (uint32_t i = 0; i < batch.end.count; i++) {
            EXPECT(found[i] != PG_NONE && found[i] == search(&list, name_of(&batch, i)));
            EXPECT(found[i] == name_table_find(&lookup, name_of(&batch, i)));
        }
    }
    EXPECT(name_table_of(cx, &list).repeated == PG_NONE);
}

static void lines(pg_context *cx)
{
    static const text alphabets[] = {
        {"a\r\n", 3}, {"aaaaaaa\n", 8}, {"aaaaaaa\r", 8}, {"\r\n", 2}, {"a\0\r\n", 4}};
    text_buffer content = {0};
    for (int part = 0; part < 4; part++) {
        const text alphabet = random_below(5) ? alphabets[random_below(5)] : text_of("a");
        text_append(cx, &content, random_text(cx, alphabet, random_below(100000)));
    }
    FILE *const file = fopen("lines", "w");
    EXPECT(file && fwrite(content.at, 1, content.count, file) == content.count && fclose(file) == 0);

    input *const in = input_open(cx, "lines");
    text rest = {content.at, content.count}, expected, line;
    for (uint64_t number = 1; take_line(&rest, &expected); number++)
        EXPECT(input_line(in, &line) && text_equal(line, expected) && in->line == number);
    EXPECT(!input_line(in, &line));
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {
        {"digits", digits},   {"decimals", decimals}, {"rounding", rounding}, {"coordinates", coordinates},
        {"escapes", escapes}, {"table", table},       {"lines", lines},       {0},
    };
    return test_main(argc, argv, cases);
}
