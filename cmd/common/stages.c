#include "cmd/common/stages.h"

#include "formats/drawing/drawing.h"
#include "formats/text/escape.h"

pg_method given_method(const job *j)
{
    const int choice = given_choice(j, "method", "auto|separator|general");
    return choice < 0 ? PG_AUTO : (pg_method)choice;
}

void check_method(job *j)
{
    given_method(j);
    not_used_yet(j, "method", "where no basis or cut tree has to be computed");
}

bool try_embedding(job *j, document *doc)
{
    if (!doc->plane[PRIMAL]) {
        pg_phase(j->cx, "embed");
        announce("testing planarity");
        doc->plane[PRIMAL] = embed_as_shaped(j->cx, doc);
        announce(NULL);
    }
    return doc->plane[PRIMAL] != NULL;
}

void embed_if_bent(job *j, document *doc)
{
    if (doc->point && doc->shapes.first_bend && given_method(j) != PG_GENERAL)
        try_embedding(j, doc);
}

bool try_faces(job *j, document *doc)
{
    if (!doc->plane[PRIMAL] && try_embedding(j, doc))
        warn_of_crossings(j, doc);
    return doc->plane[PRIMAL] != NULL;
}

const pg_plane *need_plane(job *j, document *doc, side which, const char *advice)
{
    if (!try_faces(j, doc))
        graph_fail(j, PG_NOT_PLANAR, "the graph is not planar; %s", advice);
    return plane_on(j->cx, doc, which);
}

void warn_of_section(job *j, const char *kind, side which, const char *reason)
{
    if (!j->warned_of_section)
        message("%s: warning: section %s %s cannot be used, because %s", j->reader->in->name, kind,
                which == PRIMAL ? "primal" : "dual", reason);
    j->warned_of_section = true;
}

/* Separators of the other side get no warning if that side has a basis, for then they have been used
 * already. */
pg_method method_on(job *j, const document *doc, side which)
{
    const side other = other_side(which);
    if (doc->separators[which] && given_method(j) == PG_GENERAL)
        warn_of_section(j, "separators", which, "--method general takes no separators");
    if (!doc->separators[which] && doc->separators[other] && !doc->basis[other])
        warn_of_section(j, "separators", other,
                        which == DUAL ? "this is computed on the dual; put pgdual before pgsep"
                                      : "this is computed on the graph itself; run pgsep on that side");
    return given_method(j);
}

void refuse_method(const job *j)
{
    graph_fail(j, PG_BAD_INPUT, "the graph is not planar; leave out --method separator");
}

static pg_vertex search_names(const document *doc, text name)
{
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++)
        if (text_equal(name_of(&doc->names, v), name))
            return v;
    return PG_NONE;
}

pg_vertex vertex_named(const job *j, const document *doc, side which, const char *name)
{
    if (which == DUAL) {
        const uint32_t count = vertex_count_on(doc, DUAL);
        uint64_t number = 0;
        if (!parse_count(text_of(name), count, &number) || number == 0)
            graph_fail(j, PG_BAD_INPUT, "the dual has no vertex '%s'; its vertices are the faces 1 to %u",
                       shown(text_of(name)).string, count);
        return (pg_vertex)number - 1;
    }
    text_buffer scratch = {0};
    pg_vertex v = search_names(doc, text_of(name));
    if (v == PG_NONE)
        v = search_names(doc, unescaped(j->cx, text_of(name), &scratch));
    if (v == PG_NONE)
        graph_fail(j, PG_BAD_INPUT, "there is no vertex '%s'", shown(text_of(name)).string);
    return v;
}

void warn_of_crossings(const job *j, const document *doc)
{
    const flaw found = doc->point ? flaw_of_embedding(j->cx, doc) : (flaw){.kind = NO_FLAW};
    if (found.kind != NO_FLAW)
        message("%s: warning: the faces are not those that the coordinates draw: %s", graph_place(j),
                flaw_in_words(j->cx, doc, found));
}
