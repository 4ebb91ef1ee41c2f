#include "compiler/ir/ir.h"

#include <string.h>

struct ir_node *ir_wide_node(struct ir_program *program, enum ir_op op, size_t count) {
    struct ir_node *node = ARENA_NEW(program->arena, struct ir_node);
    node->op = op;
    node->count = (uint16_t)count;
    node->operands = ARENA_ARRAY(program->arena, struct ir_node *, count);
    node->value = value_any(false);
    return node;
}

struct ir_node *ir_node(struct ir_program *program, enum ir_op op, size_t count, ...) {
    struct ir_node *node = ir_wide_node(program, op, count);
    va_list operands;
    va_start(operands, count);
    for (size_t i = 0; i < count; i++) {
        node->operands[i] = va_arg(operands, struct ir_node *);
        node->traits |= node->operands[i]->traits;
    }
    va_end(operands);
    return node;
}

struct ir_node *ir_number(struct ir_program *program, struct number number) {
    struct ir_node *node = ir_node(program, IR_NUMBER, 0);
    node->value = value_constant(program->family, number);
    return node;
}

struct ir_node *ir_integer(struct ir_program *program, int32_t integer) {
    return ir_number(program, number_from_integer(program->family, integer));
}

struct ir_node *ir_string(struct ir_program *program, struct bytes text) {
    struct ir_node *node = ir_node(program, IR_STRING, 0);
    node->is_string = true;
    node->text = text;
    node->value = value_integers((double)text.size, (double)text.size);
    return node;
}

struct ir_node *ir_read(struct ir_program *program, struct ir_variable *variable) {
    struct ir_node *node = ir_node(program, IR_VARIABLE, 0);
    node->variable = variable;
    node->is_string = variable->kind == IR_TEXT_VARIABLE;
    return node;
}

struct ir_node *ir_operate(struct ir_program *program, enum number_operator operation,
                           struct ir_node *left, struct ir_node *right) {
    struct ir_node *node = ir_node(program, IR_OPERATE, 2, left, right);
    node->operation = operation;
    node->is_string = left->is_string && operation == NUMBER_ADD;
    return node;
}

struct ir_node *ir_convert(struct ir_program *program, enum ir_conversion conversion,
                           struct ir_node *number) {
    struct ir_node *node = ir_node(program, IR_CONVERT, 1, number);
    node->conversion = conversion;
    return node;
}

struct ir_node *ir_service(struct ir_program *program, enum service_id service,
                           struct ir_node *first, struct ir_node *second) {
    struct ir_node *node = ir_node(program, IR_SERVICE, second ? 2 : first ? 1 : 0, first, second);
    node->service = service;
    node->is_string = service_get(service)->result == PASS_BUFFER;
    return node;
}

struct ir_node *ir_code_of(struct ir_program *program, struct ir_node *string) {
    if (string->op == IR_STRING)
        return ir_integer(program, string->text.size ? string->text.data[0] : 0);
    if (string->op == IR_CHR) return string->operands[0];
    struct ir_node *code = ir_node(program, IR_CODE, 1, string);
    code->value = value_integers(0, VALUE_BYTE_MAX);
    return code;
}

struct ir_node *ir_copy(struct ir_program *program, const struct ir_node *node) {
    struct ir_node *copy = ir_wide_node(program, node->op, node->count);
    struct ir_node **operands = copy->operands;
    *copy = *node;
    copy->operands = operands;
    for (size_t i = 0; i < node->count; i++)
        operands[i] = ir_copy(program, node->operands[i]);
    return copy;
}

struct ir_variable *ir_add_variable(struct ir_program *program, enum ir_variable_kind kind,
                                    const char *name) {
    struct ir_variable *variable = ARENA_NEW(program->arena, struct ir_variable);
    variable->kind = kind;
    variable->name = name;
    variable->index = (uint32_t)program->variables.count;
    VECTOR_PUSH(program->arena, program->variables, variable);
    return variable;
}

static int32_t nodes_left(const struct ir_node *node, int32_t allowance) {
    allowance--;
    for (size_t i = 0; i < node->count && allowance >= 0; i++)
        allowance = nodes_left(node->operands[i], allowance);
    return allowance;
}

bool ir_is_small(const struct ir_node *node) {
    enum { SMALL_TREE = 32 };
    return nodes_left(node, SMALL_TREE) >= 0;
}

struct ir_variable *ir_variable_of(const struct ir_node *node) {
    return node->op == IR_STRING || node->op == IR_FN ? NULL : node->variable;
}

bool ir_is_integer(const struct ir_node *node, int32_t *integer) {
    if (node->op != IR_NUMBER || !value_is_short(node->value)) return false;
    *integer = (int32_t)node->value.low;
    return true;
}

bool ir_is_operation(const struct ir_node *node, enum number_operator operation) {
    return node->op == IR_OPERATE && node->operation == operation;
}

