/* GraphML's <key> elements, and which of the attributes that they declare have a meaning here. */
#ifndef KEYS_H
#define KEYS_H

#include "formats/common/reader.h"
#include "formats/markup/xml.h"
#include "formats/table/headings.h"

typedef enum { KEY_WEIGHT, KEY_X, KEY_Y, KEY_NAME, KEY_ONE_WAY, KEY_ID, KEY_TITLE, KEY_OTHER } key_role;

typedef struct {
    bool edges, nodes, graphs, numeric, has_default;
    bool graphics; /* yEd's, whose value is a label within other elements */
    key_role role;
} key;

/* All zero is empty. It must stay in place. */
typedef struct {
    names ids, headings, defaults; /* per key */
    name_table table;              /* of the ids */
    PG_LIST(key) key;
    bool declared[KEY_OTHER];
    text otherwise[KEY_OTHER]; /* the default; `at` is NULL if there is none */
    column_choice choice;      /* of the weight */
} key_set;

/* After the start of a <key>: reads the rest of it. */
void read_key(xml_reader *x, key_set *keys);

/* After the last key. Several keys can have one role, since NetworkX declares one for each type of value.
 * No key need have the weight that is wanted, since an <edge> may have an attribute of that name. */
void assign_roles(const input *in, key_set *keys, const read_options *options);

/* After the start of a <data>. Returns its key's number, or fails if that is not declared. */
uint32_t key_of_data(const xml_reader *x, const key_set *keys);

#endif
