/* Finds the weight in the dictionaries that NetworkX writes after its edges. */
#include "formats/table/layout.h"

/* Takes what stands before the next separator that is outside all quotes and brackets, and the separator. */
static text take_part(text *rest, char separator)
{
    char quote = 0;
    size_t length = 0;
    for (int depth = 0; length < rest->length && (quote || depth > 0 || rest->at[length] != separator);
         length++) {
        const char c = rest->at[length];
        if (quote && c == '\\' && length + 1 < rest->length)
            length++;
        else if (quote ? c == quote : c == '\'' || c == '"')
            quote = (char)(quote ? 0 : c);
        else if (!quote)
            depth += (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
    }
    const text part = text_trimmed((text){rest->at, length});
    *rest = text_after(*rest, PG_MIN(length + 1, rest->length));
    return part;
}

/* Takes off quotes, and the like of np.float64(). */
static text unwrapped(text part)
{
    if ((text_starts(part, "np.") || text_starts(part, "Decimal(")) && part.at[part.length - 1] == ')') {
        part.length--;
        take_field(&part, '(');
    }
    const bool quoted = part.length >= 2 && (part.at[0] == '\'' || part.at[0] == '"') &&
                        part.at[part.length - 1] == part.at[0];
    return quoted ? (text){part.at + 1, part.length - 2} : part;
}

/* Takes the next entry of what stands between the braces; false if none is left. */
static bool take_entry(text *entries, text *key, text *value)
{
    if (text_trimmed(*entries).length == 0)
        return false;
    text entry = take_part(entries, ',');
    *key = unwrapped(take_part(&entry, ':'));
    *value = unwrapped(text_trimmed(entry));
    return true;
}

text weight_key(layout *l, size_t column, text wanted)
{
    names keys = {0};
    name_table table = name_table_of(l->place.cx, &keys);
    weight_candidates list = {0};
    for (size_t i = 0; i < l->body.count; i++) {
        const text cell = cell_at(&l->body.row[i], column);
        text entries = is_dictionary(cell) ? (text){cell.at + 1, cell.length - 2} : text_of("");
        for (text key, value; take_entry(&entries, &key, &value);)
            if (name_table_add(&table, &keys, key) == list.count)
                PG_PUSH(l->place.cx, list,
                        (weight_candidate){key, keys.end.count - 1, looks_numeric(value),
                                           looks_like_quantity(value), false});
    }
    const size_t chosen = choose_weight(&l->place, &list, wanted, &l->choice);
    return chosen < list.count ? list.at[chosen].heading : text_of("");
}

text dictionary_weight(const input *in, text dictionary, text wanted)
{
    if (!is_dictionary(dictionary))
        input_fail(in, "expected a dictionary, as in other rows, not '%s'", shown(dictionary).string);
    for (text entries = {dictionary.at + 1, dictionary.length - 2}, key, value;
         take_entry(&entries, &key, &value);) {
        if (wanted.length == 0 && is_weight_heading(key))
            input_fail(in, STRAY_WEIGHT);
        if (wanted.length > 0 && text_equal(key, wanted))
            return value;
    }
    return text_of(wanted.length == 0 ? "1" : "");
}
