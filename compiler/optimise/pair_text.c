/* pair_text.c: byte-pair coding of printed literals. Half of the codes are set aside for pairs, as
   pairs.asm describes; a literal that needs one of those is left as it is. */
#include <string.h>

#include "compiler/optimise/optimise.h"

enum { PAIRS = 128, CODES = 256, FEWEST_USES = 4 };

struct literal {
    struct ir_node *print;
    uint8_t *text;
    size_t size;
};

struct corpus {
    struct ir_program *program;
    uint8_t pair_bit;
    VECTOR(struct literal) literals;
    uint32_t *uses; /* by both codes */
};

static void collect(struct ir_node *node, void *context) {
    struct corpus *corpus = context;
    if (!ir_is_call(node, CALL_PRINT_STRING) || node->operands[0]->op != IR_STRING) return;
    const struct bytes text = node->operands[0]->text;
    for (size_t i = 0; i < text.size; i++)
        if (text.data[i] & corpus->pair_bit) return;
    struct arena *arena = corpus->program->arena;
    VECTOR_PUSH(arena, corpus->literals,
                (struct literal){node, arena_copy(arena, text.data, text.size), text.size});
}

/* First code in the low byte. */
static uint16_t commonest_pair(const struct corpus *corpus) {
    uint16_t best = 0;
    memset(corpus->uses, 0, sizeof *corpus->uses * CODES * CODES);
    for (size_t i = 0; i < corpus->literals.count; i++) {
        const struct literal *literal = &corpus->literals.items[i];
        for (size_t at = 0; at + 1 < literal->size; at++) {
            const uint16_t pair = word_at(literal->text + at);
            if (++corpus->uses[pair] > corpus->uses[best]) best = pair;
        }
    }
    return best;
}

static void replace_pair(struct literal *literal, uint16_t pair, uint8_t code) {
    size_t size = 0;
    for (size_t at = 0; at < literal->size; at++) {
        const bool found = at + 1 < literal->size && word_at(literal->text + at) == pair;
        literal->text[size++] = found ? code : literal->text[at];
        at += found;
    }
    literal->size = size;
}

struct bytes pair_text(struct ir_program *program) {
    const bool zx81 = program->family == FAMILY_ZX81;
    struct corpus corpus = {program, zx81 ? 0x40 : 0x80,
                            .uses = ARENA_ARRAY(program->arena, uint32_t, CODES * CODES)};
    struct buffer table = {.arena = program->arena};
    ir_visit_program(program, collect, &corpus);
    for (unsigned index = 0; index < PAIRS; index++) {
        const uint16_t pair = commonest_pair(&corpus);
        if (corpus.uses[pair] < FEWEST_USES) break;
        const unsigned code = corpus.pair_bit | (zx81 ? index >> 1 | (index & 1) << 7 : index);
        for (size_t i = 0; i < corpus.literals.count; i++)
            replace_pair(&corpus.literals.items[i], pair, (uint8_t)code);
        buffer_add_word(&table, pair);
    }
    for (size_t i = 0; i < corpus.literals.count && table.size; i++) {
        const struct literal *literal = &corpus.literals.items[i];
        literal->print->service = CALL_PRINT_PAIRS;
        literal->print->operands[0] =
            ir_string(program, (struct bytes){literal->text, literal->size});
    }
    return buffer_bytes(&table);
}
