#include "compiler/fit/fit.h"

#include <inttypes.h>

#include "compiler/fit/attempt.h"
#include "compiler/fit/plans.h"
#include "compiler/optimise/optimise.h"
#include "tokenizer/image.h"

enum {
    UDG_BYTES = 168,
    STACK_BYTES = 120, /* the ROM's own entries, the runtime's and an interrupt's */
    HEAP_MARGIN = 256, /* that room_check insists on */
    MODEST_HEAP = 512, /* for short strings, and for GOSUBs that never return */
    MOST_RUNTIME_SAVING = 4096,
    SMALLEST_PARTIAL = 1024,
    FEWEST_PARTIAL_ROWS = 8
};

static uint32_t memory_top(const struct fitting *fitting) {
    const struct program *source = fitting->program->source;
    const uint32_t top = source->machine->ram_start + source->ram_kb * 1024 -
                         (source->machine->family == FAMILY_SPECTRUM ? UDG_BYTES : 0);
    return fitting->survey.ramtop && fitting->survey.ramtop < top ? fitting->survey.ramtop : top;
}

static bool is_linked(const struct attempt *attempt, const char *symbol) {
    int64_t address = 0;
    return !attempt->linked || assembly_lookup(&attempt->assembly, symbol, &address);
}

/* What is left for the heap to grow into; negative if the program cannot even start. */
static int32_t spare_bytes(const struct fitting *fitting, const struct attempt *attempt) {
    const uint32_t stack = STACK_BYTES + (is_linked(attempt, "temporary_top") ? HEAP_MARGIN : 0);
    return (int32_t)memory_top(fitting) - (int32_t)(attempt->end + stack);
}

/* What the heap is sure to gain, beyond what the tape carries. */
static int32_t known_growth(const struct fitting *fitting) {
    const uint32_t carried = fitting->state_size - fitting->state.heap_start;
    const uint32_t known = fitting->survey.known_heap;
    return known > carried ? (int32_t)(known - carried) : 0;
}

static int32_t least_heap(const struct fitting *fitting) {
    const bool has_heap = fitting->state.heap_top > fitting->state.heap_descriptors;
    return known_growth(fitting) + (has_heap || fitting->survey.has_gosub ? MODEST_HEAP : 0);
}

/* Bytes to save before the program has the room that it is likely to want. */
static int32_t shortfall(const struct fitting *fitting, const struct plan *plan,
                         const struct attempt *attempt) {
    int32_t wanted = least_heap(fitting);
    if (fitting->survey.grows) {
        const int32_t known = known_growth(fitting);
        int32_t share =
            (image_spare_bytes(fitting->program->source) - (int32_t)fitting->state_size - known) /
            3;
        if (share > plan->most_heap) share = plan->most_heap;
        if (known + share > wanted) wanted = known + share;
    }
    const int32_t lacking = wanted - spare_bytes(fitting, attempt);
    const int32_t claim = (int32_t)fitting->survey.lowest_claim;
    const int32_t overlap = claim ? (int32_t)attempt->end + least_heap(fitting) - claim : lacking;
    return overlap > lacking ? overlap : lacking;
}

/* A small program on a 48K Spectrum is copied up to where the ULA does not slow it. */
static bool may_move_high(const struct fitting *fitting, const struct attempt *attempt) {
    return fitting->program->family == FAMILY_SPECTRUM &&
           attempt->end < UNCONTENDED + fitting->state_size && !fitting->survey.uses_high_memory &&
           !fitting->survey.saves_itself && !fitting->state.on_tape &&
           !fitting->state.heap_arrays && fitting->survey.loops &&
           shortfall(fitting, plan_fastest(), attempt) + UNCONTENDED -
                   fitting->carrier.code_address <=
               0;
}

