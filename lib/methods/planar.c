/* The choice among the methods for planar graphs. */
#include "lib/methods/blocks.h"
#include "lib/separator_method/separator_method.h"
#include "lib/shortcuts/shortcuts.h"

bool pg_takes_planar_method(pg_context *cx, pg_stages *stages)
{
    if (stages->method == PG_GENERAL)
        return false;
    if (!stages->plane) {
        pg_phase(cx, "embed");
        stages->plane = pg_embed(cx, stages->graph, stages->point);
    }
    return stages->plane != NULL;
}

const pg_basis *pg_planar_basis(pg_context *cx, const pg_plane *plane, const pg_stages *stages)
{
    const pg_vertex *const order = stages && stages->separators ? stages->separators->order : NULL;
    if (stages && stages->method == PG_SEPARATOR)
        return pg_basis_by_separators(cx, plane, order);
    return pg_basis_by_shortcuts(cx, plane, order, pg_usual_policy(stages && stages->in_place));
}
