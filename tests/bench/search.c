/* The benchmark's yardstick: one plain shortest-path search, which is the least that a question about a whole
 * weighted graph can cost.
 *
 * It reads a file of lines `u v weight` in whole numbers, runs Dijkstra's algorithm with a binary heap from
 * the first vertex, and prints the greatest distance. It has one thread, and uses nothing of pgraph's. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* A vertex with a number: an arc's head and weight, or a vertex and its distance. */
typedef struct {
    uint64_t vertex, amount;
} pair;

static void *resized(void *block, size_t count, size_t size)
{
    block = realloc(block, (count + 1) * size);
    if (!block)
        exit(2);
    return block;
}

/* Returns the numbers of the file, but none of a line that starts with #. */
static uint32_t *read_numbers(FILE *file, size_t *count)
{
    uint32_t *numbers = NULL, value = 0;
    size_t capacity = 0;
    bool in_number = false, in_comment = false;
    static char block[1 << 16];
    for (size_t length; (length = fread(block, 1, sizeof block, file)) > 0;) {
        if (*count + length > capacity)
            numbers = resized(numbers, capacity = 2 * (*count + length), sizeof *numbers);
        for (const char *c = block; c < block + length; c++) {
            if (*c >= '0' && *c <= '9' && !in_comment) {
                value = 10 * value + (uint32_t)(*c - '0');
                in_number = true;
                continue;
            }
            if (in_number)
                numbers[(*count)++] = value;
            value = in_number = false;
            in_comment = *c == '#' || (in_comment && *c != '\n');
        }
    }
    return numbers;
}

/* Puts an entry into a hole of the heap, whose top is at place 1, or as far above as it belongs. */
static void rise(pair *heap, size_t hole, pair entry)
{
    for (; hole > 1 && entry.amount < heap[hole / 2].amount; hole /= 2)
        heap[hole] = heap[hole / 2];
    heap[hole] = entry;
}

static uint64_t farthest(const uint32_t *start, const pair *arcs, size_t vertex_count, uint64_t source)
{
    uint64_t *const distance = resized(NULL, vertex_count, sizeof *distance), greatest = 0;
    pair *const heap = resized(NULL, start[vertex_count] + 1, sizeof *heap);
    for (size_t v = 0; v < vertex_count; v++)
        distance[v] = UINT64_MAX;
    heap[1] = (pair){source, distance[source] = 0};
    for (size_t size = 1; size > 0;) {
        const pair nearest = heap[1], last = heap[size--];
        size_t hole = 1;
        for (size_t child; (child = 2 * hole) <= size; hole = child) {
            child += child < size && heap[child + 1].amount < heap[child].amount;
            heap[hole] = heap[child];
        }
        rise(heap, hole, last);
        if (nearest.amount != distance[nearest.vertex])
            continue;
        greatest = nearest.amount;
        for (const pair *arc = arcs + start[nearest.vertex]; arc < arcs + start[nearest.vertex + 1]; arc++)
            if (greatest + arc->amount < distance[arc->vertex])
                rise(heap, ++size, (pair){arc->vertex, distance[arc->vertex] = greatest + arc->amount});
    }
    free(distance);
    free(heap);
    return greatest;
}

int main(int argc, char **argv)
{
    FILE *const file = fopen(argv[argc - 1], "r");
    size_t count = 0, vertex_count = 0;
    uint32_t *const numbers = file ? read_numbers(file, &count) : NULL;
    if (count == 0 || count % 3 != 0)
        exit(2);
    for (size_t i = 0; i < count; i++)
        if (i % 3 < 2 && numbers[i] >= vertex_count)
            vertex_count = (size_t)numbers[i] + 1;
    uint32_t *const start = calloc(vertex_count + 1, sizeof *start);
    pair *const arcs = calloc(count / 3 * 2, sizeof *arcs);
    if (!start || !arcs)
        exit(2);
    for (const uint32_t *edge = numbers; edge < numbers + count; edge += 3) {
        start[edge[0]]++;
        start[edge[1]]++;
    }
    for (size_t v = 1; v <= vertex_count; v++)
        start[v] += start[v - 1];
    for (const uint32_t *edge = numbers; edge < numbers + count; edge += 3)
        for (int end = 0; end < 2; end++)
            arcs[--start[edge[end]]] = (pair){edge[!end], edge[2]};
    printf("%" PRIu64 "\n", farthest(start, arcs, vertex_count, numbers[0]));
    free(numbers);
    free(start);
    free(arcs);
    return fclose(file);
}