static bool try_plan(const struct fitting *fitting, const struct plan *plan,
                     struct attempt *attempt) {
    struct arena scratch = {.on_exhausted = fitting->program->arena->on_exhausted};
    struct buffer text = {.arena = &scratch};
    const struct generate_request request = {.program = fitting->program,
                                             .state = &fitting->state,
                                             .plan = plan->code,
                                             .assembler = fitting->assembler,
                                             .plain_text = fitting->survey.plain_text,
                                             .keeps_screen = fitting->carrier.keeps_screen,
                                             .text_pairs = fitting->text_pairs,
                                             .with_source = fitting->survey.lists,
                                             .comments = fitting->options->want_text};
    attempt->spans = generate_program(&request, &scratch, &text);
    struct arena *arena = fitting->program->arena;
    attempt->spans.items = arena_copy(arena, attempt->spans.items,
                                      attempt->spans.count * sizeof *attempt->spans.items);
    const struct bytes kept = {arena_copy(arena, text.data, text.size), text.size};
    arena_release(&scratch);
    if (!attempt_link(fitting, plan->compact_runtime, kept, false, attempt)) return false;
    return !may_move_high(fitting, attempt) ||
           attempt_link(fitting, plan->compact_runtime, kept, true, attempt);
}

/* Whether a plan is worth trying, judged by how far the estimate for the last one tried was out. */
static bool may_suffice(const struct fitting *fitting, const struct plan *plan,
                        const struct plan *tried, const struct attempt *attempt) {
    const int32_t estimate = plan_estimate(plan, fitting->program);
    if (!tried)
        return estimate * 3 / 4 < (int32_t)memory_top(fitting) - fitting->carrier.code_address;
    const int64_t size =
        attempt->spans.count ? attempt->spans.items[attempt->spans.count - 1].end : 0;
    const int64_t saving = size - size * estimate / plan_estimate(tried, fitting->program);
    const bool runtime_shrinks = plan->compact_runtime && !tried->compact_runtime;
    return saving + (runtime_shrinks ? MOST_RUNTIME_SAVING : 0) >=
           shortfall(fitting, plan, attempt);
}

static bool choose_plan(struct fitting *fitting, const struct plan *plan, struct attempt *attempt) {
    for (const struct plan *tried = NULL;; plan++) {
        const bool last = plan == plan_smallest();
        if (!last && !may_suffice(fitting, plan, tried, attempt)) continue;
        if (last && !fitting->text_pairs.size) fitting->text_pairs = pair_text(fitting->program);
        if (!try_plan(fitting, plan, attempt)) return false;
        if (last || shortfall(fitting, plan, attempt) <= 0) return true;
        tried = plan;
    }
}

static bool check_fit(const struct fitting *fitting, const struct attempt *attempt) {
    const struct program *source = fitting->program->source;
    const struct survey *survey = &fitting->survey;
    const struct location where =
        survey->limiting ? program_locate(source, survey->limiting->offset, fitting->program->arena)
                         : location_of_file(source->file);
    const int32_t lacking = -spare_bytes(fitting, attempt);
    if (lacking > 0 && memory_top(fitting) == survey->ramtop)
        return diag_error(fitting->diag, where,
                          "the compiled program does not fit below CLEAR %" PRIu32 " by %" PRId32
                          " bytes",
                          survey->ramtop, lacking);
    if (lacking > 0)
        return diag_error(fitting->diag, location_of_file(source->file),
                          "the compiled program does not fit a %" PRIu32 "K %s by %" PRId32
                          " bytes",
                          source->ram_kb, source->machine->title, lacking);
    if (known_growth(fitting) + lacking > 0)
        diag_warning(fitting->diag, location_of_file(source->file),
                     "the strings and arrays need %" PRId32
                     " bytes more than the compiled code leaves, so a DIM or LET may give report 4",
                     known_growth(fitting) + lacking);
    const uint32_t reach = attempt->end + (uint32_t)known_growth(fitting);
    if (survey->lowest_claim && reach > survey->lowest_claim)
        diag_warning(fitting->diag, where,
                     "this uses address %" PRIu32 ", but the compiled program reaches to %" PRIu32,
                     survey->lowest_claim, reach);
    return true;
}

