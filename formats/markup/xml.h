/* Reads XML a tag at a time, and checks that the tags nest. It knows character references and the five
 * built-in entities, and refuses a document that declares others. So nothing is fetched, and no text grows by
 * being read. */
#ifndef XML_H
#define XML_H

#include "formats/text/input.h"
#include "formats/text/names.h"

enum { DEEPEST_XML = 256 };

typedef struct {
    input *in;
    names open;          /* the elements that have started and not ended, outermost first */
    names attributes;    /* of the last start tag: a name, its value, and so on */
    text_buffer content; /* the text before the last tag */
    bool empty;          /* the last start tag is its element's end too */
} xml_reader;

/* Whether an input that starts with these undecoded bytes is XML that says it is in Latin-1 or Windows-1252.
 */
bool xml_declares_latin(text head);

/* The reader's memory is all as old as this call. */
xml_reader xml_reader_of(input *in);

/* Reads on to the next tag. Returns true at the start of an element, and false at its end or the input's. */
bool xml_next(xml_reader *x);

static inline size_t xml_depth(const xml_reader *x)
{
    return x->open.end.count;
}

/* These are for the element that has just started. They return its name without a prefix; an attribute, whose
 * `at` is NULL if it has none; and, after reading to its end, its text, which is empty if it has children. */
text xml_name(const xml_reader *x);
text xml_attribute(const xml_reader *x, const char *name);
text xml_text(xml_reader *x);

text xml_trimmed(text whole);

#endif
