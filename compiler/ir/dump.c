#include "compiler/ir/dump.h"

#include <inttypes.h>

#include "tokenizer/charset.h"

#define NAME_AS_TEXT(name) #name,
static const char *const op_names[] = {IR_OPS(NAME_AS_TEXT)};
static const char *const kind_names[] = {IR_KINDS(NAME_AS_TEXT)};
static const char *const operators[] = {"+", "-", "*", "/", "^", "=", "<>", "<", "<=", ">", ">="};
static const char *const functions[] = {"-",   "ABS", "SGN", "INT", "SQR", "SIN", "COS",
                                        "TAN", "ASN", "ACS", "ATN", "LN",  "EXP"};
static const char *const conversions[] = {"word", "byte", "signed_byte", "coordinate"};

static void dump_head(const struct ir_program *program, const struct ir_node *node,
                      struct buffer *out) {
    const struct ir_variable *variable = ir_variable_of(node);
    switch (node->op) {
    case IR_NUMBER: buffer_format(out, "%.10g", number_to_double(node->value.constant)); return;
    case IR_STRING:
        buffer_add_byte(out, '"');
        charset_decode(program->family, node->text, out);
        buffer_add_byte(out, '"');
        return;
    case IR_OPERATE: buffer_add_text(out, operators[node->operation]); return;
    case IR_APPLY: buffer_add_text(out, functions[node->function]); return;
    case IR_CONVERT: buffer_add_text(out, conversions[node->conversion]); return;
    case IR_SERVICE: buffer_add_text(out, service_get(node->service)->routine); return;
    case IR_FN: buffer_format(out, "FN %s", node->callee->name); return;
    case IR_VARIABLE:
    case IR_ELEMENT:
    case IR_ROW: break;
    default:
        buffer_add_text(out, op_names[node->op]);
        if (node->integer) buffer_format(out, " %" PRId32, node->integer);
        if (variable) buffer_add_byte(out, ' ');
    }
    if (variable)
        buffer_format(out, "%s%s", variable->name, variable->kind == IR_TEXT_VARIABLE ? "$" : "");
}

static void dump_node(const struct ir_program *program, const struct ir_node *node,
                      struct buffer *out) {
    dump_head(program, node, out);
    if (node->may_be_unset || node->needs_check) buffer_add_byte(out, '?');
    if (node->op == IR_VARIABLE && !node->is_string && value_is_short(node->value))
        buffer_format(out, "[%.0f..%.0f]", node->value.low, node->value.high);
    for (size_t i = 0; i < node->count; i++) {
        buffer_add_text(out, i ? ", " : "(");
        dump_node(program, node->operands[i], out);
    }
    if (node->count) buffer_add_byte(out, ')');
}

void ir_dump(const struct ir_program *program, struct buffer *out) {
    for (size_t i = 0; i < program->statements.count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable || statement->kind == DO_NOTHING) continue;
        const unsigned line =
            statement->line == IR_NO_LINE ? 0 : program->lines.items[statement->line].number;
        buffer_format(out, "%5zu %4u:%u %s", i, line, statement->number,
                      kind_names[statement->kind]);
        const struct ir_node *trees[] = {statement->target, statement->value};
        for (size_t tree = 0; tree < COUNT_OF(trees); tree++) {
            if (!trees[tree]) continue;
            buffer_add_byte(out, ' ');
            dump_node(program, trees[tree], out);
        }
        if (statement->kind == DO_BRANCH)
            buffer_add_text(out, statement->sense ? " if true" : " if false");
        if (statement->kind == DO_REPORT) buffer_format(out, " %d", (int)statement->report);
        if (ir_has_jump(statement)) buffer_format(out, " -> %" PRIu32, statement->jump);
        buffer_add_byte(out, '\n');
    }
}
