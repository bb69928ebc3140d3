#include "formats/markup/xml.h"

static bool is_space(char c)
{
    return is_blank(c) || c == '\n' || c == '\r';
}

text xml_trimmed(text whole)
{
    while (whole.length > 0 && is_space(whole.at[0]))
        whole = text_after(whole, 1);
    while (whole.length > 0 && is_space(whole.at[whole.length - 1]))
        whole.length--;
    return whole;
}

xml_reader xml_reader_of(input *in)
{
    xml_reader x = {.in = in};
    names_append(in->cx, &x.open, text_of(""));
    names_append(in->cx, &x.attributes, text_of(""));
    text_append(in->cx, &x.content, text_of(""));
    names_clear(&x.open);
    in->line = 1;
    return x;
}

static void take(input *in, text piece)
{
    for (size_t i = 0; i < piece.length; i++)
        in->line += piece.at[i] == '\n';
    input_skip(in, piece.length);
}

/* Shows more than `count` bytes; false if the input has no more. */
static bool peek_beyond(input *in, size_t count, text *ahead)
{
    if (count > LONGEST_LINE)
        input_fail(in, "a tag, text or comment is longer than %d MiB", LONGEST_LINE >> 20);
    *ahead = input_peek(in, count + 1);
    return ahead->length > count;
}

static text peek_text(input *in)
{
    text ahead;
    for (size_t seen = 0; peek_beyond(in, seen, &ahead); seen = ahead.length) {
        const char *const tag = memchr(ahead.at + seen, '<', ahead.length - seen);
        if (tag)
            return (text){ahead.at, (size_t)(tag - ahead.at)};
    }
    return ahead;
}

/* The markup ahead, up to the first `closer` from `start` on. In a tag, what is in quotes does not count. */
static text peek_markup(input *in, size_t start, const char *closer)
{
    const size_t length = strlen(closer);
    char quote = 0;
    text ahead;
    for (size_t i = start + length - 1; peek_beyond(in, i, &ahead);) {
        for (; i < ahead.length; i++) {
            const char c = ahead.at[i];
            if (c > '>')
                continue;
            if (c == '>' && !quote && memcmp(ahead.at + i + 1 - length, closer, length) == 0)
                return (text){ahead.at, i + 1};
            if (length == 1 && (quote ? c == quote : c == '"' || c == '\''))
                quote = (char)(quote ? 0 : c);
        }
    }
    input_fail(in, "the input ends within a tag or comment; is it cut short?");
}

static bool parse_reference(text digits, uint32_t *code)
{
    static const char hex_digits[] = "0123456789abcdef";
    const uint32_t base = text_starts(digits, "x") ? 16 : 10;
    *code = 0;
    for (size_t i = base == 16; i < digits.length && *code <= LAST_CODE_POINT; i++) {
        const char *const digit = memchr(hex_digits, lower_case(digits.at[i]), base);
        if (!digit)
            return false;
        *code = *code * base + (uint32_t)(digit - hex_digits);
    }
    return *code > 0 && *code <= LAST_CODE_POINT && (*code < 0xd800 || *code >= 0xe000);
}

static uint32_t entity_code(const input *in, text name)
{
    static const char *const built_in[] = {"<lt", ">gt", "&amp", "\"quot", "'apos"};
    for (size_t i = 0; i < sizeof built_in / sizeof *built_in; i++)
        if (text_is(name, built_in[i] + 1))
            return (uint32_t)built_in[i][0];
    uint32_t code = 0;
    if (!text_starts(name, "#") || !parse_reference(text_after(name, 1), &code))
        input_fail(in, "'&%s;' is no character and none of XML's own five entities", shown(name).string);
    return code;
}

/* Line ends become LF, and in an attribute all white space becomes blanks, unless it is a reference. */
static void append_decoded(const input *in, text_buffer *buffer, text raw, bool attribute)
{
    while (raw.length > 0) {
        size_t plain = 0;
        while (plain < raw.length && raw.at[plain] != '&' &&
               (raw.at[plain] == ' ' || !is_space(raw.at[plain])))
            plain++;
        text_append(in->cx, buffer, (text){raw.at, plain});
        if (plain == raw.length)
            return;
        const char c = raw.at[plain];
        raw = text_after(raw, plain + 1 + text_starts(text_after(raw, plain), "\r\n"));
        if (c == '&' && !memchr(raw.at, ';', raw.length))
            input_fail(in, "an & stands alone; XML writes it as &amp;");
        append_utf8(in->cx, buffer,
                    c == '&'    ? entity_code(in, take_field(&raw, ';'))
                    : attribute ? ' '
                    : c == '\t' ? '\t'
                                : '\n');
    }
}

static void read_attributes(xml_reader *x, text rest)
{
    names_clear(&x->attributes);
    while ((rest = xml_trimmed(rest)).length > 0) {
        const text name = xml_trimmed(take_field(&rest, '='));
        rest = xml_trimmed(rest);
        if (rest.length < 2 || (rest.at[0] != '"' && rest.at[0] != '\'') || memchr(name.at, ' ', name.length))
            input_fail(x->in, "the attribute '%s' has no value in quotes", shown(name).string);
        const char quote = rest.at[0];
        rest = text_after(rest, 1);
        names_append(x->in->cx, &x->attributes, name);
        append_decoded(x->in, &x->attributes.bytes, take_field(&rest, quote), true);
        names_append(x->in->cx, &x->attributes, text_of(""));
    }
}

