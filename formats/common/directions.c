/* Makes one undirected edge of an edge and its reverse, or of repeated edges, as --merge and --repeats ask.
 * The result takes the place of the earliest. */
#include "formats/common/pairing.h"
#include "formats/common/reader.h"

typedef struct {
    builder *b;
    listed_edges edges;
    pairing pairing;
} listing_review;

bool means_one_way(text value)
{
    return text_among(value, "true|t|yes|y|1|1.0|-1");
}

static void move_weight(builder *b, size_t to, size_t from)
{
    b->digits.at[to] = b->digits.at[from];
    if (b->origin.count > 0)
        b->origin.at[to] = b->origin.at[from];
}

void merge_edges(builder *b, const pg_edge *into, merge_rule rule)
{
    pg_weight *const weight = b->digits.at;
    for (pg_edge e = 0; e < b->digits.count; e++) {
        const pg_edge f = into[e];
        if (f < e && rule == MERGE_SUM)
            weight[f] += weight[e];
        else if (f < e && (rule == MERGE_MAX ? weight[e] > weight[f] : weight[e] < weight[f]))
            move_weight(b, f, e);
    }
    size_t kept = 0;
    for (pg_edge e = 0; e < b->digits.count; e++) {
        if (into[e] < e)
            continue;
        memmove(b->tail.at + 2 * kept, b->tail.at + 2 * e, 2 * sizeof(pg_vertex));
        if (b->id.count > 0)
            b->id.at[kept] = b->id.at[e];
        move_weight(b, kept++, e);
    }
    b->id.count = PG_MIN(b->id.count, kept);
    b->origin.count = PG_MIN(b->origin.count, kept);
    b->digits.count = b->exponent.count = kept;
    b->tail.count = 2 * kept;
}

static void merge_repeats(builder *b, merge_rule rule, bool ordered)
{
    if (rule == MERGE_UNSET || rule == MERGE_NONE)
        return;
    builder_scale(b);
    const pg_graph graph = builder_graph(b);
    merge_edges(b, first_parallels(b->in->cx, &graph, ordered), rule);
}

/* Returns the name of a dart's tail. */
static shown_text shown_tail(const builder *b, pg_dart dart)
{
    const pg_vertex v = b->tail.at[dart];
    return b->numbered ? shown_number(b->in->cx, v + b->first_number, 0) : shown(name_of(&b->names, v));
}

static shown_text shown_weight(const listing_review *r, pg_edge e)
{
    return shown_number(r->b->in->cx, r->edges.graph.weight[e], r->edges.exponent);
}

#define STREETS_ADVICE "--merge streets makes one edge of a two-way street, and keeps one-way streets apart"

static const char *merge_advice(const listing_review *r)
{
    return r->b->one_way.count > 0 || r->pairing.noisy
               ? STREETS_ADVICE
               : "--merge min, max or sum makes one edge of a pair, and --merge none keeps both";
}

static void warn_of_repeats(const listing_review *r, listing kind)
{
    const builder *const b = r->b;
    const pairing *const p = &r->pairing;
    if (p->repeated == 0)
        return;
    const shown_text u = shown_tail(b, 2 * p->repeat), v = shown_tail(b, 2 * p->repeat + 1);
    if (kind == LISTS_ENTRIES)
        file_warn(b->in, "entries such as %s %s are repeated; " REPEATED_ENTRY_ADVICE, u.string, v.string);
    if (kind == LISTS_ROWS && b->id.count == 0 && p->repeated_ends > 1 &&
        2 * (size_t)p->repeated > b->digits.count)
        file_warn(
            b->in,
            "%u of %zu rows have ends that are repeated, such as '%s' and '%s', and count as parallel "
            "edges; --repeats keep confirms that, and min, max or sum makes one edge of them; if a column tells "
            "several graphs apart, name it with --graph-by",
            p->repeated, b->digits.count, u.string, v.string);
}

