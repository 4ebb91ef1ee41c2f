/* definitions.c: DEF FN, DATA, and the table through which the evaluator finds variables. */
#include <inttypes.h>

#include "compiler/z80/generator.h"
#include "tokenizer/charset.h"

enum { SMALLEST_DATA_TAG = 0xF8, LAST_LETTER = 0x80 };

struct calls {
    bool function, evaluator, machine_code;
};

static void find_calls(struct ir_node *node, void *context) {
    struct calls *calls = context;
    calls->function |= node->op == IR_FN;
    calls->evaluator |= ir_evaluates(node);
    calls->machine_code |= ir_is_call(node, CALL_USR);
}

static struct calls calls_of(struct ir_node *body) {
    struct calls calls = {0};
    ir_visit(body, find_calls, &calls);
    return calls;
}

/* Until pop_pointer, the word at `pointer` holds the address of a table of the function's. */
static void push_pointer(struct generator *generator, const char *pointer, const char *table,
                         const struct ir_function *function) {
    emit(generator, "ld hl,(%s)", pointer);
    emit(generator, "push hl");
    emit(generator, "ld hl,%s_%" PRIu32, table, function->index);
    emit(generator, "ld (%s),hl", pointer);
}

/* Keeps the function's result. */
static void pop_pointer(struct generator *generator, const char *pointer) {
    emit(generator, "ex (sp),hl");
    emit(generator, "ld (%s),hl", pointer);
    emit(generator, "pop hl");
}

/* Machine code is often given its arguments by way of a DEF FN. It finds them through DEFADD, in
   the form that they have in the interpreter's line; a string's pair is in the last four bytes. */
static void copy_arguments(struct generator *generator, const struct ir_function *function) {
    for (size_t i = 0; i < function->parameters.count; i++) {
        const struct ir_variable *parameter = function->parameters.items[i];
        const int skipped = parameter->kind == IR_TEXT_VARIABLE;
        emit(generator, "ld hl,%s", emit_symbol(generator, parameter));
        emit(generator, "ld de,argument_%" PRIu32 "+%d", parameter->index, skipped);
        emit(generator, "ld bc,%d", NUMBER_SIZE - skipped);
        emit(generator, "ldir");
    }
}

static void write_arguments(const struct ir_function *function, struct buffer *out) {
    buffer_format(out, "unit arguments_%" PRIu32 "\n", function->index);
    for (size_t i = 0; i < function->parameters.count; i++) {
        const struct ir_variable *parameter = function->parameters.items[i];
        buffer_format(out, "        db %s%d,%s%u\nargument_%" PRIu32 ":\n        ds %d\n",
                      i ? "','," : "", parameter->name[0],
                      parameter->kind == IR_TEXT_VARIABLE ? "'$'," : "",
                      charset_of(FAMILY_SPECTRUM)->number, parameter->index, NUMBER_SIZE);
    }
    buffer_add_text(out, "        db ')'\n");
}

/* Each has spills of its own, since it is called while others are in use. */
static void generate_subroutine(struct generator *generator, uint32_t label, struct ir_node *body,
                                const struct ir_function *function) {
    const struct calls calls = calls_of(body);
    const bool shows_parameters = function && calls.evaluator;
    const bool shows_arguments = function && calls.machine_code;
    generator->spill_base = generator->spill_top = generator->spill_size;
    emit_address_of(generator, label);
    emit_label(generator, label);
    if (calls.function) emit(generator, "call stack_check");
    if (shows_parameters) push_pointer(generator, "eval_function", "function", function);
    if (shows_arguments) {
        copy_arguments(generator, function);
        push_pointer(generator, "DEFADD", "arguments", function);
    }
    generate_value(generator, body, body->is_string ? FORM_STRING : FORM_NUMBER);
    if (shows_arguments) pop_pointer(generator, "DEFADD");
    if (shows_parameters) pop_pointer(generator, "eval_function");
    emit(generator, "ret");
    emit_last(generator)->ends = true;
}

static bool needs_code(const struct ir_node *item) {
    return item && item->op != IR_NUMBER && (item->op != IR_STRING || item->text.size > UINT8_MAX);
}

void generate_definitions(struct generator *generator) {
    const struct ir_program *program = generator->program;
    generator->code = &generator->cold;
    generator->tier = TIER_SMALL;
    for (size_t i = 0; i < program->functions.count; i++) {
        const struct ir_function *function = program->functions.items[i];
        if (function->used)
            generate_subroutine(generator, function_label(program, i), function->body, function);
    }
    for (size_t i = 0; i < program->data.count; i++)
        if (needs_code(program->data.items[i].value))
            generate_subroutine(generator, data_code_label(program, i),
                                program->data.items[i].value, NULL);
    generator->functions_make_temporaries = generator->made_temporaries;
    generator->spill_base = generator->spill_size;
    generator->code = &generator->main;
}

