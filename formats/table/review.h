/* Looks over a table that has been read, for signs that another reading was meant. Each gets one warning,
 * which names the option that settles it. */
#ifndef REVIEW_H
#define REVIEW_H

#include "formats/common/reader.h"
#include "formats/table/layout.h"

/* What the reader has noticed along the way; all zero at first. */
typedef struct {
    names comments; /* for each comment that has the shape of a row, its first cell and its last end */
    PG_LIST(uint64_t) comment_line;
    bool quoted_missing, bare_missing; /* some end stands for a missing value, and was written so */
    uint64_t long_line;                /* the first with more cells than most, or 0 */
} observations;

/* Whether a name that is not empty is R's NA or its like. */
bool is_missing_value(text name);

/* For each comment among the edges. */
void note_comment(observations *seen, pg_context *cx, const layout *l, const sample_row *row);

/* For a builder that has an edge for each row. Fails where the header turns out to be in doubt. */
void review_table(builder *b, const layout *l, const observations *seen, const read_options *options);

/* Warns of a name that carries a bracket, and of two that differ only in spelling. O(bytes of the names). */
void review_names(builder *b);

#endif
