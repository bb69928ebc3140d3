/* Takes the sections of one stream, as either form has read them, into a document.
 *
 * Nothing in a stream is trusted: every index, count, permutation and tree that the library relies on is
 * checked here, in linear time. Whether a section is any good, minimum or balanced, is for pgcheck. */
#ifndef LOAD_H
#define LOAD_H

#include "formats/stream/section.h"

struct loader {
    pg_context *cx;
    reader *from;
    document *doc;
    const section_kind *kind; /* of the present section; NULL if its name is unknown */
    uint64_t line;            /* where that began, in a text stream */
    unsigned seen;            /* a bit for each section so far */
    bool reweighed;           /* --unweighted has changed the graph */
    bool weigh; /* no stamp vouches for the present section's weights, and no judge will see them */
};

void check_version(const loader *load, uint64_t version);

/* Sets load->kind, and fails if such a section cannot stand here. */
void begin_section(loader *load, text name);
void end_stream(const loader *load);
_Noreturn void fail_cut_short(const loader *load);

/* Stores a weight of a section other than the graph, in the graph's unit. */
void store_weight(const loader *load, section *s, decimal value, pg_weight *weight);

/* Checks a section and adds it to the document, or drops it if it is stale. */
void accept_section(loader *load, section *s);

/* Fails, because the present section does not fit its graph. */
_Noreturn void reject(const loader *load, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* What section_kinds has as `accept`. */
void accept_graph(const loader *load, section *s);
void accept_embedding(const loader *load, section *s);
void accept_separators(const loader *load, section *s);
void accept_regions(const loader *load, section *s);
void accept_trees(const loader *load, section *s);
void accept_cut_tree(const loader *load, section *s);
void accept_title(const loader *load, section *s);
void accept_edge_ids(const loader *load, section *s);
void accept_picture(const loader *load, section *s);

#endif
