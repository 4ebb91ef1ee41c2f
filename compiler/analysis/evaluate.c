#include "compiler/analysis/evaluate.h"

#include <math.h>

#include "compiler/ir/idiom.h"

enum {
    LONGEST_PLAIN_STRING = 0x5FFF,  /* the runtime's STRING_PAGES */
    LARGEST_NUMERIC_BOUND = 0x40FF, /* the runtime's NUMBER_BOUND_PAGES */
    LONGEST_DIGITS = 32
};

struct evaluation evaluation_new(const struct ir_program *program) {
    struct evaluation evaluation = {.program = program, .data = value_none()};
    for (size_t i = 0; i < program->data.count; i++) {
        const struct ir_node *item = program->data.items[i].value;
        if (item && !item->is_string) evaluation.data = value_join(evaluation.data, item->value);
    }
    if (value_is_none(evaluation.data)) evaluation.data = value_integers(0, 0);
    return evaluation;
}

static struct value *fact_of(const struct evaluation *evaluation,
                             const struct ir_variable *variable) {
    return evaluation->state ? facts_find(evaluation->facts, evaluation->state, variable) : NULL;
}

static struct value known_value(const struct evaluation *evaluation,
                                const struct ir_variable *variable) {
    const struct value *fact = fact_of(evaluation, variable);
    if (fact) return *fact;
    if (variable->parameter) return value_any(true);
    struct value value = evaluation->storage_chosen ? variable->stored : value_any(true);
    value.flags |= VALUE_UNSET;
    return value;
}

/* A read that does not give report 2 proves that the variable is set. */
static struct value read_variable(struct evaluation *evaluation, struct ir_node *node) {
    struct value value = known_value(evaluation, node->variable);
    /* A limit and a step are set with their loop's address, which NEXT checks first. */
    node->may_be_unset =
        value.flags & VALUE_UNSET && !(node->variable->hidden && node->variable->kind == IR_SCALAR);
    if (node->may_be_unset) node->traits |= TRAIT_FAILS;
    struct value *fact = fact_of(evaluation, node->variable);
    if (fact) fact->flags &= (uint8_t)~VALUE_UNSET;
    value.flags &= (uint8_t)~VALUE_UNSET;
    value.low_growth = value.high_growth = 0;
    return value_is_none(value) ? value_integers(0, 0) : value;
}

static struct value operand(struct evaluation *evaluation, struct ir_node *node, size_t index) {
    const struct value value = evaluate(evaluation, node->operands[index]);
    node->traits |= node->operands[index]->traits;
    return value;
}

static void require(struct evaluation *evaluation, struct ir_node *node,
                    const struct ir_node *checked, float low, float high) {
    if (!value_lies_within(checked->value, low, high)) {
        node->needs_check = true;
        node->traits |= TRAIT_FAILS;
    }
    narrow_to_range(evaluation, checked, low, high);
}

static struct value whole_string_length(const struct ir_variable *variable) {
    return value_integers(0, variable->dimensioned || variable->parameter ? VALUE_WORD_MAX
                                                                          : LONGEST_PLAIN_STRING);
}

static struct value evaluate_element(struct evaluation *evaluation, struct ir_node *node) {
    const struct ir_variable *variable = node->variable;
    const struct value element = read_variable(evaluation, node);
    const float largest = node->is_string ? VALUE_WORD_MAX : LARGEST_NUMERIC_BOUND;
    if (!variable->bounds) node->traits |= TRAIT_FAILS;
    for (size_t i = 0; i < node->count; i++) {
        operand(evaluation, node, i);
        require(evaluation, node, node->operands[i], 1,
                variable->bounds ? (float)variable->bounds[i] : largest);
    }
    if (!node->is_string) return element;
    if (!variable->bounds) return value_integers(0, VALUE_WORD_MAX);
    const uint16_t length =
        node->count == variable->rank ? 1 : variable->bounds[variable->rank - 1];
    return value_integers(length, length);
}

static struct value evaluate_slice(struct evaluation *evaluation, struct ir_node *node) {
    const struct value length = operand(evaluation, node, 0);
    const struct value from = operand(evaluation, node, 1);
    if (node->op == IR_CHARACTER) {
        node->needs_check = !value_lies_within(from, 1, length.low);
        if (node->needs_check) node->traits |= TRAIT_FAILS;
        narrow_to_range(evaluation, node->operands[1], 1, length.high);
        return value_integers(1, 1);
    }
    const struct value to = node->count > 2 ? operand(evaluation, node, 2) : length;
    node->needs_check = from.low < 1 || (node->count > 2 && to.high > length.low);
    if (node->needs_check) node->traits |= TRAIT_FAILS;
    const float longest = fmaxf(0, fminf(to.high - from.low + 1, length.high));
    return value_integers(fminf(longest, fmaxf(0, to.low - from.high + 1)), longest);
}

static bool is_word_division(const struct idiom_division *division) {
    return value_is_short(division->dividend->value) &&
           value_is_short_within(division->divisor->value, 1, VALUE_SIGNED_MAX);
}

