/* What the facts of a map say about its positions, weights and ids. */
#include "formats/maps/maps.h"

bool has_fact(const document *doc, const char *fact)
{
    for (uint32_t i = 0; i < doc->map.end.count; i++)
        if (text_is(name_of(&doc->map, i), fact))
            return true;
    return false;
}

text crs_of(const document *doc)
{
    for (uint32_t i = 0; i < doc->map.end.count; i++) {
        text fact = name_of(&doc->map, i);
        if (take_prefix(&fact, FACT_CRS))
            return fact;
    }
    return text_of("");
}

size_t piece_mark_in(text id)
{
    size_t digits = id.length;
    while (digits > 0 && is_digit(id.at[digits - 1]))
        digits--;
    return digits > 0 && digits < id.length && id.at[digits - 1] == '#' ? digits - 1 : id.length;
}

text given_id(const document *doc, pg_edge e, text *piece)
{
    const text id = name_of(&doc->edge_ids, e);
    const size_t mark = has_fact(doc, FACT_PIECES) ? piece_mark_in(id) : id.length;
    *piece = text_after(id, PG_MIN(mark + 1, id.length));
    return (text){id.at, mark};
}

void warn_of_lengths(reader *from, const document *doc)
{
    if (from->warned_of_lengths || doc->cut_tree || !has_fact(doc, FACT_LENGTHS))
        return;
    from->warned_of_lengths = true;
    file_warn(
        from->in,
        "the lines weigh their length, which is no capacity; where the map is read, --columns NAME takes a "
        "property such as lanes, --unweighted counts lines, and --lengths %s confirms the length",
        has_fact(doc, FACT_SPHERE) ? "sphere" : "plane");
}