static void lay_out(struct fitting *fitting) {
    const struct ir_program *program = fitting->program;
    fitting->state = state_lay_out(program);
    fitting->carrier =
        carrier_plan(program->source, fitting->survey.kept_size, fitting->state.on_tape);
    fitting->state_size =
        fitting->state.on_tape
            ? (uint32_t)state_image(program, &fitting->state, 0, program->arena).size
            : fitting->state.heap_start;
}

/* Gives up what a program is least likely to miss. False if that has all been done. */
static bool give_up_extras(struct fitting *fitting) {
    const struct ir_program *program = fitting->program;
    const struct ir_statement *lists = fitting->survey.lists;
    if (lists) {
        fitting->survey.lists = NULL;
        diag_warning(fitting->diag, program_locate(program->source, lists->offset, program->arena),
                     "line %u: there is no room for the source, so LIST prints nothing",
                     program->lines.items[lists->line].number);
        return true;
    }
    if (!program->evaluates || fitting->survey.uses_val || fitting->simple_answers) return false;
    fitting->simple_answers = true;
    diag_warning(fitting->diag, location_of_file(program->source->file),
                 "memory is short, so an answer to INPUT that has a power, SQR, LN, EXP or "
                 "trigonometry gives report C");
    return true;
}

/* Gives up the unused end of the largest array that is still whole. False if there is none. */
static bool give_up_an_array(struct fitting *fitting) {
    const struct ir_program *program = fitting->program;
    struct ir_variable *largest = NULL;
    for (size_t i = 0; i < program->variables.count; i++) {
        struct ir_variable *array = program->variables.items[i];
        if (!fitting->state.places[i].elements || state_array_size(array) < SMALLEST_PARTIAL ||
            state_array_size(array) < FEWEST_PARTIAL_ROWS * state_row_size(array))
            continue;
        if (!largest || state_array_size(array) > state_array_size(largest)) largest = array;
    }
    if (largest) largest->partial = true;
    return largest;
}

static void warn_of_partial_arrays(const struct fitting *fitting, const struct attempt *attempt) {
    const struct ir_program *program = fitting->program;
    for (size_t i = 0; i < program->variables.count; i++) {
        const struct ir_variable *array = program->variables.items[i];
        if (!array->partial) continue;
        diag_warning(fitting->diag, location_of_file(program->source->file),
                     "there is no room for all %" PRIu32
                     " bytes of array %s%s beside the compiled code, so it grows as it is filled; "
                     "report 4 comes after about %" PRId32 " more bytes",
                     state_array_size(array), array->name, array->kind == IR_ARRAY ? "" : "$",
                     spare_bytes(fitting, attempt));
    }
}

bool fit_program(struct ir_program *program, const struct compile_options *options,
                 struct diag *diag, struct compilation *result) {
    struct fitting fitting = {.program = program,
                              .options = options,
                              .diag = diag,
                              .survey = survey_program(program, diag)};
    struct attempt attempt = {0};
    if (!attempt_prepare(&fitting)) return false;
    const struct plan *first_plan =
        options->compact ? plan_smallest() : plan_after(options->plans_skipped);
    do {
        lay_out(&fitting);
        if (!choose_plan(&fitting, first_plan, &attempt)) return false;
        first_plan = plan_smallest();
    } while ((spare_bytes(&fitting, &attempt) < least_heap(&fitting) && give_up_extras(&fitting)) ||
             (spare_bytes(&fitting, &attempt) < 0 && give_up_an_array(&fitting)));
    if (!check_fit(&fitting, &attempt)) return false;
    warn_of_partial_arrays(&fitting, &attempt);

    attempt_deliver(&fitting, &attempt, result);
    return true;
}
