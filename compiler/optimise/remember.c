/* remember.c: common subexpressions and loop invariants, both by one means. A result is worked out
   where it stands, and reused until an assignment marks it stale. Nothing is moved, so every report
   still comes at its own statement, and jumps and GOSUBs need no thought. */
#include <math.h>

#include "compiler/optimise/optimise.h"

enum { BUCKETS = 1021, TURNS_A_LOOP = 8, MOST_RESULTS = 64 };

/* A result must be wanted this much more often than it goes stale. */
static const double worthwhile = 1.5;

struct result {
    const struct ir_node *tree;
    double uses;
    struct ir_variable *kept;
};

struct memory {
    struct ir_program *program;
    double *assignments; /* by variable index: how often, by the same estimate as `uses` */
    VECTOR(struct result) buckets[BUCKETS];
    size_t kept;
    uint8_t depth; /* of the statement in hand */
};

/* Zero unless the tree is arithmetic on scalars alone. */
static uint32_t hash_of(const struct ir_node *node) {
    if (node->op == IR_NUMBER)
        return 1U + word_at(node->value.constant.bytes) + word_at(node->value.constant.bytes + 2);
    if (node->is_string) return 0;
    if (node->op == IR_VARIABLE) return 1 + node->variable->index;
    if (node->op != IR_OPERATE && node->op != IR_APPLY) return 0;
    uint32_t hash = (uint32_t)node->integer;
    for (size_t i = 0; i < node->count; i++) {
        const uint32_t operand = hash_of(node->operands[i]);
        if (!operand) return 0;
        hash = hash * 31 + operand;
    }
    return hash % BUCKETS + 1;
}

/* Integers are left alone: they are cheap, and a kept result cannot be guessed to be a word. */
static bool is_costly(const struct ir_node *node) {
    if (node->value.flags & VALUE_WHOLE || (node->op != IR_OPERATE && node->op != IR_APPLY))
        return false;
    if (node->op == IR_APPLY ? node->function > NUMBER_INT : node->operation >= NUMBER_MULTIPLY)
        return true;
    return is_costly(node->operands[0]) || is_costly(node->operands[node->count - 1]);
}

static struct result *result_of(struct memory *memory, const struct ir_node *node) {
    const uint32_t hash = ir_is_small(node) && is_costly(node) ? hash_of(node) : 0;
    if (!hash) return NULL;
    for (size_t i = 0;; i++) {
        if (i == memory->buckets[hash - 1].count)
            VECTOR_PUSH(memory->program->arena, memory->buckets[hash - 1],
                        (struct result){ir_copy(memory->program, node), 0, NULL});
        if (ir_same(memory->buckets[hash - 1].items[i].tree, node))
            return &memory->buckets[hash - 1].items[i];
    }
}

static void count_use(struct ir_node *node, void *context) {
    struct memory *memory = context;
    struct result *result = result_of(memory, node);
    if (result) result->uses += pow(TURNS_A_LOOP, memory->depth);
}

static double staleness(const struct memory *memory, const struct ir_node *node) {
    double most = node->op == IR_VARIABLE ? memory->assignments[node->variable->index] : 0;
    for (size_t i = 0; i < node->count; i++)
        most = fmax(most, staleness(memory, node->operands[i]));
    return most;
}

static void depend_on(struct ir_program *program, struct ir_variable *kept,
                      const struct ir_node *node) {
    for (size_t i = 0; i < node->count; i++)
        depend_on(program, kept, node->operands[i]);
    if (node->op != IR_VARIABLE) return;
    const size_t count = node->variable->dependants.count;
    if (!count || node->variable->dependants.items[count - 1] != kept)
        VECTOR_PUSH(program->arena, node->variable->dependants, kept);
}

static struct ir_variable *add_hidden(struct ir_program *program, const char *name,
                                      enum ir_storage storage) {
    struct ir_variable *variable = ir_add_variable(program, IR_SCALAR, name);
    variable->hidden = variable->used = true;
    variable->storage = storage;
    return variable;
}

/* Takes the largest trees that are worth it. */
static void remember_within(struct memory *memory, struct ir_node **tree) {
    struct ir_node *node = *tree;
    if (!node) return;
    struct result *result = result_of(memory, node);
    if (result && !result->kept && memory->kept < MOST_RESULTS &&
        result->uses > worthwhile * staleness(memory, node)) {
        result->kept = add_hidden(memory->program, "result", STORE_NUMBER);
        result->kept->valid = add_hidden(memory->program, "valid", STORE_BYTE);
        depend_on(memory->program, result->kept, node);
        memory->kept++;
    }
    if (!result || !result->kept) {
        for (size_t i = 0; i < node->count; i++)
            remember_within(memory, &node->operands[i]);
        return;
    }
    if (memory->depth > result->kept->depth) result->kept->depth = memory->depth;
    *tree = ir_node(memory->program, IR_REMEMBER, 1, node);
    (*tree)->variable = result->kept;
    (*tree)->value = node->value;
}

void remember_results(struct ir_program *program) {
    struct memory *memory = ARENA_NEW(program->arena, struct memory);
    memory->program = program;
    memory->assignments = ARENA_ARRAY(program->arena, double, program->variables.count);
    for (size_t i = 0; i < program->statements.count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        if (!statement->reachable) continue;
        const struct ir_variable *assigned = ir_assigned(statement);
        if (assigned) memory->assignments[assigned->index] += pow(TURNS_A_LOOP, statement->depth);
        memory->depth = statement->depth;
        if (statement->depth) ir_visit(statement->value, count_use, memory);
    }
    for (size_t i = 0; i < program->statements.count; i++) {
        struct ir_statement *statement = &program->statements.items[i];
        memory->depth = statement->depth;
        if (statement->reachable && statement->depth) remember_within(memory, &statement->value);
    }
}
