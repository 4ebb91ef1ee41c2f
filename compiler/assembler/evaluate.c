/* evaluate.c: the values of symbols and formulas during a link. */
#include "compiler/assembler/formula.h"
#include "compiler/assembler/linker.h"

enum { MAX_EQU_DEPTH = 32 };

void linker_complain(struct linker *linker, struct location where, const char *format, ...) {
    linker->complaints++;
    if (!linker->diag) return;
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(linker->arena, format, arguments);
    va_end(arguments);
    diag_error(linker->diag, where, "%s", text);
}

const char *linker_bound_name(enum linker_bound bound) {
    static const char *const names[BOUND_COUNT] = {"code_end", "bss_start", "bss_end"};
    return names[bound];
}

struct linker_binding *linker_binding_named(const struct linker *linker, const char *name) {
    const struct assembler_symbol *symbol = symbols_find(&linker->assembler->symbols, name);
    return symbol && symbol->index < linker->binding_count ? &linker->bindings[symbol->index]
                                                           : NULL;
}

static bool address_of(const struct linker *linker, const struct linker_item *item,
                       int64_t *value) {
    *value = item->address;
    return linker->placed && linker->units.items[item->unit].linked;
}

bool linker_value(struct linker *linker, struct linker_binding *binding, int64_t *value) {
    *value = binding->value;
    if (binding->kind != BINDING_ITEM)
        return binding->kind == BINDING_GIVEN ||
               (binding->kind == BINDING_LAYOUT && linker->placed);
    const struct linker_item *item = &linker->items.items[binding->item];
    if (item->statement->kind != DIRECTIVE_EQU) return address_of(linker, item, value);
    if (binding->pass == linker->pass) return binding->known;
    if (binding->evaluating || linker->depth == MAX_EQU_DEPTH) {
        linker_complain(linker, assembly_locate(item->statement->line, 1),
                        "'%s' depends on itself, or on a chain of over %d names",
                        item->statement->symbol->name, MAX_EQU_DEPTH);
        return false;
    }
    binding->evaluating = true;
    linker->depth++;
    binding->known = linker_evaluate(linker, item->statement->value, item, value);
    linker->depth--;
    binding->evaluating = false;
    binding->value = *value;
    binding->pass = linker->pass;
    return binding->known;
}

static bool is_used(const struct linker *linker, const struct linker_binding *binding) {
    if (binding->kind != BINDING_ITEM) return binding->kind != BINDING_NONE && binding->reached;
    const struct linker_item *item = &linker->items.items[binding->item];
    if (item->statement->kind == DIRECTIVE_EQU) return binding->reached;
    return linker->units.items[item->unit].linked;
}

static bool refuse(struct linker *linker, const struct formula *formula,
                   const struct linker_item *item, const char *name, const char *reason) {
    linker_complain(linker, assembly_locate(item->statement->line, formula->column), "'%s' %s",
                    name, reason);
    return false;
}

static bool evaluate_symbol(struct linker *linker, const struct formula *formula,
                            const struct linker_item *item, int64_t *value) {
    struct linker_binding *binding = &linker->bindings[formula->symbol->index];
    const size_t complaints = linker->complaints;
    if (linker_value(linker, binding, value)) return true;
    if (linker->complaints != complaints) return false;
    return refuse(linker, formula, item, formula->symbol->name,
                  binding->kind == BINDING_NONE ? "is not defined" : "has no value here");
}

bool linker_evaluate(struct linker *linker, const struct formula *formula,
                     const struct linker_item *item, int64_t *value) {
    switch (formula->operation) {
    case OPERATION_NUMBER: *value = formula->number; return true;
    case OPERATION_SYMBOL: return evaluate_symbol(linker, formula, item, value);
    case OPERATION_USED:
        *value = is_used(linker, &linker->bindings[formula->symbol->index]);
        return true;
    case OPERATION_HERE:
        return address_of(linker, item, value) ||
               refuse(linker, formula, item, "$", "has no value here");
    default: break;
    }
    int64_t left = 0, right = 0;
    if (!linker_evaluate(linker, formula->left, item, &left)) return false;
    if (formula->operation == OPERATION_NATIVE) {
        *value = linker->charset ? linker->charset[(uint8_t)left] : left;
        return true;
    }
    const bool decided = formula->operation == (left ? OPERATION_EITHER : OPERATION_BOTH);
    if (formula->right && !decided && !linker_evaluate(linker, formula->right, item, &right))
        return false;
    return formula_apply(formula->operation, left, right, value) ||
           refuse(linker, formula, item, "/", "divides by zero");
}
