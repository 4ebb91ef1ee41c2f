#include "compiler/syntax/build.h"
#include "compiler/syntax/scanner.h"
#include "tokenizer/charset.h"

void syntax_add_operand(struct syntax_parser *parser, const struct syntax_node *operand) {
    if (!parser->statement.error) VECTOR_PUSH(parser->arena, parser->statement.operands, operand);
}

struct syntax_node *syntax_append(struct syntax_parser *parser, struct syntax_node *node,
                                  const struct syntax_node *operand) {
    VECTOR_PUSH(parser->arena, node->operands, operand);
    if (operand && operand->height >= node->height) node->height = operand->height + 1;
    if (node->height > SYNTAX_MAX_DEPTH) syntax_fail_too_deep(parser, node->offset);
    return node;
}

struct syntax_node *syntax_as(enum syntax_kind kind, struct syntax_node *node) {
    node->kind = kind;
    if (kind == SYNTAX_CLAUSE) node->is_string = false;
    return node;
}

static struct syntax_node *new_node(struct syntax_parser *parser, enum syntax_kind kind,
                                    size_t offset) {
    struct syntax_node *node = ARENA_NEW(parser->arena, struct syntax_node);
    *node = (struct syntax_node){.kind = kind, .offset = offset, .height = 1};
    return node;
}

struct syntax_node *syntax_typed(struct syntax_parser *parser, struct syntax_node *node,
                                 bool is_string) {
    if (node->is_string != is_string)
        syntax_fail(parser, node->offset, "expected a %s, not a %s",
                    is_string ? "string" : "number", is_string ? "number" : "string");
    return node;
}

struct syntax_node *syntax_like(struct syntax_parser *parser, struct syntax_node *node,
                                const struct syntax_node *model) {
    return syntax_typed(parser, node, model->is_string);
}

struct syntax_node *syntax_letter(struct syntax_parser *parser, struct syntax_node *name,
                                  const char *owner) {
    if (name->name[1]) syntax_fail(parser, name->offset, "the name of %s is one letter", owner);
    return name;
}

struct syntax_node *syntax_counter(struct syntax_parser *parser, struct syntax_node *name) {
    return syntax_letter(parser, syntax_typed(parser, name, false), "a loop's variable");
}

struct syntax_node *syntax_dimensions(struct syntax_parser *parser, struct syntax_node *array) {
    const struct syntax_node *last = array->operands.items[array->operands.count - 1];
    if (last->kind == SYNTAX_RANGE) syntax_fail(parser, last->offset, "expected a size");
    return array;
}

struct syntax_node *syntax_plus(struct syntax_parser *parser, const struct syntax_node *plus,
                                struct syntax_node *operand) {
    if (parser->family == FAMILY_ZX81)
        syntax_fail(parser, plus->offset, "the ZX81 takes '+' only between two values");
    return operand;
}

/* After a closing bracket the ZX81 looks for an operator without skipping spaces. */
struct syntax_node *syntax_group(struct syntax_parser *parser, struct syntax_node *inner,
                                 const struct syntax_node *bracket) {
    size_t after = bracket->offset + 1;
    if (parser->family == FAMILY_ZX81 && after < parser->end &&
        parser->text[after] == charset_of(FAMILY_ZX81)->space && syntax_operator_follows(parser))
        syntax_fail(parser, after, "the ZX81 takes no space between ')' and an operator");
    return inner;
}

static bool takes_strings(enum number_operator operation) {
    return operation == NUMBER_ADD || operation >= NUMBER_EQUAL;
}

struct syntax_node *syntax_binary(struct syntax_parser *parser, struct syntax_node *left,
                                  struct syntax_node *sign, struct syntax_node *right) {
    bool on_strings =
        sign->kind == SYNTAX_BINARY && takes_strings(sign->operation) && left->is_string;
    if (sign->keyword == KEYWORD_AND) {
        sign->kind = SYNTAX_AND;
        sign->is_string = left->is_string;
    } else {
        if (sign->keyword == KEYWORD_OR) sign->kind = SYNTAX_OR;
        syntax_typed(parser, left, on_strings);
        sign->is_string = on_strings && sign->operation == NUMBER_ADD;
    }
    sign->offset = left->offset;
    syntax_append(parser, sign, left);
    return syntax_append(parser, sign, syntax_typed(parser, right, on_strings));
}

struct syntax_node *syntax_negation(struct syntax_parser *parser, struct syntax_node *minus,
                                    struct syntax_node *operand) {
    return syntax_append(parser, syntax_as(SYNTAX_NEGATE, minus),
                         syntax_typed(parser, operand, false));
}

struct syntax_node *syntax_function(struct syntax_parser *parser, struct syntax_node *function,
                                    struct syntax_node *argument) {
    enum keyword keyword = function->keyword;
    bool wants_string = keyword == KEYWORD_CODE || keyword == KEYWORD_LEN ||
                        keyword == KEYWORD_VAL || keyword == KEYWORD_VAL_STRING;
    if (keyword != KEYWORD_USR || parser->family != FAMILY_SPECTRUM)
        syntax_typed(parser, argument, wants_string);
    return syntax_append(parser, function, argument);
}

struct syntax_node *syntax_call(struct syntax_node *keyword, const struct syntax_node *name) {
    keyword->name = name->name;
    keyword->is_string = name->is_string;
    return syntax_as(SYNTAX_FN, keyword);
}

struct syntax_node *syntax_subscript(struct syntax_parser *parser, struct syntax_node *variable,
                                     const struct syntax_node *position) {
    const struct syntax_list *before = &variable->operands;
    if (before->count > 0 && before->items[before->count - 1]->kind == SYNTAX_RANGE)
        syntax_fail(parser, before->items[before->count - 1]->offset,
                    "only the last subscript can be a slice");
    if (position->kind == SYNTAX_RANGE && !variable->is_string)
        syntax_fail(parser, position->offset, "expected a subscript: only a string can be sliced");
    return syntax_append(parser, variable, position);
}

struct syntax_node *syntax_slice(struct syntax_parser *parser, const struct syntax_node *string,
                                 struct syntax_node *bracket) {
    if (!string->is_string)
        syntax_fail(parser, bracket->offset, "expected an operator: only a string can be sliced");
    bracket->is_string = true;
    bracket->offset = string->offset;
    return syntax_append(parser, syntax_as(SYNTAX_SLICE, bracket), string);
}

struct syntax_node *syntax_range(struct syntax_parser *parser, const struct syntax_node *from,
                                 const struct syntax_node *keyword, const struct syntax_node *to) {
    const struct syntax_node *first = from ? from : keyword;
    struct syntax_node *range =
        new_node(parser, SYNTAX_RANGE, first ? first->offset : parser->token_offset);
    return syntax_append(parser, syntax_append(parser, range, from), to);
}

struct syntax_node *syntax_answer(struct syntax_parser *parser, const struct syntax_node *line,
                                  struct syntax_node *target) {
    struct syntax_node *answer = new_node(parser, SYNTAX_ANSWER, (line ? line : target)->offset);
    if (line) answer->keyword = KEYWORD_LINE;
    return syntax_append(parser, answer, line ? syntax_typed(parser, target, true) : target);
}
