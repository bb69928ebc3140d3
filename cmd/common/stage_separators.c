#include "cmd/common/stages.h"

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
