#include "lib/general_basis/families.h"

static pg_weight capped_sum(pg_weight a, pg_weight b)
{
    return a > PG_MANY - b ? PG_MANY : a + b;
}

static void require_number(const pg_families *families, size_t count)
{
    if (count >= PG_NONE)
        pg_fail(families->cx, PG_NO_MEMORY, "the relevant cycles have too many parts to number");
}

void pg_clear_families(pg_families *families)
{
    families->sets.count = families->list.count = 0;
    PG_PUSH(families->cx, families->sets, (pg_path_set){1, PG_NONE, PG_NONE, PG_NONE});
}

uint32_t pg_add_paths(pg_families *families, pg_dart dart, uint32_t to_tail, uint32_t rest)
{
    const pg_path_set *const sets = families->sets.at;
    const pg_weight count = capped_sum(sets[to_tail].count, rest == PG_NONE ? 0 : sets[rest].count);
    require_number(families, families->sets.count);
    PG_PUSH(families->cx, families->sets, (pg_path_set){count, dart, to_tail, rest});
    return (uint32_t)families->sets.count - 1;
}

void pg_add_family(pg_families *families, pg_family family)
{
    const pg_weight out = families->sets.at[family.out].count, back = families->sets.at[family.back].count;
    families->cycle_count = capped_sum(families->cycle_count, out > PG_MANY / back ? PG_MANY : out * back);
    require_number(families, families->list.count);
    PG_PUSH(families->cx, families->list, family);
}

/* One path of a set, from its end to the root, as the sets whose own darts it takes. */
typedef PG_LIST(uint32_t) path;

static void extend_to_root(const pg_families *families, path *current, uint32_t set)
{
    for (; set != PG_AT_ROOT; set = families->sets.at[set].to_tail)
        PG_PUSH(families->cx, *current, set);
}

/* Moves on to the next path of the set. After the last, returns false and leaves the path empty. */
static bool next_path(const pg_families *families, path *current)
{
    while (current->count > 0) {
        const uint32_t rest = families->sets.at[current->at[--current->count]].rest;
        if (rest != PG_NONE) {
            extend_to_root(families, current, rest);
            return true;
        }
    }
    return false;
}

void pg_visit_cycles(const pg_families *families, pg_cycle_visitor *visit, void *data)
{
    pg_context *const cx = families->cx;
    const uint32_t count = (uint32_t)families->list.count;
    const uint32_t *const order = pg_lightest_first(cx, &families->list.at->weight, sizeof(pg_family), count);
    path out = {0}, back = {0};
    PG_LIST(pg_dart) walk = {0};
    for (uint32_t i = 0; i < count; i++) {
        const pg_family *const family = &families->list.at[order[i]];
        extend_to_root(families, &out, family->out);
        do {
            extend_to_root(families, &back, family->back);
            do {
                walk.count = 0;
                for (size_t k = out.count; k-- > 0;)
                    PG_PUSH(cx, walk, families->sets.at[out.at[k]].dart);
                for (size_t k = 0; k < back.count; k++)
                    PG_PUSH(cx, walk, families->sets.at[back.at[k]].dart ^ 1);
                visit(data, family->weight, (pg_darts){walk.at, (uint32_t)walk.count});
            } while (next_path(families, &back));
        } while (next_path(families, &out));
    }
}
