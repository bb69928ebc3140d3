/* Every odd cycle has an edge of the witness. So it is enough to search from roots that cover those edges,
 * and to remove each root once it has been searched.
 *
 * This is done by branch and bound. One search from all roots together bounds each root's cycles from below,
 * and also the rest of a cycle from any node on. The roots go in the order of their bounds, and each search
 * keeps to a band round the shortest cycles. The bounds are tight where the witness lies flat across the
 * cycles. Where many cycles tie and the bounds fall just short, a proof by winding numbers may end it. */
#include "lib/general_basis/odd_cycle.h"

enum {
    /* The roots of a batch all use the bound from before it, so that the threads do not affect the result. A
     * batch has this many roots, and one more for every BATCH_SHARE that are done. Growing batches are few,
     * and so few workspaces have to be prepared. */
    SMALLEST_BATCH = 8,
    BATCH_SHARE = 4,
    /* A proof is first tried after so many steps per edge, which is about what it costs. If it fails, the
     * steps must grow by the second factor before the next attempt, so that failures add little. */
    STEPS_BEFORE_PROOF = 8,
    PROOF_SPACING = 4,
};

static bool has_uncovered_edge(const pg_double_cover *cover, const bool *is_root, pg_vertex v)
{
    for (uint32_t i = cover->network.first[v]; i < cover->network.first[v + 1]; i++)
        if (cover->odd[i] && !is_root[cover->network.arc[i].head])
            return true;
    return false;
}

/* Returns a node of each root, such that the short walks between them are even: the one that a path from an
 * earlier root reaches. These paths have the fewest edges, so they never go the long way round. */
static pg_cover_nodes pick_roots(pg_context *cx, const pg_double_cover *cover, const bool *may_be_root)
{
    const pg_network *const network = &cover->network;
    bool *const seen = PG_ZEROS(cx, bool, network->vertex_count);
    bool *const is_root = PG_ZEROS(cx, bool, network->vertex_count);
    pg_cover_nodes roots = {0};
    pg_word_heap heap = {0}; /* of nodes, by the edges since the last possible root */
    for (pg_vertex first = 0; first < network->vertex_count; first++) {
        if (!may_be_root[first] || seen[first])
            continue;
        seen[first] = true;
        for (pg_word_push(cx, &heap, 2 * first); heap.count > 0;) {
            const uint64_t next = pg_word_pop(&heap);
            const uint32_t node = (uint32_t)next, v = node / 2;
            is_root[v] = may_be_root[v] && has_uncovered_edge(cover, is_root, v);
            if (is_root[v])
                PG_PUSH(cx, roots, node);
            for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++) {
                const pg_vertex head = network->arc[i].head;
                const uint64_t edges = may_be_root[head] ? 0 : (next >> 32) + 1;
                if (!seen[head])
                    pg_word_push(cx, &heap, edges << 32 | (2 * head + (node % 2 != cover->odd[i])));
                seen[head] = true;
            }
        }
    }
    return roots;
}

typedef struct {
    const pg_double_cover *cover;
    pg_length bound;
    pg_cover_nodes roots;
    pg_odd_walk *found; /* per root */
} root_batch;

static void search_roots(pg_context *cx, pg_tasks *tasks, void *data)
{
    const root_batch *const batch = data;
    const pg_mark mark = pg_take_mark(cx);
    pg_cover_search search = pg_search_cover(cx, batch->cover, (pg_cover_nodes){0}, PG_ENDLESS);
    for (size_t i; pg_next_task(tasks, &i);)
        batch->found[i] = pg_shortest_odd_walk(&search, batch->roots.at[i], batch->bound);
    pg_release(cx, mark);
}

pg_odd_walk pg_shortest_odd_cycle(pg_context *cx, pg_double_cover cover, const bool *may_be_root,
                                  pg_odd_walk best)
{
    const pg_cover_nodes roots = pick_roots(cx, &cover, may_be_root);
    /* For the roots of a single batch, bounds would cost more than they save. */
    cover.at_least =
        pg_search_cover(cx, &cover, roots, roots.count > SMALLEST_BATCH ? best.length : 0).distance;
    pg_heap waiting = {0};
    for (size_t i = 0; i < roots.count; i++)
        pg_heap_push(cx, &waiting, cover.at_least[roots.at[i] ^ 1], roots.at[i]);
    root_batch batch = {&cover, .found = PG_NEW(cx, pg_odd_walk, roots.count)};
    uint64_t work = 0, proof_due = (uint64_t)STEPS_BEFORE_PROOF * cover.network.edge_count;
    for (bool proved = false; !proved && waiting.count > 0 && waiting.at[0].key < best.length;) {
        const size_t size = SMALLEST_BATCH + (roots.count - waiting.count) / BATCH_SHARE;
        batch.bound = best.length;
        for (batch.roots.count = 0; batch.roots.count < size && waiting.count > 0;)
            PG_PUSH(cx, batch.roots, pg_heap_pop(&waiting).item);
        pg_parallel(cx, batch.roots.count, search_roots, &batch);
        for (const pg_odd_walk *found = batch.found; found < batch.found + batch.roots.count; found++) {
            cover.at_least[2 * found->root] = cover.at_least[2 * found->root + 1] = PG_ENDLESS;
            if (found->length < best.length)
                best = *found;
            work += found->work;
        }
        if (work >= proof_due) {
            proved = pg_proves_shortest(cx, &cover, roots, best.length);
            pg_count(cx, "long cycles proved by winding", proved);
            proof_due = PROOF_SPACING * work;
        }
    }
    pg_count(cx, "steps for long cycles", work);
    return best;
}
