#include "compiler/z80/state.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "tokenizer/charset.h"

enum { PAIR_SIZE = 4, UNSET_NUMBER = 0x80, UNSET_SIZE = 0xFFFF, NAME_IN_SYMBOL = 16 };

/* In the order of memory. Arrays come before strings since they change size less often. */
enum area {
    UNCHECKED,
    CHECKED_INTEGERS,
    CHECKED_NUMBERS,
    FIXED_ARRAYS,
    HEAP_ARRAYS,
    HEAP_STRINGS,
    AREAS
};

static enum area area_of(const struct ir_variable *variable) {
    if (variable->parameter || variable->kind == IR_LOOP_ADDRESS) return UNCHECKED;
    if (variable->kind == IR_SCALAR)
        return !variable->checked                  ? UNCHECKED
               : variable->storage == STORE_NUMBER ? CHECKED_NUMBERS
                                                   : CHECKED_INTEGERS;
    if (variable->bounds && !variable->partial) return FIXED_ARRAYS;
    return variable->kind == IR_ARRAY || variable->dimensioned ? HEAP_ARRAYS : HEAP_STRINGS;
}

static uint32_t size_of(const struct ir_variable *variable) {
    if (area_of(variable) >= FIXED_ARRAYS) return STATE_DESCRIPTOR_SIZE;
    if (variable->kind == IR_TEXT_VARIABLE) return PAIR_SIZE;
    return variable->storage == STORE_NUMBER ? STORE_NUMBER : STORE_INTEGER;
}

/* A name from a tape may hold anything, so the index is what makes the symbol unique. */
static const char *symbol_of(const struct ir_program *program, const struct ir_variable *variable) {
    char *symbol = arena_format(program->arena, "v%" PRIu32 "_%.*s", variable->index,
                                NAME_IN_SYMBOL, variable->name);
    for (char *letter = symbol; *letter; letter++)
        if (!isalnum((unsigned char)*letter)) *letter = '_';
    return symbol;
}

uint32_t state_array_size(const struct ir_variable *variable) {
    uint32_t size = variable->storage;
    for (size_t i = 0; i < variable->rank; i++)
        size *= variable->bounds[i];
    return size;
}

uint32_t state_row_size(const struct ir_variable *variable) {
    return variable->kind == IR_ARRAY ? variable->storage : variable->bounds[variable->rank - 1];
}

uint8_t state_fill(const struct ir_program *program, const struct ir_variable *variable) {
    return variable->kind == IR_ARRAY ? 0 : charset_of(program->family)->space;
}

struct state state_lay_out(const struct ir_program *program) {
    struct state state = {
        .places = ARENA_ARRAY(program->arena, struct state_place, program->variables.count)};
    uint32_t starts[AREAS], offset = 0;
    for (enum area area = UNCHECKED; area < AREAS; area++) {
        starts[area] = offset;
        for (size_t i = 0; i < program->variables.count; i++) {
            const struct ir_variable *variable = program->variables.items[i];
            if (!variable->used || area_of(variable) != area) continue;
            state.places[i] = (struct state_place){symbol_of(program, variable), offset, 0};
            state.on_tape |= variable->saved != NULL;
            offset += size_of(variable);
        }
    }
    state.checked_integers = starts[CHECKED_INTEGERS];
    state.checked_numbers = starts[CHECKED_NUMBERS];
    state.descriptors = starts[FIXED_ARRAYS];
    state.heap_descriptors = starts[HEAP_ARRAYS];
    state.heap_arrays = starts[HEAP_STRINGS] > starts[HEAP_ARRAYS];
    state.heap_top = offset;
    offset += 2;
    for (size_t i = 0; i < program->variables.count; i++) {
        const struct ir_variable *variable = program->variables.items[i];
        if (!variable->used || area_of(variable) != FIXED_ARRAYS) continue;
        state.places[i].elements = offset;
        offset += state_array_size(variable) + 2U * variable->rank;
    }
    state.heap_start = offset;
    return state;
}

