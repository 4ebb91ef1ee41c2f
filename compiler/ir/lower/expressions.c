/* expressions.c: lowers expressions, and finds the variables and functions that they name. */
#include <string.h>

#include "compiler/ir/lower/lowering.h"
#include "compiler/syntax/parse.h"

enum { ZX81_PPC = 16391, SPECTRUM_PPC = 23621 };

struct ir_variable *lowering_variable(struct lowering *lowering, enum ir_variable_kind kind,
                                      const char *name) {
    struct ir_program *program = lowering->program;
    const char *key = arena_format(program->arena, "%d%s", (int)kind, name);
    uint32_t *entry = name_table_add(&lowering->variables, bytes_of_text(key), program->arena);
    if (!*entry) *entry = ir_add_variable(program, kind, name)->index + 1;
    return program->variables.items[*entry - 1];
}

struct ir_variable *lowering_hidden(struct lowering *lowering, enum ir_variable_kind kind,
                                    const char *name, const char *suffix) {
    struct ir_variable *variable = lowering_variable(
        lowering, kind, arena_format(lowering->program->arena, "%s_%s", name, suffix));
    variable->hidden = true;
    return variable;
}

struct ir_function *lowering_function(const struct lowering *lowering,
                                      const struct syntax_node *name) {
    for (size_t i = 0; i < lowering->program->functions.count; i++) {
        struct ir_function *function = lowering->program->functions.items[i];
        if (function->is_string == name->is_string && !strcmp(function->name, name->name))
            return function;
    }
    return NULL;
}

static struct ir_variable *find_parameter(const struct lowering *lowering,
                                          const struct syntax_node *node) {
    if (!lowering->function || (!node->is_string && node->operands.count)) return NULL;
    for (size_t i = 0; i < lowering->function->parameters.count; i++) {
        struct ir_variable *parameter = lowering->function->parameters.items[i];
        if ((parameter->kind == IR_TEXT_VARIABLE) == node->is_string &&
            !strcmp(parameter->name, node->name))
            return parameter;
    }
    return NULL;
}

struct ir_node *lower_converted(struct lowering *lowering, enum ir_conversion conversion,
                                const struct syntax_node *node) {
    return ir_convert(lowering->program, conversion, lower_expression(lowering, node));
}

static struct ir_node *as_string(struct ir_node *node) {
    node->is_string = true;
    return node;
}

static struct ir_node *failing(struct ir_node *node, enum ir_report report, bool is_string) {
    node->op = IR_FAIL;
    node->integer = (int32_t)report;
    node->is_string = is_string;
    return node;
}

static struct ir_node *lower_slice(struct lowering *lowering, struct ir_node *string,
                                   const struct syntax_node *part) {
    struct ir_program *program = lowering->program;
    if (part->kind != SYNTAX_RANGE)
        return as_string(ir_node(program, IR_CHARACTER, 2, string,
                                 lower_converted(lowering, CONVERT_WORD, part)));
    const struct syntax_node *from = part->operands.items[0], *to = part->operands.items[1];
    struct ir_node *first =
        from ? lower_converted(lowering, CONVERT_WORD, from) : ir_integer(program, 1);
    struct ir_node *last = to ? lower_converted(lowering, CONVERT_WORD, to) : NULL;
    return as_string(ir_node(program, IR_SLICE, last ? 3 : 2, string, first, last));
}

static struct ir_node *lower_variable(struct lowering *lowering, const struct syntax_node *node) {
    struct ir_program *program = lowering->program;
    const struct syntax_list *parts = &node->operands;
    struct ir_variable *parameter = find_parameter(lowering, node);
    if (parameter) {
        struct ir_node *value = ir_read(program, parameter);
        if (parts->count > 1) return failing(ir_node(program, IR_FAIL, 0), REPORT_NONSENSE, true);
        return parts->count ? lower_slice(lowering, value, parts->items[0]) : value;
    }
    if (!node->is_string && !parts->count)
        return ir_read(program, lowering_variable(lowering, IR_SCALAR, node->name));

