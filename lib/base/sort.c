#include "lib/base/sort.h"

#include <string.h>

enum {
    FEW = 48,        /* Up to this many items, insertion sort is quicker than radix sort. */
    DIGIT_BITS = 11, /* The counters for a digit of this size fit the first-level cache. */
};

uint32_t *pg_group_ends(pg_context *cx, const uint32_t *key, uint32_t count, uint32_t key_count)
{
    uint32_t *end = PG_ZEROS(cx, uint32_t, (size_t)key_count + 1);
    for (uint32_t i = 0; i < count; i++)
        if (key[i] != PG_NONE)
            end[key[i]]++;
    for (uint32_t k = 0; k < key_count; k++)
        end[k + 1] += end[k];
    return end;
}

pg_groups pg_group(pg_context *cx, const uint32_t *key, uint32_t count, uint32_t key_count)
{
    const pg_groups groups = {pg_group_ends(cx, key, count, key_count), PG_NEW(cx, uint32_t, count)};
    for (uint32_t i = count; i-- > 0;)
        if (key[i] != PG_NONE)
            groups.item[--groups.start[key[i]]] = i;
    return groups;
}

/* Sorts by the least significant digit first, and skips the bits that are the same in all words. */
static void radix_sort(pg_context *cx, uint64_t *words, size_t count, int low)
{
    uint64_t varying = 0;
    for (size_t i = 0; i < count; i++)
        varying |= words[i] ^ words[0];
    const int bits = count < 4096 ? 7 : DIGIT_BITS;
    const uint64_t mask = ((uint64_t)1 << bits) - 1;
    uint64_t *const spare = PG_NEW(cx, uint64_t, count), *from = words, *to = spare;
    for (int shift = low; shift < 64 && varying >> shift; shift += bits) {
        shift += __builtin_ctzll(varying >> shift);
        size_t place[(1 << DIGIT_BITS) + 1];
        memset(place, 0, (mask + 2) * sizeof *place);
        for (size_t i = 0; i < count; i++)
            place[(from[i] >> shift & mask) + 1]++;
        for (size_t digit = 0; digit < mask; digit++)
            place[digit + 1] += place[digit];
        for (size_t i = 0; i < count; i++)
            to[place[from[i] >> shift & mask]++] = from[i];
        uint64_t *const sorted = to;
        to = from;
        from = sorted;
    }
    if (from != words)
        memcpy(words, from, count * sizeof *words);
    pg_free(cx, spare);
}

void pg_sort_high_bits(pg_context *cx, uint64_t *words, size_t count, int low)
{
    if (count > FEW) {
        radix_sort(cx, words, count, low);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        const uint64_t word = words[i];
        size_t j = i;
        for (; j > 0 && word >> low < words[j - 1] >> low; j--)
            words[j] = words[j - 1];
        words[j] = word;
    }
}

uint32_t *pg_ascending(pg_context *cx, uint32_t count)
{
    uint32_t *items = PG_NEW(cx, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        items[i] = i;
    return items;
}

/* Each word has a key in its upper half and an index in its lower. This writes the indices to `items` in the
 * order of their keys, and frees the words. */
static void sort_numbered_keys(pg_context *cx, uint64_t *words, uint32_t count, uint32_t *items)
{
    pg_sort_high_bits(cx, words, count, 32);
    for (uint32_t i = 0; i < count; i++)
        items[i] = (uint32_t)words[i];
    pg_free(cx, words);
}

void pg_sort_by_key(pg_context *cx, uint32_t *items, uint32_t count, const uint32_t *key, size_t stride)
{
    uint64_t *words = PG_NEW(cx, uint64_t, count);
    for (uint32_t i = 0; i < count; i++)
        words[i] = (uint64_t)key[items[i] * (stride / sizeof *key)] << 32 | items[i];
    sort_numbered_keys(cx, words, count, items);
}

/* Each pass sorts by 32 bits of the weight, unless all weights agree in those. */
void pg_sort_by_weight(pg_context *cx, uint32_t *items, uint32_t count, const pg_weight *weight,
                       size_t stride)
{
    const size_t step = stride / sizeof *weight;
    pg_weight varying = 0;
    for (uint32_t i = 0; i < count; i++)
        varying |= weight[items[i] * step] ^ weight[items[0] * step];
    for (int shift = 0; shift < 128; shift += 32) {
        if ((uint32_t)(varying >> shift) == 0)
            continue;
        uint64_t *words = PG_NEW(cx, uint64_t, count);
        for (uint32_t i = 0; i < count; i++)
            words[i] = (uint64_t)(weight[items[i] * step] >> shift) << 32 | items[i];
        sort_numbered_keys(cx, words, count, items);
    }
}

uint32_t *pg_lightest_first(pg_context *cx, const pg_weight *weight, size_t stride, uint32_t count)
{
    uint32_t *order = pg_ascending(cx, count);
    pg_sort_by_weight(cx, order, count, weight, stride);
    return order;
}

void pg_sort(pg_context *cx, uint32_t *items, size_t count, pg_before *before, const void *data)
{
    uint32_t few[FEW];
    uint32_t *left = count <= FEW ? few : PG_NEW(cx, uint32_t, count);
    for (size_t width = 1; width < count; width *= 2) {
        for (size_t middle = width; middle < count; middle += 2 * width) {
            if (!before(data, items[middle], items[middle - 1]))
                continue;
            const size_t end = PG_MIN(middle + width, count);
            size_t to = middle - width, right = middle;
            memcpy(left, items + to, width * sizeof *items);
            for (size_t i = 0; i < width;)
                items[to++] = right < end && before(data, items[right], left[i]) ? items[right++] : left[i++];
        }
    }
    if (left != few)
        pg_free(cx, left);
}
