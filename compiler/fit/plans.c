#include "compiler/fit/plans.h"

enum { NEVER = UINT8_MAX };

static const struct plan plans[] = {
    {{1, 0}, false, 16384},    {{2, 0}, false, 16384},    {{2, 1}, false, 3072},
    {{3, 1}, false, 3072},     {{3, 2}, false, 2048},     {{4, 3}, false, 2048},
    {{6, 4}, false, 2048},     {{NEVER, 3}, false, 2048}, {{NEVER, 6}, false, 2048},
    {{2, 1}, true, 2048},      {{3, 2}, true, 2048},      {{NEVER, 3}, true, 2048},
    {{NEVER, NEVER}, true, 0},
};

const struct plan *plan_fastest(void) {
    return plans;
}

const struct plan *plan_after(size_t skipped) {
    return skipped < COUNT_OF(plans) ? &plans[skipped] : plan_smallest();
}

const struct plan *plan_smallest(void) {
    return &plans[COUNT_OF(plans) - 1];
}

struct tally {
    int32_t nodes, text;
};

static void count_node(struct ir_node *node, void *context) {
    struct tally *tally = context;
    /* Whatever is not proved short may be generated twice. */
    tally->nodes += node->is_string || value_is_short(node->value) ? 1 : 2;
    if (node->op == IR_STRING) tally->text += (int32_t)node->text.size;
}

int32_t plan_estimate(const struct plan *plan, const struct ir_program *program) {
    enum { FAST_TENTHS = 65, SMALL_TENTHS = 30, PACKED_TENTHS = 9 }; /* of a byte, for each node */
    int32_t tenths = 0;
    for (size_t i = 0; i < program->statements.count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable || statement->kind == DO_NOTHING) continue;
        struct tally tally = {1, 0};
        ir_visit(statement->target, count_node, &tally);
        ir_visit(statement->value, count_node, &tally);
        tenths += 10 * tally.text +
                  tally.nodes * (statement->depth >= plan->code.fast_depth     ? FAST_TENTHS
                                 : statement->depth >= plan->code.native_depth ? SMALL_TENTHS
                                                                               : PACKED_TENTHS);
    }
    return tenths / 10;
}
