#include "compiler/fit/survey.h"

#include <math.h>

#include "compiler/fit/system_variables.h"
#include "tokenizer/charset.h"
#include "tokenizer/image.h"
#include "tokenizer/keyword.h"

enum { ZX81_NOT_A_GLYPH = 0x40, SPECTRUM_FIRST_GLYPH = 32, SPECTRUM_LAST_GLYPH = 127 };

enum access { READS, WRITES, CALLS };

struct surveyor {
    struct ir_program *program;
    const struct ir_statement *statement; /* null in a DEF FN or a DATA item */
    struct diag *diag;
    struct survey survey;
    size_t leading_remarks; /* in bytes */
    bool prints_variables, variables_are_plain;
    uint32_t *blocks; /* by variable index: the most heap that it is known to take */
};

static void warn(const struct surveyor *surveyor, const char *warning) {
    if (!surveyor->statement) return;
    const struct ir_program *program = surveyor->program;
    diag_warning(surveyor->diag,
                 program_locate(program->source, surveyor->statement->offset, program->arena),
                 "line %u: %s", program->lines.items[surveyor->statement->line].number, warning);
}

static bool codes_are_plain(enum family family, float low, float high) {
    if (family == FAMILY_SPECTRUM)
        return low >= SPECTRUM_FIRST_GLYPH && high <= SPECTRUM_LAST_GLYPH;
    return high - low < ZX81_NOT_A_GLYPH && !(((unsigned)low | (unsigned)high) & ZX81_NOT_A_GLYPH);
}

static bool bytes_are_plain(enum family family, struct bytes text) {
    for (size_t i = 0; i < text.size; i++)
        if (!codes_are_plain(family, text.data[i], text.data[i])) return false;
    return true;
}

/* Takes variables to be plain, and notes that it did. */
static bool is_plain(const struct surveyor *surveyor, const struct ir_node *node,
                     bool *uses_variables) {
    const enum family family = surveyor->program->family;
    if (!node->is_string && node->op != IR_CODE)
        return codes_are_plain(family, node->value.low, node->value.high);
    switch (node->op) {
    case IR_STRING: return bytes_are_plain(family, node->text);
    case IR_STR:
    case IR_DIGITS: return true;
    case IR_OPERATE:
        return is_plain(surveyor, node->operands[0], uses_variables) &&
               is_plain(surveyor, node->operands[1], uses_variables);
    case IR_CODE:
        return node->operands[0]->value.low >= 1 &&
               is_plain(surveyor, node->operands[0], uses_variables);
    case IR_CHR:
    case IR_AND:
    case IR_SLICE:
    case IR_CHARACTER: return is_plain(surveyor, node->operands[0], uses_variables);
    case IR_FN:
    case IR_DISPLACE:
    case IR_SERVICE: return false;
    default: *uses_variables = true; return true;
    }
}

/* Machine code is sometimes hidden by putting a newline in the place of its REM. */
static bool is_remark(const struct ir_program *program, const struct program_line *line) {
    return line->text.size &&
           (keyword_of_code(program->family, line->text.data[0]) == KEYWORD_REM ||
            line->text.data[0] == charset_of(program->family)->newline);
}

static size_t leading_remarks(const struct ir_program *program) {
    size_t offset = 0, size = 0;
    struct program_line line;
    while (program_next_line(program->source, &offset, &line) && is_remark(program, &line))
        size = offset;
    return size;
}

/* Keeps the lines up to the one that holds the byte at `offset`. */
static void keep_through(struct surveyor *surveyor, size_t offset, enum access access) {
    size_t end = 0;
    struct program_line line = {0};
    while (end <= offset && program_next_line(surveyor->program->source, &end, &line))
        continue;
    if (end > surveyor->survey.kept_size) surveyor->survey.kept_size = end;
    if (access == WRITES && !is_remark(surveyor->program, &line))
        warn(surveyor,
             "this POKE changes the program's own lines, which the compiled code will not notice");
}

