/* verify.c: `ferric verify`, which runs the scenarios of listings in both of their forms. */
#include <inttypes.h>
#include <string.h>

#include "base/file.h"
#include "cli/console.h"
#include "cli/machine/launch.h"
#include "cli/options.h"
#include "cli/tape/tape_options.h"
#include "cli/text/verify_report.h"
#include "emulator/scenario/scenario.h"
#include "tokenizer/image.h"

struct verification {
    struct verify_report report;
    bool any_stand_in;
};

/* One form of a listing, on its way through. */
struct form {
    bool compiled;
    struct input input;
    struct launch launch;
    struct verdict verdict;
    bool *passed; /* for each scenario; null if the form could not be built */
};

struct host {
    const struct invocation *call;
    const struct form *form;
};

static bool same_blocks(const struct tape *left, const struct tape *right) {
    if (left->blocks.count != right->blocks.count) return false;
    for (size_t i = 0; i < left->blocks.count; i++)
        if (!bytes_equal(left->blocks.items[i].data, right->blocks.items[i].data)) return false;
    return true;
}

/* Writes the form's tape file and its audio, and puts what that audio decodes to in its place. */
static bool go_through_audio(const struct invocation *call, const char *folder, struct form *form) {
    struct input *input = &form->input;
    const char *stem =
        arena_format(call->arena, "%s/%s%s", folder, file_stem(input->file, call->arena),
                     form->compiled ? "-compiled" : "");
    const char *file = arena_format(call->arena, "%s.%s", stem, input->machine->extension);
    const char *audio = arena_format(call->arena, "%s.wav", stem);
    struct tape_input heard;
    if (!file_make_folder(folder, call->diag) ||
        !tape_options_write(call, &input->tape, file, tape_format_of_path(file)) ||
        !tape_options_write(call, &input->tape, audio, FORMAT_WAV) ||
        !tape_options_read(call, audio, &heard))
        return false;
    if (!same_blocks(&heard.tape, &input->tape))
        return diag_error(call->diag, location_of_file(audio), "it does not read back as written");
    return input_set_tape(call, &heard.tape, input);
}

static bool build_form(const struct invocation *call, struct form *form) {
    struct input *input = &form->input;
    if (input->machine->family == FAMILY_ZX81) input_name_after_file(call, input);
    if (form->compiled && !input_compile_for(call, input_compiled_ram_kb(input), input))
        return false;
    for (size_t i = 0; i < input->tape.blocks.count; i++)
        form->verdict.bytes += input->tape.blocks.items[i].data.size;
    form->verdict.seconds = input->tape.blocks.items[input->tape.blocks.count - 1].end;
    const char *folder = option_text(call, "write");
    if (folder && !go_through_audio(call, folder, form)) return false;
    const struct input built = *input;
    if (!launch_prepare(call, input, &form->launch)) return false;
    if (form->launch.stand_in)
        form->verdict.remark =
            arena_format(call->arena, "* %" PRId32 " bytes spare in %" PRIu32 "K",
                         image_spare_bytes(&built.programs.items[0].program), built.ram_kb);
    return true;
}

static struct emulator *start_machine(void *context, const struct tape *saved) {
    const struct host *host = context;
    struct input *input = ARENA_NEW(host->call->arena, struct input);
    *input = host->form->input;
    if (saved && !input_set_tape(host->call, saved, input)) return NULL;
    struct emulator *emulator = launch_create(host->call, input, &host->form->launch);
    return emulator && launch_load(host->call, input, emulator) ? emulator : NULL;
}

/* The messages in `diag`, and then any screen in a frame. */
static const char *describe_failure(const struct diag *diag, const char *screen,
                                    struct arena *arena) {
    struct buffer text = {.arena = arena};
    diag_render(diag, &text);
    for (const char *row = screen; row && row[strspn(row, "\n")];) {
        const int size = (int)strcspn(row, "\n");
        buffer_format(&text, "  |%.*s\n", size, row);
        row += size + 1;
    }
    return buffer_text(&text);
}

