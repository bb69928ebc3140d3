/* The shortest cycle with an odd number of links.
 *
 * One search from all the links at once, which crosses none of them, finds the lightest way round from one
 * side of them to the other. Mostly that ends at the link where it began, and is the answer. If not, it still
 * bounds the cycles with three links or more. Where it cannot rule those out, straighten.c finds other links,
 * of which the answer has just one.
 *
 * That leaves the cycles with one link, for which Reif's divide and conquer serves ("Minimum s-t cut of a
 * planar undirected network in O(n log^2 n) time", 1983). The shortest cycles through different links do not
 * cross. So the one through the middle link is a fence, and each half of the links is searched only in the
 * strip on its own side of it. One search from all the links of a strip often shows that none of them can do
 * better.
 *
 * Links, fences and the border of the area worth searching are all kept from the searches in one way: their
 * edges are banned. */
#include "lib/shortcuts/between.h"

enum {
    FEW_REACHED = 4, /* If a corridor has no more links than this, each of them is searched at once. */
    MANY_LINKS = 16, /* With fewer links, neither a fence nor reduced weights save the time that they cost. */
    MOST_HALVINGS = 32, /* The count of links fits so many bits. */
};

static void ban(pg_between *b, pg_edge e)
{
    if (!b->corridor.banned[e])
        PG_PUSH(b->corridor.cx, b->bans, e);
    b->corridor.banned[e] = true;
}

/* Lifts all bans but the first so many. */
static void lift_bans(pg_between *b, size_t kept)
{
    while (b->bans.count > kept)
        b->corridor.banned[b->bans.at[--b->bans.count]] = false;
}

/* Drops the links that are out of scope, and bans the others. */
static void ban_links(pg_between *b, pg_dart_list *links)
{
    size_t count = 0;
    for (size_t i = 0; i < links->count; i++) {
        if (!pg_is_out_of_scope(&b->corridor.scope, links->at[i] / 2)) {
            ban(b, links->at[i] / 2);
            links->at[count++] = links->at[i];
        }
    }
    links->count = count;
    b->corridor.many_links = count >= MANY_LINKS;
}

/* Makes the walk the best cycle, if it is shorter than that. */
static void keep_if_best(pg_between *b)
{
    pg_length length = 0;
    for (size_t i = 0; i < b->walk.count; i++)
        length += pg_edge_length(b->corridor.network, b->walk.at[i] / 2);
    if (length == 0 || length > b->length)
        return;
    if (length < b->length || b->best.count == 0 || pg_wins_tie(b->corridor.cx, &b->walk, &b->best)) {
        const pg_dart_list spare = b->best;
        b->best = b->walk;
        b->walk = spare;
        b->length = length;
    }
}

/* Makes the walk the shortest cycle that has this link and no other; empty if there is none within the limit.
 */
static void search_link(pg_between *b, pg_dart link, pg_length limit)
{
    b->walk.count = 0;
    if (pg_search_round_links(&b->corridor, (pg_darts){&link, 1}, limit >> 32).found)
        pg_cycle_in_corridor(&b->corridor, link, true, limit, &b->walk);
}

/* If the corridor has few links, moves those to the end of the list, drops them from its count and returns
 * them. The others keep their order. The corridor's links are its banned edges, and are marked by lifting
 * their bans. */
static pg_darts take_reached_links(pg_corridor *c, pg_dart_list *links)
{
    uint32_t reached = 0;
    for (size_t i = 0; i < c->darts.count; i++) {
        reached += c->banned[c->darts.at[i] / 2];
        c->banned[c->darts.at[i] / 2] = false;
    }
    const size_t count = links->count;
    links->count = 0;
    for (size_t i = 0; i < count; i++) {
        const pg_dart link = links->at[i];
        if (c->banned[link / 2] || reached > FEW_REACHED) {
            links->at[i] = links->at[links->count];
            links->at[links->count++] = link;
        }
        c->banned[link / 2] = true;
    }
    return (pg_darts){links->at + links->count, (uint32_t)(count - links->count)};
}

/* Searches from all the links at once, and drops from the list those whose cycles this settles. Returns a
 * lower bound on the weight of the cycles with three links or more. */
static pg_weight sift_links(pg_between *b, pg_dart_list *links)
{
    const pg_darts all = {links->at, (uint32_t)links->count};
    const pg_bounds bounds =
        all.count > 0 ? pg_search_round_links(&b->corridor, all, b->length >> 32) : (pg_bounds){0};
    if (!bounds.found) {
        links->count = 0;
        return PG_ENDLESS;
    }
    const pg_darts reached = take_reached_links(&b->corridor, links);
    for (uint32_t i = 0; i < reached.count; i++) {
        pg_cycle_in_corridor(&b->corridor, reached.dart[i], reached.count == 1, b->length, &b->walk);
        keep_if_best(b);
    }
    const bool settled =
        all.count == 1 || (reached.count > 0 && b->best.count > 0 && b->length >> 32 <= bounds.one_link);
    for (uint32_t i = 0; i < reached.count && !settled; i++) {
        search_link(b, reached.dart[i], b->length);
        keep_if_best(b);
    }
    links->count = settled ? 0 : links->count;
    return all.count >= 3 ? bounds.three_links : PG_ENDLESS;
}

