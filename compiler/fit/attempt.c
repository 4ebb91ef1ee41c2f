#include "compiler/fit/attempt.h"

#include <inttypes.h>

#include "compiler/embedded.h"

bool attempt_prepare(struct fitting *fitting) {
    const char *const folders[] = {
        "compiler/runtime/core/", "compiler/runtime/number/", "compiler/runtime/eval/",
        fitting->program->family == FAMILY_ZX81 ? "compiler/runtime/zx81/"
                                                : "compiler/runtime/spectrum/"};
    fitting->assembler = embedded_assembler(fitting->program->arena);
    for (size_t i = 0; i < COUNT_OF(folders); i++)
        if (!embedded_add_sources(fitting->assembler, folders[i], fitting->program->arena,
                                  fitting->diag, &fitting->runtime))
            return false;
    return true;
}

static void define_symbols(const struct fitting *fitting, bool compact,
                           struct assembly_options *options) {
    const struct state *state = &fitting->state;
    const struct assembly_symbol symbols[] = {
        {"FAST_MATH", fitting->options->fast_math},
        {"COMPACT", compact},
        {"PLAIN_TEXT", fitting->survey.plain_text},
        {"PEEKS", fitting->survey.peeks},
        {"POKES", fitting->survey.pokes},
        {"SEPARATE_ENTRY", fitting->program->entry != 0},
        {"START_LINE", fitting->carrier.start_line},
        {"STATE_ON_TAPE", state->on_tape},
        {"SCALAR_BYTES", state->descriptors},
        {"CHECKED_INTEGERS", (state->checked_numbers - state->checked_integers) / STORE_INTEGER},
        {"CHECKED_NUMBERS", (state->descriptors - state->checked_numbers) / STORE_NUMBER},
        {"DESCRIPTORS", state->heap_top > state->descriptors},
        {"HEAP_ARRAYS", state->heap_arrays},
    };
    embedded_set_family(fitting->program->family, fitting->program->arena, options);
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        VECTOR_PUSH(fitting->program->arena, options->defines, symbols[i]);
}

static bool add_source(const struct fitting *fitting, const char *name, struct bytes text,
                       struct assembly_options *options) {
    const struct assembly_source *source =
        assembler_parse(fitting->assembler, name, text, fitting->diag);
    if (source) VECTOR_PUSH(fitting->program->arena, options->sources, source);
    return source;
}

/* The program's own code comes before the runtime, which so lies highest: on a 48K Spectrum that is
   the part most likely to be clear of contended memory. */
bool attempt_link(const struct fitting *fitting, bool compact, struct bytes text, bool high,
                  struct attempt *attempt) {
    struct arena *arena = fitting->program->arena;
    struct assembly_options options = {.origin = high ? UNCONTENDED : fitting->carrier.code_address,
                                       .first_root_first = true,
                                       .want_text = fitting->options->want_text};
    const char *gap =
        arena_format(arena, "unit basic_tail, bss\n        ds %" PRIu32 "\nscratch_start:\n",
                     high ? 0 : carrier_tail_size(&fitting->carrier));
    if (!add_source(fitting, "layout", bytes_of_text(gap), &options) ||
        !add_source(fitting, "program", text, &options))
        return false;
    for (size_t i = 0; i < fitting->runtime.sources.count; i++)
        VECTOR_PUSH(arena, options.sources, fitting->runtime.sources.items[i]);
    define_symbols(fitting, compact, &options);
    VECTOR_PUSH(arena, options.roots, "start");
    if (fitting->simple_answers) VECTOR_PUSH(arena, options.roots, "eval_without_maths");

    /* Passing the top of memory is not an error yet, since a smaller plan may follow. */
    struct diag messages = {.arena = arena};
    attempt->assembly = (struct assembly){0};
    attempt->linked =
        assembler_link(fitting->assembler, &options, arena, &messages, &attempt->assembly);
    attempt->end = attempt->assembly.bss_end + fitting->state_size;
    if (attempt->linked || attempt->end > VALUE_WORD_MAX) return true;
    for (size_t i = 0; i < messages.messages.count; i++)
        diag_error(fitting->diag, messages.messages.items[i].where, "%s",
                   messages.messages.items[i].text);
    return false;
}

/* Code that runs high is loaded behind a few instructions that copy it there. */
static struct bytes loaded_code(const struct fitting *fitting, const struct assembly *assembly) {
    if (assembly->origin == fitting->carrier.code_address) return assembly->code;
    struct arena *arena = fitting->program->arena;
    struct assembly_options options = {.origin = fitting->carrier.code_address, .keep_all = true};
    struct assembly mover = {0};
    VECTOR_PUSH(arena, options.defines, (struct assembly_symbol){"CODE_ADDRESS", assembly->origin});
    VECTOR_PUSH(arena, options.defines,
                (struct assembly_symbol){"CODE_SIZE", (int64_t)assembly->code.size});
    VECTOR_PUSH(arena, options.defines,
                (struct assembly_symbol){"PROGRAM_END", assembly->bss_end + fitting->state_size});
    if (embedded_add_sources(fitting->assembler, "compiler/runtime/mover", arena, fitting->diag,
                             &options))
        assembler_link(fitting->assembler, &options, arena, fitting->diag, &mover);
    struct buffer code = {.arena = arena};
    buffer_add(&code, mover.code.data, mover.code.size);
    buffer_add(&code, assembly->code.data, assembly->code.size);
    return buffer_bytes(&code);
}

static void list_regions(const struct fitting *fitting, const struct attempt *attempt,
                         struct compilation *result) {
    struct arena *arena = fitting->program->arena;
    for (size_t i = 0; i < attempt->assembly.units.count; i++) {
        const struct assembly_unit *unit = &attempt->assembly.units.items[i];
        const bool statements = !strcmp(unit->name, "statements_start");
        if (!unit->bss && !statements)
            VECTOR_PUSH(arena, result->regions,
                        (struct code_region){(uint16_t)unit->address, (uint16_t)unit->size, -1,
                                             unit->name});
        for (size_t j = 0; statements && j < attempt->spans.count; j++) {
            const struct code_span *span = &attempt->spans.items[j];
            VECTOR_PUSH(arena, result->regions,
                        (struct code_region){(uint16_t)(unit->address + span->start),
                                             (uint16_t)(span->end - span->start), span->line,
                                             NULL});
        }
    }
}

void attempt_deliver(const struct fitting *fitting, const struct attempt *attempt,
                     struct compilation *result) {
    const struct ir_program *program = fitting->program;
    const struct assembly *assembly = &attempt->assembly;
    const struct bytes state =
        fitting->state.on_tape
            ? state_image(program, &fitting->state, assembly->bss_end, program->arena)
            : (struct bytes){0};
    result->program = carrier_build(&fitting->carrier, loaded_code(fitting, assembly), state,
                                    assembly->bss_end, program->arena);
    result->map = assembly->map;
    result->listing = assembly->listing;
    list_regions(fitting, attempt, result);
}