    const bool ends_in_range = parts->count && parts->items[parts->count - 1]->kind == SYNTAX_RANGE;
    const size_t subscripts = parts->count - ends_in_range;
    struct ir_node *element =
        ir_wide_node(program, subscripts && !ends_in_range ? IR_ELEMENT : IR_ROW, subscripts);
    element->is_string = node->is_string;
    element->variable =
        lowering_variable(lowering, node->is_string ? IR_TEXT_VARIABLE : IR_ARRAY, node->name);
    for (size_t i = 0; i < subscripts; i++)
        element->operands[i] = lower_converted(lowering, CONVERT_WORD, parts->items[i]);
    element->integer = ends_in_range && !parts->items[subscripts]->operands.items[0];
    return ends_in_range ? lower_slice(lowering, element, parts->items[subscripts]) : element;
}

/* The arguments that suit the definition are worked out before any mismatch is reported. */
static struct ir_node *lower_call(struct lowering *lowering, const struct syntax_node *node) {
    struct ir_program *program = lowering->program;
    struct ir_function *function = lowering_function(lowering, node);
    if (!function)
        return failing(ir_node(program, IR_FAIL, 0), REPORT_FN_WITHOUT_DEF, node->is_string);
    const size_t wanted = function->parameters.count, given = node->operands.count;
    struct ir_node *call = ir_wide_node(program, IR_FN, given < wanted ? given : wanted);
    call->is_string = node->is_string;
    bool suits = given == wanted;
    for (uint16_t i = 0; i < call->count; i++) {
        call->operands[i] = lower_expression(lowering, node->operands.items[i]);
        if (call->operands[i]->is_string ==
            (function->parameters.items[i]->kind == IR_TEXT_VARIABLE))
            continue;
        call->count = i + 1U;
        suits = false;
    }
    if (!suits)
        return failing(call, wanted && !given ? REPORT_NONSENSE : REPORT_PARAMETER,
                       node->is_string);
    call->callee = function;
    return call;
}

/* VAL of a literal is the expression that it spells. */
static struct ir_node *lower_val(struct lowering *lowering, const struct syntax_node *node) {
    struct ir_program *program = lowering->program;
    const struct syntax_node *text = node->operands.items[0];
    if (text->kind == SYNTAX_STRING) {
        const struct syntax_node *spelt =
            syntax_parse_expression(program->family, text->text, program->arena);
        if (spelt && spelt->is_string == node->is_string) return lower_expression(lowering, spelt);
    }
    return ir_service(program, node->is_string ? CALL_VAL_STRING : CALL_VAL,
                      lower_expression(lowering, text), NULL);
}

struct ir_node *lower_coordinates(struct lowering *lowering, enum service_id service,
                                  const struct syntax_node *const *nodes) {
    struct ir_program *program = lowering->program;
    struct ir_node *pair[2];
    lower_operands(lowering, nodes, 2, pair);
    return ir_service(program, service, ir_convert(program, CONVERT_COORDINATE, pair[0]),
                      ir_convert(program, CONVERT_COORDINATE, pair[1]));
}

/* Compiled code does not keep the running line in PPC, but the compiler knows it. */
static struct ir_node *lower_peek(struct lowering *lowering, const struct syntax_node *argument) {
    struct ir_program *program = lowering->program;
    struct ir_node *address = lower_converted(lowering, CONVERT_WORD, argument);
    const struct syntax_line *line = &lowering->tree->lines.items[lowering->place.line];
    const int32_t position[] = {line->number & UINT8_MAX, line->number >> 8,
                                line->statements.items[lowering->place.statement].number};
    const bool zx81 = program->family == FAMILY_ZX81;
    int32_t byte = -1;
    if (!lowering->function && ir_is_integer(address->operands[0], &byte))
        byte -= zx81 ? ZX81_PPC : SPECTRUM_PPC;
    return byte >= 0 && byte < (zx81 ? 2 : 3) ? ir_integer(program, position[byte])
                                              : ir_node(program, IR_PEEK, 1, address);
}

static struct ir_node *lower_apply(struct lowering *lowering, enum number_function function,
                                   const struct syntax_node *argument) {
    struct ir_node *node =
        ir_node(lowering->program, IR_APPLY, 1, lower_expression(lowering, argument));
    node->function = function;
    return node;
}