static struct value evaluate_operation(struct evaluation *evaluation, struct ir_node *node) {
    const struct value left = operand(evaluation, node, 0);
    const struct value right = operand(evaluation, node, 1);
    if (node->is_string) {
        node->traits |= TRAIT_TEMPORARIES;
        return value_integers(fminf(left.low + right.low, VALUE_WORD_MAX),
                              fminf(left.high + right.high, VALUE_WORD_MAX));
    }
    if (node->operands[0]->is_string) {
        node->traits |= TRAIT_TEMPORARIES * (node->operands[0]->op != IR_VARIABLE);
        return value_integers(0, 1);
    }
    bool may_fail = false;
    const struct value result =
        value_operate(evaluation->program->family, node->operation, left, right, &may_fail);
    if (may_fail) node->traits |= TRAIT_FAILS;
    if (node->operation == NUMBER_POWER) node->traits |= TRAIT_SLOW;
    struct idiom_division division;
    /* The product stays in the short form, so the difference does too. */
    if (!value_is_constant(result) && idiom_remainder(node, &division) &&
        is_word_division(&division)) {
        const struct value dividend = division.dividend->value;
        return value_integers(0, fminf(division.divisor->value.high - 1,
                                       dividend.low < 0 ? INFINITY : dividend.high));
    }
    return result;
}

static struct value evaluate_function(struct evaluation *evaluation, struct ir_node *node) {
    bool may_fail = false;
    const struct value result = value_apply(evaluation->program->family, node->function,
                                            operand(evaluation, node, 0), &may_fail);
    if (may_fail) node->traits |= TRAIT_FAILS;
    if (node->function > NUMBER_INT) node->traits |= TRAIT_SLOW;
    struct idiom_division division;
    if (idiom_quotient(node, &division) && is_word_division(&division)) {
        const struct value a = division.dividend->value, b = division.divisor->value;
        return value_integers(floor((double)a.low / (a.low < 0 ? b.low : b.high)),
                              floor((double)a.high / (a.high < 0 ? b.high : b.low)));
    }
    return result;
}

/* `a AND b` is a, or nothing if b is zero; `a OR b` is a, or 1 if b is not zero. */
static struct value evaluate_logic(struct evaluation *evaluation, struct ir_node *node) {
    const struct value left = operand(evaluation, node, 0);
    const struct value right = operand(evaluation, node, 1);
    const bool is_and = node->op == IR_AND;
    const bool may_keep = is_and ? value_may_be_nonzero(right) : value_may_be_zero(right);
    const bool may_replace = is_and ? value_may_be_zero(right) : value_may_be_nonzero(right);
    return value_join(may_keep ? left : value_none(),
                      may_replace ? value_integers(!is_and, !is_and) : value_none());
}

static struct value evaluate_conversion(struct evaluation *evaluation, struct ir_node *node) {
    const struct value value = operand(evaluation, node, 0);
    if (node->conversion == CONVERT_COORDINATE && value_is_signed(value)) return value;
    const float low =
        node->conversion == CONVERT_WORD || node->conversion == CONVERT_BYTE ? 0 : -VALUE_BYTE_MAX;
    const float high = node->conversion == CONVERT_WORD ? VALUE_WORD_MAX : VALUE_BYTE_MAX;
    require(evaluation, node, node->operands[0], low, high);
    int32_t rounded = 0;
    if (value_is_constant(value) &&
        number_round(evaluation->program->family, value.constant, &rounded) &&
        (float)rounded >= low && (float)rounded <= high && (rounded || value.low >= 0))
        return value_integers(rounded, rounded);
    return value_integers(fminf(fmaxf(floorf(value.low), low), high),
                          fmaxf(fminf(ceilf(value.high), high), low));
}

static struct value evaluate_loop_done(struct evaluation *evaluation, struct ir_node *node) {
    const struct value counter = operand(evaluation, node, 0);
    const struct value limit = operand(evaluation, node, 1);
    const struct value step = operand(evaluation, node, 2);
    struct value done = value_none();
    bool may_fail = false;
    if (step.high >= 0)
        done =
            value_operate(evaluation->program->family, NUMBER_GREATER, counter, limit, &may_fail);
    if (may_fail) node->traits |= TRAIT_FAILS;
    if (step.low < 0)
        done = value_join(done, value_operate(evaluation->program->family, NUMBER_LESS, counter,
                                              limit, &may_fail));
    if (may_fail) node->traits |= TRAIT_FAILS;
    return value_is_short(done) ? done : value_integers(0, 1);
}

static struct value evaluate_service(struct evaluation *evaluation, struct ir_node *node) {
    const struct service *service = service_get(node->service);
    if (service->flags & SERVICE_FAILS) node->traits |= TRAIT_FAILS;
    if (!(service->flags & SERVICE_REPEATABLE)) node->traits |= TRAIT_EFFECTS;
    if (service->flags & SERVICE_TEMPORARIES) node->traits |= TRAIT_TEMPORARIES;
    if (service->flags & SERVICE_SLOW) node->traits |= TRAIT_SLOW;
    if (node->service == CALL_READ_NUMBER || node->service == CALL_READ_INTEGER)
        return evaluation->data;
    if (node->service == CALL_INKEY) return value_integers(0, 1);
    if (service->result == PASS_NUMBER) return value_any(true);
    return value_integers(0, service->result == PASS_BYTE ? VALUE_BYTE_MAX : VALUE_WORD_MAX);
}

