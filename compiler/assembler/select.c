/* select.c: decides what is linked. An `if` may ask what is linked, and so change it; the choice is
   therefore made in rounds, from nothing, until no condition changes. */
#include <string.h>

#include "compiler/assembler/linker.h"

enum { MAX_ROUNDS = 64 };

enum decision { UNDECIDED, SKIPPED, TAKEN };

struct selection {
    struct linker *linker;
    uint8_t *decisions;                /* by condition */
    VECTOR(struct linker_item) tested; /* each `if` met in this round */
    VECTOR(uint32_t) waiting;          /* items whose references are still to be followed */
};

static void give(struct linker *linker, const char *name, enum binding_kind kind, int64_t value) {
    struct linker_binding *binding = linker_binding_named(linker, name);
    if (binding) *binding = (struct linker_binding){.kind = kind, .value = value};
}

static bool is_same_constant(const struct assembly_statement *first,
                             const struct assembly_statement *second) {
    return first->kind == DIRECTIVE_EQU && second->kind == DIRECTIVE_EQU &&
           first->value->operation == OPERATION_NUMBER &&
           second->value->operation == OPERATION_NUMBER &&
           first->value->number == second->value->number;
}

/* Binds the statement's symbol to the item that is about to be added. */
static void bind(struct linker *linker, const struct assembly_statement *statement) {
    struct linker_binding *binding = &linker->bindings[statement->symbol->index];
    const struct location where = assembly_locate(statement->line, 1);
    if (binding->kind == BINDING_NONE) {
        *binding =
            (struct linker_binding){.kind = BINDING_ITEM, .item = (uint32_t)linker->items.count};
    } else if (binding->kind != BINDING_ITEM) {
        linker_complain(linker, where, "'%s' is already defined by the link",
                        statement->symbol->name);
    } else {
        const struct assembly_statement *first = linker->items.items[binding->item].statement;
        if (!is_same_constant(first, statement))
            linker_complain(linker, where, "'%s' is already defined at %s:%u",
                            statement->symbol->name, first->line->file,
                            (unsigned)first->line->number);
    }
}

static struct linker_unit *current_unit(const struct linker *linker) {
    return &linker->units.items[linker->units.count - 1];
}

static void open_unit(struct linker *linker, const char *name, bool bss, size_t first) {
    VECTOR_PUSH(linker->arena, linker->units,
                (struct linker_unit){.name = name, .bss = bss, .first = first, .end = first});
}

/* The comments just above a unit's first line describe it, so they go with it. */
static void start_named_unit(struct linker *linker, const struct assembly_statement *statement) {
    struct linker_unit *previous = current_unit(linker);
    while (previous->end > previous->first &&
           linker->items.items[previous->end - 1].statement->kind == DIRECTIVE_COMMENT)
        previous->end--;
    open_unit(linker, statement->symbol->name, statement->kind == DIRECTIVE_BSS_UNIT,
              previous->end);
}

static void add_item(struct linker *linker, const struct assembly_statement *statement) {
    const enum assembly_directive kind = statement->kind;
    if (kind == DIRECTIVE_COMMENT && !linker->options->want_text) return;
    const bool starts_unit = kind == DIRECTIVE_UNIT || kind == DIRECTIVE_BSS_UNIT;
    if (starts_unit) start_named_unit(linker, statement);
    if (starts_unit || kind == DIRECTIVE_LABEL || kind == DIRECTIVE_EQU) bind(linker, statement);
    VECTOR_PUSH(
        linker->arena, linker->items,
        (struct linker_item){statement, 0, statement->size, (uint32_t)linker->units.count - 1});
    current_unit(linker)->end = linker->items.count;
}

static enum decision decide(struct linker *linker, const struct linker_item *condition) {
    int64_t value = 0;
    return linker_evaluate(linker, condition->statement->value, condition, &value) && value
               ? TAKEN
               : SKIPPED;
}

/* A condition met for the first time is guessed from what has been read so far. */
static bool is_taken(struct selection *selection, const struct assembly_statement *statement) {
    struct linker *linker = selection->linker;
    const struct linker_item condition = {.statement = statement};
    uint8_t *decision = &selection->decisions[statement->condition];
    VECTOR_PUSH(linker->arena, selection->tested, condition);
    if (*decision == UNDECIDED) *decision = (uint8_t)decide(linker, &condition);
    return *decision == TAKEN;
}

static void gather(struct selection *selection, const struct assembly_source *source) {
    open_unit(selection->linker, source->path, false, selection->linker->items.count);
    current_unit(selection->linker)->nameless = true;
    for (size_t i = 0; i < source->statements.count; i++) {
        const struct assembly_statement *statement = &source->statements.items[i];
        if (statement->kind != DIRECTIVE_IF && statement->kind != DIRECTIVE_ELSE)
            add_item(selection->linker, statement);
        else if (statement->kind == DIRECTIVE_ELSE || !is_taken(selection, statement))
            i += statement->size;
    }
}

