/* igraph FILE: prints the total length of igraph's minimum cycle basis of an edge list.
 * igraph FILE S T: prints how many minimum cuts igraph lists between two vertices.
 * Both count edges, and know no weights. igraph ends the program itself on an error. */
#include <igraph.h>
#include <string.h>

static igraph_integer_t basis_length(const igraph_t *graph)
{
    igraph_vector_int_list_t cycles;
    igraph_vector_int_list_init(&cycles, 0);
    igraph_minimum_cycle_basis(graph, &cycles, -1, true, false, NULL);
    igraph_integer_t total = 0;
    for (igraph_integer_t c = 0; c < igraph_vector_int_list_size(&cycles); c++)
        total += igraph_vector_int_size(igraph_vector_int_list_get_ptr(&cycles, c));
    return total;
}

/* Returns -1 for an unknown name. */
static igraph_integer_t vertex_named(const igraph_t *graph, const char *name)
{
    igraph_integer_t v = igraph_vcount(graph) - 1;
    while (v >= 0 && strcmp(igraph_cattribute_VAS(graph, "name", v), name) != 0)
        v--;
    return v;
}

/* igraph lists the cuts of directed graphs only, so each edge becomes an arc in both directions. */
static igraph_integer_t count_cuts(igraph_t *graph, const char *s, const char *t)
{
    const igraph_integer_t source = vertex_named(graph, s), sink = vertex_named(graph, t);
    igraph_to_directed(graph, IGRAPH_TO_DIRECTED_MUTUAL);
    igraph_vector_int_list_t cuts;
    igraph_vector_int_list_init(&cuts, 0);
    igraph_real_t weight;
    igraph_all_st_mincuts(graph, &weight, &cuts, NULL, source, sink, NULL);
    return igraph_vector_int_list_size(&cuts);
}

int main(int argc, char **argv)
{
    FILE *const file = argc == 2 || argc == 4 ? fopen(argv[1], "r") : NULL;
    if (!file) {
        fputs("usage: igraph FILE [S T]\n", stderr);
        return 2;
    }
    const bool has_names = argc == 4;
    if (has_names)
        igraph_set_attribute_table(&igraph_cattribute_table);
    igraph_t graph;
    igraph_read_graph_ncol(&graph, file, NULL, has_names, IGRAPH_ADD_WEIGHTS_NO, IGRAPH_UNDIRECTED);
    fclose(file);
    printf("%" IGRAPH_PRId "\n", has_names ? count_cuts(&graph, argv[2], argv[3]) : basis_length(&graph));
    return 0;
}
