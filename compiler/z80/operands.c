/* operands.c: gets two integers into registers, in the order that the interpreter would take them.
 */
#include <inttypes.h>

#include "compiler/z80/generator.h"

bool is_counter(const struct generator *generator, const struct ir_node *node) {
    return node->op == IR_VARIABLE && node->variable == generator->counter;
}

/* Where the low byte of a scalar that needs no check lies, or null. */
static const char *scalar_place(struct generator *generator, const struct ir_node *node) {
    if (node->op != IR_VARIABLE || node->may_be_unset || node->variable->parameter ||
        is_counter(generator, node))
        return NULL;
    const char *symbol = emit_symbol(generator, node->variable);
    if (node->variable->storage != STORE_NUMBER) return symbol;
    return value_is_short(node->value) ? arena_format(generator->arena, "%s+2", symbol) : NULL;
}

const char *word_operand(struct generator *generator, const struct ir_node *node) {
    int32_t integer = 0;
    if (ir_is_integer(node, &integer)) return arena_format(generator->arena, "%" PRId32, integer);
    if (node->op == IR_LABEL) return emit_address_of(generator, (uint32_t)node->integer);
    if (node->op == IR_ADDRESS && !node->count && !node->may_be_unset && !node->variable->partial)
        return arena_format(generator->arena, "%s_at%+" PRId32,
                            emit_symbol(generator, node->variable), node->integer);
    const char *place = scalar_place(generator, node);
    return place ? arena_format(generator->arena, "(%s)", place) : NULL;
}

const char *fixed_word(struct generator *generator, const struct ir_node *node) {
    const char *operand = word_operand(generator, node);
    return operand && *operand != '(' ? operand : NULL;
}

static bool may_pass_signed(const struct ir_node *node) {
    return value_is_short(node->value) && !value_is_signed(node->value);
}

void generate_signed(struct generator *generator, const struct ir_node *node) {
    generate_word(generator, node);
    if (!may_pass_signed(node)) return;
    emit(generator, "bit 7,h");
    emit_wrong_guess(generator, IF_NZ);
}

/* Whether it loads into either register pair without touching anything else. */
static bool is_direct(struct generator *generator, const struct ir_node *node, unsigned flags) {
    if (flags & PAIR_SIGNED && may_pass_signed(node)) return false;
    return is_counter(generator, node) || word_operand(generator, node);
}

static void load_direct(struct generator *generator, const struct ir_node *node, const char *pair) {
    if (!is_counter(generator, node)) {
        emit(generator, "ld %s,%s", pair, word_operand(generator, node));
        return;
    }
    emit(generator, "ld %c,c", pair[1]);
    emit(generator, "ld %c,%s", pair[0], node->variable->storage == STORE_BYTE ? "0" : "b");
}

static bool is_all_short(const struct ir_node *node) {
    for (size_t i = 0; i < node->count; i++)
        if (!is_all_short(node->operands[i])) return false;
    return !node->is_string && value_is_short(node->value);
}

/* Whether a value can wait on the stack while this tree is worked out. */
static bool allows_push(const struct generator *generator, const struct ir_node *node,
                        unsigned flags) {
    if (generator->tier == TIER_PACKED || (flags & PAIR_SIGNED && may_pass_signed(node)))
        return false;
    return !generator->statement || (!(node->traits & TRAIT_FAILS) && is_all_short(node));
}

/* A wrong guess would jump away with the value still there, so guessing stops until it is popped.
 */
static void push(struct generator *generator, const char *pair) {
    emit(generator, "push %s", pair);
    generator->guessing = false;
}

static void generate_operand(struct generator *generator, const struct ir_node *node,
                             unsigned flags) {
    if (flags & PAIR_SIGNED)
        generate_signed(generator, node);
    else
        generate_word(generator, node);
}

void generate_word_pair(struct generator *generator, const struct ir_node *to_hl,
                        const struct ir_node *to_de, unsigned flags) {
    if (is_direct(generator, to_de, flags)) {
        generate_operand(generator, to_hl, flags);
        load_direct(generator, to_de, "de");
        return;
    }
    if (is_direct(generator, to_hl, flags)) {
        generate_operand(generator, to_de, flags);
        emit(generator, "ex de,hl");
        load_direct(generator, to_hl, "hl");
        return;
    }
    const bool de_first = flags & PAIR_DE_FIRST;
    const struct ir_node *late = de_first ? to_hl : to_de;
    generate_operand(generator, de_first ? to_de : to_hl, flags);
    const char *spill =
        allows_push(generator, late, flags) ? NULL : spill_value(generator, FORM_WORD);
    const bool guessing = generator->guessing;
    if (!spill) push(generator, "hl");
    generate_operand(generator, late, flags);
    generator->guessing = guessing;
    if (!de_first) emit(generator, "ex de,hl");
    if (spill)
        emit(generator, "ld %s,(%s)", de_first ? "de" : "hl", spill);
    else
        emit(generator, "pop %s", de_first ? "de" : "hl");
}

static bool is_direct_byte(struct generator *generator, const struct ir_node *node) {
    return node->op == IR_NUMBER || is_counter(generator, node) || scalar_place(generator, node);
}

/* Loads whatever register the operand needs, but keeps A. */
static const char *direct_byte(struct generator *generator, const struct ir_node *node) {
    int32_t integer = 0;
    if (ir_is_integer(node, &integer))
        return arena_format(generator->arena, "%u", (uint8_t)integer);
    if (is_counter(generator, node)) return "c";
    emit(generator, "ld hl,%s", scalar_place(generator, node));
    return "(hl)";
}

const char *generate_byte_pair(struct generator *generator, const struct ir_node *to_a,
                               const struct ir_node *other, bool other_first) {
    if (is_direct_byte(generator, other)) {
        generate_byte(generator, to_a);
        return direct_byte(generator, other);
    }
    if (is_direct_byte(generator, to_a)) {
        const bool in_memory = other->op == IR_PEEK ||
                               (other->op == IR_LOAD && other->variable->storage != STORE_NUMBER);
        generate_value(generator, in_memory ? other->operands[0] : other,
                       in_memory ? FORM_WORD : FORM_BYTE);
        if (!in_memory) emit(generator, "ld e,a");
        generate_byte(generator, to_a);
        return in_memory ? "(hl)" : "e";
    }
    const struct ir_node *late = other_first ? to_a : other;
    generate_byte(generator, other_first ? other : to_a);
    const char *spill = allows_push(generator, late, 0) ? NULL : spill_value(generator, FORM_BYTE);
    const bool guessing = generator->guessing;
    if (!spill) push(generator, "af");
    generate_byte(generator, late);
    generator->guessing = guessing;
    if (other_first) {
        if (spill)
            emit(generator, "ld hl,%s", spill);
        else
            emit(generator, "pop de");
        return spill ? "(hl)" : "d";
    }
    emit(generator, "ld e,a");
    if (spill)
        spill_reload(generator, spill, FORM_BYTE);
    else
        emit(generator, "pop af");
    return "e";
}
