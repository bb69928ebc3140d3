#include "lib/general_cut_tree/rooted.h"

/* Returns a weight as a level, or as the height of a drain. Of equal weights the earlier is the higher.
 *
 * So a stand-in whose capacity only equals the level takes any amount if it is older than the level. Then it
 * lies outside the sets that the level was given for, and one of these is a minimum cut that avoids it. */
static pg_weight dated(const pg_rooted *self, pg_weight weight)
{
    return weight << 32 | (UINT32_MAX - self->supernodes->splits.count);
}

static pg_weight undated(pg_weight level)
{
    return level >> 32;
}

#define NO_LEVEL (~(pg_weight)0)

/* Puts a node into the ring of a supernode; the first to come is the root. */
static void join(const pg_rooted *self, pg_rooted_supernode *own, uint32_t v)
{
    if (own->size++ == 0) {
        own->root = self->next[v] = self->previous[v] = v;
        return;
    }
    own->stand_in_count += !self->waits[v];
    const uint32_t before = self->waits[v] ? self->previous[own->root] : own->root,
                   after = self->next[before];
    self->next[before] = self->previous[after] = v;
    self->next[v] = after;
    self->previous[v] = before;
}

static void leave(const pg_rooted *self, pg_rooted_supernode *own, uint32_t v)
{
    own->size--;
    own->stand_in_count -= !self->waits[v];
    self->next[self->previous[v]] = self->next[v];
    self->previous[self->next[v]] = self->previous[v];
}

pg_rooted pg_rooted_of(pg_supernodes *supernodes, const pg_vertex *order)
{
    pg_context *const cx = supernodes->cx;
    const size_t most_nodes = supernodes->roles.capacity;
    const pg_rooted self = {supernodes,
                            pg_flow_solver_in_place(cx, &supernodes->network),
                            PG_NEW(cx, pg_rooted_supernode, most_nodes),
                            PG_NEW(cx, uint32_t, most_nodes),
                            PG_NEW(cx, uint32_t, most_nodes),
                            PG_ZEROS(cx, bool, most_nodes)};
    for (pg_vertex v = 0; v < supernodes->vertex_count; v++)
        *pg_supernode_with(&self, v) = (pg_rooted_supernode){NO_LEVEL, PG_MAX_TOTAL, .overfull = PG_NONE};
    for (uint32_t i = 0; i < supernodes->vertex_count; i++) {
        pg_rooted_supernode *const own = pg_supernode_with(&self, order[i]);
        self.waits[order[i]] = own->size > 0;
        join(&self, own, order[i]);
    }
    return self;
}

static pg_flow_cut run_flow(const pg_rooted *self, pg_flow_task task)
{
    pg_start_flow_task(self->solver, task);
    pg_raise_flow(self->solver, UINT64_MAX);
    return pg_end_flow(self->solver);
}

/* Sends the flow that a stand-in holds back to the root, unless the stand-in may keep it. Mostly a short way
 * will do, and then the long paths stay as a circulation, which the next flow can use. Returns the steps. */
static uint64_t empty_overfull(const pg_rooted *self, pg_rooted_supernode *own)
{
    const uint32_t stand_in = own->overfull;
    own->overfull = PG_NONE;
    const pg_weight held = stand_in == PG_NONE ? 0 : self->supernodes->network.capacity.at[stand_in];
    if (stand_in == PG_NONE || held >= undated(own->level))
        return 0;
    return run_flow(self, (pg_flow_task){stand_in, own->root, held, held, .level = own->level}).work;
}

/* Adds the stand-in that a split has left in a supernode. On the old root's side, it has sent the cut's
 * weight. On the source's side, it has received that, and the level does not hold for the new root. */
static void add_stand_in(const pg_rooted *self, uint32_t v, pg_weight weight, bool is_with_source)
{
    pg_rooted_supernode *const own = pg_supernode_with(self, v);
    join(self, own, v);
    pg_make_drain(self->solver, v, (pg_drain){is_with_source ? 0 : weight, dated(self, weight)});
    own->lightest = is_with_source ? weight : PG_MIN(own->lightest, weight);
    if (is_with_source) {
        own->level = NO_LEVEL;
        own->overfull = v;
    }
}

/* Splits a supernode, and moves the nodes of the listed side to a ring of their own if they need one. */
static void split(const pg_rooted *self, pg_rooted_supernode *own, pg_vertex source, pg_flow_cut cut)
{
    const pg_vertex root = own->root;
    const bool lists_source = cut.side[0] == source;
    leave(self, own, source);
    self->waits[source] = false;
    if (!lists_source) { /* The source takes the root's place in the ring. */
        join(self, own, source);
        leave(self, own, root);
        own->root = source;
    }
    for (uint32_t i = 1; i < cut.side_count; i++)
        leave(self, own, cut.side[i]);
    pg_split_supernode(self->supernodes, source, root, cut);
    const pg_split made = self->supernodes->splits.at[self->supernodes->splits.count - 1];
    if (made.inner != PG_NONE) {
        pg_rooted_supernode *const inner = pg_supernode_with(self, made.inner);
        *inner = (pg_rooted_supernode){own->level, own->lightest, .overfull = PG_NONE};
        for (uint32_t i = 0; i < cut.side_count; i++)
            join(self, inner, cut.side[i]);
        add_stand_in(self, made.inner, cut.weight, lists_source);
    }
    add_stand_in(self, made.outer, cut.weight, !lists_source);
}

pg_flow_cut pg_separate_from_root(const pg_rooted *self, pg_separation task)
{
    pg_rooted_supernode *const own = pg_supernode_with(self, task.source);
    own->level = PG_MIN(own->level, dated(self, task.level));
    const uint64_t work = empty_overfull(self, own);
    const pg_weight bound = task.level > 0 ? PG_MIN(task.bound, undated(own->level)) : task.bound;
    pg_flow_cut cut =
        run_flow(self, (pg_flow_task){task.source, own->root, self->supernodes->capacity[task.source], bound,
                                      own->level, self->next, own->stand_in_count, task.wants_source_side});
    cut.work += work;
    split(self, own, task.source, cut);
    return cut;
}
