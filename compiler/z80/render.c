/* render.c: writes the code as assembly, with the table of positions that report.asm describes. */
#include <inttypes.h>

#include "compiler/assembler/assembler.h"
#include "compiler/z80/code.h"

enum {
    LONG_JUMP = 3,
    SHORT_JUMP = 2,
    SHORTENING_ROUNDS = 3,
    BYTES_A_LINE = 24,
    LONGEST_RUN = 0x3F,
    NEXT_STATEMENT = 0x40,
    NEXT_LINE = 0x80,
    NEW_STEP = 0xC0
};

const char *condition_name(enum condition condition) {
    static const char *const names[] = {"nz", "z", "nc", "c", "po", "pe", "p", "m", ""};
    return names[condition];
}

void code_append_bytes(struct buffer *out, struct bytes bytes) {
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < bytes.size; i++) {
        buffer_add_text(out, i % BYTES_A_LINE ? ",$" : "        db $");
        buffer_add(out, (const char[]){digits[bytes.data[i] >> 4], digits[bytes.data[i] & 15]}, 2);
        if (i + 1 == bytes.size || (i + 1) % BYTES_A_LINE == 0) buffer_add_byte(out, '\n');
    }
}

void code_measure(struct code *code, struct assembler *assembler) {
    for (size_t i = 0; i < code->list.count; i++) {
        struct instruction *instruction = &code->list.items[i];
        size_t size = 0;
        if (instruction->kind == CODE_PLAIN)
            size = assembler_instruction_size(assembler, instruction->text);
        if (instruction->kind == CODE_STRING) size = CODE_CALL_SIZE + 1 + instruction->string.size;
        if (instruction->kind == CODE_JUMP) size = LONG_JUMP;
        if (instruction->kind == CODE_GOSUB) size = 2 * (size_t)CODE_CALL_SIZE;
        instruction->size = (uint16_t)size;
    }
}

/* The table needs exact sizes, so jumps are shortened here and not by the assembler. */
static void shorten_jumps(struct code *code, int32_t *labels) {
    int32_t offset = 0;
    for (size_t i = 0; i < code->list.count; offset += code->list.items[i++].size)
        if (code->list.items[i].kind == CODE_LABEL) labels[code->list.items[i].label] = offset;
    offset = 0;
    for (size_t i = 0; i < code->list.count; i++) {
        struct instruction *jump = &code->list.items[i];
        offset += jump->size;
        if (jump->kind != CODE_JUMP || (jump->condition > IF_C && jump->condition != IF_ALWAYS))
            continue;
        const int32_t distance = labels[jump->label] - offset;
        /* JR is slower than JP only when it is taken. A label's other entry is up to 3 bytes off.
         */
        const bool usually_taken = jump->condition == IF_ALWAYS || distance < 0;
        if (distance >= INT8_MIN + CODE_CALL_SIZE && distance <= INT8_MAX - CODE_CALL_SIZE &&
            !(jump->hot && usually_taken))
            jump->size = SHORT_JUMP;
    }
}

static void render_jump(const struct instruction *jump, struct buffer *out) {
    const char *condition = condition_name(jump->condition);
    const bool near = jump->size == SHORT_JUMP;
    if (!jump->packed)
        buffer_format(out, "        %s %s%sL%" PRIu32 "\n", near ? "jr" : "jp", condition,
                      *condition ? "," : "", jump->label);
    else if (near)
        buffer_format(out, "        db token_near%s\n        db P%" PRIu32 "-$-1\n", condition,
                      jump->label);
    else
        buffer_format(out, "        db token_far%s\n        dw P%" PRIu32 "\n", condition,
                      jump->label);
}

