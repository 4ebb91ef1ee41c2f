/* pack.c: turns cold code into tokens for the interpreter in packed.asm. It works on the finished
   instructions, so packed code does exactly what native code would.

   A label has a native entry, L, and a packed one, P. Whichever is not its own is made only if it
   is needed, from a switch that the other kind of code can run straight through. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "compiler/z80/dictionary.h"

enum { TOKENS = 256, FIRST_TOKEN = 0xCD, LEAVE_SLOT = TOKENS - FIRST_TOKEN, BUILT_IN_TOKENS = 22 };

enum { FROM_NATIVE = 1, FROM_PACKED = 2 };

struct slot {
    const char *name, *routine;
};

struct packer {
    struct code *code;
    struct dictionary dictionary;
    struct buffer *units;
    VECTOR(struct instruction) out;
    uint8_t *entries; /* by label: the kinds of code that go there */
    bool *has_slot;   /* by phrase */
    struct slot slots[TOKENS];
    size_t slot_count;
    bool packed, reached; /* the state at the end of `out` */
};

static void add_slot(struct packer *packer, const char *name, const char *routine) {
    packer->slot_count += packer->slot_count == LEAVE_SLOT;
    packer->slots[packer->slot_count++] = (struct slot){name, routine};
}

/* Makes `token_NAME` stand for the runtime's `packed_NAME`; `variant` follows both. */
static void use_built_in(struct packer *packer, const char *name, const char *variant) {
    struct arena *arena = packer->code->arena;
    const char *token = arena_format(arena, "%s%s", name, variant);
    for (size_t i = 0; i < packer->slot_count; i++)
        if (packer->slots[i].name && !strcmp(packer->slots[i].name, token)) return;
    add_slot(packer, token,
             arena_format(arena, "packed_%s%s%s", name, *variant ? "_" : "", variant));
}

/* The constant that the instruction loads into HL or DE, or null. */
static const char *loaded_constant(const struct instruction *instruction) {
    const char *text = instruction->text;
    const bool loads = text_starts_with(text, "ld hl,") || text_starts_with(text, "ld de,");
    return loads && text[6] != '(' ? text + 6 : NULL;
}

static bool is_byte(const char *constant) {
    char *end = NULL;
    return isdigit((unsigned char)*constant) && strtol(constant, &end, 10) <= UINT8_MAX && !*end;
}

static uint32_t cost_without_token(const struct instruction *instruction) {
    const char *constant = loaded_constant(instruction);
    return constant ? 3U - is_byte(constant) : 1U + instruction->size;
}

static void add(struct packer *packer, struct instruction instruction) {
    VECTOR_PUSH(packer->code->arena, packer->out, instruction);
}

static void add_tokens(struct packer *packer, const char *text, uint32_t size) {
    add(packer, (struct instruction){CODE_TOKENS, .text = text, .size = (uint16_t)size});
}

static void add_switch(struct packer *packer, bool packed) {
    add_tokens(packer, packed ? "call packed_enter" : "nop", packed ? CODE_CALL_SIZE : 1);
    packer->packed = packed;
}

static void switch_to(struct packer *packer, bool packed) {
    if (packer->packed != packed && packer->reached) add_switch(packer, packed);
    packer->packed = packed;
}

static void add_label(struct packer *packer, struct instruction label) {
    if (packer->entries[label.label] & (label.packed ? FROM_NATIVE : FROM_PACKED)) {
        add(packer,
            (struct instruction){CODE_LABEL, .label = label.label, .packed = !label.packed});
        add_switch(packer, label.packed);
    }
    switch_to(packer, label.packed);
    add(packer, label);
    packer->reached = true;
}

static const char *called_routine(const struct instruction *instruction) {
    return text_starts_with(instruction->text, "call ") && !strchr(instruction->text, ',')
               ? instruction->text + 5
               : NULL;
}

static void write_phrase(const struct packer *packer, uint32_t index, bool last) {
    const struct phrase *phrase = &packer->dictionary.phrases.items[index];
    if (!phrase->instruction) {
        write_phrase(packer, phrase->first, false);
        write_phrase(packer, phrase->second, last);
    } else if (last && called_routine(phrase->instruction)) {
        buffer_format(packer->units, "        jmp %s\n", called_routine(phrase->instruction));
    } else {
        buffer_format(packer->units, "        %s\n%s", phrase->instruction->text,
                      last ? "        ret\n" : "");
    }
}

