/* pgdual: turns the stream to its other side. The embedding determines the dual, so that is never stored. */
#include "cmd/common/stages.h"

static void turn(job *j, document *doc)
{
    need_plane(j, doc, PRIMAL, LEAVE_STAGE_OUT);
    doc->side = other_side(doc->side);
    write_document(j, doc);
}

int main(int argc, char **argv)
{
    static const tool pgdual = {
        .name = "pgdual",
        .operands = "[FILE]",
        .purpose = "Make pgsep and pgmcb work on the dual of a planar graph, or on the graph again.",
        .example = "printf 'a b\\nb c\\nc a\\n' | pgdual | pgmcb --cycle-edges",
        .traits = READS | STREAMS | THREADED,
        .action = turn,
    };
    return run_tool(&pgdual, argc, argv);
}
