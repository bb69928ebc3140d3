#include "formats/table/columns.h"

#include "formats/table/headings.h"
#include "formats/table/numbers.h"

const column_profile *profile_of(pg_context *cx, const sample *s, size_t skipped, size_t column)
{
    column_profile *const c = PG_NEW(cx, column_profile, 1);
    *c = (column_profile){.numeric = true, .whole = true, .quoted = true, .rising = true, .counting = true};
    c->table = name_table_of(cx, &c->values);
    uint64_t last = 0, number = 0;
    for (size_t i = skipped; i < s->count; i++, last = number) {
        const text content = sampled(&s->row[i], column);
        if (content.length == 0)
            continue;
        c->quantities += looks_like_quantity(content);
        c->numeric &= looks_numeric(content);
        c->quoted &= s->row[i].cell[column].quoted;
        c->whole &= parse_count(content, UINT64_MAX, &number);
        c->rising &= c->whole && (c->filled == 0 || number > last);
        c->counting &= c->rising && (c->filled == 0 ? number <= 1 : number == last + 1);
        c->filled++;
        name_table_add(&c->table, &c->values, content);
    }
    return c;
}

static size_t distinct(const column_profile *c)
{
    return c->values.end.count;
}

static size_t count_shared(const column_profile *a, const column_profile *b)
{
    size_t count = 0;
    for (pg_vertex v = 0; v < distinct(a); v++)
        count += name_table_find(&b->table, name_of(&a->values, v)) != PG_NONE;
    return count;
}

bool shares_values(const column_profile *a, const column_profile *b)
{
    return distinct(a) > 1 && distinct(b) > 1 && 2 * count_shared(a, b) >= distinct(a);
}

/* In how many rows column a equals column b of the row that is `down` below. */
static size_t count_equal(const sample *s, size_t skipped, size_t a, size_t b, size_t down)
{
    size_t count = 0;
    for (size_t i = skipped; i + down < s->count; i++)
        count += text_equal(sampled(&s->row[i], a), sampled(&s->row[i + down], b));
    return count;
}

/* The first ends of a path count too, but its second ends follow them. So do those of a tree, but it has no
 * loops, its second ends are mostly first ends too, and its weights are not its vertices. */
index_evidence index_evidence_of(pg_context *cx, const sample *s, size_t skipped)
{
    const size_t count = s->count - skipped;
    const column_profile *const first = profile_of(cx, s, skipped, 0);
    if (count < 3 || !first->counting || 2 * count_equal(s, skipped, 1, 0, 1) >= count)
        return NO_INDEX;
    const column_profile *const second = profile_of(cx, s, skipped, 1), *const third =
                                                                            profile_of(cx, s, skipped, 2);
    const bool like_ends = shares_values(second, third) && shares_values(third, second);
    const bool loops = count_equal(s, skipped, 0, 1, 0) > 0;
    return (loops && third->whole) || (like_ends && !shares_values(second, first)) ? LIKELY_INDEX
                                                                                   : POSSIBLE_INDEX;
}

/* A tag never comes up as an end. One that is a number needs more evidence, since it may be a star's hub. */
size_t tag_column(pg_context *cx, const sample *s, size_t skipped)
{
    const column_profile *const third = profile_of(cx, s, skipped, 2);
    const column_profile *const first[] = {profile_of(cx, s, skipped, 0), profile_of(cx, s, skipped, 1)};
    if (third->filled == 0 || is_dictionary(name_of(&third->values, 0)))
        return NO_COLUMN;
    for (size_t k = 2; k-- > 0;) {
        const column_profile *const tag = first[k], *const end = first[1 - k];
        if (count_shared(tag, end) + count_shared(tag, third) > 0 || end->numeric != third->numeric ||
            end->whole != third->whole || (end->quantities == 0 && 2 * third->quantities > third->filled))
            continue;
        const bool shared =
            shares_values(third, end) && 2 * count_equal(s, skipped, 1 - k, 2, 0) <= third->filled;
        const bool few = distinct(tag) == 1 || (k == 1 && distinct(tag) < distinct(third));
        if (tag->numeric
                ? distinct(tag) == 1 && shared && third->filled > 2
                : (few && (distinct(third) > 1 || !third->numeric)) || (k == 1 && shared && !third->numeric))
            return k;
    }
    return NO_COLUMN;
}

const char *tag_advice(const sample *s, size_t skipped, size_t tag)
{
    bool three = true, weighted = true;
    for (size_t i = skipped; i < s->count; i++) {
        three &= s->row[i].count == 3;
        weighted &= s->row[i].count == 4 && looks_numeric(sampled(&s->row[i], 3));
    }
    if (tag == 0)
        return weighted ? "say --columns 2,3,4" : "say --columns 2,3";
    return three                  ? "say --columns 1,3"
           : weighted             ? "say --columns 1,3,4"
           : s->delimiter == '\t' ? "pipe it through " TABBED_SIF_FILTER
                                  : "pipe it through " SIF_FILTER;
}