/* Whether the pairs are single edges, where no rule is given. Fails or warns where that is open. */
static bool pairs_are_edges(const listing_review *r, listing kind, merge_rule repeats)
{
    const builder *const b = r->b;
    const pairing *const p = &r->pairing;
    const input *const in = b->in;
    const bool stay_parallel = repeats == MERGE_UNSET || repeats == MERGE_NONE;
    if (kind == LISTS_ROWS && stay_parallel && is_all_paired(p))
        pg_fail(in->cx, PG_BAD_INPUT, "%s: every edge is listed in both directions; %s", in->name,
                merge_advice(r));
    if (kind == LISTS_ROWS || (kind == LISTS_EDGES && (p->singles > 0 || p->pairs == 0))) {
        if (p->pairs > 0 && stay_parallel &&
            (p->singles == 0 || b->one_way.count > 0 || (p->joined > 3 && 2 * p->pairs > p->singles)))
            file_warn(in, "%u of %u edges are listed in both directions, and count as parallel edges; %s",
                      p->pairs, p->pairs + p->singles, merge_advice(r));
        return false;
    }
    if (p->unequal != PG_NONE)
        pg_fail(in->cx, PG_BAD_INPUT,
                "%s: with %s and %s, the two directions between '%s' and '%s' differ in weight; %s", in->name,
                shown_weight(r, p->unequal).string, shown_weight(r, p->mate[p->unequal]).string,
                shown_tail(b, 2 * p->unequal).string, shown_tail(b, 2 * p->unequal + 1).string,
                merge_advice(r));
    if (p->singles > 0)
        file_warn(in, "%u of %u edges have one direction only, and count as undirected; %s", p->singles,
                  p->pairs + p->singles, b->one_way.count > 0 ? STREETS_ADVICE : "--merge min accepts that");
    return p->pairs > 0;
}

static void warn_of_one_way_pairs(const listing_review *r)
{
    const builder *const b = r->b;
    for (pg_edge e = 0; e < b->one_way.count; e++) {
        if (b->one_way.at[e] && r->pairing.mate[e] != PG_NONE) {
            file_warn(b->in, "a one-way street between '%s' and '%s' is merged with another; " STREETS_ADVICE,
                      shown_tail(b, 2 * e).string, shown_tail(b, 2 * e + 1).string);
            return;
        }
    }
}

/* The directions of a two-way street can differ, as travel times do. But where no attribute tells, or most
 * two-way streets are listed once, opposite edges of different weight are two streets. */
static void separate_streets(const listing_review *r, bool weighted)
{
    const pairing *const p = &r->pairing;
    if (r->edges.one_way && p->singles < p->pairs)
        return;
    bool separated = false;
    for (pg_edge e = 0; e < r->edges.graph.edge_count; e++) {
        if (p->mate[e] < e && !nearly_equal(&r->edges, e, p->mate[e])) {
            p->mate[e] = PG_NONE;
            separated = true;
        }
    }
    if (!r->edges.one_way && (separated || (!weighted && p->pairs > 0)))
        file_warn(r->b->in, "no column or attribute is called oneway, so opposite edges are one street just "
                            "where they weigh the same; --merge min joins them all");
}

static void merge_directions(builder *b, listing kind, const read_options *options)
{
    const merge_rule rule = options->merge;
    listing_review r = {
        b, {builder_graph(b), builder_scale(b), rule == MERGE_STREETS ? b->one_way.at : NULL}, {0}};
    r.pairing = pairing_of(b->in->cx, &r.edges);
    const pg_edge single = r.pairing.single;
    if (kind == LISTS_BOTH_WAYS && single != PG_NONE)
        pg_fail(b->in->cx, PG_BAD_INPUT, "%s: vertex %s lists %s as a neighbour, but is not listed in return",
                b->in->name, shown_tail(b, 2 * single).string, shown_tail(b, 2 * single + 1).string);
    if (options->repeats == MERGE_UNSET)
        warn_of_repeats(&r, kind);
    const bool merging =
        rule == MERGE_UNSET ? pairs_are_edges(&r, kind, options->repeats) : rule != MERGE_NONE;
    if (rule == MERGE_STREETS)
        separate_streets(&r, !options->unweighted);
    else if (merging && (rule != MERGE_UNSET || r.pairing.singles == 0))
        warn_of_one_way_pairs(&r);
    if (merging)
        merge_edges(b, r.pairing.mate, rule);
}

void join_directions(builder *b, listing kind, const read_options *options)
{
    const pg_graph graph = builder_graph(b);
    const pg_mark mark = pg_take_mark(b->in->cx);
    if (kind == LISTS_ENTRIES)
        merge_repeats(b, options->repeats, true);
    if (kind == LISTS_ONCE && options->merge != MERGE_UNSET)
        file_warn(
            b->in,
            "--merge has no effect, since the edges have no directions; --repeats joins parallel edges");
    if (kind != LISTS_ONCE && (kind < LISTS_EDGES || options->merge != MERGE_UNSET || b->one_way.count > 0 ||
                               seems_listed_twice(&graph)))
        merge_directions(b, kind, options);
    merge_repeats(b, options->repeats, false);
    pg_release(b->in->cx, mark);
}
