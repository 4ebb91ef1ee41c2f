/* name_table.h: a number for each of a set of names. */
#ifndef BASE_NAME_TABLE_H
#define BASE_NAME_TABLE_H
#include "base/arena.h"
#include "base/buffer.h"

/* A zeroed struct is an empty table. */
struct name_table {
    struct name_slot *slots;
    size_t count, capacity;
};

/* Null if the name is absent. Valid until the next name is added. */
uint32_t *name_table_find(const struct name_table *table, struct bytes name);
/* Adds a copy of the name, with the number 0, if it is absent. */
uint32_t *name_table_add(struct name_table *table, struct bytes name, struct arena *arena)
    __attribute__((returns_nonnull));
#endif