static bool is_near_udg(const struct ir_node *node) {
    if (node->op == IR_CONVERT) return is_near_udg(node->operands[0]);
    if (ir_is_operation(node, NUMBER_ADD))
        return is_near_udg(node->operands[0]) || is_near_udg(node->operands[1]);
    return ir_is_call(node, CALL_USR_UDG);
}

static void lower_limit(struct surveyor *surveyor, uint32_t *limit, uint32_t address) {
    const struct survey *survey = &surveyor->survey;
    if ((!survey->ramtop || address < survey->ramtop) &&
        (!survey->lowest_claim || address < survey->lowest_claim))
        surveyor->survey.limiting = surveyor->statement;
    if (!*limit || address < *limit) *limit = address;
}

static void keep_leading_remarks(struct surveyor *surveyor) {
    if (surveyor->survey.kept_size < surveyor->leading_remarks)
        surveyor->survey.kept_size = surveyor->leading_remarks;
}

/* For machine code and the character sets, whose own accesses cannot be seen. */
static void note_unseen_access(struct surveyor *surveyor) {
    keep_leading_remarks(surveyor);
    surveyor->survey.uses_high_memory = true;
}

static void note_system_variable(struct surveyor *surveyor, const struct ir_node *address,
                                 enum access access) {
    if (access == CALLS || !value_is_constant(address->value)) return;
    const struct system_variable *variable =
        system_variable_at(surveyor->program->family, (int32_t)address->value.low);
    if (!variable || (access == READS && !variable->differs_when_read)) return;
    if (variable->difference)
        warn(surveyor, arena_format(surveyor->program->arena, "this uses %s, but %s",
                                    variable->name, variable->difference));
    else
        note_unseen_access(surveyor);
}

static void note_access(struct surveyor *surveyor, const struct ir_node *address,
                        enum access access) {
    const struct program *source = surveyor->program->source;
    struct survey *survey = &surveyor->survey;
    const float first = source->machine->program_start, end = first + (float)source->lines.size;
    const float low = address->value.low, high = address->value.high;
    survey->peeks |= access != WRITES;
    survey->pokes |= access != READS;
    note_system_variable(surveyor, address, access);
    if (access == CALLS && high >= (float)source->machine->ram_start) note_unseen_access(surveyor);
    if (is_near_udg(address) || high < first) return;
    if (low < first + (float)surveyor->leading_remarks) keep_leading_remarks(surveyor);
    if (low >= first && high < end) keep_through(surveyor, (size_t)(high - first), access);
    survey->uses_high_memory |= (access == READS ? low : high) >= end;
    /* On the ZX81 the display and the variables come next, and they move with the program. */
    if (access != READS && low >= end + (float)(source->variables.size + source->display.size))
        lower_limit(surveyor, &survey->lowest_claim, (uint32_t)low);
}

static void note_service(struct surveyor *surveyor, const struct ir_node *node) {
    struct survey *survey = &surveyor->survey;
    switch (node->service) {
    case CALL_PRINT_STRING:
    case CALL_PRINT_CHAR:
        survey->plain_text &= is_plain(surveyor, node->operands[0], &surveyor->prints_variables);
        break;
    case CALL_LIST:
        survey->lists = surveyor->statement;
        survey->plain_text = false;
        break;
    case CALL_USR: note_access(surveyor, node->operands[0], CALLS); break;
    case CALL_SAVE_CODE:
    case CALL_VERIFY_CODE: note_access(surveyor, node->operands[0], READS); break;
    case CALL_LOAD_CODE:
        note_access(surveyor, node->operands[0], WRITES);
        survey->uses_high_memory |=
            node->operands[0]->value.low == 0; /* the tape gives the address */
        break;
    case CALL_SAVE_ZX81:
    case CALL_SAVE_SPECTRUM:
    case CALL_VERIFY_SPECTRUM: survey->saves_itself = true; break;
    case CALL_LOAD_ARRAY:
        survey->grows = true;
        surveyor->variables_are_plain = false;
        break;
    case CALL_CLEAR_RAMTOP:
        survey->uses_high_memory |= node->operands[0]->value.high > 0;
        if (node->operands[0]->value.low > 0)
            lower_limit(surveyor, &survey->ramtop, (uint32_t)node->operands[0]->value.low);
        break;
    case CALL_VAL:
    case CALL_VAL_STRING:
        /* Text made as the program runs may PEEK, and is then most likely to look at a REM. */
        survey->peeks = survey->uses_val = true;
        keep_leading_remarks(surveyor);
        break;
    default: break;
    }
}