/* Some links in a row, which wait to be searched. */
typedef struct {
    pg_dart_list links;
    size_t bans;                   /* So many bans hold for the strip that it was cut from. */
    size_t fence_begin, fence_end; /* These of the fences' edges shut it off from the other half of that. */
} strip;

/* Makes a strip of some links, on one side of the walk through `middle`: the later side, or else the earlier.
 * Its fence is the edges that leave the walk on the other side. */
static strip strip_beside(pg_between *b, pg_dart_list links, pg_dart middle, bool later)
{
    const pg_dart *const along = b->map->along, *const walk = b->walk.at;
    const size_t begin = b->fences.count;
    bool forwards = false; /* If so, the faces of the walk's darts are on the earlier side. */
    for (size_t i = 0; i < b->walk.count; i++)
        forwards |= walk[i] == middle;
    for (size_t i = 0; i < b->walk.count; i++) {
        const pg_dart in = walk[i], out = walk[i + 1 < b->walk.count ? i + 1 : 0];
        const pg_dart from = later == forwards ? in : out ^ 1, to = later == forwards ? out : in ^ 1;
        for (pg_dart d = along[from]; d != to; d = along[d ^ 1])
            PG_PUSH(b->corridor.cx, b->fences, d / 2);
    }
    b->corridor.work += b->fences.count - begin;
    return (strip){links, b->bans.count, begin, b->fences.count};
}

/* Cuts a strip in two. The fence may be half as long again as the best cycle; a search for a longer one would
 * cost more than it saves, and the halves then go without. */
static void halve_strip(pg_between *b, pg_dart_list links, strip halves[2])
{
    const size_t half = links.count / 2, searched = links.count >= MANY_LINKS;
    const pg_dart_list earlier = {.at = links.at, .count = half},
                       later = {.at = links.at + half + searched, .count = links.count - half - searched};
    b->walk.count = 0;
    if (searched)
        search_link(b, links.at[half], b->length + (b->length >> 33 << 32));
    halves[0] = strip_beside(b, later, links.at[half], true);
    halves[1] = strip_beside(b, earlier, links.at[half], false);
    keep_if_best(b);
}

static void divide_and_conquer(pg_between *b, pg_dart_list links, uint64_t most_work)
{
    strip waiting[MOST_HALVINGS + 1];
    b->fences.count = 0;
    for (size_t count = 0; (links.count > 0 || count > 0) && b->corridor.work <= most_work;) {
        if (links.count > 0) {
            halve_strip(b, links, &waiting[count]);
            count += 2;
        }
        const strip next = waiting[--count];
        lift_bans(b, next.bans);
        for (size_t i = next.fence_begin; i < next.fence_end; i++)
            ban(b, b->fences.at[i]);
        b->fences.count = next.fence_begin;
        links = next.links;
        sift_links(b, &links);
    }
}

/* Keeps all further searches to the paths round the links that are no heavier than the best cycle so far.
 * Those mostly form a thin band, whereas a search covers the whole area round the links. */
static void confine(pg_between *b, pg_dart_list *links)
{
    pg_find_border(&b->corridor, links, b->length >> 32);
    for (size_t i = 0; i < b->corridor.darts.count; i++)
        ban(b, b->corridor.darts.at[i] / 2);
}

/* In a picture the band may take in whole flat areas. So confining pays only where many links are left, or
 * where the cycle is so long beside them that the search from each would cover the same ground. */
bool pg_find_between(pg_between *b, pg_dart_list *links, pg_length limit, uint64_t most_work)
{
    const pg_dart first = links->at[0], last = links->at[links->count - 1];
    b->length = limit;
    b->best.count = 0;
    ban_links(b, links);
    const pg_weight three_links = sift_links(b, links);
    if (three_links <= b->length >> 32) {
        lift_bans(b, 0);
        pg_straighten_links(b, first, last, links);
        ban_links(b, links);
        sift_links(b, links);
    }
    if (links->count >= MANY_LINKS ||
        (links->count > FEW_REACHED && b->best.count > MANY_LINKS * links->count))
        confine(b, links);
    divide_and_conquer(b, *links, most_work);
    lift_bans(b, 0);
    return b->corridor.work <= most_work;
}