static void add_phrase(struct packer *packer, uint32_t index) {
    struct arena *arena = packer->code->arena;
    const struct instruction *only = packer->dictionary.phrases.items[index].instruction;
    if (!packer->has_slot[index]) {
        const char *routine = only ? called_routine(only) : NULL;
        if (!routine) {
            routine = arena_format(arena, "phrase_%" PRIu32, index);
            buffer_format(packer->units, "unit %s\n", routine);
            write_phrase(packer, index, true);
        }
        add_slot(packer, arena_format(arena, "%" PRIu32, index), routine);
        packer->has_slot[index] = true;
    }
    add_tokens(packer, arena_format(arena, "db token_%" PRIu32, index), 1);
}

static void add_without_token(struct packer *packer, const struct instruction *instruction) {
    struct arena *arena = packer->code->arena;
    const char *constant = loaded_constant(instruction);
    const char *name = !constant ? "run" : is_byte(constant) ? "byte" : "word";
    const char *variant = !constant ? arena_format(arena, "%u", instruction->size)
                          : instruction->text[3] == 'h' ? "hl"
                                                        : "de";
    const char *directive = !constant ? "" : is_byte(constant) ? "db " : "dw ";
    use_built_in(packer, name, variant);
    add_tokens(packer,
               arena_format(arena, "db token_%s%s\n        %s%s", name, variant, directive,
                            constant ? constant : instruction->text),
               cost_without_token(instruction));
}

static void add_packed(struct packer *packer, size_t index) {
    struct instruction instruction = packer->code->list.items[index];
    const uint32_t phrase = packer->dictionary.starts[index];
    if (instruction.kind == CODE_PLAIN) {
        if (packer->dictionary.phrases.items[phrase].chosen)
            add_phrase(packer, phrase);
        else if (phrase)
            add_without_token(packer, &instruction);
        return;
    }
    if (instruction.kind == CODE_JUMP) {
        use_built_in(packer, "near", condition_name(instruction.condition));
        use_built_in(packer, "far", condition_name(instruction.condition));
    } else {
        use_built_in(packer, instruction.kind == CODE_STRING ? "string" : "gosub", "");
    }
    instruction.size =
        (uint16_t)(instruction.kind == CODE_STRING ? 2 + instruction.string.size : 3);
    add(packer, instruction);
}

static void add_instruction(struct packer *packer, size_t index) {
    const struct instruction instruction = packer->code->list.items[index];
    switch (instruction.kind) {
    case CODE_NOTHING: break;
    case CODE_COMMENT: add(packer, instruction); break;
    case CODE_LABEL: add_label(packer, instruction); break;
    case CODE_POSITION:
        switch_to(packer, instruction.packed);
        add(packer, instruction);
        break;
    default:
        switch_to(packer, instruction.packed);
        if (instruction.packed)
            add_packed(packer, index);
        else
            add(packer, instruction);
        packer->reached = !instruction.ends &&
                          !(instruction.kind == CODE_JUMP && instruction.condition == IF_ALWAYS);
    }
}

static void write_table(struct packer *packer) {
    packer->slots[LEAVE_SLOT] = (struct slot){"leave", "packed_leave"};
    buffer_add_text(packer->units, "unit packed_table\n");
    for (size_t i = 0; i < packer->slot_count || i <= LEAVE_SLOT; i++) {
        const struct slot *slot = &packer->slots[i];
        if (slot->name)
            buffer_format(packer->units, "token_%s equ %zu\n", slot->name,
                          (i + FIRST_TOKEN) % TOKENS);
        buffer_format(packer->units, "        dw %s\n", slot->name ? slot->routine : "0");
    }
}

void code_pack(struct code *code, struct buffer *units) {
    struct packer packer = {
        .code = code, .units = units, .entries = ARENA_ARRAY(code->arena, uint8_t, code->labels)};
    bool any = false;
    for (size_t i = 0; i < code->addressed.count; i++)
        packer.entries[code->addressed.items[i]] = FROM_NATIVE;
    for (size_t i = 0; i < code->list.count; i++) {
        const struct instruction *instruction = &code->list.items[i];
        any |= instruction->packed;
        if (instruction->kind == CODE_JUMP || instruction->kind == CODE_GOSUB)
            packer.entries[instruction->label] |= instruction->packed ? FROM_PACKED : FROM_NATIVE;
    }
    if (!any) return;
    packer.dictionary = dictionary_build(code, TOKENS - BUILT_IN_TOKENS, cost_without_token);
    packer.has_slot = ARENA_ARRAY(code->arena, bool, packer.dictionary.phrases.count);
    add_slot(&packer, "skip", "packed_skip_word");
    for (size_t i = 0; i < code->list.count; i++)
        add_instruction(&packer, i);
    write_table(&packer);
    code->list.items = packer.out.items;
    code->list.count = packer.out.count;
    code->list.capacity = packer.out.capacity;
}
