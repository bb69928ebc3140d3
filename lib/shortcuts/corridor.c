/* Sets up the searches for a corridor, and says what they prove.
 *
 * In a picture, the links often run along a wall of heavy edges between two flat areas of light ones. There
 * the search uses reduced weights: to each edge's weight is added the potential that it gains, which leaves
 * the weight of a cycle as it is. An end must then pay for the whole wall before it enters a flat area, and
 * the search stops before both do. */
#include "lib/shortcuts/corridor.h"

pg_corridor pg_corridor_in(pg_context *cx, const pg_network *network, pg_landmark landmark)
{
    pg_corridor c = {cx, network, landmark, .least_step = landmark.has_zeros ? 0 : landmark.lightest};
    c.banned = PG_ZEROS(cx, bool, network->edge_count);
    pg_prepare_narrow(&c);
    return c;
}

static pg_vertex start_of(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return c->network->tail[d ^ end ^ 1];
}

/* The two ends count potentials in opposite ways, so those at a dart's ends add up to this plus the dart's
 * gain in potential. */
static pg_weight bias_of(const pg_corridor *c)
{
    return c->reduced ? PG_TOP_POTENTIAL : 0;
}

static pg_weight start_potential(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return c->reduced ? pg_potential_for(c, end, start_of(c, d, end)) : 0;
}

/* Returns a dart's weight less its gain in potential. */
static pg_weight excess_of(const pg_corridor *c, pg_dart d)
{
    return (pg_edge_length(c->network, d / 2) >> 32) + bias_of(c) - start_potential(c, d, 0) -
           start_potential(c, d, 1);
}

/* Each end pays for half of the dart that it sets out from. With reduced weights it also pays for the
 * potential there, since a cycle that leaves by one dart and comes back by another has to make up the
 * difference. */
static pg_weight start_cost(const pg_corridor *c, pg_dart d, uint32_t end)
{
    return (excess_of(c, d) + end) / 2 + 2 * start_potential(c, d, end);
}

/* Reduces the weights if that is allowed and the darts run along a wall, which is when half their weight is a
 * gain in potential, all in one direction. Also notes where each end is heading. */
static void choose_reduction(pg_corridor *c, const pg_darts starts[2], bool allowed)
{
    pg_weight weight = 0, potentials[2] = {0, 0};
    for (const pg_dart *d = starts[0].dart; d < starts[0].dart + starts[0].count; d++) {
        weight += pg_edge_length(c->network, *d / 2) >> 32;
        for (uint32_t end = 0; end < 2; end++)
            potentials[end] += c->landmark.potential[start_of(c, *d, end)];
    }
    const bool falling = potentials[0] < potentials[1];
    c->reduced = allowed && 2 * (potentials[falling] - potentials[!falling]) >= weight;
    for (uint32_t end = 0; end < 2; end++) {
        pg_end *ours = &c->end[end];
        ours->inverted = end != falling;
        ours->lowest = PG_TOP_POTENTIAL;
        ours->highest = 0;
        for (uint32_t i = 0; i < starts[!end].count; i++) {
            const uint32_t potential = pg_potential_for(c, end, start_of(c, starts[!end].dart[i], !end));
            ours->lowest = PG_MIN(ours->lowest, potential);
            ours->highest = PG_MAX(ours->highest, potential);
        }
    }
}

/* Lists an end's starts, and returns the least of their costs. That is taken off all, so that distances begin
 * at 0. */
static pg_weight list_starts(pg_corridor *c, pg_darts from, uint32_t end)
{
    PG_SET_COUNT(c->cx, c->end[end].starts, from.count);
    pg_start *const start = c->end[end].starts.at;
    pg_weight least = PG_ENDLESS;
    for (uint32_t i = 0; i < from.count; i++) {
        start[i] = (pg_start){start_cost(c, from.dart[i], end), start_of(c, from.dart[i], end), from.dart[i]};
        least = PG_MIN(least, start[i].cost);
    }
    for (uint32_t i = 0; i < from.count; i++)
        start[i].cost -= least;
    return least;
}

pg_bounds pg_search_round_links(pg_corridor *c, pg_darts links, pg_weight limit)
{
    c->reduced = false;
    if (c->landmark.potential)
        choose_reduction(c, (const pg_darts[2]){links, links}, links.count > 1 || c->many_links);
    const pg_weight costs = list_starts(c, links, 0) + list_starts(c, links, 1), bias = 2 * bias_of(c);
    if (costs > limit + bias)
        return (pg_bounds){0};
    pg_weight path = limit + bias - costs, least_excess = PG_ENDLESS;
    if (!(path <= PG_NARROW_LIMIT ? pg_search_narrow : pg_search_wide)(c, &path))
        return (pg_bounds){0};

    /* A cycle with three links or more crosses two in a row in the same direction, so the part between those
     * is one of the paths searched. That path's weight includes half of each of the two. The cycle also has
     * their other halves and a third link, which together weigh at least twice the lightest link. */
    for (uint32_t i = 0; i < links.count; i++)
        least_excess = PG_MIN(least_excess, excess_of(c, links.dart[i]));
    const pg_weight least = costs + path;
    return (pg_bounds){true, PG_MAX(least, bias) - bias, PG_MAX(least + 2 * least_excess, bias) - bias};
}

void pg_find_border(pg_corridor *c, pg_dart_list *links, pg_weight limit)
{
    c->wants_border = true;
    c->darts.count = 0;
    pg_search_round_links(c, (pg_darts){links->at, (uint32_t)links->count}, limit);
    c->wants_border = false;
    links->count = c->end[0].starts.count;
    for (size_t i = 0; i < links->count; i++)
        links->at[i] = c->end[0].starts.at[i].dart;
}

void pg_search_between_darts(pg_corridor *c, pg_dart from, pg_dart to)
{
    const pg_darts darts[2] = {{&from, 1}, {&to, 1}};
    c->reduced = false;
    if (c->landmark.potential)
        choose_reduction(c, darts, false);
    list_starts(c, darts[0], 0);
    list_starts(c, darts[1], 1);
    if (!pg_search_narrow(c, &(pg_weight){PG_NARROW_LIMIT}))
        pg_search_wide(c, &(pg_weight){PG_MAX_TOTAL});
}