static void note_node(struct ir_node *node, void *context) {
    struct surveyor *surveyor = context;
    if (node->op == IR_PEEK) note_access(surveyor, node->operands[0], READS);
    if (node->op == IR_SERVICE) note_service(surveyor, node);
    if (node->is_string && ir_is_operation(node, NUMBER_ADD)) surveyor->survey.grows = true;
    if (node->op == IR_VARIABLE && node->variable->parameter && node->is_string)
        surveyor->variables_are_plain = false;
}

/* The least that a DIM, or an assignment to a whole string, asks of the heap. */
static uint32_t block_size(const struct ir_statement *statement,
                           const struct ir_variable *variable) {
    if (ir_assigns_whole_string(statement) && !variable->dimensioned)
        return (uint32_t)statement->value->value.low;
    if (statement->kind != DO_DIM || variable->bounds) return 0;
    double size = variable->storage;
    for (size_t i = 0; i < statement->target->count; i++)
        size = fmin(size * fmaxf(statement->target->operands[i]->value.low, 1), VALUE_WORD_MAX);
    return (uint32_t)size;
}

/* One that the interpreter has no room for either is meant to fail. */
static void note_block(struct surveyor *surveyor, const struct ir_variable *variable,
                       uint32_t size) {
    uint32_t *largest = &surveyor->blocks[variable->index];
    if (size <= *largest || (int32_t)size > image_spare_bytes(surveyor->program->source)) return;
    surveyor->survey.known_heap += size - *largest;
    *largest = size;
}

static void note_assignment(struct surveyor *surveyor, const struct ir_statement *statement,
                            const struct ir_variable *variable) {
    note_block(surveyor, variable, block_size(statement, variable));
    if (statement->kind == DO_DIM && !variable->bounds) surveyor->survey.grows = true;
    if (statement->kind == DO_SAVED && variable->kind == IR_TEXT_VARIABLE)
        surveyor->variables_are_plain &=
            bytes_are_plain(surveyor->program->family, variable->saved->data);
}

static void note_statement(struct surveyor *surveyor, const struct ir_statement *statement) {
    const struct ir_variable *variable = ir_assigned(statement);
    surveyor->statement = statement->line == IR_NO_LINE ? NULL : statement;
    surveyor->survey.loops |= statement->depth > 0;
    surveyor->survey.has_gosub |= ir_is_gosub(statement);
    bool ignored = false;
    if (statement->kind == DO_ASSIGN && statement->value->is_string)
        surveyor->variables_are_plain &= is_plain(surveyor, statement->value, &ignored);
    if (variable) note_assignment(surveyor, statement, variable);
    if (statement->warning) warn(surveyor, statement->warning);
    if (statement->kind == DO_POKE) note_access(surveyor, statement->target, WRITES);
    ir_visit(statement->target, note_node, surveyor);
    ir_visit(statement->value, note_node, surveyor);
}

struct survey survey_program(struct ir_program *program, struct diag *diag) {
    struct surveyor surveyor = {
        .program = program,
        .diag = diag,
        .survey = {.plain_text = true},
        .leading_remarks = leading_remarks(program),
        .variables_are_plain = true,
        .blocks = ARENA_ARRAY(program->arena, uint32_t, program->variables.count)};
    ir_visit_shared(program, note_node, &surveyor);
    for (size_t i = 0; i < program->statements.count; i++)
        if (program->statements.items[i].reachable)
            note_statement(&surveyor, &program->statements.items[i]);
    surveyor.survey.plain_text &= surveyor.variables_are_plain || !surveyor.prints_variables;
    return surveyor.survey;
}
