/* Most detours are short, and a search from both ends of the edge finds them. Where those of one root have
 * cost as much as the root's whole tree, as at the hub of a fan, that tree gives the rest. */
#include "lib/general_basis/detours.h"

static const pg_chord *shortest_chord(const pg_search *search)
{
    const pg_chord *shortest = search->chords.at;
    for (size_t i = 1; i < search->chords.count; i++)
        if (search->chords.at[i].length < shortest->length)
            shortest = &search->chords.at[i];
    return shortest;
}

/* Lays out the way from the first end of a pg_search_edge over a chord to the second; returns its last step.
 */
static uint32_t lay_out(const pg_node *nodes, const pg_chord *chord, pg_step *steps)
{
    const uint32_t turned = nodes[chord->node[0]].branch;
    const pg_node *near = &nodes[chord->node[turned]], *far = &nodes[chord->node[!turned]];
    uint32_t last = (uint32_t)near->distance;
    steps[last].dart = chord->dart ^ turned;
    for (uint32_t i = last; i-- > 0; near = &nodes[near->parent])
        steps[i].dart = near->dart;
    for (; far->parent != PG_NONE; far = &nodes[far->parent])
        steps[++last].dart = far->dart ^ 1;
    for (uint32_t i = 0; i <= last; i++)
        steps[i].previous = i == 0 ? PG_NONE : i - 1;
    return last;
}

static void add_from_ends(pg_root_trees *trees, pg_search *search, pg_step *steps, pg_edge e,
                          pg_length detour)
{
    const pg_network *network = search->network;
    pg_search_edge(search, e, network->length[e] + detour);
    const pg_chord *chord = shortest_chord(search);
    const uint32_t last = lay_out(search->nodes.at, chord, steps);
    pg_add_rooted_cycle(trees, network, steps,
                        (pg_candidate){chord->length, network->tail[2 * e], e, {PG_NONE, last}});
}

/* Takes the listed edges for as long as they have the first one's root, and returns how many that is. */
static size_t add_from_tree(pg_root_trees *trees, pg_search *search, pg_step *steps, const pg_edge *edge,
                            size_t count)
{
    const pg_network *network = search->network;
    const pg_vertex root = network->tail[2 * edge[0]];
    pg_search_all(search, root);
    for (size_t i = 0; i < search->nodes.count; i++)
        steps[i] = pg_step_of(&search->nodes.at[i]);
    size_t done = 0;
    for (; done < count && network->tail[2 * edge[done]] == root; done++) {
        const pg_edge e = edge[done];
        const uint32_t node = search->node_of[network->tail[2 * e + 1]];
        const pg_length length = search->nodes.at[node].distance + network->length[e];
        pg_add_rooted_cycle(trees, network, steps, (pg_candidate){length, root, e, {PG_NONE, node}});
    }
    return done;
}

void pg_add_detours(pg_context *cx, pg_root_trees *trees, const pg_witnesses *witnesses,
                    const pg_vertex *order, const pg_length *detour)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_network network = pg_network_left(cx, witnesses, order);
    pg_edges aside = {0};
    for (pg_edge e = 0; e < network.edge_count; e++)
        if (witnesses->state[network.given[e] / 2] == PG_ASIDE)
            PG_PUSH(cx, aside, e);
    pg_search search = pg_search_in(cx, &network);
    pg_step *steps = PG_NEW(cx, pg_step, network.vertex_count);
    for (size_t i = 0; i < aside.count;) {
        const pg_edge e = aside.at[i];
        if (i > 0 && network.tail[2 * e] != network.tail[2 * aside.at[i - 1]])
            search.work = 0;
        if (search.work > network.first[network.vertex_count]) {
            i += add_from_tree(trees, &search, steps, aside.at + i, aside.count - i);
        } else {
            add_from_ends(trees, &search, steps, e, detour[network.given[e] / 2]);
            i++;
        }
    }
    pg_count(cx, "edges with detours", aside.count);
    pg_release(cx, mark);
}