const char *data_label(const struct generator *generator, int32_t line) {
    size_t item = 0;
    while (item < generator->program->data.count &&
           generator->program->data.items[item].line < line)
        item++;
    return arena_format(generator->arena, "data_%zu", item);
}

static void write_data_item(const struct ir_program *program, size_t index, struct buffer *out) {
    const struct ir_node *item = program->data.items[index].value;
    int32_t integer = 0;
    if (!item) {
        buffer_add_text(out, "        db DATA_FAULT\n");
    } else if (needs_code(item)) {
        buffer_format(out, "        db DATA_%s_CODE\n        dw L%" PRIu32 "\n",
                      item->is_string ? "STRING" : "NUMBER", data_code_label(program, index));
    } else if (item->is_string) {
        buffer_format(out, "        db DATA_STRING,%zu\n", item->text.size);
        code_append_bytes(out, item->text);
    } else if (!ir_is_integer(item, &integer) || !value_is_signed(item->value)) {
        buffer_add_text(out, "        db DATA_NUMBER\n");
        code_append_bytes(out, (struct bytes){item->value.constant.bytes, NUMBER_SIZE});
    } else {
        const bool small = integer >= 0 && integer < SMALLEST_DATA_TAG;
        buffer_format(out, "        db %s%" PRId32 "\n", small ? "" : "DATA_WORD\n        dw ",
                      integer);
    }
}

static void write_data(const struct ir_program *program, struct buffer *out) {
    struct buffer lines = {.arena = out->arena};
    buffer_add_text(out, "unit data_items\n");
    for (size_t i = 0; i < program->data.count; i++) {
        const uint16_t line = program->data.items[i].line;
        if (!i || line != program->data.items[i - 1].line) {
            buffer_format(out, "data_%zu:\n", i);
            buffer_format(&lines, "        dw %u,data_%zu\n", line, i);
        }
        write_data_item(program, i, out);
    }
    buffer_format(out, "data_%zu:\n        db DATA_END\n", program->data.count);
    buffer_format(out, "unit data_lines\n%s        dw 65535,data_%zu\n", buffer_text(&lines),
                  program->data.count);
}

static void write_symbol(const struct generator *generator, const char *kind, const char *address,
                         const char *name, struct buffer *out) {
    struct buffer codes = {.arena = generator->arena};
    if (!charset_encode(generator->program->family, bytes_of_text(name), &codes) || !codes.size)
        return;
    codes.data[codes.size - 1] |= LAST_LETTER;
    buffer_format(out, "        db EVAL_KIND_%s\n        dw %s\n", kind, address);
    code_append_bytes(out, buffer_bytes(&codes));
}

static void write_variable(const struct generator *generator, const struct ir_variable *variable,
                           struct buffer *out) {
    const bool number = variable->storage == STORE_NUMBER;
    const char *kind = number ? "NUMBER" : "INTEGER";
    if (variable->kind == IR_TEXT_VARIABLE) kind = "STRING";
    if (variable->kind == IR_ARRAY)
        kind = number ? "NUMBERS" : variable->storage == STORE_BYTE ? "BYTES" : "WORDS";
    write_symbol(generator, kind, emit_symbol(generator, variable), variable->name, out);
}

static void write_symbols(const struct generator *generator, struct buffer *out) {
    const struct ir_program *program = generator->program;
    for (size_t i = 0; i < program->functions.count; i++) {
        const struct ir_function *function = program->functions.items[i];
        buffer_format(out, "unit function_%zu\n        dw L%" PRIu32 "\n", i,
                      function_label(program, i));
        for (size_t j = 0; j < function->parameters.count; j++)
            write_variable(generator, function->parameters.items[j], out);
        buffer_add_text(out, "        db 0\n");
    }
    buffer_add_text(out, "unit eval_symbols\n");
    for (size_t i = 0; i < program->variables.count; i++) {
        const struct ir_variable *variable = program->variables.items[i];
        if (variable->used && !variable->hidden && !variable->partial)
            write_variable(generator, variable, out);
    }
    for (size_t i = 0; i < program->functions.count; i++) {
        const struct ir_function *function = program->functions.items[i];
        write_symbol(generator, function->is_string ? "STRING_FN" : "FN",
                     arena_format(generator->arena, "function_%zu", i), function->name, out);
    }
    buffer_add_text(out, "        db 0\n");
}

void write_definitions(struct generator *generator, struct buffer *out) {
    write_data(generator->program, out);
    for (size_t i = 0; i < generator->program->functions.count; i++) {
        const struct ir_function *function = generator->program->functions.items[i];
        if (function->used && calls_of(function->body).machine_code) write_arguments(function, out);
    }
    if (generator->program->evaluates) write_symbols(generator, out);
}
