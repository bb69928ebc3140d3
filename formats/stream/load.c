/* Takes the sections of a stream into a document: sees to their order, their stamps and their weights. */
#include "formats/stream/forms.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

void reject(const loader *load, const char *format, ...)
{
    char words[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    load->from->wrong_section = load->section.kind != GRAPH_KIND;
    load->from->in->line = load->line;
    input_fail(load->from->in, "section %s: %s%s", load->section.kind->name, words,
               load->from->wrong_section ? "; mend the section or remove it" : "");
}

void fail_cut_short(const loader *load)
{
    input_fail(load->from->in, "the stream is cut short; make it again");
}

void check_version(const loader *load, uint64_t version)
{
    if (version != STREAM_VERSION)
        input_fail(load->from->in, "the stream has version %" PRIu64 ", and this pgraph reads version %d%s",
                   version, STREAM_VERSION, version > STREAM_VERSION ? "; get a newer pgraph" : "");
}

/* Returns whether two names agree in their first `count` words. */
static bool start_alike(text a, text b, size_t count)
{
    for (; count > 0 && a.length + b.length > 0; count--)
        if (!text_equal(take_word(&a), take_word(&b)))
            return false;
    return true;
}

/* A name that starts like a known one is more likely a slip than a section of another program. */
static const section_kind *kind_named(const loader *load, text name)
{
    const section_kind *like = NULL;
    for (const section_kind *kind = section_kinds; kind->name; kind++) {
        if (start_alike(name, text_of(kind->name), SIZE_MAX))
            return kind;
        if (!like && start_alike(name, text_of(kind->name), 1))
            like = kind;
    }
    if (like || text_trimmed(name).length == 0)
        input_fail(load->from->in, "'%s' is not a section's name, as '%s' is", shown(name).string,
                   (like ? like : GRAPH_KIND)->name);
    return NULL;
}

const section_kind *begin_section(loader *load, text name)
{
    const input *const in = load->from->in;
    const section_kind *const kind = kind_named(load, name);
    load->section = kind ? empty_section(load->cx, load->doc, kind) : (section){0};
    load->line = in->line;
    if (!load->seen && kind != GRAPH_KIND)
        input_fail(in, "the graph must be the first section");
    if (!kind)
        return NULL;
    const section_kind *first = section_kinds;
    while (!start_alike(text_of(first->name), text_of(kind->name), 2))
        first++;
    const unsigned bit = 1U << (first - section_kinds);
    if (load->seen & bit)
        input_fail(in, "section %s: the stream has one already; remove one of the two", kind->name);
    load->seen |= bit;
    if (kind->traits & ON_FACES && !load->doc->plane[PRIMAL])
        reject(load, "the embedding must come before it");
    return kind;
}

void resize_table(pg_context *cx, record_table *t, size_t capacity)
{
    for (int i = 0; i < 2 && t->kind->item_size[i] > 0; i++)
        t->array[i] = pg_resize(cx, t->array[i], capacity, t->kind->item_size[i]);
    t->capacity = capacity;
}

/* Brings the weights of a section to the graph's unit; false if one can be no sum of the graph's weights. */
static bool convert_weights(const loader *load, const section *s)
{
    const record_table *const t = &s->tables[0];
    const record_field *const f = weight_field(t->kind);
    bool all_fit = true;
    for (uint32_t record = 0; f && record < t->count; record++) {
        pg_weight *const weight = value_at(t, f, record);
        bool exact;
        *weight = in_units((decimal){*weight, s->exponent.at[record]}, load->doc->exponent, &exact);
        all_fit &= exact && *weight <= PG_MAX_TOTAL;
    }
    return all_fit;
}

/* Warns once for an input. Returns false, as the section is not kept. */
static bool drop_section(const loader *load, const char *reason)
{
    if (!load->from->warned_stale)
        file_warn(load->from->in, "section %s is dropped, because %s; so is any other such section",
                  load->section.kind->name, reason);
    load->from->warned_stale = true;
    return false;
}

/* Returns whether that changes any. */
static bool set_weights_to_one(document *doc, pg_weight *weight)
{
    bool changed = doc->exponent != 0;
    for (pg_edge e = 0; e < doc->graph.edge_count; e++) {
        changed |= weight[e] != 1;
        weight[e] = 1;
    }
    doc->exponent = 0;
    return changed;
}

/* Prepares a section that depends on the weights, and returns whether it is to be kept. */
static bool is_current(const loader *load, const section *s)
{
    reader *const from = load->from;
    if (load->reweighed)
        return drop_section(load, "it rests on the weights that --unweighted replaces");
    const bool weights_fit = convert_weights(load, s);
    const bool stale = s->stamp && (!weights_fit || s->stamp != stamp_of(load->doc, s));
    if (stale && !from->options.judging)
        return drop_section(load, "it or its graph has changed since it was stamped");
    if (stale && !from->kept_stale)
        from->kept_stale = s->kind->name;
    if (!weights_fit)
        reject(load, "some weight is no sum of the graph's weights");
    return true;
}

void accept_section(loader *load)
{
    section *const s = &load->section;
    for (int i = 0; i < 2 && s->kind->tables[i]; i++)
        resize_table(load->cx, &s->tables[i], s->tables[i].count);
    if (!(s->kind->traits & ON_WEIGHTS) || is_current(load, s))
        s->kind->accept(load, s);
    pg_free(load->cx, s->exponent.at);
    if (s->kind == GRAPH_KIND && load->from->options.unweighted)
        load->reweighed = set_weights_to_one(load->doc, s->tables[1].array[1]);
}
