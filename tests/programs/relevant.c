/* Relevant cycles by their definition, on small multigraphs with few distinct weights.
 *
 * `relevant graphs COUNT` writes a stream of graphs. `relevant judge COUNT` makes the same graphs, and reads
 * what pgmcb --relevant-edges prints for them. */
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_EDGES = 64, MOST_DIMENSIONS = 12, MOST_CYCLES = 1 << MOST_DIMENSIONS };

typedef uint64_t edge_set;

static bool has(edge_set set, pg_edge e)
{
    return set >> e & 1;
}

/* Returns what is left of a vector after elimination; row i has i as its lowest coordinate, or is zero. */
static uint64_t reduced(const uint64_t *row, uint64_t vector)
{
    for (uint32_t i = 0; i < MOST_EDGES; i++)
        if (has(vector, i))
            vector ^= row[i];
    return vector;
}

static void widen(uint64_t *row, uint64_t vector)
{
    vector = reduced(row, vector);
    if (vector != 0)
        row[__builtin_ctzll(vector)] = vector;
}

/* Lists the sets of edges that meet every vertex an even number of times. Drops the edges from the first one
 * on that would make them too many. */
static uint32_t list_even_sets(pg_graph *graph, edge_set *even)
{
    uint64_t ends[MOST_EDGES] = {0}; /* row i is the odd vertices of edges[i] */
    edge_set edges[MOST_EDGES] = {0};
    uint32_t count = 1, e = 0;
    for (even[0] = 0; e < PG_MIN(graph->edge_count, MOST_EDGES) && count < MOST_CYCLES; e++) {
        uint64_t odd = (uint64_t)1 << graph->tail[2 * e] ^ (uint64_t)1 << graph->tail[2 * e + 1];
        edge_set set = (edge_set)1 << e;
        for (; odd != 0 && ends[__builtin_ctzll(odd)] != 0; odd ^= ends[__builtin_ctzll(odd)])
            set ^= edges[__builtin_ctzll(odd)];
        if (odd != 0) {
            ends[__builtin_ctzll(odd)] = odd;
            edges[__builtin_ctzll(odd)] = set;
            continue;
        }
        for (uint32_t i = 0; i < count; i++)
            even[count + i] = even[i] ^ set;
        count *= 2;
    }
    graph->edge_count = e;
    return count;
}

/* A ring with chords, parallel edges and loops has long cycles with many ties. */
static pg_graph ring_with_chords(pg_context *cx)
{
    const uint32_t n = 1 + random_below(40), m = n + random_below(MOST_DIMENSIONS),
                   reach = 1 + random_below(n);
    EXPECT(n > 0);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * m);
    for (pg_edge e = 0; e < m; e++) {
        tail[2 * e] = e < n ? e : random_below(n);
        tail[2 * e + 1] = (tail[2 * e] + (e < n ? 1 : random_below(reach + 1))) % n;
    }
    return (pg_graph){n, m, tail, NULL};
}

static pg_graph any_graph(pg_context *cx, edge_set *even, uint32_t *even_count)
{
    const uint32_t kind = random_below(4);
    pg_graph graph = kind == 0   ? random_graph(cx, 12)
                     : kind == 1 ? random_plane(cx, 16)->graph
                     : kind == 2 ? random_lattice(cx, 1 + random_below(4), 2 + random_below(4))->graph
                                 : ring_with_chords(cx);
    EXPECT(graph.vertex_count <= MOST_EDGES);
    *even_count = list_even_sets(&graph, even);
    pg_weight *const weight = PG_NEW(cx, pg_weight, graph.edge_count);
    const uint32_t spread = 1 + random_below(5), rule = random_below(3);
    for (pg_edge e = 0; e < graph.edge_count; e++)
        weight[e] = rule == 0   ? 1 + random_below(spread)
                    : rule == 1 ? 1U << random_below(spread)
                                : (random_below(6) == 0 ? spread : 1) * 10000000000ULL;
    graph.weight = weight;
    return graph;
}

static void graphs(pg_context *cx)
{
    uint32_t count;
    const pg_graph graph = any_graph(cx, PG_NEW(cx, edge_set, MOST_CYCLES), &count);
    printf("pgraph stream 1\nsection graph\n");
    for (pg_vertex v = 1; v <= graph.vertex_count; v++)
        printf("vertex %u v%u\n", v, v);
    for (pg_edge e = 0; e < graph.edge_count; e++)
        printf("edge %u %u %u %llu\n", e + 1, graph.tail[2 * e] + 1, graph.tail[2 * e + 1] + 1,
               (unsigned long long)graph.weight[e]);
    printf("end\n");
}

typedef struct {
    uint64_t weight;
    edge_set edges;
} cycle;

static int compare_cycles(const void *first, const void *second)
{
    const cycle *const a = first, *const b = second;
    return a->weight != b->weight ? PG_COMPARE(a->weight, b->weight) : PG_COMPARE(a->edges, b->edges);
}

/* Keeps the even sets that are no sum of lighter ones, and returns how many they are. */
static uint32_t keep_relevant(cycle *cycles, uint32_t count)
{
    uint64_t lighter[MOST_EDGES] = {0};
    uint32_t kept = 0, spanned = 0;
    qsort(cycles, count, sizeof *cycles, compare_cycles);
    for (uint32_t i = 0; i < count; i++) {
        while (spanned < kept && cycles[spanned].weight < cycles[i].weight)
            widen(lighter, cycles[spanned++].edges);
        if (reduced(lighter, cycles[i].edges) != 0)
            cycles[kept++] = cycles[i];
    }
    return kept;
}

/* Expects a closed walk that repeats no edge. */
static cycle parse_cycle(const pg_graph *graph, char *line)
{
    cycle found = {strtoull(line, &line, 10), 0};
    pg_vertex start = PG_NONE, at = PG_NONE;
    while (*line == '\t') {
        const long number = strtol(line, &line, 10);
        const pg_edge e = (pg_edge)labs(number) - 1;
        EXPECT(e < graph->edge_count && !has(found.edges, e));
        found.edges |= (edge_set)1 << e;
        if (start == PG_NONE)
            start = at = graph->tail[2 * e + (number < 0)];
        EXPECT(at == graph->tail[2 * e + (number < 0)]);
        at = graph->tail[2 * e + (number > 0)];
    }
    EXPECT(at == start);
    return found;
}

static void judge(pg_context *cx)
{
    edge_set *const even = PG_NEW(cx, edge_set, MOST_CYCLES);
    uint32_t count, printed_count = 0;
    const pg_graph graph = any_graph(cx, even, &count);
    cycle *const expected = PG_ZEROS(cx, cycle, count), *const printed = PG_NEW(cx, cycle, count);
    for (uint32_t i = 0; i < count; i++) {
        expected[i].edges = even[i];
        for (edge_set rest = even[i]; rest != 0; rest &= rest - 1)
            expected[i].weight += (uint64_t)graph.weight[__builtin_ctzll(rest)];
    }
    count = keep_relevant(expected, count);
    for (char line[1024]; fgets(line, sizeof line, stdin) && line[0] != '\n'; printed_count++) {
        EXPECT(printed_count < count);
        printed[printed_count] = parse_cycle(&graph, line);
        EXPECT(printed[printed_count].weight == expected[printed_count].weight);
    }
    EXPECT(printed_count == count);
    qsort(printed, count, sizeof *printed, compare_cycles);
    EXPECT(memcmp(printed, expected, count * sizeof *printed) == 0);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"graphs", graphs}, {"judge", judge}, {0}};
    return test_main(argc, argv, cases);
}