/* For nodes that learn nothing from one operand before the next is worked out. */
static struct value evaluate_plain(struct evaluation *evaluation, struct ir_node *node) {
    for (size_t i = 0; i < node->count; i++)
        operand(evaluation, node, i);
    const struct value first = node->count ? node->operands[0]->value : value_none();
    switch (node->op) {
    case IR_NOT: return value_integers(!value_may_be_nonzero(first), value_may_be_zero(first));
    case IR_NO_FRACTION:
        return value_integers(value_is_short(first) || first.low >= 1 || first.high <= -1, 1);
    case IR_RND:
        node->traits |= TRAIT_EFFECTS;
        return value_reals(0, VALUE_WORD_MAX / (VALUE_WORD_MAX + 1.0), false);
    case IR_LEN: return first;
    case IR_PEEK:
    case IR_CODE: return value_integers(0, VALUE_BYTE_MAX);
    case IR_CHR: return value_integers(1, 1);
    case IR_STR:
        /* It cannot fail, but must not be skipped: it resets the Spectrum's temporary colours. */
        if (evaluation->program->family == FAMILY_SPECTRUM) node->traits |= TRAIT_FAILS;
        return value_integers(1, LONGEST_DIGITS);
    case IR_DIGITS: return value_integers(1, LONGEST_DIGITS);
    case IR_FN:
        node->traits |= TRAIT_FAILS | TRAIT_EFFECTS | TRAIT_TEMPORARIES | TRAIT_SLOW;
        return node->is_string ? value_integers(0, VALUE_WORD_MAX) : node->callee->body->value;
    case IR_DISPLACE:
        node->traits |= TRAIT_FAILS | TRAIT_EFFECTS | TRAIT_TEMPORARIES;
        return node->is_string ? value_integers(0, VALUE_WORD_MAX) : value_any(false);
    case IR_SERVICE: return evaluate_service(evaluation, node);
    default: node->traits |= TRAIT_FAILS; return value_integers(0, 0);
    }
}

static struct value evaluate_node(struct evaluation *evaluation, struct ir_node *node) {
    switch (node->op) {
    case IR_NUMBER:
    case IR_STRING: return node->value;
    case IR_LABEL: return value_integers(node->integer, node->integer);
    case IR_VARIABLE: {
        const struct value value = read_variable(evaluation, node);
        return node->is_string ? whole_string_length(node->variable) : value;
    }
    case IR_ELEMENT:
    case IR_ROW: return evaluate_element(evaluation, node);
    case IR_SLICE:
    case IR_CHARACTER: return evaluate_slice(evaluation, node);
    case IR_OPERATE: return evaluate_operation(evaluation, node);
    case IR_APPLY: return evaluate_function(evaluation, node);
    case IR_AND:
    case IR_OR: return evaluate_logic(evaluation, node);
    case IR_CONVERT: return evaluate_conversion(evaluation, node);
    case IR_LOOP_DONE: return evaluate_loop_done(evaluation, node);
    default: return evaluate_plain(evaluation, node);
    }
}

struct value evaluate(struct evaluation *evaluation, struct ir_node *node) {
    node->traits = 0;
    node->needs_check = false;
    node->value = evaluate_node(evaluation, node);
    return node->value;
}

static struct value saved_value(enum family family, const struct variable *saved) {
    struct value value = value_integers(0, 0);
    for (size_t at = 0; saved->kind == VARIABLE_NUMBER_ARRAY && at < saved->data.size;
         at += NUMBER_SIZE) {
        struct number element;
        for (size_t i = 0; i < NUMBER_SIZE; i++)
            element.bytes[i] = saved->data.data[at + i];
        value = value_join(value, value_constant(family, element));
    }
    return value;
}

void evaluate_statement(struct evaluation *evaluation, struct ir_statement *statement) {
    struct ir_node *target = statement->target;
    const struct ir_variable *variable = ir_assigned(statement);
    struct value stored = value_integers(0, 0);
    const bool replaces = statement->kind != DO_ASSIGN || !target->count;
    if (statement->kind == DO_SAVED) {
        stored = target->value = saved_value(evaluation->program->family, target->variable->saved);
    } else if (variable && target && replaces) {
        target->may_be_unset = known_value(evaluation, variable).flags & VALUE_UNSET;
        target->traits = 0;
        for (size_t i = 0; i < target->count; i++)
            operand(evaluation, target, i);
    } else if (target) {
        evaluate(evaluation, target);
    }
    if (statement->value) {
        const struct value value = evaluate(evaluation, statement->value);
        if (!statement->value->is_string) stored = target ? value : value_any(true);
    }
    if (statement->kind == DO_CLEAR && evaluation->state)
        facts_clear(evaluation->facts, evaluation->state);
    struct value *fact = variable ? fact_of(evaluation, variable) : NULL;
    if (fact) *fact = replaces ? stored : value_join(*fact, stored);
}
