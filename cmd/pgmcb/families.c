#include "cmd/pgmcb/families.h"

families no_families(pg_context *cx, uint64_t limit)
{
    families all = {cx, .limit = limit};
    PG_RESERVE(cx, all.ways, 1);
    PG_RESERVE(cx, all.kept, 1);
    return all;
}

static tally sum_of(tally a, tally b)
{
    return a > MANY - b ? MANY : a + b;
}

static tally path_count(const families *all, uint32_t list)
{
    return list == PG_NONE ? 1 : all->ways.at[list].paths;
}

static void require_number(const families *all, size_t count)
{
    if (count >= PG_NONE)
        pg_fail(all->cx, PG_NO_MEMORY, "the relevant cycles have too many parts to number");
}

uint32_t add_way(families *all, uint32_t list, pg_dart dart, uint32_t previous)
{
    const tally paths = sum_of(path_count(all, previous), list == PG_NONE ? 0 : path_count(all, list));
    require_number(all, all->ways.count);
    PG_PUSH(all->cx, all->ways, (way){paths, dart, previous, list});
    return (uint32_t)all->ways.count - 1;
}

void add_family(families *all, family one)
{
    const tally out = path_count(all, one.out), back = path_count(all, one.back);
    all->cycle_count = sum_of(all->cycle_count, out > MANY / back ? MANY : out * back);
    require_number(all, all->kept.count);
    if (all->cycle_count <= all->limit)
        PG_PUSH(all->cx, all->kept, one);
}

/* A path's ways, from its end to the root. */
typedef PG_LIST(uint32_t) path;

static void extend_to_root(const families *all, path *p, uint32_t list)
{
    for (; list != PG_NONE; list = all->ways.at[list].previous)
        PG_PUSH(all->cx, *p, list);
}

/* Steps to the next path to the same vertex. After the last, returns false and leaves the path empty. */
static bool next_path(const families *all, path *p)
{
    while (p->count > 0) {
        const uint32_t other = all->ways.at[p->at[--p->count]].other;
        extend_to_root(all, p, other);
        if (other != PG_NONE)
            return true;
    }
    return false;
}

typedef struct {
    path out, back;
    PG_LIST(pg_dart) darts;
} member;

static pg_darts walk_of(const families *all, const family *one, member *cycle)
{
    cycle->darts.count = 0;
    for (size_t i = cycle->out.count; i-- > 0;)
        PG_PUSH(all->cx, cycle->darts, all->ways.at[cycle->out.at[i]].dart);
    for (size_t i = 0; i < cycle->back.count; i++)
        PG_PUSH(all->cx, cycle->darts, all->ways.at[cycle->back.at[i]].dart ^ 1);
    if (one->home != PG_NONE)
        PG_PUSH(all->cx, cycle->darts, one->home);
    return (pg_darts){cycle->darts.at, (uint32_t)cycle->darts.count};
}

void visit_cycles(const families *all, cycle_visitor *visit, void *data)
{
    const uint32_t count = (uint32_t)all->kept.count;
    const uint32_t *const order = pg_lightest_first(all->cx, &all->kept.at->weight, sizeof(family), count);
    member cycle = {0};
    for (uint32_t i = 0; i < count; i++) {
        const family *const one = &all->kept.at[order[i]];
        extend_to_root(all, &cycle.out, one->out);
        do {
            extend_to_root(all, &cycle.back, one->back);
            do
                visit(data, one->weight, walk_of(all, one, &cycle));
            while (next_path(all, &cycle.back));
        } while (next_path(all, &cycle.out));
    }
}
