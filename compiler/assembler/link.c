/* link.c: runs a link's steps, and writes out its bytes. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "compiler/assembler/encoding.h"
#include "compiler/assembler/linker.h"

static void fill(struct linker *linker, const struct linker_item *item, const struct field *field,
                 uint8_t *bytes) {
    int64_t value = 0;
    if (!linker_evaluate(linker, field->value, item, &value)) return;
    const char *complaint = encoding_fill(field, value, item->address, bytes);
    if (complaint)
        linker_complain(linker, assembly_locate(item->statement->line, field->value->column),
                        "%" PRId64 " %s", value, complaint);
}

static void emit_item(struct linker *linker, const struct linker_item *item, uint8_t *bytes) {
    const struct assembly_statement *statement = item->statement;
    if (statement->kind == DIRECTIVE_JMP && item->size == JR_SIZE) {
        bytes[0] = encoding_relative_jump(statement->bytes[0]);
        fill(linker, item, &(struct field){FIELD_RELATIVE, 1, statement->fields->value, NULL},
             bytes);
        return;
    }
    if (statement->size) memcpy(bytes, statement->bytes, statement->size);
    for (const struct field *field = statement->fields; field; field = field->next)
        fill(linker, item, field, bytes);
    if (statement->kind == DIRECTIVE_SPACE) memset(bytes, bytes[0], item->size);
}

static bool mentions_dropped_code(const struct linker *linker, const struct formula *formula) {
    if (formula->operation == OPERATION_SYMBOL) {
        const struct linker_binding *binding = &linker->bindings[formula->symbol->index];
        if (binding->kind != BINDING_ITEM) return false;
        return !linker->units.items[linker->items.items[binding->item].unit].linked;
    }
    return formula->left && (mentions_dropped_code(linker, formula->left) ||
                             (formula->right && mentions_dropped_code(linker, formula->right)));
}

/* An assertion links nothing, and one about code that was dropped has nothing to check. */
static void check_assertion(struct linker *linker, const struct linker_item *item) {
    const struct formula *claim = item->statement->value;
    struct diag *diag = linker->diag;
    int64_t value = 0;
    if (mentions_dropped_code(linker, claim)) linker->diag = NULL;
    const bool known = linker_evaluate(linker, claim, item, &value);
    linker->diag = diag;
    if (known && !value)
        linker_complain(linker, assembly_locate(item->statement->line, claim->column),
                        "the assertion is false");
}

static void emit_unit(struct linker *linker, const struct linker_unit *unit, uint8_t *code) {
    for (size_t i = unit->first; i < unit->end; i++) {
        const struct linker_item *item = &linker->items.items[i];
        if (item->statement->kind == DIRECTIVE_ASSERT) check_assertion(linker, item);
        if (item->size && !unit->bss)
            emit_item(linker, item, code + (item->address - linker->origin));
        else if (unit->bss && (item->statement->size || item->statement->fields))
            linker_complain(linker, assembly_locate(item->statement->line, 1),
                            "a bss unit can only reserve space");
    }
}

static uint32_t clamped(int64_t address) {
    return address > UINT32_MAX ? UINT32_MAX : (uint32_t)address;
}

static void emit(struct linker *linker, struct assembly *result) {
    result->origin = clamped(linker->origin);
    result->code_end = clamped(linker->bounds[BOUND_CODE_END]);
    result->bss_start = clamped(linker->bounds[BOUND_BSS_START]);
    result->bss_end = clamped(linker->bounds[BOUND_BSS_END]);
    const uint32_t top = result->code_end > result->bss_end ? result->code_end : result->bss_end;
    if (top > LINKER_MEMORY_SIZE) {
        linker_complain(linker, location_of_file(NULL),
                        "the code passes the top of memory by %" PRIu32 " bytes",
                        top - LINKER_MEMORY_SIZE);
        return;
    }
    uint8_t *code = ARENA_ARRAY(linker->arena, uint8_t, result->code_end - result->origin);
    result->code = (struct bytes){code, result->code_end - result->origin};
    for (size_t i = 0; i < linker->order.count; i++) {
        const struct linker_unit *unit = linker->order.items[i];
        emit_unit(linker, unit, code);
        if (unit->size || !unit->nameless)
            VECTOR_PUSH(linker->arena, result->units,
                        (struct assembly_unit){unit->name, clamped(unit->address),
                                               clamped(unit->size), unit->bss});
    }
}

bool assembler_link(const struct assembler *assembler, const struct assembly_options *options,
                    struct arena *arena, struct diag *diag, struct assembly *result) {
    const size_t errors = diag->errors;
    struct linker *linker = ARENA_NEW(arena, struct linker);
    *linker = (struct linker){.assembler = assembler,
                              .options = options,
                              .charset = options->charset,
                              .arena = arena,
                              .diag = diag,
                              .binding_count = assembler->symbols.all.count};
    linker->bindings = ARENA_ARRAY(arena, struct linker_binding, linker->binding_count);
    for (size_t i = 0; i < options->sources.count; i++)
        linker->items.capacity += options->sources.items[i]->statements.count;
    linker->items.items = ARENA_ARRAY(arena, struct linker_item, linker->items.capacity);
    *result = (struct assembly){.linker = linker};

    linker_select(linker);
    if (diag->errors == errors) linker_lay_out(linker);
    if (diag->errors == errors) emit(linker, result);
    linker->diag = NULL;
    linker->options = NULL;
    if (diag->errors != errors) return false;
    if (options->want_text) {
        result->map = linker_map(result);
        result->listing = linker_listing(result);
    }
    return true;
}

bool assembly_lookup(const struct assembly *assembly, const char *name, int64_t *value) {
    struct linker_binding *binding = linker_binding_named(assembly->linker, name);
    return binding && linker_value(assembly->linker, binding, value);
}

static int compare_symbols(const void *left, const void *right) {
    const struct assembly_symbol *first = left, *second = right;
    if (first->value != second->value) return first->value < second->value ? -1 : 1;
    return strcmp(first->name, second->name);
}

struct assembly_symbol *assembly_symbols(const struct assembly *assembly, size_t *count) {
    struct linker *linker = assembly->linker;
    struct assembly_symbol *symbols =
        ARENA_ARRAY(linker->arena, struct assembly_symbol, linker->binding_count);
    *count = 0;
    for (size_t i = 0; i < linker->binding_count; i++) {
        struct assembly_symbol symbol = {linker->assembler->symbols.all.items[i]->name, 0};
        if (linker->bindings[i].kind == BINDING_ITEM && !strchr(symbol.name, '.') &&
            linker_value(linker, &linker->bindings[i], &symbol.value))
            symbols[(*count)++] = symbol;
    }
    qsort(symbols, *count, sizeof *symbols, compare_symbols);
    return symbols;
}
