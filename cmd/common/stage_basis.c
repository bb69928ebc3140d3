#include "cmd/common/stages.h"

const pg_basis *need_basis_up_to(job *j, document *doc, side which, const pg_weight *max_weight)
{
    const pg_basis *const stored = doc->basis[which];
    if (stored && (stored->plane || !given(j, "regions") || given_method(j) == PG_GENERAL))
        return stored;
    if (stored)
        warn_of_section(j, "basis", which, "it has no regions; another basis is computed");
    if (which == DUAL)
        need_plane(j, doc, DUAL, "it has no dual");
    embed_if_bent(j, doc);
    pg_stages stages = {.graph = graph_on(j->cx, doc, which),
                        .method = method_on(j, doc, which),
                        .point = doc->point,
                        .plane = doc->plane[which],
                        .separators = doc->separators[which],
                        .max_weight = max_weight,
                        .in_place = !is_small(doc)};
    announce("finding the cycle basis");
    const pg_basis *const basis = pg_minimum_basis(j->cx, &stages);
    announce(NULL);
    if (!basis)
        refuse_method(j);
    doc->plane[which] = stages.plane;
    return basis;
}

const pg_basis *need_basis(job *j, document *doc, side which)
{
    return doc->basis[which] = need_basis_up_to(j, doc, which, NULL);
}
