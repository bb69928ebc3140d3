#include "cmd/common/stages.h"

#include "cmd/common/reading.h"
#include "formats/text/escape.h"
#include "lib/methods/methods.h"

typedef enum { METHOD_AUTO, METHOD_SEPARATOR, METHOD_GENERAL } method;

static method given_method(const job *j)
{
    const int choice = given_choice(j, "method", "auto|separator|general");
    return choice < 0 ? METHOD_AUTO : (method)choice;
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
        doc->plane[PRIMAL] = pg_embed(j->cx, &doc->graph, doc->point);
        announce(NULL);
    }
    return doc->plane[PRIMAL] != NULL;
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

const pg_separators *need_separators(job *j, document *doc, side which, const char *advice)
{
    if (!doc->separators[which]) {
        const pg_plane *const plane = need_plane(j, doc, which, advice);
        announce("finding separators");
        doc->separators[which] = pg_separate(j->cx, plane);
        announce(NULL);
    }
    return doc->separators[which];
}

/* Says, once in a run, that the work which went into a section is being done again. */
static void warn_of_section(job *j, const char *kind, side which, const char *reason)
{
    if (!j->warned_of_section)
        message("%s: warning: section %s %s cannot be used, because %s", j->reader->in->name, kind,
                which == PRIMAL ? "primal" : "dual", reason);
    j->warned_of_section = true;
}

/* Whether the whole graph goes to the separator method on that side, and not block by block. Separators of
 * the other side have served their purpose if a basis came with them. */
static bool takes_separator_method(job *j, document *doc, side which)
{
    const method chosen = given_method(j);
    const bool planar = chosen != METHOD_GENERAL && try_embedding(j, doc);
    if (chosen == METHOD_SEPARATOR && !planar)
        graph_fail(j, PG_BAD_INPUT, "the graph is not planar; leave out --method separator");
    const side other = other_side(which);
    if (doc->separators[which] && !planar)
        warn_of_section(j, "separators", which, "--method general takes no separators");
    if (!doc->separators[which] && doc->separators[other] && !doc->basis[other])
        warn_of_section(j, "separators", other,
                        which == DUAL ? "this is computed on the dual; put pgdual before pgsep"
                                      : "this is computed on the graph itself; run pgsep on that side");
    return planar;
}

static const pg_basis *planar_basis(job *j, document *doc, side which, const char *activity)
{
    const pg_vertex *const order = doc->separators[which] ? doc->separators[which]->order : NULL;
    announce(activity);
    return pg_planar_basis(j->cx, plane_on(j->cx, doc, which), order);
}

const pg_basis *need_basis(job *j, document *doc, side which)
{
    static const char activity[] = "finding the cycle basis";
    const pg_basis *const stored = doc->basis[which];
    if (stored && (stored->plane || !given(j, "regions") || given_method(j) == METHOD_GENERAL))
        return stored;
    if (stored)
        warn_of_section(j, "basis", which, "it has no regions; another basis is computed");
    if (which == DUAL)
        need_plane(j, doc, DUAL, "it has no dual");
    if (takes_separator_method(j, doc, which)) {
        doc->basis[which] = planar_basis(j, doc, which, activity);
    } else {
        announce(activity);
        doc->basis[which] =
            pg_basis_by_blocks(j->cx, graph_on(j->cx, doc, which), given_method(j) == METHOD_AUTO);
    }
    announce(NULL);
    return doc->basis[which];
}

const pg_cut_tree *need_cut_tree(job *j, document *doc)
{
    static const char activity[] = "finding the cut tree";
    if (doc->cut_tree)
        return doc->cut_tree;
    const pg_basis *regions = doc->basis[DUAL];
    if (regions && !regions->plane) {
        warn_of_section(j, "basis", DUAL, "a cut tree needs its regions; make it with --method separator");
        regions = NULL;
    }
    if (!regions && takes_separator_method(j, doc, DUAL))
        regions = doc->basis[DUAL] = planar_basis(j, doc, DUAL, activity);
    announce(activity);
    if (regions)
        pg_phase(j->cx, "cut tree");
    doc->cut_tree = regions ? pg_cut_tree_of_regions(j->cx, regions)
                            : pg_cut_tree_by_blocks(j->cx, &doc->graph, given_method(j) == METHOD_AUTO);
    announce(NULL);
    return doc->cut_tree;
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
