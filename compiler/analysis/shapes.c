/* shapes.c: finds the arrays that always have one shape, so that they can lie at fixed addresses.
 */
#include <string.h>

#include "compiler/analysis/analysis.h"

struct shape {
    bool seen, rank_varies, bounds_vary;
    size_t rank;
    const uint16_t *bounds;
};

static void note_shape(struct shape *shape, size_t rank, const uint16_t *bounds) {
    if (!shape->seen)
        *shape = (struct shape){true, shape->rank_varies, shape->bounds_vary, rank, bounds};
    shape->rank_varies |= rank != shape->rank || rank > UINT8_MAX;
    shape->bounds_vary |= shape->rank_varies || !bounds || !shape->bounds ||
                          memcmp(bounds, shape->bounds, rank * sizeof *bounds) != 0;
}

/* Null unless they are constants that DIM accepts. */
static const uint16_t *constant_bounds(const struct ir_program *program,
                                       const struct ir_node *element) {
    uint16_t *bounds = ARENA_ARRAY(program->arena, uint16_t, element->count);
    for (size_t i = 0; i < element->count; i++) {
        int32_t bound = 0;
        if (!ir_is_integer(element->operands[i], &bound) || bound < 1) return NULL;
        bounds[i] = (uint16_t)bound;
    }
    return bounds;
}

static void note_definition(const struct ir_program *program, const struct ir_statement *statement,
                            struct shape *shape) {
    if (statement->kind == DO_DIM) {
        note_shape(shape, statement->target->count, constant_bounds(program, statement->target));
    } else if (statement->kind == DO_SAVED) {
        const struct variable *saved = statement->target->variable->saved;
        if (saved->kind == VARIABLE_STRING)
            shape->rank_varies = true;
        else
            note_shape(shape, saved->dimension_count, saved->dimensions);
    } else if (statement->kind != DO_ASSIGN) { /* LOAD ... DATA */
        shape->seen = shape->rank_varies = true;
    } else if (ir_assigns_whole_string(statement) && statement->target->may_be_unset) {
        shape->rank_varies = true; /* it may make a plain string */
    }
}

/* A use with the wrong number of subscripts is left to the runtime to report. */
static void note_use(struct ir_node *node, void *context) {
    const struct ir_variable *variable = ir_variable_of(node);
    if (!variable) return;
    struct shape *shape = &((struct shape *)context)[variable->index];
    if (node->op == IR_SERVICE) shape->bounds_vary = true; /* the tape routines need the heap */
    const bool picks_row = node->is_string && node->count + 1U == shape->rank;
    if (node->op == IR_ROW) shape->rank_varies |= !picks_row;
    if (node->op == IR_ELEMENT) shape->rank_varies |= !picks_row && node->count != shape->rank;
}

/* One that could never be made must fail when its DIM is run, and not before. */
static bool could_fit(const struct ir_program *program, const struct ir_variable *variable,
                      const struct shape *shape) {
    const struct machine *machine = program->source->machine;
    const double room =
        machine->ram_start + program->source->ram_kb * 1024.0 - machine->program_start;
    double size = variable->kind == IR_ARRAY ? NUMBER_SIZE : 1;
    for (size_t i = 0; i < shape->rank; i++)
        size *= shape->bounds[i];
    return size < room;
}

bool analyse_shapes(struct ir_program *program) {
    struct shape *shapes = ARENA_ARRAY(program->arena, struct shape, program->variables.count);
    for (size_t i = 0; i < program->statements.count; i++) {
        const struct ir_statement *statement = &program->statements.items[i];
        const struct ir_variable *variable = statement->reachable ? ir_assigned(statement) : NULL;
        if (variable) note_definition(program, statement, &shapes[variable->index]);
    }
    ir_visit_program(program, note_use, shapes);
    bool learnt = false;
    for (size_t i = 0; i < program->variables.count; i++) {
        struct ir_variable *variable = program->variables.items[i];
        const struct shape *shape = &shapes[i];
        const bool ranked = shape->seen && !shape->rank_varies;
        const bool fixed = ranked && !shape->bounds_vary && could_fit(program, variable, shape);
        learnt |= fixed && !variable->bounds;
        variable->dimensioned = shape->seen;
        variable->rank = ranked ? (uint8_t)shape->rank : 0;
        variable->bounds = fixed ? shape->bounds : NULL;
    }
    return learnt;
}
