#include "formats/markup/xml.h"

#include <stdlib.h>

enum { LONGEST_ELEMENT_NAME = 1024 }; /* This bounds the memory that open elements take. */

/* The encodings that are read: those that show in the content, and those that only a declaration tells. */
#define UNICODE_ENCODINGS "utf-8|utf8|utf-16|utf-16le|utf-16be|us-ascii|ascii"
#define LATIN_ENCODINGS "iso-8859-1|iso8859-1|iso_8859-1|latin1|latin-1|l1|windows-1252|cp1252"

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

/* Returns the encoding that the inside of an instruction names, if that is the XML declaration; else nothing.
 */
static text declared_encoding(text inside)
{
    if (!take_prefix(&inside, "xml") || inside.length == 0 || !is_space(inside.at[0]))
        return text_of("");
    while (inside.length > 0) {
        const text name = xml_trimmed(take_field(&inside, '='));
        inside = xml_trimmed(inside);
        const char quote = take_prefix(&inside, "'") ? '\'' : '"';
        take_prefix(&inside, "\"");
        const text value = take_field(&inside, quote);
        if (text_is(name, "encoding"))
            return value;
    }
    return text_of("");
}

bool xml_declares_latin(text head)
{
    head = xml_trimmed(head);
    return take_prefix(&head, "<?") && text_among(declared_encoding(take_field(&head, '?')), LATIN_ENCODINGS);
}

xml_reader xml_reader_of(input *in)
{
    pg_context *const cx = in->cx;
    in->line = 1;
    return (xml_reader){
        in, {PG_NEW_LIST(cx), PG_NEW_LIST(cx)}, {PG_NEW_LIST(cx), PG_NEW_LIST(cx)}, PG_NEW_LIST(cx), false};
}

/* Takes a piece and the `closer` after it, or else all that is left, and then returns false. A lone > in
 * quotes closes nothing. The piece's lines are not counted yet, so that a failure names its first. */
static inline bool take_until(input *in, const char *closer, text *piece)
{
    const size_t length = strlen(closer);
    char quote = 0;
    for (size_t i = 0; (*piece = input_peek(in, i + 1)).length > i;) {
        for (; i < piece->length; i++) {
            const char c = piece->at[i];
            if (c == closer[length - 1] && !quote && i + 1 >= length &&
                memcmp(piece->at + i + 1 - length, closer, length) == 0) {
                piece->length = i + 1 - length;
                input_skip(in, i + 1);
                return true;
            }
            if (c <= '\'' && closer[0] == '>' && (quote ? c == quote : c == '"' || c == '\''))
                quote = (char)(quote ? 0 : c);
        }
        if (i > LONGEST_LINE)
            input_fail(in, "a tag, text or comment is longer than %d MiB", LONGEST_LINE >> 20);
    }
    input_skip(in, piece->length);
    return false;
}

static void count_lines(input *in, text piece)
{
    for (size_t i = 0; i < piece.length; i++)
        in->line += piece.at[i] == '\n';
}

/* Takes the rest of some markup, and returns what stands between its opener and its closer. */
static inline text take_markup(input *in, const char *opener, const char *closer)
{
    text inside;
    input_skip(in, strlen(opener));
    if (!take_until(in, closer, &inside))
        input_fail(in, "the input ends within a tag or comment; is it cut short?");
    return inside;
}