static void write_symbol(struct buffer *out, const char *name, const char *suffix,
                         uint32_t offset) {
    buffer_format(out, "%s%s equ bss_end+%" PRIu32 "\n", name, suffix, offset);
}

void state_write_symbols(const struct ir_program *program, const struct state *state,
                         struct buffer *out) {
    write_symbol(out, "state_start", "", 0);
    write_symbol(out, "checked_integers", "", state->checked_integers);
    write_symbol(out, "checked_numbers", "", state->checked_numbers);
    write_symbol(out, "descriptors", "", state->descriptors);
    write_symbol(out, "heap_descriptors", "", state->heap_descriptors);
    write_symbol(out, "heap_top", "", state->heap_top);
    write_symbol(out, "heap_start", "", state->heap_start);
    for (size_t i = 0; i < program->variables.count; i++) {
        const struct state_place *place = &state->places[i];
        if (place->symbol) write_symbol(out, place->symbol, "", place->offset);
        if (place->elements) write_symbol(out, place->symbol, "_at", place->elements);
    }
}

static void add_saved_elements(enum family family, const struct ir_variable *variable,
                               struct buffer *block) {
    const struct variable *saved = variable->saved;
    if (variable->kind != IR_ARRAY) buffer_add(block, saved->data.data, saved->data.size);
    for (size_t at = 0; variable->kind == IR_ARRAY && at < saved->data.size; at += NUMBER_SIZE) {
        struct number element;
        memcpy(element.bytes, saved->data.data + at, NUMBER_SIZE);
        element = value_constant(family, element).constant;
        /* The short form holds its word in the third and fourth bytes. */
        buffer_add(block, element.bytes + (variable->storage == STORE_NUMBER ? 0 : 2),
                   variable->storage);
    }
}

static void drop_blank_rows(const struct ir_program *program, const struct ir_variable *variable,
                            struct buffer *block) {
    const size_t row = state_row_size(variable);
    while (block->size && block->data[block->size - 1] == state_fill(program, variable))
        block->size--;
    block->size = (block->size + row - 1) / row * row;
}

static void add_descriptor(const struct ir_program *program, const struct ir_variable *variable,
                           const struct state_place *place, uint32_t address,
                           struct buffer *image) {
    struct buffer block = {.arena = image->arena};
    const size_t rank =
        variable->saved && !variable->partial ? variable->saved->dimension_count : 0;
    const size_t start = place->elements ? place->elements : image->size;
    if (variable->saved) add_saved_elements(program->family, variable, &block);
    if (variable->partial) drop_blank_rows(program, variable, &block);
    for (size_t i = 0; i < rank; i++)
        buffer_add_word(&block, variable->saved->dimensions[i]);
    if (!place->elements) buffer_extend(image, block.size);
    memcpy(image->data + start, buffer_text(&block), block.size);
    uint8_t *descriptor = image->data + place->offset;
    word_put(descriptor, (uint16_t)(address + start));
    word_put(descriptor + 2, (uint16_t)(variable->saved ? block.size - 2 * rank : UNSET_SIZE));
    descriptor[4] = (uint8_t)rank;
}

struct bytes state_image(const struct ir_program *program, const struct state *state,
                         uint32_t address, struct arena *arena) {
    struct buffer image = {.arena = arena};
    buffer_extend(&image, state->heap_start);
    for (enum area area = CHECKED_INTEGERS; area < AREAS; area++) {
        for (size_t i = 0; i < program->variables.count; i++) {
            const struct ir_variable *variable = program->variables.items[i];
            if (!variable->used || area_of(variable) != area) continue;
            if (area < FIXED_ARRAYS)
                image.data[state->places[i].offset + 1] = UNSET_NUMBER;
            else
                add_descriptor(program, variable, &state->places[i], address, &image);
        }
    }
    word_put(image.data + state->heap_top, (uint16_t)(address + image.size));
    return buffer_bytes(&image);
}