text xml_attribute(const xml_reader *x, const char *name)
{
    for (uint32_t i = 0; i < x->attributes.end.count; i += 2)
        if (text_is(name_of(&x->attributes, i), name))
            return name_of(&x->attributes, i + 1);
    return (text){NULL, 0};
}

static text innermost(const xml_reader *x)
{
    return name_of(&x->open, (uint32_t)xml_depth(x) - 1);
}

text xml_name(const xml_reader *x)
{
    text name = innermost(x);
    if (memchr(name.at, ':', name.length))
        take_field(&name, ':');
    return name;
}

static xml_event start_element(xml_reader *x, text tag)
{
    x->empty = tag.length > 0 && tag.at[tag.length - 1] == '/';
    tag.length -= x->empty;
    text name = {tag.at, 0};
    while (name.length < tag.length && !is_space(tag.at[name.length]))
        name.length++;
    if (name.length == 0 || name.length > 1024 || memchr(name.at, '<', name.length))
        input_fail(x->in, "'<%s' is no tag", shown(tag).string);
    if (xml_depth(x) == DEEPEST_XML)
        input_fail(x->in, "the elements are nested more than %d deep", DEEPEST_XML);
    names_append(x->in->cx, &x->open, name);
    read_attributes(x, text_after(tag, name.length));
    return XML_START;
}

static xml_event end_element(xml_reader *x, text name)
{
    if (xml_depth(x) == 0 || !text_equal(name, innermost(x)))
        input_fail(x->in, "</%s> does not end the element that is open", shown(name).string);
    x->open.bytes.count -= name.length;
    x->open.end.count--;
    x->empty = false;
    return XML_END;
}

/* The input has been decoded by its content, which is right for these encodings only. */
static void check_declaration(xml_reader *x, text declaration)
{
    read_attributes(x, (text){declaration.at + strlen("<?xml"), declaration.length - strlen("<?xml?>")});
    const text name = xml_attribute(x, "encoding");
    if (name.at &&
        !text_among(
            name,
            "utf-8|utf8|utf-16|utf-16le|utf-16be|us-ascii|ascii|iso-8859-1|latin1|latin-1|windows-1252|cp1252"))
        input_fail(x->in,
                   "the encoding '%s' is not read; convert the file to UTF-8, as xmllint --encode utf-8 does",
                   shown(name).string);
}

/* Takes a comment, an instruction, CDATA or a document type. */
static void take_other_markup(xml_reader *x, text ahead)
{
    text markup;
    if (text_starts(ahead, "<!--")) {
        markup = peek_markup(x->in, 4, "-->");
    } else if (text_starts(ahead, "<![CDATA[")) {
        markup = peek_markup(x->in, 9, "]]>");
        text_append(x->in->cx, &x->content, (text){markup.at + 9, markup.length - 12});
    } else if (text_starts(ahead, "<?")) {
        markup = peek_markup(x->in, 2, "?>");
        if (text_starts(markup, "<?xml "))
            check_declaration(x, markup);
    } else {
        markup = peek_markup(x->in, 2, ">");
        if (!text_starts(markup, "<!DOCTYPE") || memchr(markup.at, '[', markup.length))
            input_fail(
                x->in,
                "the document declares entities or types of its own, which are not read; remove its DOCTYPE");
    }
    take(x->in, markup);
}

xml_event xml_next(xml_reader *x)
{
    input *const in = x->in;
    x->content.count = 0;
    if (x->empty)
        return end_element(x, innermost(x));
    for (;;) {
        const text raw = peek_text(in);
        append_decoded(in, &x->content, raw, false);
        take(in, raw);
        if (x->content.count > LONGEST_LINE)
            input_fail(in, "a text is longer than %d MiB", LONGEST_LINE >> 20);
        if (xml_depth(x) == 0 && xml_trimmed(raw).length > 0)
            input_fail(in, "there is text outside the XML document");
        const text ahead = input_peek(in, strlen("<![CDATA["));
        if (ahead.length == 0 && xml_depth(x) > 0)
            input_fail(in, "the input ends within <%s>; is it cut short?", shown(innermost(x)).string);
        if (ahead.length == 0)
            return XML_DONE;
        if (!text_starts(ahead, "<!") && !text_starts(ahead, "<?"))
            break;
        take_other_markup(x, ahead);
    }
    const text markup = peek_markup(in, 1, ">"), tag = {markup.at + 1, markup.length - 2};
    const xml_event event =
        text_starts(tag, "/") ? end_element(x, xml_trimmed(text_after(tag, 1))) : start_element(x, tag);
    take(in, markup);
    return event;
}

text xml_text(xml_reader *x)
{
    bool children = false;
    for (const size_t depth = xml_depth(x); xml_depth(x) >= depth;)
        children |= xml_next(x) == XML_START;
    return (text){x->content.at, children ? 0 : x->content.count};
}