/* A semicolon follows the name, so the functions for strings stop there. */
static uint32_t entity_code(const input *in, text name)
{
    static const char *const built_in[] = {"<lt", ">gt", "&amp", "\"quot", "'apos"};
    for (size_t i = 0; i < sizeof built_in / sizeof *built_in; i++)
        if (text_is(name, built_in[i] + 1))
            return (uint32_t)built_in[i][0];
    text digits = name;
    uint64_t code = 0;
    if (take_prefix(&digits, "#x"))
        code =
            strspn(digits.at, "0123456789abcdefABCDEF") == digits.length ? strtoull(digits.at, NULL, 16) : 0;
    else if (take_prefix(&digits, "#") && !parse_count(digits, LAST_CODE_POINT, &code))
        code = 0;
    if (code == 0 || code > LAST_CODE_POINT || (code >= 0xd800 && code < 0xe000))
        input_fail(in, "'&%s;' is no character and none of XML's own five entities", shown(name).string);
    return (uint32_t)code;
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
        const char c = raw.at[plain], line_end = attribute ? ' ' : '\n', tab = attribute ? ' ' : '\t';
        raw = text_after(raw, plain + 1 + text_starts(text_after(raw, plain), "\r\n"));
        if (c != '&')
            text_append(in->cx, buffer, (text){c == '\t' ? &tab : &line_end, 1});
        else if (memchr(raw.at, ';', raw.length))
            append_utf8(in->cx, buffer, entity_code(in, take_field(&raw, ';')));
        else
            input_fail(in, "an & stands alone; XML writes it as &amp;");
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
        names_append(x->in->cx, &x->attributes, text_of("")); /* which ends the value */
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

static void start_element(xml_reader *x, text tag)
{
    x->empty = tag.length > 0 && tag.at[tag.length - 1] == '/';
    tag.length -= x->empty;
    text name = {tag.at, 0};
    while (name.length < tag.length && !is_space(tag.at[name.length]))
        name.length++;
    if (name.length == 0 || name.length > LONGEST_ELEMENT_NAME || memchr(name.at, '<', name.length))
        input_fail(x->in, "'<%s' is no tag", shown(tag).string);
    if (xml_depth(x) == DEEPEST_XML)
        input_fail(x->in, "the elements are nested more than %d deep", DEEPEST_XML);
    names_append(x->in->cx, &x->open, name);
    read_attributes(x, text_after(tag, name.length));
}

static void end_element(xml_reader *x, text name)
{
    if (xml_depth(x) == 0 || !text_equal(name, innermost(x)))
        input_fail(x->in, "</%s> does not end the element that is open", shown(name).string);
    x->open.bytes.count -= name.length;
    x->open.end.count--;
    x->empty = false;
}

/* Takes a comment, CDATA, an instruction or a document type, and returns its inside. */
static text take_other_markup(xml_reader *x, text ahead)
{
    input *const in = x->in;
    if (text_starts(ahead, "!--"))
        return take_markup(in, "!--", "-->");
    if (text_starts(ahead, "![CDATA[")) {
        const text data = take_markup(in, "![CDATA[", "]]>");
        text_append(in->cx, &x->content, data);
        return data;
    }
    const bool instruction = text_starts(ahead, "?");
    const text inside = instruction ? take_markup(in, "?", "?>") : take_markup(in, "!", ">");
    if (!instruction && (!text_starts(inside, "DOCTYPE") || memchr(inside.at, '[', inside.length)))
        input_fail(
            in, "the document declares entities or types of its own, which are not read; remove its DOCTYPE");
    const text encoding = declared_encoding(inside);
    if (encoding.length > 0 && !text_among(encoding, UNICODE_ENCODINGS "|" LATIN_ENCODINGS))
        input_fail(in,
                   "the encoding '%s' is not read; convert the file to UTF-8, as xmllint --encode utf-8 does",
                   shown(encoding).string);
    return inside;
}

/* Collects the text up to the next tag, and takes that tag's <. Returns false at the end of the input. */
static bool read_content(xml_reader *x)
{
    input *const in = x->in;
    for (text raw;;) {
        const bool more = take_until(in, "<", &raw);
        append_decoded(in, &x->content, raw, false);
        count_lines(in, raw);
        if (x->content.count > LONGEST_LINE)
            input_fail(in, "a text is longer than %d MiB", LONGEST_LINE >> 20);
        if (xml_depth(x) == 0 && xml_trimmed(raw).length > 0)
            input_fail(in, "there is text outside the XML document");
        if (!more && xml_depth(x) > 0)
            input_fail(in, "the input ends within <%s>; is it cut short?", shown(innermost(x)).string);
        const text ahead = input_peek(in, strlen("![CDATA["));
        if (!text_starts(ahead, "!") && !text_starts(ahead, "?"))
            return more;
        count_lines(in, take_other_markup(x, ahead));
    }
}

bool xml_next(xml_reader *x)
{
    x->content.count = 0;
    if (x->empty) {
        end_element(x, innermost(x));
        return false;
    }
    if (!read_content(x))
        return false;
    text tag = take_markup(x->in, "", ">");
    const bool end = take_prefix(&tag, "/");
    if (end)
        end_element(x, xml_trimmed(tag));
    else
        start_element(x, tag);
    count_lines(x->in, tag);
    return !end;
}

text xml_text(xml_reader *x)
{
    bool children = false;
    for (const size_t depth = xml_depth(x); xml_depth(x) >= depth;)
        children |= xml_next(x);
    return (text){x->content.at, children ? 0 : x->content.count};
}