/* Shows a failure, and adds it or a pass to the verdict. */
static void record(const struct invocation *call, const char *title, const struct diag *diag,
                   const char *screen, struct verdict *verdict) {
    const char *text = describe_failure(diag, screen, call->arena);
    console_show_text(text);
    call->diag->errors += diag->errors;
    call->diag->failed |= diag->failed;
    VECTOR_PUSH(call->arena, verdict->outcomes,
                (struct outcome){title, diag->errors ? text : NULL});
}

static void write_screen(const struct invocation *call, const char *listing,
                         struct emulator *emulator) {
    const char *folder = option_text(call, "screens");
    if (folder && file_make_folder(folder, call->diag))
        file_write(arena_format(call->arena, "%s/%s.png", folder, file_stem(listing, call->arena)),
                   emulator_screen_png(emulator), call->diag);
}

static bool run_scenario(const struct invocation *call, const struct scenario *scenario,
                         struct form *form) {
    struct arena arena = {.on_exhausted = call->arena->on_exhausted};
    struct diag diag = {.arena = &arena};
    struct invocation inner = *call;
    inner.arena = &arena;
    inner.diag = &diag;
    struct host host = {&inner, form};
    struct emulator *last = NULL;
    const bool passed =
        scenario_run(scenario, (struct scenario_host){&host, start_machine}, &arena, &diag, &last);
    if (!passed)
        diag_note(&diag,
                  (struct location){.file = scenario->where.file, .line = scenario->where.line},
                  "in this scenario, with the %s form", form->verdict.form);
    if (last && !form->verdict.outcomes.count) write_screen(&inner, form->input.file, last);
    const char *screen = last && !passed ? emulator_screen_text(last, SCREEN_WHOLE) : NULL;
    record(call, scenario->title, &diag, screen, &form->verdict);
    arena_release(&arena);
    return passed;
}

/* With no ROM both forms can come to the same code, and the machine always does the same. */
static bool runs_alike(const struct form *form, const struct form *earlier) {
    return earlier->passed && form->input.ram_kb == earlier->input.ram_kb &&
           same_blocks(&form->input.tape, &earlier->input.tape);
}

static void try_form(const struct invocation *call, const struct scenarios *scenarios,
                     const struct form *earlier, struct form *form) {
    struct invocation building = *call;
    building.diag = &(struct diag){.arena = call->arena};
    if (!build_form(&building, form)) {
        record(call, "build", building.diag, NULL, &form->verdict);
        return;
    }
    console_show_messages(building.diag);
    const bool alike = earlier && runs_alike(form, earlier);
    const enum scenario_forms other = form->compiled ? SCENARIO_TOKENIZED : SCENARIO_COMPILED;
    form->passed = ARENA_ARRAY(call->arena, bool, scenarios->list.count);
    for (size_t i = 0; i < scenarios->list.count; i++) {
        const struct scenario *scenario = &scenarios->list.items[i];
        if (scenario->only == other) continue;
        if (alike && earlier->passed[i])
            VECTOR_PUSH(call->arena, form->verdict.outcomes,
                        (struct outcome){.title = scenario->title});
        else
            form->passed[i] = run_scenario(call, scenario, form);
    }
}

static bool wants_form(const struct invocation *call, const struct scenarios *scenarios,
                       const struct form *form) {
    if (!form->input.programs.count) return !form->compiled;
    const char *only = option_text(call, "form");
    if (only) return !strcmp(only, form->verdict.form);
    for (size_t i = 0; i < scenarios->list.count; i++)
        if (scenarios->list.items[i].only != SCENARIO_TOKENIZED) return true;
    return !form->compiled;
}

static bool load_listing(const struct invocation *call, const char *path, struct input *input,
                         struct scenarios *scenarios) {
    if (!input_load(call, path, &(struct input_request){.strict_directives = true}, input))
        return false;
    if (input->format != FORMAT_NONE)
        return diag_error(call->diag, location_of_file(input->file),
                          "only a listing has scenarios, and this is a tape");
    if (!scenario_read(&input->listing, call->arena, call->diag, scenarios)) return false;
    return scenarios->list.count ||
           diag_error(call->diag, location_of_file(input->file),
                      "there is no scenario to run; add a line such as \"#! expect TEXT\"");
}

