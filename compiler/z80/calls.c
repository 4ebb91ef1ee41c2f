/* calls.c: calls to the runtime's services and to DEF FN. */
#include <inttypes.h>

#include "compiler/z80/generator.h"

enum { NUMBER_ARRAY_NAME = 0x80, STRING_ARRAY_NAME = 0xC0 };

void generate_arguments(struct generator *generator, const struct ir_node *first,
                        const struct ir_node *second) {
    const struct ir_node *unconverted = second->op == IR_CONVERT ? second->operands[0] : second;
    if (first->op != IR_CONVERT || !first->needs_check || !(unconverted->traits & TRAIT_FAILS)) {
        generate_word_pair(generator, second, first, PAIR_DE_FIRST);
        return;
    }
    const enum form form = conversion_form(generator, first);
    generate_value(generator, first->operands[0], form);
    const char *first_spill = spill_value(generator, form);
    generate_word(generator, second);
    const char *second_spill = spill_value(generator, FORM_WORD);
    spill_reload(generator, first_spill, form);
    generate_conversion(generator, first);
    emit(generator, "ex de,hl");
    spill_reload(generator, second_spill, FORM_WORD);
}

static void pass_word_and_string(struct generator *generator, const struct ir_node *node) {
    generate_word(generator, node->operands[0]);
    const char *spill = spill_value(generator, FORM_WORD);
    generate_string(generator, node->operands[1]);
    emit(generator, "ld de,(%s)", spill);
}

static void pass_operands(struct generator *generator, const struct ir_node *node) {
    switch (service_get(node->service)->operands) {
    case PASS_BYTE: generate_byte(generator, node->operands[0]); break;
    case PASS_WORD: generate_word(generator, node->operands[0]); break;
    case PASS_WORDS: generate_arguments(generator, node->operands[0], node->operands[1]); break;
    case PASS_NUMBER: generate_number(generator, node->operands[0]); break;
    case PASS_STRING: generate_string(generator, node->operands[0]); break;
    case PASS_WORD_STRING: pass_word_and_string(generator, node); break;
    case PASS_NUMBERS:
        for (size_t i = 0; i < node->count; i++) {
            generate_number(generator, node->operands[i]);
            emit_number_store(generator,
                              arena_format(generator->arena, "io_arguments+%zu", i * NUMBER_SIZE));
        }
        break;
    case PASS_ARRAY:
        emit(generator, "ld hl,%s", emit_symbol(generator, node->variable));
        emit(generator, "ld a,%d",
             (node->variable->kind == IR_ARRAY ? NUMBER_ARRAY_NAME : STRING_ARRAY_NAME) +
                 node->variable->name[0] - 'a' + 1);
        break;
    default: break;
    }
}

/* Through VAL a function can come to call itself, and would then reuse its own spills. */
static uint32_t save_spills(struct generator *generator) {
    if (generator->statement || !generator->program->evaluates) return 0;
    const uint32_t size = generator->spill_top - generator->spill_base;
    if (!size) return 0;
    emit(generator, "ld hl,spills+%" PRIu32, generator->spill_base);
    emit(generator, "ld bc,%" PRIu32, size / 2);
    emit(generator, "call spills_push");
    return size;
}

static void restore_spills(struct generator *generator, uint32_t size) {
    if (!size) return;
    emit(generator, "exx");
    emit(generator, "ld hl,spills+%" PRIu32, generator->spill_base + size);
    emit(generator, "ld bc,%" PRIu32, size / 2);
    emit(generator, "call spills_pop");
    emit(generator, "exx");
}

/* Machine code may end with a report of its own, which takes its line from the ROM's variables. */
static void tell_rom_the_line(struct generator *generator) {
    const struct ir_statement *statement = generator->statement;
    if (!statement) return;
    emit(generator, "ld de,%u", generator->program->lines.items[statement->line].number);
    emit(generator, "ld (PPC),de");
    if (generator->program->family == FAMILY_SPECTRUM)
        emit(generator, "ld (iy+SUBPPC-ERR_NR),%u", statement->number);
}

void generate_service(struct generator *generator, const struct ir_node *node) {
    const struct service *service = service_get(node->service);
    int32_t line = 0;
    if (node->service == CALL_RESTORE && ir_is_integer(node->operands[0], &line)) {
        emit(generator, "ld hl,%s", data_label(generator, line));
        emit(generator, "ld (data_pointer),hl");
        return;
    }
    const uint32_t saved = service->flags & SERVICE_EVALUATES ? save_spills(generator) : 0;
    pass_operands(generator, node);
    if (node->service == CALL_USR) tell_rom_the_line(generator);
    emit(generator, "call %s", service->routine);
    emit_last(generator)->tail = node->service == CALL_CLEAR_RAMTOP;
    restore_spills(generator, saved);
    if (service->flags & SERVICE_TEMPORARIES)
        generator->made_temporaries |= !ir_is_read(node) || generator->functions_make_temporaries;
}

/* Each argument goes to its parameter as soon as it is known, as in the interpreter. */
void generate_function_call(struct generator *generator, const struct ir_node *node) {
    const uint32_t saved = save_spills(generator);
    for (size_t i = 0; i < node->count; i++)
        generate_into(generator, node->operands[i],
                      emit_symbol(generator, node->callee->parameters.items[i]));
    emit(generator, "call %s",
         emit_address_of(generator, function_label(generator->program, node->callee->index)));
    restore_spills(generator, saved);
    generator->made_temporaries |= generator->functions_make_temporaries;
}

void generate_failure(struct generator *generator, const struct ir_node *node) {
    for (size_t i = 0; i < node->count; i++)
        generate_effects(generator, node->operands[i]);
    emit_report(generator, (enum ir_report)node->integer);
}