static void render_instruction(const struct instruction *instruction, struct buffer *out) {
    switch (instruction->kind) {
    case CODE_PLAIN:
    case CODE_TOKENS:
        buffer_add_text(out, "        ");
        buffer_add_text(out, instruction->text);
        buffer_add_byte(out, '\n');
        break;
    case CODE_STRING:
        buffer_format(out, "        %s\n        db %zu\n",
                      instruction->packed ? "db token_string" : "call str_inline",
                      instruction->string.size);
        code_append_bytes(out, instruction->string);
        break;
    case CODE_LABEL:
        buffer_format(out, "%c%" PRIu32 ":\n", instruction->packed ? 'P' : 'L', instruction->label);
        break;
    case CODE_JUMP: render_jump(instruction, out); break;
    case CODE_GOSUB:
        if (instruction->packed)
            buffer_format(out, "        db token_gosub\n        dw P%" PRIu32 "\n",
                          instruction->label);
        else
            buffer_format(out, "        ld hl,L%" PRIu32 "\n        call gosub\n",
                          instruction->label);
        break;
    case CODE_COMMENT: buffer_format(out, "; %s\n", instruction->text); break;
    default: break;
    }
}

struct table {
    struct buffer bytes;
    uint16_t line, step;
    uint8_t number;
    bool packed, started;
};

static void add_run(struct table *table, const struct instruction *position, uint32_t size) {
    const bool new_line = position && (!table->started || position->line != table->line ||
                                       position->number < table->number);
    if (position && position->packed != table->packed) buffer_add_byte(&table->bytes, 0);
    size_t entry = table->bytes.size;
    if (new_line) {
        const uint16_t step = (uint16_t)(position->line - table->line);
        const bool new_step = !table->started || step != table->step;
        buffer_add_byte(&table->bytes, new_step ? NEW_STEP : NEXT_LINE);
        if (new_step) buffer_add_word(&table->bytes, step);
        *table = (struct table){table->bytes, position->line, step, 1, .started = true};
    }
    for (; position && table->number < position->number; table->number++) {
        entry = table->bytes.size;
        buffer_add_byte(&table->bytes, NEXT_STATEMENT);
    }
    if (position) table->packed = position->packed;
    for (; size; entry = table->bytes.size) {
        const uint32_t run = size < LONGEST_RUN ? size : LONGEST_RUN;
        if (entry == table->bytes.size) buffer_add_byte(&table->bytes, 0);
        table->bytes.data[entry] |= (uint8_t)run;
        size -= run;
    }
}

static struct code_spans render_positions(const struct code *code, struct buffer *out) {
    struct table table = {.bytes = {.arena = code->arena}};
    struct code_spans spans = {0};
    const struct instruction *position = NULL;
    uint32_t start = 0, offset = 0;
    for (size_t i = 0; i <= code->list.count; i++) {
        const struct instruction *instruction = i < code->list.count ? &code->list.items[i] : NULL;
        if (instruction && instruction->kind != CODE_POSITION) {
            offset += instruction->size;
            continue;
        }
        const bool last_line = position && position->line == CODE_LAST_LINE;
        /* A line with no code still catches a computed jump that the lower line after it would
         * miss. */
        const bool out_of_order = position && instruction && instruction->line < position->line;
        if (offset > start || last_line || out_of_order) add_run(&table, position, offset - start);
        if (position && offset > start && !last_line)
            VECTOR_PUSH(code->arena, spans, (struct code_span){position->line, start, offset});
        position = instruction;
        start = offset;
    }
    buffer_add_text(out, "unit positions\n");
    code_append_bytes(out, buffer_bytes(&table.bytes));
    return spans;
}

struct code_spans code_render(struct code *code, struct buffer *out) {
    int32_t *labels = ARENA_ARRAY(code->arena, int32_t, code->labels);
    for (int round = 0; round < SHORTENING_ROUNDS; round++)
        shorten_jumps(code, labels);
    buffer_add_text(out, "unit statements_start\n");
    for (size_t i = 0; i < code->list.count; i++)
        render_instruction(&code->list.items[i], out);
    return render_positions(code, out);
}