static bool print_row(const struct invocation *call, struct verification *all,
                      const struct verdict *verdict) {
    struct buffer row = {.arena = call->arena};
    verify_report_add(&all->report, verdict, &row);
    return console_print(call, buffer_bytes(&row));
}

static bool verify_listing(struct invocation *call, const char *path, void *context) {
    struct verification *all = context;
    struct invocation loading = *call;
    loading.diag = &(struct diag){.arena = call->arena};
    struct input input;
    struct scenarios scenarios = {0};
    if (!load_listing(&loading, path, &input, &scenarios)) {
        struct verdict verdict = {.file = file_input_name(path), .form = "listing"};
        record(call, "build", loading.diag, NULL, &verdict);
        return print_row(call, all, &verdict);
    }
    console_show_messages(loading.diag);
    struct form forms[] = {
        {.input = input, .verdict = {input.file, input.programs.count ? "tokenized" : "code"}},
        {.input = input, .verdict = {input.file, "compiled"}, .compiled = true}};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (!wants_form(call, &scenarios, &forms[i])) continue;
        try_form(call, &scenarios, i ? &forms[0] : NULL, &forms[i]);
        all->any_stand_in |= forms[i].launch.stand_in;
        if (!print_row(call, all, &forms[i].verdict)) return false;
    }
    return true;
}

static int widest_name(const struct invocation *call) {
    size_t widest = strlen("name");
    for (size_t i = 0; i < call->operands.count; i++) {
        const size_t width =
            strlen(file_stem(file_input_name(call->operands.items[i]), call->arena));
        if (width > widest) widest = width;
    }
    return (int)widest;
}

static bool run_verify(struct invocation *call) {
    struct verification all = {
        .report = {.name_width = widest_name(call), .suites.arena = call->arena}};
    struct buffer text = {.arena = call->arena};
    verify_report_heading(&all.report, &text);
    if (!console_print(call, buffer_bytes(&text))) return false;
    const bool passed = console_each_operand(call, &all, verify_listing);
    text.size = 0;
    if (all.any_stand_in)
        buffer_add_text(
            &text,
            "* With no ROM to interpret it, the tape's BASIC was compiled in order to run it,\n"
            "  and its fit is worked out from its size. Set ZX_ROMS to interpret it.\n");
    buffer_format(&text, "%zu passed, %zu failed\n", all.report.passed, all.report.failed);
    const char *junit = option_text(call, "junit");
    struct buffer xml = {.arena = call->arena};
    verify_report_junit(&all.report, &xml);
    return console_print(call, buffer_bytes(&text)) &&
           (!junit || file_write(junit, buffer_bytes(&xml), call->diag)) && passed;
}

static const struct option options[] = {
    {.name = "form",
     .value = "FORM",
     .help = "try only this form",
     .choices = "tokenized compiled"},
    {.name = "write",
     .value = "FOLDER",
     .help = "write each form's tape file and WAV there, and run what the WAV decodes to"},
    {.name = "screens",
     .value = "FOLDER",
     .help = "write there, as a PNG, the screen that each listing's first scenario ends with"},
    {.name = "junit", .value = "FILE", .help = "also write the results as JUnit XML"},
    {0}};

const struct command verify_command = {
    .name = "verify",
    .usage = "IN...",
    .summary = "run the scenarios in listings and check what they expect",
    .description =
        "Builds each listing, tokenized and compiled, and takes both forms through the scenarios "
        "in its comments on the built-in Z80. Prints each form's size, playing time and result; "
        "a failure also shows its step and the screen.",
    .example = "ferric verify listings/practical-wireless/qth-locator.bas --junit results.xml",
    .options = {options, TUNING_OPTIONS, rom_options, machine_options, dialect_options},
    .fewest_operands = 1,
    .most_operands = COMMAND_ANY_NUMBER,
    .run = run_verify};
