/* Estimates what the searches from roots would cost, by running a sample of them. */
#include "lib/shortcuts/steps.h"

enum {
    SAMPLE = 64,          /* The boundaries of so many faces stand for all. */
    LIMITS = 8,           /* So many limits are tried, evenly spread over that sample. */
    UNSAMPLED_ROOTS = 16, /* The first roots are left out, since so many searches are always affordable. */

    /* To keep the sample cheap, a search is stopped once it has scanned one in WIDE_SEARCH of all darts, and
     * FEW_STEPS more. It then counts as a search of the whole graph. */
    WIDE_SEARCH = 32,
    FEW_STEPS = 4096,
};

static pg_search short_searches_in(pg_context *cx, const pg_network *network)
{
    pg_search search = pg_search_in(cx, network);
    search.most_work = 2 * (uint64_t)network->edge_count / WIDE_SEARCH + FEW_STEPS;
    return search;
}

/* Returns the estimated steps up to a limit, or some figure above `most` if they are more.
 *
 * The costly roots, hubs and separators, have low numbers, so the sample is densest there. Separators are
 * runs of about sqrt(n) roots, and a stride of half that meets the largest. The stride is a multiple of
 * neither 2 nor 3, so that it does not keep in step with patches or lattices. */
static uint64_t sample_roots(pg_search *search, pg_length limit, uint64_t most)
{
    const uint32_t n = search->network->vertex_count;
    uint32_t stride = 7;
    while (4 * stride * stride < n)
        stride += 6;
    const uint64_t darts = 2 * (uint64_t)search->network->edge_count;
    uint64_t work = 0;
    for (pg_vertex v = UNSAMPLED_ROOTS; v < n && work <= most; v += PG_MIN(v, stride)) {
        search->work = 0;
        pg_search_vertex(search, v, limit);
        work += (search->work > search->most_work ? darts : search->work) * PG_MIN(v, stride);
    }
    return work;
}

/* The whole basis is tried first, and then the boundaries of fewer and fewer of the faces. Searching up to a
 * length finds about one cycle for each face whose boundary is within it, so the allowance shrinks with their
 * share. */
pg_length pg_affordable_limit(pg_context *cx, const pg_map *map, pg_policy policy)
{
    pg_length sample[SAMPLE], limit = pg_longest_needed(map);
    if (limit == 0)
        return 0;
    pg_phase(cx, "sample");
    const pg_mark mark = pg_take_mark(cx);
    pg_search search = short_searches_in(cx, &map->network);
    for (uint64_t i = 0; i < SAMPLE; i++)
        sample[i] = pg_boundary_of(map, (pg_face)(i * map->face_count / SAMPLE));
    const uint32_t *order = pg_lightest_first(cx, sample, sizeof *sample, SAMPLE);
    uint64_t most = (uint64_t)policy.whole_round * 2 * map->network.edge_count;
    for (uint32_t share = LIMITS; limit > 0; share--) {
        if (most > 0 && sample_roots(&search, limit, most) <= most)
            break;
        limit = share > 0 ? sample[order[share * SAMPLE / LIMITS - 1]] : 0;
        most = (uint64_t)policy.first_round * map->face_count * share / LIMITS;
    }
    pg_release(cx, mark);
    return limit;
}

/* Returns the steps of the searches if they had no limit. A root's search then scans its component among the
 * vertices from the root up, and a union-find gives the sizes of all those components. */
static uint64_t steps_at_worst(pg_context *cx, const pg_network *network)
{
    uint32_t *const up = PG_NONES(cx, uint32_t, network->vertex_count);
    uint32_t *const size = PG_NEW(cx, uint32_t, network->vertex_count);
    uint64_t steps = 0;
    for (pg_vertex root = network->vertex_count; root-- > 0;) {
        size[root] = network->first[root + 1] - network->first[root] + 1;
        for (uint32_t k = network->first[root]; k < network->first[root + 1]; k++) {
            const pg_vertex other = pg_find(up, network->arc[k].head);
            if (other > root) {
                up[other] = root;
                size[root] += size[other];
            }
        }
        steps += size[root];
    }
    return steps;
}

uint64_t pg_estimate_whole_basis(pg_context *cx, const pg_map *map)
{
    pg_phase(cx, "sample");
    const pg_mark mark = pg_take_mark(cx);
    const uint64_t worst = steps_at_worst(cx, &map->network);
    pg_search search = short_searches_in(cx, &map->network);
    const uint64_t sampled = sample_roots(&search, pg_longest_needed(map), worst);
    pg_release(cx, mark);
    return PG_MIN(sampled, worst);
}

/* Returns the width of the latest search: the count of its vertices over the most edges on a path to one. */
static uint64_t width_of(const pg_search *search)
{
    uint32_t depth = 1;
    for (size_t i = 0; i < search->nodes.count; i++)
        depth = PG_MAX(depth, (uint32_t)search->nodes.at[i].distance);
    return search->nodes.count / depth;
}

/* A vertex is scanned from each separator vertex nearby, and separators are about as long as the searches are
 * wide. They are narrow in a long thin graph, and also where the light edges form lines. Many searches end at
 * once, so the widest of some probes stands for all. The probes jump about the graph, and stop early if they
 * are costly. */
uint64_t pg_guess_whole_basis(pg_context *cx, const pg_map *map)
{
    enum { PROBES = 256, JUMP = 157, STEPS_PER_DART_AND_WIDTH = 8 };
    pg_phase(cx, "sample");
    const pg_mark mark = pg_take_mark(cx);
    const pg_length limit = pg_longest_needed(map);
    const uint64_t n = map->network.vertex_count, darts = 2 * (uint64_t)map->network.edge_count;
    pg_search search = short_searches_in(cx, &map->network);
    uint64_t widest = 0;
    for (uint64_t i = 0, steps = 0; i < PROBES && steps < darts; i++, steps += search.work) {
        search.work = 0;
        pg_search_vertex(&search, (pg_vertex)((i * JUMP % PROBES * n + n / 2) / PROBES), limit);
        widest = PG_MAX(widest, width_of(&search));
    }
    pg_release(cx, mark);
    return STEPS_PER_DART_AND_WIDTH * darts * widest;
}