bool ir_adds_integer(const struct ir_node *node, int32_t *term) {
    const bool subtracts = ir_is_operation(node, NUMBER_SUBTRACT);
    if (!subtracts && !ir_is_operation(node, NUMBER_ADD)) return false;
    if (!ir_is_integer(node->operands[1], term)) return false;
    if (subtracts) *term = -*term;
    return true;
}

bool ir_is_comparison(const struct ir_node *node) {
    return node->op == IR_OPERATE && node->operation >= NUMBER_EQUAL;
}

bool ir_is_call(const struct ir_node *node, enum service_id service) {
    return node && node->op == IR_SERVICE && node->service == service;
}

bool ir_evaluates(const struct ir_node *node) {
    return node->op == IR_SERVICE && service_get(node->service)->flags & SERVICE_EVALUATES;
}

bool ir_is_read(const struct ir_node *node) {
    return ir_is_call(node, CALL_READ_INTEGER) || ir_is_call(node, CALL_READ_NUMBER) ||
           ir_is_call(node, CALL_READ_STRING);
}

bool ir_same(const struct ir_node *left, const struct ir_node *right) {
    if (left->op != right->op || left->count != right->count || left->integer != right->integer)
        return false;
    switch (left->op) {
    case IR_NUMBER: return !memcmp(&left->value.constant, &right->value.constant, NUMBER_SIZE);
    case IR_STRING: return bytes_equal(left->text, right->text);
    case IR_RND:
    case IR_PEEK:
    case IR_FN:
    case IR_SERVICE: return false;
    default: break;
    }
    for (size_t i = 0; i < left->count; i++)
        if (!ir_same(left->operands[i], right->operands[i])) return false;
    return left->variable == right->variable;
}

enum number_operator ir_opposite(enum number_operator operation) {
    switch (operation) {
    case NUMBER_EQUAL: return NUMBER_NOT_EQUAL;
    case NUMBER_NOT_EQUAL: return NUMBER_EQUAL;
    case NUMBER_LESS: return NUMBER_GREATER_EQUAL;
    case NUMBER_GREATER_EQUAL: return NUMBER_LESS;
    case NUMBER_GREATER: return NUMBER_LESS_EQUAL;
    default: return NUMBER_GREATER;
    }
}

enum number_operator ir_mirrored(enum number_operator operation) {
    switch (operation) {
    case NUMBER_LESS: return NUMBER_GREATER;
    case NUMBER_GREATER: return NUMBER_LESS;
    case NUMBER_LESS_EQUAL: return NUMBER_GREATER_EQUAL;
    case NUMBER_GREATER_EQUAL: return NUMBER_LESS_EQUAL;
    default: return operation;
    }
}

size_t ir_find_line(const struct ir_program *program, uint32_t number) {
    size_t low = 0, high = program->lines.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (program->lines.items[middle].highest < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

struct ir_variable *ir_assigned(const struct ir_statement *statement) {
    if (ir_is_call(statement->value, CALL_LOAD_ARRAY)) return statement->value->variable;
    const bool assigns =
        statement->kind == DO_ASSIGN || statement->kind == DO_DIM || statement->kind == DO_SAVED;
    return assigns ? ir_variable_of(statement->target) : NULL;
}

bool ir_assigns_whole_string(const struct ir_statement *statement) {
    return statement->kind == DO_ASSIGN && statement->target->is_string &&
           !statement->target->count;
}

bool ir_has_jump(const struct ir_statement *statement) {
    const enum ir_kind kind = statement->kind;
    return kind == DO_GOTO || kind == DO_BRANCH || kind == DO_FORK || kind == DO_GOSUB;
}

bool ir_has_computed_jump(const struct ir_statement *statement) {
    return statement->kind == DO_GOTO_LINE || statement->kind == DO_GOSUB_LINE;
}

bool ir_is_gosub(const struct ir_statement *statement) {
    return statement->kind == DO_GOSUB || statement->kind == DO_GOSUB_LINE;
}

bool ir_falls_through(const struct ir_statement *statement) {
    const enum ir_kind kind = statement->kind;
    return kind != DO_GOTO && kind != DO_GOTO_LINE && kind != DO_RETURN && kind != DO_REPORT;
}

void ir_visit(struct ir_node *node, ir_visitor *visitor, void *context) {
    if (!node) return;
    for (size_t i = 0; i < node->count; i++)
        ir_visit(node->operands[i], visitor, context);
    visitor(node, context);
}

void ir_visit_shared(struct ir_program *program, ir_visitor *visitor, void *context) {
    for (size_t i = 0; i < program->functions.count; i++)
        if (program->functions.items[i]->used)
            ir_visit(program->functions.items[i]->body, visitor, context);
    for (size_t i = 0; i < program->data.count; i++)
        ir_visit(program->data.items[i].value, visitor, context);
}

void ir_visit_program(struct ir_program *program, ir_visitor *visitor, void *context) {
    for (size_t i = 0; i < program->statements.count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        ir_visit(statement->target, visitor, context);
        ir_visit(statement->value, visitor, context);
    }
    ir_visit_shared(program, visitor, context);
}
