#include "compiler/fit/survey.h"

#include "tokenizer/charset.h"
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

/* These point into the interpreter's program and variables, which compiled code does not have. */
static void note_pointer_use(const struct surveyor *surveyor, const struct ir_node *address) {
    static const int32_t variables_pointer[] = {[FAMILY_ZX81] = 16400, [FAMILY_SPECTRUM] = 23627};
    static const int32_t next_line_pointer[] = {[FAMILY_ZX81] = 16425, [FAMILY_SPECTRUM] = 23637};
    int32_t constant = 0;
    if (!ir_is_integer(address, &constant)) return;
    if (constant == variables_pointer[surveyor->program->family])
        warn(surveyor, "this uses VARS, but a compiled program keeps its variables elsewhere");
    if (constant == next_line_pointer[surveyor->program->family])
        warn(surveyor, "this uses NXTLIN, but a compiled program has no lines for it to point at");
}

static void note_access(struct surveyor *surveyor, const struct ir_node *address,
                        enum access access) {
    const struct program *source = surveyor->program->source;
    struct survey *survey = &surveyor->survey;
    const float first = source->machine->program_start, end = first + (float)source->lines.size;
    const float low = address->value.low, high = address->value.high;
    survey->peeks |= access != WRITES;
    survey->pokes |= access != READS;
    note_pointer_use(surveyor, address);
    if (is_near_udg(address) || high < first) return;
    if (low < first + (float)surveyor->leading_remarks &&
        survey->kept_size < surveyor->leading_remarks)
        survey->kept_size = surveyor->leading_remarks;
    if (low >= first && high < end) keep_through(surveyor, (size_t)(high - first), access);
    if (high < end || access == READS) return;
    survey->uses_high_memory = true;
    /* On the ZX81 the display and the variables come next, and they move with the program. */
    if (low >= end + (float)(source->variables.size + source->display.size))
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
        if (survey->kept_size < surveyor->leading_remarks)
            survey->kept_size = surveyor->leading_remarks;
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

static void note_statement(struct surveyor *surveyor, const struct ir_statement *statement) {
    const struct ir_variable *variable = ir_assigned(statement);
    bool ignored = false;
    surveyor->statement = statement->line == IR_NO_LINE ? NULL : statement;
    surveyor->survey.loops |= statement->depth > 0;
    if (statement->warning) warn(surveyor, statement->warning);
    if (statement->kind == DO_POKE) note_access(surveyor, statement->target, WRITES);
    if (statement->kind == DO_DIM && !variable->bounds) surveyor->survey.grows = true;
    if (statement->kind == DO_ASSIGN && statement->value->is_string)
        surveyor->variables_are_plain &= is_plain(surveyor, statement->value, &ignored);
    if (statement->kind == DO_SAVED && variable->kind == IR_TEXT_VARIABLE)
        surveyor->variables_are_plain &=
            bytes_are_plain(surveyor->program->family, variable->saved->data);
    ir_visit(statement->target, note_node, surveyor);
    ir_visit(statement->value, note_node, surveyor);
}

struct survey survey_program(struct ir_program *program, struct diag *diag) {
    struct surveyor surveyor = {.program = program,
                                .diag = diag,
                                .survey = {.plain_text = true},
                                .leading_remarks = leading_remarks(program),
                                .variables_are_plain = true};
    ir_visit_shared(program, note_node, &surveyor);
    for (size_t i = 0; i < program->statements.count; i++)
        if (program->statements.items[i].reachable)
            note_statement(&surveyor, &program->statements.items[i]);
    surveyor.survey.plain_text &= surveyor.variables_are_plain || !surveyor.prints_variables;
    return surveyor.survey;
}
