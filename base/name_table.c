#include "base/name_table.h"

enum { FIRST_CAPACITY = 64 };

struct name_slot {
    struct bytes name; /* null data while the slot is free */
    uint32_t number;
};

/* The name's slot, or the free one where it would go. The hash is FNV-1a. */
static struct name_slot *slot_for(const struct name_table *table, struct bytes name) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < name.size; i++)
        hash = (hash ^ name.data[i]) * 16777619U;
    for (;; hash++) {
        struct name_slot *slot = &table->slots[hash & (table->capacity - 1)];
        if (!slot->name.data || bytes_equal(slot->name, name)) return slot;
    }
}

uint32_t *name_table_find(const struct name_table *table, struct bytes name) {
    struct name_slot *slot = table->count ? slot_for(table, name) : NULL;
    return slot && slot->name.data ? &slot->number : NULL;
}

static void grow(struct name_table *table, struct arena *arena) {
    const struct name_table old = *table;
    table->capacity = old.capacity ? old.capacity * 2 : FIRST_CAPACITY;
    table->slots = ARENA_ARRAY(arena, struct name_slot, table->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].name.data) *slot_for(table, old.slots[i].name) = old.slots[i];
}

uint32_t *name_table_add(struct name_table *table, struct bytes name, struct arena *arena) {
    if (table->count * 2 >= table->capacity) grow(table, arena);
    struct name_slot *slot = slot_for(table, name);
    if (!slot->name.data) {
        slot->name = (struct bytes){arena_copy(arena, name.data, name.size), name.size};
        table->count++;
    }
    return &slot->number;
}
