/* What the columns of a sample hold, whatever their headings say. */
#ifndef COLUMNS_H
#define COLUMNS_H

#include "formats/table/sample.h"

typedef struct {
    size_t filled;     /* cells that are not empty */
    size_t quantities; /* those with a number, perhaps between a currency and a unit */
    /* These hold for all that are filled. */
    bool numeric, whole, quoted;
    bool rising;   /* whole numbers, each above the last */
    bool counting; /* and by steps of 1, from 0 or 1 */
    names values;  /* the distinct ones */
    name_table table;
} column_profile;

/* Of the rows below the first `skipped`. */
const column_profile *profile_of(pg_context *cx, const sample *s, size_t skipped, size_t column);

/* Whether the columns have several values, and half of the first's are in the second, as with two ends. */
bool shares_values(const column_profile *a, const column_profile *b);

/* Whether the first column numbers the rows, rather than holding the first ends. */
typedef enum { NO_INDEX, POSSIBLE_INDEX, LIKELY_INDEX } index_evidence;
index_evidence index_evidence_of(pg_context *cx, const sample *s, size_t skipped);

/* Returns which of the first two columns holds a tag, such as SIF's relation or the e of `e 1 2`, while the
 * other and the third look like the ends; or NO_COLUMN. */
size_t tag_column(pg_context *cx, const sample *s, size_t skipped);

/* Says how to read a table with that tag. */
const char *tag_advice(const sample *s, size_t skipped, size_t tag);

#define SIF_FILTER "awk '{ for (i = 3; i <= NF; i++) print $1, $i }'"
#define TABBED_SIF_FILTER "awk -F '\\t' '{ for (i = 3; i <= NF; i++) print $1 FS $i }'"

#endif
