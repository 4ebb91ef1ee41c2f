/* peephole.c: small improvements that need to see only an instruction or two. */
#include <string.h>

#include "compiler/z80/code.h"

enum { THREADING_STEPS = 8, ROUNDS = 2 };

struct peephole {
    struct code *code;
    uint32_t *references, *places; /* by label */
};

static bool takes_room(const struct instruction *instruction) {
    const enum instruction_kind kind = instruction->kind;
    return kind != CODE_NOTHING && kind != CODE_POSITION && kind != CODE_COMMENT &&
           kind != CODE_LABEL;
}

/* The next that takes room, or is a label if `at_labels`. Null at the end. */
static struct instruction *following(const struct peephole *peephole,
                                     const struct instruction *instruction, bool at_labels) {
    struct instruction *items = peephole->code->list.items;
    for (size_t i = (size_t)(instruction - items) + 1; i < peephole->code->list.count; i++)
        if (takes_room(&items[i]) || (at_labels && items[i].kind == CODE_LABEL)) return &items[i];
    return NULL;
}

static struct instruction *destination(const struct peephole *peephole,
                                       const struct instruction *jump) {
    return following(peephole, &peephole->code->list.items[peephole->places[jump->label]], false);
}

static bool is_goto(const struct instruction *instruction) {
    return instruction && instruction->kind == CODE_JUMP && instruction->condition == IF_ALWAYS;
}

static void improve_jump(const struct peephole *peephole, struct instruction *jump) {
    for (int step = 0; step < THREADING_STEPS && is_goto(destination(peephole, jump)); step++)
        jump->label = destination(peephole, jump)->label;
    struct instruction *next = following(peephole, jump, true);
    const struct instruction *after = following(peephole, jump, false);
    if (destination(peephole, jump) == after &&
        peephole->places[jump->label] > jump - peephole->code->list.items) {
        jump->kind = CODE_NOTHING;
    } else if (jump->condition != IF_ALWAYS && is_goto(next) &&
               destination(peephole, jump) == following(peephole, next, false)) {
        jump->condition = condition_opposite(jump->condition);
        jump->label = next->label;
        next->kind = CODE_NOTHING;
    }
}

/* Whether `load` is `ld R,(X)` just after `ld (X),R`. Only variables are trusted to stay the same.
 */
static bool reloads(struct arena *arena, const char *store, const char *load) {
    const char *comma = strchr(store, ',');
    if (!text_starts_with(store, "ld (v") || !text_starts_with(load, "ld ") || !comma) return false;
    const char *place = store + strlen("ld ");
    return !strcmp(load, arena_format(arena, "ld %s,%.*s", comma + 1, (int)(comma - place), place));
}

static bool reads(const struct instruction *instruction, const char *text) {
    return instruction && instruction->kind == CODE_PLAIN && !strcmp(instruction->text, text);
}

static void improve_plain(const struct peephole *peephole, struct instruction *first) {
    struct instruction *second = following(peephole, first, true);
    if (!second || second->kind != CODE_PLAIN) return;
    if (reloads(peephole->code->arena, first->text, second->text)) {
        second->kind = CODE_NOTHING;
    } else if (reads(first, "ex de,hl") && reads(second, "ex de,hl")) {
        first->kind = second->kind = CODE_NOTHING;
    } else if (reads(second, "call num_store") && text_starts_with(first->text, "ld hl,v")) {
        struct instruction *third = following(peephole, second, true);
        struct instruction *fourth =
            reads(third, first->text) ? following(peephole, third, true) : NULL;
        if (reads(fourth, "call num_load")) third->kind = fourth->kind = CODE_NOTHING;
    }
}

static void count_references(const struct peephole *peephole) {
    const struct code *code = peephole->code;
    memset(peephole->references, 0, code->labels * sizeof *peephole->references);
    for (size_t i = 0; i < code->addressed.count; i++)
        peephole->references[code->addressed.items[i]]++;
    for (size_t i = 0; i < code->landings.count; i++)
        peephole->references[code->landings.items[i]]++;
    for (uint32_t i = 0; i < code->list.count; i++) {
        const struct instruction *instruction = &code->list.items[i];
        if (instruction->kind == CODE_LABEL) peephole->places[instruction->label] = i;
        if (instruction->kind == CODE_JUMP || instruction->kind == CODE_GOSUB)
            peephole->references[instruction->label]++;
    }
}

static void remove_unused(const struct peephole *peephole) {
    bool reached = true;
    count_references(peephole);
    for (size_t i = 0; i < peephole->code->list.count; i++) {
        struct instruction *instruction = &peephole->code->list.items[i];
        if (instruction->kind == CODE_LABEL) {
            if (peephole->references[instruction->label])
                reached = true;
            else
                instruction->kind = CODE_NOTHING;
        } else if (takes_room(instruction)) {
            if (!reached) instruction->kind = CODE_NOTHING;
            reached &= !instruction->ends && !is_goto(instruction);
        }
    }
}

void code_peephole(struct code *code) {
    const struct peephole peephole = {code, ARENA_ARRAY(code->arena, uint32_t, code->labels),
                                      ARENA_ARRAY(code->arena, uint32_t, code->labels)};
    remove_unused(&peephole);
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < code->list.count; i++) {
            struct instruction *instruction = &code->list.items[i];
            if (instruction->kind == CODE_JUMP)
                improve_jump(&peephole, instruction);
            else if (instruction->kind == CODE_PLAIN)
                improve_plain(&peephole, instruction);
        }
        remove_unused(&peephole);
    }
}
