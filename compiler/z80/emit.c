/* emit.c: adds instructions, labels and constants. */
#include <inttypes.h>
#include <string.h>

#include "compiler/z80/generator.h"

/* Of the routines that statements call, only these leave BC alone or never come back. */
static bool call_keeps_bc(const char *routine) {
    static const char *const prefixes[] = {
        "report_", "int_", "word_", "index_", "break_", "array_item", "descriptor_check", "return"};
    if (!strcmp(routine, "int_format")) return false;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(routine, prefixes[i])) return true;
    return false;
}

static bool spoils_bc(const struct instruction *instruction) {
    if (instruction->kind == CODE_STRING || instruction->kind == CODE_GOSUB) return true;
    if (instruction->kind != CODE_PLAIN) return false;
    const char *text = instruction->text, *comma = strchr(text, ',');
    if (text_starts_with(text, "call ")) return !call_keeps_bc(comma ? comma + 1 : text + 5);
    return text_starts_with(text, "ld b") || text_starts_with(text, "ld c,");
}

void emit_instruction(struct generator *generator, struct instruction instruction) {
    instruction.packed = generator->tier == TIER_PACKED;
    instruction.hot = generator->tier == TIER_FAST;
    if (generator->counter) generator->counter_spoilt |= spoils_bc(&instruction);
    VECTOR_PUSH(generator->arena, generator->code->list, instruction);
}

void emit(struct generator *generator, const char *format, ...) {
    struct buffer text = {.arena = generator->arena};
    va_list arguments;
    va_start(arguments, format);
    if (strchr(format, '%')) buffer_vformat(&text, format, arguments);
    va_end(arguments);
    emit_instruction(generator, (struct instruction){
                                    CODE_PLAIN, .text = text.size ? buffer_text(&text) : format});
}

struct instruction *emit_last(const struct generator *generator) {
    return &generator->code->list.items[generator->code->list.count - 1];
}

uint32_t emit_new_label(struct generator *generator) {
    return generator->main.labels++;
}

void emit_label(struct generator *generator, uint32_t label) {
    emit_instruction(generator, (struct instruction){CODE_LABEL, .label = label});
}

void emit_jump(struct generator *generator, enum condition condition, uint32_t label) {
    emit_instruction(generator, (struct instruction){CODE_JUMP, condition, .label = label});
}

void emit_wrong_guess(struct generator *generator, enum condition condition) {
    generator->guessed = true;
    emit_jump(generator, condition, generator->wrong_guess);
}

void emit_report(struct generator *generator, enum ir_report report) {
    emit(generator, "call report_%c", report < 10 ? '0' + (int)report : 'a' + (int)report - 10);
    emit_last(generator)->ends = true;
}

const char *emit_address_of(struct generator *generator, uint32_t label) {
    VECTOR_PUSH(generator->arena, generator->main.addressed, label);
    return arena_format(generator->arena, "L%" PRIu32, label);
}

const char *emit_symbol(const struct generator *generator, const struct ir_variable *variable) {
    return generator->request->state->places[variable->index].symbol;
}

static uint32_t constant_index(struct generator *generator, struct bytes bytes) {
    uint32_t *entry = name_table_add(&generator->constant_places, bytes, generator->arena);
    if (!*entry) {
        VECTOR_PUSH(generator->arena, generator->constants, (struct constant){bytes, false});
        *entry = (uint32_t)generator->constants.count;
    }
    return *entry - 1;
}

const char *emit_constant(struct generator *generator, struct bytes bytes, bool pair) {
    const uint32_t index = constant_index(generator, bytes);
    generator->constants.items[index].with_pair |= pair;
    return arena_format(generator->arena, "%s_%" PRIu32, pair ? "pair" : "constant", index);
}

/* Each is a unit, so that the linker drops those that only discarded code asked for. */
void emit_write_constants(const struct generator *generator, struct buffer *out) {
    for (size_t i = 0; i < generator->constants.count; i++) {
        const struct constant *constant = &generator->constants.items[i];
        if (constant->with_pair)
            buffer_format(out, "unit pair_%zu\n        dw constant_%zu,%zu\n", i, i,
                          constant->bytes.size);
        buffer_format(out, "unit constant_%zu\n", i);
        code_append_bytes(out, constant->bytes);
    }
}
