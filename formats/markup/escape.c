/* Writes a user's words into XML or DOT so that they show as they are, and are never taken for markup. */
#include "formats/markup/markup.h"

/* In a label, Graphviz expands both backslashes and the entities of XML. */
static const char replacements[][128][sizeof "&quot;"] = {
    [IN_XML] = {['&'] = "&amp;", ['"'] = "&quot;", ['<'] = "&lt;", ['>'] = "&gt;"},
    [IN_DOT] = {['&'] = "&amp;", ['"'] = "\\\"", ['\\'] = "\\\\"},
    [IN_DOT_AS_ENTITIES] =
        {['&'] = "&amp;", ['"'] = "&quot;", ['<'] = "&lt;", ['>'] = "&gt;", ['\\'] = "\\\\"},
};

bool put_escaped(output *out, text words, escaping language)
{
    bool exact = true;
    for (size_t length = 0; words.length > 0; words = text_after(words, length)) {
        uint32_t code = 0;
        length = utf8_character(words, &code);
        /* A reader would turn these into blanks, or drop them. */
        if (length > 0 && (code == '\t' || code == '\n' || code == '\r' || code == BYTE_ORDER_MARK)) {
            put_format(out, "&#%u;", code);
        } else if (length == 0 || code < ' ' || code == 0xfffe || code == 0xffff) {
            put_format(out, language == IN_XML ? "\\x%02x" : "\\\\x%02x", (uint8_t)words.at[0]);
            length = 1;
            exact = false;
        } else if (length == 1 && replacements[language][code][0]) {
            put_string(out, replacements[language][code]);
        } else {
            for (size_t i = 0; i < length; i++)
                put_char(out, words.at[i]);
        }
    }
    return exact;
}
