/* Tells whether one of a table's first two columns holds a tag, such as the relation in SIF's `a binds b` or
 * the e of `e 1 2`, while the other and the third hold the ends. */
#include "formats/table/layout.h"

#define TAG_SIGN "'%s' looks like a tag or a relation, as in SIF, and column 3 like vertices"

/* A tag never comes up as an end, and the two ends look alike. A tag that is a number needs more evidence,
 * since it may be a star's hub. */
static bool is_tag_column(sample s, size_t k)
{
    const column_profile end = profile_of(s, 1 - k), third = profile_of(s, 2);
    if (third.filled == 0 || is_dictionary(third.first) || end.numeric != third.numeric ||
        end.whole != third.whole || (end.quantities == 0 && 2 * third.quantities > third.filled))
        return false;
    const size_t tags = distinct_values(s, k, k), thirds = distinct_values(s, 2, 2);
    if (distinct_values(s, 0, 1) < tags + distinct_values(s, 1 - k, 1 - k) ||
        distinct_values(s, k, 2) < tags + thirds)
        return false;
    const bool shared = shares_values(s, 2, 1 - k) && 2 * equal_cells(s, 1 - k, 2, 0) <= third.filled;
    if (profile_of(s, k).numeric)
        return tags == 1 && shared && third.filled > 2;
    const bool few = tags == 1 || (k == 1 && tags < thirds);
    return (few && (thirds > 1 || !third.numeric)) || (k == 1 && shared && !third.numeric);
}

#define SIF_FILTER "awk '{ for (i = 3; i <= NF; i++) print $1, $i }'"
#define TABBED_SIF_FILTER "awk -F '\\t' '{ for (i = 3; i <= NF; i++) print $1 FS $i }'"

static const char *tag_advice(sample s, size_t tag)
{
    const bool weighted = rows_of_width(s, 4) == s.count && profile_of(s, 3).numbers == s.count;
    if (tag == 0)
        return weighted ? "say --columns 2,3,4" : "say --columns 2,3";
    if (weighted || rows_of_width(s, 3) == s.count)
        return weighted ? "say --columns 1,3,4" : "say --columns 1,3";
    return s.delimiter == '\t' ? "pipe it through " TABBED_SIF_FILTER : "pipe it through " SIF_FILTER;
}

void find_tag(layout *l)
{
    const sample s = l->body;
    l->tag = is_tag_column(s, 1) ? 1 : NO_COLUMN;
    if (l->tag == NO_COLUMN && is_tag_column(s, 0))
        l->tag = 0;
    const bool readable = rows_of_width(s, 2) + rows_of_width(s, 3) == s.count &&
                          (l->options->unweighted || profile_of(s, 2).numeric);
    if (l->tag != NO_COLUMN && !readable)
        input_fail(&l->place,
                   "in column %zu, " TAG_SIGN "; if it is a vertex, say --columns 1,2; otherwise, %s",
                   l->tag + 1, shown(profile_of(s, l->tag).first).string, tag_advice(s, l->tag));
}

/* The sample may be the edges of one hub, so the column must have few names in the whole table too. */
bool review_tag(const layout *l, const builder *b)
{
    enum { MOST_RELATIONS = 64 };
    if (l->tag == NO_COLUMN)
        return false;
    const text first = name_of(&b->names, b->tail.at[l->tag]);
    const size_t most = l->tag == 0 || looks_numeric(first) ? 1 : MOST_RELATIONS;
    bool *const is_tag = PG_ZEROS(b->in->cx, bool, b->names.end.count);
    size_t count = 0;
    for (size_t d = l->tag; d < b->tail.count && count <= most; d += 2) {
        count += !is_tag[b->tail.at[d]];
        is_tag[b->tail.at[d]] = true;
    }
    if (count <= most)
        input_warn(&l->place,
                   "column %zu is read as vertices, but " TAG_SIGN
                   "; --columns %s confirms them; otherwise, %s",
                   l->tag + 1, shown(first).string, l->weight == NO_COLUMN ? "1,2" : "1,2,3",
                   tag_advice(l->body, l->tag));
    return count <= most;
}

/* With --columns 1,3, a row of SIF that lists several neighbours would lose all but the first. */
void review_long_row(const layout *l, uint64_t line)
{
    if (line > 0 && l->end[0] == 0 && l->end[1] == 2 && l->weight == NO_COLUMN)
        warn_at(
            &l->place, line,
            "the cells after the third are passed over; if they are vertices, as in SIF, pipe the file through %s",
            l->sample.delimiter == '\t' ? TABBED_SIF_FILTER : SIF_FILTER);
}
