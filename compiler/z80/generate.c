#include "compiler/z80/generate.h"

#include <inttypes.h>

#include "compiler/z80/generator.h"

static void find_colour_items(struct ir_node *node, void *context) {
    *(bool *)context |= ir_is_call(node, CALL_PRINT_COLOUR);
}

/* On the Spectrum STR$ forgets the temporary colours, which matters only if there can be any. */
static bool str_resets_colours(const struct generate_request *request) {
    bool colours = !request->plain_text;
    ir_visit_program(request->program, find_colour_items, &colours);
    return colours && request->program->family == FAMILY_SPECTRUM;
}

/* Cold code follows the last line, where no computed jump can find it. */
static void append_cold_code(struct generator *generator) {
    generator->tier = TIER_SMALL;
    emit_instruction(generator, (struct instruction){CODE_POSITION, .line = CODE_LAST_LINE});
    for (size_t i = 0; i < generator->cold.list.count; i++)
        VECTOR_PUSH(generator->arena, generator->main.list, generator->cold.list.items[i]);
}

struct code_spans generate_program(const struct generate_request *request, struct arena *arena,
                                   struct buffer *out) {
    struct ir_program *program = request->program;
    struct generator *generator = ARENA_NEW(arena, struct generator);
    *generator = (struct generator){
        .request = request,
        .program = program,
        .arena = arena,
        .main = {.arena = arena, .labels = data_code_label(program, program->data.count)},
        .resets_colours = str_resets_colours(request)};
    generate_definitions(generator);
    generate_statements(generator);
    append_cold_code(generator);
    buffer_format(out, "program_run equ %s\n", emit_address_of(generator, 0));
    buffer_format(out, "program_entry equ %s\n", emit_address_of(generator, program->entry));
    state_write_symbols(program, request->state, out);

    struct code *code = &generator->main;
    code_peephole(code);
    code_measure(code, request->assembler);
    code_pack(code, out);
    const struct code_spans spans = code_render(code, out);
    emit_write_constants(generator, out);
    write_definitions(generator, out);
    write_source_lines(generator, out);
    buffer_add_text(out, "unit text_pairs\n");
    code_append_bytes(out, request->text_pairs);
    buffer_format(out, "unit spills, bss\n        ds %" PRIu32 "\n", generator->spill_size);
    return spans;
}