static enum number_function maths_function(enum keyword keyword) {
    switch (keyword) {
    case KEYWORD_ABS: return NUMBER_ABS;
    case KEYWORD_SGN: return NUMBER_SGN;
    case KEYWORD_INT: return NUMBER_INT;
    case KEYWORD_SQR: return NUMBER_SQR;
    case KEYWORD_SIN: return NUMBER_SIN;
    case KEYWORD_COS: return NUMBER_COS;
    case KEYWORD_TAN: return NUMBER_TAN;
    case KEYWORD_ASN: return NUMBER_ASN;
    case KEYWORD_ACS: return NUMBER_ACS;
    case KEYWORD_ATN: return NUMBER_ATN;
    case KEYWORD_LN: return NUMBER_LN;
    default: return NUMBER_EXP;
    }
}

static struct ir_node *lower_function(struct lowering *lowering, const struct syntax_node *node) {
    struct ir_program *program = lowering->program;
    if (!node->operands.count) {
        if (node->keyword == KEYWORD_PI) return ir_number(program, number_pi());
        return node->keyword == KEYWORD_RND ? ir_node(program, IR_RND, 0)
                                            : ir_service(program, CALL_INKEY, NULL, NULL);
    }
    const struct syntax_node *argument = node->operands.items[0];
    switch (node->keyword) {
    case KEYWORD_INKEY:
        return ir_service(program, CALL_INKEY_STREAM,
                          lower_converted(lowering, CONVERT_BYTE, argument), NULL);
    case KEYWORD_POINT: return lower_coordinates(lowering, CALL_POINT, node->operands.items);
    case KEYWORD_ATTR: return lower_coordinates(lowering, CALL_ATTR, node->operands.items);
    case KEYWORD_SCREEN: return lower_coordinates(lowering, CALL_SCREEN, node->operands.items);
    case KEYWORD_VAL:
    case KEYWORD_VAL_STRING: return lower_val(lowering, node);
    case KEYWORD_CODE: return ir_node(program, IR_CODE, 1, lower_expression(lowering, argument));
    case KEYWORD_LEN: return ir_node(program, IR_LEN, 1, lower_expression(lowering, argument));
    case KEYWORD_NOT: return ir_node(program, IR_NOT, 1, lower_expression(lowering, argument));
    case KEYWORD_STR: return lower_str(lowering, argument);
    case KEYWORD_CHR:
        return as_string(
            ir_node(program, IR_CHR, 1, lower_converted(lowering, CONVERT_BYTE, argument)));
    case KEYWORD_PEEK: return lower_peek(lowering, argument);
    case KEYWORD_IN:
        return ir_service(program, CALL_IN, lower_converted(lowering, CONVERT_WORD, argument),
                          NULL);
    case KEYWORD_USR:
        if (argument->is_string)
            return ir_service(program, CALL_USR_UDG, lower_expression(lowering, argument), NULL);
        return ir_service(program, CALL_USR, lower_converted(lowering, CONVERT_WORD, argument),
                          NULL);
    default: return lower_apply(lowering, maths_function(node->keyword), argument);
    }
}

static struct ir_node *lower_binary(struct lowering *lowering, const struct syntax_node *node) {
    struct ir_node *pair[2];
    lower_operands(lowering, node->operands.items, 2, pair);
    if (node->kind == SYNTAX_BINARY)
        return ir_operate(lowering->program, node->operation, pair[0], pair[1]);
    struct ir_node *logic =
        ir_node(lowering->program, node->kind == SYNTAX_AND ? IR_AND : IR_OR, 2, pair[0], pair[1]);
    logic->is_string = node->is_string;
    return logic;
}

struct ir_node *lower_expression(struct lowering *lowering, const struct syntax_node *node) {
    switch (node->kind) {
    case SYNTAX_NUMBER: return ir_number(lowering->program, node->number);
    case SYNTAX_STRING: return ir_string(lowering->program, node->text);
    case SYNTAX_VARIABLE: return lower_variable(lowering, node);
    case SYNTAX_SLICE:
        return lower_slice(lowering, lower_expression(lowering, node->operands.items[0]),
                           node->operands.items[1]);
    case SYNTAX_NEGATE: return lower_apply(lowering, NUMBER_NEGATE, node->operands.items[0]);
    case SYNTAX_FUNCTION: return lower_function(lowering, node);
    case SYNTAX_FN: return lower_call(lowering, node);
    default: return lower_binary(lowering, node);
    }
}