static void reach_unit(struct selection *selection, size_t index) {
    const struct linker *linker = selection->linker;
    struct linker_unit *unit = &linker->units.items[index];
    if (unit->linked) return;
    unit->linked = true;
    for (size_t i = unit->first; i < unit->end; i++) {
        const struct assembly_statement *statement = linker->items.items[i].statement;
        if (statement->kind != DIRECTIVE_EQU && statement->kind != DIRECTIVE_ASSERT &&
            (statement->value || statement->fields))
            VECTOR_PUSH(linker->arena, selection->waiting, (uint32_t)i);
    }
}

static void reach_symbol(struct selection *selection, struct linker_binding *binding) {
    if (binding->reached) return;
    binding->reached = true;
    if (binding->kind != BINDING_ITEM) return;
    const struct linker_item *item = &selection->linker->items.items[binding->item];
    if (item->statement->kind == DIRECTIVE_EQU)
        VECTOR_PUSH(selection->linker->arena, selection->waiting, binding->item);
    else
        reach_unit(selection, item->unit);
}

static void reach_formula(struct selection *selection, const struct formula *formula,
                          const struct linker_item *item) {
    if (formula->operation == OPERATION_HERE) reach_unit(selection, item->unit);
    if (formula->operation == OPERATION_SYMBOL)
        reach_symbol(selection, &selection->linker->bindings[formula->symbol->index]);
    if (!formula->left) return;
    reach_formula(selection, formula->left, item);
    if (formula->right) reach_formula(selection, formula->right, item);
}

static void reach_name(struct selection *selection, const char *name) {
    struct linker_binding *binding = linker_binding_named(selection->linker, name);
    if (binding && binding->kind != BINDING_NONE)
        reach_symbol(selection, binding);
    else
        linker_complain(selection->linker, location_of_file(NULL), "'%s' is not defined", name);
}

static void reach_all(struct selection *selection) {
    const struct linker *linker = selection->linker;
    const struct assembly_options *options = linker->options;
    for (size_t i = 0; i < linker->units.count; i++)
        if (options->keep_all || linker->units.items[i].nameless) reach_unit(selection, i);
    for (size_t i = 0; i < options->roots.count; i++)
        reach_name(selection, options->roots.items[i]);
    for (size_t i = 0; i < options->pins.count; i++)
        reach_name(selection, options->pins.items[i].name);
    while (selection->waiting.count) {
        const struct linker_item *item =
            &linker->items.items[selection->waiting.items[--selection->waiting.count]];
        if (item->statement->value) reach_formula(selection, item->statement->value, item);
        for (const struct field *field = item->statement->fields; field; field = field->next)
            reach_formula(selection, field->value, item);
    }
}

/* Returns a condition that the round's outcome changes, or null. */
static const struct assembly_statement *run_round(struct selection *selection) {
    struct linker *linker = selection->linker;
    const struct assembly_options *options = linker->options;
    memset(linker->bindings, 0, linker->binding_count * sizeof *linker->bindings);
    linker->items.count = linker->units.count = selection->tested.count = linker->complaints = 0;
    for (size_t i = 0; i < options->defines.count; i++)
        give(linker, options->defines.items[i].name, BINDING_GIVEN,
             options->defines.items[i].value);
    for (size_t i = 0; i < BOUND_COUNT; i++)
        give(linker, linker_bound_name((enum linker_bound)i), BINDING_LAYOUT, 0);
    linker->pass++;
    for (size_t i = 0; i < options->sources.count; i++)
        gather(selection, options->sources.items[i]);
    reach_all(selection);
    linker->pass++;
    const struct assembly_statement *changed = NULL;
    for (size_t i = 0; i < selection->tested.count; i++) {
        const struct linker_item *condition = &selection->tested.items[i];
        const uint8_t decision = (uint8_t)decide(linker, condition);
        if (selection->decisions[condition->statement->condition] != decision)
            changed = condition->statement;
        selection->decisions[condition->statement->condition] = decision;
    }
    return changed;
}

void linker_select(struct linker *linker) {
    struct selection selection = {
        .linker = linker,
        .decisions = ARENA_ARRAY(linker->arena, uint8_t, linker->assembler->conditions)};
    struct diag *diag = linker->diag;
    linker->diag = NULL;
    const struct assembly_statement *changed = run_round(&selection);
    for (unsigned round = 1; changed && round < MAX_ROUNDS; round++)
        changed = run_round(&selection);
    linker->diag = diag;
    if (changed)
        linker_complain(linker, assembly_locate(changed->line, changed->value->column),
                        "this condition never settles");
    else if (linker->complaints)
        run_round(&selection); /* again, aloud */
}
