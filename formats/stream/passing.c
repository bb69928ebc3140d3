/* Writes the sections of a document, some of them already while it is read.
 *
 * A stage that waited to have read and computed all before it wrote anything would leave the later stages
 * idle. So the two sections that no stage changes, the graph and its embedding, are passed on as they come,
 * if they are large. A stage still checks them. A later one cannot finish a section before this one has
 * accepted it: in binary it gets none before, and as text it lacks the line that ends the section.
 *
 * A program may write a whole stream before it reads any of the answer. So passing never waits long for a
 * pipe, and what that does not take is kept until the stream has been read. */
#include "formats/stream/forms.h"

enum {
    LARGE = 1 << 15
}; /* A smaller graph is not passed on early, as a stage reads and writes it in milliseconds. */

bool begin_passing(loader *load, output *onward)
{
    document *const doc = load->doc;
    if (!onward || load->section.kind != &section_kinds[doc->passed_sections] ||
        load->section.kind > EMBEDDING_KIND || doc->names.end.count < LARGE)
        return false;
    doc->passed_sections++;
    load->from->has_passed = true;
    load->passing = onward;
    onward->impatient = true;
    return true;
}

void end_passing(loader *load)
{
    if (!load->passing)
        return;
    output_flush(load->passing);
    load->passing->impatient = false;
    load->passing = NULL;
}

void write_sections(output *out, const document *doc, section_writer *write)
{
    document hashed = *doc;
    section s;
    for (const section_kind *kind = section_kinds + doc->passed_sections; kind->name; kind++) {
        if (section_of(out->cx, doc, kind, &s)) {
            s.stamp = kind->traits & ON_WEIGHTS ? stamp_of(&hashed, &s) : 0;
            write(out, doc, &s);
        }
    }
}
