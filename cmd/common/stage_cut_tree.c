#include "cmd/common/stages.h"

const pg_cut_tree *need_cut_tree(job *j, document *doc)
{
    if (doc->cut_tree)
        return doc->cut_tree;
    embed_if_bent(j, doc);
    pg_stages stages = {.graph = &doc->graph,
                        .point = doc->point,
                        .plane = doc->plane[PRIMAL],
                        .dual = doc->plane[DUAL],
                        .separators = doc->separators[DUAL],
                        .in_place = !is_small(doc)};
    if (doc->basis[DUAL] && doc->basis[DUAL]->plane)
        stages.dual_basis = doc->basis[DUAL];
    else if (doc->basis[DUAL])
        warn_of_section(j, "basis", DUAL, "a cut tree needs its regions; make it with --method separator");
    if (!stages.dual_basis)
        stages.method = method_on(j, doc, DUAL);
    announce("finding the cut tree");
    doc->cut_tree = pg_gomory_hu_tree(j->cx, &stages);
    announce(NULL);
    if (!doc->cut_tree)
        refuse_method(j);
    doc->plane[PRIMAL] = stages.plane;
    doc->plane[DUAL] = stages.dual;
    if (stages.dual_basis)
        doc->basis[DUAL] = stages.dual_basis;
    return doc->cut_tree;
}
