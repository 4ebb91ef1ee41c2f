#include "tests/support/random/judge.h"
#include "compiler/syntax/parse.h"
#include "emulator/emulator.h"
#include "tests/support/start.h"
#include "tokenizer/listing.h"
#include <string.h>

/* Compiled code gets longer, so that a slow run is not taken for a hang. */
enum { REFERENCE_SECONDS = 30, TRIED_SECONDS = 60 };
enum { LAST_ROW_SECONDS = 2, NO_REPORT = -1, REPORT_OUT_OF_MEMORY = 4 };

struct run {
    const struct random_program *source;
    struct bytes rom;
    struct arena *arena;
    struct diag diag;
    int report; /* the last run's code, or NO_REPORT */
};

static const char *messages_of(struct run *run) {
    struct buffer text = {.arena = run->arena};
    diag_render(&run->diag, &text);
    return buffer_text(&text);
}

static const char *describe_ending(struct run *run, struct emulator *emulator) {
    struct buffer text = {.arena = run->arena};
    const struct emulator_report *report = emulator_report(emulator);
    run->report = report ? report->code : NO_REPORT;
    buffer_add_text(&text, emulator_screen_text(emulator, SCREEN_MAIN));
    while (text.size > 1 && !memcmp(text.data + text.size - 2, "\n\n", 2))
        text.size--;
    buffer_format(&text, "screen %08x", emulator_screen_checksum(emulator));
    if (run->source->family == FAMILY_SPECTRUM)
        buffer_format(&text, ", border %u", emulator_border(emulator));
    buffer_format(&text, ", report %s\n", report ? report->text : "none");
    /* The ROM prints an unfinished row only after the report. */
    if (strstr(run->source->marked, "LPRINT")) {
        emulator_resume(emulator);
        emulator_run(emulator, (struct emulator_goal){.seconds = LAST_ROW_SECONDS});
    }
    buffer_add_text(&text, emulator_printer_text(emulator));
    return buffer_text(&text);
}

static bool type_answers(struct run *run, struct emulator *emulator) {
    for (size_t i = 0; i < COUNT_OF(run->source->answers) && run->source->answers[i]; i++)
        if (!emulator_type(emulator, arena_format(run->arena, "%s\n", run->source->answers[i]),
                           (struct location){0}, &run->diag))
            return false;
    return true;
}

static const char *run_program(struct run *run, const struct program *program, double seconds) {
    struct emulator_options options = {
        .machine = program->machine, .rom = run->rom, .uncontended = true};
    struct emulator *emulator = emulator_create(&options, run->arena, &run->diag);
    if (!emulator || !emulator_attach(emulator, "printer", (struct location){0}, &run->diag))
        return messages_of(run);
    if (!test_load(emulator, program, &run->diag) || !type_answers(run, emulator))
        return messages_of(run);
    emulator_run(emulator, (struct emulator_goal){.seconds = seconds});
    return describe_ending(run, emulator);
}

static const char *compile_and_run(struct run *run, const struct program *program,
                                   const struct compile_options *options, double seconds) {
    struct compilation compilation;
    if (!compile_program(program, options, run->arena, &run->diag, &compilation))
        return messages_of(run);
    return run_program(run, &compilation.program, seconds);
}

struct random_judgement random_judge(const struct random_program *source,
                                     const struct random_trial *trial, struct arena *arena) {
    struct run run = {source, trial->rom, arena, {.arena = arena}, NO_REPORT};
    struct program program;
    if (!listing_to_program(bytes_of_text(random_listing(source, arena)), "random.bas",
                            &(struct listing_options){0}, arena, &run.diag, &program) ||
        !syntax_check(&program, arena, &run.diag))
        return (struct random_judgement){VERDICT_INVALID, messages_of(&run), "", 0};
    program.start_line = 0;

    struct random_judgement judgement = {.verdict = VERDICT_UNDECIDED, .tried = ""};
    judgement.reference =
        trial->rom.size
            ? run_program(&run, &program, REFERENCE_SECONDS)
            : compile_and_run(&run, &program, &(struct compile_options){.unoptimised = true},
                              REFERENCE_SECONDS);
    if (run.diag.errors) judgement.verdict = VERDICT_DIFFERENT;
    if (run.report == NO_REPORT || run.report == REPORT_OUT_OF_MEMORY) return judgement;
    judgement.report = (uint8_t)run.report;
    judgement.tried = compile_and_run(&run, &program, &trial->options, TRIED_SECONDS);
    judgement.verdict =
        strcmp(judgement.reference, judgement.tried) ? VERDICT_DIFFERENT : VERDICT_SAME;
    return judgement;
}
