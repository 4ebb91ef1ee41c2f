#include "compiler/compile.h"

#include "compiler/analysis/analysis.h"
#include "compiler/fit/fit.h"
#include "compiler/ir/dump.h"
#include "compiler/ir/lower/lower.h"
#include "compiler/optimise/optimise.h"
#include "compiler/syntax/parse.h"

/* Four times what any machine can hold. */
enum { LARGEST_SOURCE = 256 * 1024 };

struct pipeline {
    struct ir_program *program;
    struct buffer *dumps; /* null unless they are wanted */
};

static void dump(const struct pipeline *pipeline, const char *pass) {
    if (!pipeline->dumps) return;
    buffer_format(pipeline->dumps, "; after %s\n", pass);
    ir_dump(pipeline->program, pipeline->dumps);
}

#define RUN_PASS(pipeline, pass) (pass((pipeline)->program), dump(pipeline, #pass))

static void simplify(const struct pipeline *pipeline) {
    RUN_PASS(pipeline, fold_trees);
    RUN_PASS(pipeline, simplify_jumps);
    prune_definitions(pipeline->program);
    RUN_PASS(pipeline, remove_dead_stores);
}

static void optimise(const struct pipeline *pipeline) {
    simplify(pipeline);
    analyse_shapes(pipeline->program);
    RUN_PASS(pipeline, analyse_flow);
    simplify(pipeline);
    /* DIM A(N) may have turned out to be constant, and then bounds the subscripts of A. */
    if (analyse_shapes(pipeline->program)) {
        RUN_PASS(pipeline, analyse_flow);
        simplify(pipeline);
    }
}

static void run_passes(const struct pipeline *pipeline, bool unoptimised) {
    struct ir_program *program = pipeline->program;
    RUN_PASS(pipeline, analyse_trees);
    analyse_shapes(program);
    prune_definitions(program);
    if (!unoptimised) optimise(pipeline);
    choose_storage(program);
    analyse_shared_trees(program);
    weigh_loops(program);
    if (!unoptimised) RUN_PASS(pipeline, remember_results);
    RUN_PASS(pipeline, place_arrays);
}

bool compile_program(const struct program *source, const struct compile_options *options,
                     struct arena *arena, struct diag *diag, struct compilation *result) {
    *result = (struct compilation){0};
    if (source->machine->family == FAMILY_MZ80K)
        return diag_error(diag, location_of_file(source->file), "the %s has no BASIC to compile",
                          source->machine->title);
    if (source->lines.size > LARGEST_SOURCE)
        return diag_error(diag, location_of_file(source->file),
                          "the program has %zu bytes, and the limit for compiling is %d",
                          source->lines.size, LARGEST_SOURCE);
    struct syntax_tree tree;
    if (!syntax_parse(source, arena, diag, &tree)) return false;
    struct buffer dumps = {.arena = arena};
    const struct pipeline pipeline = {lower_program(source, &tree, arena),
                                      options->want_text ? &dumps : NULL};
    run_passes(&pipeline, options->unoptimised);
    result->passes = buffer_bytes(&dumps);
    return fit_program(pipeline.program, options, diag, result);
}
